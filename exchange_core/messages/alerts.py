"""Surveillance alerts and thresholds (CSX art. 22 and 23, MSE art. 43), for market operations."""

from enum import StrEnum
from typing import Annotated, NamedTuple

from msgspec import Struct

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.requests import Query
from exchange_core.messages.terms import Side
from exchange_core.messages.units import INLINE, Moment, Money
from exchange_core.messages.views import View


class Thresholds(Struct, frozen=True):
    """The levels at which surveillance raises alerts.

    Sizes are multiples of the security's usual order, so that one setting suits every security.
    """

    wash_trades: int = 3
    wash_size: int = 5
    spoof_size: int = 15
    spoof_seconds: int = 120
    close_minutes: int = 5
    close_move: int = 150
    close_share: int = 30
    close_size: int = 10
    price_move: int = 400
    price_minutes: int = 5
    volume_multiple: int = 10
    order_ratio: int = 100
    ratio_changes: int = 50
    quiet_minutes: int = 30


class Setting(NamedTuple):
    """A threshold's caption and its largest value."""

    caption: str
    most: int  # the least is 1


SETTINGS = {
    "wash_trades": Setting("Wash trades: number in a day", 10**6),
    "wash_size": Setting("Wash trades: or size, in usual orders", 10**6),
    "spoof_size": Setting("Spoofing: size withdrawn, in usual orders", 10**6),
    "spoof_seconds": Setting("Spoofing: withdrawn within, in seconds", 3600),
    "close_minutes": Setting("Close: last minutes watched", 60),
    "close_move": Setting("Close: move, in basis points", 10**6),
    "close_share": Setting("Close: share of the volume, in percent", 100),
    "close_size": Setting("Close: net size, in usual orders", 10**6),
    "price_move": Setting("Price: move, in basis points", 10**6),
    "price_minutes": Setting("Price: within, in minutes", 60),
    "volume_multiple": Setting("Volume: times the usual", 10**6),
    "order_ratio": Setting("Order-to-trade: messages for each trade", 10**6),
    "ratio_changes": Setting("Order-to-trade: least cancels and amendments", 10**6),
    "quiet_minutes": Setting("Quiet minutes that end an episode", 1440),
}


class Pattern(StrEnum):
    """The kinds of suspicious activity that surveillance detects."""

    WASH = "wash_trades"
    SPOOFING = "spoofing"
    CLOSE = "marking_the_close"
    PRICE = "abnormal_price"
    VOLUME = "abnormal_volume"
    RATIO = "order_to_trade"


class ActivityKind(StrEnum):
    """Whether an item of evidence is an order, a cancel or a trade."""

    ORDER = "order"  # entered or amended
    CANCEL = "cancel"
    TRADE = "trade"


class EvidenceItem(Struct, frozen=True, gc=False):
    """One order, cancel or trade of the suspected account."""

    at: Moment
    deed: ActivityKind
    side: Side
    price: Money | None  # None for a market order
    qty: int
    order_id: int


class PricePoint(Struct, frozen=True, gc=False):
    """A traded price and its time."""

    at: Moment
    price: Money


class Evidence(Struct, frozen=True):
    """What supports an alert: the account's activity, and the prices around it."""

    marks: list[EvidenceItem]
    prices: list[PricePoint]


class Finding(Struct, frozen=True):
    """What an alert is about: the pattern, the security and the account, with a description."""

    pattern: Pattern
    symbol: str
    firm: str
    account: str  # for an abnormal price or volume, the one that traded most
    started: Moment
    text: str


class RaiseAlert(Command, tag="raise_alert"):
    """Records an alert that surveillance has detected. Sent by the service."""

    finding: Annotated[Finding, INLINE]
    evidence: Annotated[Evidence, INLINE]


class AlertRaised(Event, tag="alert_raised"):
    """Surveillance raised an alert. The message holds its evidence."""

    number: int
    finding: Annotated[Finding, INLINE]
    evidence: Annotated[Evidence, INLINE]


class AlertStatus(StrEnum):
    """How far an alert's review has got."""

    OPEN = "open"
    ESCALATED = "escalated"
    CLOSED = "closed"


class ReviewAlert(Command, tag="review_alert"):
    """Closes an alert, or escalates it. The reason is the note, and must be given."""

    number: int
    escalate: bool = False
    reason: str = ""


class AlertReviewed(Event, tag="alert_reviewed"):
    """An alert was closed or escalated, with the reviewer's note."""

    number: int
    status: AlertStatus
    user: str
    note: str


class SetThresholds(Command, tag="set_thresholds"):
    """Replaces all surveillance thresholds. One that is left out goes back to its default."""

    thresholds: Annotated[Thresholds, INLINE]
    reason: str = ""


class ThresholdsSet(Event, tag="thresholds"):
    """The surveillance thresholds in force from now on."""

    thresholds: Annotated[Thresholds, INLINE]


class AlertsQuery(Query, tag="alerts"):
    """Returns the thresholds and every alert, or one alert and its evidence."""

    number: int | None = None


class AlertView(View, tag="alert"):
    """An alert with its status and reviews, but without its evidence."""

    number: int
    at: Moment
    finding: Annotated[Finding, INLINE]
    status: AlertStatus
    reviews: list[AlertReviewed]


# Named so in release 0.1.0.
Deed = ActivityKind
Mark = EvidenceItem
