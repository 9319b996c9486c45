"""A served venue on the wall clock, which these tests set."""

from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import events
from exchange_core.messages.terms import Tif
from exchange_core.messages.units import date_of, datetime_of
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.sequencer import clock
from exchange_core.service import startup
from tests.support.markets import SETUP, A, B, at, order, those, wait_until


@pytest.fixture
def path(tmp_path):
    (script,) = parse_scenario(SETUP.replace("at 10:00", ""))
    startup.create_served(tmp_path / "market.sqlite3", script)
    return tmp_path / "market.sqlite3"


@pytest.fixture
def wall(monkeypatch):
    now = [at("09:45")]
    for module in (clock, startup):
        monkeypatch.setattr(module, "wall_clock", lambda zone: now[0])
    return now


def resumed(path):
    return closing(startup.resume(path).sequencer)


def recorded(path):
    with closing(SqliteJournal(path)) as journal:
        return [e for group in journal.groups() for _, events in group.entries for e in events]


def test_the_wall_clock_is_in_the_venues_time_zone():
    before = datetime.now(UTC).replace(tzinfo=None)
    local = datetime_of(clock.wall_clock("Asia/Yangon"))
    assert before <= local - timedelta(hours=6.5) <= datetime.now(UTC).replace(tzinfo=None)


def test_downtime_is_caught_up_in_order_and_finished_days_leave_memory(path, wall):
    with resumed(path) as venue:
        for command in (
            order(A, "buy", 300, 1000),
            order(B, "sell", 100, 1000),
            order(A, "buy", 100, 990, tif=Tif.GTC),
        ):
            venue.submit(command.by, command).result()
    wall[0] = at("11:00", days=2)
    with resumed(path) as venue:
        assert (venue.market.venue.now, list(venue.market.venue.orders)) == (wall[0], [3])
    happened = recorded(path)
    assert [event.at for event in happened] == sorted(event.at for event in happened)
    assert [trade.at for trade in those(events.Trade, happened)] == [at("10:00")]
    assert [(e.at, e.qty) for e in those(events.Expired, happened)] == [(at("13:00"), 200)]
    days = [event.day for event in those(events.DayStarted, happened)]
    assert days[-2:] == [date_of(at("11:00", days)) for days in (1, 2)]
    assert len(those(events.Accepted, happened)) == 3


def test_the_clock_never_steps_back(path, wall):
    bid = order(A, "buy", 100, 990)
    with resumed(path) as venue:
        wall[0] = at("11:00")
        wait_until(lambda: venue.market.venue.now == at("11:00"))
        wall[0] = at("09:50")
        assert venue.submit(A, bid).result()[0].at == at("11:00")
    with resumed(path) as venue:
        assert venue.submit(A, bid).result()[0].at == at("11:00")
        wall[0] = at("11:01")
        assert venue.submit(A, bid).result()[0].at == at("11:01")
