"""The table that every report produces, and how its cells are written as text."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from exchange_core.messages.reports import ColumnType, Heading, Total
from exchange_core.messages.units import moment_text, money_text

Row = tuple[Any, ...]  # in the venue's own units

_WRITERS: dict[ColumnType, Callable[[Any], str]] = dict.fromkeys(ColumnType, str) | {
    ColumnType.PRICE: money_text,
    ColumnType.AMOUNT: money_text,
    ColumnType.CHANGE: money_text,
    ColumnType.TIME: moment_text,
}


class ReportTable(NamedTuple):
    """A report's headings, rows and totals."""

    headings: list[Heading]
    rows: list[Row]
    totals: list[Total]

    def texts(self, row: Row) -> list[str | None]:
        """A row's cells as the API sends them; an empty cell stays None."""
        cells = zip(self.headings, row, strict=True)
        return [None if cell is None else _WRITERS[head.holds](cell) for head, cell in cells]

    def search(self, text: str) -> "ReportTable":
        """The table with only the rows that contain every word of `text`, ignoring case."""
        if not (words := text.casefold().split()):
            return self

        def matches(row: Row) -> bool:
            line = " ".join(filter(None, self.texts(row))).casefold()
            return all(word in line for word in words)

        return self._replace(rows=list(filter(matches, self.rows)))


def make_table(
    columns: dict[str, ColumnType], rows: list[Row], totals: Sequence[Total] = ()
) -> ReportTable:
    return ReportTable([Heading(*column) for column in columns.items()], rows, list(totals))


def total(title: str, holds: ColumnType, value: object) -> Total:
    """A total for the foot of a report, with its value written as its column type is."""
    return Total(title, holds, _WRITERS[holds](value))
