"""What a terminal can ask of the service besides commands, and the updates that it gets back."""

from enum import StrEnum

from msgspec import Struct

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Role
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Moment

MAX_SPEED = 3600
PAGE = 500  # orders in one answer


class Failure(StrEnum):
    MALFORMED = "malformed"
    TOO_FAST = "too_fast"
    UNAVAILABLE = "unavailable"
    UNKNOWN = "unknown"  # the link was lost, and what became of the request cannot be told


class RequestError(Exception):
    """A request got no answer from the venue. A refusal is an answer, and is not this."""

    def __init__(self, text: str, failure: Failure = Failure.UNAVAILABLE) -> None:
        super().__init__(text)
        self.failure = failure


class ServiceRequest(Struct, omit_defaults=True, tag_field="query"):
    """A request that the service handles itself, where a command goes to `Exchange.apply`.

    It is not journalled, but the commands that it leads to are.
    """


class Query(ServiceRequest):
    """A request that only reads."""


class HoldingQuery(Query, tag="holding"):
    """MSE art. 54. Answers with the account's cash, then each holding asked for."""

    account: str
    symbol: str | None = None


class HistoryQuery(Query, tag="history"):
    """MSE art. 22.2. Answers with the order, then all that has happened to it."""

    order_id: int | None = None
    id: str | None = None  # the client id, within the sender's firm


class OrdersQuery(Query, tag="orders"):
    """The firm's orders, today's and carried, by id. Market operations get every firm's."""

    after: int = 0


class BookQuery(Query, tag="book"):
    symbol: str
    book: BookName = BookName.REGULAR


class MarketQuery(Query, tag="market"):
    symbol: str | None = None  # None for every security


class UsersQuery(Query, tag="users"):
    pass


class AddUser(ServiceRequest, tag="add_user"):
    user: str
    role: Role
    password: str
    firm: str = ""
    reason: str = ""

    def __repr__(self) -> str:
        return f"AddUser({self.user!r})"


class ChangeUser(ServiceRequest, tag="change_user"):
    """Either change ends the user's sessions at once."""

    user: str
    disabled: bool | None = None
    password: str | None = None
    reason: str = ""

    def __repr__(self) -> str:
        return f"ChangeUser({self.user!r})"


class SkipTo(StrEnum):
    PHASE = "phase"
    DAY = "day"


class SteerClock(ServiceRequest, tag="clock"):
    speed: float | None = None
    paused: bool | None = None
    skip_to: SkipTo | None = None
    reason: str = ""


Request = Command | ServiceRequest
Reply = list[Message]


class Update(Struct):
    """One step of a feed. Numbers rise by one, so a reader notices a gap."""

    number: int
    at: Moment
    messages: list[Message]
    snapshot: bool = False  # replaces all that the reader knew
