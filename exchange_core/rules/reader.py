"""Turns parsed TOML into a rulebook's parts, gathering every mistake on the way."""

from collections.abc import Callable
from dataclasses import MISSING, Field, fields
from datetime import date, time
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import cache
from typing import Annotated, Any, NewType, get_args, get_origin, get_type_hints

from exchange_core import inputs
from exchange_core.inputs import InputError, unknown
from exchange_core.messages.units import MONEY, decimal_of, parse_money
from exchange_core.rules.section import Fault, Part, Row, Section, Within

MAX_ITEMS = 1000
MAX_TEXT = 500
LongText = NewType("LongText", str)  # as long as its file allows
_PARSERS: dict[type, Callable[[str], Any]] = {
    bool: inputs.parse_switch,
    int: inputs.parse_whole,
    Fraction: inputs.parse_percent,
    date: inputs.parse_date,
    time: inputs.parse_time,
    str: str,
}


class RulebookReader:
    """Converts TOML values by type hints. A bad one is noted in `faults` and becomes None."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []

    def read(self, value: Any, hint: Any, key: str) -> Any:
        try:
            return self._convert(value, hint, key)
        except InputError as error:
            self.faults.append((key, str(error)))
            return None

    def _convert(self, value: Any, hint: Any, key: str) -> Any:
        origin, arguments = get_origin(hint), get_args(hint)
        if type(None) in arguments:
            return None if value == "none" else self._convert(value, arguments[0], key)
        if origin is Annotated:
            return _number(_text(value), arguments[1:])
        if origin is tuple:
            return self._items(value, arguments[0], key)
        if origin is dict:
            return {
                self.read(name, arguments[0], _join(key, name)): self.read(
                    item, arguments[1], _join(key, name)
                )
                for name, item in _table(value).items()
            }
        if hint is LongText:
            if not isinstance(value, str):
                raise InputError("must be text")
            return value
        if hint is Any:
            return value
        if issubclass(hint, Part):
            return self._part(_table(value), hint, key)
        if issubclass(hint, Enum):
            return inputs.parse_choice(_text(value), hint)
        return _PARSERS[hint](_text(value))

    def _items(self, value: Any, hint: Any, key: str) -> tuple[Any, ...] | None:
        if isinstance(value, str):  # as a scenario line writes a list
            value = [] if value in ("", "none") else value.split(",")
        if not isinstance(value, list):
            raise InputError("must be a list")
        if len(value) > MAX_ITEMS:
            raise InputError(f"has more than {MAX_ITEMS} items")
        items = tuple(self.read(item, hint, f"{key}[{n}]") for n, item in enumerate(value, 1))
        return None if any(item is None for item in items) else items

    def _part(self, table: dict[str, Any], kind: Any, key: str) -> Part | None:
        known = _fields_of(kind)
        unknown_keys = [name for name in table if name not in known]
        self.faults += [(_join(key, name), unknown("key", name, known)) for name in unknown_keys]
        # A row without its misspelt bound would show as a gap that is not there.
        values, complete = {}, not (unknown_keys and issubclass(kind, Row))
        for name, (field, hint) in known.items():
            before = len(self.faults)
            if name in table:
                values[field.name] = self.read(table[name], hint, _join(key, name))
            elif field.default is MISSING and field.default_factory is MISSING:
                self.faults.append((_join(key, name), "is missing"))
                values[field.name] = None
            if len(self.faults) > before and values[field.name] is None:
                complete = False
        if key and not complete:
            return None  # only the rulebook itself can check what is left of it
        part: Part = kind(**values)
        mistakes = list(part.faults())
        if isinstance(part, Section):
            mistakes += [
                ("assumed", unknown("key", n, known)) for n in part.assumed if n not in known
            ]
        self.faults += [(_join(key, name), cause) for name, cause in mistakes]
        return None if mistakes else part


@cache
def _fields_of(kind: type[Part]) -> dict[str, tuple[Field[Any], Any]]:
    hints = get_type_hints(kind, include_extras=True)
    return {field.name.rstrip("_"): (field, hints[field.name]) for field in fields(kind)}


def _join(key: str, name: str) -> str:
    return f"{key}.{name}" if key else name


def _table(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError("must be a table of keys")
    return value


def _text(value: Any) -> str:
    """Any single value as text, so that a file and a scenario's override read alike."""
    if isinstance(value, dict | list):
        raise InputError("must be a single value")
    plain_number = isinstance(value, Decimal) and value.is_finite() and abs(value.adjusted()) < 40
    text = f"{value:f}" if plain_number else str(value).strip()
    if len(text) > MAX_TEXT:
        raise InputError(f"is longer than {MAX_TEXT} characters")
    return text


def _number(text: str, marks: tuple[Any, ...]) -> int:
    is_money = MONEY in marks
    number = parse_money(text) if is_money else inputs.parse_whole(text)
    least, most = next((mark for mark in marks if isinstance(mark, Within)), Within(0))
    if number < least:
        raise InputError(f"must be at least {decimal_of(least) if is_money else least}, not {text}")
    if most is not None and number > most:
        raise InputError(f"must be at most {most:,}, not {text}")
    return number
