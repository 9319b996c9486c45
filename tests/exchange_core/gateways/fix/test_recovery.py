"""FIX recovery after a crash or days of absence, and the refusal of a damaged store."""

import itertools
import sqlite3
from contextlib import closing

import pytest

from exchange_core.gateways.fix.session.sqlite_store import SqliteStore
from exchange_core.gateways.fix.session.store import StoreError
from tests.support.fix import change, new_order
from tests.support.server import eventually

SCRIPT = [
    ("D", new_order("a", qty=300)),
    ("D", new_order("x", price=1155)),
    ("G", change("b", "a", "38=300 40=2 44=1000")),
    ("F", change("c", "b")),
]


@pytest.mark.parametrize("written", [False, True])
@pytest.mark.parametrize("crash_at", range(6))
def test_a_crash_at_any_write_loses_and_doubles_nothing(venue, alder, caplog, crash_at, written):
    venue.enter("BIRCH", "sell", 100, 1000)
    commit, count = venue.store.commit, itertools.count()

    def failing(cursor):
        crashes = next(count) == crash_at
        if written or not crashes:
            commit(cursor)
        if crashes:
            raise StoreError("The power is off")

    venue.store.commit = failing
    for number, (kind, fields) in enumerate(SCRIPT, 2):
        alder.send(kind, fields, number)
        while (answer := alder.read()) and answer[11] not in fields.split("11=")[1][0]:
            pass
        if answer is None:
            break
    assert "FIX has stopped: The power is off" in caplog.text
    caplog.clear()
    venue.stop()
    venue.start()

    heard, alder.number = max(int(each[34]) for each in alder.seen), 6
    alder.connect(venue.port).log_on()
    if (request := alder.ask("2", f"7={heard + 1} 16=0"))[35] == "2":
        for number in range(int(request[7]), 6):
            kind, fields = SCRIPT[number - 2]
            alder.send(kind, f"43=Y {fields}", number)
    alder.settle()
    reports = [f"{each[11]} {each[150]} {each[17]}" for each in alder.seen if each[35] == "8"]
    assert reports == ["a 0 2-1", "x 8 alder-R1", "b 5 2-2", "b F T1B", "c 4 2-4"]
    assert len(venue.orders()) == 2


@pytest.mark.parametrize("resets", [False, True])
@pytest.mark.parametrize("acceptor_runs", [False, True])
def test_what_happened_on_days_away_reaches_the_client(venue, alder, acceptor_runs, resets):
    alder.ask("D", new_order("day", price=985))
    alder.ask("D", new_order("first", more="59=1"))
    alder.ask("G", change("gtc", "first", "38=200 40=2 44=990"))
    alder.log_out()
    if not acceptor_runs:
        venue.stop()
    venue.enter("BIRCH", "sell", 50, 990)
    venue.next_morning()
    venue.enter("BIRCH", "sell", 70, 990)
    venue.next_morning()
    if not acceptor_runs:
        venue.start()
    venue.stop()  # and once more, so that the carried order is rebuilt from the day's start
    venue.start()

    alder.connect(venue.port).log_on("141=Y" if resets else "").check(f"34={1 if resets else 9}")
    if not resets:
        alder.send("2", "7=6 16=0")
    first, expiry, second = (each for each in alder.settle() if each[35] == "8")
    first.check("11=gtc 150=F 32=50 14=50 75=20260907")
    expiry.check("11=day 150=C 39=C 151=0")
    second.check("11=gtc 150=F 32=70 14=120 151=80 75=20260908")
    alder.ask("F", change("end", "gtc")).check("150=4 14=120 17=2-5")


def test_a_stopped_venue_is_said_to_be_unavailable(venue, alder):
    venue.service.sequencer.close()
    alder.ask("D", new_order("a")).check("35=j 379=a 380=4")


def test_cancel_on_disconnect_outlives_a_crash(venue, caplog):
    alder = venue.log_on(more="8013=Y")
    alder.ask("D", new_order("a"))
    venue.store.close()
    assert alder.ask("1", "112=x") is None
    caplog.clear()
    venue.stop()
    assert venue.orders()[0].open
    venue.start()
    eventually(lambda: not venue.orders()[0].open)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ("PRAGMA user_version = 2", "needs a later release"),
        ("PRAGMA application_id = 1", "is not an Openbell FIX store"),
        ("UPDATE head SET cursor = 999", "Restore both from one backup"),
        ("UPDATE sessions SET record = x'7b'", "is damaged"),
    ],
)
def test_a_store_that_cannot_be_trusted_is_refused(venue, alder, damage, cause):
    venue.stop()
    with closing(sqlite3.connect(venue.folder / "fix.sqlite3")) as db, db:
        db.execute(damage)
    with pytest.raises(StoreError, match=cause):
        venue.start()


def test_a_file_that_is_no_store_is_left_alone(tmp_path):
    (path := tmp_path / "notes").write_text("Not a database. " * 20)
    with pytest.raises(StoreError, match="notes: cannot be opened"):
        SqliteStore(path)
    assert path.read_text() == "Not a database. " * 20
