"""Decodes messages and requests from their wire form, and enforces the size limits on requests."""

import re
import unicodedata
from collections.abc import Callable
from datetime import date, datetime, time
from enum import EnumType
from functools import cache, lru_cache, partial
from typing import Any, get_origin

import msgspec
from msgspec import Struct

from exchange_core.codec.encode import Record
from exchange_core.codec.shapes import Shape, keys_of, shapes_of
from exchange_core.inputs import FIRST_YEAR, LAST_YEAR, InputError, quoted, unknown
from exchange_core.messages.catalog import MESSAGES, REQUESTS
from exchange_core.messages.commands import Command
from exchange_core.messages.events import Message
from exchange_core.messages.requests import Request
from exchange_core.messages.units import INLINE, MOMENT, MONEY, moment_of, parse_money

MAX_MESSAGE = 1024 * 1024  # bytes
MAX_NAME = 64
MAX_TEXT = 500
MAX_ITEMS = 10_000
MAX_NUMBER = 10**24
_LONG_TEXT_FIELDS = frozenset({"announcement", "name", "overrides", "password", "reason", "text"})
_ERROR_PATH = re.compile(r"(.*) - at `\$.*?\.?(\w+)[^`\w]*`")

MoneyReader = Callable[[str], int]

# Numbers with a point stay text, so that 990.1 is read exactly.
decode_json = msgspec.json.Decoder(float_hook=str).decode
read_price = lru_cache(maxsize=4096)(parse_money)  # a market comes back to the same few prices
# A message's totals are not bounded as a request's numbers are. Python reads up to 4,300 digits.
_read_amount = lru_cache(maxsize=4096)(partial(parse_money, digits=4000))


def read_message(record: Record) -> Message | None:
    """Decode an event or a view. Returns None for a kind that only a later release knows."""
    kind = MESSAGES.get(record["event"])
    if kind is None:
        return None
    return msgspec.convert(_unflattener(kind, _read_amount)(record), kind, str_keys=True)


def read_request(name: str, record: Record) -> Request:
    """Decode and check the request with this tag. An InputError names the field and the cause."""
    kind = REQUESTS.get(name)
    if kind is None:
        raise InputError(unknown("request", name, REQUESTS))
    _check_keys(kind, record)
    try:
        request: Request = msgspec.convert(_unflattener(kind)(record), kind, strict=False)
    except (msgspec.ValidationError, UnicodeError) as error:
        place = _ERROR_PATH.fullmatch(str(error))
        cause = f"{place[2]}: {place[1]}" if place and "missing" not in place[1] else str(error)
        raise InputError(cause.partition(" - at ")[0][:200]) from error
    _check_limits(request, "")
    return request


def _check_keys(kind: type[Struct], record: Record) -> None:
    if not (known := _known_keys(kind)).issuperset(record):
        raise InputError(unknown("field", min(record.keys() - known), keys_of(kind)))


def _read_command(kind: type[Struct], value: Any) -> Any:
    """Decode a command inside a batch. A misspelt field is refused, as it would be alone."""
    record = {key: item for key, item in _must_be(dict, value).items() if key != "command"}
    _check_keys(kind, record)
    return _unflattener(kind)(record)


@cache
def _known_keys(kind: type[Struct]) -> frozenset[str]:
    return frozenset(keys_of(kind))


@cache
def _unflattener(kind: type[Struct], read_money: MoneyReader = read_price) -> Callable[[Any], Any]:
    """The function that gives a flat record the nesting and the integers of this Struct."""
    shapes = shapes_of(kind)
    readers = {
        name: reader for name, shape in shapes.items() if (reader := _reader(shape, read_money))
    }
    inlined = {name: shape.struct for name, shape in shapes.items() if INLINE in shape.marks}
    direct = shapes.keys() - inlined.keys()
    array_like = kind.__struct_config__.array_like

    def unflatten(record: Any) -> Any:
        if not isinstance(record, dict):
            raise InputError("must be an object")
        if direct.issuperset(record):
            fields = record.copy()
        else:
            fields = {name: value for name, value in record.items() if name in direct}
        for name, read in readers.items():
            if fields.get(name) is not None:
                try:
                    fields[name] = read(fields[name])
                except InputError as error:
                    raise InputError(f"{name}: {error}") from error
        for name, inner in inlined.items():
            if inner is None:  # a refusal's facts
                fields[name] = {
                    key: record[key] for key in _known_keys(kind) - direct & record.keys()
                }
            else:
                fields[name] = _unflattener(inner, read_money)(record)
        return [fields.get(name) for name in shapes] if array_like else fields

    return unflatten


