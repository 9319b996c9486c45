"""Parses `expect` lines and checks them against the events that a step emitted."""

from collections import deque
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from exchange_core.codec.encode import Record
from exchange_core.codec.shapes import keys_of
from exchange_core.inputs import InputError, unknown
from exchange_core.messages.catalog import EVENTS, MESSAGES
from exchange_core.scenarios.script import SHOWN, Expectation, Step
from exchange_core.scenarios.tokens import Line

EMITTED = (*EVENTS, *SHOWN)

# These compare as text even when they are made of digits: the symbol 0012 is not 12.
_TEXT_FIELDS = {
    "account",
    "buy",
    "contra",
    "firm",
    "id",
    "order",
    "sell",
    "symbol",
    "trade_id",
    "user",
}


def read_expectation(line: Line, number: int) -> Expectation:
    """Parse `expect EVENT key=value ...` or `expect no EVENT`, found on line `number`."""
    event = line.word("an event", str)
    absent = event == "no"
    if absent:
        event = line.word("an event", str)
    if event not in EMITTED:
        raise InputError(unknown("event", event, EMITTED))
    if absent:
        if line.take_keys():
            raise InputError(f"`expect no {event}` takes no keys: it denies every such event")
        return Expectation(number, event, None)
    fields, known = line.take_keys(), keys_of(MESSAGES[event])
    for key in fields:
        if key not in known:
            raise InputError(unknown(f"field of `{event}`:", key, known))
    return Expectation(number, event, fields)


def failures(step: Step, records: list[Record]) -> Iterator[tuple[int, str]]:
    """The line number and cause of each failed expectation. An unexpected refusal fails too."""
    by_event: dict[str, list[Expectation]] = {"rejected": []}
    for expectation in step.expectations:
        by_event.setdefault(expectation.event, []).append(expectation)
    for event, expectations in by_event.items():
        wanted = [each.fields for each in expectations if each.fields is not None]
        found = [record for record in records if record["event"] == event]
        denied = len(wanted) < len(expectations) and found
        unmet = _first_unmet(event, wanted, found)
        if denied or unmet is not None or len(wanted) != len(found):
            named = [each for each in expectations if each.fields is not None]
            blamed = expectations if unmet is None else named[unmet:]
            yield blamed[0].line if blamed else step.line, _describe(event, wanted, found)


def _first_unmet(event: str, wanted: list[dict[str, str]], found: list[Record]) -> int | None:
    """The index of the first expectation that no event meets, or None.

    Each expectation needs an event of its own. Trades must also come in the order expected.
    """
    assigned: dict[int, int] = {}  # the index of the expectation that each event meets
    for index, fields in enumerate(wanted):
        if event == "trade":
            met = index < len(found) and _matches(fields, found[index])
        else:
            met = _assign_event(index, wanted, found, assigned)
        if not met:
            return index
    return None


def _assign_event(
    index: int, wanted: list[dict[str, str]], found: list[Record], assigned: dict[int, int]
) -> bool:
    """Assign an event to one expectation, reassigning others if need be; False if there is none.

    This is the augmenting-path search of bipartite matching.
    """
    unseen = sorted(range(len(found)), key=assigned.__contains__)  # the free ones first
    paths: deque[tuple[int, dict[int, int]]] = deque([(index, {})])
    while paths:
        expectation, moves = paths.popleft()
        passed_over = []
        for position in unseen:
            if not _matches(wanted[expectation], found[position]):
                passed_over.append(position)
            elif position in assigned:
                paths.append((assigned[position], {**moves, position: expectation}))
            else:
                assigned.update({**moves, position: expectation})
                return True
        unseen = passed_over
    return False


def _matches(fields: dict[str, str], record: Record) -> bool:
    return all(
        value == written(record.get(key))
        if key in _TEXT_FIELDS
        else _values_equal(value, record.get(key))
        for key, value in fields.items()
    )


def _values_equal(wanted: str, found: Any) -> bool:
    """Compare as text or as numbers; price levels, written `qty@price,...`, one by one."""
    if isinstance(found, list) and "@" in wanted:
        levels = [level.partition("@") for level in wanted.split(",")]
        return len(levels) == len(found) and all(
            isinstance(level, dict)
            and _values_equal(qty, level["qty"])
            and _values_equal(price, level["price"])
            for (qty, _, price), level in zip(levels, found, strict=True)
        )
    try:
        return wanted == written(found) or Decimal(wanted) == Decimal(written(found))
    except InvalidOperation:
        return False


def written(value: Any) -> str:
    """A field's value as an `expect` line writes it."""
    if value is None or value == []:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list) and isinstance(value[0], dict):
        return ",".join(f"{level['qty']}@{level['price']}" for level in value)
    return ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _describe(event: str, wanted: list[dict[str, str]], found: list[Record]) -> str:
    """The failure message: the events expected and those found, with the same keys shown."""
    keys = list(dict.fromkeys(key for fields in wanted for key in fields))
    keys = keys or [key for key in ("id", "qty", "price") if found and key in found[0]]
    if event == "rejected":
        keys = list(dict.fromkeys([*keys, "reason", "text"]))
    shown = [{key: written(record.get(key)) for key in keys} for record in found]

    def listed(items: list[dict[str, str]]) -> str:
        lines = [" ".join([event, *map("=".join, fields.items())]) for fields in items]
        return "; ".join(lines) or f"no {event}"

    return f"expected {listed(wanted)}\n  but found {listed(shown)}"
