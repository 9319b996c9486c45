"""Trading states, and the status of the market (`Session`) and of each security."""

from datetime import date
from enum import StrEnum

from msgspec import Struct, field

from exchange_core.messages.listing import CorporateAction
from exchange_core.messages.units import Moment, Money


class State(StrEnum):
    """The trading state of the market or of one security."""

    PRE_TRADING = "PRE_TRADING"
    AUCTION = "AUCTION"
    CONTINUOUS = "CONTINUOUS"
    BREAK = "BREAK"
    TRADING_AT_LAST = "TRADING_AT_LAST"
    HALT = "HALT"
    CLOSE = "CLOSE"
    POST_CLOSE = "POST_CLOSE"

    @property
    def label(self) -> str:
        """The state as screens show it (MSE art. 24.3, 25.9, 47.1 and 51.3)."""
        return _LABELS.get(self, self.value)


_LABELS = {
    State.PRE_TRADING: "Pre-Trading",
    State.CONTINUOUS: "Regular Trading",
    State.BREAK: "Break",
    State.TRADING_AT_LAST: "Trading at Last",
    State.POST_CLOSE: "Post Close",
}


class CallKind(StrEnum):
    """Why a call auction is held."""

    OPENING = "opening"
    SCHEDULED = "scheduled"
    CLOSING = "closing"
    REOPENING = "re-opening"


class Call(Struct, frozen=True, omit_defaults=True):
    """A period in which orders gather for an auction."""

    kind: CallKind
    ends: Moment
    extensions: int = 0
    cause: str = ""
    full_end: Moment | None = None  # when it would end, if continuous trading did not stop first


class Session(Struct, frozen=True, omit_defaults=True):
    """The market's present phase in its schedule, and any market-wide halt."""

    day: date  # the trading day in force, which lasts until the next one starts
    phase: int  # an index into the schedule
    scheduled: State
    ends: Moment
    closed: bool = False  # the day's close has happened
    halted: bool = False  # with `closed`, this is HALT AND CLOSE
    cause: str = ""
    halt_ends: Moment | None = None
    reopens: Moment | None = None  # when the call that follows a lifted market halt ends

    @property
    def state(self) -> State:
        """The venue's state (MSE art. 25.9, 51.3 and 51.4.1)."""
        if self.halted and not self.closed:
            return State.HALT
        return self.scheduled if self.reopens is None else State.AUCTION

    @property
    def label(self) -> str:
        return "HALT AND CLOSE" if self.halted and self.closed else self.state.label


class Limit(StrEnum):
    """One of a security's two daily price limits."""

    LOWER = "lower"
    UPPER = "upper"


class LimitRun(Struct, frozen=True, omit_defaults=True):
    """A run of consecutive trading days on which trades reached a limit (Bursa rule 8.13(5))."""

    days: int
    last_day: date
    price: Money
    frozen_until: date | None = None
    frozen_after: date | None = None  # the run's last day when the freeze was granted
    frozen_price: Money | None = None  # and its price then; absent in release 0.1.0


class FirstPrice(Struct, frozen=True):
    """When a new issue first traded, and its base until then. Kept while that can be undone."""

    day: date
    offer: Money
    hand_set_limits: tuple[Money, ...] = ()  # the lower and upper that it replaced, if any
    after_action: bool = False  # a corporate action has since adjusted `offer` and the last price


class SecurityStatus(Struct, frozen=True, omit_defaults=True):
    """A security's trading state, reference price and limits, with any call or halt."""

    state: State
    scheduled: State  # the market's phase, which a halt or a call may override
    ref: Money
    lower: Money | None = None
    upper: Money | None = None
    limits_set_on: date | None = None  # the day on which market operations set them by hand
    call: Call | None = None
    halted: bool = False
    halt_ends: Moment | None = None
    suspended: bool = False
    delisted: bool = False  # and suspended, until it is listed again
    cause: str = ""
    lower_breaker_spent: bool = False
    upper_breaker_spent: bool = False
    dynamic_width: str | None = None  # set by hand: like "12%" or "0.15", or "none" when lifted
    dynamic_set_on: date | None = None
    runs: dict[Limit, LimitRun] = field(default_factory=dict)
    new_issue: bool = False  # until its first trade
    actions: tuple[CorporateAction, ...] = ()  # announced, and not yet in effect
    first_price: FirstPrice | None = None

    def within_limits(self, price: Money) -> bool:
        return (self.lower is None or price >= self.lower) and (
            self.upper is None or price <= self.upper
        )


# Named so in release 0.1.0.
Standing = SecurityStatus
