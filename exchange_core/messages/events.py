"""The `Event` base, and the events of orders, trades, the trading day and set-up.

Other events are in `alerts`, `classroom`, `corrections`, `oversight` and `upkeep`. Events are the
record: they carry enough to restore orders, holdings and prices without deciding anything again.
The journal stores them, so their tags and field names never change.
"""

from datetime import date
from enum import StrEnum
from typing import Annotated

from msgspec import Struct, field

from exchange_core.messages.listing import CorporateAction, Listing
from exchange_core.messages.parties import Owner, SelfTrade
from exchange_core.messages.refusals import Reason
from exchange_core.messages.states import CallKind, SecurityStatus, Session
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import INLINE, Moment, Money


class Message(Struct, omit_defaults=True, tag_field="event", gc=False):
    """The base of all that a venue sends out: events and views."""


class Event(Message):
    """Something that happened at the venue, with its time."""

    at: Moment


class Accepted(Event, tag="accepted"):
    """An order passed its checks and was given its `order_id`."""

    order_id: int
    terms: Annotated[Terms, INLINE]
    owner: Annotated[Owner, INLINE]
    user: str


class Amended(Event, tag="amended"):
    """An order was amended. The message holds all of its new terms."""

    order_id: int
    terms: Annotated[Terms, INLINE]
    keeps_priority: bool
    user: str
    note: str = ""


class Triggered(Event, tag="triggered"):
    """A trade reached a stop order's stop price, and it became an ordinary order."""

    order_id: int
    id: str | None
    symbol: str
    price: Money  # of the trade that set it off


class CancelReason(StrEnum):
    """Why an order was cancelled."""

    USER = "user"
    OPERATOR = "operator"
    UNFILLED = "unfilled"
    UNCOVERED = "uncovered"
    DYNAMIC_LIMIT = "dynamic_limit"
    DISCONNECT = "disconnect"
    OUTBID = "outbid"
    SELF_TRADE = "self_trade"
    CORPORATE_ACTION = "corporate_action"


class Cancelled(Event, tag="cancelled"):
    """What was left of an order was cancelled."""

    order_id: int
    id: str | None
    symbol: str
    qty: int  # what was still open
    reason: CancelReason
    user: str = ""
    note: str = ""


class Expired(Event, tag="expired"):
    """What was left of an order expired: its validity ended, or the limits moved past it."""

    order_id: int
    id: str | None
    symbol: str
    qty: int
    note: str = ""


class Reserved(Event, tag="reserved"):
    """The cash reserved for a buy order was recalculated, because a limit or a fee changed."""

    order_id: int


class Rejected(Event, tag="rejected"):
    """A command was refused and changed nothing. `reason` is for programs, `text` for people."""

    reason: Reason
    rule: str | None
    text: str
    sentence: str  # the `RejectTemplate`, so that `facts` can fill a translation
    facts: Annotated[dict[str, int | str], INLINE]
    firm: str
    user: str
    id: str | None = None
    order_id: int | None = None


class Trade(Event, tag="trade"):
    """Two orders traded. Readers get a `print` and their own `execution` in its place."""

    number: int
    symbol: str
    book: BookName
    qty: int
    price: Money
    buy: str | None  # client ids
    sell: str | None
    buy_order_id: int
    sell_order_id: int
    buy_fee: Money
    sell_fee: Money
    settles: date
    aggressor: Side | None = None  # None in an auction


class Auction(Event, tag="auction"):
    """A call auction uncrossed at this price and quantity. Its trades follow."""

    symbol: str
    price: Money
    qty: int
    kind: CallKind


class Breach(Event, tag="breach"):
    """A trade was prevented because its price breached a circuit breaker. A call follows."""

    symbol: str
    price: Money
    breaker: str  # "static" or "dynamic"


class ClosingPrice(Event, tag="closing_price"):
    """A security's closing price was set or revised. `basis` says how it was found."""

    symbol: str
    price: Money
    basis: str


class IndexClosed(Event, tag="index_close"):
    """The index's closing value was set or revised."""

    value: Money


class ActionApplied(Event, tag="ex_date"):
    """A corporate action took effect on its ex-date. `base` is the new reference price."""

    symbol: str
    action: Annotated[CorporateAction, INLINE]
    base: Money
    last: Money | None = None  # the new last price; absent in release 0.1.0, see `post_actions`


class SharesScaled(Event, tag="shares_scaled"):
    """A split or a stock dividend scaled a security's holdings, and its correctable trades.

    Each is rounded down, except the trades in `adjusted`, which gives their new quantities, and
    the settled shares of the accounts in `rounded_up`.
    """

    symbol: str
    before: int
    after: int
    adjusted: dict[int, int]  # by trade number
    rounded_up: list[str] = field(default_factory=list)  # so that they can deliver what they sold

    def scale(self, qty: int) -> int:
        return qty * self.after // self.before

    def trade_qty(self, number: int, qty: int) -> int:
        """The new quantity of a trade that was for `qty` shares."""
        return self.adjusted.get(number, self.scale(qty))


class DayStarted(Event, tag="day"):
    """A trading day began: trades that were due settled, and the day's figures were reset."""

    day: date


class FeesPaid(Event, tag="fees_paid"):
    """A firm paid the fees on its settled trades."""

    firm: str
    amount: Money


class SessionChanged(Event, tag="session"):
    """The market's phase, its end time or the market-wide halt changed."""

    session: Annotated[Session, INLINE]


class StandingChanged(Event, tag="state"):
    """A security's status changed: its state, limits, call, halt or announced actions."""

    symbol: str
    standing: Annotated[SecurityStatus, INLINE]


class Listed(Event, tag="listed"):
    """A security was listed. A snapshot has one for each security."""

    listing: Annotated[Listing, INLINE]


class AccountOpened(Event, tag="account"):
    """An account was opened. With no `cash`, its buy orders are not checked for cash."""

    account: str
    owner: Annotated[Owner, INLINE]
    cash: Money | None


class Deposited(Event, tag="deposit"):
    """Shares were deposited into an account, or withdrawn if `qty` is negative."""

    account: str
    symbol: str
    qty: int  # below zero for a withdrawal


class SelfTradeSet(Event, tag="self_trade"):
    """An account's self-trade prevention was set."""

    account: str
    choice: SelfTrade


class FeeAgreed(Event, tag="fee_agreed"):
    """A firm's own fee rate was set, or with no `rate` ended."""

    firm: str
    rate: str | None


class HolidaysAdded(Event, tag="holidays"):
    """Holidays were added to the calendar."""

    days: dict[date, str]
    years: list[int]


OrderEvent = Accepted | Amended | Triggered | Trade | Cancelled | Expired
