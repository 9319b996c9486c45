"""Seeded bad input: never a 500, an error in the log or a stopped venue."""

import contextlib
import json
import socket
from collections import Counter
from random import Random

import pytest

from exchange_core.messages.catalog import REQUESTS
from tests.support.samples import as_json, sample
from tests.support.server import PATIENCE, eventually, order

ODD = [
    *(None, True, 0, -1, 0.1, 1e308, 10**12, 2**63, 10**23, -(10**23), 10**400),
    *(
        "",
        " ",
        "0",
        "-5",
        "0.000001",
        "9" * 18,
        "nan",
        "null",
        "0%",
        "\0",
        "٣",
        "x" * 600,
    ),
    *("1990-01-01", "2099-12-31", "2026-02-30", "00:00", "23:59:59.999999", "25:00", "market"),
    *([], [[]], [None], [-1], {}, {"": ""}, {"ticks": "0"}, {"2099-12-31": "x"}),
]


TRADING = ["enter", "enter", "enter", "amend", "cancel"]
EVERYTHING = [*REQUESTS, *TRADING * 3]


def odd_request(random, names=EVERYTHING):
    name = random.choice(names)
    fields = as_json(sample(REQUESTS[name], random, random.choice((0, 0.2, 0.7))))
    if name == "enter" and random.random() < 0.3:  # a sound order, to be spoilt in a place or two
        fields = order(side=random.choice(("buy", "sell")))
    for _ in range(random.choice((0, 1, 1, 2))):
        key = random.choice([*fields, *fields, "expire"])
        fields[key] = random.choice(ODD)
        if random.random() < 0.1:
            del fields[key]
    return name, fields


def mangled(random, data):
    data = bytearray(data)
    for _ in range(random.randint(1, 3)):
        place = random.randrange(len(data))
        scrap = random.choice(
            (random.randbytes(1), b"%", b"\r\n", b"\xff", b'"', b"\\ud83d", b"[" * 950)
        )
        data[place : place + random.randrange(3)] = scrap
    return bytes(data)


@pytest.mark.parametrize("seed", range(4))
def test_odd_requests_on_a_socket(serve, seed):
    server, random, outcomes = serve(requests_a_second=10**6), Random(seed), Counter()
    ops = server.login("supervisor")
    with ops.stream() as operator, server.login("alder").stream() as trader:
        # Trading comes first, since market operations' commands soon close the market.
        for names in [TRADING] * 200 + [EVERYTHING] * 400:
            name, fields = odd_request(random, names)
            stream = random.choice((operator, operator, trader))
            if random.random() < 0.1:
                stream.socket.send_binary(mangled(random, json.dumps(fields).encode()))
            reply = stream.ask(name, **fields)
            too_early = name == "replay_ask" and "Seek there first" in reply.get("text", "")
            assert too_early or reply.get("error") in (None, "malformed"), (name, fields, reply)
            outcomes.update(each["event"] for each in reply.get("messages", []))
        assert "error" not in operator.ask("snapshot")
    assert outcomes["accepted"] > 0 < outcomes["rejected"]
    day = server.service.sequencer.market.venue.session.day
    ops.ask("clock", skip_to="day")  # what was let in must also survive the night
    eventually(lambda: server.service.sequencer.market.venue.session.day > day)
    assert server.get("/health").status == 200


def test_odd_requests_over_http(server, ops):
    random = Random(0)
    for _ in range(400):
        name, fields = odd_request(random)
        method, path = random.choice(
            [("POST", f"/requests/{name}")] * 4
            + [
                ("POST", "/orders"),
                ("POST", "/login"),
                ("POST", "/ops/halt"),
                ("PATCH", "/orders/1"),
            ]
        )
        body = json.dumps(fields).encode()
        answer = ops.call(method, path, mangled(random, body) if random.random() < 0.3 else body)
        assert answer.status < 500, (path, fields, answer.body)
        assert "messages" in answer.body or answer.body["text"]
    assert server.get("/health").status == 200


def test_mangled_http_is_refused_and_never_quoted_in_the_log(server, alder, caplog):
    random, body = Random(0), json.dumps(order())
    head = f"HTTP/1.1\r\nHost: x\r\nConnection: close\r\nAuthorization: Bearer {alder.token}\r\n"
    upgrade = "Upgrade: websocket\r\nConnection: upgrade\r\nSec-WebSocket-Version: 13\r\n"
    requests = [
        f"POST /api/v1/orders {head}Content-Length: {len(body)}\r\n\r\n{body}",
        f"POST /api/v1/login {head}Transfer-Encoding: chunked\r\n\r\n2\r\n{{}}\r\n0\r\n\r\n",
        f"DELETE /api/v1/orders/12345?reason=because {head}Origin: http://x\r\n\r\n",
        f"GET /api/v1/book/ABC?book=regular {head}\r\n",
        f"GET /api/v1/stream?feeds=depth {head}{upgrade}Sec-WebSocket-Key: {'A' * 22}==\r\n\r\n",
    ]
    statuses = Counter()
    for _ in range(300):
        with socket.create_connection(("127.0.0.1", server.port), PATIENCE) as connection:
            connection.sendall(mangled(random, random.choice(requests).encode()))
            connection.settimeout(0.03)  # some are now waiting for an end that never comes
            with contextlib.suppress(OSError):
                statuses[connection.recv(12)[9:10]] += 1
    assert b"5" not in statuses
    assert server.get("/health").status == 200
    assert "not valid HTTP" in caplog.text
    assert alder.token[:8] not in caplog.text
