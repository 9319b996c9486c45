"""The base classes of a rulebook's sections and table rows, and the checks of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, NamedTuple, TypeVar

from exchange_core.messages.units import MONEY, Money, decimal_of

Fault = tuple[str, str]  # a key, and what is wrong with it


class Within(NamedTuple):
    """The range that a whole number or an amount must lie in."""

    least: int
    most: int | None = None


PositiveMoney = Annotated[int, MONEY, Within(1)]
Count = Annotated[int, Within(1, 10**12)]
Minutes = Annotated[int, Within(1, 24 * 60)]


@dataclass(frozen=True, kw_only=True)
class Part:
    """Any TOML table of a rulebook. A trailing underscore in a field's name is not in its key."""

    def faults(self) -> Iterator[Fault]:
        """Mistakes that no single value shows."""
        return iter(())


@dataclass(frozen=True, kw_only=True)
class Section(Part):
    """A part of a rulebook that cites its article and lists the values that are assumed."""

    article: str = ""
    assumed: tuple[str, ...] = ()  # keys whose values the exchange's own text does not give


@dataclass(frozen=True, kw_only=True)
class Row(Part):
    """A range of prices or values. `from` and `up_to` include their bound; the others do not."""

    from_: Money | None = None
    above: Money | None = None
    below: Money | None = None
    up_to: Money | None = None

    @cached_property
    def start(self) -> Money:
        """The lowest amount in the range."""
        return (self.from_ or 0) if self.above is None else self.above + 1

    @cached_property
    def stop(self) -> Money | None:
        """The first amount above the range, or None if it has no end."""
        return self.below if self.up_to is None else self.up_to + 1

    def faults(self) -> Iterator[Fault]:
        if self.from_ is not None and self.above is not None:
            yield "above", "give `from` or `above`, not both"
        if self.below is not None and self.up_to is not None:
            yield "up_to", "give `below` or `up_to`, not both"
        if self.stop is not None and self.stop <= self.start:
            yield "below" if self.up_to is None else "up_to", "the row ends before it starts"

    @property
    def start_text(self) -> str:
        if self.above is None:
            return f"from {decimal_of(self.from_ or 0):,}"
        return f"above {decimal_of(self.above):,}"

    @property
    def stop_text(self) -> str:
        if self.up_to is not None:
            return f"up to {decimal_of(self.up_to):,}"
        return "" if self.below is None else f"below {decimal_of(self.below):,}"


AnyRow = TypeVar("AnyRow", bound=Row)


def row_at(table: Sequence[AnyRow], amount: Money) -> AnyRow:
    for row in table:
        if row.stop is None or amount < row.stop:
            return row
    raise LookupError("a checked table has an open-ended last row")


def table_faults(table: Sequence[Row]) -> Iterator[Fault]:
    """The gaps and overlaps in a table, whose rows must cover every amount once, rising."""
    if not table:
        yield "table", "has no rows"
        return
    if table[0].start > 1:
        yield "table[1]", f"a gap: the first row starts {table[0].start_text}, not from 0"
    for number, (before, row) in enumerate(pairwise(table), 2):
        if before.stop != row.start:
            kind = "a gap" if before.stop is not None and before.stop < row.start else "an overlap"
            reach = f"runs {before.stop_text or 'without end'}"
            cause = f"{kind}: the row before {reach}, and this one starts {row.start_text}"
            yield f"table[{number}]", cause
    if table[-1].stop is not None:
        yield f"table[{len(table)}]", f"a gap: the last row runs only {table[-1].stop_text}"
