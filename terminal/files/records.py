"""Parses a spreadsheet's data rows into scenario values, and collects each row's problems."""

import re
from dataclasses import dataclass, field

from exchange_core.inputs import InputError
from terminal.files import cells
from terminal.files.cells import Style, folded
from terminal.files.dates import date_orders_in
from terminal.files.grids import Broken, Row, column_letter
from terminal.files.headings import Header, SheetColumn
from terminal.files.numbers import decimal_marks_in, is_doubtful

_NO_VALUE = {"-", "–", "—", "n/a", "N/A", "NULL"}
# A dash for cash may mean 0, so it must not pass for an empty cell, which means no cash check.
_LITERAL = (cells.text, cells.secret, cells.amount)
_UNIT = re.compile(r"-?|[(\[]\D{1,12}[)\]]")  # as in "(MNT)"
_TOTALS = {"total", "totals", "grandtotal", "sum", "итого", "нийт"}


@dataclass
class Record:
    """One row of a table: its values by scenario key, its problems, and the lines made from it."""

    row: int
    labels: dict[str, str]  # of the file's columns, by key
    values: dict[str, str] = field(default_factory=dict, repr=False)
    problems: list[str] = field(default_factory=list)
    lines: list[str] = field(default_factory=list, repr=False)
    held_rows: dict[str, int] = field(default_factory=dict)  # where each holding was given

    def refuse(self, key: str, cause: str) -> None:
        """Add a problem with the cell of this key."""
        self.problems.append(f"{self.labels.get(key, f'column {key}')}: {cause}")


def body_of(rows: list[Row], header: Header, notes: list[str]) -> list[Row]:
    """The rows under the header, less comments, repeated headings, units and a closing total."""
    body = [
        (number, row)
        for number, row in rows
        if number > header.row
        and row != header.headings
        and not (row[0].startswith(("# ", "```")) and not any(row[1:]))
    ]
    if len(body) > 1 and all(_UNIT.fullmatch(cell) for cell in body[0][1]):
        notes.append(f"row {body.pop(0)[0]} holds units, and was passed over")
    if len(body) > 1:
        number, last = body[-1]
        first = next(filter(None, last))
        if folded(first) in _TOTALS and not first.isupper():  # TOTAL may be a symbol
            notes.append(f"row {number} holds totals, and was passed over")
            body.pop()
    return body


def read_records(
    body: list[Row], header: Header, columns: list[SheetColumn], styles: list[Style]
) -> list[Record]:
    labels = {column.key: column.label for column in columns}
    named = [position for position, heading in enumerate(header.headings) if heading]
    records = []
    for number, row in body:
        records.append(record := Record(number, labels))
        if stray := [at for at in range(named[-1] + 1, len(row)) if row[at]]:
            record.problems.append(
                f"column {column_letter(stray[0])}: has a value but no heading; "
                "if a cell holds the separator, put the cell in quotes"
            )
            continue
        for column, style in zip(columns, styles, strict=True):
            cell = _cell(row, column)
            try:
                if isinstance(cell, Broken):
                    raise InputError(cell)
                if cell and (cell not in _NO_VALUE or column.read in _LITERAL):
                    record.values[column.key] = column.read(cell, style)
            except InputError as error:
                record.refuse(column.key, str(error))
    return records


def styles_of(
    body: list[Row],
    columns: list[SheetColumn],
    given: Style,
    comma_separated: bool,
    notes: list[str],
) -> list[Style]:
    """Each column's decimal mark and date order: the user's choice, or inferred from its cells.

    Failing both, only the decimal mark is taken from other columns; the date order never is.
    """
    numbers = [_numbers(body, column) for column in columns]
    proved = [decimal_marks_in(each) for each in numbers]
    counted = [
        decimal_marks_in(each, whole=True) if column.read in cells.COUNTS else set()
        for column, each in zip(columns, numbers, strict=True)
    ]
    in_file = set[str]().union(*proved, *counted)
    if comma_separated and in_file == {","} and not any(proved):
        in_file.add(".")  # a count like 1.000 says one thing, and the separator the other
    styles = []
    for column, written, own in zip(columns, numbers, proved, strict=True):
        mark = given.decimal or _only(own or in_file)
        if not (mark or in_file) and comma_separated and any(map(is_doubtful, written)):
            # Where the comma is the decimal mark, spreadsheets separate cells with semicolons.
            mark = "."
            notes.append(
                f"{column.label} was read with a decimal point, as the file is separated by "
                "commas; if that is wrong, give the decimal mark (--decimal comma)"
            )
        days = (_cell(row, column) for _, row in body if column.read in cells.DATES)
        styles.append(Style(mark, given.dates or _only(date_orders_in(days))))
    return styles


def _numbers(body: list[Row], column: SheetColumn) -> list[str]:
    if column.read not in cells.NUMBERS:
        return []
    written = [cell for _, row in body if not (cell := _cell(row, column)).isdecimal() and cell]
    if column.read is cells.holdings:
        return [qty for cell in written for _, qty in cells.holdings_in(cell)]
    return written


def _cell(row: list[str], column: SheetColumn) -> str:
    return row[column.position] if column.position < len(row) else ""


def _only(found: set[str]) -> str | None:
    return next(iter(found)) if len(found) == 1 else None
