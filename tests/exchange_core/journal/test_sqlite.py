"""The SQLite journal reads back what was written, and refuses a damaged or foreign file."""

import sqlite3
from contextlib import closing
from datetime import date

import pytest

from exchange_core.journal.format import ClockSetting, JournalError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import Deposit, VenueConfig
from exchange_core.messages.events import Deposited

DAY = date(2026, 9, 7)
CONFIG = VenueConfig("# Монгол", DAY, {"orders.lot": "10"})


def entry(qty):
    return Deposit("A", "ABC", qty), [Deposited(5, "A", "ABC", qty)]


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "market.sqlite3"
    with closing(SqliteJournal(path, CONFIG)) as journal:
        for qty in (1, 2, 10**24):
            journal.append(DAY, [entry(qty)], ClockSetting(5))
        journal.append(DAY, [], ClockSetting(9, 60, paused=True))
    return path


def refusal(path):
    """Why the file cannot be read. It must be left as it was."""
    before = path.read_bytes()
    with pytest.raises(JournalError) as caught, closing(SqliteJournal(path)) as journal:
        list(journal.groups())
    assert path.read_bytes() == before
    assert str(caught.value).startswith(f"{path}: ")
    return str(caught.value)


def test_what_was_written_is_read_back(path):
    with closing(SqliteJournal(path)) as journal:
        assert (journal.config, journal.clock) == (CONFIG, ClockSetting(9, 60, paused=True))
        assert [group.entries for group in journal.groups(1)] == [[entry(2)], [entry(10**24)]]


def test_checkpoints_of_days_stay_and_others_are_replaced(path):
    with closing(SqliteJournal(path)) as journal:
        for state, version, day in [
            (b"old", 0, DAY),
            (b"morning", 1, DAY),
            (b"noon", 1, None),
            (b"night", 1, None),
        ]:
            journal.append(DAY, [entry(1)], journal.clock)
            journal.save_checkpoint(state, version, day)
        assert list(journal.checkpoints(1)) == [(7, b"night"), (5, b"morning")]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("PRAGMA user_version = 2", "has format 2 and needs a later release"),
        ("PRAGMA application_id = 7", "is not an Openbell journal"),
        ("UPDATE groups SET entries = x'00' WHERE number = 2", "group 2 fails its checksum"),
        ("UPDATE groups SET entries = x'', checksum = 0", "group 1, written by release"),
        ("DELETE FROM groups WHERE number = 2", "group 2 is missing"),
        ("DELETE FROM groups WHERE number = 3", "group 3 is missing"),
        ("UPDATE charter SET body = x'00'", "its rulebook fails its checksum"),
        ("UPDATE head SET clock = x'00'", "its first records cannot be read"),
        ("DELETE FROM head", "its first records cannot be read"),
        ("DROP TABLE groups", "is damaged"),
    ],
)
def test_a_changed_journal_is_refused_with_the_cause(path, statement, cause):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute(statement)
    assert cause in refusal(path)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "is not an Openbell journal"),
        (lambda data: b"Dear diary\n" * 99, "not a database"),
        (lambda data: data[: len(data) // 2], "malformed"),
    ],
)
def test_a_foreign_or_cut_file_is_refused(path, spoil, cause):
    path.write_bytes(spoil(path.read_bytes()))
    assert cause in refusal(path)


def test_a_journal_is_neither_overwritten_nor_made_by_accident(path):
    with pytest.raises(JournalError, match="already exists"):
        SqliteJournal(path, CONFIG)
    with pytest.raises(JournalError, match="does not exist"):
        SqliteJournal(path.with_name("other"))
    assert list(path.parent.iterdir()) == [path]
