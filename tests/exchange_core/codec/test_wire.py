"""Every message comes back from its wire form, and a bad request names its field."""

from random import Random

import msgspec
import pytest

from exchange_core.codec.decode import decode_json, read_message, read_request
from exchange_core.codec.encode import to_wire
from exchange_core.codec.fast_encode import to_wire_fast
from exchange_core.codec.shapes import keys_of
from exchange_core.inputs import InputError
from exchange_core.messages.catalog import EVENTS, MESSAGES, REQUESTS
from exchange_core.messages.events import Rejected
from exchange_core.messages.units import SCALE
from exchange_core.messages.views import MarketView, View
from tests.support.profiles import MSE
from tests.support.samples import as_json, sample
from tests.support.server import order
from tests.support.wide_flows import WideFlow


def sent(message):
    return read_message(msgspec.json.decode(msgspec.json.encode(to_wire(message))))


@pytest.mark.parametrize("tag", MESSAGES)
def test_a_message_comes_back(tag):
    for seed in range(20):
        message = sample(MESSAGES[tag], Random(seed))
        assert sent(message) == message


@pytest.mark.parametrize("digits", [24, 40])
def test_a_very_large_total_comes_back_exactly(digits):
    view = sample(MarketView, Random(0))
    view = msgspec.structs.replace(view, turnover=10**digits * SCALE + 1)
    assert sent(view) == view
    assert read_message(decode_json(msgspec.json.encode(to_wire_fast(view)))) == view


@pytest.mark.parametrize("tag", MESSAGES)
def test_the_fast_form_of_a_message_is_the_same_json(tag):
    for seed in range(20):
        message = sample(MESSAGES[tag], Random(seed))
        fast, plain = (
            decode_json(msgspec.json.encode(form(message))) for form in (to_wire_fast, to_wire)
        )
        assert fast == plain


@pytest.mark.parametrize("tag", REQUESTS)
def test_a_request_comes_back(tag):
    for seed in range(20):
        request = sample(REQUESTS[tag], Random(seed))
        assert read_request(tag, as_json(request)) == request


def test_a_venues_own_events_come_back():
    happened = [event for _, events in WideFlow(MSE, 0).play(500) for event in events]
    assert any(isinstance(event, Rejected) for event in happened)
    assert list(map(sent, happened)) == happened


def test_flattening_loses_no_field_and_no_kind():
    assert len(MESSAGES) == len(EVENTS) + len(View.__subclasses__())
    for kind in (*MESSAGES.values(), *REQUESTS.values()):
        keys = keys_of(kind)
        assert {key for key in keys if keys.count(key) > 1} == set(), kind
    for kind in REQUESTS.values():
        assert not {"request", "seq"} & set(keys_of(kind)), "a socket's frame has these too"


def test_a_message_from_a_later_release_is_passed_over():
    assert read_message({"event": "comet"}) is None


def test_a_price_with_a_point_is_read_exactly():
    fields = order(**decode_json(b'{"price": 999999999999.000001}'))
    assert read_request("enter", fields).terms.price == 999_999_999_999_000_001


def nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"qty": "100.5"}, "qty: Expected `int`"),
        ({"qty": None}, "qty: Expected `int`"),
        ({"qty": True}, "qty: Expected `int`"),
        ({"qty": 10**24}, "qty: is far too large"),
        ({"price": "1e3"}, "price: '1e3' is not a number"),
        ({"price": nested(2000)}, "price: must be a number"),
        ({"side": "hold"}, "side: Invalid enum value 'hold'"),
        ({"id": "x" * 65}, "id: is longer than 64 characters"),
        ({"id": "a\nb"}, "id: holds a control character"),
        ({"id": "half a pair \ud83d"}, "id: holds a control character"),
        ({"expire_date": "9999-01-01"}, "expire_date: 9999-01-01 is outside the years"),
        ({"expire_time": "11:00:00Z"}, "expire_time: is the venue's own time"),
        ({"prise": 1}, "unknown field 'prise'; the nearest is 'price'"),
        ({"by": ["ops", "supervisor"]}, "unknown field 'by'"),
        ({"at": 10**18}, "unknown field 'at'"),
    ],
)
def test_a_bad_field_is_named(change, cause):
    with pytest.raises(InputError, match=cause):
        read_request("enter", order(**change))
