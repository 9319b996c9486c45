"""Writes to the stream for one term of leadership, with fencing.

Every write names the sequence number that it must follow. So whoever writes next shuts out all
earlier writers, whatever their clocks say. The lease only decides when a standby may try.
"""

import logging
import secrets
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from exchange_core.cluster.broker import RETRY_PAUSE, UnansweredError
from exchange_core.cluster.stream import WRITER, Stream
from exchange_core.cluster.stream_records import Lease, Numbered, Record
from exchange_core.journal.format import JournalError

log = logging.getLogger(__name__)

RENEWALS = 4  # in each length of the lease


class FencedError(JournalError):
    """Another writer has taken the stream. The record was not stored, and never will be."""


class Writer:
    """Appends records to the stream and renews the lease.

    Any thread may use it. A write is retried until its outcome is known, or until `gives_up`
    returns True.
    """

    def __init__(self, stream: Stream, after: int, lease: Lease) -> None:
        self._stream, self._lease = stream, lease
        self.position = after
        self.failure: JournalError | None = None  # after which it writes nothing more
        self.in_doubt = False  # it gave up on a write that may yet be stored
        self.gives_up: Callable[[], bool] = lambda: False
        self.on_stored: Callable[[list[Numbered]], None] = lambda stored: None
        self._id = secrets.token_hex(8)
        self._renewed = time.monotonic()  # when the last stored message was first sent
        self._lock, self._done = threading.Lock(), threading.Event()
        self._renewing = threading.Thread(target=self._renew, name="lease", daemon=True)

    @property
    def seconds_since_renewal(self) -> float:
        return time.monotonic() - self._renewed

    @property
    def has_lapsed(self) -> bool:
        """Whether the writer has failed, or its lease has run out.

        It counts from when the last message was sent. A standby counts from when it read that
        message, so it never finds the lease over any sooner.
        """
        return self.failure is not None or self.seconds_since_renewal >= self._lease.seconds

    def claim(self) -> None:
        """Take the lease, and start renewing it."""
        self.write(self._lease)
        self._renewing.start()

    def write(self, record: Record, waiting: Callable[[], None] = lambda: None) -> int:
        """Append a record and return its sequence number.

        `waiting` is called now and then while the write is held up.
        """
        while not self._lock.acquire(timeout=RETRY_PAUSE):
            waiting()
        try:
            if self.failure:
                raise self.failure
            for message in self._stream.messages_of(record):
                self._put(*message, waiting)
            try:
                self.on_stored([(self.position, record)])
            except JournalError as error:  # this record is safe, so it is the next that fails
                self.failure = error
            return self.position
        except JournalError as error:
            self.failure = error
            raise
        finally:
            self._lock.release()

    def finish(self, last: Record) -> None:
        """Write a last record, after which not even a renewal follows."""
        self._done.set()
        if self._renewing.is_alive():
            self._renewing.join()
        self.write(last)

    def close(self) -> None:
        """Release the lease, which spares a standby the wait."""
        self.gives_up = lambda: self.has_lapsed
        if not self._done.is_set():
            with suppress(JournalError):
                self.finish(Lease(self._lease.holder, 0))

    def _put(
        self, subject: str, data: bytes, headers: dict[str, str], waiting: Callable[[], None]
    ) -> None:
        """Publish one message, retrying until its outcome is known.

        The expected sequence number makes a retry safe for ever, with no message id or duplicate
        window.
        """
        headers |= {WRITER: self._id, "Nats-Expected-Last-Sequence": str(self.position)}
        began, failed = time.monotonic(), False
        self.in_doubt = True
        while True:
            try:
                self._stream.broker.publish(subject, data, headers)
                break
            except UnansweredError as error:
                if self._was_stored():
                    break
                if self.gives_up():
                    raise JournalError(f"{error}; the last write may yet be stored") from error
                if not failed:
                    log.warning("A write is not confirmed yet: %s", error)
                failed = True
            waiting()
            time.sleep(RETRY_PAUSE)
        self.position, self._renewed, self.in_doubt = self.position + 1, began, False

    def _was_stored(self) -> bool:
        """Whether the stream shows this writer's message next. Raises FencedError if another's.

        A failed publish proves nothing, since an earlier attempt may have succeeded.
        """
        try:
            found = self._stream.at(self.position + 1)
        except UnansweredError:
            return False
        if found and found.headers.get(WRITER) != self._id:
            self.in_doubt = False
            raise FencedError("another server has taken the lead")
        return found is not None

    def _renew(self) -> None:
        interval = self._lease.seconds / RENEWALS
        with suppress(JournalError):  # it stays in `failure`
            while not self._done.wait(max(0, interval - self.seconds_since_renewal)):
                if self.seconds_since_renewal >= interval:
                    self.write(self._lease)
