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


@dataclass(frozen=True)
class Prefill:
    """What a click elsewhere puts in the ticket. None leaves a field as it is."""

    side: Side | None = None
    price: Money | None = None
    qty: int | None = None
    account: str | None = None
    book: BookName | None = None
    contra: str | None = None
    trade_id: str | None = None


class WorkspaceContext(QObject):
    prefilled = Signal(Prefill)

    def __init__(self, connection: Connection, settings: QSettings, parent: QObject) -> None:
        super().__init__(parent)
        self.connection = connection
        self.state = connection.state
        self.settings = settings
        self._symbol = ""
        self._awaited: list[tuple[Future[list[Message]], OnReply]] = []

    @property
    def security(self) -> SecurityState | None:
        """The one that drives all panels; the first listed until another is picked."""
        securities = self.state.securities
        return securities.get(self._symbol) or next(iter(securities.values()), None)

    def select(self, symbol: str, prefill: Prefill | None = None) -> None:
        self._symbol = symbol
        if prefill is not None:
            self.prefilled.emit(prefill)

    def market_key(self, name: str) -> str:
        """For a setting that belongs to this one market."""
        config = self.state.config
        return f"market-{crc32(config.rulebook.encode()):08x}-{config.day}/{name}"

    def price(self, symbol: str, value: Money | None) -> str:
        security = self.state.securities.get(symbol)
        return figures.price(value, security.rules.ticks.decimals if security else 0)

    def send(self, request: Request, on_reply: OnReply = lambda reply: None) -> None:
        """`on_reply` runs in a later frame. If the venue could not answer, it gets an `Alarm`."""
        self._awaited.append((self.connection.send(request), on_reply))

    def pump(self) -> None:
        # A reply follows its update, so what is done now is covered by the pump below.
        done = [pair for pair in self._awaited if pair[0].done()]
        self.connection.pump()
        for pair in done:
            self._awaited.remove(pair)
            future, on_reply = pair
            error = future.exception()
            on_reply([Alarm(str(error))] if error else future.result())
