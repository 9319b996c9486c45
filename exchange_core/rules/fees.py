"""What the exchange charges each side of a trade."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time
from enum import StrEnum
from fractions import Fraction

from exchange_core.messages.listing import Listing, SecurityClass, Segment
from exchange_core.messages.terms import Side
from exchange_core.messages.units import SCALE
from exchange_core.rules.section import Fault, PositiveMoney, Row, Section, table_faults


class Rounding(StrEnum):
    """How a fee is rounded to its step."""

    HALF_UP = "half_up"
    UP = "up"


@dataclass(frozen=True, kw_only=True)
class FeeRow(Row):
    """The rates on a trade whose whole value lies in this row's range."""

    buy: Fraction
    sell: Fraction

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for side in Side:
            if self.rate(side) >= 1:
                yield side.value, "a fee must be below 100%"

    def rate(self, side: Side) -> Fraction:
        return self.buy if side is Side.BUY else self.sell


@dataclass(frozen=True, kw_only=True)
class FeeScale(Section):
    """A table of rates, and the securities and dates that it is for."""

    table: tuple[FeeRow, ...]
    class_: SecurityClass | None = None
    market: Segment | None = None
    first_day: date = date.min
    last_day: date = date.max

    def faults(self) -> Iterator[Fault]:
        yield from table_faults(self.table)
        if self.last_day < self.first_day:
            yield "last_day", "is before first_day"

    def covers(self, listing: Listing, day: date) -> bool:
        return (
            self.class_ in (None, listing.security_class)
            and self.market in (None, listing.market)
            and self.first_day <= day <= self.last_day
        )


def flat_scale(rate: Fraction) -> FeeScale:
    return FeeScale(table=(FeeRow(buy=rate, sell=rate),))


@dataclass(frozen=True, kw_only=True)
class Fees(Section):
    """The rulebook's fee scales, how fees are rounded, and when they are paid."""

    scales: tuple[FeeScale, ...] = ()  # the first that covers a trade applies
    rounding: Rounding = Rounding.HALF_UP
    step: PositiveMoney = SCALE // 100
    due: time | None = None  # on the settlement day; otherwise as that day starts
