"""The rulebook's sections on orders, auctions, the close, settlement, the index and errors."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import time
from enum import StrEnum
from fractions import Fraction
from typing import Annotated

from exchange_core.messages.terms import CARRIED, Tif
from exchange_core.messages.units import SCALE
from exchange_core.rules.section import Count, Fault, Minutes, PositiveMoney, Section, Within


@dataclass(frozen=True, kw_only=True)
class OrderRules(Section):
    """The lot, and the order types and validities that the regular book offers."""

    lot: Count = 1
    lot_article: str = ""  # where that is not the section's own
    limit: tuple[Tif, ...] = (Tif.DAY,)  # the validities of a limit order
    market: tuple[Tif, ...] = ()  # of a market order; none: no market orders
    max_days: Annotated[int, Within(0, 366)] = 30  # from entry, for GTC and GTD
    min_fill: bool = False
    iceberg: bool = False
    min_display: Fraction = Fraction(0)  # an iceberg shows more than this share
    stop: bool = False  # stop and stop-limit orders
    post_only: bool = False
    investor_details: bool = False  # the ticket shows each order's investor details

    def faults(self) -> Iterator[Fault]:
        if not self.limit:
            yield "limit", "needs at least one validity"
        if CARRIED.intersection(self.market):
            yield "market", "a market order cannot outlast the day, so GTC and GTD do not fit"
        if self.min_display >= 1:
            yield "min_display", "must be below 100%"


class PriceRule(StrEnum):
    """How an auction's price is chosen: as in MSE art. 26.1, or as in CSX art. 14."""

    MAXIMUM_VOLUME = "maximum_volume"
    MATCHED_PRICE = "matched_price"


class Candidates(StrEnum):
    """The prices that an auction considers: every tick, or only the orders' own prices."""

    TICKS = "ticks"
    ORDERS = "orders"


@dataclass(frozen=True, kw_only=True)
class AuctionRules(Section):
    """How auctions are priced, and how long re-opening calls and extensions last."""

    price: PriceRule = PriceRule.MAXIMUM_VOLUME
    candidates: Candidates = Candidates.TICKS
    reopening_minutes: Minutes = 5
    extension_minutes: Minutes = 2
    max_extensions: Annotated[int, Within(0, 100)] = 0


@dataclass(frozen=True, kw_only=True)
class Allocation(Section):
    """How orders at a limit share an auction that prints there. With no rounds, time decides."""

    rounds: tuple[Count, ...] = ()  # in lots; then half of what is left, then the rest


class CloseRule(StrEnum):
    """Where the closing price comes from if no closing auction traded."""

    VWAP = "vwap"
    LAST = "last"


@dataclass(frozen=True, kw_only=True)
class Close(Section):
    """How the closing price is found."""

    price: CloseRule = CloseRule.LAST
    vwap_minutes: Minutes = 60
    step: PositiveMoney = SCALE // 100  # a VWAP is rounded half up to this
    special_quotation: bool = False  # with no trade, a bid above or an offer below the reference


@dataclass(frozen=True, kw_only=True)
class SettlementRules(Section):
    """How many trading days after a trade it settles."""

    days: Annotated[int, Within(1, 30)] = 2


@dataclass(frozen=True, kw_only=True)
class CorporateActions(Section):
    """When a corporate action's ex-date falls."""

    days_before_record: Annotated[int, Within(1, 30)] = 1  # the ex-date, in trading days


@dataclass(frozen=True, kw_only=True)
class Index(Section):
    """The market index's name and starting value."""

    name: str = ""  # none: no index
    base: PositiveMoney = 1000 * SCALE


@dataclass(frozen=True, kw_only=True)
class TradeErrors(Section):
    """The deadline for a firm's application to correct a trade."""

    claim_by: time = time(12)  # on the next trading day
