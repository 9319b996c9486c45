"""How far a price may move: static limits, dynamic limits and circuit breakers."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction

from exchange_core.inputs import InputError, parse_percent
from exchange_core.messages.units import Money, parse_money
from exchange_core.rules.section import (
    Count,
    Fault,
    PositiveMoney,
    Row,
    Section,
    row_at,
    table_faults,
)
from exchange_core.rules.ticks import Ticks

Bounds = tuple[Money | None, Money | None]  # inclusive; None is no bound


@dataclass(frozen=True, kw_only=True)
class WidthRow(Row):
    """How far a limit lies from a reference price in this row's range."""

    percent: Fraction | None = None
    amount: PositiveMoney | None = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if (self.percent is None) == (self.amount is None):
            yield "percent", "give either `percent` or `amount`"

    def width(self, ref: Money) -> Money:
        return (self.amount or 0) if self.percent is None else share_of(ref, self.percent)


@dataclass(frozen=True, kw_only=True)
class Limits(Section):
    """The daily price limits: their distance from the reference price, by price range."""

    table: tuple[WidthRow, ...] = ()  # none: no limits
    cut_to_tick: bool = False  # a percentage is first cut down to the reference price's tick

    def faults(self) -> Iterator[Fault]:
        if self.table:
            yield from table_faults(self.table)

    def around(self, ref: Money, ticks: Ticks) -> Bounds:
        """The lower and upper limits for this reference price, on valid ticks."""
        if not self.table:
            return None, None
        row = row_at(self.table, ref)
        width = row.width(ref)
        if self.cut_to_tick and row.percent is not None:
            width -= width % ticks.at(ref)
        return inward(ref - width, ref + width, ticks)


@dataclass(frozen=True, kw_only=True)
class Freeze(Section):
    """A limit may be frozen once trades have reached it on this many consecutive days."""

    after_days: Count | None = None


@dataclass(frozen=True, kw_only=True)
class NewIssue(Section):
    """Until a new issue's first trade, its limits are these shares of its offer price."""

    enabled: bool = False
    lower: Fraction = Fraction(1)
    upper: Fraction = Fraction(1)

    def faults(self) -> Iterator[Fault]:
        if self.upper < self.lower:
            yield "upper", "is below `lower`"

    def around(self, offer: Money, ticks: Ticks) -> Bounds:
        return inward(math.ceil(offer * self.lower), share_of(offer, self.upper), ticks)


class Passive(StrEnum):
    """What becomes of a buy priced below the dynamic limits, or a sell priced above them."""

    CANCEL = "cancel"
    REST = "rest"


@dataclass(frozen=True, kw_only=True)
class DynamicLimits(Limits):
    """Limits around the last price. An order trades within them; the rest is cancelled."""

    passive: Passive = Passive.CANCEL  # for a buy priced below them or a sell above

    def changed_to(self, width: str | None) -> "DynamicLimits":
        """These limits with a width set by market operations. Raises InputError for a bad one."""
        if width is None:
            return self
        if width == "none":
            return replace(self, table=())
        if width.endswith("%"):
            row = WidthRow(percent=parse_percent(width))
        else:
            row = WidthRow(amount=parse_money(width))
        if (row.percent or row.amount or 0) <= 0:
            raise InputError(f"A width must be above 0, not {width}")
        return replace(self, table=(row,))


@dataclass(frozen=True, kw_only=True)
class Breakers(Section):
    """The circuit breakers: how far a trade's price may move before a call is held instead."""

    static: Fraction | None = None  # from the previous close
    dynamic: Fraction | None = None  # from the last traded price


def share_of(amount: Money, share: Fraction) -> Money:
    """That fraction of an amount, rounded down."""
    numerator, denominator = share.as_integer_ratio()
    return amount * numerator // denominator


def spread(ref: Money | None, share: Fraction | None) -> Bounds:
    """The bounds that lie `share` below and above `ref`. With either None, there are none."""
    if ref is None or share is None:
        return None, None
    width = share_of(ref, share)
    return ref - width, ref + width


def inward(lower: Money, upper: Money, ticks: Ticks) -> tuple[Money, Money]:
    """Round limits to valid prices. Limits narrower than a tick leave the nearest price."""
    lowest, highest = ticks.ceiling(lower), ticks.floor(upper)
    if lowest > highest:
        lowest = highest = ticks.nearest((lower + upper) // 2)
    return lowest, highest


def inside(price: Money, bounds: Bounds) -> bool:
    lower, upper = bounds
    return (lower is None or price >= lower) and (upper is None or price <= upper)
