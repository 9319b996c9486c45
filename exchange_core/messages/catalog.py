"""Tables of every command, request, event and view, by tag."""

from typing import TypeVar

from msgspec import Struct

from exchange_core.messages import (
    alerts,
    batches,
    classroom,
    corrections,
    oversight,
    queues,
    replay,
    reports,
    upkeep,
    views,
)
from exchange_core.messages.commands import Advance, CancelOnDisconnect, Command
from exchange_core.messages.events import Event
from exchange_core.messages.requests import Request, ServiceRequest

# Imported so that their subclasses exist when the tables below are built.
_TOPICS = (alerts, batches, classroom, corrections, oversight, queues, replay, reports, upkeep)

Kind = TypeVar("Kind", bound=Struct)


def tag_of(kind: type[Struct]) -> str:
    return str(kind.__struct_config__.tag)


def _by_tag(base: type[Kind]) -> dict[str, type[Kind]]:
    """The leaf subclasses of `base`, by tag."""
    found: dict[str, type[Kind]] = {}
    for kind in base.__subclasses__():
        found |= _by_tag(kind) or {tag_of(kind): kind}  # one with subclasses only groups them
    return found


COMMANDS = _by_tag(Command)
EVENTS = _by_tag(Event)
_INTERNAL = (classroom.PublishNews, alerts.RaiseAlert, oversight.Note, Advance, CancelOnDisconnect)
REQUESTS: dict[str, type[Request]] = {
    **{tag: kind for tag, kind in COMMANDS.items() if kind not in _INTERNAL},
    **_by_tag(ServiceRequest),
}
MESSAGES = {**EVENTS, **_by_tag(views.View)}
