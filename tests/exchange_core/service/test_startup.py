"""Creating and resuming a practice market, and playing a scenario."""

from contextlib import closing
from datetime import date

import pytest

from exchange_core.feeds.publisher import Subscription
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.events import Rejected
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.requests import SteerClock
from exchange_core.messages.states import State
from exchange_core.messages.terms import CARRIED
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.service import startup
from exchange_core.simulation.crowd import Crowd
from tests.support.markets import at, full_state, wait_until


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """Made on a Saturday, so its first day is the Monday."""
    path = tmp_path_factory.mktemp("practice") / "market.sqlite3"
    startup.create_practice(path, read_rulebook("mse"), date(2026, 9, 5), history=1)
    return path.read_bytes()


@pytest.fixture
def practice(made, tmp_path):
    markets = []

    def open_copy():
        path = tmp_path / f"{len(markets)}.sqlite3"
        path.write_bytes(made)
        markets.append(JournaledExchange(SqliteJournal(path)))
        return markets[-1]

    yield open_copy
    for market in markets:
        market.journal.close()


def traded_until(market, moment, seed=1):
    market.run([Crowd(market.venue, market.apply, seed)], moment, fast_forward=False)
    market.commit()
    return market


def test_practice_starts_half_a_minute_before_the_opening_auction(practice):
    market = practice()
    assert (market.venue.now, market.venue.session.scheduled) == (at("09:59:30"), State.AUCTION)
    assert all(tape.bars for tape in market.recent_history.tapes.values())
    carried = [each for each in market.venue.open_orders() if each.entered < at("00:00")]
    assert {each.terms.tif for each in carried} == CARRIED
    assert "YOU" in {each.firm for each in carried}


def test_the_crowd_is_lively_and_keeps_the_rules(practice):
    market, happened = practice(), []
    market.on_commit = happened.extend
    traded_until(market, at("10:05"))
    for security in market.venue.securities.values():
        assert security.statistics.volume > 0
        assert (
            min(len(list(side.levels())) for side in (security.book.bids, security.book.asks)) > 1
        )
    assert sum(len(tape.prints) for tape in market.recent_history.tapes.values()) > 200
    assert not [event for event in happened if isinstance(event, Rejected)]


def test_a_seed_decides_the_market(practice):
    one, same, other = (
        full_state(traded_until(practice(), at("10:01"), seed)) for seed in (1, 1, 2)
    )
    assert one == same != other


def test_a_resumed_practice_market_goes_on_trading(made, tmp_path):
    (path := tmp_path / "market.sqlite3").write_bytes(made)
    updates, running = [], startup.resume(path, speed=600)
    with closing(running.sequencer) as sequencer:
        sequencer.subscribe(Subscription(running.trader, updates.append))
        wait_until(lambda: "Print" in {type(m).__name__ for u in updates[1:] for m in u.messages})


def test_a_line_that_fails_in_playback_raises_an_alarm_and_the_rest_plays():
    (script,) = parse_scenario(
        """venue mse date=2026-09-07
        list ABC ref=1000
        account A B
        at 10:00
        at 10:10
        buy 1 ABC @ 990 account=A id=x
        buy 1 ABC @ 990 account=B id=x
        cancel x
        halt reason=Over"""
    )
    updates, running = [], startup.play(script)
    with closing(running.sequencer) as sequencer:
        sequencer.subscribe(Subscription(running.trader, updates.append)).result()
        sequencer.submit(OPERATIONS, SteerClock(speed=3600))
        wait_until(lambda: "cause='Over'" in repr(updates))
        assert "line 8: several firms have an open order x" in repr(updates)
