"""One stored day, read once, from which any moment of it can be restored quickly.

An event batch is what one command did at one moment. A position in the day is a count of batches,
called `batches`. A finished order never changes, so the day keeps one copy of each, and a keyframe
holds only the open ones.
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

SPACING = 10_000  # events between keyframes, or as many as the last one weighs
STATES_KEPT = 4  # so that a reader who plays on needs no keyframe restored
_YIELD_EVERY = 200  # batches between chances for the venue's thread to take the GIL


class ReplayDay:
    """A day's event batches, indexed for seeking. It is for one thread, never the venue's."""

    def __init__(self, archive: Archive, span: DaySpan) -> None:
        self._archive, self._first_group = archive, span.first
        self._head = ReplayState(*archive.opening(span))
        self.opens = self._head.venue.now
        self.visibility = VisibilityIndex()
        self.times = array("q")  # of each batch
        self._events: list[Event] = []
        self._starts = array("q", [0])  # where each batch starts in `_events`
        self._group_ends = array("q", [0])  # the batches up to the end of each group
        self._unread: Iterator[list[Event]] = iter(())  # of the group being read
        self._orders = list(self._head.venue.orders.values())  # by id, each as it last was
        self._finished: dict[str, list[Order]] = defaultdict(list)  # by audience, as they ended
        # The position at which each of those ended.
        self._finished_by: dict[str, array[int]] = defaultdict(lambda: array("q"))
        for order in self._orders:
            self._retire_if_finished(order)
        self._keyframes = [Keyframe(self._head, None)]
        self._states: list[ReplayState] = []

    @property
    def size(self) -> int:
        """The number of events held."""
        return len(self._events)

    @property
    def last_group_read(self) -> int:
        """The last group that has been read to its end."""
        return self._first_group + len(self._group_ends) - 1

    def read(self, last_group: int, seconds: float) -> int:
        """Read on for about `seconds`, and return the percentage of the day that has been read."""
        deadline = time.monotonic() + seconds
        while True:
            for event_batch in self._unread:
                self._take(event_batch)
                if time.monotonic() > deadline:
                    return 100 * (len(self._group_ends) - 1) // (last_group - self._first_group)
            if self.last_group_read >= last_group:
                return 100
            self._unread = self._batches_of(self.last_group_read + 1)

    def state_at(self, batches: int) -> ReplayState:
        """The state after this many batches. The caller may move it on with `play`."""
        after = bisect_right(self._keyframes, batches, key=attrgetter("batches"))
        start = self._keyframes[after - 1]
        nearer = [each for each in self._states if start.batches <= each.batches <= batches]
        state = max(nearer, key=attrgetter("batches")) if nearer else start.restore()
        self._states = [*(each for each in self._states if each is not state), state][-STATES_KEPT:]
        self.play(state, batches)
        return state

    def play(self, state: ReplayState, batches: int) -> list[Event]:
        """Move a state on to this position, and return the events that it went through."""
        starts, first = self._starts, state.batches
        for number in range(first, batches):
            if not number % _YIELD_EVERY:
                time.sleep(0)
            state.play(self._events[starts[number] : starts[number + 1]])
        return self._events[starts[first] : starts[batches]]

    def count_events(self, first: int, batches: int) -> int:
        """The number of events between two positions."""
        return self._starts[batches] - self._starts[first]

    def batches_until(self, moment: Moment) -> int:
        """The number of batches at or before a moment."""
        return bisect_right(self.times, moment)

    def group_within(self, batches: int) -> int:
        """The last group that lies wholly within this many batches."""
        return self._first_group + bisect_right(self._group_ends, batches) - 1

    def finished(self, audience: str, batches: int) -> list[Order]:
        """An audience's orders that had ended by this position, the latest last."""
        return self._finished.get(audience, [])[
            : bisect_right(self._finished_by.get(audience, ()), batches)
        ]

    def every_order(self, state: ReplayState) -> dict[int, Order]:
        """All the orders of a state by id, the finished ones included."""
        count = bisect_left(self._orders, state.venue.last_order_id + 1, key=attrgetter("order_id"))
        return {each.order_id: each for each in islice(self._orders, count)} | state.venue.orders

    def discard(self) -> None:
        """Free the day a little at a time, since freeing it at once would hold up the venue."""
        self._states.clear()
        self._head.venue.trade_records.clear()
        for _ in range(len(self._keyframes)):
            self._keyframes.pop()
        lists: list[list[Any]] = [*self._finished.values(), self._orders, self._events]
        for items in lists:
            while items:
                del items[-1000:]
                time.sleep(0)

    def _batches_of(self, group: int) -> Iterator[list[Event]]:
        for _, events in self._archive.entries(group, group):
            if events and events[0].at == events[-1].at:
                yield events
            else:  # the clock moved on through several things that fell due
                yield from (
                    list(event_batch) for _, event_batch in groupby(events, attrgetter("at"))
                )
        self._group_ends.append(self._head.batches)

    def _take(self, event_batch: list[Event]) -> None:
        """Append a batch to the day and its indexes, and add a keyframe if one is due."""
        head, venue = self._head, self._head.venue
        self.visibility.play_and_index(head, event_batch)
        self.times.append(event_batch[0].at)
        self._events += event_batch
        self._starts.append(len(self._events))
        self._orders += [
            venue.orders[each.order_id] for each in event_batch if type(each) is Accepted
        ]
        touched = [order for each in event_batch for order in orders_in(venue, each)]
        for order in dict.fromkeys(touched):
            self._retire_if_finished(order)
        latest = self._keyframes[-1]
        if self.count_events(latest.batches, head.batches) >= max(SPACING, latest.weight):
            venue.client_ids.clear()
            self._keyframes.append(Keyframe(head, latest))

    def _retire_if_finished(self, order: Order) -> None:
        """Move a finished order out of the venue and into its audiences' lists."""
        if not order.leaves_qty:
            del self._head.venue.orders[order.order_id]
            for audience in audiences_following(order):
                self._finished[audience].append(order)
                self._finished_by[audience].append(self._head.batches)
