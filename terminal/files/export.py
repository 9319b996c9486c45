"""Tables as CSV or XLSX files. Numbers stay numbers, and text never becomes a formula."""

import csv
import io
import re
import stat
import tempfile
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO

from exchange_core.inputs import InputError

Cell = str | int | Decimal | date | datetime | None
Rows = Iterable[Sequence[Cell]]

MAX_SHEET_ROWS = 1_048_575  # Excel's limit, less the headings
_MEASURED_ROWS = 200  # these set the columns' widths
# Where a spreadsheet program may start a cell: some split a CSV file at semicolons or tabs.
_FORMULA_START = re.compile(r"^(?=\s*[=+\-@\uff1d\uff0b\uff0d\uff20])|(?<=[;\t\r\n])(?=[=+\-@])")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_table(path: Path, headings: Sequence[str], rows: Rows) -> None:
    """Save a table as CSV or XLSX, by the suffix. On InputError, an existing file is unchanged."""
    write = {".csv": _write_csv, ".xlsx": _write_xlsx}.get(path.suffix.lower())
    if write is None:
        raise InputError(f"{path}: a table is saved as .csv or .xlsx")
    with replacing(path) as stream:
        write(stream, headings, rows)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Open a temporary file that replaces `path` only once it has been written in full."""
    draft = path.parent / f".{uuid.uuid4().hex}.partial"
    try:
        with draft.open("xb") as stream:
            with suppress(OSError):  # a private file stays private
                # Windows could not delete a read-only draft.
                draft.chmod(path.stat().st_mode & 0o777 | stat.S_IWUSR)
            yield stream
        draft.replace(path)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be written: {cause}") from error
    finally:
        with suppress(OSError, ValueError):
            draft.unlink()


def csv_row(row: Sequence[Cell]) -> list[Cell]:
    """A row made safe for CSV: an apostrophe goes before text that would run as a formula."""
    return [
        _FORMULA_START.sub("'", cell)
        if isinstance(cell, str)
        else f"{cell:f}"
        if isinstance(cell, Decimal)
        else cell
        for cell in row
    ]


def _write_csv(stream: BinaryIO, headings: Sequence[str], rows: Rows) -> None:
    # Without the byte-order mark, Excel reads UTF-8 as the local code page.
    with io.TextIOWrapper(stream, "utf-8-sig", errors="replace", newline="") as text:
        csv.writer(text).writerows(map(csv_row, chain([headings], rows)))


def _write_xlsx(stream: BinaryIO, headings: Sequence[str], rows: Rows) -> None:
    # Loaded late, or every command would start slower. It writes far faster than openpyxl.
    from xlsxwriter import Workbook

    rows = iter(rows)
    first, packed = list(islice(rows, _MEASURED_ROWS)), io.BytesIO()
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        Workbook(packed, {"constant_memory": True, "tmpdir": scratch}) as book,
    ):
        sheet = book.add_worksheet("Openbell")
        as_day = book.add_format({"num_format": "yyyy-mm-dd"})
        as_moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        for column, cells in enumerate(zip(headings, *first, strict=False)):
            widest = max(len(str(cell or "")) for cell in cells)
            sheet.set_column(column, column, min(60, widest + 3))
        sheet.set_row(0, None, book.add_format({"bold": True}))
        sheet.freeze_panes(1, 0)
        every: Rows = chain([headings], first, rows)
        for number, row in enumerate(every):
            if number > MAX_SHEET_ROWS:
                raise ValueError(f"a sheet holds {MAX_SHEET_ROWS:,} rows; save it as .csv")
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    text = _NOT_IN_XML.sub("\ufffd", cell)
                    if text.startswith("<r>"):  # in one piece, the library would take it for markup
                        sheet.write_rich_string(number, column, text[0], text[1], text[2:])
                    else:
                        sheet.write_string(number, column, text)
                elif isinstance(cell, date):
                    shape = as_moment if isinstance(cell, datetime) else as_day
                    sheet.write_datetime(number, column, cell, shape)
                elif cell is not None:
                    sheet.write_number(number, column, cell)
    stream.write(packed.getbuffer())
