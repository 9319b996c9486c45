"""The FIX store's interface, and the records that it keeps across a restart."""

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
    """The durable state of one user's session."""

    sender: Sender
    next_in: int = 1
    next_out: int = 1
    requests: dict[str, PendingRequest] = field(default_factory=dict)  # by ClOrdID, oldest first
    answered: int = 0  # the MsgSeqNum of the latest answered request
    waiting: int | None = None  # the first MsgSeqNum that is counted and not yet acted on
    owed: tuple[int, int] | None = None  # the first and last undelivered MsgSeqNums
    last_id: int = 0  # numbers the answers that belong to no order
    drop_copy: bool = False
    cancel_on_disconnect: bool = field(default=False, name="guarded")


class SentMessage(NamedTuple):
    """An outbound message: its MsgSeqNum, MsgType, SendingTime and encoded body."""

    number: int
    kind: str
    time: str
    body: bytes


class Alias(NamedTuple):
    """A record that a user's session has acted on an order, and any new ClOrdID that it gave."""

    order_id: int
    user: str
    id: str | None


class Store(Protocol):
    """Durable storage for sessions, sent messages and aliases, used by one thread.

    A change can be read back at once, and `commit` keeps all changes or none.
    """

    name: str
    cursor: int | None  # the last journal group that has been reported; None in a new store

    @property
    def has_changes(self) -> bool: ...

    def sessions(self) -> list[SessionRecord]: ...

    def save(self, record: SessionRecord) -> None:
        """Mark a record to be written, as it then stands, at the next commit."""

    def keep(self, user: str, sent: SentMessage) -> None:
        """Store a message for resending."""

    def sent(self, user: str, first: int, last: int, limit: int) -> list[SentMessage]:
        """Up to `limit` of a user's stored messages, numbered from `first` to `last`."""

    def forget(self, user: str, before: int) -> None:
        """Delete a user's stored messages numbered below `before`."""

    def add_alias(self, alias: Alias) -> None: ...

    def aliases(self, order_id: int) -> list[Alias]:
        """An order's aliases, oldest first."""

    def commit(self, cursor: int) -> None:
        """Store the changes and the journal position together. Returns once they are durable."""

    def close(self) -> None:
        """Close the store, dropping what was not committed."""
