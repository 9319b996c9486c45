"""A practice market on each shipped venue, with its crowd and its dealers."""

from contextlib import closing

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.events import Accepted, Rejected, Trade
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import MINUTE, SCALE
from exchange_core.rules.library import read_rulebook, shipped_venues
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.service.startup import create_practice
from exchange_core.simulation.crowd import BROKERS, Crowd
from exchange_core.simulation.dealers import Dealers
from exchange_core.simulation.practice import CLIENT_ACCOUNT, TRADER
from tests.support.markets import MONDAY, those


@pytest.fixture
def market(tmp_path, venue):
    path = tmp_path / "market.sqlite3"
    create_practice(path, read_rulebook(venue), MONDAY, history=0)
    with closing(SqliteJournal(path)) as journal:
        yield JournaledExchange(journal)


def run(market, minutes, *kinds):
    happened = []
    market.on_commit = happened.extend
    sources = [kind(market.venue, market.apply, 1) for kind in kinds]
    market.run(sources, market.venue.now + minutes * MINUTE, fast_forward=False)
    market.commit()
    return happened


def sell(market, price, **more):
    """10,000 of a security whose reference price is 1,000."""
    terms = Terms(CLIENT_ACCOUNT, Side.SELL, "ALTN", 10_000, price * SCALE, **more)
    [accepted] = market.apply(EnterOrder(terms, by=TRADER))
    return market.venue.orders[accepted.order_id]


@pytest.mark.parametrize("venue", shipped_venues())
def test_every_security_trades_and_is_quoted_within_minutes(market):
    happened = run(market, 5, Crowd, Dealers)
    securities, trades = market.venue.securities, those(Trade, happened)
    assert {trade.symbol for trade in trades if trade.book is BookName.REGULAR} == set(securities)
    assert all(each.book.bids.best and each.book.asks.best for each in securities.values())
    assert len(trades) > 50
    assert (
        any(trade.book is BookName.ODD for trade in trades) == market.venue.rules.odd_lots.enabled
    )
    assert not those(Rejected, happened)


@pytest.mark.parametrize("venue", ["mse"])
def test_a_dealer_answers_a_fair_block_and_no_other(market):
    overpriced, fair = (
        sell(market, price, book=BookName.BLOCK, contra=BROKERS[0], trade_id=f"T{price}")
        for price in (1200, 1000)
    )
    run(market, 1, Dealers)
    assert (overpriced.filled, fair.filled) == (0, 10_000)


@pytest.mark.parametrize("venue", ["mse"])
@pytest.mark.parametrize(("price", "answered"), [(900, True), (1200, False)])
def test_dealers_bid_in_an_aon_auction_below_the_market(market, price, answered):
    sell(market, price, book=BookName.AON, tif=Tif.GTC)
    entered = [each.terms for each in those(Accepted, run(market, 5, Dealers))]
    bids = [terms for terms in entered if terms.book is BookName.AON and terms.side is Side.BUY]
    assert any(terms.symbol == "ALTN" for terms in bids) == answered
