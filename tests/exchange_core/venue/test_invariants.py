"""What must hold after every command of a random flow."""

from collections import Counter

import pytest

from exchange_core.messages import corrections, oversight, upkeep
from exchange_core.messages.states import State
from exchange_core.messages.terms import IMMEDIATE, PRICE_TIME, BookName, Side
from tests.support.audit import Audit
from tests.support.profiles import PROFILES
from tests.support.supervised_audit import SupervisedAudit
from tests.support.supervised_flows import SUPERVISED, SupervisedFlow
from tests.support.wide_flows import LENGTH, SEEDS, WideFlow


def check_books(security, orders, audit):
    resting = [order for book in security.books.values() for order in book.orders()]
    assert set(resting) == {order for order in orders if order.terms.stop is None}
    assert not any(order.terms.tif in IMMEDIATE for order in orders)
    for name, book in security.books.items():
        for level in (*book.bids.levels(), *book.asks.levels()):
            assert level.qty == sum(order.leaves_qty for order in level.orders()) > 0
            assert level.displayed_qty == sum(order.displayed_qty for order in level.orders()) > 0
        if security.status.state is State.CONTINUOUS and name in PRICE_TIME:
            assert book.bids.market.qty == book.asks.market.qty == 0
            if book.bids.best and book.asks.best:
                assert book.bids.best.price < book.asks.best.price
    sides = [order.terms.side for order in security.books[BookName.AON].orders()]
    assert len(sides) == len(set(sides))  # MSE art. 38.1.2 b
    if security.symbol in audit.last:  # the other books set no price
        assert security.statistics.last == audit.last[security.symbol]


def check_shares(venue, security, orders, audit):
    symbol, offered = security.symbol, Counter()
    for order in orders:
        offered[order.terms.account] += order.leaves_qty * (order.terms.side is Side.SELL)
    for name, account in venue.depository.accounts.items():
        holding = account.holdings[symbol]
        assert holding.held == offered[name]
        assert holding.position == audit.position(name, symbol)
        assert holding.settled == audit.position(name, symbol, venue.session.day)
        assert min(holding.settled, holding.incoming, holding.outgoing, holding.available) >= 0
    assert audit.position("F", symbol) <= security.listing.foreign_shares


def check_cash(flow, orders, totals):
    venue, profile = flow.exchange.venue, flow.profile
    accounts = venue.depository.accounts.values()
    paid_in = sum(flow.cash.values()) + totals["paid in"]
    assert sum(each.cash.position for each in accounts) == paid_in - totals["paid"]
    assert sum(each.fees.position for each in accounts) == totals["charged"] - totals["paid"]
    needed = Counter()
    for order in orders:
        terms = order.terms
        if terms.side is Side.BUY and terms.account in flow.cash:
            value = order.leaves_qty * (terms.price or venue.securities[terms.symbol].status.upper)
            agreed = venue.depository.agreed_fees.get(order.firm)
            needed[terms.account] += value + profile.fee_on(value, agreed)
    for account in accounts:
        assert account.cash.held == needed[account.name]
        if account.checked:  # only rounding overdraws
            settled = account.cash.settled - account.fees.settled
            assert min(account.buying_power(), settled) >= -profile.fee_step * totals["trades"]


def check_figures(security, trades):
    figures = security.statistics
    prices = [trade.price for trade in trades if trade.book is BookName.REGULAR]
    assert figures.volume == sum(trade.qty for trade in trades)
    assert figures.turnover == sum(trade.qty * trade.price for trade in trades)
    wanted = (prices[0], max(prices), min(prices), prices[-1]) if prices else (None,) * 4
    assert (figures.open, figures.high, figures.low, figures.last_today) == wanted


def checked(flow, audit):
    """Plays a flow, and pauses after each command has been checked."""
    venue = flow.exchange.venue
    for _, found in flow.play(LENGTH):
        for event in found:
            audit.note(event)
        still_open = venue.open_orders()
        for symbol, security in venue.securities.items():
            assert security.status.scheduled is venue.session.scheduled
            orders = [order for order in still_open if order.terms.symbol == symbol]
            check_books(security, orders, audit)
            check_shares(venue, security, orders, audit)
        check_cash(flow, still_open, audit.totals)
        yield still_open


@pytest.mark.parametrize("profile", PROFILES, ids=lambda profile: profile.name)
def test_invariants_hold_after_every_command(profile):
    reached = set()
    for seed in SEEDS:
        flow = WideFlow(profile, seed)
        audit = Audit(flow)
        list(checked(flow, audit))
        assert audit.totals["trades"] > 30
        reached |= audit.reached
    assert not {"split before settlement", *profile.reaches} - reached


@pytest.mark.parametrize("profile", SUPERVISED, ids=lambda profile: profile.name)
def test_invariants_hold_whatever_market_operations_do(profile):
    reached = set()
    for seed in SEEDS:
        flow = SupervisedFlow(profile, seed)
        audit = SupervisedAudit(flow)
        for orders in checked(flow, audit):
            for symbol, security in flow.exchange.venue.securities.items():
                check_figures(security, audit.today[symbol])
            assert not any(("firm", order.firm) in audit.blocked for order in orders)
            assert not any(("user", order.user) in audit.blocked for order in orders)
        reached |= audit.reached
    assert reached >= {
        *corrections.Correction.__args__,
        *(oversight.KillSwitchSet, oversight.OrderLimitsSet, oversight.NoticePosted),
        *(upkeep.HoursChanged, upkeep.HolidayRemoved, upkeep.ListingChanged, upkeep.CashMoved),
        *("settled trade corrected", "unsettled trade corrected"),
    }
