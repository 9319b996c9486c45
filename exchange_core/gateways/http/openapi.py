"""The OpenAPI document, made from the message types and the routes themselves."""

import re
from collections.abc import Sequence
from datetime import date, time
from enum import Enum
from functools import cache
from typing import Any, get_origin

import msgspec
from aiohttp import web
from msgspec import Struct

from exchange_core import __version__
from exchange_core.codec.encode import Record
from exchange_core.codec.shapes import Shape, shapes_of
from exchange_core.gateways.http.routes import API
from exchange_core.messages.catalog import MESSAGES, REQUESTS
from exchange_core.messages.units import INLINE, MOMENT, MONEY

_PLAIN: dict[Any, Record] = {
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    float: {"type": "number"},
    str: {"type": "string"},
    date: {"type": "string", "format": "date"},
    time: {"type": "string", "examples": ["11:00:00"]},
}
# These three go by the name of the route's handler.
_BODIES = frozenset({"amend", "enter", "halt", "login"})
_QUERIES = {"orders": ["cursor"], "cancel": ["reason"], "book": ["book"]}
_ANSWERS = {
    **dict.fromkeys(("amend", "cancel", "enter", "halt", "history"), "reply"),
    "book": "message",
    "login": "login",
    "orders": "page",
}
_STREAM_OPTIONS = ["feeds", "cancel_on_disconnect", "link"]
_ERRORS = {
    "400": "The request cannot be read",
    "401": "No valid token",
    "408": "The body did not arrive in time",
    "413": "The message is too large",
    "429": "Over a limit",
    "503": "The venue is not taking requests",
}
_REFUSALS = {"403": "Not for this role", "404": "No such order or security", "422": "Refused"}


def document(app: web.Application) -> Record:
    """Build the document. A route whose handler has no docstring is left out."""
    paths: dict[str, Record] = {}
    for route in app.router.routes():
        path = route.resource.canonical if route.resource else ""
        if route.method == "HEAD" or not route.handler.__doc__:
            continue
        if path.endswith("{name}"):
            for name, kind in REQUESTS.items():
                summary = kind.__doc__ or name.replace("_", " ").capitalize()
                paths[path.format(name=name)] = {"post": _operation(path, summary, name, "reply")}
        else:
            name = route.handler.__name__
            body = name if name in _BODIES else None
            options = _STREAM_OPTIONS if path == f"{API}/stream" else _QUERIES.get(name, [])
            paths.setdefault(path, {})[route.method.lower()] = _operation(
                path, route.handler.__doc__, body, _ANSWERS.get(name), options
            )
    return {
        "openapi": "3.1.0",
        "info": {"title": "Openbell", "version": __version__},
        "paths": paths,
        "components": {
            "schemas": _schemas(),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _operation(
    path: str, summary: str, body: str | None, answer: str | None, options: Sequence[str] = ()
) -> Record:
    """One operation. `body` and `answer` name schemas, and `options` are query parameters."""
    operation: Record = {
        "summary": " ".join(summary.split()),
        "responses": {"200": {"description": "Done", **(_json(answer) if answer else {})}},
    }
    places = {name: "path" for name in re.findall(r"{(\w+)}", path) if name != "name"}
    operation["parameters"] = [
        {"name": name, "in": place, "required": place == "path", "schema": _PLAIN[str]}
        for name, place in (places | dict.fromkeys(options, "query")).items()
    ]
    if body:
        operation["requestBody"] = {"required": True, **_json(f"request.{body}")}
    if path.startswith(API):
        responses = operation["responses"]
        responses |= {
            code: {"description": text, **_json("problem")} for code, text in _ERRORS.items()
        }
        if body != "login":
            operation["security"] = [{"token": []}]
            responses |= {
                code: {"description": text, **_json("refusal")} for code, text in _REFUSALS.items()
            }
        if path == f"{API}/orders" and body:
            responses["201"] = {"description": "Accepted and durable", **_json("reply")}
    return operation


def _json(schema: str) -> Record:
    return {"content": {"application/json": {"schema": _reference(schema)}}}


def _reference(schema: str) -> Record:
    return {"$ref": f"#/components/schemas/{schema}"}


@cache
def _schemas() -> Record:
    def texts(*names: str) -> Record:
        return {
            "type": "object",
            "properties": dict.fromkeys(names, _PLAIN[str]),
            "required": list(names),
        }

    messages = {"type": "array", "items": _reference("message")}
    return {
        **{tag: _object(kind, {"event": {"const": tag}}) for tag, kind in MESSAGES.items()},
        **{f"request.{tag}": _object(kind, {}) for tag, kind in REQUESTS.items()},
        "request.login": texts("user", "password"),
        "problem": texts("error", "text"),
        "refusal": {"anyOf": [_reference("rejected"), _reference("problem")]},
        "login": texts("token", "user", "role", "firm"),
        "page": {
            "type": "object",
            "properties": {
                "orders": {"type": "array", "items": _reference("order")},
                "next": {"type": ["string", "null"]},
            },
            "required": ["orders", "next"],
        },
        "message": {"oneOf": [_reference(tag) for tag in MESSAGES]},
        "reply": {"type": "object", "properties": {"messages": messages}, "required": ["messages"]},
    }


def _object(kind: type[Struct], tag: Record) -> Record:
    """The schema of a struct, with the properties in `tag` put first."""
    properties, required = dict(tag), list(tag)
    needed = {field.name for field in msgspec.structs.fields(kind) if field.required}
    for name, shape in shapes_of(kind).items():
        if INLINE not in shape.marks:
            properties[name] = _schema(shape)
            required += [name] if name in needed else []
        elif shape.struct:
            inner = _object(shape.struct, {})
            properties |= inner["properties"]
            required += inner["required"]
    described = {"description": " ".join(kind.__doc__.split())} if kind.__doc__ else {}
    return {"type": "object", **described, "properties": properties, "required": required}


def _schema(shape: Shape) -> Record:
    if shape.optional:
        return {"anyOf": [_schema(shape._replace(optional=False)), {"type": "null"}]}
    if MONEY in shape.marks:
        return {"type": "string", "pattern": r"^-?\d+(\.\d{1,6})?$"}
    if MOMENT in shape.marks:
        return {"type": "string", "examples": ["2026-09-07T10:00:00"]}
    if shape.struct:
        return _object(shape.struct, {})
    if shape.item and get_origin(shape.plain) is dict:
        return {"type": "object", "additionalProperties": _schema(shape.item)}
    if shape.item:
        return {"type": "array", "items": _schema(shape.item)}
    if isinstance(shape.plain, type) and issubclass(shape.plain, Enum):
        return {"enum": [member.value for member in shape.plain]}
    return _PLAIN.get(shape.plain, {})
