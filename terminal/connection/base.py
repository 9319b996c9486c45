"""The one interface between a terminal and a venue."""

import math
import threading
from abc import ABC, abstractmethod
from concurrent.futures import Future

import msgspec

from exchange_core.codec.encode import to_wire
from exchange_core.inputs import InputError
from exchange_core.messages.requests import Reply, Request, RequestError, Update
from exchange_core.messages.views import Alarm
from terminal.language import tr_lazy
from terminal.state.terminal import TerminalState

MAX_UNREAD = 5000


def failed(error: RequestError) -> Future[Reply]:
    future: Future[Reply] = Future()
    future.set_exception(error)
    return future


def on_the_wire(request: Request, **envelope: object) -> bytes:
    """Raises InputError if a field holds what JSON cannot."""
    try:
        record = to_wire(request)
        for key, value in record.items():
            if isinstance(value, float) and not math.isfinite(value):  # JSON would make it null
                raise InputError(f"{key}: is not a number")
        name = record.pop(str(request.__struct_config__.tag_field))
        return msgspec.json.encode({**envelope, "request": name, **record})
    except (TypeError, AttributeError, ValueError) as error:
        raise InputError(f"{type(request).__name__} has a field of the wrong type") from error


class Connection(ABC):
    """Updates wait here until `pump` brings them into `state` on the caller's own thread."""

    url: str | None = None  # of a venue that runs elsewhere

    def __init__(self) -> None:
        self.state = TerminalState()
        self._unread: list[Update | str] = []  # a text says why the link is down
        self._arrived = threading.Event()
        self._unread_lock = threading.Lock()
        self._expected: int | None = None  # None while a snapshot is awaited

    @property
    @abstractmethod
    def description(self) -> str:
        """For the status line."""

    @abstractmethod
    def send(self, request: Request) -> Future[Reply]:
        """The reply comes once the outcome is durable. A refusal is a `Rejected` in it."""

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def _ask_for_snapshot(self) -> None: ...

    def pump(self) -> list[Update]:
        """Apply what has arrived, and return it. A gap is mended with a new snapshot."""
        with self._unread_lock:
            updates, self._unread = self._unread, []
            self._arrived.clear()
        applied = []
        for update in updates:
            if isinstance(update, str):
                self._expected = None
                self.state.mark_stale(update)
                continue
            if update.snapshot or update.number == self._expected:
                self._expected = update.number + 1
                self.state.apply(update)
                applied.append(update)
            elif self._expected is not None:
                self._expected = None
                self.state.mark_stale(tr_lazy("Catching up with the venue"))
                self._ask_for_snapshot()
            if self._expected is None:
                self._heed_stop(update)
        return applied

    def wait(self, seconds: float | None = None) -> list[Update]:
        """Pump, once something has arrived or the time is up."""
        self._arrived.wait(seconds)
        return self.pump()

    def _heed_stop(self, update: Update) -> None:
        """A stopped venue sends no snapshot, so its last word counts even after a gap."""
        for message in update.messages:
            if isinstance(message, Alarm) and message.stopped:
                self.state.mark_stale(message.text)

    def _receive(self, update: Update | str) -> None:
        with self._unread_lock:
            if len(self._unread) >= MAX_UNREAD:
                # The reader will see the gap. A waiting snapshot must survive to start it off.
                snapshots = [each for each in self._unread if getattr(each, "snapshot", False)]
                self._unread = snapshots[-1:]
            self._unread.append(update)
            self._arrived.set()
