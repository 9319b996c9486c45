"""Saving tables as CSV and XLSX: cell types, formula guards and failed writes."""

import csv
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from exchange_core.inputs import InputError
from terminal.files import export
from terminal.files.export import write_table

WHEN = datetime(2026, 9, 7, 10, 0, 5)
ROW = ["Алтан", -5, Decimal("-990.25"), WHEN.date(), WHEN, None, "007"]
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1", "\t=1+1", '=HYPERLINK("x","y")']


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def test_a_sheet_keeps_each_kind_of_cell(tmp_path):
    write_table(tmp_path / "t.XLSX", list("abcdefg"), iter([ROW]))
    headings, row = openpyxl.load_workbook(tmp_path / "t.XLSX").active.values
    assert headings == tuple("abcdefg")
    assert row == ("Алтан", -5, -990.25, datetime(2026, 9, 7), WHEN, None, "007")


def test_csv_keeps_numbers_bare_and_exact(tmp_path):
    write_table(tmp_path / "t.csv", ["a"], [ROW, [Decimal("1E+3"), date(2026, 1, 2)]])
    assert read_csv(tmp_path / "t.csv")[1:] == [
        ["Алтан", "-5", "-990.25", "2026-09-07", "2026-09-07 10:00:05", "", "007"],
        ["1000", "2026-01-02"],
    ]


def test_text_is_never_a_formula(tmp_path):
    write_table(tmp_path / "t.csv", FORMULAS, [FORMULAS, ["a;=1+1", "a-b", 'x,"y"']])
    guarded = [f"'{text}".replace("\t=", "\t'=") for text in FORMULAS]
    assert read_csv(tmp_path / "t.csv") == [guarded, guarded, ["a;'=1+1", "a-b", 'x,"y"']]

    texts = [*FORMULAS, "#N/A", "<r>x</r>", "<r></is><f>1+1</f></r>"]
    write_table(tmp_path / "t.xlsx", texts, [texts, ["a\x07b"]])
    *rows, last = openpyxl.load_workbook(tmp_path / "t.xlsx").active.rows
    for row in rows:
        assert [(cell.value, cell.data_type) for cell in row] == [(text, "s") for text in texts]
    assert last[0].value == "a\ufffdb"


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_a_failure_leaves_the_old_file_whole(tmp_path, name):
    def rows():
        yield from [[1]] * 300
        raise OSError(28, "No space left on device")

    (tmp_path / name).write_text("old")
    with pytest.raises(InputError, match=f"{name}: cannot be written: No space left"):
        write_table(tmp_path / name, ["a"], rows())
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "old")]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("t.txt", "saved as .csv or .xlsx"), ("no/t.csv", "cannot be written"), ("t.xlsx", "2 rows")],
)
def test_what_cannot_be_saved_says_why(tmp_path, monkeypatch, name, cause):
    monkeypatch.setattr(export, "MAX_SHEET_ROWS", 2)
    with pytest.raises(InputError, match=cause):
        write_table(tmp_path / name, ["a"], [[1], [2], [3]])
    assert not list(tmp_path.iterdir())
