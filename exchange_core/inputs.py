"""Reads text files and typed values, with error messages that are fit to show to a user."""

import codecs
import difflib
import re
import unicodedata
from collections.abc import Iterable
from datetime import date, time
from enum import Enum
from fractions import Fraction
from pathlib import Path
from typing import BinaryIO, TypeVar

Choice = TypeVar("Choice", bound=Enum)

FIRST_YEAR, LAST_YEAR = 1990, 2099
_MEGABYTE = 1024 * 1024
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WHOLE = re.compile(r"[+-]?\d{1,18}")
_PERCENT = re.compile(r"(\d{1,6}(?:\.\d{1,12})?) ?%")
_DATE = re.compile(r"(\d{4})-(\d\d?)-(\d\d?)")
_TIME = re.compile(r"(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,6}))?)?")
_SWITCHES = {"yes": True, "no": False, "true": True, "false": False, "on": True, "off": False}


class InputError(Exception):
    """A mistake in something a person supplied. Its message is fit to show as it is."""


def read_file(path: Path, megabytes: int) -> str:
    """A text file of at most this size, decoded as by `read_stream`. Raises InputError."""
    try:
        with path.open("rb") as stream:
            return read_stream(stream, str(path), megabytes)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    except ValueError as error:
        raise InputError(f"{quoted(str(path))} is not a file name") from error


def read_stream(stream: BinaryIO, name: str, megabytes: int) -> str:
    """Decode Unicode in any of its forms, and end each line with a line feed."""
    data = stream.read(megabytes * _MEGABYTE + 1)
    if len(data) > megabytes * _MEGABYTE:
        raise InputError(f"{name}: is larger than the limit of {megabytes} MB")
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        # A legacy code page cannot be told from another, and a wrong guess garbles names.
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: is not UTF-8 text; save it as UTF-8") from error
    if "\0" in text:
        raise InputError(f"{name}: is not a text file")
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.removesuffix("\x1a"))


def encoding_of(data: bytes) -> str:
    """The Unicode encoding, from a byte order mark or zero bytes, and otherwise UTF-8."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if data[0:4:2] == b"\0\0" else "utf-8"


def quoted(word: str) -> str:
    """A user's word in quotes, escaped and cut short enough for an error message."""
    return repr(word if len(word) <= 40 else word[:40] + "…")


def unknown(kind: str, word: str, choices: Iterable[str]) -> str:
    """The error text for an unknown word, naming the nearest of the choices."""
    by_folded = {choice.casefold(): choice for choice in choices}
    nearest = difflib.get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=0)
    hint = f"; the nearest is {by_folded[nearest[0]]!r}" if nearest else ""
    return f"unknown {kind} {quoted(word)}{hint}"


def parse_whole(text: str) -> int:
    if not _WHOLE.fullmatch(text):
        raise InputError(f"{quoted(text)} is not a whole number of up to 18 digits, like 1000")
    return int(text)


def parse_percent(text: str) -> Fraction:
    if not (match := _PERCENT.fullmatch(text)):
        raise InputError(f"{quoted(text)} is not a percentage, like 2.5%")
    return Fraction(match[1]) / 100


def parse_switch(text: str) -> bool:
    if text.lower() not in _SWITCHES:
        raise InputError(unknown("switch", text, _SWITCHES))
    return _SWITCHES[text.lower()]


def parse_choice(text: str, kind: type[Choice]) -> Choice:
    for member in kind:
        if member.value.casefold() == text.casefold():
            return member
    raise InputError(unknown("value", text, [member.value for member in kind]))


def parse_date(text: str) -> date:
    if not (match := _DATE.fullmatch(text)):
        raise InputError(f"{quoted(text)} is not a date, like 2026-09-07")
    try:
        day = date(*map(int, match.groups()))
    except ValueError as error:
        raise InputError(f"{quoted(text)} is not a date: {error}") from error
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise InputError(f"{day} is outside the years {FIRST_YEAR} to {LAST_YEAR}")
    return day


def parse_time(text: str) -> time:
    if not (match := _TIME.fullmatch(text)):
        raise InputError(f"{quoted(text)} is not a time, like 10:00 or 10:00:05.25")
    hour, minute, second, fraction = match.groups("0")
    try:
        return time(int(hour), int(minute), int(second), int(fraction.ljust(6, "0")))
    except ValueError as error:
        raise InputError(f"{quoted(text)} is not a time: {error}") from error
