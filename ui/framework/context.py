"""What the panels of one workspace share: a connection, a selected security and the settings."""

from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from zlib import crc32

from PySide6.QtCore import QObject, QSettings, Signal

from exchange_core.messages.events import Message
from exchange_core.messages.requests import Request
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from exchange_core.messages.views import Alarm
from terminal.connection.base import Connection
from terminal.presentation import figures
from terminal.state.security import SecurityState

OnReply = Callable[[list[Message]], None]

# A market's settings are stored under its rulebook's checksum. The shipped rulebooks keep those of
# release 0.1.0, or a lesson would lose its watchlists and alerts whenever its rulebook was edited.
_RELEASED_CHECKSUMS = {
    "Mongolian Stock Exchange": "9b7297f6",
    "Cambodia Securities Exchange": "f5474ec0",
    "Yangon Stock Exchange": "2abe9054",
    "Bursa Malaysia": "20f26b54",
    "Bursa Malaysia (modern)": "ef4c7a52",
}


@dataclass(frozen=True)
class Prefill:
    """Values that a click elsewhere puts in the ticket. None leaves a field as it is."""

    side: Side | None = None
    price: Money | None = None
    qty: int | None = None
    account: str | None = None
    book: BookName | None = None
    contra: str | None = None
    trade_id: str | None = None


class WorkspaceContext(QObject):
    """The connection, state, settings and selected security that a workspace's panels share."""

    prefilled = Signal(Prefill)

    def __init__(self, connection: Connection, settings: QSettings, parent: QObject) -> None:
        super().__init__(parent)
        self.connection = connection
        self.state = connection.state
        self.settings = settings
        self._symbol = ""
        self._pending: list[tuple[Future[list[Message]], OnReply]] = []

    @property
    def security(self) -> SecurityState | None:
        """The selected security, which all panels follow.

        Until one is picked, it is the first listed.
        """
        securities = self.state.securities
        return securities.get(self._symbol) or next(iter(securities.values()), None)

    def select(self, symbol: str, prefill: Prefill | None = None) -> None:
        """Select a security. A `prefill` goes on to the ticket."""
        self._symbol = symbol
        if prefill is not None:
            self.prefilled.emit(prefill)

    def market_key(self, name: str) -> str:
        """The settings key for `name`, in a group that belongs to this one market."""
        config, released = self.state.config, _RELEASED_CHECKSUMS.get(self.state.rules.venue.name)
        group = f"market-{crc32(config.rulebook.encode()):08x}-{config.day}"
        if released and group not in self.settings.childGroups():
            group = f"market-{released}-{config.day}"
        return f"{group}/{name}"

    def price(self, symbol: str, value: Money | None) -> str:
        """A price as text, with as many decimals as the security's ticks have."""
        security = self.state.securities.get(symbol)
        return figures.price(value, security.rules.ticks.decimals if security else 0)

    def send(self, request: Request, on_reply: OnReply = lambda reply: None) -> None:
        """Send a request.

        `on_reply` runs in a later frame, and gets an `Alarm` if the venue could not answer.
        """
        self._pending.append((self.connection.send(request), on_reply))

    def pump(self) -> None:
        """Apply the updates that have arrived, then run the callbacks of answered requests."""
        # A reply follows its update, so what is done now is covered by the pump below.
        done = [request for request in self._pending if request[0].done()]
        self.connection.pump()
        for request in done:
            self._pending.remove(request)
            future, on_reply = request
            error = future.exception()
            on_reply([Alarm(str(error))] if error else future.result())
