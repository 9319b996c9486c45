"""Messages for correcting trade errors (CSX art. 15). The original trade stays on record."""

from enum import StrEnum

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.requests import Query
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Moment, Money
from exchange_core.messages.views import Bar, View


class SideStatus(StrEnum):
    """Whether one side of a trade stands, or how far its correction has got."""

    STANDS = "stands"
    CLAIMED = "claimed"
    DECLINED = "declined"
    TAKEN_OVER = "taken_over"
    CANCELLED = "cancelled"


class ClaimError(Command, tag="claim_error"):
    """Applies to move the firm's side of an erroneous trade into the firm's own account."""

    trade: int
    side: Side
    account: str  # its own account
    reason: str = ""  # the statement of causes


class DecideClaim(Command, tag="decide_claim"):
    """Approves or declines a firm's application to take over one side of a trade."""

    trade: int
    side: Side
    approve: bool
    reason: str = ""


class CorrectExchangeError(Command, tag="exchange_error"):
    """Corrects the exchange's own error: the firm takes the side over, with compensation."""

    trade: int
    side: Side
    account: str
    compensation: Money = 0
    reason: str = ""


class CancelTrade(Command, tag="cancel_trade"):
    """Cancels a recent trade, and reverses its shares, cash and fees on both sides."""

    trade: int
    reason: str = ""


class ErrorClaimed(Event, tag="error_claimed"):
    """A firm applied to take its side of a trade into its own account."""

    number: int
    side: Side
    firm: str
    account: str
    note: str


class ClaimDeclined(Event, tag="claim_declined"):
    """An application to take over one side of a trade was declined."""

    number: int
    side: Side
    firm: str
    note: str


class TakenOver(Event, tag="taken_over"):
    """One side of a trade was moved into the firm's own account."""

    number: int
    side: Side
    firm: str
    former: str  # the account that had it
    account: str
    compensation: Money
    note: str


class TradeCancelled(Event, tag="trade_cancelled"):
    """A trade was cancelled. `traded` is when it had been made."""

    number: int
    traded: Moment
    symbol: str
    book: BookName
    qty: int
    price: Money
    bar: Bar | None  # that minute of the regular book without it


class LastPriceRevised(Event, tag="last_price_revised"):
    """The last price carried over from earlier days changed, since its trade was cancelled."""

    symbol: str
    price: Money | None
    is_base: bool = False  # it stands for a corporate action's base, and no trade's price


class TradesQuery(Query, tag="trades"):
    """Returns up to 1,000 sides of trades that can still be corrected, newest first.

    A trader gets only the firm's own.
    """

    symbol: str | None = None
    firm: str | None = None
    trade: int | None = None


class TradeSide(View, tag="trade_side"):
    """One side of a trade, with the status of its correction."""

    at: Moment
    number: int
    side: Side
    order_id: int
    firm: str
    account: str
    symbol: str
    book: BookName
    qty: int
    price: Money
    fee: Money
    status: SideStatus
    claimed_for: str | None
    note: str
    scaled_qty: int | None = None  # its shares now, after a split or a stock dividend


Correction = ErrorClaimed | ClaimDeclined | TakenOver | TradeCancelled
