"""Each role against each request and feed, and the ways in which a login ends."""

from random import Random
from types import SimpleNamespace

import pytest
from websocket import WebSocketBadStatusException

from exchange_core.auth import throttles, users
from exchange_core.gateways.http.connection import LOGGED_OUT
from exchange_core.gateways.http.topics import TOPICS
from exchange_core.messages.catalog import COMMANDS, REQUESTS
from tests.support.samples import as_json, sample
from tests.support.server import PASSWORD, Stream, order

# Whatever is not named here is for market operations alone.
OF_ONES_FIRM = {"accounts", "firms", "history", "holding", "orders", "search_orders", "trades"}
FOR_ANYONE = OF_ONES_FIRM | {"auctions", "book", "call", "lesson", "market", "queue", "report"}
FOR_ANYONE |= {"prints", "replay", "replay_ask"}
FOR_TRADERS = FOR_ANYONE | {
    "answer",
    "batch",
    "enter",
    "amend",
    "cancel",
    "cancel_many",
    "claim_error",
    "self_trade",
}


@pytest.mark.parametrize(
    ("user", "allowed"),
    [
        ("viewer", FOR_ANYONE),
        ("alder", FOR_TRADERS),
        ("supervisor", set(REQUESTS)),
        ("instructor", set(REQUESTS)),
    ],
)
def test_each_role_against_each_request(server, user, allowed):
    api, by_http, by_socket = server.login(user), set(), set()
    with api.stream("feeds=") as stream:
        for name, kind in REQUESTS.items():
            fields = as_json(sample(kind, Random(0), fullness=0))
            status = api.ask(name, **fields).status
            assert status in (200, 403, 422), name
            by_http |= {name} if status != 403 else set()
            templates = {each.get("sentence") for each in stream.ask(name, **fields)["messages"]}
            by_socket |= set() if templates & {"operations_only", "only_watching"} else {name}
    assert by_http == by_socket == allowed


def test_the_services_own_commands_cannot_be_sent(ops):
    assert {ops.ask(name).status for name in COMMANDS.keys() - REQUESTS.keys()} == {400}


@pytest.mark.parametrize("user", ["birch", "viewer"])
def test_another_firms_orders_and_accounts_are_out_of_reach(server, alder, user):
    alder.post("/orders", order(id="a"))
    other = server.login(user)
    for name, fields in [
        ("enter", order()),
        ("amend", {"order_id": 1, "qty": 50}),
        ("cancel", {"order_id": 1}),
        ("cancel_many", {"order_ids": [1]}),
        ("history", {"order_id": 1}),
        ("holding", {"account": "ALDER"}),
        ("self_trade", {"account": "ALDER", "choice": "cancel_resting"}),
    ]:
        assert [each["event"] for each in other.ask(name, **fields).body["messages"]] == [
            "rejected"
        ]
    assert other.orders() == []
    assert [each["open"] for each in alder.orders()] == [100]


@pytest.mark.parametrize("name", sorted(OF_ONES_FIRM - {"history", "holding"}))
def test_a_search_shows_nothing_of_another_firm(server, alder, birch, name):
    alder.post("/orders", order(qty=300))
    birch.post("/orders", order("BIRCH", "sell"))
    askers = (alder, birch, server.login("viewer"))
    assert ["ALDER" in str(api.ask(name).body) for api in askers] == [True, False, False]


@pytest.mark.parametrize("user", ["alder", "birch", "viewer", "supervisor", "instructor"])
def test_each_role_against_each_feed(server, alder, birch, user):
    reader = server.login(user)
    streams = {topic: reader.stream(f"feeds={topic}") for topic in TOPICS}
    for stream in streams.values():
        stream.read()
    alder.post("/orders", order(id="carried", tif="GTC"))
    birch.post("/orders", order("BIRCH", "sell", 40, id="today"))
    seen = {}
    for topic, stream in streams.items():
        with stream:
            stream.ask("snapshot")
            assert [each["number"] for each in stream.updates] == [
                *range(1, len(stream.updates) + 1)
            ]
            seen[topic] = stream.messages

    def owners(*topics):
        return {each["account"] for topic in topics for each in seen[topic] if "account" in each}

    own = {user.upper()} & {"ALDER", "BIRCH"}
    operates = user in ("supervisor", "instructor")
    assert owners("orders") == owners("executions") == ({"ALDER"} if operates else own)
    assert owners("holdings") == own
    assert owners("depth", "trades") == set()
    assert owners("states") == ({"ALDER", "BIRCH"} if operates else set())
    assert {each["event"] for each in seen["depth"]} - {"aon"} == {"welcome", "book", "depth"}
    assert [each["qty"] for each in seen["trades"] if each["event"] == "print"] == [40]


@pytest.mark.parametrize("ending", ["disabled", "new password", "logout", "expiry"])
def test_an_ended_login_loses_its_token_and_its_socket(server, alder, ops, monkeypatch, ending):
    with alder.stream() as stream:
        if ending == "logout":
            alder.post("/logout")
        elif ending == "expiry":
            later = users.time.time() + 12 * 3600
            monkeypatch.setattr(users, "time", SimpleNamespace(time=lambda: later))
        else:
            change = {"disabled": True} if ending == "disabled" else {"password": "another-one"}
            assert ops.ask("change_user", user="alder", **change).status == 200
        assert alder.get("/orders").status == 401
        assert stream.close_code() == LOGGED_OUT
    assert server.try_login("alder").status == (200 if ending in ("logout", "expiry") else 401)


def test_guessing_is_throttled_and_the_wait_passes(server, monkeypatch):
    now = [0]
    monkeypatch.setattr(throttles, "monotonic", lambda: now[0])
    assert {server.try_login("alder").status for _ in range(8)} == {200}
    assert [server.try_login("alder", "a guess").status for _ in range(6)] == [401] * 5 + [429]
    assert server.try_login("alder", PASSWORD).headers["Retry-After"] == "30"
    assert server.try_login("birch").status == 200
    now[0] = 30
    assert server.try_login("alder").status == 200


def test_a_flood_of_names_is_throttled_and_buys_no_more_guesses(server, monkeypatch):
    now = [0]
    monkeypatch.setattr(throttles, "monotonic", lambda: now[0])
    monkeypatch.setattr(throttles, "MAX_KEYS", 70)
    names = ["alder"] * 5 + [f"name{number}" for number in range(80)]
    assert [server.try_login(name, "a guess").status for name in names] == [401] * 60 + [429] * 25
    now[0] = 2
    assert server.try_login("alder", "a guess").status == 429


@pytest.mark.parametrize("origin", ["https://elsewhere.example", "http://127.0.0.1:1", "null"])
def test_a_page_from_elsewhere_is_refused(server, alder, origin):
    for connect in (alder.stream, lambda **given: Stream(f"{server.url}/public/stream", **given)):
        with pytest.raises(WebSocketBadStatusException, match="403"):
            connect(origin=origin)
        with connect(origin=server.url) as stream:
            assert stream.read()
    assert server.call("POST", "/api/v1/login", {}, Origin=origin).status == 403
