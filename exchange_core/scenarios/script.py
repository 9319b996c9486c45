"""The parsed form of a scenario: scripts, their steps and their expectations."""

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
    """An action that sends these commands as they are."""

    commands: list[Command]


@dataclass(slots=True)
class SendAsOwner:
    """An amendment or a cancel whose order, and perhaps sender, is known only while playing."""

    command: AmendOrder | CancelOrder
    sender: Sender | None


@dataclass(slots=True)
class Show:
    """An action that asks for a view. `what` is one of `SHOWN`; the rest say of what."""

    what: str
    symbol: str = ""
    account: str = ""
    id: str | None = None
    order_id: int | None = None
    book: BookName = BookName.REGULAR


Action = Send | SendAsOwner | Show


@dataclass(slots=True)
class Expectation:
    """One `expect` line: an event, and the values that its fields must have."""

    line: int
    event: str
    fields: dict[str, str] | None  # None for `expect no`


@dataclass(slots=True)
class Step:
    """One line's action, with the `expect` lines that follow it."""

    line: int
    action: Action
    expectations: list[Expectation] = field(default_factory=list)


@dataclass(slots=True)
class Login:
    """A user that a `user` line declares, for a server that plays the scenario to create."""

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
        """The names of all the firms and accounts that the script opens, at any step."""
        return {
            name
            for step in self.steps
            if isinstance(step.action, Send)
            for command in step.action.commands
            if isinstance(command, OpenAccount)
            for name in (command.account, command.owner.firm)
        }
