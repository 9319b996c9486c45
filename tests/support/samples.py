"""Random messages of any kind, made from their types, so that a new kind is covered at once."""

from datetime import date, time, timedelta
from enum import Enum
from typing import get_origin

import msgspec

from exchange_core.codec.encode import to_wire
from exchange_core.codec.shapes import shapes_of
from exchange_core.messages.units import INLINE, MOMENT, MONEY, SCALE, moment_of

DAY = date(2026, 9, 7)
# By field: names that the served test venue knows, so that many requests get past the first check.
WORDS = {
    "account": ["ALDER", "BIRCH", "CEDAR"],
    "contra": ["ALDER", "BIRCH"],
    "firm": ["ALDER", "BIRCH"],
    "id": ["a", "b", "c", "7"],
    "rate": ["0.1%", "99%"],
    "symbol": ["ABC", "ABC", "XYZ", "NEW"],
    "width": ["12%", "none"],
}


def sample(kind, random, fullness=0.7):
    """`fullness` is the chance that a field with a default is given too."""
    needed = {field.name for field in msgspec.structs.fields(kind) if field.required}
    return kind(
        **{
            name: _value(name, shape, random, fullness)
            for name, shape in shapes_of(kind).items()
            if name in needed or random.random() < fullness
        }
    )


def as_json(request):
    """A request's fields, as a client sends them."""
    record = msgspec.json.decode(msgspec.json.encode(to_wire(request)))
    del record[request.__struct_config__.tag_field]
    return record


def _value(name, shape, random, fullness):
    if shape.optional and random.random() < 0.1:
        return None
    if MONEY in shape.marks:
        return random.choice((990, 1000, 1000, 1005)) * SCALE + random.choice((0, 0, 0, 0, 1))
    if MOMENT in shape.marks:
        return moment_of(DAY) + random.randrange(10**11)
    if shape.struct:
        return sample(shape.struct, random, fullness)
    if INLINE in shape.marks:
        return {"qty": 5, "symbol": "ABC"}  # a refusal's facts
    if shape.item:
        items = [_value(name, shape.item, random, fullness) for _ in range(random.randrange(3))]
        if get_origin(shape.plain) is not dict:
            return get_origin(shape.plain)(items)
        return {_plain(name, shape.plain.__args__[0], random): item for item in items}
    return _plain(name, shape.plain, random)


def _plain(name, kind, random):
    if issubclass(kind, Enum):
        return random.choice([*kind, *[next(iter(kind))] * 2])
    return random.choice(
        {
            bool: [False, True],
            int: [1, 2, 100, 200],
            float: [0.5, 2.0],
            str: WORDS.get(name, ["word", "Алтан", "<b>x</b>"]),
            date: [DAY + timedelta(days) for days in (0, 1, 3, 9)],
            time: [time(11), time(12, 30, 5, 250)],
        }[kind]
    )
