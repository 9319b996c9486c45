"""Turns books into the changes since they were last published."""

from exchange_core.messages.terms import BookName
from exchange_core.messages.views import BookView, DepthChange, DepthLevel


class DepthPublisher:
    """Keeps each book as it was last published, to send only the levels that differ."""

    def __init__(self) -> None:
        self._published: dict[tuple[str, BookName], BookView] = {}

    def remember(self, book: BookView) -> BookView:
        """Record a book as published, and return it."""
        self._published[book.symbol, book.book] = book
        return book

    def change(self, book: BookView) -> DepthChange | None:
        """What has changed since the book was last published, or None. Records it as published."""
        old = self._published.get((book.symbol, book.book)) or BookView("", book.book, [], [])
        self.remember(book)
        bids, asks = _changed(old.bids, book.bids), _changed(old.asks, book.asks)
        waiting = (book.market_buy, book.market_sell)
        if bids or asks or waiting != (old.market_buy, old.market_sell):
            return DepthChange(book.symbol, book.book, bids, asks, *waiting)
        return None


def _changed(old: list[DepthLevel], new: list[DepthLevel]) -> list[DepthLevel]:
    before = {level.price: level for level in old}
    changed = [level for level in new if before.pop(level.price, None) != level]
    return changed + [DepthLevel(price, 0, 0) for price in before]
