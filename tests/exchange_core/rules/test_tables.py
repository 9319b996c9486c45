"""Each row of each table at both edges. The figures are typed from the exchanges' texts."""

from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cache
from itertools import pairwise

import pytest

from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.listing import Listing, SecurityClass, Segment
from exchange_core.messages.terms import Side
from exchange_core.messages.units import decimal_of, parse_money
from exchange_core.rules.library import read_rulebook
from exchange_core.rules.parsing import rules_for
from exchange_core.rules.tariff import tariff_on

DAY = date(2026, 9, 7)
# A row is its lowest valid price, its highest and its tick. The last is cut off somewhere high.
TICKS = {
    "mse equity": "0.01 9999999.99 0.01",
    "csx equity": """10 3990 10, 4000 19980 20, 20000 39950 50, 40000 99900 100,
        100000 199800 200, 200000 399500 500, 400000 9000000 1000""",
    "ysx equity": """10 1000 10, 1050 4000 50, 4100 10000 100, 10500 40000 500, 41000 100000 1000,
        105000 400000 5000, 410000 1000000 10000, 1050000 4000000 50000, 4100000 10000000 100000,
        10500000 40000000 500000, 41000000 900000000 1000000""",
    "bursa equity": """0.005 0.995 0.005, 1 2.99 0.01, 3 4.98 0.02, 5 9.95 0.05, 10 24.90 0.10,
        25 99.75 0.25, 100 900 0.50""",
    "bursa bond_etf": "0.001 900 0.001",
    "bursa-modern equity": "0.005 0.995 0.005, 1 9.99 0.01, 10 99.98 0.02, 100 900 0.10",
    "bursa-modern bond_etf": "0.001 900 0.001",
}
# YSX s. 4: the lowest and highest base price of a row, and its limit.
YSX_LIMITS = """10 990 100, 1000 1950 250, 2000 3950 500, 4000 9900 1000, 10000 19500 2500,
    20000 39500 5000, 40000 99000 10000, 100000 195000 25000, 200000 395000 50000,
    400000 990000 100000, 1000000 1950000 250000, 2000000 3950000 500000, 4000000 9900000 1000000,
    10000000 19500000 2500000, 20000000 39500000 5000000, 40000000 900000000 10000000"""
# A reference price, and the limits worked out from it.
LIMITS = {
    "mse equity": "0.01 0.01 0.01, 1000 850 1150, 33.33 28.34 38.32",
    "csx equity": "10 10 20, 190 180 200, 200 190 210, 390 380 400, 400 380 420, 3990 3800 4180",
    "bursa equity": "0.005 0.005 0.305, 0.995 0.695 1.29, 1 0.70 1.30, 100 70 130",
    "bursa bond_etf": "0.001 0.001 0.301, 0.999 0.699 1.299, 50 49.7 50.3",
    "bursa-modern equity": "0.005 0.005 0.305, 0.995 0.695 1.29, 1 0.70 1.30, 4.02 2.82 5.22",
}
DYNAMIC_LIMITS = "0.005 0.005 0.085, 0.995 0.915 1.07, 1 0.92 1.08, 100 92 108"
# MSE Appendix 1.1: the lowest and highest value of a tier, and its percentage.
MSE_TIERS = """1.25 99999999.99 0.4, 100000000 999999999.99 0.38, 1000000000 9999999999.99 0.3,
    10000000000 29999999999.99 0.2, 30000000000 900000000000 0.15"""


def rows(table):
    return [tuple(map(Decimal, row.split())) for row in table.split(",")]


def money(amount):
    return parse_money(f"{amount:f}")


def listing(kind, market="secondary"):
    return Listing(symbol="A", ref=1, security_class=SecurityClass(kind), market=Segment(market))


@cache
def rules(name):
    venue, kind = name.split()
    return rules_for(VenueConfig(read_rulebook(venue), DAY), listing(kind))


def around(section, ref, name):
    return tuple(map(decimal_of, section.around(money(ref), rules(name).ticks)))


def fees(name, value, market="secondary", day=DAY):
    tariff = tariff_on(rules(name).fees, listing(name.split()[1], market), day)
    return [decimal_of(tariff.fee(side, money(Decimal(value)))) for side in (Side.BUY, Side.SELL)]


@pytest.mark.parametrize("name", TICKS)
def test_each_tick_row_at_both_edges(name):
    ticks, table = rules(name).ticks, rows(TICKS[name])
    assert len(ticks.table) == len(table)
    for lowest, highest, tick in table:
        for price, inward in ((lowest, 1), (highest, -1)):
            assert ticks.allows(money(price))
            assert ticks.at(money(price)) == money(tick)
            assert ticks.step(money(price), inward) == money(price + inward * tick)
            assert not ticks.allows(money(price + inward * tick / 2))
    for (_, highest, _), (lowest, _, _) in pairwise(table):
        assert ticks.step(money(highest), 1) == money(lowest)


def ysx_price(amount, rounding):
    amount = max(amount, Decimal(10))
    tick = next((tick for _, top, tick in rows(TICKS["ysx equity"]) if amount <= top), 1_000_000)
    return (amount / tick).to_integral_value(rounding) * tick


@pytest.mark.parametrize(("lowest", "highest", "width"), rows(YSX_LIMITS), ids=str)
def test_each_ysx_limit_row_at_both_edges(lowest, highest, width):
    for base in (lowest, highest):
        wanted = ysx_price(base - width, ROUND_CEILING), ysx_price(base + width, ROUND_FLOOR)
        assert around(rules("ysx equity").limits, base, "ysx equity") == wanted


@pytest.mark.parametrize("name", LIMITS)
def test_each_static_limit_row_at_both_edges(name):
    for ref, lower, upper in rows(LIMITS[name]):
        assert around(rules(name).limits, ref, name) == (lower, upper)


@pytest.mark.parametrize("name", ["bursa equity", "bursa-modern equity"])
def test_each_dynamic_limit_row_at_both_edges(name):
    for ref, lower, upper in rows(DYNAMIC_LIMITS):
        assert around(rules(name).dynamic_limits, ref, name) == (lower, upper)


@pytest.mark.parametrize("market", ["primary", "secondary"])
def test_each_mse_fee_tier_at_both_edges(market):
    for *edges, percent in rows(MSE_TIERS):
        for value in edges:
            fee = (value * percent / 100).quantize(Decimal("0.01"), ROUND_HALF_UP)
            assert fees("mse equity", value, market) == [fee, fee]


@pytest.mark.parametrize(
    ("kind", "market", "buy", "sell"),
    [
        ("government_bond", "primary", 875, 12_000),
        ("government_bond", "secondary", 875, 0),
        ("corporate_bond", "primary", 1750, 15_750),
        ("corporate_bond", "secondary", 1750, 0),
    ],
)
def test_each_mse_bond_fee_is_flat(kind, market, buy, sell):
    assert fees(f"mse {kind}", 10**7, market) == [buy, sell]
    assert fees(f"mse {kind}", 10**11, market) == [buy * 10**4, sell * 10**4]


@pytest.mark.parametrize(
    ("day", "fee"),
    [("2012-12-31", "6.1"), ("2013-01-01", "3.1"), ("2013-12-31", "3.1"), ("2014-01-01", "6.1")],
)
def test_the_csx_fee_at_both_edges_of_2013(day, fee):
    assert fees("csx equity", 4020, day=date.fromisoformat(day)) == [Decimal(fee)] * 2
