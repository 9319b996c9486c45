"""An accepted order."""

from exchange_core.books.records import record
from exchange_core.messages.constants import CANCELLED, EXPIRED, FILLED, OPEN
from exchange_core.messages.events import Accepted, Cancelled, Expired, OrderEvent
from exchange_core.messages.parties import Owner
from exchange_core.messages.terms import OrderStatus, Terms
from exchange_core.messages.units import Moment, Money


@record(acyclic=True)
class Order:
    """An accepted order's present terms, its remaining quantity and its history."""

    def __init__(
        self,
        order_id: int,
        terms: Terms,
        firm: str,
        acceptance: Accepted,
        leaves_qty: int,
        reserved: Money = 0,
        filled_value: Money = 0,
        displayed_qty: int = 0,
        first_change: OrderEvent | None = None,
        later_changes: list[OrderEvent] | None = None,
        end: Cancelled | Expired | None = None,
        slot: int = 0,
    ) -> None:
        self.order_id = order_id
        self.terms = terms
        self.firm = firm
        self.acceptance = acceptance
        self.leaves_qty = leaves_qty
        self.reserved = reserved  # the cash set aside for it
        self.filled_value = filled_value
        self.displayed_qty = displayed_qty  # 0 unless it rests in a book
        # Few orders trade or change twice. The others need no list for the collector to scan.
        self.first_change = first_change
        self.later_changes = later_changes
        self.end = end
        self.slot = slot  # its place in its price's queue, while it rests

    @classmethod
    def hypothetical(cls, order_id: int, terms: Terms) -> "Order":
        """An order with no owner, for a scratch book that only works out what would happen."""
        return cls(order_id, terms, "", Accepted(0, order_id, terms, Owner(""), ""), terms.qty)

    @property
    def filled(self) -> int:
        return self.terms.qty - (self.leaves_qty if self.end is None else self.end.qty)

    @property
    def status(self) -> OrderStatus:
        if self.end is None:
            return OPEN if self.leaves_qty else FILLED
        return CANCELLED if type(self.end) is Cancelled else EXPIRED

    @property
    def rests(self) -> bool:
        """Whether it is in a book's queue."""
        return self.displayed_qty > 0

    @property
    def entered(self) -> Moment:
        return self.acceptance.at

    @property
    def user(self) -> str:
        return self.acceptance.user

    @property
    def history(self) -> list[OrderEvent]:
        events = self.acceptance, self.first_change, *(self.later_changes or ()), self.end
        return [event for event in events if event is not None]
