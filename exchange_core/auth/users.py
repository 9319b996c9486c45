"""The store of users and login tokens, kept apart from the journal, which holds no secret."""

import hashlib
import secrets
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from exchange_core.codec.decode import MAX_TEXT
from exchange_core.inputs import InputError, quoted
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.views import UserView

FILE = "users.sqlite3"
FORMAT = 1
MAX_TOKENS = 100  # for each user; a further login ends the oldest
MIN_PASSWORD = 8

# OWASP's figures for Argon2id: a class of forty logs in within a second or two.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_SCHEMA = f"""
    CREATE TABLE IF NOT EXISTS users (
        name TEXT PRIMARY KEY,
        role TEXT NOT NULL,
        firm TEXT NOT NULL,
        hash TEXT NOT NULL,
        disabled INTEGER NOT NULL DEFAULT 0,
        guarded INTEGER NOT NULL DEFAULT 0  -- connected with cancel-on-disconnect
    );
    CREATE TABLE IF NOT EXISTS tokens (digest BLOB PRIMARY KEY, name TEXT NOT NULL, expires REAL);
    PRAGMA user_version = {FORMAT};
"""


class Users:
    """Users, password hashes and token digests in SQLite.

    Any thread may use it, and other processes may use the same file. A folder of None keeps it in
    memory.
    """

    def __init__(self, folder: Path | None) -> None:
        self.path = folder and folder / FILE
        self._lock = threading.Lock()
        self._connection: sqlite3.Connection | None = None

    def add(self, name: str, role: Role, firm: str, password: str, replace: bool = False) -> None:
        self.add_all([(name, role, firm, password)], replace)

    def add_all(self, logins: list[tuple[str, Role, str, str]], replace: bool = False) -> None:
        """Add users in one transaction. Each is a name, a role, a firm and a password."""
        for name, role, firm, _ in logins:
            check_login(name, role, firm)
        rows = [
            (name, role.value, firm, _HASHER.hash(password))
            for name, role, firm, password in logins
        ]
        with self._db() as db:
            for row in rows:
                taken = db.execute("SELECT 1 FROM users WHERE name = ?", row[:1]).fetchone()
                if taken and not replace:
                    raise InputError(f"The user {row[0]} already exists")
                db.execute("DELETE FROM tokens WHERE name = ?", row[:1])
                db.execute("REPLACE INTO users (name, role, firm, hash) VALUES (?, ?, ?, ?)", row)

    def change(self, name: str, disabled: bool | None = None, password: str | None = None) -> None:
        """Disable or enable a user, or set their password. All but enabling ends their logins."""
        hashed = None if password is None else _HASHER.hash(password)
        update = """
            UPDATE users SET disabled = coalesce(?, disabled), hash = coalesce(?, hash)
            WHERE name = ?
        """
        with self._db() as db:
            if not db.execute(update, (disabled, hashed, name)).rowcount:
                raise InputError(f"There is no user {quoted(name)}")
            if disabled or hashed:
                db.execute("DELETE FROM tokens WHERE name = ?", (name,))

    def list_users(self) -> list[UserView]:
        with self._db() as db:
            rows = db.execute(
                "SELECT name, role, firm, disabled FROM users ORDER BY name"
            ).fetchall()
        return [UserView(name, Role(role), firm, bool(off)) for name, role, firm, off in rows]

    def verify(self, name: str, password: str) -> Sender | None:
        """The user, if they are enabled and the password is right.

        It takes as long for an unknown name as for a wrong password.
        """
        query = "SELECT role, firm, hash FROM users WHERE name = ? AND NOT disabled"
        with self._db() as db:
            row = db.execute(query, (name,)).fetchone()
        try:
            _HASHER.verify(row[2] if row else self._decoy, password)
        except (VerificationError, InvalidHashError):
            return None
        return Sender(name, Role(row[0]), row[1]) if row else None

    def issue_token(self, name: str, seconds: float) -> str:
        """A new token that lasts `seconds`. Only its digest is stored."""
        token, now = secrets.token_urlsafe(32), time.time()
        surplus = "SELECT digest FROM tokens WHERE name = ? ORDER BY expires DESC LIMIT -1 OFFSET ?"
        with self._db() as db:
            db.execute("INSERT INTO tokens VALUES (?, ?, ?)", (_digest(token), name, now + seconds))
            db.execute(
                f"DELETE FROM tokens WHERE expires < ? OR digest IN ({surplus})",
                (now, name, MAX_TOKENS),
            )
        return token

    def revoke(self, token: str) -> None:
        with self._db() as db:
            db.execute("DELETE FROM tokens WHERE digest = ?", (_digest(token),))

    def holder(self, token: str) -> Sender | None:
        """The user whom a token logs in, or None if it is not valid."""
        query = """
            SELECT name, role, firm FROM tokens JOIN users USING (name)
            WHERE digest = ? AND expires > ? AND NOT disabled
        """
        with self._db() as db:
            row = db.execute(query, (_digest(token), time.time())).fetchone()
        return Sender(row[0], Role(row[1]), row[2]) if row else None

    def valid(self, tokens: set[str]) -> set[str]:
        """Those of the tokens that are still valid."""
        if not tokens:
            return tokens
        query = (
            "SELECT digest FROM tokens JOIN users USING (name) WHERE expires > ? AND NOT disabled"
        )
        with self._db() as db:
            digests = {digest for (digest,) in db.execute(query, (time.time(),))}
        return {token for token in tokens if _digest(token) in digests}

    def set_cancel_on_disconnect(self, user: str, is_on: bool) -> None:
        with self._db() as db:
            db.execute("UPDATE users SET guarded = ? WHERE name = ?", (is_on, user))

    def cancel_on_disconnect_users(self) -> list[str]:
        with self._db() as db:
            return [name for (name,) in db.execute("SELECT name FROM users WHERE guarded")]

    def copy_to(self, folder: Path) -> None:
        """Copy the store to another folder without its tokens, so that a backup logs nobody in."""
        (folder / FILE).touch(0o600)
        with self._db() as db, closing(sqlite3.connect(folder / FILE)) as copy:
            db.backup(copy)
            with copy:
                copy.execute("DELETE FROM tokens")

    def close(self) -> None:
        with self._lock:
            if self._connection is not None:
                self._connection.close()
                self._connection = None

    @cached_property
    def _decoy(self) -> str:
        """A hash to check an unknown name's password against, so that timing reveals nothing."""
        return _HASHER.hash(secrets.token_urlsafe())

    @contextmanager
    def _db(self) -> Iterator[sqlite3.Connection]:
        """The connection, locked and in a transaction. It is opened on first use."""
        try:
            with self._lock:
                self._connection = self._connection or self._open()
                with self._connection:
                    yield self._connection
        except (sqlite3.Error, OSError) as error:
            raise InputError(f"{self.path}: cannot be used: {error}") from error
        except UnicodeError as error:
            raise InputError("A name must be UTF-8 text") from error

    def _open(self) -> sqlite3.Connection:
        if self.path is not None and not self.path.exists():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(0o600)
        db = sqlite3.connect(self.path or ":memory:", check_same_thread=False)
        try:
            version = db.execute("PRAGMA user_version").fetchone()[0]
            if version > FORMAT:
                raise InputError(f"{self.path}: has format {version} and needs a later release")
            if version < FORMAT:
                db.executescript(f"PRAGMA journal_mode = WAL; {_SCHEMA}")
        except BaseException:
            db.close()
            raise
        return db


def check_login(name: str, role: Role, firm: str) -> None:
    """Raise InputError unless the name is valid and the firm suits the role."""
    if name.split() != [name] or len(name) > 64 or not name.isprintable():
        raise InputError(f"{quoted(name)} is not a user name: one word of up to 64 characters")
    if (role is Role.TRADER) != bool(firm):
        raise InputError("A trader needs a firm, and no other role has one")


def check_password(password: str) -> str:
    """Return the password, or raise InputError if it is not acceptable."""
    if len(password) < MIN_PASSWORD:
        raise InputError(f"A password has at least {MIN_PASSWORD} characters")
    if len(password) > MAX_TEXT:
        raise InputError(f"A password has at most {MAX_TEXT} characters")
    if password.encode(errors="replace").decode() != password:
        raise InputError("A password must be UTF-8 text")
    return password


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()
