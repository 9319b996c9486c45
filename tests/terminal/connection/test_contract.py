"""What holds for every connection. The venue starts at 10:00 on a Monday, paused."""

from random import Random

import pytest

from exchange_core.messages import commands
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, Role, Sender
from exchange_core.messages.requests import (
    Failure,
    HistoryQuery,
    HoldingQuery,
    RequestError,
    SkipTo,
    SteerClock,
)
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Tif
from exchange_core.messages.units import SCALE
from terminal.connection import base
from terminal.state.depth_rows import depth_rows
from tests.support.markets import A, B, at, order, random_command, wait_until


def ask(connection, request):
    return connection.send(request).result(60)


def catch_up(connection):
    """A reply comes after every update that was published before it."""
    ask(connection, SteerClock() if connection.state.sender.operates else HoldingQuery(""))
    return connection.pump()


def pump_until(connection, holds):
    wait_until(lambda: (connection.pump(), holds(connection.state))[1])


def skip(operations, to):
    ask(operations, SteerClock(skip_to=to))
    pump_until(operations, lambda state: not state.clock.skipping)


def known(state):
    securities = {
        symbol: (each.listing, each.market, each.depth[BookName.REGULAR], each.tape)
        for symbol, each in state.securities.items()
    }
    tables = map(dict, (state.orders, state.executions, state.holdings, state.accounts))
    return [state.now, state.clock, state.session, state.calendar.holidays, securities, *tables]


def test_a_trade_reaches_the_orders_the_holding_and_the_book(connect):
    buyer = connect(A)
    ask(connect(B), order(B, "sell", 300, 1000))
    accepted, execution = ask(buyer, order(A, "buy", 100, 1000))
    catch_up(buyer)
    state = buyer.state
    assert (execution.qty, execution.fee) == (100, 400 * SCALE)  # MSE Appendix 1.1: 0.4%
    assert list(state.executions.values()) == [execution]
    assert state.orders[accepted.order_id].status == "filled"
    assert state.holdings["ALDER", "ABC"].pending_buy == 100
    assert state.securities["ABC"].depth[BookName.REGULAR].asks[1000 * SCALE].qty == 200
    assert ask(buyer, HistoryQuery(accepted.order_id))[1:] == [accepted, execution]


@pytest.mark.parametrize("reader", [A, Sender("guest", Role.VIEWER, "BIRCH")])
def test_nothing_of_another_firm_shows(connect, reader):
    watcher, other = connect(reader), connect(B)
    ask(other, order(B, "sell", 7777, 1000, id="secret", display=500, tif=Tif.GTC))
    ask(other, order(B, "sell", 7777, 1001, id="secret too"))
    ask(connect(Sender("boss", Role.SUPERVISOR, "ALDER")), order(B, "sell", 10**7, 1000))
    requests = (order(A, "buy", 100, 1000), HistoryQuery(1), commands.CancelOrder(1))
    replies = [ask(watcher, request) for request in requests]
    late = connect(reader)
    states = [(known(each.state), dict(each.state.news)) for each in (watcher, late)]
    seen = repr([replies, catch_up(watcher), states]).replace("firm='BIRCH', user='guest'", "")
    for private in ("BIRCH", "secret", "=7777", "=7677"):
        assert private not in seen
    cancel = "unknown_order" if reader is A else "not_permitted"
    assert [reply[0].reason for reply in replies[1:]] == ["unknown_order", cancel]
    assert ask(watcher, HoldingQuery("BIRCH"))[0].reason == "wrong_account"
    shown = late.state.securities["ABC"].depth[BookName.REGULAR].asks[1000 * SCALE].qty
    assert shown == (400 if reader is A else 500)


def test_a_command_cannot_choose_its_sender_or_its_time(connect):
    trader = connect(A)
    assert ask(trader, order(B, "sell", 100, 1000))[0].reason == "wrong_account"
    (refusal,) = ask(trader, commands.Halt(by=OPERATIONS, at=at("12:00")))
    assert (refusal.reason, refusal.at) == ("not_permitted", at("10:00"))
    assert ask(trader, SteerClock(paused=False))[0].reason == "not_permitted"


def test_operations_follow_every_firms_carried_orders(connect):
    operations = connect(OPERATIONS)
    for sender, tif in ((A, Tif.GTC), (A, Tif.DAY), (B, Tif.GTC)):
        ask(connect(sender), order(sender, "buy", 100, 990, tif=tif))
    catch_up(operations)
    assert list(operations.state.orders) == [1, 3]
    (row,) = depth_rows(operations.state, operations.state.securities["ABC"])
    assert (row.bid, row.my_bid) == (300, 0)


