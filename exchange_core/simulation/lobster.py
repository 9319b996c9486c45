"""Reads a LOBSTER message file whole, before any of it plays.

A row is: seconds after midnight, type, order id, shares, dollars times 10,000, and direction.
"""

import csv
import gzip
import re
import zlib
from contextlib import suppress
from datetime import date
from decimal import Decimal
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

import resources
from exchange_core.inputs import InputError, parse_date, parse_whole, quoted, read_file, read_stream
from exchange_core.messages.terms import Side
from exchange_core.messages.units import DAY, MAX_PRICE, MAX_QTY, SCALE, SECOND, Money

MAX_MEGABYTES = 64  # once unpacked
RULEBOOK = str(resources.FOLDER / "lobster.toml")
SYMBOL, DATE = "STOCK", date(2026, 9, 7)  # where the file's name does not say
COLUMNS = ("time", "type", "order id", "size", "price", "direction")
PRICE_UNIT = SCALE // 10_000
HALTED, QUOTING, RESUMED = (code * PRICE_UNIT for code in (-1, 0, 1))  # a halt row's price
_NAME = re.compile(r"([A-Za-z][A-Za-z.]{0,11})_(\d{4}-\d\d-\d\d)")
_SECONDS = re.compile(r"\d{1,5}([.,]\d{0,20})?([eE][+-]?\d\d?)?")
_SIDES = {1: Side.BUY, -1: Side.SELL}


class LobsterEvent(IntEnum):
    """The event types of a LOBSTER message file, by its own numbers."""

    NEW = 1
    REDUCE = 2
    DELETE = 3
    EXECUTE = 4
    HIDDEN = 5
    CROSS = 6
    HALT = 7


class LobsterRow(NamedTuple):
    """One row of a message file, in the venue's units."""

    time: int  # microseconds after midnight
    kind: LobsterEvent
    order: int
    qty: int
    price: Money
    side: Side  # of the resting order


class Recording(NamedTuple):
    """One security's order flow for one day, as read from a message file."""

    symbol: str
    day: date
    rows: list[LobsterRow]

    @property
    def first_price(self) -> Money:
        """The first trade's price, or failing that the first order's, which may be far off."""
        rows = self.rows
        traded = next((row.price for row in rows if row.kind is LobsterEvent.EXECUTE), None)
        return traded or next(row.price for row in rows if row.kind is LobsterEvent.NEW)


def read_lobster(path: Path) -> Recording:
    """Read a message file, plain or gzipped. The symbol and day come from its name if they can."""
    rows = _parse(_text(path), str(path))
    if named := _NAME.match(path.name):
        with suppress(InputError):
            return Recording(named[1].upper(), parse_date(named[2]), rows)
    return Recording(SYMBOL, DATE, rows)


def _text(path: Path) -> str:
    if path.suffix.lower() != ".gz":
        return read_file(path, MAX_MEGABYTES)
    try:
        with gzip.open(path) as stream:
            return read_stream(stream, str(path), MAX_MEGABYTES)  # type: ignore[arg-type]
    except (OSError, EOFError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or "it is not a whole gzip file"
        raise InputError(f"{path}: cannot be read: {cause}") from error


def _parse(text: str, source: str) -> list[LobsterRow]:
    delimiter = next((mark for mark in ";\t" if mark in text[:400]), ",")
    lines = csv.reader(text.split("\n"), delimiter=delimiter, skipinitialspace=True)
    rows: list[LobsterRow] = []
    try:
        for line in lines:
            cells = [cell.strip() for cell in line]
            if not any(cells) or (not rows and cells[0].casefold().startswith(("time", "sep="))):
                continue  # LOBSTER writes no headings, but people add them
            row = _row(cells)
            if rows and row.time < rows[-1].time:
                raise InputError(f"the time {cells[0]} is before that of the row above")
            rows.append(row)
    except (InputError, csv.Error) as error:
        raise InputError(f"{source}, line {lines.line_num}: {error}") from error
    if not any(row.kind is LobsterEvent.NEW for row in rows):
        raise InputError(f"{source}: has no new order (type 1), so there is nothing to play")
    return rows


def _row(cells: list[str]) -> LobsterRow:
    if len(cells) < len(COLUMNS) or any(cells[len(COLUMNS) + 1 :]):  # a seventh names a broker
        raise InputError(
            f"a LOBSTER message file has 6 columns ({', '.join(COLUMNS)}), not {len(cells)}"
        )
    time = _time(cells[0])
    code, order, qty, price, direction = map(_whole, COLUMNS[1:], cells[1:])
    if not LobsterEvent.NEW <= code <= LobsterEvent.HALT:
        raise InputError(f"the type is from 1 to 7, not {code}")
    if direction not in _SIDES:
        raise InputError(f"the direction is 1 (buy) or -1 (sell), not {direction}")
    row = LobsterRow(time, LobsterEvent(code), order, qty, price * PRICE_UNIT, _SIDES[direction])
    if row.kind is LobsterEvent.HALT and row.price not in (HALTED, QUOTING, RESUMED):
        raise InputError(f"a halt's price is -1, 0 or 1, not {price}")
    if row.kind <= LobsterEvent.HIDDEN and not 0 < qty <= MAX_QTY:
        raise InputError(f"the size is from 1 to {MAX_QTY:,}, not {qty}")
    if row.kind <= LobsterEvent.HIDDEN and not 0 < row.price <= MAX_PRICE:
        raise InputError(f"the price is from 1 to {MAX_PRICE // PRICE_UNIT:,}, not {price}")
    return row


def _time(text: str) -> int:
    if _SECONDS.fullmatch(text) and (time := Decimal(text.replace(",", ".")) * SECOND) < DAY:
        return int(time)
    raise InputError(f"the time {quoted(text)} is not seconds after midnight, like 34200.25")


def _whole(column: str, text: str) -> int:
    try:
        return parse_whole(text.removesuffix(".0"))  # as a data frame writes it
    except InputError as error:
        raise InputError(f"the {column} {error}") from error
