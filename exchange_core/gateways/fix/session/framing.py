"""FIX framing: splits a byte stream into messages, and encodes messages as bytes."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from exchange_core.gateways.fix.session.tags import VERSION

MAX_BODY = 64 * 1024
MAX_GARBAGE = 2 * MAX_BODY  # bytes skipped since the last whole message

Fields = Mapping[int, "str | int | list[Fields] | None"]  # a list is a repeating group

_START = re.compile(rb"8=(FIX[^\x01=]{0,12})\x019=(\d{1,18})\x01(?=35=)")
_LONGEST_START = 42
_END = re.compile(rb"\x0110=(\d{3})\x01")
_END_SIZE = len(b"10=000\x01")
_FIELD = re.compile(rb"(-?\d{1,9})=")
# Raw data may hold the separator, so each such field follows one that gives its length.
DATA_AFTER = {93: 89} | {
    length: length + 1
    for length in (90, 95, 212, 348, 350, 352, 354, 356, 358, 360, 362, 364, 445, 618, 621)
}


class Frame(NamedTuple):
    """A message whose length and checksum are right, as its BeginString and raw fields."""

    version: str
    pairs: list[tuple[int, bytes]]  # from MsgType up to the checksum


class Framer:
    """Splits received bytes into frames. Garbled bytes are skipped, up to the next message."""

    def __init__(self) -> None:
        self.garbage = 0  # bytes skipped since the last whole message
        self._buffer = bytearray()
        self._searched = 0  # no second start lies before this, so a trickle costs no more

    @property
    def buffered(self) -> int:
        return len(self._buffer)

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def take(self) -> Frame | None:
        """The next frame, or None when more bytes are needed."""
        buffer = self._buffer
        while start := _START.search(buffer):
            if start.start():
                self._discard(start.start())
                continue
            length = int(start[2])
            size = start.end() + length + _END_SIZE
            # A length that is too great must not swallow, or hold up, the messages after it.
            if length > MAX_BODY or _START.search(buffer, max(1, self._searched), size):
                self._discard(start.end())
            elif len(buffer) < size:
                self._searched = len(buffer) - _LONGEST_START
                return None
            elif frame := _read(bytes(buffer[:size]), start[1], start.end()):
                del buffer[:size]
                self.garbage = self._searched = 0
                return frame
            else:
                self._discard(start.end())
        self._discard(max(0, len(buffer) - _LONGEST_START))
        return None

    def _discard(self, count: int) -> None:
        del self._buffer[:count]
        self.garbage += count
        self._searched = 0


def _read(whole: bytes, version: bytes, position: int) -> Frame | None:
    """Split a message into fields from `position` on. Returns None if it is garbled."""
    end = len(whole) - _END_SIZE
    trailer = _END.fullmatch(whole, end - 1)
    if not trailer or int(trailer[1]) != sum(whole[:end]) % 256:
        return None
    pairs: list[tuple[int, bytes]] = []
    while position < end:
        if not (field := _FIELD.match(whole, position)):
            return None
        tag, first = int(field[1]), field.end()
        last = whole.index(b"\x01", first)
        if pairs and DATA_AFTER.get(pairs[-1][0]) == tag:
            length = pairs[-1][1]
            last = first + int(length) if length.isdigit() and len(length) < 9 else end
            if last >= end or whole[last] != 1:
                return None
        pairs.append((tag, whole[first:last]))
        position = last + 1
    return Frame(version.decode("latin-1"), pairs)


def encode(fields: Fields) -> bytes:
    """Encode fields as tag=value pairs. A field with no value is left out."""
    return "".join(_flatten(fields)).encode(errors="replace")


def enclose(body: bytes) -> bytes:
    """Add BeginString, BodyLength and CheckSum to a body."""
    message = b"8=%b\x019=%d\x01%b" % (VERSION.encode(), len(body), body)
    return b"%b10=%03d\x01" % (message, sum(message) % 256)


def _flatten(fields: Fields) -> Iterator[str]:
    for tag, value in fields.items():
        if isinstance(value, list):
            yield f"{tag}={len(value)}\x01"
            for entry in value:
                yield from _flatten(entry)
        elif isinstance(value, bool):
            yield f"{tag}={'Y' if value else 'N'}\x01"
        elif value is not None and value != "":
            yield f"{tag}=" + str(value).replace("\x01", " ") + "\x01"
