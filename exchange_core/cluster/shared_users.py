"""Replicates users and tokens to every server. NATS gets only hashes and digests.

Any server may change them: a relay logs viewers in, and `openbell user` is another process. So
triggers in the users' file note each change, and it is published under a subject of its own, where
the last one published wins.
"""

import logging
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import msgspec

from exchange_core.auth.throttles import Throttle
from exchange_core.auth.users import Users
from exchange_core.cluster.broker import (
    ATTEMPT_SECONDS,
    Broker,
    StoredMessage,
    UnansweredError,
    with_retries,
)
from exchange_core.cluster.stream_records import Opened
from exchange_core.inputs import InputError
from exchange_core.messages.parties import Sender

log = logging.getLogger(__name__)

POLL = 0.2
_TOKEN_GRACE = 24 * 3600  # seconds for which a token's end is kept, and so longer than any token

# A `guard` is a user's cancel-on-disconnect flag. It is published apart from the user, so that a
# leader that sets it cannot undo another server's `disable`.
_TRIGGERS = {
    "user_added": ("INSERT ON users", "'user', new.name"),
    "user_changed": ("UPDATE OF hash, disabled ON users", "'user', new.name"),
    "guard_changed": ("UPDATE OF guarded ON users", "'guard', new.name"),
    "token_issued": ("INSERT ON tokens", "'token', new.digest"),
    "token_ended": ("DELETE ON tokens", "'token', old.digest"),
}
_VALUES = {
    "user": "SELECT role, firm, hash, disabled FROM users WHERE name = ?",
    "guard": "SELECT guarded FROM users WHERE name = ?",
    "token": "SELECT name, expires FROM tokens WHERE digest = ?",
}


class FormerlySharedUsers(Users):
    """The users' file of a folder that is leaving its cluster."""

    def make_standalone(self) -> None:
        """Remove the triggers and the table that replication added."""
        with self._db() as db:
            for name in _TRIGGERS:
                db.execute(f"DROP TRIGGER IF EXISTS {name}")
            db.execute("DROP TABLE IF EXISTS outbox")


