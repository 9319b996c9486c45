"""Serves replay requests on a thread of its own.

Each seek reads a further slice of its day, so the work stops when the readers go.
"""

import threading
from collections import Counter
from collections.abc import Callable
from datetime import date
from functools import partial
from time import monotonic
from typing import Any

from msgspec.structs import astuple, replace

from exchange_core.history.archive import DaySpan
from exchange_core.history.replay.day import ReplayDay
from exchange_core.history.replay.views import ReplayPosition
from exchange_core.history.worker import ArchiveWorker
from exchange_core.inputs import InputError
from exchange_core.journal.format import Journal
from exchange_core.messages.parties import Sender
from exchange_core.messages.queues import AuctionsQuery, CallBook
from exchange_core.messages.replay import MOST_FINISHED, ReplayAsk, ReplaySeek
from exchange_core.messages.reports import ReportQuery
from exchange_core.messages.requests import Failure, Query, Reply, Request, RequestError
from exchange_core.sequencer.jobs import Done

SLICE = 0.25  # seconds of reading that one seek pays for
WAITING_EACH = 8  # requests of one user
DAYS_KEPT = 8
EVENTS_KEPT = 1_500_000  # in all days together; one day may be larger
IN_USE = 20.0  # seconds for which another's day is not evicted to make room
IDLE = 600.0  # seconds after which an unused day is evicted

Outcome = Reply | RequestError
Attempt = Callable[[Callable[[Sender, Any], Reply], Sender, Request], Outcome]


class Replays:
    """Answers replay requests from a bounded cache of days. It keeps no reader's position."""

    def __init__(self, journal: Journal, attempt: Attempt, reports: ArchiveWorker) -> None:
        self._worker, self._attempt, self._reports = ArchiveWorker(journal), attempt, reports
        self._days: dict[date, ReplayDay] = {}
        self._used: dict[date, tuple[float, str]] = {}  # when and by whom, the oldest first
        self._waiting: Counter[str] = Counter()
        self._lock = threading.Lock()
        self._sweeper: threading.Timer | None = None

    def post(self, sender: Sender, request: ReplaySeek | ReplayAsk, done: Done) -> None:
        def finish(outcome: Outcome) -> None:
            with self._lock:
                self._waiting -= Counter([sender.user])
            done(outcome)

        with self._lock:
            self._waiting[sender.user] += 1
            too_many = self._waiting[sender.user] > WAITING_EACH
        if too_many:
            finish(RequestError("Wait for your earlier replay requests", Failure.TOO_FAST))
        elif isinstance(request, ReplaySeek):
            self._worker.post(partial(self._attempt, self._seek, sender, request), finish)
        elif request.report or request.auctions:
            self._post_to_reports(sender, request, finish)
        else:
            self._worker.post(partial(self._attempt, self._answer, sender, request), finish)

    def close(self) -> None:
        self._worker.close()
        if self._sweeper is not None:
            self._sweeper.cancel()

    def _seek(self, sender: Sender, seek: ReplaySeek) -> Reply:
        if not 0 <= seek.finished <= MOST_FINISHED:
            raise InputError(f"finished: must be from 0 to {MOST_FINISHED:,}")
        archive = self._worker.archive
        span = archive.span(seek.day)
        replay_day = self._day_for(sender, span)
        try:
            read = replay_day.read(span.last, SLICE)
        except Exception:
            self._evict(span.day)  # it may have stopped halfway through a batch
            raise
        return ReplayPosition(replay_day, sender, seek).seek(seek, span.day, read, archive.days())

    def _answer(self, sender: Sender, ask: ReplayAsk) -> Reply:
        query = _query_in(ask)
        return ReplayPosition(self._day_read_for(sender, ask), sender, ask).answer(query)

    def _post_to_reports(self, sender: Sender, ask: ReplayAsk, done: Done) -> None:
        """Find the position on this thread, and make the report on the reports' thread.

        So a long report delays no seek.
        """
        found: list[Callable[[Sender, Any], Reply]] = []

        def locate(sender: Sender, ask: ReplayAsk) -> Reply:
            replay_day = self._day_read_for(sender, ask)
            position = ReplayPosition(replay_day, sender, ask)
            found.append(
                partial(self._report, replay_day.group_within(position.batches), position.now)
            )
            return []

        def located(outcome: Outcome) -> None:
            if found:
                self._reports.post(partial(self._attempt, found[0], sender, ask), done)
            else:
                done(outcome)

        self._worker.post(partial(self._attempt, locate, sender, ask), located)

    def _report(self, group: int, now: int, sender: Sender, ask: ReplayAsk) -> Reply:
        """Answer a report or auctions query as of a replay's position."""
        query = _query_in(ask)
        if isinstance(query, ReportQuery):
            as_of = group if query.as_of is None else min(group, query.as_of)
            return self._reports.report(sender, replace(query, as_of=as_of))
        assert isinstance(query, AuctionsQuery)
        held = self._reports.auctions(sender, query)
        return [each for each in held if isinstance(each, CallBook) and each.at <= now]

    def _day_read_for(self, sender: Sender, ask: ReplayAsk) -> ReplayDay:
        """The day for a query. Raises RequestError if it has not been read as far as the query.

        An answer names no position, so it must not come from an earlier one than was meant.
        """
        span = self._worker.archive.span(ask.day)
        replay_day = self._day_for(sender, span)
        if replay_day.last_group_read < span.last:
            reached = replay_day.visibility.steps(sender, len(replay_day.times)).count
            passed = bool(replay_day.times) and (ask.moment or 0) < replay_day.times[-1]
            if not (passed if ask.step is None else ask.step <= reached):
                raise RequestError(f"{span.day} has not been read that far. Seek there first.")
        return replay_day

    def _day_for(self, sender: Sender, span: DaySpan) -> ReplayDay:
        """The cached day, or a new one. Idle days and the user's own are evicted to make room."""
        is_new = span.day not in self._days
        for day, (when, user) in list(self._used.items()):
            evictable = user == sender.user or monotonic() - when > IN_USE
            if day != span.day and evictable and self._is_full(is_new):
                self._evict(day)
        others = self._days.keys() - {span.day}
        is_latest = is_new or span.day == list(self._days)[-1]
        if others and is_latest and self._is_full(is_new):
            raise RequestError("Others are replaying as many days as fit. Try again shortly.")
        if is_new:
            self._days[span.day] = ReplayDay(self._worker.archive, span)
        self._used.pop(span.day, None)
        self._used[span.day] = monotonic(), sender.user
        self._sweep_later()
        return self._days[span.day]

    def _is_full(self, one_more: bool) -> bool:
        events = sum(replay_day.size for replay_day in self._days.values())
        return len(self._days) + one_more > DAYS_KEPT or events > EVENTS_KEPT

    def _evict(self, day: date) -> None:
        del self._used[day]
        self._days.pop(day).discard()

    def _sweep_later(self) -> None:
        if self._sweeper is None and self._days:
            self._sweeper = threading.Timer(IDLE, self._worker.post, (self._sweep, lambda _: None))
            self._sweeper.daemon = True
            self._sweeper.start()

    def _sweep(self) -> Reply:
        """Evict the days that have been idle for too long."""
        for day, (when, _) in list(self._used.items()):
            if monotonic() - when >= IDLE:
                self._evict(day)
        self._sweeper = None
        self._sweep_later()
        return []


def _query_in(ask: ReplayAsk) -> Query:
    asked = [each for each in astuple(ask) if isinstance(each, Query)]
    if len(asked) != 1:
        raise InputError("Give exactly one query")
    return asked[0]
