"""Everything that can be asked of a venue. The journal stores these, so tags and fields stay."""

from datetime import date, time
from typing import Annotated

from msgspec import Struct, field

from exchange_core.messages.listing import CorporateAction, Listing
from exchange_core.messages.parties import NOBODY, Owner, SelfTrade, Sender
from exchange_core.messages.states import Limit
from exchange_core.messages.terms import Terms
from exchange_core.messages.units import INLINE, Moment, Money

MAX_HALT_MINUTES = 7 * 24 * 60


class VenueConfig(Struct, frozen=True):
    """What a new venue is made from."""

    rulebook: str  # the file's whole text
    day: date  # the clock starts at 00:00
    overrides: dict[str, str] = field(default_factory=dict)
    seed: int | None = None  # of its simulated traders; None if it has none
    lesson: str | None = None  # the lesson file's whole text, which only the service sees


class Command(Struct, kw_only=True, omit_defaults=True, tag_field="command"):
    at: Moment = 0  # an earlier moment than the venue's own means "now"
    by: Sender = NOBODY


class Advance(Command, tag="advance"):
    """Only moves the clock."""


class EnterOrder(Command, tag="enter"):
    terms: Annotated[Terms, INLINE]


class AmendOrder(Command, tag="amend"):
    """Names its order by the exchange's id, or by the client id within the sender's firm."""

    order_id: int | None = None
    id: str | None = None
    qty: int | None = None  # the new total, fills included
    price: Money | None = None
    expire_date: date | None = None
    expire_time: time | None = None
    contra: str | None = None
    trade_id: str | None = None
    stop: Money | None = None
    reason: str = ""


class CancelOrder(Command, tag="cancel"):
    order_id: int | None = None
    id: str | None = None
    reason: str = ""


class CancelOrders(Command, tag="cancel_many"):
    """Each order is cancelled or refused by itself."""

    order_ids: list[int]
    reason: str = ""


class CancelOnDisconnect(Command, tag="disconnect"):
    """Cancels a user's open orders, sparing GTC and GTD."""

    user: str


class Halt(Command, tag="halt"):
    symbol: str | None = None  # None for the whole market
    reason: str = ""
    announcement: str = ""  # what the market is told; otherwise the reason
    until: Moment | None = None  # when it lifts by itself


class Resume(Command, tag="resume"):
    symbol: str | None = None
    reason: str = ""


class HaltAndClose(Command, tag="halt_and_close"):
    reason: str = ""


class Suspend(Command, tag="suspend"):
    symbol: str
    reason: str = ""


class SetLimits(Command, tag="limits"):
    symbol: str
    lower: Money
    upper: Money
    reason: str = ""


class SetDynamicLimits(Command, tag="dynamic_limits"):
    """For the rest of the day (Bursa rule 8.13A(4))."""

    symbol: str
    width: str | None  # like "12%" or "0.15"; "none" lifts them; None restores the rulebook's
    reason: str = ""


class FreezeLimit(Command, tag="freeze"):
    symbol: str
    limit: Limit
    days: int = 1
    reason: str = ""


class AnnounceAction(Command, tag="action"):
    symbol: str
    action: Annotated[CorporateAction, INLINE]
    reason: str = ""


class SetSelfTrade(Command, tag="self_trade"):
    account: str
    choice: SelfTrade


class ListSecurity(Command, tag="list"):
    listing: Annotated[Listing, INLINE]
    reason: str = ""


class OpenAccount(Command, tag="account"):
    account: str
    owner: Annotated[Owner, INLINE]
    cash: Money | None = None  # None for no cash check
    reason: str = ""


class Deposit(Command, tag="deposit"):
    account: str
    symbol: str
    qty: int
    reason: str = ""


class AgreeFee(Command, tag="fee"):
    """A firm's own rate, in place of the rulebook's (MSE Appendix 1.6)."""

    firm: str
    rate: str | None  # like "0.1%"; None ends the agreement
    reason: str = ""


class AddHolidays(Command, tag="holidays"):
    days: dict[date, str]
    years: list[int] = field(default_factory=list)  # years whose public holidays these are
    reason: str = ""


# Named so in release 0.1.0.
Charter = VenueConfig
