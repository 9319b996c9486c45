"""A received message: its fields by tag, and the first way in which it breaks the standard."""

from collections import deque
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from exchange_core.gateways.fix.session import dictionary
from exchange_core.gateways.fix.session.dictionary import BODIES, HEADER, TRAILER, Layout
from exchange_core.gateways.fix.session.framing import DATA_AFTER, Frame
from exchange_core.gateways.fix.session.tags import Tag
from exchange_core.gateways.fix.session.times import read_timestamp

_RAW = frozenset(DATA_AFTER.values())
_ENVELOPE = (8, 9, 10, 35)


class SessionRejectReason(Enum):
    """SessionRejectReason, with the standard's name for it."""

    INVALID_TAG = 0, "Invalid tag number"
    MISSING = 1, "Required tag missing"
    NOT_FOR_TYPE = 2, "Tag not defined for this message type"
    EMPTY = 4, "Tag specified without a value"
    OUT_OF_RANGE = 5, "Value is incorrect (out of range) for this tag"
    FORMAT = 6, "Incorrect data format for value"
    COMP_ID = 9, "CompID problem"
    SENDING_TIME = 10, "SendingTime accuracy problem"
    MSG_TYPE = 11, "Invalid MsgType"
    REPEATED = 13, "Tag appears more than once"
    OUT_OF_ORDER = 14, "Tag specified out of required order"
    GROUP_ORDER = 15, "Repeating group fields out of order"
    GROUP_COUNT = 16, "Incorrect NumInGroup count for repeating group"

    def __init__(self, code: int, wording: str) -> None:
        self.code, self.wording = code, wording


class SessionReject(NamedTuple):
    """A session-level fault in a message: the reason, and the tag at fault."""

    reason: SessionRejectReason
    tag: int

    def __str__(self) -> str:
        """The reason and the tag. The value is left out, since it may be a password."""
        return f"{self.reason.wording} (tag {self.tag})"


@dataclass(repr=False)
class FieldMap:
    """The fields of a message, or of one entry of a repeating group."""

    values: dict[int, str] = field(default_factory=dict)
    groups: dict[int, list["FieldMap"]] = field(default_factory=dict)

    def __getitem__(self, tag: int) -> str:
        return self.values[tag]

    def get(self, tag: int) -> str | None:
        return self.values.get(tag)

    def flag(self, tag: int) -> bool:
        return self.values.get(tag) == "Y"

    def group(self, count: int) -> list["FieldMap"]:
        """The entries of the repeating group whose NumInGroup tag is `count`."""
        return self.groups.get(count, [])


class FixMessage(FieldMap):
    """A frame parsed and checked against the dictionary.

    Even with a `fault` it has every field that could be read, so that it can be rejected.
    """

    def __init__(self, frame: Frame) -> None:
        super().__init__()
        self.version = frame.version
        self.kind = frame.pairs[0][1].decode(errors="replace")
        self.size = sum(len(value) + 32 for _, value in frame.pairs)  # roughly, in memory
        self.fault: SessionReject | None = None
        self._left = deque(frame.pairs[1:])
        self._read_all()

    @property
    def number(self) -> int:
        """MsgSeqNum, or -1 if it has none."""
        return int(self.values.get(Tag.MSG_SEQ_NUM, -1))

    def _read_all(self) -> None:
        body = BODIES.get(self.kind)
        if not dictionary.MESSAGE_TYPE.fullmatch(self.kind):
            self._note(
                SessionRejectReason.MSG_TYPE if self.kind else SessionRejectReason.EMPTY,
                Tag.MSG_TYPE,
            )
        sections = [HEADER, body or Layout(), TRAILER]
        reached = 0
        while self._left:
            tag = self._left[0][0]
            section = next((n for n, each in enumerate(sections) if tag in each.tags), None)
            if section is None:
                self._left.popleft()
                if tag in _ENVELOPE:
                    self._note(SessionRejectReason.REPEATED, tag)
                elif body is not None:  # the body of a type that is not served goes unread
                    known = tag in dictionary.DEFINED
                    self._note(
                        SessionRejectReason.NOT_FOR_TYPE
                        if known
                        else SessionRejectReason.INVALID_TAG,
                        tag,
                    )
                continue
            if section < reached and tag not in self.values:
                self._note(SessionRejectReason.OUT_OF_ORDER, tag)
            reached = max(reached, section)
            self._read_field(self, sections[section])
        for layout in sections:
            self._require(self, layout)

    def _read_field(self, part: FieldMap, layout: Layout) -> None:
        tag, raw = self._left.popleft()
        if tag in part.values:
            self._note(SessionRejectReason.REPEATED, tag)
        elif reason := _check_value(tag, raw):
            self._note(reason, tag)
        else:
            part.values[tag] = "" if tag in _RAW else raw.decode()
            if inner := layout.tags[tag]:
                part.groups[tag] = self._read_group(tag, inner)
                if len(part.groups[tag]) != int(raw):
                    self._note(SessionRejectReason.GROUP_COUNT, tag)

    def _read_group(self, count: int, layout: Layout) -> list[FieldMap]:
        opener = next(iter(layout.tags))
        entries: list[FieldMap] = []
        while self._left and (tag := self._left[0][0]) in layout.tags:
            if tag == opener or not entries:
                entries.append(FieldMap())
            if tag in entries[-1].values or not (tag == opener or entries[-1].values):
                self._note(SessionRejectReason.GROUP_ORDER, count)
            self._read_field(entries[-1], layout)
        for entry in entries:
            self._require(entry, layout)
        return entries

    def _require(self, part: FieldMap, layout: Layout) -> None:
        for tag in layout.required:
            if tag not in part.values:
                self._note(SessionRejectReason.MISSING, tag)

    def _note(self, reason: SessionRejectReason, tag: int) -> None:
        """Record a fault, unless there is one already."""
        self.fault = self.fault or SessionReject(reason, tag)


def _check_value(tag: int, raw: bytes) -> SessionRejectReason | None:
    """What is wrong with a field's value, or None."""
    if not raw:
        return SessionRejectReason.EMPTY
    if tag in _RAW:
        return None
    try:
        text = raw.decode()
    except UnicodeError:
        return SessionRejectReason.FORMAT
    if (pattern := dictionary.FORMATS.get(tag)) and not pattern.fullmatch(text):
        return SessionRejectReason.FORMAT
    if tag in dictionary.TIMESTAMPS and read_timestamp(text) is None:
        return SessionRejectReason.FORMAT
    if (allowed := dictionary.VALUES.get(tag)) and text not in allowed:
        return SessionRejectReason.OUT_OF_RANGE
    return None
