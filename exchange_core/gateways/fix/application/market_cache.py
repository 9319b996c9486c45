"""A cache of the public market for FIX.

It is kept from the public feed, so nothing hidden can reach FIX market data.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from zoneinfo import ZoneInfo

from exchange_core.messages import events
from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.listing import Listing
from exchange_core.messages.requests import Update
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Money, date_of
from exchange_core.messages.upkeep import ListingChanged
from exchange_core.messages.views import (
    BookView,
    DepthChange,
    DepthLevel,
    MarketView,
    Print,
    TapeView,
)
from exchange_core.venue.model.state import Venue

Trades = list[Print | TradeCancelled]


@dataclass
class PublicBook:
    """One book's price levels, and its last trade of the day."""

    bids: dict[Money, DepthLevel] = field(default_factory=dict)
    asks: dict[Money, DepthLevel] = field(default_factory=dict)
    last: Print | None = None


class MarketDataCache:
    """The listings, prices, books and trading session, as the public feed last showed them."""

    def __init__(self, venue: Venue) -> None:
        """After this, only the venue's rules are read, since no other thread changes them."""
        self._venue = venue
        self.rules = venue.rules
        self.zone = ZoneInfo(venue.rules.venue.time_zone)
        self.now, self.session = venue.now, venue.session
        self.listings: dict[str, Listing] = {}
        self.markets: dict[str, MarketView] = {}
        self.books: dict[tuple[str, BookName], PublicBook] = defaultdict(PublicBook)

    def lot(self, symbol: str) -> int:
        return self._venue.securities[symbol].rules.orders.lot

    def apply(self, updates: list[Update]) -> dict[str, Trades]:
        """Apply feed updates. Returns the symbols that may have changed, each with its trades."""
        touched: dict[str, Trades] = defaultdict(list)
        for update in updates:
            self.now = update.at
            if update.snapshot:
                self.books.clear()
            for message in update.messages:
                self._note(message, touched)
        return touched

    def _note(self, message: events.Message, touched: dict[str, Trades]) -> None:
        match message:
            case events.SessionChanged():
                self.session = message.session
            case events.DayStarted():
                for book in self.books.values():
                    book.last = None
            case events.Listed() | ListingChanged():
                self.listings[message.listing.symbol] = message.listing
            case MarketView():
                self.markets[message.symbol] = message
                touched.setdefault(message.symbol, [])
            case BookView() | DepthChange():
                book = self.books[message.symbol, message.book]
                for side, levels in ((book.bids, message.bids), (book.asks, message.asks)):
                    for level in levels:
                        side[level.price] = level
                        if not level.qty:
                            del side[level.price]
            case TapeView():
                for each in message.prints:
                    if date_of(each.at) == self.session.day:
                        self.books[each.symbol, each.book].last = each
            case Print():
                self.books[message.symbol, message.book].last = message
                touched[message.symbol].append(message)
            case TradeCancelled():
                book = self.books[message.symbol, message.book]
                if book.last and book.last.number == message.number:
                    book.last = None
                touched[message.symbol].append(message)
