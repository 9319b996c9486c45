"""The HTTP routes and their statuses."""

import pytest

from exchange_core.messages.requests import PAGE
from tests.support.server import Api, order


def test_login(server):
    assert server.get("/health").status == 200
    assert server.try_login("alder").body["firm"] == "ALDER"
    wrong, nobody = server.try_login("alder", "a guess"), server.try_login("nobody")
    assert (wrong.status, nobody.status, wrong.body) == (401, 401, nobody.body)
    assert server.post("/api/v1/login", {"user": "alder", "password": 1}).status == 400


def test_all_but_login_needs_a_token(server):
    paths = server.get("/openapi.json").body["paths"]
    routes = [(method, path) for path in paths for method in paths[path] if "/api/v1/" in path]
    routes.remove(("post", "/api/v1/login"))
    for method, path in [*routes, ("get", "/api/v1/nowhere")]:
        assert server.call(method.upper(), path).status == 401, path
    assert Api(server.url, "forged").get("/orders").status == 401


def test_an_order_is_entered_amended_filled_and_cancelled(alder, birch):
    entered = alder.post("/orders", order(id="a", qty=300))
    assert (entered.status, entered.body["event"], entered.body["order_id"]) == (201, "accepted", 1)
    assert alder.call("PATCH", "/orders/a", {"price": 995}).body["event"] == "amended"
    assert birch.post("/orders", order("BIRCH", "sell", price="market")).status == 201
    book = birch.get("/book/ABC").body
    assert (book["event"], book["asks"]) == ("book", [])
    assert book["bids"] == [{"price": "995", "qty": 200, "orders": 1}]
    assert [each.call("DELETE", "/orders/a").status for each in (birch, alder, alder)] == [
        404,
        200,
        404,
    ]
    (listed,) = alder.orders()
    assert (listed["id"], listed["status"], listed["filled"]) == ("a", "cancelled", 100)
    history = [each["event"] for each in alder.get("/orders/a").body["messages"]]
    assert history == ["order", "accepted", "amended", "execution", "cancelled"]


def test_a_refusal_is_the_rejected_event(alder):
    for refused in (order(price="992"), order("BIRCH"), order(symbol="NONE")):
        status, body, _ = alder.post("/orders", refused)
        assert (status, body["event"]) == (422, "rejected")
    assert alder.get("/book/NONE").status == 404
    assert alder.orders() == []


@pytest.mark.parametrize(
    "terms",
    [
        {},
        {"price": "1000"},  # filled by the time that it is sent again
        {"price": "market"},
        {"tif": "IOC"},
        {"tif": "GTC"},
        {"tif": "GTD", "expire": "2026-09-09"},
        {"tif": "GTT", "expire": "11:30"},
    ],
)
def test_sending_an_order_again_makes_no_second_one(alder, birch, terms):
    birch.post("/orders", order("BIRCH", "sell", 500, "1000"))
    first, again = (alder.post("/orders", order(id="a", **terms)) for _ in range(2))
    assert (first.status, again.status, again.body["order_id"]) == (201, 200, 2)
    assert alder.post("/orders", order(id="a", qty=200, **terms)).status == 422
    assert birch.post("/orders", order(id="a", **terms)).status == 422  # it learns nothing of it
    assert len(alder.orders()) == 1


@pytest.mark.parametrize(("name", "path"), [("{a}", "%7Ba%7D"), ("a/b c", "a%2Fb%20c"), ("x", "1")])
def test_any_id_can_stand_in_a_path(alder, name, path):
    alder.post("/orders", order(id=name))
    assert alder.call("DELETE", f"/orders/{path}").body["id"] == name


def test_a_numeric_client_id_never_hits_another_order(alder, ops):
    for name in ("2", "7"):  # the exchange's 1 and 2
        alder.post("/orders", order(id=name))
    assert alder.call("DELETE", "/orders/1").status == 404
    assert alder.call("DELETE", "/orders/2").body["order_id"] == 1
    assert ops.call("DELETE", "/orders/2?reason=asked").body["id"] == "7"


def test_anyone_can_page_through_the_days_trades_and_sees_no_firm(server, alder, birch, ops):
    birch.post("/orders", order("BIRCH", "sell", 400))
    for _ in range(4):
        alder.post("/orders", order())
    ops.ask("cancel_trade", trade=2)
    viewer = server.login("viewer")
    prints = viewer.ask("prints", symbol="ABC", before=4).body["messages"]
    assert [(each["number"], each["price"]) for each in prints] == [(3, "990"), (1, "990")]
    assert not any(firm in str(prints) for firm in ("ALDER", "BIRCH"))
    assert viewer.ask("prints", symbol="NONE").status == 422
    assert viewer.ask("prints", symbol="ABC", before="last").status == 400


def test_orders_come_in_pages(alder, birch):
    birch.post("/orders", order("BIRCH"))
    names = [f"n{number}" for number in range(PAGE + 20)]
    with alder.stream("feeds=") as stream:
        for name in names:
            stream.send("enter", **order(id=name))
        stream.ask("market")
    assert len(alder.get("/orders").body["orders"]) == PAGE
    assert [each["id"] for each in alder.orders()] == names
    assert alder.get("/orders?cursor=soon").status == 400


def test_halt(alder, ops):
    assert alder.post("/ops/halt", {"reason": "news"}).status == 403
    assert ops.post("/ops/halt", {"symbol": "ABC"}).status == 400
    for subject, states in [({"symbol": "ABC"}, ["HALT", "CONTINUOUS"]), ({}, ["HALT", "HALT"])]:
        assert ops.post("/ops/halt", {**subject, "reason": "news"}).status == 200
        assert [each["state"] for each in alder.ask("market").body["messages"]] == states


def test_metrics_count_what_happened(server, alder, birch):
    alder.post("/orders", order())
    birch.post("/orders", order("BIRCH", "sell"))
    alder.post("/orders", order(qty="many"))
    server.try_login("alder", "a guess")
    lines = [line.split() for line in server.get("/metrics").body.splitlines()]
    found = {line[0].removeprefix("openbell_"): line[-1] for line in lines}
    counts = {"requests": 3, "orders": 2, "trades": 1, "malformed": 1, "failed_logins": 1}
    assert {name: float(found[f"{name}_total"]) for name in counts} == counts
    assert found["taking_orders"] == "1.0"


def test_metrics_from_another_machine_are_for_operations(server, alder, ops, monkeypatch):
    monkeypatch.setattr("exchange_core.gateways.http.metrics.is_loopback", lambda host: False)
    for token, status in [("", 401), (alder.token, 401), (ops.token, 200)]:
        assert server.call("GET", "/metrics", Authorization=f"Bearer {token}").status == status


def test_a_listing_made_over_a_socket_and_its_new_name_reach_the_public_page(server, ops):
    server.get("/public/market")
    with ops.stream("feeds=") as stream:
        for request, name in [("list", "First"), ("change_listing", "Second")]:
            stream.ask(request, symbol="NEW", ref="500", name=name, reason="admitted")
            row = server.get("/public/market").body["securities"][-1]
            assert (row["symbol"], row["ref"], row["name"]) == ("NEW", "500", name)
