"""The journal in one SQLite file."""

import sqlite3
import threading
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import date
from pathlib import Path
from typing import Any

import msgspec

from exchange_core import __version__
from exchange_core.journal.format import (
    Checkpoint,
    ClockSetting,
    Entry,
    Group,
    JournalError,
    checksum,
    decode_entries,
    encode_entries,
)
from exchange_core.messages.catalog import tag_of
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.events import Event
from exchange_core.messages.units import moment_of

FORMAT = 1
APPLICATION_ID = 0x4F42454C  # "OBEL"
_PAGE_BYTES = 8192  # twice the usual: a full group takes a fifth less time to write
_BATCH = 50  # groups in one read: a long one would hold up WAL checkpoints

_SCHEMA = f"""
    PRAGMA application_id = {APPLICATION_ID};
    PRAGMA user_version = {FORMAT};
    CREATE TABLE charter (body BLOB NOT NULL, checksum INTEGER NOT NULL);
    CREATE TABLE head (last_group INTEGER NOT NULL, clock BLOB NOT NULL);
    CREATE TABLE groups (
        number INTEGER PRIMARY KEY,
        day TEXT NOT NULL,
        release TEXT NOT NULL,
        checksum INTEGER NOT NULL,
        entries BLOB NOT NULL
    );
    CREATE INDEX groups_by_day ON groups (day);
    CREATE TABLE checkpoints (
        after_group INTEGER NOT NULL,
        day TEXT,
        version INTEGER NOT NULL,
        state BLOB NOT NULL
    );
    CREATE INDEX checkpoints_in_order ON checkpoints (version, after_group);
"""
# Appending is one statement, and so one transaction. Python releases the GIL for a statement,
# and other threads then work through the whole write, not only until the next statement.
_APPENDING = """
    CREATE TEMP VIEW appended (number, day, release, checksum, entries, clock)
        AS SELECT *, NULL FROM groups;
    CREATE TEMP TRIGGER append INSTEAD OF INSERT ON appended BEGIN
        INSERT INTO groups SELECT NEW.number, NEW.day, NEW.release, NEW.checksum, NEW.entries
            WHERE NEW.entries IS NOT NULL;
        UPDATE head SET last_group = NEW.number, clock = NEW.clock;
    END;
"""
# The WITH is there only because Python sends a BEGIN before a statement that starts with INSERT.
# The values stay out of it, or SQLite would stage a large group in the system's temporary folder.
_APPEND = "WITH unused AS (SELECT 1) INSERT INTO appended VALUES (?, ?, ?, ?, ?, ?)"


