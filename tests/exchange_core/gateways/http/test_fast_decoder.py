"""The fast decoder and order bursts give the same results as the ordinary path."""

import json
from random import Random

import pytest
from websocket import ABNF

from exchange_core.auth import throttles
from exchange_core.codec.decode import decode_json, read_request
from exchange_core.gateways.http.fast_decoder import read_order_frame
from exchange_core.inputs import InputError
from exchange_core.messages.commands import CancelOrder, EnterOrder
from tests.support.samples import as_json, sample
from tests.support.server import order

ODD_VALUES = [
    *(None, True, 0, -1, 1.5, 10**12 + 1, 10**30, [], {}),
    *("", "5", "1e3", "market", "x" * 64, "x" * 65, "Ө" * 64, "a\x7f", "a\x85", "a\n", "\ud800"),
]


def frames(count):
    random = Random(1)
    for seq in range(count):
        kind, name = random.choice([(EnterOrder, "enter"), (CancelOrder, "cancel")])
        given = as_json(sample(kind, random, 0.15))
        fields = {key: value for key, value in given.items() if value or random.random() < 0.8}
        if random.random() < 0.6:
            fields[random.choice([*given, "seq", "expire", "by", "at"])] = random.choice(ODD_VALUES)
        text = json.dumps({"seq": seq, "request": name, **fields}, ensure_ascii=seq % 4 == 0)
        yield text.encode(errors="backslashreplace").decode()


def test_a_frame_read_in_one_pass_is_what_the_full_decoder_makes_of_it():
    taken = refused = 0
    for text in frames(4000):
        quick = read_order_frame(text)
        if quick is None:
            refused += 1
            continue
        fields = decode_json(text)
        assert quick == (fields.pop("seq"), read_request(fields.pop("request"), fields)), text
        taken += 1
    assert min(taken, refused) > 1000


@pytest.mark.parametrize("character", ["\x00", "\t", "\x1f", "\x7f", "\x85"])
def test_a_bare_control_character_is_left_to_the_full_decoder(character):
    assert read_order_frame(f'{{"request": "cancel", "id": "a{character}"}}') is None
    with pytest.raises(InputError, match="control character"):
        read_request("cancel", {"id": f"a{character}"})


def at_once(stream, requests):
    """Sends them in one write. Returns their replies, in the order of the requests."""
    texts = [json.dumps({"seq": seq, **fields}) for seq, fields in enumerate(requests)]
    stream.socket.sock.sendall(b"".join(ABNF.create_frame(each, 1).format() for each in texts))
    while len(stream.replies) < len(requests):
        stream.read()
    replies = sorted(stream.replies, key=lambda reply: reply["seq"])
    assert [reply["seq"] for reply in replies] == list(range(len(requests)))
    return replies


def outcome(reply):
    return reply.get("error") or reply["messages"][0]["event"]


def enter(**fields):
    return {"request": "enter", **order(qty=1, **fields)}


def test_a_burst_keeps_its_order_around_other_requests_and_repeats(alder):
    requests = [
        *(enter(id=f"o{number}") for number in range(250)),
        {"request": "amend", "id": "o249", "qty": 2},
        enter(id="last"),
        enter(id="last"),
        enter(id="last", price="985"),
        enter(id="odd", price="nine"),
        {"request": "cancel", "id": "last"},
    ]
    with alder.stream() as stream:
        replies = at_once(stream, requests)
    assert [reply["messages"][0]["order_id"] for reply in replies[:250]] == list(range(1, 251))
    assert list(map(outcome, replies[250:])) == [
        *("amended", "accepted", "accepted", "rejected", "malformed", "cancelled")
    ]
    assert replies[252]["messages"][-1] == {"event": "repeated", "order_id": 251}


def test_a_burst_gets_exactly_what_is_left_of_the_rate_limit(serve, monkeypatch):
    monkeypatch.setattr(throttles, "monotonic", lambda: 1e6)
    with serve(requests_a_second=75).login("alder").stream() as stream:
        replies = at_once(stream, [enter()] * 300)
    assert list(map(outcome, replies)) == ["accepted"] * 150 + ["too_fast"] * 150


def test_a_viewers_burst_reaches_no_journal(server):
    journal = server.service.sequencer.market.journal
    before = journal.last_group
    with server.login("viewer").stream() as stream:
        assert set(map(outcome, at_once(stream, [enter()] * 50))) == {"rejected"}
    assert journal.last_group == before
