"""One stored day, read once, from which any moment of it can be restored quickly.

A beat is what one command did at one moment. A finished order never changes, so the day keeps one
copy of each, and a waypoint holds only the open ones.
"""

import time
from array import array
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, islice
from operator import attrgetter
from typing import Any

from exchange_core.books.order import Order
from exchange_core.feeds.private import audiences_following
from exchange_core.feeds.visibility import orders_in
from exchange_core.history.archive import Archive, DaySpan
from exchange_core.history.replay.keyframes import Keyframe, ReplayState
from exchange_core.history.replay.visibility import VisibilityIndex
from exchange_core.messages.events import Accepted, Event
from exchange_core.messages.units import Moment

SPACING = 10_000  # events between waypoints, or as many as the last one weighs
PASTS_KEPT = 4  # so that those who play on need no waypoint
_STRETCH = 200  # beats between chances for the venue's thread to take the GIL


class ReplayDay:
    """For one thread, which is never the venue's."""

    def __init__(self, archive: Archive, span: DaySpan) -> None:
        self._archive, self._first_group = archive, span.first
        self._head = ReplayState(*archive.opening(span))
        self.opens = self._head.venue.now
        self.sight = VisibilityIndex()
        self.times = array("q")  # of each beat
        self._events: list[Event] = []
        self._starts = array("q", [0])  # where each beat starts in `_events`
        self._group_ends = array("q", [0])  # the beats up to the end of each group
        self._unread: Iterator[list[Event]] = iter(())  # of the group being read
        self._orders = list(self._head.venue.orders.values())  # by id, each as it last was
        self._finished: dict[str, list[Order]] = defaultdict(list)  # by desk, as they ended
        self._finished_by: dict[str, array[int]] = defaultdict(lambda: array("q"))  # which beat
        for order in self._orders:
            self._retire(order)
        self._waypoints = [Keyframe(self._head, None)]
        self._pasts: list[ReplayState] = []

    @property
    def size(self) -> int:
        return len(self._events)

    @property
    def whole_to(self) -> int:
        """The last group that has been read to its end."""
        return self._first_group + len(self._group_ends) - 1

    def read(self, last_group: int, seconds: float) -> int:
        """Read on for about so long, and tell the percentage that has been read."""
        deadline = time.monotonic() + seconds
        while True:
            for beat in self._unread:
                self._take(beat)
                if time.monotonic() > deadline:
                    return 100 * (len(self._group_ends) - 1) // (last_group - self._first_group)
            if self.whole_to >= last_group:
                return 100
            self._unread = self._beats_of(self.whole_to + 1)

    def past(self, beats: int) -> ReplayState:
        """The caller may `play` it on."""
        start = self._waypoints[bisect_right(self._waypoints, beats, key=attrgetter("beats")) - 1]
        nearer = [each for each in self._pasts if start.beats <= each.beats <= beats]
        past = max(nearer, key=attrgetter("beats")) if nearer else start.restore()
        self._pasts = [*(each for each in self._pasts if each is not past), past][-PASTS_KEPT:]
        self.play(past, beats)
        return past

    def play(self, past: ReplayState, beats: int) -> list[Event]:
        """Move it on, and give the events that it went through."""
        starts, first = self._starts, past.beats
        for number in range(first, beats):
            if not number % _STRETCH:
                time.sleep(0)
            past.play(self._events[starts[number] : starts[number + 1]])
        return self._events[starts[first] : starts[beats]]

    def count_events(self, first: int, beats: int) -> int:
        return self._starts[beats] - self._starts[first]

    def beats_until(self, moment: Moment) -> int:
        return bisect_right(self.times, moment)

    def group_within(self, beats: int) -> int:
        """The last group that lies wholly within so many beats."""
        return self._first_group + bisect_right(self._group_ends, beats) - 1

    def finished(self, audience: str, beats: int) -> list[Order]:
        """The orders of a desk that had ended by then, the latest last."""
        return self._finished.get(audience, [])[
            : bisect_right(self._finished_by.get(audience, ()), beats)
        ]

    def every_order(self, past: ReplayState) -> dict[int, Order]:
        count = bisect_left(self._orders, past.venue.last_order_id + 1, key=attrgetter("order_id"))
        return {each.order_id: each for each in islice(self._orders, count)} | past.venue.orders

    def discard(self) -> None:
        """A little at a time, since freeing a large day at once would hold up the venue."""
        self._pasts.clear()
        self._head.venue.trade_records.clear()
        for _ in range(len(self._waypoints)):
            self._waypoints.pop()
        lists: list[list[Any]] = [*self._finished.values(), self._orders, self._events]
        for items in lists:
            while items:
                del items[-1000:]
                time.sleep(0)

    def _beats_of(self, group: int) -> Iterator[list[Event]]:
        for _, events in self._archive.entries(group, group):
            if events and events[0].at == events[-1].at:
                yield events
            else:  # the clock moved on through several things that fell due
                yield from (list(beat) for _, beat in groupby(events, attrgetter("at")))
        self._group_ends.append(self._head.beats)

    def _take(self, beat: list[Event]) -> None:
        head, venue = self._head, self._head.venue
        self.sight.watch(head, beat)
        self.times.append(beat[0].at)
        self._events += beat
        self._starts.append(len(self._events))
        self._orders += [venue.orders[each.order_id] for each in beat if type(each) is Accepted]
        for order in dict.fromkeys([order for each in beat for order in orders_in(venue, each)]):
            self._retire(order)
        latest = self._waypoints[-1]
        if self.count_events(latest.beats, head.beats) >= max(SPACING, latest.weight):
            venue.client_ids.clear()
            self._waypoints.append(Keyframe(head, latest))

    def _retire(self, order: Order) -> None:
        if not order.leaves_qty:
            del self._head.venue.orders[order.order_id]
            for audience in audiences_following(order):
                self._finished[audience].append(order)
                self._finished_by[audience].append(self._head.beats)
