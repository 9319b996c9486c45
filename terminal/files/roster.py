"""A class list: the names in a text file, or in a spreadsheet's name columns."""

from pathlib import Path

from exchange_core.classroom.admission import MAX_STUDENTS, student_name
from exchange_core.inputs import InputError
from terminal.files import grids
from terminal.files.cells import folded
from terminal.files.decoding import decode
from terminal.files.grids import MEGABYTE, Row
from terminal.files.headings import SEARCHED_ROWS
from terminal.files.reading import load

_HEADINGS = ("name", "student", "fullname", "studentname", "firstname", "lastname", "surname")


def read_roster(path: Path) -> list[str]:
    try:
        data = load(path)
        if len(data) > MEGABYTE:
            raise InputError("is larger than the limit of 1 MB")
        if data.startswith(b"PK"):
            names = _names(next(iter(grids.sheets(data).values()), []))
        else:
            names = roster_in(decode(data, None)[0])
        if not names:  # which would admit any name
            raise InputError("holds no names")
        return names
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error


def roster_in(text: str) -> list[str]:
    delimiter = max(grids.DELIMITERS, key=text.count)
    return _names(list(grids.text_rows(text.removeprefix("\ufeff"), delimiter)))


def _names(rows: list[Row]) -> list[str]:
    """The names under the name headings, which titles may precede; with none, each whole row."""
    rows = [(number, cells) for number, cells in rows if any(cells)]
    found = [_name_columns(cells) for _, cells in rows[:SEARCHED_ROWS]]
    named = max(found, key=len, default=[])
    names: dict[str, str] = {}
    for number, cells in rows[found.index(named) + 1 :] if named else rows:
        parts = [cell for n, cell in enumerate(cells) if n in named or not named]
        try:
            name = student_name(" ".join(parts))
        except InputError as error:
            raise InputError(f"row {number}: {error}") from error
        if name.casefold() in names:
            raise InputError(f"row {number}: {name} is listed twice; tell the two apart")
        names[name.casefold()] = name
    if len(names) > MAX_STUDENTS:
        raise InputError(f"a class has at most {MAX_STUDENTS} students")
    return list(names.values())


def _name_columns(cells: list[str]) -> list[int]:
    return [n for n, cell in enumerate(cells) if folded(cell) in _HEADINGS]
