"""Orders in price-time priority (MSE art. 27.1)."""

from bisect import bisect_left, insort
from collections.abc import Iterator

from exchange_core.books.order import Order
from exchange_core.messages.constants import BUY
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money

SPARE_GAPS = 16  # so that a short queue is not tidied all the time


class Level:
    """The queue at one price. An order knows its slot, and leaves a gap there when it goes."""

    __slots__ = ("_front", "count", "displayed_qty", "price", "qty", "slots")

    def __init__(self, price: Money) -> None:
        self.price = price
        self.slots: list[Order | None] = []
        self.count = 0
        self.qty = 0  # with iceberg reserves
        self.displayed_qty = 0
        self._front = 0  # there are only gaps before it

    def orders(self) -> Iterator[Order]:
        return filter(None, self.slots)

    def first(self) -> Order:
        while (order := self.slots[self._front]) is None:
            self._front += 1
        return order

    def send_to_back(self, order: Order) -> None:
        self.slots[order.slot] = None
        order.slot = len(self.slots)
        self.slots.append(order)
        if len(self.slots) > 2 * self.count + SPARE_GAPS:
            self.close_gaps()

    def close_gaps(self) -> None:
        """Compact the queue. Done once gaps outnumber orders, so its amortised cost is constant."""
        self.slots, self._front = list(self.orders()), 0
        for slot, order in enumerate(self.orders()):
            order.slot = slot


class BookSide:
    """The bids or the asks of a book: a queue for each price, and one for market orders."""

    def __init__(self, side: Side) -> None:
        self.side = side
        self.sign = 1 if side is BUY else -1  # sign × price grows as a price gets better
        self.market = Level(0)  # market orders wait here during a call
        self.best: Level | None = None
        self._levels: dict[Money | None, Level] = {None: self.market}
        # sign × price, rising. Levels come and go near the best, so few ranks move when one does.
        self._ranks: list[int] = []
        # Each account's orders by time. Few books need it, so it is kept only once asked for.
        self._by_account: dict[str, dict[int, Order]] | None = None

    def levels(self) -> Iterator[Level]:
        """Limit prices, best first."""
        for rank in reversed(self._ranks):
            yield self._levels[self.sign * rank]

    def orders(self) -> Iterator[Order]:
        """In priority: market orders, then by price, then by time."""
        yield from self.market.orders()
        for level in self.levels():
            yield from level.orders()

    def orders_of(self, account: str) -> list[Order]:
        """One account's orders. Those of the same price are in time priority."""
        if self._by_account is None:
            self._by_account = {}
            for order in self.orders():
                self._account_orders(order)[order.order_id] = order
        return list(self._by_account.get(account, {}).values())

    def at(self, price: Money) -> list[Order]:
        level = self._levels.get(price)
        return list(level.orders()) if level else []

    def reaches(self, limit: Money | None, price: Money) -> bool:
        """Whether an order of this side with that limit would trade at this price."""
        return limit is None or self.sign * (limit - price) >= 0

    def add(self, order: Order, displayed_qty: int = 0) -> None:
        """Put an order at the back of its queue. `displayed_qty` restores a part-used iceberg."""
        terms, qty = order.terms, order.leaves_qty
        level = self._levels.get(terms.price)
        if level is None:
            level = self._open_level(terms.price or 0)
        order.slot = len(level.slots)
        level.slots.append(order)
        level.count += 1
        order.displayed_qty = displayed_qty = displayed_qty or (
            min(terms.display, qty) if terms.display else qty
        )
        level.qty += qty
        level.displayed_qty += displayed_qty
        if self._by_account is not None:
            self._account_orders(order)[order.order_id] = order

    def remove(self, order: Order) -> None:
        level = self._levels[order.terms.price]
        level.slots[order.slot] = None
        level.count -= 1
        level.qty -= order.leaves_qty
        level.displayed_qty -= order.displayed_qty
        order.displayed_qty = 0
        if self._by_account is not None:
            del self._account_orders(order)[order.order_id]
        if not level.count and level is not self.market:
            self._close_level(level)
        elif len(level.slots) > 2 * level.count + SPARE_GAPS:
            level.close_gaps()

    def fill(self, order: Order, qty: int) -> None:
        """Record a partial fill. Call it before `order.leaves_qty` falls.

        An iceberg whose displayed part is used up is refilled at the back of the queue.
        """
        left = order.leaves_qty - qty
        if qty < order.displayed_qty:
            self._resize(order, left, order.displayed_qty - qty)
        else:
            level = self._resize(order, left, min(order.terms.display or left, left))
            level.send_to_back(order)
            if self._by_account is not None:
                self._account_orders(order)[order.order_id] = self._account_orders(order).pop(
                    order.order_id
                )

    def shrink(self, order: Order, left: int) -> None:
        """Reduce an order to `left`, keeping its place. Call before `order.leaves_qty` falls."""
        self._resize(order, left, min(order.displayed_qty, left))

    def _resize(self, order: Order, left: int, displayed_qty: int) -> Level:
        level = self._levels[order.terms.price]
        level.qty += left - order.leaves_qty
        level.displayed_qty += displayed_qty - order.displayed_qty
        order.displayed_qty = displayed_qty
        return level

    def _account_orders(self, order: Order) -> dict[int, Order]:
        assert self._by_account is not None
        return self._by_account.setdefault(order.terms.account, {})

    def _open_level(self, price: Money) -> Level:
        level = self._levels[price] = Level(price)
        rank = self.sign * price
        insort(self._ranks, rank)
        if rank == self._ranks[-1]:
            self.best = level
        return level

    def _close_level(self, level: Level) -> None:
        ranks = self._ranks
        del self._levels[level.price]
        if level is self.best:
            ranks.pop()
            self.best = self._levels[self.sign * ranks[-1]] if ranks else None
        else:
            del ranks[bisect_left(ranks, self.sign * level.price)]


class Book:
    """The bids and asks of one of a security's books."""

    def __init__(self) -> None:
        self.bids = BookSide(Side.BUY)
        self.asks = BookSide(Side.SELL)

    def own(self, side: Side) -> BookSide:
        return self.bids if side is BUY else self.asks

    def opposite(self, side: Side) -> BookSide:
        return self.asks if side is BUY else self.bids

    def orders(self) -> list[Order]:
        """Every order in priority, so that adding them to an empty book gives the same queues."""
        return [*self.bids.orders(), *self.asks.orders()]
