"""What a journal holds, and how each record becomes bytes."""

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
    """The state after a group, as bytes that only the service reads."""

    after: int
    state: bytes


class Journal(Protocol):
    config: VenueConfig
    clock: ClockSetting
    last_group: int

    def append(self, day: date, entries: list[Entry], clock: ClockSetting) -> None:
        """Returns once the entries and the clock are durable."""

    def groups(self, after: int = 0) -> Iterator[Group]: ...

    def save_checkpoint(self, state: bytes, version: int, day: date | None) -> None:
        """One is kept for the start of each `day`. One with no day replaces the last such."""

    def remake_checkpoint(self, checkpoint: Checkpoint, version: int, day: date) -> None:
        """In place of any that this copy of the journal has for the start of that day."""

    def checkpoints(self, version: int, until: int | None = None) -> Iterator[Checkpoint]:
        """Those that are whole and of this version, latest first, up to the group `until`."""

    def reader(self) -> "Journal":
        """For another thread, which may call `checkpoints` and the four methods below."""

    def stored_groups(self) -> int:
        """`last_group` as it is now, whoever is writing."""

    def day_after(self, day: date | None) -> tuple[int, date] | None:
        """The next stored day's first group, and that day."""

    def between(self, first: int, last: int) -> Iterator[Group]: ...

    def holding(self, kinds: Iterable[type[Event]], first: int, last: int) -> list[int]:
        """The groups that may hold such an event."""

    def close(self) -> None: ...


def encode_entries(entries: list[Entry]) -> bytes:
    return _ENCODER.encode(entries)


def decode_entries(body: bytes) -> list[Entry]:
    return _DECODER.decode(body)


def checksum(body: bytes) -> int:
    """CRC-32. Given more at once, zlib lets other threads in, and the write must wait for them."""
    crc, whole = 0, memoryview(body)
    for start in range(0, len(body), _CRC_BYTES):
        crc = zlib.crc32(whole[start : start + _CRC_BYTES], crc)
    return crc
