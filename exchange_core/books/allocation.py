"""Which orders fill in an auction, and against whom."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from exchange_core.books.auction import Uncross
from exchange_core.books.book import BookSide
from exchange_core.books.order import Order
from exchange_core.messages.units import Money, divide_half_up
from exchange_core.rules.rulebook import Rulebook

Share = tuple[Order, int]
# What an order gets in each round. A list for each order would set off the collector, which then
# reads the whole book again and again.
Slices = tuple[Order, Sequence[int]]


def by_priority(orders: Iterable[Order], qty: int) -> list[Share]:
    """Fill each order in turn, icebergs in full, until the quantity is used up."""
    shares = []
    for order in orders:
        if not qty:
            break
        share = min(order.leaves_qty, qty)
        shares.append((order, share))
        qty -= share
    return shares


def allocate(
    side: BookSide,
    uncross: Uncross,
    limit: Money | None,
    rules: Rulebook,
    is_own: Callable[[Order], bool],
) -> list[Slices]:
    """One side's fills in an auction. `limit` is the upper limit for bids, the lower for offers."""
    rounds, (price, qty) = rules.allocation.rounds, uncross
    if not rounds or price != limit:
        return [(order, (share,)) for order, share in by_priority(side.orders(), qty)]
    # CSX art. 13: orders at the limit count as simultaneous, and customers come first.
    unpriced = by_priority(side.market.orders(), qty)
    filled: list[Slices] = [(order, (share,)) for order, share in unpriced]
    for own in (False, True):
        group = [order for order in side.at(price) if is_own(order) == own]
        left = qty - sum(sum(slices) for _, slices in filled)
        filled += in_rounds(group, left, rounds, rules.orders.lot)
    return filled


def in_rounds(orders: list[Order], qty: int, rounds: Sequence[int], lot: int) -> list[Slices]:
    """Share `qty` out in rounds, larger orders first (CSX art. 13). `orders` are in time order."""
    by_size = sorted(orders, key=lambda order: -order.leaves_qty)
    given: list[tuple[Order, list[int]]] = [(order, []) for order in by_size]
    sizes: list[Callable[[int], int]] = [partial(min, lots * lot) for lots in rounds]
    sizes += [lambda left: divide_half_up(left, 2, lot), lambda left: left]
    for size_of in sizes:
        for order, slices in given:
            slices.append(min(size_of(order.leaves_qty - sum(slices)), qty))
            qty -= slices[-1]
    return [(order, tuple(slices)) for order, slices in given]


def totals(filled: list[Slices]) -> list[Share]:
    """Each order's whole fill, leaving out those that get nothing."""
    return [(order, sum(slices)) for order, slices in filled if any(slices)]


def pair(buys: list[Share], sells: list[Share]) -> Iterator[tuple[Order, Order, int]]:
    """Pair buy fills with sell fills of the same total, into trades of (buy, sell, quantity)."""
    sellers = iter(sells)
    offered = 0
    for buy, wanted in buys:
        while wanted:
            if not offered:
                sell, offered = next(sellers)
            qty = min(wanted, offered)
            yield buy, sell, qty
            wanted -= qty
            offered -= qty
