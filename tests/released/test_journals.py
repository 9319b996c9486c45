"""Each release's journal of each shipped venue opens whole, verifies, and can be traded on."""

import re
import sqlite3
from contextlib import closing, contextmanager

import pytest
from click.testing import CliRunner

from exchange_core import core_kind
from exchange_core.auth.users import Users
from exchange_core.gateways.http.server import Server
from exchange_core.rules.tariff import Tariff
from exchange_core.service.service import Service
from exchange_core.service.startup import resume
from terminal.cli.main import openbell
from tests.released.http_api import ask, past_days, venue_state
from tests.released.releases import VENUES, assert_kept, read_json
from tests.support.server import Api, order


def journal_in(data):
    (path,) = (data / "markets").glob("*.sqlite3")
    return path


def lose_checkpoints(data):
    """As an upgrade does that changes their shape."""
    with closing(sqlite3.connect(journal_in(data))) as db, db:
        db.execute("DELETE FROM checkpoints")


@contextmanager
def serving(data):
    """In this process, so that a test can change a rule."""
    with (
        closing(Service(resume(journal_in(data)).sequencer, Users(data))) as service,
        closing(Server(service, port=0)) as server,
    ):
        yield Api(server.url)


def run(*arguments):
    return CliRunner().invoke(openbell, list(map(str, arguments)), catch_exceptions=False)


def verified(data):
    """How many commands `verify` decided again, and how many it took as stored."""
    done = run("verify", data)
    assert done.exit_code == 0, done.output
    counts = re.search(r"(\d+) commands? replayed.*; (\d+) of other releases", done.output)
    return int(counts[1]), int(counts[2])


def sell_to_the_resting_order(server):
    """Every scenario leaves a bid called `resting`. Returns it before and after, and the new id."""
    alder, supervisor = server.login("alder"), server.login("supervisor")
    (before,) = [each for each in alder.orders() if each["id"] == "resting"]
    sale = server.login("birch").post("/orders", order("BIRCH", "sell", 100, before["price"]))
    assert sale.status == 201, sale.body
    if ask(supervisor, "market", symbol="ABC")[0]["state"] == "AUCTION":
        ask(supervisor, "move_call", reason="Ended early")
    return before, alder.get("/orders/resting").body, sale.body["order_id"]


@pytest.mark.parametrize("checkpoints", ["kept", "lost"])
@pytest.mark.parametrize("venue", VENUES)
def test_a_journal_opens_whole_and_trading_goes_on(release, copy, venue, checkpoints):
    data, released = copy(f"venues/{venue}"), read_json(release / "venues" / f"{venue}.json")
    replayed, stored = verified(data)
    assert replayed == 0 < stored
    if checkpoints == "lost":
        lose_checkpoints(data)
    with serving(data) as server:
        supervisor = server.login("supervisor")
        assert_kept(released["state"], venue_state(supervisor))
        assert_kept(released["days"], past_days(supervisor))
        before, after, order_id = sell_to_the_resting_order(server)
    assert after["filled"] == before["filled"] + 100
    assert order_id == 1 + max(each["order_id"] for each in released["state"]["orders"])
    replayed, still_stored = verified(data)
    assert replayed > 0
    assert still_stored == stored


@pytest.mark.parametrize("venue", VENUES)
def test_the_command_line_prints_the_same_report(release, copy, venue):
    data, released = copy(f"venues/{venue}"), read_json(release / "venues" / f"{venue}.json")
    printed = run("report", "trades", "--day", min(released["days"]), "--data", data)
    assert printed.output.splitlines() == released["trades.csv"]


def correct_the_fee_rule(monkeypatch):
    both_fees = Tariff.both_fees
    monkeypatch.setattr(Tariff, "both_fees", lambda tariff, value: both_fees(tariff, value // 2))


def test_a_corrected_rule_leaves_a_released_journal_as_it_was(release, copy, monkeypatch, caplog):
    data, released = copy("venues/mse"), read_json(release / "venues" / "mse.json")
    lose_checkpoints(data)
    correct_the_fee_rule(monkeypatch)
    assert verified(data)[0] == 0
    with serving(data) as server:
        assert f"release {release.name} decided otherwise" in caplog.text
        supervisor = server.login("supervisor")
        assert_kept(released["state"], venue_state(supervisor))
        assert_kept(released["days"], past_days(supervisor))
        sell_to_the_resting_order(server)
    assert verified(data)[0] > 0


@pytest.mark.skipif(core_kind() == "compiled", reason="compiled code cannot be patched")
def test_the_same_difference_is_reported_in_what_this_release_wrote(copy, monkeypatch):
    data = copy("venues/mse")
    with closing(sqlite3.connect(journal_in(data))) as db:
        (last_released,) = db.execute("SELECT max(number) FROM groups").fetchone()
    with serving(data) as server:
        sell_to_the_resting_order(server)
    correct_the_fee_rule(monkeypatch)
    done = run("verify", data)
    assert done.exit_code == 1
    assert int(re.search(r"differs at group (\d+), .*\(enter\)", done.output)[1]) > last_released
