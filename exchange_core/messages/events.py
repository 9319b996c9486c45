"""Everything that can happen at a venue. The journal stores these, so tags and fields stay.

Events are the record: they carry enough to restore orders, holdings and prices without deciding
anything again.
"""

from datetime import date
from enum import StrEnum
from typing import Annotated

from msgspec import Struct

from exchange_core.messages.listing import CorporateAction, Listing
from exchange_core.messages.parties import Owner, SelfTrade
from exchange_core.messages.refusals import Reason
from exchange_core.messages.states import CallKind, SecurityStatus, Session
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import INLINE, Moment, Money


class Message(Struct, omit_defaults=True, tag_field="event", gc=False):
    """An event or a view."""


class Event(Message):
    at: Moment


class Accepted(Event, tag="accepted"):
    order_id: int
    terms: Annotated[Terms, INLINE]
    owner: Annotated[Owner, INLINE]
    user: str


class Amended(Event, tag="amended"):
    order_id: int
    terms: Annotated[Terms, INLINE]
    keeps_priority: bool
    user: str
    note: str = ""


class Triggered(Event, tag="triggered"):
    """A stop order has become an ordinary one."""

    order_id: int
    id: str | None
    symbol: str
    price: Money  # of the trade that set it off


class CancelReason(StrEnum):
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
    order_id: int
    id: str | None
    symbol: str
    qty: int  # what was still open
    reason: CancelReason
    user: str = ""
    note: str = ""


class Expired(Event, tag="expired"):
    order_id: int
    id: str | None
    symbol: str
    qty: int
    note: str = ""


class Reserved(Event, tag="reserved"):
    """The cash set aside for a buy was worked out again, because a limit or a fee changed."""

    order_id: int


class Rejected(Event, tag="rejected"):
    reason: Reason
    rule: str | None
    text: str
    sentence: str  # names the wording, so that `facts` can fill a translation
    facts: Annotated[dict[str, int | str], INLINE]
    firm: str
    user: str
    id: str | None = None
    order_id: int | None = None


class Trade(Event, tag="trade"):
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
    symbol: str
    price: Money
    qty: int
    kind: CallKind


class Breach(Event, tag="breach"):
    """A trade that did not print, because it would have tripped a circuit breaker."""

    symbol: str
    price: Money
    breaker: str  # "static" or "dynamic"


class ClosingPrice(Event, tag="closing_price"):
    symbol: str
    price: Money
    basis: str


class IndexClosed(Event, tag="index_close"):
    value: Money


class ActionApplied(Event, tag="ex_date"):
    symbol: str
    action: Annotated[CorporateAction, INLINE]
    base: Money


class DayStarted(Event, tag="day"):
    """Trades settle and the day's figures are cleared."""

    day: date


class FeesPaid(Event, tag="fees_paid"):
    firm: str
    amount: Money


class SessionChanged(Event, tag="session"):
    session: Annotated[Session, INLINE]


class StandingChanged(Event, tag="state"):
    symbol: str
    standing: Annotated[SecurityStatus, INLINE]


class Listed(Event, tag="listed"):
    listing: Annotated[Listing, INLINE]


class AccountOpened(Event, tag="account"):
    account: str
    owner: Annotated[Owner, INLINE]
    cash: Money | None


class Deposited(Event, tag="deposit"):
    account: str
    symbol: str
    qty: int  # below zero for a withdrawal


class SelfTradeSet(Event, tag="self_trade"):
    account: str
    choice: SelfTrade


class FeeAgreed(Event, tag="fee_agreed"):
    firm: str
    rate: str | None


class HolidaysAdded(Event, tag="holidays"):
    days: dict[date, str]
    years: list[int]


OrderEvent = Accepted | Amended | Triggered | Trade | Cancelled | Expired
