"""Moves a venue from a data folder to a stream, and back. It never lives in both at once."""

import secrets
import time
from collections.abc import Callable, Generator
from contextlib import ExitStack, closing
from itertools import zip_longest
from pathlib import Path

from exchange_core.admin import verify
from exchange_core.admin.verify import Verified
from exchange_core.cluster.broker import RETRY_SECONDS
from exchange_core.cluster.fix_store import StreamStore
from exchange_core.cluster.node import lease_for
from exchange_core.cluster.replica import ExportedJournal, Replica, replica_path
from exchange_core.cluster.shared_users import FormerlySharedUsers, SharedUsers
from exchange_core.cluster.stream import Stream, StreamReader
from exchange_core.cluster.stream_records import Closed, Opened, Record
from exchange_core.cluster.tail import Tail
from exchange_core.cluster.writer import FencedError, Writer
from exchange_core.gateways.fix.session.sqlite_store import store_path
from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.service.data_folder import DataFolder
from exchange_core.service.startup import replica_marker

LEASE = 3.0


def move_to_stream(folder: DataFolder, stream: Stream) -> tuple[Verified, Path]:
    """Move a folder's venue to the stream, and leave the folder ready to serve from it.

    Returns the verification's counts, and where the original journal now is.
    """
    if (journal := next(iter(folder.markets()), None)) is None:
        raise InputError(f"{folder.path}: holds no market")
    verified = verify.verify(journal)
    kept = folder.path / "moved" / f"{time.strftime('%Y%m%d-%H%M%S')}-{journal.name}"

    def set_aside() -> None:
        kept.parent.mkdir(exist_ok=True)
        if (sessions := store_path(folder.path, journal)).exists():
            sessions.rename(kept.with_suffix(".fix"))
        journal.rename(kept)
        replica_marker(journal).unlink(missing_ok=True)

    try:
        _upload(folder, journal, stream, set_aside)
    except (JournalError, OSError) as error:
        place = kept if kept.exists() else journal
        raise InputError(f"{error}. The venue's journal is whole, at {place}") from error
    return verified, kept


def move_to_folder(folder: DataFolder, stream: Stream) -> tuple[Verified, Path]:
    """Move the stream's venue to a folder. Returns the verification's counts and the journal.

    It holds the lease meanwhile, so nothing can be committed after what it has read.
    """
    if isinstance(last := stream.last_open_or_close(), Closed):
        path = Path(last.to)
        if path in folder.markets() and replica_marker(path).exists():  # this move was cut short
            return verify.verify(path), _make_standalone(folder, path)
    if (venue := stream.venue()) is None:
        raise InputError(f"{stream}: holds no venue")
    path = _replica_path_for(folder, venue)
    with ExitStack() as stack:
        replica = stack.enter_context(closing(Replica.of(path, stream, venue, from_snapshot=False)))
        folder.remember(path)
        writer = stack.enter_context(closing(_take_lease(stream, replica)))
        for _ in replica.fill(stream):
            pass
        with closing(StreamStore(store_path(folder.path, path))) as sessions:
            sessions.catch_up(replica)
        users = stack.enter_context(closing(SharedUsers(folder.path, stream.broker, venue)))
        users.catch_up()
        verified = verify.verify(path)
        writer.finish(Closed(str(path)))
    return verified, _make_standalone(folder, path)


def join(folder: DataFolder, stream: Stream, create: Callable[[], Path] | None) -> Opened | None:
    """The stream's venue, which is made with `create` if there is none.

    Returns None if there is none and no `create`, or if another server began making it first.
    """
    venue = stream.venue()
    if venue is None and create is not None:
        if folder.markets():
            command = f"openbell move {folder.path} {stream}"
            raise InputError(f"{stream}: has no venue. To put this folder's there: {command}")
        journal = create()
        try:
            return _upload(folder, journal, stream, lambda: None)
        except FencedError:
            return None
        finally:
            journal.unlink()
    if venue is not None:
        folder.remember(_replica_path_for(folder, venue))
    return venue


def _make_standalone(folder: DataFolder, path: Path) -> Path:
    """Turn a folder's replica and shared users into an ordinary journal and users' file."""
    with closing(FormerlySharedUsers(folder.path)) as users, closing(Replica(path)) as replica:
        users.make_standalone()
        replica.make_standalone()
    return path


def _replica_path_for(folder: DataFolder, venue: Opened) -> Path:
    """Where the folder keeps this venue's replica.

    A folder that holds another venue is refused, since its users would join the cluster's.
    """
    path = replica_path(folder.path, venue)
    if not path.exists() and folder.markets():
        raise InputError(f"{folder.path}: holds another venue; give a new folder")
    return path


def _upload(
    folder: DataFolder, journal: Path, stream: Stream, before_opening: Callable[[], None]
) -> Opened:
    """Write a journal to the stream, check that it reads back the same, and open the venue."""
    end = stream.end()  # first: a venue that is opened after this look will fence the writer
    if isinstance(stream.last_open_or_close(), Opened):
        raise FencedError(f"{stream}: has a venue already")
    writer = _writer(stream, end)
    with closing(ExportedJournal(journal)) as original:
        venue = Opened(secrets.token_hex(4), original.config, end + 1)
    path = replica_path(folder.path, venue)
    try:
        with closing(_records_of(folder.path, journal)) as records:
            for record in records:
                writer.write(record)
        with closing(Replica.of(path, stream, venue, from_snapshot=False)) as replica:
            for batch in filter(None, StreamReader(stream, end).batches(writer.position)):
                replica.store(batch)
            with closing(StreamStore(store_path(folder.path, path))) as sessions:
                sessions.catch_up(replica)
        with (
            closing(_records_of(folder.path, journal)) as sent,
            closing(_records_of(folder.path, path)) as read,
        ):
            if any(ours != theirs for ours, theirs in zip_longest(sent, read)):
                raise JournalError(f"{stream}: does not give back what was written")
        with closing(SharedUsers(folder.path, stream.broker, venue)) as users:
            users.publish_all()
        before_opening()
        writer.write(venue)
    except BaseException:
        for made in list(folder.path.glob(f"*/{path.stem}.*")):
            made.unlink()
        raise
    folder.remember(path)
    return venue


def _records_of(folder: Path, journal: Path) -> Generator[Record, None, None]:
    """The stream records that would rebuild a journal and its FIX store.

    Close the generator before the files are renamed or deleted, which Windows refuses for open
    ones.
    """
    with closing(ExportedJournal(journal)) as original:
        yield from original.records()
    if store_path(folder, journal).exists():
        with closing(StreamStore(store_path(folder, journal))) as sessions:
            yield from sessions.records()


def _take_lease(stream: Stream, replica: Replica) -> Writer:
    """Catch up and claim the lease. Raises InputError if the stream has a leader or no quorum."""
    tail = Tail(stream, replica, LEASE)
    tail.catch_up()
    end, deadline = tail.position, time.monotonic() + RETRY_SECONDS
    while not tail.is_vacant():
        tail.step()
        if tail.position > end:
            raise InputError(f"{stream}: has a leader. Stop the standbys and then the leader.")
        if time.monotonic() > deadline:
            raise InputError(f"{stream}: has no quorum")
    writer = _writer(stream, end)
    writer.claim()
    return writer


def _writer(stream: Stream, after: int) -> Writer:
    writer = Writer(stream, after, lease_for(LEASE))
    writer.gives_up = lambda: writer.seconds_since_renewal > RETRY_SECONDS
    return writer
