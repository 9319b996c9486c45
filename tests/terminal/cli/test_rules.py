"""`openbell rules`."""

import pytest
from click.testing import CliRunner

from terminal.cli.main import openbell

VENUES = ["bursa", "bursa-modern", "csx", "mse", "ysx"]


def rules(*arguments):
    return CliRunner().invoke(openbell, ["rules", *map(str, arguments)])


def test_list_names_each_shipped_venue():
    assert [line.split()[0] for line in rules("list").stdout.splitlines()] == VENUES


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("venue", VENUES)
def test_what_show_prints_passes_check(tmp_path, venue, encoding):
    (path := tmp_path / "own.toml").write_text(rules("show", venue).stdout, encoding=encoding)
    result = rules("check", path)
    assert result.exit_code == 0
    assert "no mistakes" in result.stdout


def test_check_names_each_of_several_mistakes_once(tmp_path):
    mistakes = [
        ("Kuala_Lumpur", "Kuala_Lumper", "venue.time_zone: unknown time zone"),
        ("from = 3, below = 5", "from = 4, below = 5", "ticks.table[3]: a gap"),
        ('article = "Schedule 4"', 'articel = "Schedule 4"', "ticks.articel: unknown key"),
        ('"14:00"', '"12:00"', "phases[4].start: out of order"),
        ("lot = 100", "lots = 100", "orders.lots: unknown key 'lots'; the nearest is 'lot'"),
        ("tick = 0.001", "tick = 0", "classes.bond_etf.ticks.table[1].tick: must be at least"),
        ("limits = { table", "limit = { table", "classes.bond_etf.limit: unknown section"),
    ]
    text = rules("show", "bursa").stdout
    for right, wrong, _ in mistakes:
        text = text.replace(right, wrong, 1)
    (path := tmp_path / "own.toml").write_text(text, encoding="utf-8")
    result = rules("check", path)
    assert result.exit_code == 2
    assert len(result.stderr.splitlines()) == len(mistakes)
    assert [cause for *_, cause in mistakes if f"own.toml: {cause}" not in result.stderr] == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["show", "cxs"], "unknown venue"), (["check", "gone.toml"], "no such rulebook file")],
)
def test_a_missing_rulebook_is_named(arguments, cause):
    result = rules(*arguments)
    assert result.exit_code == 2
    assert cause in result.stderr
