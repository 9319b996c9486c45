"""A faster `to_wire`, at a third of the cost, for a message that is only going to be encoded.

As dataclasses do, it generates a small function for each kind, from the names of its fields alone.
"""

from collections.abc import Callable, Iterator
from enum import EnumType
from functools import cache
from typing import Any

from msgspec import Struct, defstruct

from exchange_core.codec.encode import converter, to_wire
from exchange_core.codec.shapes import Shape, shapes_of
from exchange_core.messages.units import INLINE

Flattener = Callable[[Any], object]


def to_wire_fast(message: Struct) -> object:
    """An object whose JSON is that of `to_wire(message)`."""
    return _flattener(type(message))(message)


@cache
def _flattener(kind: type[Struct]) -> Flattener:
    """Generate the function that copies one kind of message into a flat Struct."""
    fields = list(_fields(kind, "message"))
    if any(INLINE in shape.marks for _, _, shape in fields):
        return to_wire  # a refusal's facts, whose keys vary
    config, names = kind.__struct_config__, [name for name, _, _ in fields]
    flat_struct = defstruct(
        kind.__name__, names, tag=config.tag, tag_field=config.tag_field, gc=False
    )
    scope: dict[str, Any] = {"Flat": flat_struct}
    values = []
    for name, path, shape in fields:
        value = f"{path}._value_" if isinstance(shape.plain, EnumType) else path
        if convert := converter(shape, to_wire_fast):
            scope[f"write_{name}"], value = convert, f"write_{name}({path})"
        may_be_missing = shape.optional and value != path
        values.append(f"None if {path} is None else {value}" if may_be_missing else value)
    flattener: Flattener = eval(f"lambda message: Flat({', '.join(values)})", scope)
    return flattener


def _fields(kind: type[Struct], path: str) -> Iterator[tuple[str, str, Shape]]:
    """Each wire field's name, the expression that reads it, and its shape."""
    for name, shape in shapes_of(kind).items():
        if INLINE in shape.marks and shape.struct:
            yield from _fields(shape.struct, f"{path}.{name}")
        else:
            yield name, f"{path}.{name}", shape
