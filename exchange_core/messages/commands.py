"""The `Command` base, `VenueConfig`, and the commands for orders, halts, price limits and set-up.

Other commands are in `alerts`, `classroom`, `corrections`, `oversight` and `upkeep`. The journal
stores commands, so their tags and field names never change.
"""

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
    """What a new venue is made from: its rulebook, first day, overrides and seed."""

    rulebook: str  # the file's whole text
    day: date  # the clock starts at 00:00
    overrides: dict[str, str] = field(default_factory=dict)
    seed: int | None = None  # of its simulated traders; None if it has none
    lesson: str | None = None  # the lesson file's whole text, which only the service sees


class Command(Struct, kw_only=True, omit_defaults=True, tag_field="command"):
    """An instruction to `Exchange.apply`, stamped with its time and its sender."""

    at: Moment = 0  # an earlier moment than the venue's own means "now"
    by: Sender = NOBODY


class Advance(Command, tag="advance"):
    """Moves the clock to `at`, so that whatever falls due by then happens."""


class EnterOrder(Command, tag="enter"):
    """Enters a new order."""

    terms: Annotated[Terms, INLINE]


class AmendOrder(Command, tag="amend"):
    """Changes an open order, named by the exchange's `order_id` or by the firm's own `id`.

    Fields that are left out stay as they are. A new price or a larger quantity loses time priority.
    """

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
    """Cancels an open order, named by the exchange's `order_id` or by the firm's own `id`."""

    order_id: int | None = None
    id: str | None = None
    reason: str = ""


class CancelOrders(Command, tag="cancel_many"):
    """Cancels several orders. Each is cancelled or refused by itself."""

    order_ids: list[int]
    reason: str = ""


class CancelOnDisconnect(Command, tag="disconnect"):
    """Cancels a disconnected user's open orders, except GTC and GTD. Sent by the service."""

    user: str


class Halt(Command, tag="halt"):
    """Halts trading in one security, or in the whole market if no symbol is given."""

    symbol: str | None = None  # None for the whole market
    reason: str = ""
    announcement: str = ""  # what the market is told; otherwise the reason
    until: Moment | None = None  # when it lifts by itself


class Resume(Command, tag="resume"):
    """Lifts a security's halt or suspension, or the market's halt if no symbol is given."""

    symbol: str | None = None
    reason: str = ""


class HaltAndClose(Command, tag="halt_and_close"):
    """Closes the market for the rest of the day, with no closing auction (MSE art. 51.4.2)."""

    reason: str = ""


class Suspend(Command, tag="suspend"):
    """Suspends a security until it is resumed. Its orders stay in the book."""

    symbol: str
    reason: str = ""


class SetLimits(Command, tag="limits"):
    """Replaces a security's lower and upper price limits for the day."""

    symbol: str
    lower: Money
    upper: Money
    reason: str = ""


class SetDynamicLimits(Command, tag="dynamic_limits"):
    """Changes or lifts a security's dynamic limits for the day (Bursa rule 8.13A(4))."""

    symbol: str
    width: str | None  # like "12%" or "0.15"; "none" lifts them; None restores the rulebook's
    reason: str = ""


class FreezeLimit(Command, tag="freeze"):
    """Freezes a price limit that trades have reached on consecutive days (Bursa rule 8.13(5))."""

    symbol: str
    limit: Limit
    days: int = 1
    reason: str = ""


class AnnounceAction(Command, tag="action"):
    """Announces a split, stock dividend or rights issue, to take effect on its ex-date."""

    symbol: str
    action: Annotated[CorporateAction, INLINE]
    reason: str = ""


class SetSelfTrade(Command, tag="self_trade"):
    """Sets an account's self-trade prevention."""

    account: str
    choice: SelfTrade


class ListSecurity(Command, tag="list"):
    """Lists a new security, or relists a delisted one."""

    listing: Annotated[Listing, INLINE]
    reason: str = ""


class OpenAccount(Command, tag="account"):
    """Opens an account. A firm comes into being with its first account."""

    account: str
    owner: Annotated[Owner, INLINE]
    cash: Money | None = None  # None for no cash check
    reason: str = ""


class Deposit(Command, tag="deposit"):
    """Adds settled shares to an account."""

    account: str
    symbol: str
    qty: int
    reason: str = ""


class AgreeFee(Command, tag="fee"):
    """Sets a firm's own fee rate, in place of the rulebook's (MSE Appendix 1.6)."""

    firm: str
    rate: str | None  # like "0.1%"; None ends the agreement
    reason: str = ""


class AddHolidays(Command, tag="holidays"):
    """Adds holidays to the calendar, each with its name."""

    days: dict[date, str]
    years: list[int] = field(default_factory=list)  # years whose public holidays these are
    reason: str = ""


# Named so in release 0.1.0.
Charter = VenueConfig
