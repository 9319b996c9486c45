"""Supervision of member firms: order search, mass cancels, kill switches, limits and notices."""

from enum import StrEnum
from typing import Annotated

from msgspec import Struct

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.requests import Query
from exchange_core.messages.terms import BookName, OrderStatus, Side, Tif
from exchange_core.messages.units import INLINE, Money
from exchange_core.messages.views import View

FOUND = 1000  # orders in one answer to a search


class OrderFilter(Struct, frozen=True, omit_defaults=True):
    """The conditions that an order must all meet. One that is left out matches any order."""

    firm: str | None = None
    user: str | None = None
    account: str | None = None
    symbol: str | None = None
    side: Side | None = None
    book: BookName | None = None
    tif: Tif | None = None
    status: OrderStatus | None = None
    id: str | None = None  # a client id, or the exchange's


class SortKey(StrEnum):
    """The column by which a search's orders are sorted."""

    ORDER_ID = "order_id"
    FIRM = "firm"
    ACCOUNT = "account"
    SYMBOL = "symbol"
    SIDE = "side"
    QTY = "qty"
    PRICE = "price"
    FILLED = "filled"
    OPEN = "open"
    STATUS = "status"
    TIF = "tif"
    AVERAGE = "average"
    ID = "id"


class SearchOrders(Query, tag="search_orders"):
    """Searches today's and carried orders. Returns the totals, then the first 1,000 found."""

    filter: Annotated[OrderFilter, INLINE]
    sort: SortKey = SortKey.ORDER_ID
    descending: bool = True


class SearchTotals(View, tag="search_totals"):
    """How many orders a search found, and how many of them are open for each firm."""

    found: int
    open_by_firm: dict[str, int]
    newest: int  # the last order id given so far


class MassCancel(Command, tag="mass_cancel"):
    """Cancels every open order that matches a filter, in any trading state."""

    filter: Annotated[OrderFilter, INLINE]
    newest: int | None = None  # spares orders that came after a preview
    reason: str = ""


class Party(StrEnum):
    """What a kill switch applies to: a firm or a user."""

    FIRM = "firm"
    USER = "user"


class SetKillSwitch(Command, tag="kill_switch"):
    """Engages or releases a firm's or a user's kill switch.

    Engaging it cancels the party's orders, carried ones too, and refuses new ones.
    """

    party: Party
    name: str
    engaged: bool = True
    reason: str = ""


class KillSwitchSet(Event, tag="kill_switch"):
    """A firm's or a user's kill switch was engaged or released."""

    party: Party
    name: str
    engaged: bool


class SetOrderLimits(Command, tag="order_limits"):
    """Sets the largest quantity and value of a firm's orders. A limit left out is lifted."""

    firm: str
    max_qty: int | None = None
    max_value: Money | None = None
    reason: str = ""


class OrderLimitsSet(Event, tag="order_limits"):
    """The largest quantity and value of a firm's orders were set."""

    firm: str
    max_qty: int | None
    max_value: Money | None


class FirmsQuery(Query, tag="firms"):
    """Returns each firm that the sender may see, then each user whose kill switch is engaged."""


class FirmView(View, tag="firm"):
    """A firm's counts of accounts and open orders, its agreed fee, limits and kill switch."""

    firm: str
    accounts: int
    open_orders: int
    agreed_fee: str | None
    max_qty: int | None
    max_value: Money | None
    blocked: bool


class AccountsQuery(Query, tag="accounts"):
    """Returns the cash of every account that the sender may see."""


class PostNotice(Command, tag="notice"):
    """Posts a notice to every member (CSX art. 18)."""

    text: str
    reason: str = ""


class NoticePosted(Event, tag="notice"):
    """Market operations posted a notice to every member."""

    text: str


class AnnounceAllOrNone(Command, tag="aon_notice"):
    """Gives the notice that lets a firm start one all-or-none auction (MSE art. 37.1).

    It replaces any earlier notice for the security. With no quantity, it only withdraws that.
    """

    symbol: str
    firm: str = ""
    side: Side = Side.SELL
    qty: int | None = None
    reason: str = ""


class AonNoticeSet(Event, tag="aon_notice"):
    """The notice of an all-or-none auction was given or, with no quantity, ended."""

    symbol: str
    firm: str
    side: Side
    qty: int | None


class Note(Command, tag="note"):
    """Records in the journal something done outside the venue, such as adding a user."""

    text: str
    reason: str = ""


class Noted(Event, tag="noted"):
    """Something done outside the venue was recorded for the audit trail."""

    text: str
