"""`openbell lesson`."""

import json

import openpyxl
from click.testing import CliRunner

from exchange_core.classroom.classroom import Classroom
from exchange_core.classroom.lessons.library import read_lesson, shipped_lessons
from terminal.cli.main import openbell as command
from tests.support.server import openbell


def lesson(*arguments):
    return CliRunner().invoke(command, ["lesson", *map(str, arguments)])


def test_a_plain_list_starts_each_line_with_a_name():
    names = [line.split()[0] for line in lesson("list", "--plain").output.splitlines()]
    assert names == list(shipped_lessons())
    assert len(names) == 10


def test_a_copy_is_checked_and_a_refused_line_is_named(tmp_path):
    path, text = tmp_path / "mine.toml", lesson("show", "limit-up").output
    path.write_text(text, "utf-8")
    assert lesson("check", path).exit_code == 0
    path.write_text(text.replace("@ 7560 account=PALM", "@ 7580 account=PALM"), "utf-8")
    line = text[: text.index("account=PALM")].count("\n") + 1
    result = lesson("check", path)
    assert result.exit_code == 2
    assert f"mine.toml, line {line}: is refused" in result.output


def test_a_run_depends_on_its_seed_alone(monkeypatch):
    def run(seed, hash_seed):
        monkeypatch.setenv("PYTHONHASHSEED", hash_seed)
        arguments = ("large-order", "--seed", seed, "--answer", "right", "--json")
        return openbell("lesson", "run", *arguments).stdout

    first = run(5, "1")
    assert first == run(5, "2")
    assert json.loads(first)["marks"][0]["traded"] == 16000
    assert json.loads(first)["markets"] != json.loads(run(6, "1"))["markets"]


def test_an_unknown_lesson_or_answer_gets_the_nearest_name():
    assert "limit-up" in lesson("run", "limit-upp").output
    assert "right" in lesson("run", "limit-up", "--answer", "rihgt").output


def test_exported_marks_keep_a_name_as_text(tmp_path):
    classroom = Classroom(read_lesson("limit-up"), tmp_path)
    classroom.enrol_local("=1+1")
    classroom.service.close()
    journal, out = tmp_path / "limit-up-1.sqlite3", tmp_path / "marks.xlsx"
    assert lesson("marks", journal).output.splitlines()[1].startswith("'=1+1,0,")
    assert lesson("marks", journal, "--out", out).exit_code == 0
    name, points, *_ = openpyxl.load_workbook(out).active[2]
    assert (name.value, name.data_type, points.value) == ("=1+1", "s", 0)