def _reader(shape: Shape, read_money: MoneyReader) -> Callable[[Any], Any] | None:
    """The function that decodes a field's wire value, or None if msgspec needs no help."""
    if MONEY in shape.marks:
        return partial(_read_money, read_money)
    if MOMENT in shape.marks:
        return read_moment
    if shape.struct and issubclass(shape.struct, Command):
        return partial(_read_command, shape.struct)
    if shape.struct:
        return _unflattener(shape.struct, read_money)
    if not shape.item or not (each := _reader(shape.item, read_money)):
        return None
    if get_origin(shape.plain) is dict:
        return lambda items: {key: each(item) for key, item in _must_be(dict, items).items()}
    return lambda items: [each(item) for item in _must_be(list, items)]


def _read_money(read: MoneyReader, value: Any) -> int:
    if isinstance(value, list | dict):  # which may be nested too deeply to be quoted
        raise InputError("must be a number, like 1250.50")
    return read(str(value))


def _must_be(kind: type, value: Any) -> Any:
    if not isinstance(value, kind):
        raise InputError("must be an object" if kind is dict else "must be a list")
    return value


def read_moment(text: Any) -> int:
    try:
        when = datetime.fromisoformat(text)
        return moment_of(when.date(), when.timetz())
    except (TypeError, ValueError) as error:
        raise InputError(f"{quoted(str(text))} is not like 2026-09-07T10:00:00") from error


def _check_limits(value: Any, name: str) -> None:
    """Refuse any text, number, date, time or list in a value that is out of bounds."""
    if isinstance(value, str):
        most = MAX_TEXT if name in _LONG_TEXT_FIELDS else MAX_NAME
        if len(value) > most or not value.isprintable():
            _check_text(value, name, most)
    elif isinstance(value, int):
        if not -MAX_NUMBER < value < MAX_NUMBER:
            raise InputError(f"{name}: is far too large")
    elif isinstance(value, Struct):
        for field in _unbounded_fields(type(value)):
            item = getattr(value, field)
            is_short_name = type(item) is str and len(item) <= MAX_NAME and item.isprintable()
            if item is not None and not is_short_name:  # most are one or the other: save the call
                _check_limits(item, field)
    elif isinstance(value, date) and not FIRST_YEAR <= value.year <= LAST_YEAR:
        raise InputError(f"{name}: {value} is outside the years {FIRST_YEAR} to {LAST_YEAR}")
    elif isinstance(value, time) and value.tzinfo is not None:
        raise InputError(f"{name}: is the venue's own time, so it takes no time zone")
    elif isinstance(value, list | tuple | dict):
        if len(value) > MAX_ITEMS:
            raise InputError(f"{name}: has more than {MAX_ITEMS:,} items")
        for item in (*value, *value.values()) if isinstance(value, dict) else value:
            _check_limits(item, name)


@cache
def _unbounded_fields(kind: type[Struct]) -> list[str]:
    """The fields that need `_check_limits`: all but booleans and enums."""
    return [
        name
        for name, shape in shapes_of(kind).items()
        if not (shape.plain is bool or isinstance(shape.plain, EnumType))
    ]


def _check_text(text: str, name: str, most: int) -> None:
    if len(text) > most:
        raise InputError(f"{name}: is longer than {most} characters")
    # Khmer and Burmese need zero-width characters, which `isprintable` refuses too.
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise InputError(f"{name}: holds a control character")
