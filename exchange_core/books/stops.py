"""Stop orders, waiting unseen for a trade to reach them."""

from sortedcontainers import SortedDict

from exchange_core.books.order import Order
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money

_SIGNS = {Side.BUY: 1, Side.SELL: -1}


class StopBook:
    """One security's untriggered stop orders, sorted by stop price and then by age."""

    def __init__(self) -> None:
        self._waiting: dict[Side, SortedDict[tuple[int, int], Order]] = {
            side: SortedDict() for side in Side
        }

    def add(self, order: Order) -> None:
        self._waiting[order.terms.side][_rank(order)] = order

    def remove(self, order: Order) -> None:
        del self._waiting[order.terms.side][_rank(order)]

    def next_reached(self, price: Money) -> Order | None:
        """The next stop that a trade at this price triggers: the first passed, then oldest."""
        for side, waiting in self._waiting.items():
            if waiting:
                (signed_stop, _), order = waiting.peekitem(0)
                if signed_stop <= _SIGNS[side] * price:
                    return order
        return None


def _rank(order: Order) -> tuple[int, int]:
    return _SIGNS[order.terms.side] * (order.terms.stop or 0), order.order_id
