"""`openbell backup` and `openbell verify`."""

import sqlite3
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from click.testing import CliRunner

from terminal.cli.main import openbell as command
from tests.support import markets
from tests.support.report_days import two_days
from tests.support.server import Api, ServerProcess, openbell, order


def test_a_backup_taken_while_orders_flow_can_be_served(tmp_path):
    copy = ServerProcess(tmp_path / "copy", setup=None)
    with ServerProcess(tmp_path / "live") as live, ThreadPoolExecutor() as pool:
        alder = live.login("alder")
        alder.post("/orders", order())
        backup = pool.submit(openbell, "backup", copy.data, "--data", live.data)
        while not backup.done():
            assert alder.post("/orders", order()).status == 201
        assert backup.result().returncode == 0
        originals = alder.orders()
    assert CliRunner().invoke(command, ["verify", str(copy.data)]).exit_code == 0
    with copy:
        assert Api(copy.url, alder.token).get("/orders").status == 401
        copied = copy.login("alder").orders()
    assert copied == originals[: len(copied)] != []
    again = CliRunner().invoke(command, ["backup", str(copy.data), "--data", str(live.data)])
    assert (again.exit_code, "overwrites nothing" in again.stderr) == (2, True)


@pytest.fixture
def journal(tmp_path):
    """Groups 1 to 3 are the set-up, 4 is a bid, and 5 the sale that meets it."""
    market = markets.new_market(path := tmp_path / "market.sqlite3")
    for sender, side in ((markets.A, "buy"), (markets.B, "sell")):
        market.apply(markets.order(sender, side, 100, 990))
        market.commit()
    market.close()
    return path


def verify(journal, *changes):
    with closing(sqlite3.connect(journal)) as db, db:
        db.create_function("crc", 1, zlib.crc32)
        for change in changes:
            db.execute(change)
    return CliRunner().invoke(command, ["verify", str(journal)])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("UPDATE groups SET entries = x'00' WHERE number > 1", "group 2 fails its checksum"),
        ("DELETE FROM groups WHERE number = 2", "group 2 is missing"),
        ("DELETE FROM groups WHERE number = 5", "group 5 is missing"),
        ("UPDATE charter SET checksum = 0", "its rulebook fails its checksum"),
    ],
)
def test_verify_names_damage(journal, change, cause):
    result = verify(journal, change)
    assert result.exit_code == 1
    assert f"{journal}: is damaged: {cause}" in result.stderr


def test_verify_finds_a_cut_file(journal):
    journal.write_bytes(journal.read_bytes()[:-5000])
    result = verify(journal)
    assert (result.exit_code, str(journal) in result.stderr) == (1, True)


def test_verify_reports_the_first_difference_in_what_this_release_wrote(journal):
    assert "whole. 5 groups" in verify(journal).stdout
    forged = """replace(entries, '"number":1', '"number":9')"""
    result = verify(
        journal,
        f"UPDATE groups SET entries = CAST({forged} AS BLOB)",
        "UPDATE groups SET checksum = crc(entries)",
    )
    place, stored, replayed = result.stderr.splitlines()
    assert (result.exit_code, place) == (
        1,
        f"{journal}: differs at group 5, command 1 (enter), event 2",
    )
    assert '"number":9' in stored
    assert '"number":1' in replayed
    older = verify(journal, "UPDATE groups SET release = '0.0.1' WHERE number = 5")
    assert (older.exit_code, "1 of other releases" in older.stdout) == (0, True)


def test_a_journal_with_part_of_its_history_missing_is_not_backed_up(tmp_path):
    journal = tmp_path / "data" / "markets" / "mse.sqlite3"
    journal.parent.mkdir(parents=True)
    two_days(journal).close()
    with closing(sqlite3.connect(journal)) as db, db:
        db.execute("DELETE FROM groups WHERE number = 1")
    arguments = ["backup", str(tmp_path / "copy"), "--data", str(tmp_path / "data")]
    result = CliRunner().invoke(command, arguments)
    assert "lacks 1 of its groups" in result.output
    assert result.exit_code != 0
    assert [path.name for path in tmp_path.iterdir()] == ["data"]
