"""A link that fails in the middle of an order, in each way that it can."""

from contextlib import closing

import pytest

from exchange_core.gateways.http.context import HttpLimits
from exchange_core.gateways.http.server import Server
from exchange_core.messages import commands
from exchange_core.messages.events import Accepted, Cancelled
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.requests import (
    ChangeUser,
    Failure,
    HoldingQuery,
    OrdersQuery,
    RequestError,
    SkipTo,
    SteerClock,
)
from exchange_core.messages.terms import Tif
from exchange_core.messages.views import Execution, OrderView
from terminal.connection import base, remote
from tests.support.markets import A, B, order, those, wait_until
from tests.support.proxy import Proxy
from tests.support.server import ServerProcess

BUY = order(A, "buy", 100, 1000)


@pytest.fixture
def trader(proxy, connect_remote):
    return connect_remote(proxy.url)


def ask(connection, request):
    return connection.send(request).result(60)


def until_stale(connection):
    wait_until(lambda: (connection.pump(), connection.state.stale)[1])


def until_fresh(connection):
    wait_until(lambda: (connection.pump(), not connection.state.stale)[1])


def at_venue(service):
    return those(OrderView, service.submit(A, OrdersQuery()).result(60))


def lose(proxy, way, trader, request):
    """Sends a request, loses it or its answer, and leaves the link down."""
    proxy.lose = {way}
    future = trader.send(request)
    wait_until(lambda: proxy.lost["up"] or b'"replies"' in proxy.lost["down"])
    proxy.cut()
    until_stale(trader)
    assert not future.done()
    return future


def test_an_order_that_never_arrived_is_reported_and_not_sent_again(service, proxy, trader):
    future = lose(proxy, "up", trader, BUY)
    proxy.mend()
    assert "The order was not entered" in str(future.exception(60))
    ask(trader, order(A, "buy", 200, 990))  # at once: an answer means that the link is back
    assert [each.terms.qty for each in at_venue(service)] == [200]


def test_an_order_whose_answer_was_lost_is_found_with_its_fill(service, proxy, trader):
    future = lose(proxy, "down", trader, BUY)
    service.submit(B, order(B, "sell", 100, 1000)).result(60)
    proxy.mend()
    assert list(map(type, future.result(60))) == [Accepted, Execution]
    until_fresh(trader)
    assert list(trader.state.orders.values()) == at_venue(service)
    assert [each.filled for each in at_venue(service)] == [100]


def test_a_lost_refusal_is_found(proxy, trader):
    future = lose(proxy, "down", trader, order(A, "buy", 100, 1001))
    proxy.mend()
    assert future.result(60)[0].reason == "bad_tick"


def test_an_earlier_refusal_is_not_taken_for_the_answer(proxy, trader):
    ask(trader, order(A, "buy", 100, 1001, id="mine"))
    future = lose(proxy, "up", trader, order(A, "buy", 100, 1000, id="mine"))
    proxy.mend()
    assert "The order was not entered" in str(future.exception(60))


@pytest.mark.parametrize("way", ["up", "down"])
def test_a_cancel_counts_as_done_only_if_it_arrived(proxy, trader, way):
    order_id = ask(trader, BUY)[0].order_id
    future = lose(proxy, way, trader, commands.CancelOrder(order_id))
    proxy.mend()
    if way == "down":
        assert list(map(type, future.result(60))) == [Cancelled]
    else:
        assert future.exception(60).failure is Failure.UNKNOWN


def test_on_a_later_day_it_does_not_claim_to_know(service, proxy, trader):
    future = lose(proxy, "down", trader, BUY)
    service.submit(OPERATIONS, SteerClock(skip_to=SkipTo.DAY)).result(60)
    wait_until(lambda: not at_venue(service))
    proxy.mend()
    assert future.exception(60).failure is Failure.UNKNOWN


def test_nothing_waits_to_be_sent_while_the_link_is_down(service, proxy, trader):
    proxy.cut()
    until_stale(trader)
    with pytest.raises(RequestError, match="Nothing was sent"):
        ask(trader, BUY)
    proxy.mend()
    until_fresh(trader)
    ask(trader, HoldingQuery("ALDER"))
    assert not at_venue(service)


