"""The `record` decorator, which makes a class's instances cheap both in Python and compiled.

mypyc reads a plain class's fields in place, but a Struct's by name. Python makes a Struct several
times as fast as a plain object. So to mypyc `record` is its own `mypyc_attr`, and in Python it
turns the class into a Struct. The class's `__init__` may only store its arguments, and compiled,
`copy` cannot copy it.
"""

from inspect import signature
from typing import TYPE_CHECKING

from msgspec import NODEFAULT, defstruct

__all__ = ["record"]


def _as_struct(plain: type, tracked: bool) -> type:
    """A Struct with the plain class's fields and methods. `tracked` is by the collector."""
    fields = [
        (name, each.annotation, NODEFAULT if each.default is each.empty else each.default)
        for name, each in signature(plain).parameters.items()
    ]
    if vars(plain)["__init__"].__code__.co_names != tuple(name for name, _, _ in fields):
        raise TypeError(f"{plain.__name__}.__init__ must store its arguments in order, and no more")
    left_out = ("__init__", "__dict__", "__weakref__")
    members = {name: member for name, member in vars(plain).items() if name not in left_out}
    struct = defstruct(plain.__name__, fields, namespace=members, eq=False, gc=tracked)
    if not tracked:  # its own setter serves only the collector, and takes four times as long
        for name in ("__setattr__", "__delattr__"):
            setattr(struct, name, getattr(object, name))
    return struct


if TYPE_CHECKING:
    from mypy_extensions import mypyc_attr as record
else:

    def record(acyclic):
        return lambda plain: _as_struct(plain, tracked=not acyclic)
