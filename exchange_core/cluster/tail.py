"""Keeps a copy up with the stream, and tells from what it reads whether anyone leads."""

from time import monotonic

from exchange_core.cluster.broker import UnansweredError
from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream import Stream, StreamReader
from exchange_core.cluster.stream_records import Closed, Commit, Lease, Numbered, Opened
from exchange_core.journal.format import JournalError

POLL = 0.1  # seconds between reads when there is no news
_LAG = 0.002  # a replica learns of a commit just after the news of it goes out


class Tail:
    """Times are this machine's own intervals, so no two clocks need agree."""

    def __init__(self, stream: Stream, copy: Replica, lease: float) -> None:
        self._stream, self._copy, self._lease = stream, copy, lease
        self._reader = StreamReader(stream, copy.position)
        self._is_released = False
        self._heard = self._counting_from = monotonic()

    @property
    def position(self) -> int:
        return self._reader.position

    @property
    def is_stale(self) -> bool:
        return monotonic() - self._heard > self._lease

    def catch_up(self) -> None:
        if (end := self._stream.end()) < self.position:
            raise JournalError(
                f"{self._copy.name}: holds more than {self._stream}, which has lost messages. "
                "Restore the venue from this folder with `openbell move`, under a new name."
            )
        for batch in self._reader.batches(end):
            self._take(batch)

    def step(self) -> list[Commit]:
        """Waits a moment for news."""
        stream, before = self._stream, self.position
        stream.has_news.wait(_LAG if stream.newest > before else POLL)
        stream.has_news.clear()
        try:
            batch = self._reader.read()
        except UnansweredError:
            self._counting_from, stream.newest = monotonic(), 0
            return []
        if self.position > before:
            self._take(batch)
        return [record for _, record in batch if isinstance(record, Commit)]

    def is_vacant(self) -> bool:
        """Silence counts only while the stream answers: nobody can renew a lease without it."""
        try:
            if self._is_released or monotonic() - self._heard > self._lease / 2:
                if self._stream.at(self.position + 1) is None:
                    return self._is_released or monotonic() - self._counting_from >= self._lease
                self._counting_from = monotonic()
        except UnansweredError:
            self._counting_from = monotonic()
        return False

    def _take(self, batch: list[Numbered]) -> None:
        self._heard = self._counting_from = monotonic()
        self._is_released = False
        for seq, record in batch:
            if isinstance(record, Closed):
                raise self._stream.moved_out(record)
            if isinstance(record, Lease) and record.seconds:
                self._lease = record.seconds
            is_free = isinstance(record, Lease) and not record.seconds
            self._is_released = seq == self.position and (is_free or isinstance(record, Opened))
        if batch:
            self._copy.store(batch)