def test_a_silent_link_is_noticed(monkeypatch, proxy, connect_remote):
    monkeypatch.setattr(remote, "HEARTBEAT", 0.5)
    trader = connect_remote(proxy.url)
    proxy.lose, proxy.admits = {"up", "down"}, False
    until_stale(trader)
    proxy.mend()
    until_fresh(trader)


def test_an_order_declared_lost_cannot_arrive_late(service, proxy, trader):
    """The server's half of the old link stays open, with the order still on its way."""
    proxy.lose = {"up"}
    future = trader.send(BUY)
    wait_until(lambda: proxy.lost["up"])
    proxy.cut(tell_server=False)
    until_stale(trader)
    assert service.connections[A.user] == 1
    proxy.mend()
    assert "The order was not entered" in str(future.exception(60))
    proxy.deliver_late()
    ask(trader, HoldingQuery("ALDER"))
    assert not at_venue(service)


def test_closing_fails_what_is_in_doubt(proxy, trader):
    future = lose(proxy, "down", trader, BUY)
    trader.close()
    assert future.exception(60).failure is Failure.UNKNOWN


def test_cancel_on_disconnect_spares_carried_orders(service, proxy, connect_remote):
    trader = connect_remote(proxy.url, cancel_on_disconnect=True)
    for tif in (Tif.DAY, Tif.GTC):
        ask(trader, order(A, "buy", 100, 990, tif=tif))
    proxy.cut()
    wait_until(lambda: [each.status for each in at_venue(service)] == ["cancelled", "open"])


def test_gaps_are_mended_even_past_the_limit_on_snapshots(monkeypatch, trader):
    for _ in range(13):  # the server allows a burst of ten
        with monkeypatch.context() as patch:
            patch.setattr(base, "MAX_UNREAD", 1)
            ask(trader, BUY)
            ask(trader, BUY)
        until_stale(trader)
        until_fresh(trader)
    assert len(trader.state.orders) == 26


def test_every_order_has_one_outcome_across_a_killed_server(tmp_path, stack, connect_remote):
    server = stack.enter_context(ServerProcess(tmp_path))
    proxy = stack.enter_context(closing(Proxy(server.port)))
    trader = connect_remote(proxy.url, "alder")
    orders = (order(A, "buy", 100, 990, id=f"n{number}") for number in range(30))
    futures = [trader.send(next(orders)) for _ in range(10)]
    futures[-1].result(60)
    proxy.lose = {"down"}
    futures += [trader.send(next(orders)) for _ in range(10)]
    wait_until(lambda: b'"n19"' in proxy.lost["down"])
    proxy.lose = {"up", "down"}
    futures += map(trader.send, orders)
    server.kill()
    proxy.cut()
    proxy.mend()
    until_stale(trader)
    server.start()
    assert [future.exception(60) is None for future in futures] == [True] * 20 + [False] * 10
    assert [each["id"] for each in server.login("alder").orders()] == [f"n{n}" for n in range(20)]


def test_an_expired_token_is_replaced(service, stack, connect_remote):
    server = stack.enter_context(
        closing(Server(service, port=0, limits=HttpLimits(token_seconds=1)))
    )
    proxy = stack.enter_context(closing(Proxy(server.port)))
    trader = connect_remote(proxy.url)
    service.submit(A, BUY).result(60)
    wait_until(lambda: proxy.passed["down"].count(b'"snapshot":true') > 1)
    assert proxy.passed["up"].count(b"POST /api/v1/login") > 1
    until_fresh(trader)
    assert len(trader.state.orders) == 1


@pytest.mark.parametrize("change", [{"disabled": True}, {"password": "another-password"}])
def test_it_gives_up_when_its_login_is_ended(service, trader, change):
    service.submit(OPERATIONS, ChangeUser(A.user, **change)).result(60)
    wait_until(lambda: (trader.pump(), "logged out" in (trader.state.stale or ""))[1])
    with pytest.raises(RequestError, match="disabled, or its password was changed"):
        ask(trader, BUY)