class SharedUsers(Users):
    """A `Users` store that publishes its changes and applies those of other servers.

    A stream's name can be used again once its venue has moved out, so each venue has its own
    subjects.
    """

    def __init__(self, folder: Path, broker: Broker, venue: Opened) -> None:
        super().__init__(folder)
        subjects = f"openbell.{broker.address.venue}.logins"
        self._broker, self._stream = broker, f"OPENBELL_{broker.address.venue}_LOGINS"
        self._prefix = f"{subjects}.{venue.id}"
        self._position = 0
        self._published: dict[str, int] = {}  # by subject: what came before it is out of date
        self._early_flags: dict[str, int] = {}  # `guard` values that came before their users
        self._sending, self._receiving = threading.Lock(), threading.Lock()
        self._done = threading.Event()
        self._is_cut_off = False  # then no caller is kept waiting for NATS
        self._fetches = Throttle(burst=50, per_second=20)
        self._thread = threading.Thread(target=self._run, name="users", daemon=True)
        with_retries(
            lambda: broker.ensure_stream(
                self._stream, f"{subjects}.>", max_msgs_per_subject=1, allow_msg_ttl=True
            )
        )
        with super()._db() as db:
            db.execute(
                "CREATE TABLE IF NOT EXISTS outbox"
                " (id INTEGER PRIMARY KEY AUTOINCREMENT, kind, key, UNIQUE (kind, key))"
            )
            for name, (event, change) in _TRIGGERS.items():
                note = f"""
                    DELETE FROM outbox WHERE (kind, key) = ({change});
                    INSERT INTO outbox (kind, key) VALUES ({change});
                """
                db.execute(f"CREATE TRIGGER IF NOT EXISTS {name} AFTER {event} BEGIN {note} END")

    def publish_all(self) -> None:
        """Publish all of this folder's users and tokens, replacing any of the same names."""
        with super()._db() as db:
            db.execute("UPDATE users SET hash = hash, guarded = guarded")
            db.execute("REPLACE INTO outbox (kind, key) SELECT 'token', digest FROM tokens")
        with_retries(self._send)

    def catch_up(self) -> None:
        """Apply all that has been published, and queue the local users that the stream lacks."""
        last = with_retries(lambda: self._broker.get(self._stream, last_of=f"{self._prefix}.>"))
        known: set[str] = set()

        def progress() -> None:
            if not (messages := self._receive()):
                raise UnansweredError(f"{self._broker.address}: no replica gives the users")
            known.update(message.subject for message in messages)

        while last and self._position < last.seq:
            with_retries(progress)
        with super()._db() as db:
            for (name,) in db.execute("SELECT name FROM users").fetchall():
                if self._subject("user", name) not in known:
                    db.execute("UPDATE users SET hash = hash WHERE name = ?", (name,))

    def refresh(self) -> None:
        """Apply the changes published since the last look, if NATS answers."""
        with self._receiving:
            try:
                while self._receive():
                    pass
            except UnansweredError:
                self._is_cut_off = True

    def holder(self, token: str) -> Sender | None:
        """The user whom a token logs in.

        Another server may have issued it a moment ago, so an unknown token causes a refresh, at a
        limited rate.
        """
        sender = super().holder(token)
        if sender is None and token and not (self._is_cut_off or self._fetches.take("")):
            self.refresh()
            return super().holder(token)
        return sender

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        self._done.set()
        if self._thread.is_alive():
            self._thread.join()
        super().close()

    @contextmanager
    def _db(self) -> Iterator[sqlite3.Connection]:
        """A transaction whose changes are published before its caller goes on.

        If NATS is unreachable, they follow later.
        """
        with super()._db() as db:
            before = db.total_changes
            yield db
            changed = db.total_changes != before
        if changed and not self._is_cut_off:
            with suppress(InputError):
                self._send()

    def _run(self) -> None:
        while not self._done.wait(POLL):
            try:
                self._send()
                self.refresh()
            except UnansweredError:
                pass
            except InputError as error:
                log.error("%s", error)
                self._done.wait(ATTEMPT_SECONDS)

    def _send(self) -> None:
        """Publish the changes in the outbox table, oldest first."""
        if not self._sending.acquire(timeout=ATTEMPT_SECONDS):
            return
        try:
            while change := self._next_change():
                number, kind, key, value = change
                subject = self._subject(kind, key)
                headers = {"Nats-TTL": str(_ttl_of(value))} if kind == "token" else {}
                try:
                    seq = self._broker.publish(subject, msgspec.json.encode(value), headers)
                except UnansweredError:
                    self._is_cut_off = True
                    raise
                with super()._db() as db:
                    self._published[subject] = seq
                    db.execute("DELETE FROM outbox WHERE id = ?", (number,))
        finally:
            self._sending.release()

    def _next_change(self) -> tuple[int, str, str | bytes, Any] | None:
        with super()._db() as db:
            for number, kind, key in db.execute("SELECT * FROM outbox ORDER BY id LIMIT 1"):
                return number, kind, key, db.execute(_VALUES[kind], (key,)).fetchone()
        return None

    def _receive(self) -> list[StoredMessage]:
        """Read and apply the next batch of published changes, and return its messages."""
        messages = self._broker.read(self._stream, self._position + 1)
        self._is_cut_off = False
        if not messages:
            return []
        # Not while one of ours is on its way, since its place in the order is not known yet.
        with self._sending, super()._db() as db:
            db.execute("BEGIN IMMEDIATE")
            for message in messages:
                is_ours = message.subject.startswith(f"{self._prefix}.")
                if is_ours and message.seq >= self._published.get(message.subject, 0):
                    self._published.pop(message.subject, None)
                    self._apply(db, message)
        self._position = messages[-1].seq
        return messages

    def _apply(self, db: sqlite3.Connection, message: StoredMessage) -> None:
        try:
            kind, coded = message.subject.split(".")[-2:]
            key = bytes.fromhex(coded) if kind == "token" else bytes.fromhex(coded).decode()
            value = msgspec.json.decode(message.data)
        except ValueError as error:
            raise InputError(f"{self._stream}: message {message.seq} cannot be read") from error
        this = "FROM outbox WHERE kind = ? AND key = ?"
        if db.execute(f"SELECT 1 {this}", (kind, key)).fetchone():
            return  # ours will be published later, and so wins
        if kind == "token":
            db.execute("DELETE FROM tokens WHERE digest = ?", (key,))
            if value:
                db.execute("INSERT INTO tokens VALUES (?, ?, ?)", (key, *value))
        elif kind == "guard":
            if not db.execute(
                "UPDATE users SET guarded = ? WHERE name = ?", (*value, key)
            ).rowcount:
                self._early_flags[str(key)] = value[0]
        else:
            self._put_user(db, str(key), *value)
        db.execute(f"DELETE {this}", (kind, key))

    def _put_user(
        self, db: sqlite3.Connection, name: str, role: str, firm: str, hashed: str, disabled: int
    ) -> None:
        old = db.execute("SELECT hash, guarded FROM users WHERE name = ?", (name,)).fetchone()
        if old and (disabled or old[0] != hashed):  # also any issued here before the change arrived
            db.execute("DELETE FROM tokens WHERE name = ?", (name,))
        guarded = old[1] if old else self._early_flags.pop(name, 0)
        row = (name, role, firm, hashed, disabled, guarded)
        db.execute("REPLACE INTO users VALUES (?, ?, ?, ?, ?, ?)", row)

    def _subject(self, kind: str, key: str | bytes) -> str:
        return f"{self._prefix}.{kind}.{(key.encode() if isinstance(key, str) else key).hex()}"


def _ttl_of(token: tuple[str, float] | None) -> int:
    """The seconds for which NATS keeps a token's message."""
    return _TOKEN_GRACE + (max(0, round(token[1] - time.time())) if token else 0)
