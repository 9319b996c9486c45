"""Which beats of a day each reader could notice. A step that showed nothing would betray one."""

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
    """One reader's beats, from two rising lists with nothing in common."""

    def __init__(self, public: Sequence[int], own: Sequence[int], beats: int) -> None:
        self._public, self._own, self._beats = public, own, beats
        self.count = len(public) + len(own)

    def within(self, beats: int) -> int:
        """How many steps the day's first so many beats hold."""
        return bisect_left(self._public, beats) + bisect_left(self._own, beats)

    def before(self, step: int) -> int:
        """How many beats come before a step. The first step is 1."""
        return bisect_left(range(1, self._beats + 1), step, key=self.within)


class VisibilityIndex:
    def __init__(self) -> None:
        self._public = array("q")
        self._own: dict[str | None, array[int]] = defaultdict(lambda: array("q"))
        self._news: dict[str | None, list[tuple[int, Message]]] = defaultdict(list)

    def watch(self, past: ReplayState, beat: list[Event]) -> None:
        """Play a beat, and note who could tell."""
        venue, number, kinds = past.venue, past.beats, set(map(type, beat))
        if kinds.isdisjoint(_SEEN_BY_ALL):
            before = _public_state(venue, beat)
            past.play(beat)
            is_public = _public_state(venue, beat) != before or Scope.PUBLIC in map(scope_of, beat)
        else:
            past.play(beat)
            is_public = True
        if is_public:
            self._public.append(number)
        else:
            for audience in private.PrivateChanges(venue, beat).audiences:
                self._own[audience].append(number)
        if not kinds.isdisjoint(_PUBLIC_NEWS):
            self._news[None] += [(number, each) for each in beat if type(each) in _PUBLIC_NEWS]
        if not kinds.isdisjoint(_OWN_NEWS):
            changes = private.PrivateChanges(venue, beat)
            for audience in changes.audiences:
                told = changes.seen_by(Sender.trader(audience) if audience else OPERATIONS)
                self._news[audience] += [(number, each) for each in told if type(each) in _OWN_NEWS]

    def steps(self, sender: Sender, beats: int) -> Steps:
        if sender.operates:  # their searches and their audit trail reach everything
            return Steps(range(beats), (), beats)
        return Steps(self._public, self._own.get(private.audience_of(sender), ()), beats)

    def news(self, sender: Sender, beats: int) -> list[Message]:
        audiences = dict.fromkeys((None, private.audience_of(sender)))
        lists = (self._news.get(audience, []) for audience in audiences)
        latest = (each[: bisect_left(each, beats, key=_beat)][-NEWS_KEPT:] for each in lists)
        return [message for _, message in merge(*latest, key=_beat)]


def _beat(news: tuple[int, Message]) -> int:
    return news[0]


def _public_state(venue: Venue, beat: list[Event]) -> list[Hashable | Message]:
    """All that the market sees of what this beat touches."""
    face: list[Hashable | Message] = [len(venue.depository.firms)]
    for event in beat:
        if type(event) not in ORDER_EVENTS:
            continue
        order = next(iter(orders_in(venue, event)), None)
        source = event if isinstance(event, events.Accepted) else order
        if source is None or (terms := source.terms).book is BookName.BLOCK:
            continue
        security = venue.securities[terms.symbol]
        if terms.book is BookName.AON:
            face.append(views.aon_view(venue, security))
        elif order is not None and order.rests:
            face.append((order.order_id, order.terms.price, order.displayed_qty))
            if isinstance(event, events.Amended) and terms.display:  # a call counts its reserve
                face.append(views.market_view(security))
    return face
