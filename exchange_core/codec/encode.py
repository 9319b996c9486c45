"""Converts messages to their wire form: flat, with decimal strings for money and ISO times."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any, get_origin

from msgspec import Struct
from msgspec.structs import asdict

from exchange_core.codec.shapes import Shape, shapes_of
from exchange_core.messages.units import INLINE, MOMENT, MONEY, moment_text, money_text

Record = dict[str, Any]


def to_wire(message: Struct) -> Record:
    """A message as a flat dictionary. Enums and dates are left for the JSON encoder."""
    head, converted, inlined, stamps = _plan(type(message))
    record = head | asdict(message)
    for name, convert in converted:
        if (value := record[name]) is not None:
            record[name] = convert(value)
    for name in inlined:
        value = record.pop(name)
        record.update(value if isinstance(value, dict) else to_wire(value))
    for name in stamps:
        del record[name]
    return record


Converter = Callable[[Any], Any]
_money_text = lru_cache(maxsize=4096)(money_text)  # a market comes back to the same few prices


@cache
def _plan(kind: type[Struct]) -> tuple[Record, list[tuple[str, Converter]], list[str], list[str]]:
    """How to encode a kind: its tag, and the fields to convert, to inline and to drop."""
    config, shapes = kind.__struct_config__, shapes_of(kind)
    inlined = [name for name, shape in shapes.items() if INLINE in shape.marks]
    converted = [
        (name, convert)
        for name, shape in shapes.items()
        if name not in inlined and (convert := converter(shape, to_wire))
    ]
    stamps = [name for name in kind.__struct_fields__ if name not in shapes]
    head = {} if config.tag is None else {str(config.tag_field): config.tag}
    return head, converted, inlined, stamps


def converter(shape: Shape, of_struct: Converter) -> Converter | None:
    """The function that gives a field's wire value, or None if it needs no converting."""
    if MONEY in shape.marks:
        return _money_text
    if MOMENT in shape.marks:
        return moment_text
    if shape.struct:
        return of_struct
    if not shape.item or not (each := converter(shape.item, of_struct)):
        return None
    if get_origin(shape.plain) is dict:
        return lambda items: {key: each(item) for key, item in items.items()}
    return lambda items: [each(item) for item in items]
