"""Messages survive storage, and reach the outside as plain, exact values."""

import json

import msgspec
import pytest

from exchange_core.codec.encode import to_wire
from exchange_core.codec.shapes import keys_of
from exchange_core.inputs import InputError
from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.units import decimal_of, parse_money
from tests.support.profiles import MSE
from tests.support.storage import stored
from tests.support.wide_flows import WideFlow


def test_commands_and_events_come_back_from_storage_unchanged():
    for command, events in WideFlow(MSE, 0).play(1000):
        assert stored([command], Command) == [command]
        assert stored(events, Event) == events


def test_wire_records_have_known_keys_and_no_floats():
    flow, by_kind = WideFlow(MSE, 0), {}
    for _, events in flow.play(1000):
        for event in events:
            record = to_wire(event)
            json.loads(msgspec.json.encode(record), parse_float=pytest.fail)
            by_kind.setdefault(type(event), set()).update(record)
    for kind, keys in by_kind.items():
        assert keys <= {"event", *keys_of(kind)}


@pytest.mark.parametrize(
    ("text", "millionths", "shown"),
    [("1250.50", 1_250_500_000, "1250.5"), (".000001", 1, "0.000001"), ("-10", -(10**7), "-10")],
)
def test_money_is_exact(text, millionths, shown):
    assert parse_money(text) == millionths
    assert str(decimal_of(millionths)) == shown


@pytest.mark.parametrize("text", ["", ".", "1e3", "nan", "1,000", "0.0000001", "9" * 19])
def test_what_is_not_exact_money_is_refused(text):
    with pytest.raises(InputError):
        parse_money(text)
