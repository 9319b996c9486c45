"""Tick sizes: the prices that an order may have."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from exchange_core.messages.units import DECIMALS, Money, decimal_of
from exchange_core.rules.section import Fault, PositiveMoney, Row, Section, row_at, table_faults


@dataclass(frozen=True, kw_only=True)
class TickRow(Row):
    """The tick size in one range of prices."""

    tick: PositiveMoney


@dataclass(frozen=True, kw_only=True)
class Ticks(Section):
    """A tick table, and rounding to the prices that it allows."""

    table: tuple[TickRow, ...]

    def faults(self) -> Iterator[Fault]:
        return table_faults(self.table)

    def at(self, price: Money) -> Money:
        """The tick size at this price."""
        return row_at(self.table, price).tick

    def allows(self, price: Money) -> bool:
        return price % row_at(self.table, price).tick == 0

    def floor(self, price: Money) -> Money:
        """The highest valid price at or below this one, but never below one tick."""
        while price > 0:
            row = row_at(self.table, price)
            on_tick = price - price % row.tick
            if on_tick >= max(row.start, 1):
                return on_tick
            price = row.start - 1
        return self.ceiling(1)

    def ceiling(self, price: Money) -> Money:
        """The lowest valid price at or above this one."""
        price = max(price, 1)
        while True:
            row = row_at(self.table, price)
            on_tick = price + -price % row.tick
            if row.stop is None or on_tick < row.stop:
                return on_tick
            price = row.stop

    def nearest(self, price: Money) -> Money:
        """The nearest valid price, the higher of two."""
        below, above = self.floor(price), self.ceiling(price)
        return below if price - below < above - price else above

    def step(self, price: Money, ticks: int) -> Money:
        """The price that many ticks higher, or lower if the count is negative."""
        for _ in range(abs(ticks)):
            price = self.ceiling(price + 1) if ticks > 0 else self.floor(price - 1)
        return price

    @cached_property
    def decimals(self) -> int:
        """How many decimals it takes to write any valid price."""
        return max(decimals_of(row.tick) for row in self.table)


def decimals_of(amount: Money) -> int:
    return min(DECIMALS, len(str(decimal_of(amount)).partition(".")[2]))
