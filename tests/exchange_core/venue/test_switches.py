"""Self-trade prevention and stops, where they meet the other rules."""

import pytest

from exchange_core.messages.commands import AmendOrder, Halt, Resume, SetSelfTrade
from exchange_core.messages.events import Cancelled, Trade
from exchange_core.messages.parties import OPERATIONS, SelfTrade
from exchange_core.messages.terms import Tif
from exchange_core.messages.units import SCALE
from tests.support.markets import SETUP, A, B, at, new_market, order, those

RESTING, INCOMING = SelfTrade.CANCEL_RESTING, SelfTrade.CANCEL_INCOMING
BURSA = """
venue bursa date=2026-09-07 orders.stop=yes
list ABC ref=50
account ALDER
account BIRCH holds=ABC:1000
at 10:00
"""


def market_with(choice, *orders, setup=SETUP):
    market = new_market(setup=setup)
    for command in (SetSelfTrade(A.firm, choice, by=A), *orders):
        market.apply(command)
    return market


def outcome(found):
    """The shares traded, and each cancelled order with its reason."""
    ended = [(each.order_id, each.reason) for each in those(Cancelled, found)]
    return sum(trade.qty for trade in those(Trade, found)), ended


@pytest.mark.parametrize(
    ("choice", "qty", "expected"),
    [
        (SelfTrade.ALLOW, 300, (300, [])),
        (RESTING, 300, (0, [(4, "unfilled")])),
        (RESTING, 200, (200, [(2, "self_trade")])),
        (INCOMING, 200, (0, [(4, "unfilled")])),
        (INCOMING, 100, (100, [])),
    ],
)
@pytest.mark.parametrize("all_of_it", ["FOK", "minimum fill"])
def test_own_orders_that_prevention_removes_are_not_counted(choice, qty, expected, all_of_it):
    asks = order(B, "sell", 100, 1000), order(A, "sell", 100, 1000), order(B, "sell", 100, 1005)
    condition = {"tif": Tif.FOK} if all_of_it == "FOK" else {"min_qty": qty}
    found = market_with(choice, *asks).apply(order(A, "buy", qty, 1005, **condition))
    assert outcome(found) == expected


@pytest.mark.parametrize(
    ("choice", "expected"),
    [(RESTING, (300, [(2, "self_trade")])), (INCOMING, (0, [(3, "unfilled")]))],
)
def test_an_iceberg_refills_behind_the_own_order_that_stops_a_fok(choice, expected):
    asks = order(B, "sell", 300, 1000, display=100), order(A, "sell", 100, 1000)
    found = market_with(choice, *asks).apply(order(A, "buy", 300, 1000, tif=Tif.FOK))
    assert outcome(found) == expected


@pytest.mark.parametrize(("choice", "loser"), [(RESTING, 1), (INCOMING, 2)])
def test_an_amendment_cannot_slip_past_prevention(choice, loser):
    market = market_with(choice, order(A, "sell", 100, 1000), order(A, "buy", 100, 990))
    found = market.apply(AmendOrder(2, price=1000 * SCALE, by=A))
    assert outcome(found) == (0, [(loser, "self_trade")])


@pytest.mark.parametrize(("choice", "loser"), [(RESTING, 1), (INCOMING, 2)])
def test_prevention_chosen_during_a_call_covers_the_orders_already_in_it(choice, loser):
    overlapping = order(A, "sell", 100, 995), order(A, "buy", 100, 1000), order(A, "buy", 100, 990)
    market = market_with(SelfTrade.ALLOW, *overlapping, setup=SETUP.replace("10:00", "09:45"))
    assert outcome(market.apply(SetSelfTrade(A.firm, choice, by=A))) == (0, [(loser, "self_trade")])
    market.advance(at("10:00"))
    assert market.venue.last_trade == 0


def test_a_stop_reached_by_the_closing_auction_joins_the_next_opening_call():
    switches = "venue mse orders.stop=yes closing_auction.enabled=yes"
    market = new_market(setup=SETUP.replace("venue mse", switches))
    market.apply(order(A, "buy", 100, 1020, stop=1010 * SCALE, tif=Tif.GTC))
    market.advance(at("12:56"))
    market.apply(order(B, "buy", 100, 1010))
    market.apply(order(B, "sell", 200, 1010, tif=Tif.GTC))
    market.advance(at("10:00", days=1))
    assert market.venue.orders[1].filled == 100


def test_a_stop_reached_as_the_break_starts_joins_the_afternoon_call():
    market = new_market(setup=BURSA)
    market.apply(order(A, "buy", 100, None, stop=51 * SCALE))
    market.advance(at("12:28"))
    for command in (Halt(by=OPERATIONS), Resume(by=OPERATIONS)):
        market.apply(command)
    market.apply(order(B, "buy", 100, 51))
    market.apply(order(B, "sell", 200, 51))
    market.advance(at("14:30"))
    assert market.venue.orders[1].filled == 100
