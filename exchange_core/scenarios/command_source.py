"""The interface of anything that sends commands on a schedule: scripts, bots and lessons."""

from collections.abc import Callable
from typing import Protocol

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.units import Moment

Apply = Callable[[Command], list[Event]]


class CommandSource(Protocol):
    """A timed source of commands, which the sequencer runs as its clock moves."""

    def due(self) -> Moment | None:
        """When it next wants to act; None once it has finished."""

    def act(self, fast_forward: bool) -> None:
        """Send what is due. The clock is at `due`; `fast_forward` is set while it skips ahead."""
