"""The firm's resting orders by price, so that drawing a book never walks them all."""

from collections import Counter

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from exchange_core.messages.views import OrderView

LevelKey = tuple[str, BookName, Side, Money | None]


class Resting:
    """An index of the firm's resting orders, and their open quantity, by price level."""

    def __init__(self) -> None:
        self.qty: Counter[LevelKey] = Counter()
        self._orders: dict[LevelKey, dict[int, OrderView]] = {}

    def at(self, key: LevelKey) -> dict[int, OrderView]:
        """The orders at one price level, by order id."""
        return self._orders.get(key, {})

    def change(self, before: OrderView | None, after: OrderView) -> None:
        """Update the index for an order that is new (`before` is None) or has changed."""
        if before is not None and (key := _level_key(before)):
            self.qty[key] -= before.open
            if _level_key(after) != key:
                del self._orders[key][before.order_id]
                if not self._orders[key]:
                    del self._orders[key], self.qty[key]
        if key := _level_key(after):
            self.qty[key] += after.open
            self._orders.setdefault(key, {})[after.order_id] = after


def _level_key(order: OrderView) -> LevelKey | None:
    """The level at which an order rests; None if it is finished or is a waiting stop."""
    terms = order.terms
    rests = order.open and terms.stop is None
    return (terms.symbol, terms.book, terms.side, terms.price) if rests else None