def test_skipping_stops_at_the_next_phase_or_day_and_stays_paused(connect):
    operations = connect(OPERATIONS)
    state = operations.state
    skip(operations, SkipTo.PHASE)
    assert (state.now, state.session.scheduled) == (at("13:00"), State.CLOSE)
    for days in (1, 2, 3, 4, 7):
        skip(operations, SkipTo.DAY)
        assert (state.now, state.session.scheduled) == (at("09:00", days), State.PRE_TRADING)
    assert state.clock.paused


def test_the_clock_runs_when_released(connect):
    trader = connect(A)
    ask(connect(OPERATIONS), SteerClock(speed=3600, paused=False))
    pump_until(trader, lambda state: state.now > at("10:01"))
    assert trader.state.clock.speed == 3600


@pytest.mark.parametrize("speed", [0, -1, 3601])
def test_an_impossible_speed_is_refused(connect, speed):
    assert "at most 3,600" in ask(connect(OPERATIONS), SteerClock(speed=speed))[0].text


@pytest.mark.parametrize(
    "malformed", [SteerClock(speed=float("nan")), HoldingQuery("x" * 65), HoldingQuery(object())]
)
def test_a_malformed_request_fails_and_the_link_stays(connect, malformed):
    operations = connect(OPERATIONS)
    assert operations.send(malformed).exception(60).failure is Failure.MALFORMED
    assert ask(operations, SteerClock(speed=2))[0].speed == 2


@pytest.fixture
def behind(connect, monkeypatch):
    """A reader that has missed updates, and does not know it yet."""
    reader, other = connect(A), connect(B)
    monkeypatch.setattr(base, "MAX_UNREAD", 3)
    for price in range(1000, 1025, 5):
        ask(other, order(B, "sell", 100, price))
        ask(reader, HoldingQuery("ALDER"))  # or a server would send the updates as one
    return reader


def test_a_gap_is_shown_as_stale_and_then_mended(connect, behind):
    assert behind.pump() == []
    assert behind.state.stale
    pump_until(behind, lambda state: not state.stale)
    assert len(behind.state.securities["ABC"].depth[BookName.REGULAR].asks) == 5
    assert known(behind.state) == known(connect(A).state)


def test_the_venues_end_is_shown_even_across_a_gap(behind, service):
    service.sequencer.close()
    pump_until(behind, lambda state: state.stale == "The venue has been closed")
    with pytest.raises(RequestError, match="venue has been closed"):
        ask(behind, order(A, "buy", 100, 990))


def test_a_closed_connection_sends_nothing(connect):
    trader = connect(A)
    trader.close()
    with pytest.raises(RequestError, match="closed"):
        ask(trader, order(A, "buy", 100, 990))
    assert not connect(A).state.orders


def test_a_security_listed_after_the_close_arrives_whole(connect):
    operations = connect(OPERATIONS)
    skip(operations, SkipTo.PHASE)
    listing = Listing("NEW", 5 * SCALE, last=6 * SCALE, overrides={"limits.table": "none"})
    ask(operations, commands.ListSecurity(listing))
    catch_up(operations)
    assert operations.state.securities["NEW"].market.last == 6 * SCALE


@pytest.mark.parametrize("seed", range(4))
def test_updates_add_up_to_a_fresh_snapshot(connect, seed):
    random, last_id, trades = Random(seed), 0, 0
    connections = {sender: connect(sender) for sender in (A, B, OPERATIONS)}
    operations = connections[OPERATIONS]
    for _ in range(20):
        is_open = operations.state.session.scheduled in (State.AUCTION, State.CONTINUOUS)
        batch = [random_command(random, last_id) for _ in range(25 if is_open else 4)]
        for future in [connections[command.by].send(command) for command in batch]:
            last_id = max([last_id, *(getattr(m, "order_id", 0) or 0 for m in future.result(60))])
        if random.random() < 0.05:
            ask(operations, commands.HaltAndClose())
        elif not is_open or random.random() < 0.6:
            skip(operations, SkipTo.PHASE)
        for sender, connection in connections.items():
            catch_up(connection)
            fresh = connect(sender)
            assert known(connection.state) == known(fresh.state)
            fresh.close()
        trades += len(connections[A].state.executions)
    assert trades
    assert operations.state.now >= at("09:00", days=1)
