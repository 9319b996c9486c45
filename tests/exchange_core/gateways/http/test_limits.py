"""Each limit is refused with its cause, and a slow or lost socket harms nobody else."""

import contextlib
import socket

import pytest
from websocket import WebSocketBadStatusException

from exchange_core.auth import throttles
from exchange_core.codec.decode import MAX_MESSAGE
from exchange_core.gateways.http.connection import REPLACED
from tests.support.server import PATIENCE, Stream, eventually, order


def connect(server):
    return socket.create_connection(("127.0.0.1", server.port), PATIENCE)


def test_a_large_message_is_refused_before_it_is_sent(alder):
    status, body, _ = alder.call("POST", "/orders", **{"Content-Length": str(MAX_MESSAGE + 1)})
    assert (status, body["text"]) == (413, "A message is at most 1,048,576 bytes")


def test_a_large_frame_closes_the_socket(serve):
    with serve(message_bytes=1000).login("alder").stream() as stream:
        stream.send("cancel", reason="x" * 1000)
        assert stream.close_code() == 1009


@pytest.mark.parametrize(
    ("name", "fields", "status", "cause"),
    [
        ("enter", order(id="x" * 65), 400, "id: is longer than 64 characters"),
        ("cancel", {"reason": "x" * 501}, 400, "reason: is longer than 500 characters"),
        ("cancel_many", {"order_ids": [1] * 10_001}, 400, "order_ids: has more than 10,000 items"),
        ("enter", order(qty=10**12 + 1), 422, "1,000,000,000,000"),
        ("enter", order(qty=10**24), 400, "qty: is far too large"),
        ("enter", order(price="9" * 19), 400, "not a number of up to 18 digits"),
        ("enter", order(price="990.0000001"), 400, "more than 6 decimals"),
    ],
)
def test_a_field_past_its_limit(alder, name, fields, status, cause):
    answer = alder.ask(name, **fields)
    assert answer.status == status
    assert cause in answer.body["text"]


def test_a_long_seq_is_not_kept(alder):
    with alder.stream("feeds=") as stream:
        stream.send("market", seq="x" * 65)
        assert [(each["seq"], each["error"]) for each in stream.read()["replies"]] == [
            (None, "malformed")
        ]


def test_a_users_rate_spans_http_and_sockets(serve, monkeypatch):
    now = [0]
    monkeypatch.setattr(throttles, "monotonic", lambda: now[0])
    server = serve(requests_a_second=2)
    alder = server.login("alder")
    assert [alder.post("/orders", order()).status for _ in range(5)] == [201] * 4 + [429]
    with alder.stream() as stream:
        assert stream.ask("enter", **order())["text"] == "Over the limit of 2 requests a second"
        assert [stream.ask("snapshot").get("error") for _ in range(11)] == [None] * 10 + [
            "too_fast"
        ]
    assert server.login("birch").post("/orders", order("BIRCH")).status == 201
    now[0] = 1
    assert len(alder.orders()) == 4


def test_sockets_are_counted(serve):
    server = serve(sockets_a_user=1, public_sockets=1)
    for open_one in (server.login("alder").stream, lambda: Stream(f"{server.url}/public/stream")):
        with open_one(), pytest.raises(WebSocketBadStatusException, match="429"):
            open_one()


def test_a_connection_too_many_is_turned_away(serve):
    server = serve(connections=1, first_request_seconds=PATIENCE)
    with connect(server) as first:
        first.sendall(b"GET /health HTTP/1.1\r\nHost: x\r\n\r\n")
        assert b"200 OK" in first.recv(1000)
        with connect(server) as second:
            assert b"503 Too Many Connections" in second.recv(1000)


def test_a_silent_connection_is_closed(serve):
    with connect(serve(first_request_seconds=0.05)) as silent:
        assert silent.recv(1000) == b""


def test_a_body_that_never_comes_is_given_up(serve):
    server = serve(body_seconds=0.05)
    assert server.call("POST", "/api/v1/login", **{"Content-Length": "9"}).status == 408


def test_a_slow_reader_is_dropped_while_others_go_on(serve, monkeypatch):
    monkeypatch.setattr("exchange_core.gateways.http.connections.HEARTBEAT", 10 * PATIENCE)
    server = serve(unread_updates=20, requests_a_second=10**6)
    small = [(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)]
    with (
        server.login("supervisor").stream(sockopt=small) as slow,
        server.login("alder").stream() as brisk,
    ):
        eventually(lambda: server.service.connections.total() == 2)
        for _ in range(100):
            brisk.ask("enter", **order())

        def is_dropped():
            for _ in range(5):  # large answers, which soon fill the system's buffers
                if server.service.connections["supervisor"]:
                    with contextlib.suppress(OSError):
                        slow.send("orders")
            assert "messages" in brisk.ask("enter", **order())
            return not server.service.connections["supervisor"]

        eventually(is_dropped)
        assert [each["number"] for each in brisk.updates] == [*range(1, len(brisk.updates) + 1)]
    assert "openbell_slow_readers_total 1.0" in server.get("/metrics").body


def statuses(api):
    return {each["id"]: each["status"] for each in api.orders()}


def test_cancel_on_disconnect_spares_carried_orders_and_other_users(alder, birch):
    with birch.stream() as ordinary:
        ordinary.ask("enter", **order("BIRCH", id="theirs"))
    with alder.stream("cancel_on_disconnect=yes") as stream:
        stream.ask("enter", **order(id="day"))
        stream.ask("enter", **order(id="gtc", tif="GTC"))
        stream.ask("enter", **order(id="gtd", tif="GTD", expire="2026-09-09"))
    eventually(lambda: statuses(alder) == {"day": "cancelled", "gtc": "open", "gtd": "open"})
    assert statuses(birch) == {"theirs": "open"}


def test_cancel_on_disconnect_waits_for_the_last_socket_that_asked_for_it(server, alder):
    with alder.stream("cancel_on_disconnect=yes") as last:
        with alder.stream("cancel_on_disconnect=yes"):
            last.ask("enter", **order(id="day"))
        eventually(lambda: server.service.connections["alder"] == 1)
        assert statuses(alder) == {"day": "open"}


def test_a_failed_handshake_cancels_nothing(alder):
    alder.post("/orders", order(id="day"))
    assert alder.get("/stream?cancel_on_disconnect=yes").body["error"] == "malformed"
    assert statuses(alder) == {"day": "open"}


def test_opening_a_named_link_again_ends_the_old_socket(alder):
    with alder.stream("link=desk") as old, alder.stream("link=desk") as new:
        assert old.close_code() == REPLACED
        assert new.ask("market")["messages"]
