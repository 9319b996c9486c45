"""The sequencer's durability, queue limits, failures and practice clock."""

import sqlite3
import threading
from contextlib import closing
from functools import partial

import pytest

from exchange_core.feeds.publisher import Subscription
from exchange_core.journal.format import ClockSetting
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import CancelOnDisconnect, Halt, Resume
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.requests import MarketQuery, Query, RequestError, SkipTo, SteerClock
from exchange_core.messages.units import SECOND
from exchange_core.sequencer import clock, sequencer
from exchange_core.sequencer.jobs import Burst, as_future
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from tests.support.markets import A, at, new_market, order, wait_until

BID = order(A, "buy", 100, 990)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "market.sqlite3"


@pytest.fixture
def venue(path):
    with closing(Sequencer(new_market(path))) as running:
        yield running


def stored_orders(path):
    with closing(SqliteJournal(path)) as journal:
        return list(JournaledExchange(journal).venue.orders)


def test_an_order_is_on_disk_before_anyone_sees_it(venue, path):
    on_disk = []
    venue.subscribe(Subscription(A, lambda update: on_disk.append(stored_orders(path)))).result()
    venue.submit(A, BID).result()
    assert on_disk == [[], [1]]


def test_a_failed_write_stops_the_venue_and_says_why(venue, path):
    updates = []
    venue.submit(A, BID).result()
    venue.subscribe(Subscription(A, updates.append)).result()
    with closing(sqlite3.connect(path)) as db:
        db.execute(
            "CREATE TRIGGER full BEFORE INSERT ON groups BEGIN SELECT RAISE(FAIL, 'no room'); END"
        )
    cause = f"The venue has stopped taking orders: {path}: cannot be written: no room"
    for _ in range(2):
        assert str(venue.submit(A, BID).exception()) == cause
    venue.close()
    ((alarm,),) = [update.messages for update in updates[1:]]
    assert (alarm.text, alarm.stopped) == (cause, True)
    assert stored_orders(path) == [1]


def test_a_query_that_fails_harms_neither_the_venue_nor_its_journal(venue, path):
    with pytest.raises(RequestError):
        venue.submit(OPERATIONS, Query()).result()
    venue.submit(A, BID).result()
    assert stored_orders(path) == [1]


def test_one_failing_reader_does_not_stop_the_others(venue):
    updates = []
    venue.subscribe(Subscription(A, lambda update: 1 / 0))
    venue.subscribe(Subscription(A, updates.append)).result()
    venue.submit(A, BID).result()
    assert [update.number for update in updates] == [1, 2]


def test_a_full_queue_refuses_orders_but_still_sends_snapshots(venue, monkeypatch):
    monkeypatch.setattr(sequencer, "MAX_WAITING", 3)
    busy, free, updates = threading.Event(), threading.Event(), []
    venue.subscribe(Subscription(A, lambda update: (busy.set(), free.wait(60))))
    busy.wait(60)
    *taken, extra = [venue.submit(A, BID) for _ in range(4)]
    subscribed = venue.subscribe(Subscription(A, updates.append))
    free.set()
    assert "too busy" in str(extra.exception())
    assert [future.result()[0].order_id for future in taken] == [1, 2, 3]
    subscribed.result()
    assert updates[0].snapshot


def test_a_full_queue_still_takes_a_cancel_on_disconnect(venue, monkeypatch):
    monkeypatch.setattr(sequencer, "MAX_WAITING", 1)
    busy, free = threading.Event(), threading.Event()
    venue.subscribe(Subscription(A, lambda update: (busy.set(), free.wait(60))))
    busy.wait(60)
    venue.submit(A, BID)
    cancel = venue.submit(OPERATIONS, CancelOnDisconnect(A.user))
    free.set()
    assert [(each.order_id, each.reason) for each in cancel.result()] == [(1, "disconnect")]


def test_refusing_the_queue_spares_queries_and_essential_commands(venue):
    busy, free = threading.Event(), threading.Event()

    def refuse_once_queued(update):
        if update.snapshot:
            busy.set()
            free.wait(60)
            venue.refuse_queued_commands("paused")

    venue.subscribe(Subscription(A, refuse_once_queued))
    busy.wait(60)
    bid = venue.submit(A, BID)
    note, query = (venue.submit(OPERATIONS, each) for each in (Note("kept"), MarketQuery("ABC")))
    free.set()
    assert str(bid.exception()) == "paused"
    assert (note.result()[0].text, query.result()[0].bid, venue.waiting) == ("kept", None, 0)


def test_each_order_of_a_burst_counts_towards_the_queues_limit(venue, monkeypatch):
    monkeypatch.setattr(sequencer, "MAX_WAITING", 5)
    busy, free = threading.Event(), threading.Event()
    venue.subscribe(Subscription(A, lambda update: (busy.set(), free.wait(60))))
    busy.wait(60)
    fits, extra = Burst([BID] * 3), Burst([BID] * 3)
    taken, refused = (as_future(partial(venue.post, A, each)) for each in (fits, extra))
    waiting = venue.waiting
    free.set()
    taken.result()
    assert (waiting, venue.waiting, "too busy" in str(refused.exception())) == (3, 0, True)
    assert [reply[0].order_id for reply in fits.replies] == [1, 2, 3]


def test_steering_the_clock_is_on_record_unless_it_is_refused(venue, path):
    venue.submit(A, SteerClock(paused=False)).result()
    venue.submit(OPERATIONS, SteerClock(speed=0)).result()
    venue.submit(OPERATIONS, SteerClock(speed=60, paused=True, reason="lunch")).result()
    with closing(SqliteJournal(path)) as journal:
        commands = [command for group in journal.groups() for command, _ in group.entries]
    assert [(each.text, each.reason, each.by) for each in commands if isinstance(each, Note)] == [
        ("The practice clock was paused and set to 60×", "lunch", OPERATIONS)
    ]


def test_closing_finishes_what_was_asked_and_keeps_the_clock(venue, path):
    sent = [venue.submit(A, BID) for _ in range(50)]
    venue.submit(OPERATIONS, SteerClock(speed=60))
    venue.close()
    assert [future.result()[0].order_id for future in sent] == stored_orders(path)
    assert "closed" in str(venue.submit(A, BID).exception())
    with closing(SqliteJournal(path)) as journal:
        assert journal.clock == ClockSetting(at("10:00"), 60, paused=True)


def test_the_clock_runs_at_its_speed_and_a_pause_is_not_made_up(monkeypatch):
    venue, wall = new_market().venue, [0]
    monkeypatch.setattr(clock, "monotonic", lambda: wall[0])
    practice = clock.Clock(ClockSetting(at("10:00")), "Asia/Ulaanbaatar")
    for request, seconds in [
        (SteerClock(speed=60), 120),
        (SteerClock(paused=True), 0),
        (SteerClock(speed=0.5), 0),
        (SteerClock(paused=False), 1),
    ]:
        practice.steer(request, venue)
        wall[0] += 2
        assert practice.target() - venue.now == seconds * SECOND
        venue.now = practice.target()


def test_skipping_a_phase_stops_at_the_auction_that_re_opens_the_market(venue):
    for request in (Halt(), Resume(), SteerClock(skip_to=SkipTo.PHASE)):
        venue.submit(OPERATIONS, request).result()
    wait_until(lambda: venue.market.venue.session.reopens is None)
    assert venue.call(lambda: venue.market.venue.now) == at("10:05")
