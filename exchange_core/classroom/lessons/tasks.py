"""Tasks that check themselves against what a student did."""

import operator
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import time
from decimal import Decimal, InvalidOperation
from typing import Annotated, Any

from exchange_core.codec.encode import Record
from exchange_core.codec.shapes import keys_of
from exchange_core.inputs import unknown
from exchange_core.messages.catalog import MESSAGES
from exchange_core.messages.events import Event
from exchange_core.messages.terms import Terms
from exchange_core.rules.section import Count, Fault, Part, Within
from exchange_core.scenarios.expectations import written

_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": operator.ge,
    "<=": operator.le,
    "!=": operator.ne,
    ">": operator.gt,
    "<": operator.lt,
    "": operator.eq,
}
_CONDITION = re.compile(r"(>=|<=|!=|>|<|)\s*(.*)", re.DOTALL)
# A student's side of a trade is an execution.
_EVENTS = ["execution"]
_EVENTS += [name for name, kind in MESSAGES.items() if issubclass(kind, Event) and name != "trade"]
_OF_THE_ORDER = (*keys_of(Terms), "firm", "limit", "size")
_ADDED = {"execution": ("passive",), "alert_reviewed": ("pattern",)}


@dataclass(frozen=True, kw_only=True)
class Task(Part):
    """A multiple-choice question, or a description of events that the student must cause."""

    text: str
    points: Annotated[int, Within(0, 1000)] = 10
    choices: tuple[str, ...] = ()
    answer: Count | None = None  # counts from 1
    event: str | None = None
    where: dict[str, str] = field(default_factory=dict)
    after: time = time.min
    before: time = time.max
    count: Annotated[int, Within(0)] = 1  # at least this many
    qty: Annotated[int, Within(0)] = 0  # whose quantities add up to at least this
    most: Annotated[int, Within(0)] | None = None  # and no more than this many

    def faults(self) -> Iterator[Fault]:
        if bool(self.choices) == (self.event is not None):
            yield "event", "give either `event`, or `choices` and `answer`"
        elif self.event is None:
            if self.answer is None or self.answer > len(self.choices):
                yield "answer", f"must be from 1 to {len(self.choices)}"
        elif self.event not in _EVENTS:
            yield "event", unknown("event", self.event, _EVENTS)
        else:
            known = [*keys_of(MESSAGES[self.event]), *_OF_THE_ORDER, *_ADDED.get(self.event, ())]
            for key in sorted(self.where.keys() - known):
                yield f"where.{key}", unknown("field", key, known)
        if self.after > self.before:
            yield "before", "comes earlier than `after`"
        if self.most is not None and self.most < self.count:
            yield "most", f"is below `count`, which is {self.count}"

    def admits(self, record: Record, clock: time) -> bool:
        """Whether an event at this time of day counts towards the task."""
        return (
            record["event"] == self.event
            and self.after <= clock <= self.before
            and all(_holds(wanted, record.get(key)) for key, wanted in self.where.items())
        )

    def is_met(self, count: int, qty: int) -> bool:
        return count >= self.count and qty >= self.qty and (self.most is None or count <= self.most)


def _holds(condition: str, value: object) -> bool:
    """Whether a value meets a condition: `990`, `>= 500`, `GTC|GTD`, or `!= -` for any value."""
    return any(_compare(each.strip(), written(value)) for each in condition.split("|"))


def _compare(condition: str, found: str) -> bool:
    match = _CONDITION.fullmatch(condition)
    assert match is not None
    sign, wanted = match.groups()
    wanted = {"True": "yes", "False": "no"}.get(wanted, wanted)
    try:
        return _COMPARISONS[sign](Decimal(found), Decimal(wanted))
    except InvalidOperation:
        return sign in ("", "!=") and _COMPARISONS[sign](found, wanted)
