"""CSV text and XLSX sheets as rows of cells, within the size limits."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import partial
from typing import Any

from exchange_core.inputs import InputError

MAX_MEGABYTES = 10
MAX_UNPACKED_MEGABYTES = 50
MAX_ROWS = 50_000
MAX_CELLS = 2_000_000
MEGABYTE = 1024 * 1024
DELIMITERS = ",;\t|"

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([=+\-@].*|0\d+)""")  # CSV forms that stay text in Excel
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")

Row = tuple[int, list[str]]  # its number as a spreadsheet program shows it, and its cells


class Number(str):
    """A cell that a workbook holds as a number, so its point is a decimal point."""


class Broken(str):
    """A cell with no value to read. The text says why."""


def text_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows of CSV text that are not empty."""
    return _bounded(_split(text, delimiter))


def sheets(data: bytes) -> dict[str, list[Row]]:
    """The rows of each visible sheet of an XLSX workbook, by the sheet's name."""
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions passed over
            return _sheets(data)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise almost anything
        raise InputError("is not a readable XLSX workbook; save it again as XLSX or CSV") from error


def column_letter(index: int) -> str:
    earlier, last = divmod(index, 26)
    return (column_letter(earlier - 1) if earlier else "") + chr(ord("A") + last)


def _split(text: str, delimiter: str) -> Iterator[Row]:
    # The last line is a sentinel: it stays a row of its own unless a quote was left open.
    lines = io.StringIO(text + "\n\0", newline=None)
    number = 0
    try:
        for number, cells in enumerate(
            csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
        ):
            if cells == ["\0"]:
                return
            for index, cell in enumerate(cells):
                if "\0" in cell or _swallows_rows(cell, delimiter, len(cells)):
                    place = f"row {number}, column {column_letter(index)}"
                    raise InputError(f"{place}: a quote is opened and not closed")
            yield number, [_unwrapped(_tidy(cell)) for cell in cells]
    except csv.Error as error:
        raise InputError(f"row {number + 1}: a cell is too long, or a quote is open") from error


def _swallows_rows(cell: str, delimiter: str, width: int) -> bool:
    """Whether a cell seems to hold whole rows, as it does after a quote that was left open."""
    return "\n" in cell and cell.count(delimiter) >= max(2, width - 1)


def _unwrapped(cell: str) -> str:
    return kept[1] or kept[2] or "" if (kept := _KEPT_AS_TEXT.fullmatch(cell)) else cell


def _tidy(cell: str) -> str:
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", cell).strip().strip(_INVISIBLE).strip()


def _bounded(rows: Iterable[Row]) -> Iterator[Row]:
    """Drop empty rows, and raise InputError past the limits on rows and cells."""
    filled = cells = 0
    for row in rows:
        cells += len(row[1]) or 1
        if cells > MAX_CELLS:
            raise InputError(f"has more than the limit of {MAX_CELLS:,} cells")
        if any(row[1]):
            if filled > MAX_ROWS:
                raise InputError(f"has more than the limit of {MAX_ROWS:,} rows")
            filled += 1
            yield row


def _sheets(data: bytes) -> dict[str, list[Row]]:
    from openpyxl import load_workbook  # loaded late: it is slow, and CSV does without it

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MEGABYTES * MEGABYTE:
            raise InputError(f"unpacks to more than the limit of {MAX_UNPACKED_MEGABYTES} MB")
        parts = [archive.read(part) for part in archive.infolist() if "sheet" in part.filename]
    if any(map(_is_long, parts)):
        raise InputError(f"has more than the limit of {MAX_ROWS:,} rows")
    load = partial(load_workbook, read_only=True, keep_links=False)
    values = load(io.BytesIO(data), data_only=True)
    formulas = load(io.BytesIO(data)) if any(map(_FORMULA.search, parts)) else None
    return {
        sheet.title: list(_bounded(_sheet_rows(sheet, formulas and formulas[sheet.title])))
        for sheet in values.worksheets
        if sheet.sheet_state == "visible"
    }


def _is_long(part: bytes) -> bool:
    """Whether a sheet has too many rows, judged from its XML, which is far quicker than loading."""
    rows = part.split(b"</row>", MAX_CELLS)
    filled = (b"</v>" in row or b"</is>" in row for row in rows)
    return sum(filled) > MAX_ROWS + 1


def _sheet_rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()  # some programs state them wrongly
    written = formulas.iter_rows() if formulas else iter(())
    for number, row in enumerate(sheet.iter_rows(), 1):
        cells = list(map(_cell_text, row))
        for index, source in enumerate(next(written, ())):
            if source.data_type == "f" and not cells[index] and row[index].data_type == "n":
                cells[index] = Broken("is a formula with no saved result; open and save the file")
        yield number, cells


def _cell_text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case error if cell.data_type == "e":
            return Broken(f"holds the spreadsheet error {error}")
        case bool(switch):
            return str(switch).upper()
        case int(number) | float(number):
            return _number_text(number, cell.number_format or "")
        case datetime() as moment:
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        case date() | time() | timedelta() as when:
            return str(when)
    return _tidy(str(cell.value))


def _number_text(number: float, shown_as: str) -> Number:
    exact = Decimal(number if isinstance(number, int) else f"{number:.15g}")  # as Excel shows it
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown_as):
        return Number(f"{(exact * 100).normalize():f}%")
    width = len(shown_as) if set(shown_as) == {"0"} else 0  # a code such as 0012
    return Number(f"{exact:f}".zfill(width))
