"""Faults that the product once had, each as a patch that puts it back.

A check that cannot fail proves nothing, so a test has the simulation find every one of these.
Each takes pytest's `monkeypatch`, and names the rule that must fail and the venues where it can.
"""

from msgspec.structs import replace

from exchange_core.codec import decode
from exchange_core.messages.events import ActionApplied, SharesScaled
from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.states import Session
from exchange_core.messages.units import divide_half_up
from exchange_core.venue.ledger import emit, post, post_actions
from exchange_core.venue.model import index
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.statistics import Statistics
from exchange_core.venue.operations import calendar, price_revisions, trade_errors
from exchange_core.venue.orders import all_or_none, foreign_room
from exchange_core.venue.phases import auctions, limit_changes

FAULTS = {}


def fault(rule, *venues):
    def register(patch):
        FAULTS[patch.__name__] = patch, rule, venues
        return patch

    return register


def _nothing(*arguments):
    return None


@fault("a price beyond the breaker needs an extension", "mse")
def a_call_cut_short_prints_beyond_the_breaker(patch):
    conclude = auctions.conclude

    def uncross_anyway(venue, security, call):
        trading_ends = venue.now >= venue.session.ends and venue.session.scheduled == "CONTINUOUS"
        if trading_ends and security.status.state == "AUCTION":
            auctions.hold_auction(venue, security, call.kind, security.uncross())
        conclude(venue, security, call)

    patch.setattr(auctions, "conclude", uncross_anyway)


@fault("a claim in time is heard", "csx")
def a_split_ends_the_right_to_claim(patch):
    find_side = trade_errors._find_side

    def only_if_never_scaled(venue, number, *more):
        record = venue.trade_records.get(number)
        return find_side(venue, 0 if record and record.scaled_qty is not None else number, *more)

    patch.setattr(trade_errors, "_find_side", only_if_never_scaled)


@fault("the close follows the trades that stand", "csx")
def a_suspended_order_is_a_quotation(patch):
    patch.setattr(Security, "_quote", lambda self, side: side.best and side.best.price)


@fault("a buy that adds nothing needs no foreign room", "mse")
def a_foreign_bid_that_replaces_another_needs_room(patch):
    check = foreign_room.check

    def as_if_it_added(venue, security, terms, needed, freed):
        check(venue, security, replace(terms, book="regular"), needed, freed)

    patch.setattr(foreign_room, "check", as_if_it_added)


@fault("a freeze follows the calendar", "bursa", "bursa-modern")
def a_freeze_ignores_a_late_holiday(patch):
    patch.setattr(calendar, "_change_holidays", post.post)


@fault("an issue with no trade is new", "csx")
def a_cancelled_first_trade_leaves_its_price(patch):
    patch.setattr(price_revisions, "_revise_first_price", _nothing)


@fault("a cancelled trade leaves nothing behind", "mse")
def a_cancelled_auction_leaves_the_breaker_spent(patch):
    patch.setattr(price_revisions, "revise_breakers", _nothing)


@fault("a cancelled trade leaves nothing behind", "bursa", "bursa-modern")
def a_cancelled_trade_stays_in_a_run_at_the_limit(patch):
    patch.setattr(price_revisions, "_revise_run", _nothing)


@fault("a refused claim cites its own article", "csx")
def a_late_claim_cites_the_article_on_orders(patch):
    def by_reason(rules, refusal, command):
        return refusal.article or rules.refusals.get(refusal.why.reason, "")

    patch.setattr(emit, "article_for", by_reason)


@fault("no order outside the dynamic limits blocks", "bursa")
def a_bid_left_from_the_call_blocks_the_book(patch):
    patch.setattr(limit_changes, "cancel_beyond_dynamic_limits", _nothing)


@fault("shares are conserved", "csx", "ysx")
def a_split_rounds_buyer_and_seller_apart(patch):
    patch.setattr(post_actions, "_add_pending_shares", _nothing)


@fault("the last price is that of a trade that stands", "bursa")
def a_split_leaves_the_old_last_price(patch):
    patch.setitem(post.WRITERS, ActionApplied, _nothing)


@fault("the last price is that of a trade that stands", "mse")
def a_rights_issue_leaves_the_old_last_price(patch):
    write = post.WRITERS[ActionApplied]
    patch.setitem(
        post.WRITERS,
        ActionApplied,
        lambda venue, event: event.action.kind == "rights" or write(venue, event),
    )


@fault("cost lies on shares", "mse", "ysx")
def a_holding_merged_away_keeps_its_cost(patch):
    write = post.WRITERS[SharesScaled]

    def keep_costs(venue, event):
        holdings = post_actions._holdings_of(venue, event.symbol)
        before = [(each.cost, each.realised) for each in holdings]
        write(venue, event)
        for holding, figures in zip(holdings, before, strict=True):
            holding.cost, holding.realised = figures

    patch.setitem(post.WRITERS, SharesScaled, keep_costs)


@fault("the close follows the trades that stand", "mse")
def the_close_is_rounded_more_coarsely_than_the_tick(patch):
    vwap = Statistics.vwap

    def coarsely(self, since, step, ticks):
        price = vwap(self, since, step, ticks)
        return price and max(step, divide_half_up(price, 1, step))

    patch.setattr(Statistics, "vwap", coarsely)


@fault("a lifted halt starts an auction", "mse")
def a_lifted_market_halt_reads_as_regular_trading(patch):
    patch.setattr(Session, "state", property(lambda session: session.scheduled))


@fault("the index follows its equities", "mse")
def funds_and_warrants_are_in_the_index(patch):
    constituent = index._constituent

    def as_an_equity(security):
        listing = security.listing
        if listing.security_class in (SecurityClass.EQUITY_FUND, SecurityClass.WARRANT):
            security.listing = replace(listing, security_class=SecurityClass.EQUITY)
        found, security.listing = constituent(security), listing
        return found

    patch.setattr(index, "_constituent", as_an_equity)


@fault("an AON auction needs its notice", "mse")
def an_aon_auction_needs_no_notice(patch):
    check_side = all_or_none.check_side

    def only_while_one_runs(security, terms, firm):
        if all_or_none.orders(security)[0]:
            check_side(security, terms, firm)

    patch.setattr(all_or_none, "check_side", only_while_one_runs)


@fault("a client can read every message", "mse", "ysx", "csx")
def a_client_cannot_read_a_large_turnover(patch):
    patch.setattr(decode, "_read_amount", decode.read_price)
