"""Reads a CSV or XLSX file into scenario lines, allowing for how people really save them."""

import re
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from exchange_core.inputs import InputError, unknown
from terminal.files import grids
from terminal.files.cells import Style, folded
from terminal.files.decoding import CodePageError, decode
from terminal.files.grids import MAX_MEGABYTES, MEGABYTE, Row
from terminal.files.headings import Header, columns_of, find_header
from terminal.files.kinds import ORDERS, SheetKind
from terminal.files.lines import write_lines
from terminal.files.records import Record, body_of, read_records, styles_of

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_STARTS_AN_ORDER = re.compile(r"\s*(?:buy|sell|b|s)([\t,;])", re.IGNORECASE)


class Options(NamedTuple):
    """The user's answers to what a file may leave ambiguous. None means to work it out."""

    encoding: str | None = None
    decimal: str | None = None  # "." or ","
    dates: str | None = None  # "dmy" or "mdy"
    sheet: str | None = None


class Reading(NamedTuple):
    """The result of reading a table: a record for each row, and notes for the user."""

    records: list[Record]
    notes: list[str]  # what was assumed or passed over

    @property
    def problems(self) -> list[str]:
        return [f"row {each.row}, {problem}" for each in self.records for problem in each.problems]

    @property
    def lines(self) -> list[str]:
        return [line for record in self.records for line in record.lines]


class SheetError(InputError):
    """The user must choose one of the workbook's sheets, which are in `names`."""

    def __init__(self, cause: str, names: list[str]) -> None:
        super().__init__(cause)
        self.names = names


def load(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return load_stream(stream)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', error)}") from error


def load_stream(stream: BinaryIO) -> bytes:
    """Read up to one byte past the size limit, so that `read_table` can refuse a larger file."""
    return stream.read(MAX_MEGABYTES * MEGABYTE + 1)


def pasted(text: str, kind: SheetKind) -> bytes:
    """Pasted text as a file's bytes. Orders with no headings are given the template's."""
    if kind is ORDERS and (start := _STARTS_AN_ORDER.match(text)):
        text = f"{start[1].join(kind.example)}\n{text}"
    return text.encode("utf-8-sig", "replace")


def read_table(data: bytes, kind: SheetKind, options: Options) -> Reading:
    """Read a file as a table of this kind.

    Raises InputError for a fault of the whole file. A row's problems are in its record.
    """
    if len(data) > MAX_MEGABYTES * MEGABYTE:
        raise InputError(f"is larger than the limit of {MAX_MEGABYTES} MB")
    if data.startswith(_OLD_OFFICE):
        raise InputError("is an .xls file or has a password; save it as plain XLSX or CSV")
    notes: list[str] = []
    if data.startswith(_ZIP):
        rows, delimiter = _sheet(grids.sheets(data), kind, options.sheet), ""
    else:
        rows, delimiter = _text(data, kind, options.encoding, notes)
    header = find_header(rows, kind)
    if header is None:
        wanted = ", ".join(kind.example)
        raise InputError(f"row 1: no row near the top names columns of {kind.name}: {wanted}")
    body = body_of(rows, header, notes)
    columns, passed_over = columns_of(header, body, kind)
    if not body:
        raise InputError(f"row {header.row}: has headings, but no rows follow")
    given = Style(options.decimal, options.dates)
    records = read_records(
        body, header, columns, styles_of(body, columns, given, delimiter == ",", notes)
    )
    write_lines(records, kind)
    return Reading(records, notes + passed_over)


def _text(
    data: bytes, kind: SheetKind, encoding: str | None, notes: list[str]
) -> tuple[list[Row], str]:
    try:
        text, page = decode(data, encoding)
    except CodePageError as error:
        rows = grids.text_rows(error.text, _delimiter(error.text, kind))
        places = (
            f"row {number}, column {grids.column_letter(position)}: "
            for number, row in rows
            for position, cell in enumerate(row)
            if "\ufffd" in cell
        )
        raise InputError(f"{next(places, '')}{error}") from error
    if page:
        notes.append(f"the text was read as {page}; if names look wrong, give its encoding")
    delimiter = _delimiter(text, kind)
    return list(grids.text_rows(text, delimiter)), delimiter


def _delimiter(text: str, kind: SheetKind) -> str:
    """The delimiter under which most headings are recognised."""

    def headings(delimiter: str) -> tuple[int, int, bool]:
        top: list[Row] = []
        with suppress(InputError):  # it is reported when the whole text is read
            top.extend(grids.text_rows(text[:20_000], delimiter))
        header = find_header(top, kind)
        if header is None:
            return 0, 0, False
        # With one column, a comma in a cell is no separator.
        return len(header.keys), len(header.headings), delimiter == "\t"

    return max(grids.DELIMITERS, key=headings)


def _sheet(sheets: dict[str, list[Row]], kind: SheetKind, asked: str | None) -> list[Row]:
    """The rows of the sheet asked for, or else of the one whose headings fit this kind."""
    if asked is not None:
        if asked not in sheets:
            raise SheetError(unknown("sheet", asked, sheets), list(sheets))
        return sheets[asked]
    headers = {name: find_header(rows, kind) for name, rows in sheets.items()}
    fitting = [name for name, header in headers.items() if _is_complete(header, kind)]
    fitting = [name for name in fitting if folded(name) == kind.name] or fitting
    if len(fitting) > 1:
        cause = f"the sheets {', '.join(map(repr, fitting))} all fit; choose one (--sheet NAME)"
        raise SheetError(cause, list(sheets))
    nearest = fitting or [name for name, header in headers.items() if header]
    return sheets[nearest[0]] if nearest else []


def _is_complete(header: Header | None, kind: SheetKind) -> bool:
    return header is not None and header.keys.keys() >= set(kind.required)
