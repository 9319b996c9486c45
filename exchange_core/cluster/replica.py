"""A server's local copy of the stream, as a SQLite journal that reports and replay can read.

A new replica starts at the latest snapshot, and fills in what came before while it already serves.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import msgspec

from exchange_core.cluster.stream import Stream, StreamReader
from exchange_core.cluster.stream_records import (
    Commit,
    FixChanges,
    GroupRow,
    Numbered,
    Opened,
    Record,
    SnapshotRecord,
)
from exchange_core.journal.format import JournalError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.requests import RequestError
from exchange_core.service.data_folder import SUFFIX
from exchange_core.service.startup import replica_marker
from exchange_core.venue.ledger import snapshot

_SCHEMA = """
    CREATE TABLE place (position INTEGER NOT NULL, filled INTEGER NOT NULL, start INTEGER NOT NULL);
    CREATE TABLE fix_changes (seq INTEGER PRIMARY KEY, body BLOB NOT NULL);
"""
_UPLOAD_BYTES = 2 << 20  # of groups in one record


def replica_path(folder: Path, venue: Opened) -> Path:
    return folder / "markets" / f"cluster-{venue.id}{SUFFIX}"


class Replica(SqliteJournal):
    """A SQLite journal that mirrors the stream.

    It holds the messages up to `filled`, and those after `start` up to `position`. It is complete
    once `filled` reaches `start`.
    """

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path
        self._fetch("PRAGMA synchronous = NORMAL")  # what a power cut loses is read again
        self._fetch("PRAGMA busy_timeout = 30000")

    @classmethod
    def of(cls, path: Path, stream: Stream, venue: Opened, from_snapshot: bool = True) -> "Replica":
        """Open the replica at `path`, creating it if there is none."""
        if not path.exists():
            start, first = _latest_snapshot(stream, venue) if from_snapshot else (0, None)
            _create(path, venue, start or venue.first - 1, first)
        return cls(path)

    @property
    def position(self) -> int:
        return int(self._fetch("SELECT position FROM place")[0][0])

    @property
    def is_complete(self) -> bool:
        return bool(self._fetch("SELECT filled = start FROM place")[0][0])

    def store(self, stored: list[Numbered]) -> None:
        """Store the records that follow `position`, all or none."""
        last, clock = self.last_group, self.clock
        with self._errors("cannot be written"), self._lock, self._db:
            for seq, record in stored:
                if isinstance(record, Commit):
                    for row in record.rows:
                        if row.number != (last := last + 1):
                            raise JournalError(f"{self.name}: message {seq} lacks group {last}")
                    clock = record.clock
                _insert(self._db, seq, record)
            head = (last, msgspec.json.encode(clock))
            self._db.execute("UPDATE head SET last_group = ?, clock = ?", head)
            self._db.execute("UPDATE place SET position = ?", (stored[-1][0],))
        self.last_group, self.clock = last, clock

    def fill(self, stream: Stream) -> Iterator[None]:
        """Copy what came before the snapshot, yielding after each batch."""
        ((filled, start),) = self._fetch("SELECT filled, start FROM place")
        reader = StreamReader(stream, filled)
        for batch in reader.batches(start):
            with self._errors("cannot be written"), self._lock, self._db:
                for filled, record in batch:
                    _insert(self._db, filled, record, is_latest=False)
                filled = start if reader.position == start else filled
                self._db.execute("UPDATE place SET filled = ?", (filled,))
            yield

    def fix_changes(self, after: int) -> list[tuple[int, bytes]]:
        """The next few commits of the FIX store, each with its sequence number."""
        return self._fetch("SELECT * FROM fix_changes WHERE seq > ? ORDER BY seq LIMIT 500", after)

    def reader(self) -> SqliteJournal:
        with closing(Replica(self.path)) as now:
            if not now.is_complete:
                raise RequestError("This server is still copying earlier days. Try again shortly.")
        return SqliteJournal(self.path)

    def make_standalone(self) -> None:
        """Turn the replica into an ordinary journal, which is the venue's record from now on."""
        self._fetch("PRAGMA synchronous = FULL")
        with self._errors("cannot be written"):
            self._db.executescript(
                "BEGIN; DROP TABLE IF EXISTS place; DROP TABLE IF EXISTS fix_changes; COMMIT;"
            )
        replica_marker(self.path).unlink()


class ExportedJournal(SqliteJournal):
    """A journal read as the stream records that would rebuild it."""

    def rows(self) -> Iterator[GroupRow]:
        query = "SELECT number, day, release, checksum, entries FROM groups ORDER BY number"
        with self._errors("is damaged"):
            yield from map(GroupRow._make, self._db.execute(query))

    def records(self) -> Iterator[Record]:
        saved: dict[int, list[int]] = {}
        for after, row_id in self._fetch("SELECT after_group, rowid FROM checkpoints ORDER BY 2"):
            saved.setdefault(after, []).append(row_id)
        query = "SELECT after_group, day, version, state FROM checkpoints WHERE rowid = ?"
        rows, size = [], 0
        for row in self.rows():
            rows.append(row)
            size += len(row.entries)
            if size >= _UPLOAD_BYTES or row.number in saved:
                yield Commit(self.clock, rows)
                rows, size = [], 0
            for row_id in saved.get(row.number, ()):
                yield SnapshotRecord(self.clock, *self._fetch(query, row_id)[0])
        yield Commit(self.clock, rows)


def _latest_snapshot(stream: Stream, venue: Opened) -> tuple[int, Numbered | None]:
    """The sequence number just before the venue's latest snapshot, and that snapshot.

    Returns (0, None) if there is none, or if this release cannot read it.
    """
    first = stream.latest_snapshot()
    if first is not None and first >= venue.first:
        seq, record = next(StreamReader(stream, first - 1).until(stream.end()))
        if isinstance(record, SnapshotRecord) and record.version == snapshot.FORMAT:
            return first - 1, (seq, record)
    return 0, None


def _create(path: Path, venue: Opened, start: int, first: Numbered | None) -> None:
    draft = path.with_suffix(".draft")
    try:
        for leftover in path.parent.glob(f"{path.stem}.*"):
            leftover.unlink()
        SqliteJournal(draft, venue.config).close()
        with closing(sqlite3.connect(draft)) as db, db:
            db.executescript(_SCHEMA)
            place = (first[0] if first else start, venue.first - 1, start)
            db.execute("INSERT INTO place VALUES (?, ?, ?)", place)
            if first and isinstance(saved := first[1], SnapshotRecord):
                _insert(db, *first)
                head = (saved.after, msgspec.json.encode(saved.clock))
                db.execute("UPDATE head SET last_group = ?, clock = ?", head)
        replica_marker(path).touch()
        draft.rename(path)
    except (OSError, sqlite3.Error) as error:
        raise JournalError(f"{path}: cannot be made: {error}") from error


def _insert(db: sqlite3.Connection, seq: int, record: Record, is_latest: bool = True) -> None:
    """Write a record to its table. From earlier history, only a day's opening snapshot is kept."""
    if isinstance(record, Commit):
        db.executemany("INSERT INTO groups VALUES (?, ?, ?, ?, ?)", record.rows)
    elif isinstance(record, FixChanges):
        db.execute("INSERT INTO fix_changes VALUES (?, ?)", (seq, record.body))
    elif isinstance(record, SnapshotRecord) and (is_latest or record.day):
        if is_latest:
            db.execute("DELETE FROM checkpoints WHERE day IS NULL")
        row = (record.after, record.day, record.version, record.packed)
        db.execute("INSERT INTO checkpoints VALUES (?, ?, ?, ?)", row)
