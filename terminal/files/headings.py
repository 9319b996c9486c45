"""Finds a table's heading row, and what each of its columns is."""

import difflib
import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from exchange_core.inputs import InputError, quoted
from terminal.files import cells
from terminal.files.cells import folded
from terminal.files.grids import Row, column_letter
from terminal.files.kinds import ACCOUNTS, SECURITIES, SheetKind

SEARCHED_ROWS = 30
_UNIT = re.compile(r"\(.*\)|\[.*\]|%|,.*")  # as in "Price (MNT)"
_RULE_KEY = re.compile(r"[a-z_]{4,}(\.[a-z_]{2,})+")
_NOT_SYMBOLS = {"", "#", "no", "№", "row", "total", "phone", "mobile", "note", "notes", "comment"}


class SheetColumn(NamedTuple):
    """A column to read: where it is, the key that it fills, and the reader for its cells."""

    position: int
    heading: str
    key: str  # a scenario key, or for a column of holdings, its symbol and a colon
    read: cells.Reader

    @property
    def label(self) -> str:
        return f"column {column_letter(self.position)} ({self.heading})"


class Header(NamedTuple):
    """A heading row: its number, its cells, and the position of each key that it names."""

    row: int
    headings: list[str]
    keys: dict[str, int]  # to positions


def find_header(rows: Iterable[Row], kind: SheetKind) -> Header | None:
    """The row near the top that names most of the kind's columns."""
    found = (Header(n, row, _keys(row, kind)) for n, row in islice(rows, SEARCHED_ROWS))
    best = max(found, key=lambda header: len(header.keys), default=None)
    return best if best and best.keys else None


def columns_of(
    header: Header, body: list[Row], kind: SheetKind
) -> tuple[list[SheetColumn], list[str]]:
    """The columns to read, and a note on each that is passed over."""
    columns = [
        SheetColumn(position, header.headings[position], key, kind.fields[key].read)
        for key, position in header.keys.items()
    ]
    names = {name: key for key in kind.fields for name in _names(key, kind)}
    notes = []
    for position, heading in enumerate(header.headings):
        filled = [row[position] for _, row in body if position < len(row) and row[position]]
        if position in header.keys.values() or not (heading and filled):
            continue
        column = SheetColumn(position, heading, heading.lower(), cells.rule)
        place = f"row {header.row}, {column.label}"
        missing = [name for name, key in names.items() if key not in header.keys]
        if key := names.get(_bare(heading)):
            raise InputError(f"{place}: is a second column for {key}; remove or rename one")
        if kind is SECURITIES and _RULE_KEY.fullmatch(column.key):
            columns.append(column)
        elif near := difflib.get_close_matches(_bare(heading)[:80], missing, 1, 0.85):
            raise InputError(f"{place}: is unknown; name it {quoted(names[near[0]])} or remove it")
        elif kind is ACCOUNTS and _is_symbol(heading, filled, header):
            columns.append(column._replace(key=f"{heading.upper()}:", read=cells.held))
        else:
            notes.append(f"{column.label} is not a column of {kind.name}, and was passed over")
    if absent := [key for key in kind.required if key not in header.keys]:
        raise InputError(f"row {header.row}: has no column for {' or '.join(absent)}")
    return columns, notes


def _is_symbol(heading: str, filled: list[str], header: Header) -> bool:
    """Whether an unknown column of an accounts table holds shares of the symbol that heads it."""
    if header.keys.keys() & {"holds", "symbol"} or folded(heading) in _NOT_SYMBOLS:
        return False
    numeric = any(re.fullmatch(r"[\d\s.,'-]+", cell) for cell in filled)
    return numeric and not re.search(r"[\s,:=]", heading)


def _keys(row: list[str], kind: SheetKind) -> dict[str, int]:
    """The position of each field that a row's cells name. Fallback headings are tried last."""
    free = dict(enumerate(map(_bare, row[:1000])))
    keys: dict[str, int] = {}
    for is_last_resort in (False, True):
        for key, field in kind.fields.items():
            names = map(folded, field.fallbacks.split(",")) if is_last_resort else _names(key, kind)
            matches = (
                at for name in names for at, heading in free.items() if heading == name != ""
            )
            if key not in keys and (position := next(matches, None)) is not None:
                keys[key] = position
                del free[position]
    return {key: keys[key] for key in kind.fields if key in keys}


def _names(key: str, kind: SheetKind) -> list[str]:
    return [folded(name) for name in (key, *kind.fields[key].synonyms.split(",")) if name]


def _bare(heading: str) -> str:
    return folded(_UNIT.sub("", heading[:200].removeprefix("#")))
