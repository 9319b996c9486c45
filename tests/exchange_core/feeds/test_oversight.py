"""Market operations' searches, and what their actions do to every terminal."""

import pytest

from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.queries import orders as order_queries
from exchange_core.feeds.queries.dispatch import answer
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands, corrections, oversight
from exchange_core.messages.catalog import COMMANDS, REQUESTS
from exchange_core.messages.classroom import GiveAnswer
from exchange_core.messages.oversight import OrderFilter, SearchOrders, SortKey
from exchange_core.messages.parties import NOBODY, OPERATIONS, Sender
from exchange_core.messages.terms import OrderStatus, Side
from exchange_core.messages.units import SCALE
from exchange_core.messages.views import Bar
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from terminal.state.terminal import TerminalState
from tests.support.markets import A, B, at, new_market, order
from tests.support.supervised_flows import SUPERVISED, SupervisedFlow
from tests.support.wide_flows import LENGTH


def reader(feeds, sender):
    state = TerminalState()
    subscription = Subscription(sender, state.apply)
    feeds.subscribe(subscription, [])
    return state, subscription


def known(state):
    securities = {
        symbol: (each.listing, each.rules, each.market, each.tape.bars[:], each.tape.prints[:])
        for symbol, each in state.securities.items()
    }
    tables = ("orders", "executions", "holdings", "accounts", "corrections", "notices", "aon")
    held = {name: dict(getattr(state, name)) for name in tables}
    return {
        "session": state.session,
        "calendar": state.calendar,
        "index": state.index,
        **securities,
        **held,
    }


@pytest.mark.parametrize("profile", SUPERVISED, ids=lambda profile: profile.name)
def test_what_a_terminal_holds_equals_a_fresh_snapshot(profile, caplog):
    flow = SupervisedFlow(profile, seed=1)
    market = flow.exchange = JournaledExchange(SqliteJournal(None, flow.config))
    for command in flow._set_up():
        market.apply(command)
    market.commit()
    feeds = FeedPublisher(market)
    market.on_commit = feeds.publish
    states = {sender: reader(feeds, sender)[0] for sender in (Sender.trader("B"), OPERATIONS)}
    corrected = 0
    for step, (command, _) in enumerate(flow.play(LENGTH)):
        if step % 3 == 0:  # a group holds several commands
            market.commit()
        for sender, state in states.items() if step % 30 == 0 else ():
            fresh, subscription = reader(feeds, sender)
            feeds.unsubscribe(subscription)
            assert known(state) == known(fresh), f"step {step}: {command}"
            corrected += len(state.corrections)
    market.close()
    assert corrected
    assert not caplog.records


def test_every_command_of_market_operations_carries_a_reason():
    of_members = {commands.EnterOrder, commands.SetSelfTrade, GiveAnswer}
    for kind in (set(COMMANDS.values()) & set(REQUESTS.values())) - of_members:
        assert "reason" in kind.__struct_fields__, kind


@pytest.fixture
def market():
    """Orders 1 and 2 trade at 1,000, and 3 and 4 at 1,010. Order 3 is left with 200."""
    opened = new_market()
    for command in (
        order(B, "sell", 100, 1000, id="z"),
        order(A, "buy", 100, 1000),
        order(B, "sell", 400, 1010, id="k"),
        order(A, "buy", 200, 1015),
        order(A, "buy", 300, 990, "XYZ", id="3"),
    ):
        opened.apply(command)
    yield opened
    opened.close()


def search(market, sender=OPERATIONS, sort=SortKey.ORDER_ID, descending=False, **wanted):
    query = SearchOrders(OrderFilter(**wanted), sort, descending)
    return [each.order_id for each in answer(market.venue, sender, query)[1:]]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        ({"firm": "BIRCH"}, [1, 3]),
        ({"user": "ALDER", "symbol": "ABC"}, [2, 4]),
        ({"side": Side.BUY, "status": OrderStatus.OPEN}, [5]),
        ({"id": "3"}, [3, 5]),
        ({"id": "9" * 5000}, []),
        ({"sender": B}, [1, 3]),
        ({"sender": B, "firm": "ALDER"}, []),
        ({"sender": NOBODY}, []),
    ],
)
def test_a_search_finds_what_matches_and_may_be_seen(market, wanted, found):
    assert search(market, **wanted) == found


def test_a_search_sorts_all_matches_before_it_cuts_them(market, monkeypatch):
    monkeypatch.setattr(order_queries, "FOUND", 2)
    assert search(market, descending=True) == [5, 4]
    assert search(market, sort=SortKey.PRICE, descending=True) == [4, 3]
    assert search(market, sort=SortKey.AVERAGE) == [5, 1]
    assert search(market, sort=SortKey.ID, descending=True) == [1, 3]
    assert all(len(search(market, sort=key)) == 2 for key in SortKey)


def test_a_mass_cancel_spares_what_came_after_its_preview(market):
    wanted = OrderFilter(firm="ALDER")
    totals = answer(market.venue, OPERATIONS, SearchOrders(wanted))[0]
    assert (totals.found, totals.open_by_firm) == (3, {"ALDER": 1})
    market.apply(order(A, "buy", 100, 985))
    cancelled = market.apply(oversight.MassCancel(wanted, totals.newest, by=OPERATIONS))
    assert [each.order_id for each in cancelled] == [5]


def test_a_member_sees_only_its_own_side_and_firm(market):
    sides = answer(market.venue, B, corrections.TradesQuery())
    assert [(each.number, each.side) for each in sides] == [(2, "sell"), (1, "sell")]
    assert [each.firm for each in answer(market.venue, B, oversight.FirmsQuery())] == ["BIRCH"]
    assert [each.account for each in answer(market.venue, B, oversight.AccountsQuery())] == [
        "BIRCH"
    ]


def test_the_chart_follows_a_cancelled_trade_on_the_next_day_too(market):
    tape = market.recent_history.tapes["ABC"]
    market.apply(corrections.CancelTrade(2, by=OPERATIONS))
    market.commit()
    assert tape.bars == [Bar(at("10:00"), *[1000 * SCALE] * 4, 100, 100_000 * SCALE)]
    assert [each.number for each in tape.prints] == [1]
    market.apply(corrections.CancelTrade(1, at=at("10:00", days=1), by=OPERATIONS))
    market.commit()
    assert tape.bars == []
