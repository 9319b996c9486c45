"""The day's whole transaction history, in pages (MSE art. 49.3)."""

from contextlib import closing

import pytest

from exchange_core.feeds.queries import dispatch
from exchange_core.messages.corrections import CancelTrade
from exchange_core.messages.parties import OPERATIONS, Role, Sender
from exchange_core.messages.refusals import RefusalError
from exchange_core.messages.requests import PrintsQuery
from exchange_core.messages.terms import BookName
from tests.support.markets import A, B, at, new_market, order

VIEWER = Sender("v", Role.VIEWER)


@pytest.fixture
def market():
    with closing(new_market()) as market:
        yield market


def trade(market, count, symbol="ABC"):
    market.apply(order(B, "sell", count, 1000, symbol))
    for _ in range(count):
        market.apply(order(A, "buy", 1, 1000, symbol))


def numbers(market, symbol="ABC", before=None):
    answer = dispatch.answer(market.venue, VIEWER, PrintsQuery(symbol, before))
    return [each.number for each in answer]


def test_pages_of_a_thousand_fit_together_while_trading_goes_on(market):
    trade(market, 1200)
    assert numbers(market) == list(range(1200, 200, -1))
    trade(market, 5)
    assert numbers(market, before=201) == list(range(200, 0, -1))
    assert numbers(market, before=1) == []


def test_other_securities_and_cancelled_trades_are_left_out(market):
    for symbol in ("ABC", "XYZ", "ABC"):
        trade(market, 2, symbol)
    market.apply(CancelTrade(5, by=OPERATIONS))
    assert (numbers(market), numbers(market, "XYZ")) == ([6, 2, 1], [4, 3])
    assert numbers(market, before=5) == [2, 1]


def test_a_block_trade_is_listed_with_its_book(market):
    for sender, side, other in ((A, "buy", B), (B, "sell", A)):
        terms = {"book": BookName.BLOCK, "contra": other.firm, "trade_id": "t"}
        market.apply(order(sender, side, 10_000, 1000, **terms))
    [block] = dispatch.answer(market.venue, VIEWER, PrintsQuery("ABC"))
    assert (block.book, block.qty) == (BookName.BLOCK, 10_000)


def test_the_history_lasts_until_the_next_day_starts(market):
    trade(market, 2)
    market.advance(at("08:59", days=1))
    assert numbers(market) == [2, 1]
    market.advance(at("10:00", days=1))
    trade(market, 1)
    assert numbers(market) == [3]


def test_an_unknown_security_is_refused(market):
    with pytest.raises(RefusalError, match="NONE"):
        numbers(market, "NONE")
