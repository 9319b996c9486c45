"""Reading a class roster from text and spreadsheets."""

import pytest

from exchange_core.inputs import InputError
from terminal.files.export import write_table
from terminal.files.roster import read_roster, roster_in


@pytest.mark.parametrize(
    "text",
    [
        "Row One\n\nÉlève Deux\n",
        "Row\tOne\r\nÉlève\tDeux",
        "Email;First name;Last name\nx;Row;One\ny;Élève;Deux\n;;\n",
        '\ufeffStudent,Group\n"Row One",A\nÉlève Deux,B\n',
        "sep=;\nFinance 101\n\nId;Name\n1;Row One\n2;Élève Deux\n",
    ],
)
def test_names_are_found_however_the_list_is_laid_out(text):
    assert roster_in(text) == ["Row-One", "Élève-Deux"]


def test_an_empty_roster_has_no_names():
    assert roster_in(" \n") == []


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_roster_is_read_from_a_file(tmp_path, suffix):
    write_table(tmp_path / f"class.{suffix}", ["Group", "Name"], [[1, "Row One"]])
    assert read_roster(tmp_path / f"class.{suffix}") == ["Row-One"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,Email\n", "class.txt: holds no names"),
        ("one\nOne\n", "class.txt: row 2: One is listed twice"),
        ("one\n" + "x" * 33, "class.txt: row 2: A name has 1 to 32"),
        ("\n".join(f"s{number}" for number in range(201)), "at most 200 students"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_row(tmp_path, text, cause):
    (tmp_path / "class.txt").write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        read_roster(tmp_path / "class.txt")
