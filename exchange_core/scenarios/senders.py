"""Reads the `by=` and `reason=` keys, which many scenario lines share."""

from exchange_core.messages.commands import Command
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.scenarios.script import Send
from exchange_core.scenarios.tokens import Line, name, sentence


def sender(line: Line) -> Sender | None:
    """The sender that `by=` names: a firm, or `ops` for market operations. None if not given."""
    if (who := line.key("by", name)) is None:
        return None
    return OPERATIONS if who == OPERATIONS.user else Sender.trader(who)


def reason(line: Line) -> str:
    return line.key("reason", sentence) or ""


def from_operations(line: Line, command: Command) -> Send:
    """Send a command as market operations, unless `by=` names another sender to test a refusal."""
    command.by = sender(line) or OPERATIONS
    return Send([command])
