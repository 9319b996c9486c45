"""What one reader is shown of a stored day, made by the feeds and queries of a live venue."""

from collections import defaultdict
from datetime import date
from operator import attrgetter

from msgspec.structs import replace

from exchange_core.feeds import private
from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.queries import dispatch
from exchange_core.history.replay.day import ReplayDay
from exchange_core.messages.oversight import SearchOrders
from exchange_core.messages.parties import NOBODY, Sender
from exchange_core.messages.replay import ReplayAsk, ReplayPlace, ReplaySeek
from exchange_core.messages.requests import HistoryQuery, OrdersQuery, Query, Reply, Update
from exchange_core.messages.views import ClockView

LONGEST_UPDATE = 5_000  # in events; beyond it, a snapshot is quicker

_NO_CLOCK = ClockView(1, paused=False, practice=False)  # one that nobody can steer


class ReplayPosition:
    """One reader at one position in a day.

    A position outside the day is moved to its nearest end.
    """

    def __init__(
        self, replay_day: ReplayDay, sender: Sender, wanted: ReplaySeek | ReplayAsk
    ) -> None:
        self._day, self._sender = replay_day, sender
        self._steps = steps = replay_day.visibility.steps(sender, len(replay_day.times))
        self._ends = self._time_of(steps.count)
        moment = min(max(wanted.moment or 0, replay_day.opens), self._ends)
        if wanted.step is not None:
            self._step = min(max(wanted.step, 0), steps.count)
        else:
            self._step = (
                0 if wanted.moment is None else steps.within(replay_day.batches_until(moment))
            )
        latest = self._time_of(min(self._step + 1, steps.count))
        self.now = min(max(moment, self._time_of(self._step)), latest)
        self.batches = min(replay_day.batches_until(self.now), steps.before(self._step + 1))

    def seek(self, seek: ReplaySeek, day: date, read: int, days: list[date]) -> Reply:
        """The reply to a seek: the position, then an update from `seek.since` or a snapshot."""
        replay_day, steps = self._day, self._steps
        place = ReplayPlace(
            day, self._step, self.now, steps.count, replay_day.opens, self._ends, read, days, False
        )
        if seek.since == self._step:
            return [place]
        if seek.since is not None and 0 <= seek.since < self._step:
            start = steps.before(seek.since + 1)
            if replay_day.count_events(start, self.batches) <= LONGEST_UPDATE:
                return [place, *self._update(start)]
        left_out, snapshot = self._snapshot(seek.finished)
        news = replay_day.visibility.news(self._sender, self.batches)
        return [replace(place, snapshot=True, left_out=left_out), *news, *snapshot]

    def answer(self, query: Query) -> Reply:
        """Answer a query as the venue would have at this position."""
        state = self._day.state_at(self.batches)
        needs_all = isinstance(query, SearchOrders | OrdersQuery | HistoryQuery)
        orders = self._day.every_order(state) if needs_all else state.venue.orders
        venue = state.with_orders(orders, self.now).venue
        if isinstance(query, HistoryQuery) and query.id is not None:
            named = (order for order in orders.values() if order.terms.id == query.id)
            venue.client_ids = defaultdict(dict, {order.firm: {query.id: order} for order in named})
        return dispatch.answer(venue, self._sender, query)

    def _time_of(self, step: int) -> int:
        return self._day.times[self._steps.before(step)] if step else self._day.opens

    def _snapshot(self, most: int) -> tuple[int, Reply]:
        """How many finished orders are left out, and a snapshot with the latest `most` of them."""
        state, audience = self._day.state_at(self.batches), private.audience_of(self._sender)
        finished = [] if audience is None else self._day.finished(audience, self.batches)
        left_out = max(0, len(finished) - most)
        orders = sorted(finished[left_out:] + state.venue.open_orders(), key=attrgetter("order_id"))
        updates: list[Update] = []
        feeds = FeedPublisher(
            state.with_orders({order.order_id: order for order in orders}, self.now)
        )
        feeds.subscribe(Subscription(self._sender, updates.append), [_NO_CLOCK])
        return left_out, updates[0].messages

    def _update(self, start: int) -> Reply:
        """The feed messages that take the reader from the position `start` to this one."""
        state = self._day.state_at(start)
        updates: list[Update] = []
        feeds, subscription = FeedPublisher(state), Subscription(NOBODY, updates.append)
        feeds.subscribe(subscription, [])  # the public's snapshot tells it the depth to start from
        subscription.sender = self._sender
        feeds.publish(self._day.play(state, self.batches))
        return updates[-1].messages
