"""The first journal and logins of each format, which are older than any release, open whole."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from exchange_core.admin import verify
from exchange_core.auth.users import Users
from exchange_core.feeds.queries import dispatch
from exchange_core.journal import sqlite
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.requests import HoldingQuery, OrdersQuery
from exchange_core.messages.units import SCALE
from exchange_core.sequencer.journaled_exchange import JournaledExchange

A = Sender.trader("ALDER")


@pytest.fixture(params=range(1, sqlite.FORMAT + 1))
def folder(request, tmp_path):
    return shutil.copytree(
        Path(__file__).parent / "formats" / str(request.param), tmp_path / "data"
    )


@pytest.mark.parametrize("checkpoints", ["kept", "lost"])
def test_a_stored_journal_opens_whole(folder, checkpoints):
    if checkpoints == "lost":
        with closing(sqlite3.connect(folder / "mse-1.sqlite3")) as db, db:
            db.execute("DELETE FROM checkpoints")
    with closing(JournaledExchange(sqlite.SqliteJournal(folder / "mse-1.sqlite3"))) as market:
        venue = market.venue
        (carried,) = dispatch.answer(venue, A, OrdersQuery())
        assert (carried.terms.id, carried.filled, carried.open) == ("carried", 300, 200)
        _, holding = dispatch.answer(venue, A, HoldingQuery("ALDER", "ABC"))
        assert (holding.settled, holding.pending_buy) == (1000, 300)
        assert (venue.last_order_id, venue.last_trade) == (5, 2)
        listing = venue.securities["ABC"].listing
        assert (listing.name, listing.ref) == ("Алтан Тал", 1000 * SCALE)


def test_a_later_release_can_verify_it(folder):
    assert verify.verify(folder / "mse-1.sqlite3").restored > 15


def test_stored_users_can_log_in(folder):
    with closing(Users(folder)) as users:
        assert users.verify("alder", "only-a-fixture") == Sender("alder", Role.TRADER, "ALDER")
        assert users.verify("alder", "another") is None
