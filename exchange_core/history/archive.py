"""Reads any stored day from the journal while the venue runs. It applies events, not commands."""

import time
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import msgspec

from exchange_core.feeds.recent_history import RecentHistory
from exchange_core.inputs import InputError
from exchange_core.journal.format import Entry, Journal
from exchange_core.messages.events import Event
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.model.state import Venue

_YIELD_EVERY = 20  # entries read between chances for the venue's thread to take the GIL


class DaySpan(NamedTuple):
    """The groups from one day's opening to the next."""

    day: date
    first: int
    last: int


class Archive:
    """A view of a journal by day, for one thread.

    `as_of` is a group's number, and hides all that was stored after it.
    """

    def __init__(self, journal: Journal) -> None:
        self.config = journal.config
        self._journal = journal.reader()
        self._is_shared = self._journal is journal
        self._starts: list[tuple[int, date]] = []

    def latest(self) -> int:
        """The number of the last stored group."""
        return self._journal.stored_groups()

    def spans(self, as_of: int | None = None) -> list[DaySpan]:
        """The span of each stored day, oldest first.

        What was set up before the first opening lies in a span of the day before.
        """
        as_of = self.latest() if as_of is None else as_of
        while start := self._journal.day_after(self._starts[-1][1] if self._starts else None):
            self._starts.append(start)
        starts = self._starts[: bisect_right(self._starts, (as_of, date.max))]
        lasts = [first - 1 for first, _ in starts[1:]] + [as_of]
        return [
            DaySpan(day, first, last) for (first, day), last in zip(starts, lasts, strict=False)
        ]

    def days(self, as_of: int | None = None) -> list[date]:
        """The trading days that have begun, oldest first."""
        return [span.day for span in self.spans(as_of) if span.day >= self.config.day]

    def span(self, day: date | None, as_of: int | None = None) -> DaySpan:
        """The span of a trading day, or of the latest. Raises InputError if there is none."""
        if not (days := self.days(as_of)):
            raise InputError("No trading day has begun yet")
        wanted = day or days[-1]
        if wanted not in days:
            nearest = min(days, key=lambda each: abs(each - wanted))
            raise InputError(f"{day} is not a stored trading day; the nearest is {nearest}")
        return next(span for span in self.spans(as_of) if span.day == wanted)

    def entries(self, first: int, last: int) -> Iterator[Entry]:
        """The commands and events of the groups from `first` to `last`, inclusive."""
        for group in self._journal.between(first, last):
            for count, entry in enumerate(group.entries):
                if not count % _YIELD_EVERY:
                    time.sleep(0)
                yield entry

    def find(self, kinds: Iterable[type[Event]], first: int, last: int) -> list[Event]:
        """The events of these kinds in a range of groups. Groups that hold none are not decoded."""
        wanted = tuple(kinds)
        return [
            event
            for number in self._journal.groups_containing(wanted, first, last)
            for _, events in self.entries(number, number)
            for event in events
            if isinstance(event, wanted)
        ]

    def beginning(self, span: DaySpan) -> Venue:
        """The venue once the day's first group has opened it. Use `apply_events` to go on."""
        return self.opening(span)[0]

    def opening(self, span: DaySpan) -> tuple[Venue, RecentHistory]:
        """The venue as in `beginning`, with the charts and notices that the day started with."""
        venue, recent_history, after = self._checkpoint(span.first)
        for _, events in self.entries(after + 1, span.first):
            apply_events(venue, events)
            recent_history.record(events)
        return venue, recent_history

    def close(self) -> None:
        if not self._is_shared:
            self._journal.close()

    def _checkpoint(self, until: int) -> tuple[Venue, RecentHistory, int]:
        """The latest readable state up to the group `until`, and the group that it follows."""
        for after, state in self._journal.checkpoints(snapshot.FORMAT, until):
            try:
                saved, recent_history = msgspec.json.decode(
                    state, type=tuple[snapshot.Snapshot, RecentHistory]
                )
                return snapshot.restore(self.config, saved), recent_history, after
            except (msgspec.DecodeError, LookupError):
                continue  # an earlier one will do
        return Venue(self.config), RecentHistory(), 0
