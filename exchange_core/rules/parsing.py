"""Parses a rulebook's TOML text, with any overrides, into a `Rulebook`."""

import copy
import tomllib
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any, TypeVar

from exchange_core.inputs import InputError, unknown
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.listing import Listing, SecurityClass
from exchange_core.rules.reader import RulebookReader
from exchange_core.rules.rulebook import FORMAT, PER_SECURITY, Rulebook
from exchange_core.rules.section import Fault, Part

Overrides = tuple[tuple[str, str], ...]
AnyPart = TypeVar("AnyPart", bound=Part)


class RulebookError(InputError):
    """Every mistake found in a rulebook, each with its key."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = faults
        self.lines = [f"{key}: {cause}" if key else cause for key, cause in faults]
        super().__init__("; ".join(self.lines))


def parse_rulebook(text: str, overrides: Mapping[str, str] | None = None) -> Rulebook:
    """The venue-wide rules. Raises RulebookError, also for a mistake in a class's sections."""
    pairs = tuple((overrides or {}).items())
    tables = _tables(text, pairs)
    faults = _faults(text, pairs, None)
    common = set(faults)  # each class inherits these, and they are reported once
    for kind in SecurityClass:
        if _sections_of(tables, kind):
            own = [fault for fault in _faults(text, pairs, kind) if fault not in common]
            faults += [(f"classes.{kind}.{key}", cause) for key, cause in own]
    if faults:
        raise RulebookError(faults)
    return _parse(text, pairs)


def read_alone(text: str, key: str, kind: type[AnyPart]) -> AnyPart | None:
    """One section of a file that may have mistakes elsewhere. None if it has any of its own."""
    try:
        part: AnyPart | None = RulebookReader().read(_toml(text).get(key, {}), kind, key)
    except RulebookError:
        return None
    return part


def rules_for(config: VenueConfig, listing: Listing) -> Rulebook:
    """The rulebook as it applies to one security."""
    overrides, own = tuple(config.overrides.items()), tuple(listing.overrides.items())
    return _parse(config.rulebook, overrides, listing.security_class, own)


def _faults(text: str, overrides: Overrides, kind: SecurityClass | None) -> list[Fault]:
    try:
        _parse(text, overrides, kind)
    except RulebookError as error:
        return list(error.faults)
    return []


@lru_cache(maxsize=256)
def _parse(
    text: str, overrides: Overrides, kind: SecurityClass | None = None, own: Overrides = ()
) -> Rulebook:
    """Parse in layers. The narrower wins: file, overrides, class sections, security's keys."""
    tables, reader = _tables(text, overrides), RulebookReader()
    for section, keys in _sections_of(tables, kind).items():
        if section not in PER_SECURITY:
            reader.faults.append((section, _not_per_security(section)))
        elif not isinstance(keys, dict):
            reader.faults.append((section, "must be a table of keys"))
        elif isinstance(common := tables.get(section, {}), dict):
            tables[section] = common | keys
    for key, value in own:
        if (section := key.partition(".")[0]) not in PER_SECURITY:
            raise RulebookError([(key, _not_per_security(section))])
        _override(tables, key, value)
    rulebook: Rulebook = reader.read(tables, Rulebook, "")
    if reader.faults:
        raise RulebookError(reader.faults)
    return rulebook


def _tables(text: str, overrides: Overrides) -> dict[str, Any]:
    """A fresh copy of the file's TOML tables, with the overrides applied."""
    tables = copy.deepcopy(_toml(text))
    version = tables.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise RulebookError([("format", f"{version} needs a later release; this reads {FORMAT}")])
    for key, value in overrides:
        _override(tables, key, value)
    return tables


def _sections_of(tables: dict[str, Any], kind: SecurityClass | None) -> dict[str, Any]:
    """A class's own sections. The reader reports `classes` that are of the wrong shape."""
    classes = tables.get("classes")
    for name, sections in classes.items() if isinstance(classes, dict) else ():
        if name.lower() == kind and isinstance(sections, dict):
            return sections
    return {}


def _not_per_security(section: str) -> str:
    return unknown("section for one security", section, PER_SECURITY)


@lru_cache(maxsize=16)
def _toml(text: str, key: str = "") -> dict[str, Any]:
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError) as error:
        raise RulebookError([(key, f"is not valid TOML: {error}")]) from error
    except RecursionError as error:
        raise RulebookError([(key, "is nested too deeply")]) from error


def _override(tables: dict[str, Any], key: str, value: str) -> None:
    """Set a dotted key in the tables."""
    *path, name = key.split(".")
    table: Any = tables
    for step in path:
        table = table.setdefault(step, {})
        if not isinstance(table, dict):
            raise RulebookError([(key, f"`{step}` is not a table of keys")])
    if key in ("calendar.country", "calendar.subdivision"):
        table.pop("exchange", None)  # it would hide the holidays that were asked for
    is_toml = value.startswith(("[", "{"))
    table[name] = copy.deepcopy(_toml(f"value = {value}", key)["value"]) if is_toml else value
    if isinstance(assumed := table.get("assumed"), list) and name in assumed:
        assumed.remove(name)  # someone has now said what it is
