"""Pictures of a venue's present state, for queries and feeds. They are never journalled."""

from datetime import date
from typing import Annotated

from msgspec import Struct, field

from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Owner, Role, SelfTrade, Sender
from exchange_core.messages.states import SecurityStatus, State
from exchange_core.messages.terms import BookName, OrderStatus, Side, Terms
from exchange_core.messages.units import INLINE, Moment, Money


class View(Message):
    pass


class DepthLevel(Struct, frozen=True, gc=False):
    price: Money
    qty: int
    orders: int


class BookView(View, tag="book"):
    """What the market sees of a book: no owners and no iceberg reserves. Best first."""

    symbol: str
    book: BookName
    bids: list[DepthLevel]
    asks: list[DepthLevel]
    market_buy: int = 0  # market orders waiting in a call
    market_sell: int = 0


class MarketView(View, tag="market"):
    symbol: str
    standing: Annotated[SecurityStatus, INLINE]
    last: Money | None = None
    open: Money | None = None
    high: Money | None = None
    low: Money | None = None
    close: Money | None = None
    volume: int = 0
    turnover: Money = 0
    bid: Money | None = None
    ask: Money | None = None
    indicative_price: Money | None = None
    indicative_qty: int | None = None
    dynamic_lower: Money | None = None
    dynamic_upper: Money | None = None


class AonView(View, tag="aon"):
    """The notice of an all-or-none auction (MSE art. 37.1 and 41.1). With none, all is None."""

    symbol: str
    side: Side | None = None  # of the order that started it
    qty: int | None = None
    bid: Money | None = None
    ask: Money | None = None
    ends: date | None = None  # at the close
    days_left: int | None = None  # trading days, today's included until the close


class BlockOffer(View, tag="block_offer"):
    """A block order as its contra firm sees it: enough to enter the other side."""

    order_id: int
    firm: str
    side: Side
    symbol: str
    qty: int
    price: Money
    trade_id: str
    pending: bool


class IndexView(View, tag="index"):
    name: str
    value: Money
    previous: Money


class OrderView(View, tag="order"):
    order_id: int
    terms: Annotated[Terms, INLINE]
    owner: Annotated[Owner, INLINE]
    entered: Moment
    status: OrderStatus
    filled: int
    open: int
    average_price: Money | None


class HoldingView(View, tag="holding"):
    account: str
    symbol: str
    settled: int
    pending_buy: int
    pending_sell: int
    shadow: int
    available: int
    cost: Money = 0  # of what is held, fees included
    realised: Money = 0
    fees: Money = 0
    due: dict[int, int] = field(default_factory=dict)  # by the trading days until it settles


class CashView(View, tag="cash"):
    account: str
    owner: Annotated[Owner, INLINE]
    checked: bool  # whether buy orders must be covered
    settled: Money
    receivable: Money
    payable: Money
    fees_owed: Money
    reserved: Money
    available: Money
    agreed_fee: str | None
    self_trade: SelfTrade
    due: dict[int, Money] = field(default_factory=dict)  # the same, after fees


class Print(View, tag="print"):
    """A trade as the market sees it."""

    at: Moment
    number: int
    symbol: str
    book: BookName
    qty: int
    price: Money
    aggressor: Side | None


class Execution(View, tag="execution"):
    """One side of a trade, as its owner sees it."""

    at: Moment
    number: int
    order_id: int
    account: str
    side: Side
    symbol: str
    book: BookName
    qty: int
    price: Money
    fee: Money
    settles: date


class DepthChange(View, tag="depth"):
    """The levels of a book that have changed. A quantity of 0 removes a level."""

    symbol: str
    book: BookName
    bids: list[DepthLevel]
    asks: list[DepthLevel]
    market_buy: int = 0
    market_sell: int = 0


class Bar(Struct, frozen=True, array_like=True, gc=False):
    start: Moment
    open: Money
    high: Money
    low: Money
    close: Money
    volume: int
    value: Money = 0


class Traded(Struct, frozen=True, gc=False):
    price: Money
    qty: int


class StatePeriod(Struct, frozen=True, gc=False):
    """A security was in this state from this moment until the next spell."""

    start: Moment
    state: State


class TapeView(View, tag="tape"):
    symbol: str
    bars: list[Bar]
    prints: list[Print]
    traded: list[Traded] = field(default_factory=list)  # today, at each price
    spells: list[StatePeriod] = field(default_factory=list)


class Welcome(View, tag="welcome"):
    """Opens every snapshot: the venue's rules, and who the reader is."""

    charter: VenueConfig
    sender: Sender
    round: str | None = None  # in a lesson; it differs from each round to the next


class ClockView(View, tag="clock"):
    speed: float
    paused: bool
    skipping: bool = False
    practice: bool = True  # the real clock cannot be steered


class Alarm(View, tag="alarm"):
    """Something outside the rules went wrong."""

    text: str
    stopped: bool = False  # the venue takes no more commands


class MembersView(View, tag="members"):
    """The firms, any of which can be a block's contra."""

    firms: list[str]


class AccountView(View, tag="account_holder"):
    """Market operations know every account."""

    account: str
    owner: Annotated[Owner, INLINE]


class Repeated(View, tag="repeated"):
    """Ends the reply to an order that had been accepted before: there is no second order."""

    order_id: int


class UserView(View, tag="user"):
    user: str
    role: Role
    firm: str
    disabled: bool
    connections: int = 0


# Named so in release 0.1.0.
Spell = StatePeriod
