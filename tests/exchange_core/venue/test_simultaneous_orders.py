"""CSX art. 13 in a real auction, against handing out one share at a time."""

from random import Random

import pytest

from exchange_core.messages.commands import (
    Advance,
    Deposit,
    EnterOrder,
    ListSecurity,
    OpenAccount,
    VenueConfig,
)
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE
from exchange_core.rules.library import read_rulebook
from exchange_core.venue.exchange import Exchange
from tests.support.markets import MONDAY, at
from tests.support.naive_auction import simultaneous

CHARTER = VenueConfig(read_rulebook("csx"), MONDAY)
SIZES = [1, 99, 100, 101, 600, 601, 1600, 1601, 1603, 2500, 2500, 4001]


def fills(side, other, price, orders, volume):
    exchange = Exchange(CHARTER)
    exchange.apply(ListSecurity(Listing("ABC", 10_000 * SCALE), at=at("08:00"), by=OPERATIONS))
    for kind in AccountKind:
        exchange.apply(OpenAccount(kind, Owner("FIRM", kind), by=OPERATIONS))
        exchange.apply(Deposit(kind, "ABC", 100_000, by=OPERATIONS))
    entered = [("own" if own else "customer", side, qty) for own, qty in orders]
    for account, way, qty in [*entered, ("customer", other, volume)]:
        exchange.apply(EnterOrder(Terms(account, way, "ABC", qty, price * SCALE), by=OPERATIONS))
    exchange.apply(Advance(at=at("09:00")))
    return [order.filled for order in exchange.venue.orders.values()][:-1]


@pytest.mark.parametrize(
    ("side", "other", "limit"), [(Side.BUY, Side.SELL, 10_500), (Side.SELL, Side.BUY, 9_500)]
)
def test_orders_at_the_limit_share_by_rounds(side, other, limit):
    random = Random(13)
    for _ in range(150):
        orders = [(random.random() < 0.3, qty) for qty in random.choices(SIZES, k=5)]
        volume = random.randint(1, sum(qty for _, qty in orders))
        assert fills(side, other, limit, orders, volume) == simultaneous(orders, volume), orders


@pytest.mark.parametrize("price", [10_480, 9_500])
def test_bids_below_the_upper_limit_fill_by_time(price):
    orders = [(True, 300), (False, 2000)]
    assert fills(Side.BUY, Side.SELL, price, orders, 400) == [300, 100]
