"""The journal's interface, its record types and their encoding."""

import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, NamedTuple, Protocol

import msgspec
from msgspec import Struct

from exchange_core.inputs import InputError
from exchange_core.messages.catalog import COMMANDS, EVENTS
from exchange_core.messages.commands import Command, VenueConfig
from exchange_core.messages.events import Event
from exchange_core.messages.units import Moment

if TYPE_CHECKING:
    AnyCommand = Command
    AnyEvent = Event
else:
    AnyCommand, AnyEvent = reduce(or_, COMMANDS.values()), reduce(or_, EVENTS.values())

Entry = tuple[Command, list[Event]]

_CRC_BYTES = 4096
_ENCODER = msgspec.json.Encoder()
_DECODER = msgspec.json.Decoder(list[tuple[AnyCommand, list[AnyEvent]]])


class JournalError(InputError):
    """A journal cannot be opened, read or written. The message names it and the cause."""


class ClockSetting(Struct, frozen=True):
    """The venue's clock as it is stored with each commit."""

    now: Moment
    speed: float = 1.0
    paused: bool = False
    real: bool = False  # it follows the wall clock, and cannot be steered


class Group(NamedTuple):
    """Commands and their events, made durable together. A group lies within one trading day."""

    number: int
    release: str  # which release wrote it
    entries: list[Entry]


class Checkpoint(NamedTuple):
    """The venue's state after the group numbered `after`, as bytes opaque to the journal."""

    after: int
    state: bytes


class Journal(Protocol):
    """An append-only log of numbered groups, with the venue's configuration and checkpoints."""

    config: VenueConfig
    clock: ClockSetting
    last_group: int

    def append(self, day: date, entries: list[Entry], clock: ClockSetting) -> None:
        """Store the entries as the next group, and the clock. Returns once both are durable.

        With no entries, only the clock is stored.
        """

    def groups(self, after: int = 0) -> Iterator[Group]:
        """The groups numbered above `after`, in order."""

    def save_checkpoint(self, state: bytes, version: int, day: date | None) -> None:
        """Store the state after the last group.

        One is kept for the start of each `day`. One with no day lasts only until the next is saved.
        """

    def remake_checkpoint(self, checkpoint: Checkpoint, version: int, day: date) -> None:
        """Replace the checkpoint for the start of a day, in this copy of the journal only."""

    def checkpoints(self, version: int, until: int | None = None) -> Iterator[Checkpoint]:
        """The undamaged checkpoints of this version, latest first, up to the group `until`."""

    def reader(self) -> "Journal":
        """A journal for another thread to read.

        That thread may call `checkpoints` and the four methods below.
        """

    def stored_groups(self) -> int:
        """The last group's number, read afresh, since another connection may be writing."""

    def day_after(self, day: date | None) -> tuple[int, date] | None:
        """The first group and the date of the next stored day. None asks for the first day."""

    def between(self, first: int, last: int) -> Iterator[Group]:
        """The groups from `first` to `last`, inclusive."""

    def groups_containing(self, kinds: Iterable[type[Event]], first: int, last: int) -> list[int]:
        """The numbers of the groups in this range that may hold an event of these kinds."""

    def close(self) -> None: ...


def encode_entries(entries: list[Entry]) -> bytes:
    return _ENCODER.encode(entries)


def decode_entries(body: bytes) -> list[Entry]:
    return _DECODER.decode(body)


def checksum(body: bytes) -> int:
    """The CRC-32 of `body`.

    It goes in small pieces: given more at once, zlib releases the GIL, and the write must then wait
    for other threads.
    """
    crc, whole = 0, memoryview(body)
    for start in range(0, len(body), _CRC_BYTES):
        crc = zlib.crc32(whole[start : start + _CRC_BYTES], crc)
    return crc
