"""The books beside the regular one: blocks, all-or-none auctions and odd lots."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Annotated

from exchange_core.messages.terms import IMMEDIATE, Tif
from exchange_core.messages.units import Money, divide_up
from exchange_core.rules.limits import Bounds, share_of
from exchange_core.rules.section import Count, Fault, PositiveMoney, Section, Within
from exchange_core.rules.ticks import TickRow, Ticks


class Anchor(StrEnum):
    """The price that a block's limits are measured from."""

    REFERENCE = "reference"
    LAST = "last"  # today's, or else the reference


@dataclass(frozen=True, kw_only=True)
class BlockRules(Section):
    """The rules for block trades: their size, validities, tick and price limits."""

    enabled: bool = False
    min_qty: Count = 1
    validities: tuple[Tif, ...] = (Tif.DAY,)
    operations_only: bool = False  # orders reach the exchange some other way, and it keys them in
    trade_id_name: str = "Trade id"
    tick: PositiveMoney | None = None  # otherwise the security's own
    anchor: Anchor = Anchor.REFERENCE
    down: Fraction | None = None  # how far below the anchor a price may lie
    up: Fraction | None = None
    round_up_to: PositiveMoney | None = None  # each distance is rounded up to this
    least: Money = 0  # and is at least this

    def faults(self) -> Iterator[Fault]:
        if not self.validities or {Tif.OPG, *IMMEDIATE}.intersection(self.validities):
            yield (
                "validities",
                "a block waits for its other side: choose from DAY, GTT, GTD and GTC",
            )

    @cached_property
    def ticks(self) -> Ticks | None:
        if self.tick is None:
            return None
        return Ticks(table=(TickRow(tick=self.tick),), article=self.article)

    def limits(self, ref: Money, last_today: Money | None, ticks: Ticks) -> Bounds:
        anchor = (self.anchor is Anchor.LAST and last_today) or ref
        return (
            None
            if self.down is None
            else ticks.ceiling(anchor - self._distance(anchor, self.down)),
            None if self.up is None else ticks.floor(anchor + self._distance(anchor, self.up)),
        )

    def _distance(self, anchor: Money, share: Fraction) -> Money:
        if self.round_up_to is None:
            return max(self.least, share_of(anchor, share))
        rounded = divide_up(anchor * share.numerator, share.denominator, self.round_up_to)
        return max(self.least, rounded)


@dataclass(frozen=True, kw_only=True)
class AonRules(Section):
    """The rules for all-or-none auctions."""

    enabled: bool = False
    days: Annotated[int, Within(1, 60)] = 3  # trading days, with the day of the first order
    needs_notice: bool = False  # to start an auction, which must also have a block's size


@dataclass(frozen=True, kw_only=True)
class OddLots(Section):
    """Whether there is a book for orders below one lot."""

    enabled: bool = False
