"""Describes the public Python names, the command line and the audit labels as plain data."""

import ast
import inspect
from enum import Enum
from importlib import import_module
from random import Random
from string import Formatter
from types import FunctionType, MethodDescriptorType, UnionType
from typing import Annotated, get_args, get_origin

import click
from msgspec import Struct
from msgspec.structs import astuple, replace

from exchange_core.messages.catalog import COMMANDS
from exchange_core.messages.parties import OPERATIONS
from exchange_core.reports.audit import actions
from tests.released.releases import as_set
from tests.support.samples import sample

MESSAGE_MODULES = (
    *("commands", "events", "alerts", "classroom", "corrections", "oversight", "upkeep"),
    *("terms", "parties", "listing", "states", "units", "refusals", "views"),
)


def public_names():
    """By module, the names that a release made from this code would have to keep."""
    modules = [f"exchange_core.messages.{name}" for name in MESSAGE_MODULES]
    client = "terminal.connection.client"
    return {
        **{name: list(_defined_in(import_module(name))) for name in modules},
        "exchange_core.venue.exchange": ["Exchange"],
        "exchange_core.rules.library": ["read_rulebook"],
        client: ["__all__", *import_module(client).__all__],
    }


def describe_names(module_name, names):
    """Those of the names that the module has. It holds no class name but a command's."""
    module = import_module(module_name)
    found = {name: _describe(getattr(module, name)) for name in names if hasattr(module, name)}
    for name in found.keys() & {"__all__", "FACTS"}:  # lists that may grow
        found[name] = as_set(getattr(module, name))
    if "Exchange" in found:
        del found["Exchange"]["call"]["parameters"]["saved"]  # only `charter` is public
    return found


def describe_command(command):
    """A click command's flags and arguments, and its subcommands'."""
    context = click.Context(command)
    options = [each for each in command.params if isinstance(each, click.Option)]
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    names = command.list_commands(context) if isinstance(command, click.Group) else []
    return {
        "flags": {flag: _parameter(each) for each in options for flag in each.opts},
        "required flags": [each.opts[0] for each in options if each.required],
        "arguments": {str(place): _parameter(each) for place, each in enumerate(arguments)},
        "required arguments": sum(each.required for each in arguments),
        "commands": {name: describe_command(command.get_command(context, name)) for name in names},
    }


def audit_labels():
    """The "What" column for each command that the audit trail shows, by the command's tag."""
    return {
        tag: row[3]
        for tag, kind in COMMANDS.items()
        for row in actions([(replace(sample(kind, Random(1)), by=OPERATIONS), [])])
    }


def _parameter(parameter):
    default = parameter.default
    return {
        "takes a value": not getattr(parameter, "is_flag", False),
        "default": default if default and isinstance(default, str | int | float) else None,
        "choices": as_set(getattr(parameter.type, "choices", ())),
    }


def _defined_in(module):
    names = []
    for statement in ast.parse(inspect.getsource(module)).body:
        if isinstance(statement, ast.ClassDef | ast.FunctionDef):
            names.append(statement.name)
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            stored = (each for each in ast.walk(statement) if isinstance(each, ast.Name))
            names += [each.id for each in stored if isinstance(each.ctx, ast.Store)]
    # A comprehension's variables are stored too, but not in the module.
    return (name for name in names if not name.startswith("_") and hasattr(module, name))


def _describe(thing):
    if get_origin(thing) is Annotated:
        return {"alias of": list(map(_value, get_args(thing)))}
    if isinstance(thing, UnionType):
        return {"any of": as_set(map(_value, get_args(thing)))}
    if isinstance(thing, type):
        return _class(thing)
    if inspect.isbuiltin(thing):  # a memoised function, which is a dictionary's look-up
        return {"call": {}}
    return {"call": _signature(thing)} if callable(thing) else {"value": _value(thing)}


def _class(kind):
    own = [base for base in kind.__mro__ if base.__module__.startswith(("exchange_", "terminal"))]
    found = {"methods": {}, "is an exception": issubclass(kind, Exception)}
    for name in sorted({name for base in own for name in vars(base)}):
        member = inspect.getattr_static(kind, name)
        if name.startswith("_") and name not in ("__enter__", "__exit__"):
            continue
        if isinstance(member, property):
            found["methods"][name] = "property"
        elif isinstance(member, FunctionType | MethodDescriptorType | classmethod | staticmethod):
            found["methods"][name] = _signature(getattr(kind, name))
    if issubclass(kind, Enum):
        found["members"] = {name: _member(each) for name, each in kind.__members__.items()}
    elif not issubclass(kind, Exception) or inspect.isfunction(kind.__init__):
        found["call"] = _signature(kind)
    if issubclass(kind, tuple):
        found["fields"] = list(kind._fields)  # programs unpack it, so it cannot grow
    if issubclass(kind, Struct):
        config = kind.__struct_config__
        found |= {"tag": [config.tag_field, _tag(kind)], "stored by position": config.array_like}
        found["stored names"] = dict(
            zip(kind.__struct_fields__, kind.__struct_encode_fields__, strict=True)
        )
        if config.frozen:
            found["frozen"] = True
        if kind in COMMANDS.values():
            found["class name"] = kind.__name__
    return found


def _tag(kind):
    """A class that only groups others gets its own name as a tag, which is never stored."""
    return None if kind.__subclasses__() else kind.__struct_config__.tag


def _member(member):
    """A refusal's sentence may be reworded, but stored refusals hold only the facts it names."""
    if not isinstance(member.value, tuple):
        return member.value
    reason, sentence = member.value
    return [reason.value, *sorted({name for _, name, _, _ in Formatter().parse(sentence) if name})]


def _signature(function):
    parameters, required = {}, []
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        by_position = each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)
        # Compiled, `self` is positional-only, which no caller can tell.
        is_compiled_self = isinstance(function, MethodDescriptorType) and not place
        kind = each.POSITIONAL_OR_KEYWORD if is_compiled_self else each.kind
        parameters[each.name] = f"{kind.description}{f' {place}' * by_position}"
        if each.default is not each.empty:
            parameters[each.name] += f" = {_value(each.default)!r}"
        elif each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            required.append(each.name)
    return {"parameters": parameters, "required": required}


def _value(value):
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, type):
        return _tag(value) if issubclass(value, Struct) else value.__name__
    if isinstance(value, Struct):
        return list(map(_value, astuple(value)))
    if isinstance(value, set | frozenset):
        return as_set(map(_value, value))
    if isinstance(value, dict):
        return {str(_value(key)): _value(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_value, value))
    return value if isinstance(value, str | int | float | None) else str(value)
