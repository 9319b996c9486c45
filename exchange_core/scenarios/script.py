"""A scenario once it has been read."""

from dataclasses import dataclass, field

from exchange_core.messages.commands import (
    AmendOrder,
    CancelOrder,
    Command,
    OpenAccount,
    VenueConfig,
)
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.terms import BookName

SHOWN = ("book", "market", "order", "holding", "cash", "aon", "index")  # what `show` can emit


@dataclass(slots=True)
class Send:
    commands: list[Command]


@dataclass(slots=True)
class SendAsOwner:
    """An amendment or a cancel whose order, and perhaps sender, is known only while playing."""

    command: AmendOrder | CancelOrder
    sender: Sender | None


@dataclass(slots=True)
class Show:
    what: str
    symbol: str = ""
    account: str = ""
    id: str | None = None
    order_id: int | None = None
    book: BookName = BookName.REGULAR


Action = Send | SendAsOwner | Show


@dataclass(slots=True)
class Expectation:
    line: int
    event: str
    fields: dict[str, str] | None  # None for `expect no`


@dataclass(slots=True)
class Step:
    line: int
    action: Action
    expectations: list[Expectation] = field(default_factory=list)


@dataclass(slots=True)
class Login:
    name: str
    role: Role
    firm: str
    password: str = field(repr=False)


@dataclass
class Script:
    """One `venue` line and all that follows it."""

    source: str  # the file's name, for messages
    config: VenueConfig
    steps: list[Step] = field(default_factory=list)
    logins: list[Login] = field(default_factory=list)

    @property
    def names(self) -> set[str]:
        """Of its firms and accounts, however late it opens them."""
        return {
            name
            for step in self.steps
            if isinstance(step.action, Send)
            for command in step.action.commands
            if isinstance(command, OpenAccount)
            for name in (command.account, command.owner.firm)
        }
