"""Fetches all the pages of a report as typed cells, and saves it as a file."""

from collections.abc import Callable, Iterator
from datetime import date, datetime
from decimal import Decimal
from itertools import chain
from pathlib import Path

from msgspec.structs import replace

from exchange_core.inputs import InputError
from exchange_core.messages.reports import ColumnType, ReportKind, ReportPage, ReportQuery
from terminal.files.export import Cell, write_table

Ask = Callable[[ReportQuery], ReportPage]

_READERS: dict[ColumnType, Callable[[str], Cell]] = {
    ColumnType.TEXT: str,
    ColumnType.ID: int,
    ColumnType.COUNT: int,
    ColumnType.PRICE: Decimal,
    ColumnType.AMOUNT: Decimal,
    ColumnType.CHANGE: Decimal,
    ColumnType.DATE: date.fromisoformat,
    ColumnType.TIME: datetime.fromisoformat,
}


def suffixes(kind: ReportKind) -> list[str]:
    return [".xlsx", ".csv", ".pdf"] if kind is ReportKind.SUMMARY else [".xlsx", ".csv"]


def cell(holds: ColumnType, text: str | None) -> Cell:
    return None if text is None else _READERS[holds](text)


def every_row(ask: Ask, query: ReportQuery) -> tuple[ReportPage, Iterator[list[Cell]]]:
    """The first page, and the rows of all pages as they stood when it was made."""
    first = ask(replace(query, offset=0))
    offsets = range(len(first.rows), first.found, len(first.rows) or 1)
    later = (ask(replace(query, offset=offset, as_of=first.as_of)) for offset in offsets)
    kinds = [heading.holds for heading in first.headings]
    rows = (list(map(cell, kinds, row)) for page in chain([first], later) for row in page.rows)
    return first, rows


def save_report(path: Path, ask: Ask, query: ReportQuery) -> ReportPage:
    """Save a report and return its first page. On InputError, an existing file is unchanged."""
    if path.suffix.lower() not in suffixes(query.kind):
        raise InputError(f"{path}: this report is saved as {' or '.join(suffixes(query.kind))}")
    first, rows = every_row(ask, query)
    if path.suffix.lower() == ".pdf":
        from terminal.files.summary_pdf import write_summary  # its library is slow to load

        write_summary(path, first, list(rows))
    else:
        write_table(path, [heading.title for heading in first.headings], rows)
    return first
