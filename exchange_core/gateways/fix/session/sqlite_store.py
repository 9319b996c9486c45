"""The FIX sessions of one venue, in one SQLite file."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import msgspec

from exchange_core.gateways.fix.session.store import Alias, SentMessage, SessionRecord, StoreError

FORMAT = 1
APPLICATION_ID = 0x4F424658  # "OBFX"

_SCHEMA = f"""
    BEGIN;
    PRAGMA application_id = {APPLICATION_ID};
    PRAGMA user_version = {FORMAT};
    CREATE TABLE head (cursor INTEGER);
    INSERT INTO head VALUES (NULL);
    CREATE TABLE sessions (user TEXT PRIMARY KEY, record BLOB NOT NULL);
    CREATE TABLE sent (
        user TEXT NOT NULL,
        number INTEGER NOT NULL,
        kind TEXT NOT NULL,
        time TEXT NOT NULL,
        body BLOB NOT NULL,
        PRIMARY KEY (user, number)
    );
    CREATE TABLE aliases (order_id INTEGER NOT NULL, user TEXT NOT NULL, id TEXT);
    CREATE INDEX aliases_by_order ON aliases (order_id);
    COMMIT;
"""


def store_path(folder: Path, journal: Path) -> Path:
    """Where a data folder keeps the FIX store that goes with this journal."""
    return folder / "fix" / journal.name


class SqliteStore:
    """A `Store` in SQLite, created if it does not exist. A path of None keeps it in memory."""

    def __init__(self, path: Path | None) -> None:
        self.name = str(path or "the FIX store in memory")
        self._changed: dict[str, SessionRecord] = {}
        with self._errors("cannot be opened"):
            if path is not None and not path.exists():
                path.parent.mkdir(mode=0o700, exist_ok=True)
                path.touch(0o600)
            self._db = sqlite3.connect(path or ":memory:", check_same_thread=False, timeout=2)
        try:
            self._prepare()
            self.cursor: int | None = self._run("SELECT max(cursor) FROM head")[0][0]
        except StoreError:
            self._db.close()
            raise

    @property
    def has_changes(self) -> bool:
        return bool(self._changed) or self._db.in_transaction

    def sessions(self) -> list[SessionRecord]:
        rows = self._run("SELECT record FROM sessions")
        with self._errors("is damaged"):
            return [msgspec.json.decode(record, type=SessionRecord) for (record,) in rows]

    def save(self, record: SessionRecord) -> None:
        self._changed[record.sender.user] = record

    def keep(self, user: str, sent: SentMessage) -> None:
        self._run("INSERT INTO sent VALUES (?, ?, ?, ?, ?)", user, *sent)

    def sent(self, user: str, first: int, last: int, limit: int) -> list[SentMessage]:
        query = """
            SELECT number, kind, time, body FROM sent
            WHERE user = ? AND number BETWEEN ? AND ? ORDER BY number LIMIT ?
        """
        return [SentMessage(*row) for row in self._run(query, user, first, last, limit)]

    def forget(self, user: str, before: int) -> None:
        self._run("DELETE FROM sent WHERE user = ? AND number < ?", user, before)

    def add_alias(self, alias: Alias) -> None:
        self._run("INSERT INTO aliases VALUES (?, ?, ?)", *alias)

    def aliases(self, order_id: int) -> list[Alias]:
        rows = self._run("SELECT * FROM aliases WHERE order_id = ? ORDER BY rowid", order_id)
        return [Alias(*row) for row in rows]

    def commit(self, cursor: int) -> None:
        for user, record in self._changed.items():
            self._run("REPLACE INTO sessions VALUES (?, ?)", user, msgspec.json.encode(record))
        self._run("UPDATE head SET cursor = ?", cursor)
        with self._errors("cannot be written"):
            self._db.commit()
        self._changed.clear()
        self.cursor = cursor

    def copy_to(self, path: Path) -> None:
        """Make a consistent copy, even while another process writes."""
        with self._errors(f"cannot be copied to {path}"):
            path.parent.mkdir(mode=0o700, exist_ok=True)
            with closing(sqlite3.connect(path)) as copy:
                self._db.backup(copy)

    def close(self) -> None:
        self._db.close()

    def _prepare(self) -> None:
        with self._errors("cannot be opened"):
            if not self._db.execute("SELECT 1 FROM sqlite_master").fetchall():
                self._db.executescript(_SCHEMA)
        if self._run("PRAGMA application_id")[0][0] != APPLICATION_ID:
            raise StoreError(f"{self.name}: is not an Openbell FIX store; it was left as it is")
        if (version := self._run("PRAGMA user_version")[0][0]) > FORMAT:
            raise StoreError(f"{self.name}: has format {version} and needs a later release")
        self._run("PRAGMA journal_mode = WAL")
        self._run("PRAGMA synchronous = FULL")
        self._run("PRAGMA fullfsync = ON")  # as the journal does

    def _run(self, statement: str, *values: object) -> list[Any]:
        with self._errors("cannot be used"):
            return self._db.execute(statement, values).fetchall()

    @contextmanager
    def _errors(self, failure: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, msgspec.DecodeError) as error:
            raise StoreError(f"{self.name}: {failure}: {error}") from error
