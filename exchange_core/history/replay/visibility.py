"""Index of the event batches that each reader may see in a replay.

Stepping skips the others, since an empty step would reveal a hidden order.
"""

from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Sequence
from heapq import merge

from exchange_core.feeds import private
from exchange_core.feeds.visibility import (
    ORDER_EVENTS,
    VISIBILITY,
    Scope,
    kinds_in,
    orders_in,
    scope_of,
)
from exchange_core.history.replay.keyframes import ReplayState
from exchange_core.messages import events
from exchange_core.messages.events import Event, Message
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.terms import BookName
from exchange_core.venue import views
from exchange_core.venue.model.state import Venue

NEWS_KEPT = 1_000  # of the market's, and as many of the reader's own

_SEEN_BY_ALL = kinds_in(Scope.PUBLIC, Scope.TRADE)
# A terminal that was open all day lists these, so a replay sends them ahead of its snapshot.
_NEWS = frozenset(kind for kind, seen in VISIBILITY.items() if seen.replay_news)
_PUBLIC_NEWS = _NEWS & kinds_in(Scope.PUBLIC)
_OWN_NEWS = _NEWS & kinds_in(Scope.FIRM, Scope.FIRM_AND_OPERATIONS)


class Steps:
    """Converts between one reader's steps and the day's batches.

    A step is a batch that the reader can see. `public` and `own` list those batches' numbers in
    rising order, and have none in common.
    """

    def __init__(self, public: Sequence[int], own: Sequence[int], batches: int) -> None:
        self._public, self._own, self._batches = public, own, batches
        self.count = len(public) + len(own)

    def within(self, batches: int) -> int:
        """The number of steps in the day's first `batches` batches."""
        return bisect_left(self._public, batches) + bisect_left(self._own, batches)

    def before(self, step: int) -> int:
        """The number of batches before a step. The first step is 1."""
        return bisect_left(range(1, self._batches + 1), step, key=self.within)


class VisibilityIndex:
    """Which batches are public, which are seen only by an audience, and the news in them."""

    def __init__(self) -> None:
        self._public = array("q")
        self._own: dict[str | None, array[int]] = defaultdict(lambda: array("q"))
        self._news: dict[str | None, list[tuple[int, Message]]] = defaultdict(list)

    def play_and_index(self, state: ReplayState, event_batch: list[Event]) -> None:
        """Play a batch on the state, and record who could see it."""
        venue, number, kinds = state.venue, state.batches, set(map(type, event_batch))
        if kinds.isdisjoint(_SEEN_BY_ALL):
            before = _public_state(venue, event_batch)
            state.play(event_batch)
            is_public = _public_state(venue, event_batch) != before or Scope.PUBLIC in map(
                scope_of, event_batch
            )
        else:
            state.play(event_batch)
            is_public = True
        if is_public:
            self._public.append(number)
        else:
            for audience in private.PrivateChanges(venue, event_batch).audiences:
                self._own[audience].append(number)
        if not kinds.isdisjoint(_PUBLIC_NEWS):
            self._news[None] += [
                (number, each) for each in event_batch if type(each) in _PUBLIC_NEWS
            ]
        if not kinds.isdisjoint(_OWN_NEWS):
            changes = private.PrivateChanges(venue, event_batch)
            for audience in changes.audiences:
                seen = changes.seen_by(Sender.trader(audience) if audience else OPERATIONS)
                self._news[audience] += [(number, each) for each in seen if type(each) in _OWN_NEWS]

    def steps(self, sender: Sender, batches: int) -> Steps:
        """A reader's steps, in a day that has this many batches."""
        if sender.operates:  # their searches and their audit trail reach everything
            return Steps(range(batches), (), batches)
        return Steps(self._public, self._own.get(private.audience_of(sender), ()), batches)

    def news(self, sender: Sender, batches: int) -> list[Message]:
        """The latest news that a reader had been sent by this position, oldest first."""
        audiences = dict.fromkeys((None, private.audience_of(sender)))
        lists = (self._news.get(audience, []) for audience in audiences)
        latest = (
            each[: bisect_left(each, batches, key=_batch_number)][-NEWS_KEPT:] for each in lists
        )
        return [message for _, message in merge(*latest, key=_batch_number)]


def _batch_number(news: tuple[int, Message]) -> int:
    return news[0]


def _public_state(venue: Venue, event_batch: list[Event]) -> list[Hashable | Message]:
    """All that the market sees of what this batch touches, to compare before and after it."""
    visible: list[Hashable | Message] = [len(venue.depository.firms)]
    for event in event_batch:
        if type(event) not in ORDER_EVENTS:
            continue
        order = next(iter(orders_in(venue, event)), None)
        source = event if isinstance(event, events.Accepted) else order
        if source is None or (terms := source.terms).book is BookName.BLOCK:
            continue
        security = venue.securities[terms.symbol]
        if terms.book is BookName.AON:
            visible.append(views.aon_view(venue, security))
        elif order is not None and order.rests:
            visible.append((order.order_id, order.terms.price, order.displayed_qty))
            if isinstance(event, events.Amended) and terms.display:  # a call counts its reserve
                visible.append(views.market_view(security))
    return visible
