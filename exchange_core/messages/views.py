"""Views: messages that describe a venue's present state, for feeds and answers to queries.

Views are never journalled. Those of one topic, such as alerts or reports, are in its module.
"""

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
    """A message that describes present state, whereas an event records a change."""


class DepthLevel(Struct, frozen=True, gc=False):
    """The displayed quantity and the number of orders at one price."""

    price: Money
    qty: int
    orders: int


class BookView(View, tag="book"):
    """A book's public depth, best price first, with no owners and no iceberg reserves."""

    symbol: str
    book: BookName
    bids: list[DepthLevel]
    asks: list[DepthLevel]
    market_buy: int = 0  # market orders waiting in a call
    market_sell: int = 0


class MarketView(View, tag="market"):
    """A security's status, best bid and ask, and figures for the day."""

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
    """A security's running all-or-none auction (MSE art. 37.1 and 41.1).

    If none is running, every field but `symbol` is null.
    """

    symbol: str
    side: Side | None = None  # of the order that started it
    qty: int | None = None
    bid: Money | None = None
    ask: Money | None = None
    ends: date | None = None  # at the close
    days_left: int | None = None  # trading days, today's included until the close
    announced_side: Side | None = None  # of an auction that has its notice and has not started
    announced_qty: int | None = None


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
    """The market index: its present value and its previous close."""

    name: str
    value: Money
    previous: Money


class OrderView(View, tag="order"):
    """An order's present terms and status, with its filled and open quantities."""

    order_id: int
    terms: Annotated[Terms, INLINE]
    owner: Annotated[Owner, INLINE]
    entered: Moment
    status: OrderStatus
    filled: int
    open: int
    average_price: Money | None


class HoldingView(View, tag="holding"):
    """An account's shares of one security, with their cost and realised profit.

    `shadow` is the quantity reserved for open sell orders.
    """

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
    """An account's cash: settled, awaiting settlement, reserved for orders and available."""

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
    due: dict[int, Money] = field(default_factory=dict)  # by days to settlement, after fees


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
    """One minute of a security's trades: open, high, low, close, volume and value."""

    start: Moment
    open: Money
    high: Money
    low: Money
    close: Money
    volume: int
    value: Money = 0


class Traded(Struct, frozen=True, gc=False):
    """The quantity traded today at one price."""

    price: Money
    qty: int


class StatePeriod(Struct, frozen=True, gc=False):
    """A security was in this state from `start` until the next period's start."""

    start: Moment
    state: State


class TapeView(View, tag="tape"):
    """A security's trading history: bars, recent prints, volume by price and past states."""

    symbol: str
    bars: list[Bar]
    prints: list[Print]
    traded: list[Traded] = field(default_factory=list)  # today, at each price
    spells: list[StatePeriod] = field(default_factory=list)


class Welcome(View, tag="welcome"):
    """The first message of every snapshot: the venue's rules, and who the reader is."""

    charter: VenueConfig
    sender: Sender
    round: str | None = None  # in a lesson; it differs from each round to the next


class ClockView(View, tag="clock"):
    """The venue clock's speed, and whether it is paused or skipping ahead."""

    speed: float
    paused: bool
    skipping: bool = False
    practice: bool = True  # the real clock cannot be steered


class Alarm(View, tag="alarm"):
    """A fault in the service itself, such as a journal that cannot be written."""

    text: str
    stopped: bool = False  # the venue takes no more commands


class MembersView(View, tag="members"):
    """The names of all member firms, any of which can be a block order's contra firm."""

    firms: list[str]


class AccountView(View, tag="account_holder"):
    """An account and its owner. Market operations get one for every account."""

    account: str
    owner: Annotated[Owner, INLINE]


class Repeated(View, tag="repeated"):
    """Ends the reply to a resent order that was already accepted. No second order was made."""

    order_id: int


class UserView(View, tag="user"):
    """A user's role and firm, whether the login is disabled, and its open connections."""

    user: str
    role: Role
    firm: str
    disabled: bool
    connections: int = 0


# Named so in release 0.1.0.
Spell = StatePeriod
