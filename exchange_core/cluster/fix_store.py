"""A FIX store replicated through the stream, so that sessions carry over to the next leader."""

from collections.abc import Iterator
from pathlib import Path

import msgspec
from msgspec import Struct

from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream_records import FixChanges
from exchange_core.cluster.writer import Writer
from exchange_core.gateways.fix.session.sqlite_store import SqliteStore
from exchange_core.gateways.fix.session.store import Alias, SentMessage, SessionRecord, StoreError
from exchange_core.journal.format import JournalError

_UPLOAD_STEPS = 5000  # in one record


class Keep(Struct, tag="keep"):
    """A recorded call of `Store.keep`."""

    user: str
    sent: SentMessage


class Forget(Struct, tag="forget"):
    """A recorded call of `Store.forget`."""

    user: str
    before: int


class AddAlias(Struct, tag="name"):
    """A recorded call of `Store.add_alias`."""

    alias: Alias


class StoreChanges(Struct):
    """One commit of the store."""

    cursor: int
    sessions: list[SessionRecord]
    steps: list[Keep | Forget | AddAlias]


class StreamStore(SqliteStore):
    """A SQLite FIX store whose commits go to the stream first.

    A standby calls `catch_up`. A leader sets `writer`, and gives the store to its acceptor.
    """

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.writer: Writer | None = None
        self._steps: list[Keep | Forget | AddAlias] = []
        self._run("CREATE TABLE IF NOT EXISTS followed (only INTEGER PRIMARY KEY, seq INTEGER)")

    def keep(self, user: str, sent: SentMessage) -> None:
        self._steps.append(Keep(user, sent))
        super().keep(user, sent)

    def forget(self, user: str, before: int) -> None:
        self._steps.append(Forget(user, before))
        super().forget(user, before)

    def add_alias(self, alias: Alias) -> None:
        self._steps.append(AddAlias(alias))
        super().add_alias(alias)

    def commit(self, cursor: int) -> None:
        assert self.writer is not None
        changes = StoreChanges(cursor, list(self._changed.values()), self._steps)
        try:
            seq = self.writer.write(FixChanges(msgspec.json.encode(changes)))
        except JournalError as error:
            raise StoreError(str(error)) from error
        self._commit(cursor, seq)

    def catch_up(self, replica: Replica) -> None:
        """Apply the FIX commits that the replica has and this store lacks.

        The replica must be complete.
        """
        seq = self._run("SELECT coalesce(max(seq), 0) FROM followed")[0][0]
        while stored := replica.fix_changes(seq):
            for _, body in stored:
                with self._errors("cannot follow the leader's"):
                    changes = msgspec.json.decode(body, type=StoreChanges)
                self._apply(changes)
            self._commit(changes.cursor, seq := stored[-1][0])

    def records(self) -> Iterator[FixChanges]:
        """The stream records that would rebuild this store."""
        if self.cursor is None:
            return
        sent, aliases = "SELECT * FROM sent ORDER BY 1, 2", "SELECT * FROM aliases ORDER BY rowid"
        steps: list[Keep | Forget | AddAlias] = [
            *(Keep(user, SentMessage(*row)) for user, *row in self._run(sent)),
            *(AddAlias(Alias(*row)) for row in self._run(aliases)),
        ]
        sessions = sorted(self.sessions(), key=lambda record: record.sender.user)
        for start in range(0, len(steps) + 1, _UPLOAD_STEPS):
            changes = StoreChanges(self.cursor, sessions, steps[start : start + _UPLOAD_STEPS])
            yield FixChanges(msgspec.json.encode(changes))

    def _apply(self, changes: StoreChanges) -> None:
        for record in changes.sessions:
            self.save(record)
        for step in changes.steps:
            match step:
                case Keep():
                    self.keep(step.user, step.sent)
                case Forget():
                    self.forget(step.user, step.before)
                case AddAlias():
                    self.add_alias(step.alias)

    def _commit(self, cursor: int, seq: int) -> None:
        """Commit locally, noting the stream message that the store has reached."""
        self._run("REPLACE INTO followed VALUES (1, ?)", seq)
        super().commit(cursor)
        self._steps = []
