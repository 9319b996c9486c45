"""A venue's stream: one numbered log of its groups, its snapshots and its lease."""

import threading
from collections.abc import Iterator

from nats.js.api import RePublish

from exchange_core.cluster import stream_records
from exchange_core.cluster.broker import Broker, StoredMessage, UnansweredError, with_retries
from exchange_core.cluster.stream_records import Closed, Numbered, Opened, Record, SnapshotRecord
from exchange_core.journal.format import JournalError

WRITER, PART = "Openbell-Writer", "Openbell-Part"
_LARGEST_PART = 512 << 10
_HEADER_ROOM = 512  # headers count towards a server's limit


class Stream:
    """The JetStream stream of one venue, created if there is none."""

    def __init__(self, broker: Broker) -> None:
        venue = broker.address.venue
        self.broker, self.name = broker, f"OPENBELL_{venue}"
        self._prefix, notices = f"openbell.{venue}.journal", f"openbell.{venue}.news"
        self.newest = 0  # the last number announced: a hint that spares a reader fast polling
        self.has_new_messages = threading.Event()
        everything = f"{self._prefix}.*"
        republish = RePublish(
            src=everything, dest=f"{notices}.{{{{wildcard(1)}}}}", headers_only=True
        )
        with_retries(
            lambda: broker.ensure_stream(
                self.name, everything, deny_delete=True, deny_purge=True, republish=republish
            )
        )
        broker.listen(f"{notices}.*", self._on_new_message)

    def __str__(self) -> str:
        return str(self.broker.address)

    def messages_of(self, record: Record) -> Iterator[tuple[str, bytes, dict[str, str]]]:
        """The subject, data and headers of each part of a record.

        Only the last part has the record's own subject, so a record found by that subject is
        complete.
        """
        parts = stream_records.split(
            record, min(_LARGEST_PART, self.broker.largest_message - _HEADER_ROOM)
        )
        for number, part in enumerate(parts, 1):
            topic = stream_records.topic_of(type(record)) if number == len(parts) else "part"
            yield f"{self._prefix}.{topic}", part, {PART: f"{number}/{len(parts)}"}

    def at(self, seq: int) -> StoredMessage | None:
        return self.broker.get(self.name, seq)

    def end(self) -> int:
        """The last message's sequence number, or 0."""
        last = with_retries(lambda: self.broker.get(self.name, last_of=f"{self._prefix}.*"))
        return last.seq if last else 0

    def venue(self) -> Opened | None:
        """The record that opened the venue, if any. Raises JournalError if it has moved out."""
        last = self.last_open_or_close()
        if isinstance(last, Closed):
            raise self.moved_out(last)
        return last

    def last_open_or_close(self) -> Opened | Closed | None:
        if (first := self._start_of_last(Opened)) is None:
            return None
        _, record = next(StreamReader(self, first - 1).until(self.end()))
        assert isinstance(record, Opened | Closed)
        if isinstance(record, Opened) and record.format > stream_records.FORMAT:
            raise JournalError(f"{self}: has format {record.format} and needs a later release")
        return record

    def moved_out(self, closed: Closed) -> JournalError:
        return JournalError(f"{self}: the venue has moved to {closed.to}")

    def latest_snapshot(self) -> int | None:
        """The sequence number of the latest snapshot's first part."""
        return self._start_of_last(SnapshotRecord)

    def _start_of_last(self, kind: type[Record]) -> int | None:
        subject = f"{self._prefix}.{stream_records.topic_of(kind)}"
        last = with_retries(lambda: self.broker.get(self.name, last_of=subject))
        return last and last.seq - _part_of(last)[1] + 1

    def _on_new_message(self, seq: int) -> None:
        self.newest = seq
        self.has_new_messages.set()


class StreamReader:
    """Reads a stream in order, and joins parts into records.

    The parts of a record whose writer was cut short are skipped.
    """

    def __init__(self, stream: Stream, after: int) -> None:
        self._stream = stream
        self.position = after
        self._parts: list[bytes] = []

    def read(self, last: int | None = None) -> list[Numbered]:
        """The next few records, if any. Raises UnansweredError, and may then be tried again."""
        stream, found = self._stream, []
        messages = stream.broker.read(stream.name, self.position + 1)
        if messages and messages[0].seq != self.position + 1:
            if (wanted := stream.at(self.position + 1)) is None:
                raise JournalError(f"{stream}: is damaged: message {self.position + 1} is missing")
            messages = [wanted]  # the first of the batch was lost on its way here
        for message in messages:
            if message.seq != self.position + 1 or self.position == last:
                break
            self.position = message.seq
            number, count = _part_of(message)
            self._parts = [*self._parts[: number - 1], message.data]
            if number == count:
                place = f"{stream}, message {message.seq}"
                found.append((message.seq, stream_records.join(self._parts, place)))
        return found

    def batches(self, last: int) -> Iterator[list[Numbered]]:
        """The records up to the message `last`, in batches, with retries."""

        def progress() -> list[Numbered]:
            before = self.position
            found = self.read(last)
            if self.position == before:
                raise UnansweredError(f"{self._stream}: no replica gives message {before + 1}")
            return found

        while self.position < last:
            yield with_retries(progress)

    def until(self, last: int) -> Iterator[Numbered]:
        for batch in self.batches(last):
            yield from batch


def _part_of(message: StoredMessage) -> tuple[int, int]:
    """A message's part number, and how many parts its record has."""
    try:
        number, count = map(int, message.headers[PART].split("/"))
    except (KeyError, ValueError) as error:
        raise JournalError(f"{message.subject}: message {message.seq} is not Openbell's") from error
    return number, count
