"""The audit trail: who did what, when and why, and with what outcome.

Members' own order flow is left out, and so are the clock's advances.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from exchange_core.codec.encode import to_wire
from exchange_core.journal.format import Entry
from exchange_core.messages import commands, events
from exchange_core.messages.alerts import RaiseAlert
from exchange_core.messages.corrections import TakenOver
from exchange_core.messages.oversight import Note
from exchange_core.messages.reports import ColumnType
from exchange_core.messages.units import money_text
from exchange_core.reports.table import ReportTable, Row, make_table

_COLUMNS = {
    "When": ColumnType.TIME,
    **dict.fromkeys(("Who", "Role", "What", "Details", "Why", "Outcome"), ColumnType.TEXT),
}
_ORDER_FLOW = (
    commands.EnterOrder,
    commands.AmendOrder,
    commands.CancelOrder,
    commands.CancelOrders,
)
_COUNTED = {
    events.Cancelled: "{} cancelled",
    events.Expired: "{} expired",
    events.Trade: "{} made",
}


def trail(rows: list[Row]) -> ReportTable:
    """The audit trail's table, from rows that `actions` made."""
    return make_table(_COLUMNS, rows)


def actions(entries: Iterable[Entry]) -> Iterator[Row]:
    """One row for each audited command.

    A row is worded from the command's class name and fields, so that no new command is missed.
    """
    for command, emitted in entries:
        by = command.by
        if isinstance(command, commands.Advance):
            continue
        if isinstance(command, _ORDER_FLOW) and not by.operates:
            continue
        yield (
            command.at,
            by.user,
            f"{by.role} of {by.firm}" if by.firm else by.role,
            re.sub(r"\B(?=[A-Z])", " ", type(command).__name__).capitalize(),
            _details(command),
            getattr(command, "reason", ""),
            _outcome(emitted),
        )


def _details(command: commands.Command) -> str:
    """A command's fields as one line of text, leaving out those that are empty."""
    if isinstance(command, Note):
        return command.text
    subject = command.finding if isinstance(command, RaiseAlert) else command  # not its evidence
    return ", ".join(
        f"{name.replace('_', ' ')} {_value_text(value)}"
        for name, value in to_wire(subject).items()
        if name not in ("command", "reason")
        # A command's own "no" or 0 is a decision. In an order or a listing it is an option unused.
        and (value or (isinstance(value, int) and name in command.__struct_fields__))
    )


def _value_text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return f"({', '.join(f'{key}: {_value_text(item)}' for key, item in value.items())})"
    return " ".join(map(_value_text, value)) if isinstance(value, list) else str(value)


def _outcome(emitted: list[events.Event]) -> str:
    """A one-line summary of the events that a command emitted."""
    if not emitted:
        return "Done: nothing changed"
    refusals = [event for event in emitted if isinstance(event, events.Rejected)]
    if len(refusals) == len(emitted):
        return f"Refused: {refusals[0].text}"
    effects = []
    for event in emitted:
        if isinstance(event, events.Accepted):
            effects.append(f"order {event.order_id}")
        elif isinstance(event, TakenOver):
            effects.append(f"moved from {event.former} to {event.account}")
        elif isinstance(event, events.ClosingPrice):
            effects.append(f"{event.symbol} closes at {money_text(event.price)}")
    counts = Counter(map(type, emitted))
    for kind, wording in _COUNTED.items():
        if count := counts[kind]:
            noun = "trade" if kind is events.Trade else "order"
            effects.append(wording.format(f"{count:,} {noun}{'s' * (count > 1)}"))
    if refusals:
        effects.append(f"{len(refusals):,} refused ({refusals[0].text})")
    return f"Done: {', '.join(effects)}" if effects else "Done"
