"""Rebuilds the order book as it stood at each stored auction."""

from collections import Counter
from datetime import date

from msgspec.structs import replace

from exchange_core.feeds.queries.books import Captured, capture
from exchange_core.history.archive import Archive, DaySpan
from exchange_core.messages.events import Auction, Event, Trade
from exchange_core.messages.parties import Sender
from exchange_core.messages.queues import AuctionsQuery
from exchange_core.messages.requests import Reply
from exchange_core.venue.ledger.restore import apply_events

DAYS_KEPT = 3


class PastAuctions:
    """Answers queries for a day's auctions. Recent days are cached, and so read only once."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._days: dict[date, _Day] = {}

    def of(self, sender: Sender, query: AuctionsQuery) -> Reply:
        """A security's auctions on a day, as this user may see them."""
        if query.day not in self._archive.days():
            return []
        span = self._archive.span(query.day)
        day = self._days.pop(query.day, None) or _Day(self._archive, span)
        day.read_until(span.last)
        self._days = dict([*self._days.items(), (query.day, day)][-DAYS_KEPT:])
        return [each.seen_by(sender) for each in day.auctions if each.public.symbol == query.symbol]


class _Day:
    """One day's venue, moved on as far as its latest auction, and the auctions captured so far."""

    def __init__(self, archive: Archive, span: DaySpan) -> None:
        self._archive, self._venue = archive, archive.beginning(span)
        self._done = self._searched = span.first
        self.auctions: list[Captured] = []

    def read_until(self, last: int) -> None:
        """Capture the auctions up to the group `last`.

        Reading stops at the latest auction, since most days' orders come after it.
        """
        wanted = len(self.auctions) + len(self._archive.find([Auction], self._searched + 1, last))
        while len(self.auctions) < wanted:
            self._done += 1
            for _, events in self._archive.entries(self._done, self._done):
                self._apply(events)
        self._searched = last

    def _apply(self, events: list[Event]) -> None:
        """Apply one command's events, capturing the book just before each auction among them."""
        venue, start = self._venue, 0
        for number, event in enumerate(events):
            if isinstance(event, Auction):
                apply_events(venue, events[start:number])
                start = number
                found = capture(venue, venue.securities[event.symbol], _fills(events, number))
                forced = (found.public.price, found.public.qty) != (event.price, event.qty)
                public = replace(
                    found.public, at=event.at, price=event.price, qty=event.qty, at_the_close=forced
                )
                self.auctions.append(Captured(public, found.private))
        apply_events(venue, events[start:])


def _fills(events: list[Event], auction: int) -> Counter[int]:
    """The quantity that each order traded in the auction at this index of `events`."""
    traded: Counter[int] = Counter()
    for event in events[auction + 1 :]:
        if isinstance(event, Auction):
            break
        if isinstance(event, Trade):
            traded.update({event.buy_order_id: event.qty, event.sell_order_id: event.qty})
    return traded
