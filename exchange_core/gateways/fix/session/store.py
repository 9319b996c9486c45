"""What the acceptor must remember across a restart, and what it asks of the place that keeps it."""

from typing import NamedTuple, Protocol

from msgspec import Struct, field

from exchange_core.inputs import InputError
from exchange_core.messages.commands import AmendOrder, CancelOrder, CancelOrders, EnterOrder
from exchange_core.messages.parties import Sender

OrderCommand = EnterOrder | AmendOrder | CancelOrder | CancelOrders


class StoreError(InputError):
    """The store cannot be opened, read or written. The message names it and the cause."""


class PendingRequest(Struct, omit_defaults=True):
    """An order message that has no answer yet.

    It is stored before its command is sent to the venue. So whenever the command turns up in the
    journal, before a crash or after, the acceptor knows whom to answer and under which ClOrdID.
    """

    id: str  # its ClOrdID
    number: int  # its MsgSeqNum
    kind: str
    command: OrderCommand
    echo: dict[int, str]  # the fields that an answer repeats


class SessionRecord(Struct, omit_defaults=True):
    sender: Sender
    next_in: int = 1
    next_out: int = 1
    requests: dict[str, PendingRequest] = field(default_factory=dict)  # by ClOrdID, oldest first
    answered: int = 0  # the latest request that has been answered
    waiting: int | None = None  # the first message that is counted and not yet acted on
    owed: tuple[int, int] | None = None  # the first and last numbers that no link has carried
    last_id: int = 0  # numbers the answers that belong to no order
    drop_copy: bool = False
    cancel_on_disconnect: bool = field(default=False, name="guarded")


class SentMessage(NamedTuple):
    number: int
    kind: str
    time: str
    body: bytes


class Alias(NamedTuple):
    """A user's session has touched an order, and perhaps given it a new ClOrdID."""

    order_id: int
    user: str
    id: str | None


class Store(Protocol):
    """For one thread. A change can be read back at once, and `commit` keeps all or none."""

    name: str
    cursor: int | None  # the last journal group that has been reported; None in a new store

    @property
    def has_changes(self) -> bool: ...

    def sessions(self) -> list[SessionRecord]: ...

    def save(self, record: SessionRecord) -> None:
        """It is kept as it stands at the next commit."""

    def keep(self, user: str, sent: SentMessage) -> None: ...

    def sent(self, user: str, first: int, last: int, limit: int) -> list[SentMessage]: ...

    def forget(self, user: str, before: int) -> None: ...

    def add_alias(self, alias: Alias) -> None: ...

    def aliases(self, order_id: int) -> list[Alias]:
        """Oldest first."""

    def commit(self, cursor: int) -> None:
        """Returns once the changes are durable."""

    def close(self) -> None:
        """Drops what was not committed."""
