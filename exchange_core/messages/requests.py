"""The bases of service requests and queries, the common ones, and a feed's `Update`."""

from enum import StrEnum

from msgspec import Struct

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Role
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Moment

MAX_SPEED = 3600
PAGE = 500  # orders in one answer
PRINTS_PAGE = 1000


class Failure(StrEnum):
    """Why a request got no answer from the venue."""

    MALFORMED = "malformed"
    TOO_FAST = "too_fast"
    UNAVAILABLE = "unavailable"
    UNKNOWN = "unknown"  # the connection was lost, so the outcome is not known


class RequestError(Exception):
    """A request got no answer from the venue. A refusal is an answer, and is not this."""

    def __init__(self, text: str, failure: Failure = Failure.UNAVAILABLE) -> None:
        super().__init__(text)
        self.failure = failure


class ServiceRequest(Struct, omit_defaults=True, tag_field="query"):
    """A request that the service handles itself, whereas a command goes to `Exchange.apply`.

    It is not journalled, but the commands that it leads to are.
    """


class Query(ServiceRequest):
    """A request that only reads."""


class HoldingQuery(Query, tag="holding"):
    """Returns an account's cash, then its holding of one security or of all (MSE art. 54)."""

    account: str
    symbol: str | None = None


class HistoryQuery(Query, tag="history"):
    """Returns an order, then all that has happened to it (MSE art. 22.2)."""

    order_id: int | None = None
    id: str | None = None  # the client id, within the sender's firm


class OrdersQuery(Query, tag="orders"):
    """Returns up to 500 of the firm's orders, today's and carried, with ids above `after`.

    Market operations get every firm's.
    """

    after: int = 0


class BookQuery(Query, tag="book"):
    """Returns the public depth of one of a security's books, or its all-or-none auction."""

    symbol: str
    book: BookName = BookName.REGULAR


class MarketQuery(Query, tag="market"):
    """Returns the status, quote and day's figures of one security, or of all."""

    symbol: str | None = None  # None for every security


class PrintsQuery(Query, tag="prints"):
    """Returns up to 1,000 of a security's trades today, newest first (MSE art. 49.3).

    For the next page, give the number of the last one as `before`.
    """

    symbol: str
    before: int | None = None


class UsersQuery(Query, tag="users"):
    """Returns every user."""


class AddUser(ServiceRequest, tag="add_user"):
    """Adds a user who can log in."""

    user: str
    role: Role
    password: str
    firm: str = ""
    reason: str = ""

    def __repr__(self) -> str:
        return f"AddUser({self.user!r})"


class ChangeUser(ServiceRequest, tag="change_user"):
    """Disables or enables a user, or sets a new password. Any change ends the user's sessions."""

    user: str
    disabled: bool | None = None
    password: str | None = None
    reason: str = ""

    def __repr__(self) -> str:
        return f"ChangeUser({self.user!r})"


class SkipTo(StrEnum):
    """Where a practice clock can skip to: the next phase or the next trading day."""

    PHASE = "phase"
    DAY = "day"


class SteerClock(ServiceRequest, tag="clock"):
    """Changes a practice clock's speed, pauses or resumes it, or skips ahead."""

    speed: float | None = None
    paused: bool | None = None
    skip_to: SkipTo | None = None
    reason: str = ""


Request = Command | ServiceRequest
Reply = list[Message]


class Update(Struct):
    """One numbered batch of a feed's messages. Numbers rise by one, so a reader notices a gap."""

    number: int
    at: Moment
    messages: list[Message]
    snapshot: bool = False  # replaces all that the reader knew
