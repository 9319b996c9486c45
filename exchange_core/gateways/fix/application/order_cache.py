"""Every order of the day, as it stood at one place in the journal.

The venue's own orders will not do for reports: they are always at the journal's end.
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
    order_id: int
    terms: Terms
    owner: Owner
    user: str
    id: str | None  # its latest ClOrdID
    status: OrderStatus = OrderStatus.OPEN
    filled: int = 0
    value: Money = 0
    steps: int = 0  # the events that it has had, which number its ExecIDs
    followers: tuple[str, ...] = ()  # the users whose sessions have touched it

    @property
    def open(self) -> int:
        return self.terms.qty - self.filled if self.status is OrderStatus.OPEN else 0


class OrderCache:
    def __init__(self) -> None:
        self.tickets: dict[int, OrderState] = {}
        self.fills: dict[tuple[int, Side], tuple[Trade, OrderState]] = {}
        self._by_id: dict[tuple[str, str], OrderState] = {}
        self._by_alias: dict[tuple[str, str], OrderState] = {}

    def load(self, archive: Archive, span: DaySpan, store: Store) -> None:
        carried = archive.beginning(span).orders.values()
        for order in carried:
            for step in order.history:
                list(self.post(step, only=order.order_id))
        for _, happened in archive.entries(span.first + 1, span.last):
            for event in happened:
                list(self.post(event))
        for order_id in self.tickets:
            for alias in store.aliases(order_id):
                self.name(alias)

    def named(self, firm: str, client_id: str) -> list[OrderState]:
        """The venue knows no aliases, so an order from elsewhere may have one as its id as well."""
        key = firm, client_id
        return [names[key] for names in (self._by_alias, self._by_id) if key in names]

    def open_to(self, sender: Sender) -> list[OrderState]:
        return [t for t in self.tickets.values() if t.open and sender.may_see(t.owner.firm)]

    def name(self, alias: Alias) -> None:
        ticket = self.tickets[alias.order_id]
        if alias.user not in ticket.followers:
            ticket.followers += (alias.user,)
        if alias.id is not None:
            ticket.id = alias.id
            self._by_alias[ticket.owner.firm, alias.id] = ticket

    def post(self, event: Event, only: int | None = None) -> Iterator[OrderState]:
        """Each order that the event changes, once it is changed."""
        match event:
            case events.Accepted(terms=terms):
                ticket = OrderState(event.order_id, terms, event.owner, event.user, terms.id)
                self.tickets[event.order_id] = ticket
                if terms.id is not None:
                    self._by_id[event.owner.firm, terms.id] = ticket
                changed = [ticket]
            case Trade():
                sides = (event.buy_order_id, event.sell_order_id)
                changed = [self.tickets[each] for each in sides if only in (None, each)]
            case events.Amended() | events.Triggered() | events.Cancelled() | events.Expired():
                changed = [self.tickets[event.order_id]]
            case events.DayStarted():
                self.tickets = {key: each for key, each in self.tickets.items() if each.open}
                self._by_id = {key: each for key, each in self._by_id.items() if each.open}
                self._by_alias = {key: each for key, each in self._by_alias.items() if each.open}
                self.fills = {}
                return
            case _:
                return
        for ticket in changed:
            self._change(ticket, event)
            yield ticket

    def _change(self, ticket: OrderState, event: Event) -> None:
        ticket.steps += 1
        match event:
            case events.Amended():
                ticket.terms = event.terms
            case events.Triggered():
                ticket.terms = replace(ticket.terms, stop=None)
            case events.Cancelled():
                ticket.status = OrderStatus.CANCELLED
            case events.Expired():
                ticket.status = OrderStatus.EXPIRED
            case Trade():
                self.fills[event.number, ticket.terms.side] = event, ticket
                ticket.filled += event.qty
                ticket.value += event.qty * event.price
                if not ticket.open:
                    ticket.status = OrderStatus.FILLED
