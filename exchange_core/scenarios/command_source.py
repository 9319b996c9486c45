"""A source of commands that runs beside the people on a venue."""

from collections.abc import Callable
from typing import Protocol

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.units import Moment

Apply = Callable[[Command], list[Event]]


class CommandSource(Protocol):
    def due(self) -> Moment | None:
        """When it next wants to act; None once it has finished."""

    def act(self, fast_forward: bool) -> None:
        """Called with the clock at `due`. While the clock skips ahead, it is `hurried`."""
