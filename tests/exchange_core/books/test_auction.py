"""The auction price, worked from levels, against a walk over every tick."""

from math import gcd
from random import Random

import pytest

from exchange_core.books.auction import Anchors, find_uncross
from exchange_core.books.book import Book
from exchange_core.books.order import Order
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import MAX_PRICE, SCALE
from exchange_core.rules.library import read_rulebook, shipped_venues
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.rules.section import row_at
from tests.support.naive_auction import matched_price, maximum_volume, nearest

RULES = ["maximum_volume", "matched_price"]
# The tick changes twice, once at a bound that is off the coarser tick.
TABLE = "[{below=20, tick=1}, {from=20, below=43, tick=2}, {from=43, tick=5}]"
PRICES = [n * SCALE for n in (*range(1, 20), *range(20, 43, 2), *range(45, 100, 5))]


def book_of(buys, sells):
    book = Book()
    orders = [(Side.BUY, *each) for each in buys] + [(Side.SELL, *each) for each in sells]
    for number, (side, price, qty) in enumerate(orders):
        book.own(side).add(Order.hypothetical(number, Terms("A", side, "ABC", qty, price)))
    return book


def walked(rule, buys, sells, tried, anchors):
    if rule == "maximum_volume":
        return maximum_volume(buys, sells, tried, anchors.last)
    return matched_price(buys, sells, tried, anchors.last_today or anchors.ref)


def compare(rules, prices, random, count):
    """Random books over these valid prices. Returns how many of them traded."""
    traded, third = 0, len(prices) // 3
    for _ in range(count):
        lower, upper = random.choice(prices[:third]), random.choice(prices[-third:])
        band = [price for price in prices if lower <= price <= upper]
        buys, sells = (
            [(random.choice(choices), random.randint(1, 3)) for _ in range(random.randint(0, 4))]
            for choices in (
                [None] * (third // 3) + [price for price in prices if price <= upper],
                [None] * (third // 3) + [price for price in prices if price >= lower],
            )
        )
        ref = random.choice(band)
        last = random.choice([None, sum(random.choices(prices, k=2)) // 2])  # often off the tick
        anchors = Anchors(ref, last, random.choice([None, last]))
        tried = [price for price, _ in buys + sells if price in band]
        if tried and rules.auction.candidates == "ticks":
            tried = [price for price in band if min(tried) <= price <= max(tried)]
        tried = tried or [nearest(band, last or ref)]
        expected = walked(rules.auction.price, buys, sells, tried, anchors)
        found = find_uncross(book_of(buys, sells), rules, (lower, upper), anchors)
        assert found == expected, (buys, sells, lower, upper, anchors)
        traded += expected is not None
    return traded


def prices_around(edge, table):
    """The valid prices near the start of a row, found by trying the finest step of the two."""
    step = gcd(*(row_at(table, edge + offset).tick for offset in (-2, 2)))
    tried = range(edge - edge % step - 12 * step, edge + 60 * step, step)
    return [price for price in tried if price > 0 and price % row_at(table, price).tick == 0][:24]


@pytest.mark.parametrize("candidates", ["ticks", "orders"])
@pytest.mark.parametrize("rule", RULES)
def test_the_price_is_the_one_that_a_walk_finds(rule, candidates):
    overrides = {"ticks.table": TABLE, "auction.candidates": candidates, "auction.price": rule}
    rules = parse_rulebook(read_rulebook("mse"), overrides)
    assert compare(rules, PRICES, Random(26), 2000) > 600


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("venue", shipped_venues())
def test_the_walk_agrees_wherever_a_shipped_tick_changes(venue, rule):
    rules = parse_rulebook(read_rulebook(venue), {"auction.price": rule})
    table = rules.ticks.table
    for edge in [row.start for row in table[1:]] or [SCALE]:
        assert compare(rules, prices_around(edge, table), Random(edge), 100) > 20


def test_a_range_too_wide_to_walk_is_priced():
    book, last = book_of([(MAX_PRICE, 7)], [(SCALE, 7)]), 1234 * SCALE
    rules = parse_rulebook(read_rulebook("mse"))
    assert find_uncross(book, rules, (None, None), Anchors(SCALE, last, last)) == (last, 7)
