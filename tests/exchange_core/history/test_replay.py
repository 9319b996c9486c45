"""A replay shows what live terminals held, reveals nothing hidden, and keeps to its limits."""

import math
import threading
from contextlib import closing
from copy import deepcopy
from datetime import time
from random import Random

import pytest
from msgspec.structs import replace

from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.queries import dispatch
from exchange_core.history.replay import day as replay_day
from exchange_core.history.replay import replays
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands
from exchange_core.messages.corrections import TradeCancelled, TradesQuery
from exchange_core.messages.events import Auction, Rejected
from exchange_core.messages.oversight import FirmsQuery, OrderFilter, SearchOrders
from exchange_core.messages.parties import OPERATIONS, Role, Sender
from exchange_core.messages.replay import ReplayAsk, ReplaySeek
from exchange_core.messages.reports import ReportKind, ReportQuery
from exchange_core.messages.requests import (
    HistoryQuery,
    OrdersQuery,
    PrintsQuery,
    RequestError,
    SteerClock,
)
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE, moment_of
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from terminal.connection.embedded import EmbeddedConnection
from terminal.connection.replay import READ_ONLY, ReplayConnection
from terminal.state.terminal import TerminalState
from tests.support.report_days import MONDAY, TUESDAY, send, two_days
from tests.support.server import eventually
from tests.support.supervised_flows import SUPERVISED, SupervisedFlow

A, B, VIEWER = Sender.trader("A"), Sender.trader("B"), Sender("v", Role.VIEWER)
ROLES = (A, Sender.trader("C"), OPERATIONS, VIEWER)
TABLES = ("orders", "executions", "accounts", "owners", "aon", "corrections", "notices", "alerts")
QUERIES = (
    SearchOrders(OrderFilter()),
    OrdersQuery(),
    TradesQuery(),
    FirmsQuery(),
    PrintsQuery("ABC"),
)


def held(state):
    """All that panels draw from, but for the list of messages."""
    markets = {
        symbol: deepcopy((each.listing, each.market, each.tape, dict(each.depth)))
        for symbol, each in state.securities.items()
    }
    offers = {key: each for key, each in state.block_offers.items() if each.pending}
    holdings = {k: h for k, h in state.holdings.items() if h != type(h)(*k, 0, 0, 0, 0, 0)}
    tables = {name: dict(getattr(state, name)) for name in TABLES}
    rest = {"session": state.session, "index": state.index, "firms": state.firms}
    return {**tables, **rest, **markets, "offers": offers, "holdings": holdings}


def serve(market):
    market.clock = replace(market.clock, paused=True)
    return closing(Service(Sequencer(market)))


def settle(replay):
    while replay.busy or replay.place.read < 100:
        replay._sent.exception()
        replay.pump()
        assert not replay.error
    return replay


def go(replay, day, step=None, moment=None):
    replay.seek(day, step, moment)
    return settle(replay)


def replay_for(service, sender):
    return ReplayConnection(EmbeddedConnection(service, sender))


def live_days(profile, seed, count):
    """Run a seeded flow.

    Returns the exchange, each role's state and query answers at each moment, and all the events.
    """
    flow = SupervisedFlow(profile, seed)
    market = JournaledExchange(SqliteJournal(None, flow.config))
    for command in SupervisedFlow._set_up(flow):
        market.apply(command)
    market.commit()
    feeds, states, moments = FeedPublisher(market), {role: TerminalState() for role in ROLES}, {}
    market.on_commit = feeds.publish
    for role, state in states.items():
        feeds.subscribe(Subscription(role, state.apply), [])
    flow.exchange.venue, venue = market.venue, market.venue

    def apply(command):
        if command.at > venue.now and venue.session.day >= flow.config.day:
            moments[venue.session.day, venue.now] = {
                role: (held(state), [dispatch.answer(venue, role, each) for each in QUERIES])
                for role, state in states.items()
            }
        happened = market.apply(command)
        market.commit()
        return happened

    flow.exchange = type("Through", (), {"venue": venue, "apply": staticmethod(apply)})
    return market, moments, [event for _, happened in flow.play(count) for event in happened]


