"""Who sends a scenario line, and why."""

from exchange_core.messages.commands import Command
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.scenarios.script import Send
from exchange_core.scenarios.tokens import Line, name, sentence


def sender(line: Line) -> Sender | None:
    if (who := line.key("by", name)) is None:
        return None
    return OPERATIONS if who == OPERATIONS.user else Sender.trader(who)


def reason(line: Line) -> str:
    return line.key("reason", sentence) or ""


def from_operations(line: Line, command: Command) -> Send:
    """Unless the line names another sender, to see it refused."""
    command.by = sender(line) or OPERATIONS
    return Send([command])
