"""`expect` lines: how they are read, and how they compare."""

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
_NAMES = {"account", "buy", "contra", "firm", "id", "order", "sell", "symbol", "trade_id", "user"}


def read_expectation(line: Line, number: int) -> Expectation:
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
    """Each line that does not hold, and why. A refusal that nothing expects is a failure too."""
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
    """Each expectation needs an event of its own. For trades, it is the next in order."""
    owners: dict[int, int] = {}  # which expectation has each event
    for index, fields in enumerate(wanted):
        if event == "trade":
            met = index < len(found) and _fits(fields, found[index])
        else:
            met = _claim(index, wanted, found, owners)
        if not met:
            return index
    return None


def _claim(
    index: int, wanted: list[dict[str, str]], found: list[Record], owners: dict[int, int]
) -> bool:
    """Find an event for one expectation, moving others along if need be: an augmenting path."""
    unseen = sorted(range(len(found)), key=owners.__contains__)  # the free ones first
    paths: deque[tuple[int, dict[int, int]]] = deque([(index, {})])
    while paths:
        seeker, moves = paths.popleft()
        passed_over = []
        for place in unseen:
            if not _fits(wanted[seeker], found[place]):
                passed_over.append(place)
            elif place in owners:
                paths.append((owners[place], {**moves, place: seeker}))
            else:
                owners.update({**moves, place: seeker})
                return True
        unseen = passed_over
    return False


def _fits(fields: dict[str, str], record: Record) -> bool:
    return all(
        value == written(record.get(key)) if key in _NAMES else _same(value, record.get(key))
        for key, value in fields.items()
    )


def _same(wanted: str, found: Any) -> bool:
    if isinstance(found, list) and "@" in wanted:
        levels = [level.partition("@") for level in wanted.split(",")]
        return len(levels) == len(found) and all(
            isinstance(level, dict) and _same(qty, level["qty"]) and _same(price, level["price"])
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
    keys = list(dict.fromkeys(key for fields in wanted for key in fields))
    keys = keys or [key for key in ("id", "qty", "price") if found and key in found[0]]
    if event == "rejected":
        keys = list(dict.fromkeys([*keys, "reason", "text"]))
    shown = [{key: written(record.get(key)) for key in keys} for record in found]

    def listed(items: list[dict[str, str]]) -> str:
        lines = [" ".join([event, *map("=".join, fields.items())]) for fields in items]
        return "; ".join(lines) or f"no {event}"

    return f"expected {listed(wanted)}\n  but found {listed(shown)}"
