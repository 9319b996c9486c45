"""A venue comes back the same from its journal: after a shutdown, a crash or an upgrade."""

import json
import sqlite3
import subprocess
import sys
import zlib
from contextlib import closing
from pathlib import Path
from random import Random

import pytest
from msgspec.structs import replace

from exchange_core.journal.format import JournalError, checksum
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import AmendOrder
from exchange_core.messages.units import HOUR, MINUTE, SCALE
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.service import startup
from exchange_core.venue.exchange import Exchange
from tests.support.markets import (
    A,
    B,
    at,
    full_state,
    new_market,
    order,
    random_command,
)

UNDER_LOAD = """
import sys
from pathlib import Path
from exchange_core.service import startup
from tests.support.markets import A, B, order

sequencer = startup.resume(Path(sys.argv[1]), speed=1).sequencer
for batch in range(2000):
    asked = [(A, "buy", 1000 - 5 * (batch % 3)), (B, "sell", 1000 + 5 * (batch % 2))] * 10
    sent = [sequencer.submit(who, order(who, side, 1 + batch, price)) for who, side, price in asked]
    for future in sent:
        accepted = future.result()[0]
        print(accepted.order_id, accepted.terms.qty, accepted.at, flush=True)
sys.stdin.read()
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "market.sqlite3"


def reopened(path):
    market = JournaledExchange(SqliteJournal(path))
    market.journal.close()
    return market


def edit(path, statement, *values):
    with closing(sqlite3.connect(path)) as db, db:
        return db.execute(statement, values).fetchall()


def rewrite_groups(path, old, new):
    """Make the journal say what another release might have written."""
    rows = edit(path, "SELECT number, entries FROM groups")
    assert any(old in body for _, body in rows)
    for number, body in rows:
        body = body.replace(old, new)
        statement = "UPDATE groups SET entries = ?, checksum = ? WHERE number = ?"
        edit(path, statement, body, checksum(body), number)


def trade_randomly(market, random, steps):
    for _ in range(steps):
        pause = random.choice([MINUTE] * 30 + [HOUR])
        market.advance(market.venue.now + pause)
        if market.venue.session.closed and random.random() < 0.3:
            market.advance(market.venue.session.ends + 20 * MINUTE)
        market.apply(random_command(random, market.venue.last_order_id))
    market.commit()


@pytest.mark.parametrize("seed", range(3))
def test_restarts_with_and_without_a_checkpoint_change_nothing(path, seed, caplog):
    steady, restarted = new_market(), new_market(path)
    one, other = Random(seed), Random(seed)
    for turn in range(8):
        trade_randomly(steady, one, 40)
        trade_randomly(restarted, other, 40)
        (restarted if turn % 3 == 2 else restarted.journal).close()
        restarted = JournaledExchange(SqliteJournal(path))
        assert full_state(restarted) == full_state(steady)
    restarted.close()
    assert steady.venue.last_trade > 10
    assert steady.venue.now > at("09:00", days=1)
    assert not caplog.records


def test_an_amended_order_is_still_behind_after_a_restart(path):
    market = new_market(path)
    market.apply(order(A, "buy", 100, 990))
    market.apply(order(A, "buy", 100, 990))
    market.apply(AmendOrder(1, qty=200, by=A))
    market.close()
    _, trade = reopened(path).apply(order(B, "sell", 50, 990))
    assert trade.buy_order_id == 2


def test_order_ids_go_on_after_a_night_and_a_restart(path):
    market = new_market(path)
    market.apply(order(A, "buy", 100, 990))
    market.advance(at("10:00", days=1))
    market.close()
    market = reopened(path)
    assert not market.venue.orders
    assert market.apply(order(A, "buy", 100, 990))[0].order_id == 2


def test_a_process_killed_under_load_loses_no_acknowledged_order(path, caplog):
    new_market(path).close()
    command, root = [sys.executable, "-c", UNDER_LOAD, path], Path(__file__).parents[3]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    acknowledged = []
    for _ in range(2):
        with subprocess.Popen(command, cwd=root, text=True, **pipes) as child:
            lines = [child.stdout.readline() for _ in range(210)]
            child.kill()
            lines += [line for line in child.stdout if line.endswith("\n")]
        acknowledged += [tuple(map(int, line.split())) for line in lines]

    market = reopened(path)
    assert len({order_id for order_id, _, _ in acknowledged}) == len(acknowledged) >= 420
    for order_id, qty, moment in acknowledged:
        assert market.venue.orders[order_id].terms.qty == qty
        assert market.venue.now >= moment
    assert market.venue.last_trade > 0
    edit(path, "DELETE FROM checkpoints")
    assert full_state(reopened(path)) == full_state(market)
    assert not caplog.records


@pytest.fixture
def one_trade(path):
    market = new_market(path)
    market.apply(order(B, "sell", 300, 1000))
    market.apply(order(A, "buy", 100, 1000))
    market.apply(order(A, "buy", 100, 1001))
    market.commit()
    market.journal.close()
    edit(path, "DELETE FROM checkpoints")


@pytest.mark.usefixtures("one_trade")
def test_stored_events_win_over_what_this_release_would_decide(path, caplog):
    rewrite_groups(path, b'"buy_fee":400000000', b'"buy_fee":7000000')  # 0.4% of 100,000 becomes 7
    for _ in range(2):
        venue = reopened(path).venue
        assert venue.depository.accounts["ALDER"].fees.position == 7 * SCALE
        assert [each.leaves_qty for each in venue.securities["ABC"].book.orders()] == [200]
    assert caplog.text.count("decided otherwise") == 1


@pytest.mark.usefixtures("one_trade")
def test_other_wording_is_no_difference(path, caplog):
    rewrite_groups(path, b"is not a multiple of", b"misses")
    assert "misses" in reopened(path).recent_history.refusals["ALDER"][0].text
    assert not caplog.records


def test_stored_events_alone_restore_several_days(path, monkeypatch, caplog):
    market = new_market(path)
    trade_randomly(market, Random(5), 400)
    market.close()
    edit(path, "DELETE FROM checkpoints")
    monkeypatch.setattr(Exchange, "apply", lambda exchange, command: [])
    assert full_state(reopened(path)) == full_state(market)
    assert "decided otherwise" in caplog.text


@pytest.mark.parametrize("decides_alike", [True, False])
def test_each_days_checkpoint_of_an_earlier_release_is_made_again(path, monkeypatch, decides_alike):
    def mornings():
        query = "SELECT * FROM checkpoints WHERE day IS NOT NULL ORDER BY day"
        return [(*row, json.loads(zlib.decompress(state))) for *row, state in edit(path, query)]

    market = new_market(path)
    trade_randomly(market, Random(5), 600)
    market.close()
    before = mornings()
    edit(path, "UPDATE checkpoints SET version = version - 1")
    if not decides_alike:
        monkeypatch.setattr(Exchange, "apply", lambda exchange, command: [])
    assert full_state(reopened(path)) == full_state(market)
    assert mornings() == before
    assert len(before) > 2


def without_orders(packed):
    state = json.loads(zlib.decompress(packed))
    state[0]["orders"] = []
    return zlib.compress(json.dumps(state).encode())


@pytest.mark.parametrize(
    "spoil", [lambda packed: packed[:-9], lambda packed: zlib.compress(b"[1]"), without_orders]
)
def test_a_damaged_checkpoint_costs_nothing(path, spoil):
    market = new_market(path)
    market.apply(order(A, "buy", 100, 990))
    market.close()
    ((packed,),) = edit(path, "SELECT state FROM checkpoints WHERE day IS NULL")
    edit(path, "UPDATE checkpoints SET state = ? WHERE day IS NULL", spoil(packed))
    assert full_state(reopened(path)) == full_state(market)


def test_a_stored_rulebook_that_cannot_be_read_names_its_journal(path):
    SqliteJournal(path, replace(new_market().venue.config, rulebook="format = 99")).close()
    with pytest.raises(JournalError, match=r"market\.sqlite3: its rulebook .* a later release"):
        startup.resume(path)