@pytest.mark.parametrize("profile", SUPERVISED, ids=lambda profile: profile.name)
def test_any_moment_is_what_a_live_terminal_held(profile, monkeypatch):
    monkeypatch.setattr(replay_day, "SPACING", 15)
    market, moments, happened = live_days(profile, 3, 450)
    assert any(isinstance(event, TradeCancelled) for event in happened)
    chosen = sorted(Random(1).sample(list(moments), 14))
    with serve(market) as service:
        for role in ROLES:
            replay = replay_for(service, role)
            for day, moment in chosen + chosen[::-2]:  # on by updates, and back by snapshots
                state, answers = moments[day, moment][role]
                assert held(go(replay, day, moment=moment).state) == state
                for query, answer in zip(QUERIES, answers, strict=True):
                    undated = [each for each in answer if not hasattr(each, "engaged")]
                    assert replay.send(query).result()[: len(undated)] == undated


@pytest.mark.parametrize("role", [A, VIEWER], ids=["trader", "viewer"])
def test_steps_lead_to_what_a_seek_shows(role, monkeypatch):
    monkeypatch.setattr(replay_day, "SPACING", 15)
    market, moments, _ = live_days(SUPERVISED[0], 5, 250)
    with serve(market) as service:
        for day in sorted({day for day, _ in moments})[:2]:
            stepping, leaping = go(replay_for(service, role), day), replay_for(service, role)
            for step in range(1, stepping.place.steps + 1):
                stepping.step(1)
                assert not settle(stepping).place.snapshot
                leaping._has_snapshot = False
                assert held(stepping.state) == held(go(leaping, day, step).state)


def test_nothing_hidden_makes_a_step_or_moves_the_end(monkeypatch):
    monkeypatch.setattr(replays, "SLICE", math.inf)  # one seek reads the whole day

    def answers(hidden):
        market = two_days()
        iceberg = Terms("B", Side.SELL, "ABC", 1000, 1050 * SCALE, display=500)
        send(market, commands.EnterOrder(iceberg), B)
        if hidden:
            order_id = market.venue.last_order_id
            market.advance(moment_of(TUESDAY, time(11, 5)))
            send(market, commands.AmendOrder(order_id, qty=900), B)  # only its reserve
            missed = Terms("B", Side.SELL, "ABC", 10, 1060 * SCALE, tif=Tif.IOC)
            send(market, commands.EnterOrder(missed), B)
            send(market, commands.Deposit("B", "ABC", 5))
            [refusal] = market.apply(commands.CancelOrder(999, by=B))
            assert isinstance(refusal, Rejected)
        market.commit()
        with serve(market) as service:
            seek = ReplaySeek(TUESDAY, 10**6)
            return [service.submit(role, seek).result() for role in (A, VIEWER, B, OPERATIONS)]

    without, with_hidden = answers(False), answers(True)
    assert with_hidden[:2] == without[:2]
    for before, after in zip(without[2:], with_hidden[2:], strict=True):
        assert after[0].steps == before[0].steps + 4


@pytest.fixture
def service():
    with serve(two_days()) as service:
        yield service


def test_a_replay_changes_nothing(service):
    replay, stored = go(replay_for(service, OPERATIONS), MONDAY), service.sequencer.market.journal
    groups = stored.last_group
    for request in (commands.Halt(), SteerClock(paused=False), ReplaySeek()):
        with pytest.raises(RequestError, match=READ_ONLY):
            replay.send(request).result()
    assert stored.last_group == groups


def test_queries_keep_to_the_role_and_the_moment(service):
    eleven, trades = moment_of(MONDAY, time(11)), ReportQuery(ReportKind.TRADES)
    replay = go(replay_for(service, A), MONDAY, moment=eleven)
    assert replay.send(HistoryQuery(2)).result()[0].filled == 100
    assert isinstance(replay.send(HistoryQuery(1)).result()[0], Rejected)  # B's
    assert isinstance(replay.send(ReportQuery(ReportKind.AUDIT)).result()[0], Rejected)
    assert go(replay, MONDAY, 10**6).send(trades).result()[0].found == 3
    go(replay, MONDAY, moment=eleven - 1)
    assert isinstance(replay.send(HistoryQuery(2)).result()[0], Rejected)
    assert replay.send(trades).result()[0].found == 0


