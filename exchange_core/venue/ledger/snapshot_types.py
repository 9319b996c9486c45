"""Struct copies of the live classes, for snapshots: msgspec cannot read a compiled class.

Each lists its fields in the same order as its live class.
"""

from operator import attrgetter

from msgspec import Struct, convert
from msgspec.structs import astuple

from exchange_core.books.order import Order
from exchange_core.messages.events import Accepted, Cancelled, Expired, OrderEvent
from exchange_core.messages.parties import Owner, SelfTrade
from exchange_core.messages.terms import Terms
from exchange_core.venue.model.balances import Balance, Holding
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.statistics import Statistics


class SavedOrder(Struct, omit_defaults=True, gc=False):
    """A stored `Order`, without its queue slot. It shares no list, so it can be restored twice."""

    order_id: int
    terms: Terms
    firm: str
    acceptance: Accepted
    leaves_qty: int = 0
    reserved: int = 0
    filled_value: int = 0
    displayed_qty: int = 0
    first_change: OrderEvent | None = None
    later_changes: list[OrderEvent] | None = None
    end: Cancelled | Expired | None = None

    @classmethod
    def of(cls, order: Order) -> "SavedOrder":
        saved = cls(*_order_fields(order))
        saved.later_changes = order.later_changes and list(order.later_changes)
        return saved

    def restored(self) -> Order:
        order = Order(*astuple(self))
        order.later_changes = self.later_changes and list(self.later_changes)
        return order


class SavedStatistics(Struct, array_like=True):
    """A stored `Statistics`."""

    last: int | None
    newly_listed: bool
    last_before: int | None
    open: int | None
    high: int | None
    low: int | None
    close: int | None
    closed_at: int
    closing_auction: int | None
    volume: int
    turnover: int
    prints: list[tuple[int, int, int]]
    closing_quotes: tuple[int | None, int | None]
    breaker_set_after: int

    @classmethod
    def of(cls, statistics: Statistics) -> "SavedStatistics":
        return cls(*_statistics_fields(statistics))

    def restored(self) -> Statistics:
        return Statistics(*astuple(self))


class SavedBalance(Struct, array_like=True):
    """A stored `Balance`."""

    settled: int
    incoming: int
    outgoing: int
    held: int
    earlier: list[tuple[int, int]]


class SavedHolding(SavedBalance):
    """A stored `Holding`."""

    cost: int
    realised: int
    fees: int


class SavedAccount(Struct):
    """A stored `Account`."""

    name: str
    owner: Owner
    checked: bool
    cash: SavedBalance
    fees: SavedBalance
    holdings: dict[str, SavedHolding]
    bidding: dict[str, int]
    self_trade: SelfTrade

    @classmethod
    def of(cls, account: Account) -> "SavedAccount":
        return convert(account, cls, from_attributes=True)

    def restored(self) -> Account:
        return Account(
            self.name,
            self.owner,
            self.checked,
            Balance(*astuple(self.cash)),
            Balance(*astuple(self.fees)),
            {symbol: Holding(*astuple(each)) for symbol, each in self.holdings.items()},
            self.bidding,
            self.self_trade,
        )


_order_fields = attrgetter(*SavedOrder.__struct_fields__)
_statistics_fields = attrgetter(*SavedStatistics.__struct_fields__)
