"""Describes a message's fields for the encoders, the decoder and the OpenAPI document."""

from functools import cache
from typing import Annotated, Any, NamedTuple, get_args, get_origin, get_type_hints

from msgspec import Struct

from exchange_core.messages.refusals import FACTS
from exchange_core.messages.units import INLINE

STAMPS = ("at", "by")  # the service writes these into a command; they are not a sender's to give


class Shape(NamedTuple):
    """What the wire form needs to know of a field's type."""

    plain: Any  # its type, without marks or None
    marks: frozenset[str]
    optional: bool

    @property
    def struct(self) -> type[Struct] | None:
        """The field's type if it is a Struct."""
        return (
            self.plain if isinstance(self.plain, type) and issubclass(self.plain, Struct) else None
        )

    @property
    def item(self) -> "Shape | None":
        """The shape of a list's or a tuple's items, or of a dictionary's values."""
        origin, arguments = get_origin(self.plain), get_args(self.plain)
        return shape_of(arguments[origin is dict]) if origin in (list, tuple, dict) else None


def shape_of(hint: Any) -> Shape:
    if get_origin(hint) is Annotated:
        return shape_of(hint.__origin__)._replace(marks=frozenset(hint.__metadata__))
    arguments = get_args(hint)
    if len(arguments) == 2 and type(None) in arguments:
        return shape_of(arguments[0])._replace(optional=True)
    return Shape(hint, frozenset(), False)


@cache
def shapes_of(kind: type[Struct]) -> dict[str, Shape]:
    """The shape of each field, leaving out a command's `at` and `by`."""
    hints = get_type_hints(kind, include_extras=True)
    stamps = STAMPS if "by" in hints else ()
    return {name: shape_of(hints[name]) for name in kind.__struct_fields__ if name not in stamps}


@cache
def keys_of(kind: type[Struct]) -> list[str]:
    """The keys that a record of this kind can have."""
    keys = []
    for name, shape in shapes_of(kind).items():
        if INLINE not in shape.marks:
            keys.append(name)
        else:
            keys += keys_of(shape.struct) if shape.struct else FACTS
    return keys
