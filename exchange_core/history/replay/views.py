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

LONGEST_UPDATE = 5_000  # in events; a longer way is quicker by a snapshot

_NO_CLOCK = ClockView(1, paused=False, practice=False)  # one that nobody can steer


class ReplayPosition:
    """One reader at one place. A place outside the day becomes the nearest within it."""

    def __init__(self, reel: ReplayDay, sender: Sender, wanted: ReplaySeek | ReplayAsk) -> None:
        self._reel, self._sender = reel, sender
        self._steps = steps = reel.sight.steps(sender, len(reel.times))
        self._ends = self._time_of(steps.count)
        moment = min(max(wanted.moment or 0, reel.opens), self._ends)
        if wanted.step is not None:
            self._step = min(max(wanted.step, 0), steps.count)
        else:
            self._step = 0 if wanted.moment is None else steps.within(reel.beats_until(moment))
        latest = self._time_of(min(self._step + 1, steps.count))
        self.now = min(max(moment, self._time_of(self._step)), latest)
        self.beats = min(reel.beats_until(self.now), steps.before(self._step + 1))

    def seek(self, seek: ReplaySeek, day: date, read: int, days: list[date]) -> Reply:
        reel, steps = self._reel, self._steps
        place = ReplayPlace(
            day, self._step, self.now, steps.count, reel.opens, self._ends, read, days, False
        )
        if seek.since == self._step:
            return [place]
        if seek.since is not None and 0 <= seek.since < self._step:
            start = steps.before(seek.since + 1)
            if reel.count_events(start, self.beats) <= LONGEST_UPDATE:
                return [place, *self._update(start)]
        left_out, snapshot = self._snapshot(seek.finished)
        news = reel.sight.news(self._sender, self.beats)
        return [replace(place, snapshot=True, left_out=left_out), *news, *snapshot]

    def answer(self, query: Query) -> Reply:
        past = self._reel.past(self.beats)
        needs_all = isinstance(query, SearchOrders | OrdersQuery | HistoryQuery)
        orders = self._reel.every_order(past) if needs_all else past.venue.orders
        venue = past.holding(orders, self.now).venue
        if isinstance(query, HistoryQuery) and query.id is not None:
            named = (order for order in orders.values() if order.terms.id == query.id)
            venue.client_ids = defaultdict(dict, {order.firm: {query.id: order} for order in named})
        return dispatch.answer(venue, self._sender, query)

    def _time_of(self, step: int) -> int:
        return self._reel.times[self._steps.before(step)] if step else self._reel.opens

    def _snapshot(self, most: int) -> tuple[int, Reply]:
        past, audience = self._reel.past(self.beats), private.audience_of(self._sender)
        finished = [] if audience is None else self._reel.finished(audience, self.beats)
        left_out = max(0, len(finished) - most)
        orders = sorted(finished[left_out:] + past.venue.open_orders(), key=attrgetter("order_id"))
        updates: list[Update] = []
        feeds = FeedPublisher(past.holding({order.order_id: order for order in orders}, self.now))
        feeds.subscribe(Subscription(self._sender, updates.append), [_NO_CLOCK])
        return left_out, updates[0].messages

    def _update(self, start: int) -> Reply:
        past = self._reel.past(start)
        updates: list[Update] = []
        feeds, subscription = FeedPublisher(past), Subscription(NOBODY, updates.append)
        feeds.subscribe(subscription, [])  # the public's snapshot tells it the depth to start from
        subscription.sender = self._sender
        feeds.publish(self._reel.play(past, self.beats))
        return updates[-1].messages
