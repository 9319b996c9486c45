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
    """A future that has already failed with `error`."""
    future: Future[Reply] = Future()
    future.set_exception(error)
    return future


def encode_request(request: Request, **envelope: object) -> bytes:
    """A request as the JSON that the API takes. Raises InputError if a field cannot be JSON."""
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
    """One user's link to a venue: it sends requests, and keeps `state` up to date from the feed.

    Updates arrive on any thread, and are queued until `pump` applies them on the caller's own.
    """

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
        """A few words on the connection, for the status line."""

    @abstractmethod
    def send(self, request: Request) -> Future[Reply]:
        """Send a request. The reply comes once its outcome is durable.

        A refusal is a `Rejected` in the reply. With no answer, the future fails with RequestError.
        """

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def _ask_for_snapshot(self) -> None: ...

    def pump(self) -> list[Update]:
        """Apply the updates that have arrived, and return them. On a gap, ask for a snapshot."""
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
                self._apply_stop_alarm(update)
        return applied

    def wait(self, seconds: float | None = None) -> list[Update]:
        """Pump, once something has arrived or the time is up."""
        self._arrived.wait(seconds)
        return self.pump()

    def _apply_stop_alarm(self, update: Update) -> None:
        """Show that the venue has stopped, even after a gap, since no snapshot will follow."""
        for message in update.messages:
            if isinstance(message, Alarm) and message.stopped:
                self.state.mark_stale(message.text)

    def _receive(self, update: Update | str) -> None:
        """Queue an update, or the reason why the link is down. Any thread may call it."""
        with self._unread_lock:
            if len(self._unread) >= MAX_UNREAD:
                # The reader will see the gap. A waiting snapshot must survive to start it off.
                snapshots = [each for each in self._unread if getattr(each, "snapshot", False)]
                self._unread = snapshots[-1:]
            self._unread.append(update)
            self._arrived.set()
