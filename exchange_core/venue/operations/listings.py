"""Listing a security, changing its terms and delisting it."""

from msgspec.structs import replace

from exchange_core.inputs import InputError
from exchange_core.messages import commands, events, upkeep
from exchange_core.messages.events import CancelReason
from exchange_core.messages.listing import Listing
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Terms
from exchange_core.messages.units import MAX_QTY, decimal_of
from exchange_core.rules.limits import inward
from exchange_core.rules.parsing import rules_for
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.sizes import check_bounds
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations.price_revisions import revise_breakers
from exchange_core.venue.orders import all_or_none, risk_checks
from exchange_core.venue.phases import auctions, closing_prices, limit_changes


def list_security(venue: Venue, command: commands.ListSecurity) -> None:
    """List a new security, or one that was delisted (CSX art. 12)."""
    listing = command.listing
    if known := venue.securities.get(listing.symbol):
        _check_relisting(known, listing)
    for price in (listing.ref, listing.last):
        if price is not None:
            check_bounds(price, (None, None), "")
    rules = _checked_rules(venue, listing)
    post(venue, events.Listed(venue.now, listing))
    security = venue.securities[listing.symbol]
    new_issue = listing.ipo and rules.new_issue.enabled and not security.statistics.prints
    lower, upper = (rules.new_issue if new_issue else rules.limits).around(listing.ref, rules.ticks)
    call = auctions.market_call(venue)
    emit.update_status(venue, security, lower=lower, upper=upper, call=call, new_issue=new_issue)
    if venue.session.scheduled is State.TRADING_AT_LAST:
        closing_prices.publish_close(venue, security)


def change_listing(venue: Venue, command: upkeep.ChangeListing) -> None:
    security = venue.listed(command.listing.symbol)
    before = security.listing
    listing = replace(command.listing, ref=before.ref, last=before.last, ipo=before.ipo)
    rules, old_rules = _checked_rules(venue, listing), security.rules
    post(venue, upkeep.ListingChanged(venue.now, listing))
    orders = [order for order in venue.open_orders() if order.terms.symbol == security.symbol]
    for order in orders:
        if order.leaves_qty and not _fits(rules, order.terms, order.leaves_qty):
            note = "it does not fit the security's new terms"
            all_or_none.cancel_with_contra(venue, order, CancelReason.OPERATOR, note)
    _update_limits(venue, security, old_rules)
    risk_checks.recheck_buys(venue, [order for order in orders if order.leaves_qty])


def delist(venue: Venue, command: upkeep.Delist) -> None:
    security = venue.listed(command.symbol)
    for order in venue.open_orders():
        if order.terms.symbol == security.symbol:
            emit.cancel(venue, order, CancelReason.OPERATOR, command.by.user, "delisted")
    all_or_none.end_notice(venue, security)
    emit.update_status(
        venue,
        security,
        delisted=True,
        suspended=True,
        halted=False,
        halt_ends=None,
        cause=command.reason,
    )


def _check_relisting(security: Security, listing: Listing) -> None:
    """One day's trades have one reference price, or its close and its limits would not fit."""
    if not security.status.delisted:
        raise RefusalError(RejectTemplate.EXISTS, name=listing.symbol)
    if security.statistics.prints and listing.ref != security.status.ref:
        raise RefusalError(
            RejectTemplate.BAD_VALUE,
            cause=f"{listing.symbol} has traded today. Relist it at today's reference price of "
            f"{decimal_of(security.status.ref):,}, or on a later trading day",
        )


def _checked_rules(venue: Venue, listing: Listing) -> Rulebook:
    """Check a listing, and return the rulebook as it applies to that security."""
    shares, foreign = listing.shares, listing.foreign_shares
    try:
        if not listing.symbol.strip():
            raise InputError("A security needs a symbol")
        if (shares is not None and not 0 < shares <= MAX_QTY) or (foreign or 0) < 0:
            raise InputError(f"A number of shares is from 1 to {MAX_QTY:,}")
        return rules_for(venue.config, listing)
    except InputError as error:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=str(error)) from error


def _fits(rules: Rulebook, terms: Terms, qty: int) -> bool:
    """Whether an open order is valid under these rules' books, lot and ticks."""
    lot, ticks = rules.orders.lot, rules.ticks_in(terms.book)
    on_lot = (
        qty < lot if terms.book is BookName.ODD else not (qty % lot or (terms.display or 0) % lot)
    )
    on_tick = all(map(ticks.allows, filter(None, (terms.price, terms.stop))))
    return terms.book in rules.validities and on_lot and on_tick


def _update_limits(venue: Venue, security: Security, old_rules: Rulebook) -> None:
    """Apply a changed limit rule at once, or else only move today's limits onto the new tick."""
    rules, status, (lower, upper) = security.rules, security.status, security.limits
    section = rules.new_issue if status.new_issue else rules.limits
    usual = section.around(status.ref, rules.ticks)
    if rules.limits != old_rules.limits and not status.new_issue:
        lower, upper = usual
    elif lower is not None and upper is not None:
        least, most = inward(lower, upper, rules.ticks)
        lower, upper = (least, most) if lower <= least <= most <= upper else usual
    emit.update_status(venue, security, lower=lower, upper=upper)
    revise_breakers(venue, security)  # one that has changed is in force afresh
    limit_changes.enforce_limits(venue, security)
