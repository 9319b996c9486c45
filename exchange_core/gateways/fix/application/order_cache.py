"""The day's orders as they stood at one position in the journal.

Reports cannot be made from the venue's own orders, which are always at the journal's end.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from exchange_core.gateways.fix.session.store import Alias, Store
from exchange_core.history.archive import Archive, DaySpan
from exchange_core.messages import events
from exchange_core.messages.events import Event, Trade
from exchange_core.messages.parties import Owner, Sender
from exchange_core.messages.terms import OrderStatus, Side, Terms
from exchange_core.messages.units import Money


@dataclass(eq=False, slots=True)
class OrderState:
    """What ExecutionReports need to know of one order."""

    order_id: int
    terms: Terms
    owner: Owner
    user: str
    id: str | None  # its latest ClOrdID
    status: OrderStatus = OrderStatus.OPEN
    cum_qty: int = 0
    value: Money = 0
    event_count: int = 0  # the events that it has had, which number its ExecIDs
    recipients: tuple[str, ...] = ()  # users whose sessions have acted on it, and get its reports

    @property
    def leaves_qty(self) -> int:
        return self.terms.qty - self.cum_qty if self.status is OrderStatus.OPEN else 0


class OrderCache:
    """Orders by OrderID and by ClOrdID, and the day's fills, kept from journal events."""

    def __init__(self) -> None:
        self.orders: dict[int, OrderState] = {}
        self.fills: dict[tuple[int, Side], tuple[Trade, OrderState]] = {}
        self._by_id: dict[tuple[str, str], OrderState] = {}
        self._by_alias: dict[tuple[str, str], OrderState] = {}

    def load(self, archive: Archive, span: DaySpan, store: Store) -> None:
        """Build the cache for a stored day: the orders carried into it, its events and aliases."""
        carried = archive.beginning(span).orders.values()
        for order in carried:
            for step in order.history:
                list(self.apply(step, only=order.order_id))
        for _, happened in archive.entries(span.first + 1, span.last):
            for event in happened:
                list(self.apply(event))
        for order_id in self.orders:
            for alias in store.aliases(order_id):
                self.add_alias(alias)

    def find(self, firm: str, client_id: str) -> list[OrderState]:
        """The firm's orders that have had this ClOrdID, the one with it as an alias first.

        There may be two. The venue knows no aliases, so an order entered another way may have one
        as its own id.
        """
        key = firm, client_id
        return [names[key] for names in (self._by_alias, self._by_id) if key in names]

    def open_to(self, sender: Sender) -> list[OrderState]:
        """The open orders that this user may see."""
        return [t for t in self.orders.values() if t.leaves_qty and sender.may_see(t.owner.firm)]

    def add_alias(self, alias: Alias) -> None:
        """Make the alias's user a recipient of the order's reports, and note any new ClOrdID."""
        order = self.orders[alias.order_id]
        if alias.user not in order.recipients:
            order.recipients += (alias.user,)
        if alias.id is not None:
            order.id = alias.id
            self._by_alias[order.owner.firm, alias.id] = order

    def apply(self, event: Event, only: int | None = None) -> Iterator[OrderState]:
        """Apply an event, yielding each order once it is changed.

        `only` limits a trade to the side of that order.
        """
        match event:
            case events.Accepted(terms=terms):
                order = OrderState(event.order_id, terms, event.owner, event.user, terms.id)
                self.orders[event.order_id] = order
                if terms.id is not None:
                    self._by_id[event.owner.firm, terms.id] = order
                changed = [order]
            case Trade():
                sides = (event.buy_order_id, event.sell_order_id)
                changed = [self.orders[each] for each in sides if only in (None, each)]
            case events.Amended() | events.Triggered() | events.Cancelled() | events.Expired():
                changed = [self.orders[event.order_id]]
            case events.DayStarted():
                self.orders = {key: each for key, each in self.orders.items() if each.leaves_qty}
                self._by_id = {key: each for key, each in self._by_id.items() if each.leaves_qty}
                self._by_alias = {
                    key: each for key, each in self._by_alias.items() if each.leaves_qty
                }
                self.fills = {}
                return
            case _:
                return
        for order in changed:
            self._change(order, event)
            yield order

    def _change(self, order: OrderState, event: Event) -> None:
        order.event_count += 1
        match event:
            case events.Amended():
                order.terms = event.terms
            case events.Triggered():
                order.terms = replace(order.terms, stop=None)
            case events.Cancelled():
                order.status = OrderStatus.CANCELLED
            case events.Expired():
                order.status = OrderStatus.EXPIRED
            case Trade():
                self.fills[event.number, order.terms.side] = event, order
                order.cum_qty += event.qty
                order.value += event.qty * event.price
                if not order.leaves_qty:
                    order.status = OrderStatus.FILLED
