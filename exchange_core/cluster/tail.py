"""Keeps a replica up to date with the stream, and tells whether the lease is free."""

from time import monotonic

from exchange_core.cluster.broker import UnansweredError
from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream import Stream, StreamReader
from exchange_core.cluster.stream_records import Closed, Commit, Lease, Numbered, Opened
from exchange_core.journal.format import JournalError

POLL = 0.1  # seconds between reads when no new message is announced
_LAG = 0.002  # a NATS replica learns of a commit just after it is announced


class Tail:
    """Follows the end of the stream, storing each record and watching the leader's lease.

    Times are intervals on this machine's own clock, so no two clocks need agree.
    """

    def __init__(self, stream: Stream, replica: Replica, lease: float) -> None:
        self._stream, self._replica, self._lease = stream, replica, lease
        self._reader = StreamReader(stream, replica.position)
        self._is_released = False
        self._read_at = self._silent_since = monotonic()

    @property
    def position(self) -> int:
        return self._reader.position

    @property
    def is_stale(self) -> bool:
        """Whether nothing has been read for longer than the lease."""
        return monotonic() - self._read_at > self._lease

    def catch_up(self) -> None:
        """Read and store everything up to the stream's present end."""
        if (end := self._stream.end()) < self.position:
            raise JournalError(
                f"{self._replica.name}: holds more than {self._stream}, which has lost messages. "
                "Restore the venue from this folder with `openbell move`, under a new name."
            )
        for batch in self._reader.batches(end):
            self._take(batch)

    def step(self) -> list[Commit]:
        """Wait briefly for new records, store them, and return the commits among them."""
        stream, before = self._stream, self.position
        stream.has_new_messages.wait(_LAG if stream.newest > before else POLL)
        stream.has_new_messages.clear()
        try:
            batch = self._reader.read()
        except UnansweredError:
            self._silent_since, stream.newest = monotonic(), 0
            return []
        if self.position > before:
            self._take(batch)
        return [record for _, record in batch if isinstance(record, Commit)]

    def is_vacant(self) -> bool:
        """Whether the lease has been released or has run out.

        Silence counts only while the stream answers, since nobody can renew a lease without it.
        """
        try:
            if self._is_released or monotonic() - self._read_at > self._lease / 2:
                if self._stream.at(self.position + 1) is None:
                    return self._is_released or monotonic() - self._silent_since >= self._lease
                self._silent_since = monotonic()
        except UnansweredError:
            self._silent_since = monotonic()
        return False

    def _take(self, batch: list[Numbered]) -> None:
        self._read_at = self._silent_since = monotonic()
        self._is_released = False
        for seq, record in batch:
            if isinstance(record, Closed):
                raise self._stream.moved_out(record)
            if isinstance(record, Lease) and record.seconds:
                self._lease = record.seconds
            is_free = isinstance(record, Lease) and not record.seconds
            self._is_released = seq == self.position and (is_free or isinstance(record, Opened))
        if batch:
            self._replica.store(batch)