class SqliteJournal:
    """A `Journal` in SQLite, for one thread at a time. A path of None keeps it in memory."""

    config: VenueConfig
    clock: ClockSetting
    last_group: int

    def __init__(self, path: Path | None, config: VenueConfig | None = None) -> None:
        """Open an existing journal, or create one if `config` is given."""
        self.name = "the journal in memory" if path is None else str(path)
        self._path = path
        self._lock = threading.Lock()  # in memory, a reader shares the writer's connection
        if path is not None and path.exists() == (config is not None):
            raise JournalError(f"{path}: {'already exists' if config else 'does not exist'}")
        with self._errors("cannot be opened"):
            self._db = sqlite3.connect(path or ":memory:", check_same_thread=False, timeout=2)
        try:
            with self._errors("cannot be opened"):
                if config is not None:
                    self._create(config)
                self._read_head()
                self._db.execute("PRAGMA journal_mode = WAL")
                self._db.execute("PRAGMA synchronous = FULL")
                self._db.execute("PRAGMA fullfsync = ON")  # on macOS, fsync is not durable
                self._db.executescript(_APPENDING)
        except JournalError:
            self._db.close()
            raise

    def append(self, day: date, entries: list[Entry], clock: ClockSetting) -> None:
        number = self.last_group + bool(entries)
        body = encode_entries(entries) if entries else None
        group = (number, day.isoformat(), __version__, checksum(body or b""), body)
        with self._errors("cannot be written"), self._lock, self._db:
            self._db.execute(_APPEND, (*group, msgspec.json.encode(clock)))
        self.last_group, self.clock = number, clock

    def groups(self, after: int = 0) -> Iterator[Group]:
        return self.between(after + 1, self.last_group)

    def between(self, first: int, last: int) -> Iterator[Group]:
        query = "SELECT number, release, checksum, entries FROM groups WHERE number BETWEEN ? AND ?"
        for start in range(first, last + 1, _BATCH):
            end = min(last, start + _BATCH - 1)
            stored = {number: row for number, *row in self._fetch(query, start, end)}
            for number in range(start, end + 1):
                if number not in stored:
                    raise self._damage(f"group {number} is missing")
                yield self._group(number, *stored[number])

    def reader(self) -> "SqliteJournal":
        return self if self._path is None else SqliteJournal(self._path)

    def stored_groups(self) -> int:
        return int(self._fetch("SELECT last_group FROM head")[0][0])

    def missing_groups(self) -> int:
        """How many of the groups up to the last are absent from the file."""
        return int(self._fetch("SELECT last_group - (SELECT count(*) FROM groups) FROM head")[0][0])

    def day_after(self, day: date | None) -> tuple[int, date] | None:
        query = "SELECT number, day FROM groups WHERE day > ? ORDER BY day, number LIMIT 1"
        for number, found in self._fetch(query, day.isoformat() if day else ""):
            try:
                return number, date.fromisoformat(found)
            except (TypeError, ValueError) as error:
                raise self._damage(f"group {number} has no day") from error
        return None

    def groups_containing(self, kinds: Iterable[type[Event]], first: int, last: int) -> list[int]:
        marks = [f'"event":"{tag_of(kind)}"'.encode() for kind in kinds]
        holds = " OR ".join(["instr(entries, ?)"] * len(marks))
        query = f"SELECT number FROM groups WHERE number BETWEEN ? AND ? AND ({holds}) ORDER BY 1"
        return [
            number
            for start in range(first, last + 1, _BATCH)
            for (number,) in self._fetch(query, start, min(last, start + _BATCH - 1), *marks)
        ]

    def save_checkpoint(self, state: bytes, version: int, day: date | None) -> None:
        row = (self.last_group, day and day.isoformat(), version, zlib.compress(state, 1))
        with self._errors("cannot be written"), self._lock, self._db:
            self._db.execute("DELETE FROM checkpoints WHERE day IS NULL")
            self._db.execute("INSERT INTO checkpoints VALUES (?, ?, ?, ?)", row)

    def remake_checkpoint(self, checkpoint: Checkpoint, version: int, day: date) -> None:
        row = (checkpoint.after, day.isoformat(), version, zlib.compress(checkpoint.state, 1))
        with self._errors("cannot be written"), self._lock, self._db:
            self._db.execute("DELETE FROM checkpoints WHERE day = ?", (day.isoformat(),))
            self._db.execute("INSERT INTO checkpoints VALUES (?, ?, ?, ?)", row)

    def checkpoints(self, version: int, until: int | None = None) -> Iterator[Checkpoint]:
        query = """
            SELECT after_group, rowid FROM checkpoints
            WHERE version = ? AND after_group <= coalesce(?, after_group) ORDER BY 1 DESC, 2 DESC
        """
        reread = "SELECT state FROM checkpoints WHERE after_group = ? AND rowid = ?"
        for after, row in self._fetch(query, version, until):
            for (packed,) in self._fetch(reread, after, row):
                try:
                    state = zlib.decompress(packed)
                except (zlib.error, TypeError):
                    continue  # the events are the record, and an earlier checkpoint will do
                yield Checkpoint(after, state)

    def integrity(self) -> list[str]:
        """What SQLite itself finds wrong with the file."""
        with self._errors("is damaged"):
            found = [row[0] for row in self._db.execute("PRAGMA integrity_check(5)")]
        return [] if found == ["ok"] else found

    def copy_to(self, path: Path) -> None:
        """Make a consistent copy, even while another process writes."""
        with self._errors(f"cannot be copied to {path}"), closing(sqlite3.connect(path)) as copy:
            self._db.backup(copy)

    def close(self) -> None:
        with self._lock:
            self._db.close()

    def _fetch(self, query: str, *values: object) -> list[Any]:
        with self._errors("is damaged"), self._lock:
            return self._db.execute(query, values).fetchall()

    def _group(self, number: int, release: str, stored_checksum: int, body: object) -> Group:
        """Check and decode a stored group."""
        if not isinstance(body, bytes) or checksum(body) != stored_checksum:
            raise self._damage(f"group {number} fails its checksum")
        try:
            return Group(number, release, decode_entries(body))
        except msgspec.DecodeError as error:
            cause = f"group {number}, written by release {release}, cannot be read"
            raise JournalError(f"{self.name}: {cause}: {error}") from error

    def _create(self, config: VenueConfig) -> None:
        body, clock = msgspec.json.encode(config), ClockSetting(moment_of(config.day))
        with self._db:
            self._db.executescript(f"PRAGMA page_size = {_PAGE_BYTES}; BEGIN; {_SCHEMA}")
            self._db.execute("INSERT INTO charter VALUES (?, ?)", (body, checksum(body)))
            self._db.execute("INSERT INTO head VALUES (0, ?)", (msgspec.json.encode(clock),))

    def _read_head(self) -> None:
        """Check the file's identity and format, and load the config, last group and clock."""
        if self._db.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
            raise JournalError(f"{self.name}: is not an Openbell journal; it was left as it is")
        version = self._db.execute("PRAGMA user_version").fetchone()[0]
        if version > FORMAT:
            cause = f"has format {version} and needs a later release; this reads {FORMAT}"
            raise JournalError(f"{self.name}: {cause}")
        try:
            body, stored_checksum = self._db.execute("SELECT * FROM charter").fetchone()
            if checksum(body) != stored_checksum:
                raise self._damage("its rulebook fails its checksum")
            self.config = msgspec.json.decode(body, type=VenueConfig)
            last_group, clock = self._db.execute("SELECT * FROM head").fetchone()
            self.last_group = int(last_group)
            self.clock = msgspec.json.decode(clock, type=ClockSetting)
        except (TypeError, ValueError, msgspec.DecodeError) as error:
            raise self._damage("its first records cannot be read") from error

    def _damage(self, cause: str) -> JournalError:
        return JournalError(f"{self.name}: is damaged: {cause}; it was left as it is")

    @contextmanager
    def _errors(self, failure: str) -> Iterator[None]:
        """Turn SQLite's errors into a JournalError that names the file and the `failure`."""
        try:
            yield
        except sqlite3.Error as error:
            raise JournalError(f"{self.name}: {failure}: {error}") from error