def test_the_days_trades_are_those_up_to_the_moment(service):
    def numbers(replay, before=None):
        return [each.number for each in replay.send(PrintsQuery("ABC", before)).result()]

    replay, eleven = replay_for(service, VIEWER), moment_of(MONDAY, time(11))
    assert numbers(go(replay, MONDAY, moment=eleven - 1)) == []
    assert numbers(go(replay, MONDAY, moment=eleven)) == [3, 2, 1]  # 2 is cancelled on Tuesday
    assert numbers(replay, before=3) == [2, 1]
    assert numbers(go(replay, TUESDAY, 10**6)) == []


def test_a_seek_lists_the_news_so_far(service):
    replay = go(replay_for(service, VIEWER), TUESDAY, 10**6)
    news = [type(item.message) for item in replay.state.news.values()]
    assert news.count(TradeCancelled) == 1
    assert Auction not in news or news.index(Auction) < news.index(TradeCancelled)
    assert TradeCancelled not in [type(i.message) for i in go(replay, TUESDAY).state.news.values()]


def test_only_the_latest_finished_orders_come_until_more_are_asked_for(service):
    replay = replay_for(service, A)
    replay.finished = 1
    assert (list(go(replay, MONDAY, 10**6).state.orders), replay.left_out) == ([6], 2)
    replay.list_finished(10)
    assert (list(settle(replay).state.orders), replay.left_out) == ([2, 4, 6], 0)


def test_a_day_is_read_in_slices_and_today_grows(service, monkeypatch):
    monkeypatch.setattr(replays, "SLICE", 0)
    place = service.submit(A, ReplaySeek(TUESDAY, 10**6)).result()[0]
    assert place.read < 100
    with pytest.raises(RequestError, match="not been read that far"):
        service.submit(A, ReplayAsk(TUESDAY, 10**6, orders=OrdersQuery())).result()
    replay = replay_for(service, A)
    replay.seek(TUESDAY, 10**6)
    replay._sent.result()
    replay.pump()
    assert replay.place.read < 100
    assert not replay.busy  # so it can be played while the rest is read
    assert settle(replay).place.step == replay.place.steps > place.steps
    service.submit(A, commands.EnterOrder(Terms("A", Side.BUY, "ABC", 7, 990 * SCALE))).result()
    assert [each.open for each in go(replay, TUESDAY, 10**6).state.orders.values()] == [7]


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        (ReplaySeek(MONDAY.replace(day=1)), "the nearest is 2026-09-07"),
        (ReplaySeek(finished=10**6), "finished: must be from 0 to 50,000"),
        (ReplayAsk(), "exactly one query"),
    ],
)
def test_a_bad_request_is_told_why(service, request_, cause):
    assert cause in service.submit(A, request_).result()[0].text


def test_one_user_cannot_fill_the_queue(service):
    release = threading.Event()
    service._replays._worker.post(lambda: release.wait() and [], lambda outcome: None)
    sent = [service.submit(A, ReplaySeek()) for _ in range(replays.WAITING_EACH + 1)]
    other = service.submit(B, ReplaySeek())
    release.set()
    assert [bool(each.exception()) for each in sent] == [False] * replays.WAITING_EACH + [True]
    assert other.result()[0].day == TUESDAY


def test_days_in_memory_are_bounded_and_evicted(service, monkeypatch):
    monkeypatch.setattr(replays, "DAYS_KEPT", 1)
    for day in (MONDAY, TUESDAY):  # one's own day makes way
        assert service.submit(A, ReplaySeek(day)).result()[0].day == day
    with pytest.raises(RequestError, match="as many days as fit"):
        service.submit(B, ReplaySeek(MONDAY)).result()
    monkeypatch.setattr(replays, "IDLE", 0)
    service._replays._sweeper.cancel()
    service._replays._worker.post(service._replays._sweep, lambda outcome: None)
    eventually(lambda: not service._replays._days)
    assert service.submit(B, ReplaySeek(MONDAY)).result()[0].day == MONDAY
