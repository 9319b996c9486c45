"""The stream's record types and their encoding. A large record is split into parts."""

import zlib
from typing import NamedTuple

import msgspec
from msgspec import Struct, field

from exchange_core.journal.format import ClockSetting, JournalError
from exchange_core.messages.commands import VenueConfig

FORMAT = 1


class GroupRow(NamedTuple):
    """A group, byte for byte as a SQLite journal holds it."""

    number: int
    day: str
    release: str
    checksum: int
    entries: bytes


class Opened(Struct, tag="opened"):
    """The last record of an upload. Until it is there, the stream has no venue."""

    id: str
    config: VenueConfig = field(name="charter")
    first: int  # the sequence number at which the upload began
    format: int = FORMAT


class Closed(Struct, tag="closed"):
    """The record that the venue has moved out, after which nobody may lead it here."""

    to: str


class Lease(Struct, tag="lease"):
    """Takes, renews or, with no seconds, gives up the lead. Any other record renews it too."""

    holder: str
    seconds: float


class Commit(Struct, tag="commit"):
    """Journal groups, and the clock after them."""

    clock: ClockSetting
    rows: list[GroupRow]


class SnapshotRecord(Struct, tag="snapshot"):
    """A compressed checkpoint of the state after the group numbered `after`."""

    clock: ClockSetting
    after: int
    day: str | None
    version: int
    packed: bytes


class FixChanges(Struct, tag="fix"):
    """One commit of the FIX store: `StoreChanges` as JSON."""

    body: bytes


Record = Opened | Closed | Lease | Commit | SnapshotRecord | FixChanges
Numbered = tuple[int, Record]  # with the sequence number of its last part

_DECODER = msgspec.msgpack.Decoder(Record)


def topic_of(kind: type[Record]) -> str:
    """The subject's last word. Openings and closings share one, so that the later is found."""
    return "venue" if kind in (Opened, Closed) else str(kind.__struct_config__.tag)


def split(record: Record, size: int) -> list[bytes]:
    """Encode and compress a record, in parts of at most `size` bytes."""
    whole = zlib.compress(msgspec.msgpack.encode(record), 1)
    return [whole[start : start + size] for start in range(0, len(whole), size)]


def join(parts: list[bytes], place: str) -> Record:
    """Decode a record from its parts. `place` names it in an error."""
    try:
        record: Record = _DECODER.decode(zlib.decompress(b"".join(parts)))
    except (zlib.error, msgspec.DecodeError) as error:
        raise JournalError(f"{place}: is damaged, or needs a later release: {error}") from error
    return record
