"""A rulebook: the policies that make one venue differ from another."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import time
from functools import cached_property
from typing import Annotated, Any

from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.refusals import Reason, RefusalError
from exchange_core.messages.states import CallKind, State
from exchange_core.messages.terms import BookName, Tif
from exchange_core.rules.calendar import CalendarRules
from exchange_core.rules.fees import Fees
from exchange_core.rules.limits import Breakers, DynamicLimits, Freeze, Limits, NewIssue
from exchange_core.rules.other_books import AonRules, BlockRules, OddLots
from exchange_core.rules.practice import Practice
from exchange_core.rules.schedule import (
    ClosingAuction,
    Permit,
    Phase,
    schedule_faults,
    usual_permit,
)
from exchange_core.rules.section import Fault, Part, Within
from exchange_core.rules.ticks import Ticks
from exchange_core.rules.trading import (
    Allocation,
    AuctionRules,
    Close,
    CorporateActions,
    Index,
    OrderRules,
    SettlementRules,
    TradeErrors,
)

FORMAT = 1
# The sections in which one security may differ from the rest.
PER_SECURITY = (
    *("ticks", "orders", "limits", "dynamic_limits", "breakers", "new_issue"),
    *("auction", "allocation", "close", "fees", "block", "aon", "odd_lots"),
)


@dataclass(frozen=True, kw_only=True)
class VenueIdentity(Part):
    """The rulebook's `venue` section: the venue's names, currency and time zone."""

    code: str  # as refusals cite it: "MSE art. 23.2"
    name: str
    currency: str
    time_zone: str
    reference_name: str = "Reference"  # the rulebook's own words, for screens
    indicative_name: str = "Indicative"

    def faults(self) -> Iterator[Fault]:
        for key in ("code", "name", "currency"):
            if not getattr(self, key):
                yield key, "is empty"


@dataclass(frozen=True, kw_only=True)
class Rulebook(Part):
    """A whole rulebook, parsed and checked. Each field is a section of the file."""

    format: Annotated[int, Within(1)] = FORMAT
    venue: VenueIdentity
    calendar: CalendarRules = field(default_factory=CalendarRules)
    phases: tuple[Phase, ...]
    closing_auction: ClosingAuction = field(default_factory=ClosingAuction)
    permits: dict[State, Permit] = field(default_factory=dict)
    ticks: Ticks
    orders: OrderRules = field(default_factory=OrderRules)
    limits: Limits = field(default_factory=Limits)
    freeze: Freeze = field(default_factory=Freeze)
    new_issue: NewIssue = field(default_factory=NewIssue)
    dynamic_limits: DynamicLimits = field(default_factory=DynamicLimits)
    breakers: Breakers = field(default_factory=Breakers)
    auction: AuctionRules = field(default_factory=AuctionRules)
    allocation: Allocation = field(default_factory=Allocation)
    close: Close = field(default_factory=Close)
    settlement: SettlementRules = field(default_factory=SettlementRules)
    fees: Fees = field(default_factory=Fees)
    block: BlockRules = field(default_factory=BlockRules)
    aon: AonRules = field(default_factory=AonRules)
    odd_lots: OddLots = field(default_factory=OddLots)
    corporate_actions: CorporateActions = field(default_factory=CorporateActions)
    trade_errors: TradeErrors = field(default_factory=TradeErrors)
    index: Index = field(default_factory=Index)
    classes: dict[SecurityClass, dict[str, Any]] = field(default_factory=dict)  # their own sections
    refusals: dict[Reason, str] = field(default_factory=dict)  # the article behind each
    practice: Practice = field(default_factory=Practice)

    def faults(self) -> Iterator[Fault]:
        # A part that could not be read is None here, and has been reported already.
        if self.phases is None:
            return
        mistakes = list(schedule_faults(self.phases))
        yield from mistakes
        if not mistakes and self.closing_auction and (start := self._closing_call.start):
            last, close = self.phases[self._close_index - 1 : self._close_index + 1]
            if not (last.state is State.CONTINUOUS and last.start < start < close.start):
                yield "closing_auction.start", "must lie in the continuous trading before the close"

    @cached_property
    def schedule(self) -> tuple[Phase, ...]:
        """The phases, with the closing call if it is switched on."""
        switch = self._closing_call
        if switch.start is None:
            return self.phases
        call = Phase(
            start=switch.start,
            state=State.AUCTION,
            name="closing call",
            article=switch.article,
            assumed=switch.assumed,
        )
        return (*self.phases[: self._close_index], call, *self.phases[self._close_index :])

    @cached_property
    def usual_hours(self) -> list[time]:
        return [phase.start for phase in self.schedule]

    def call_kind(self, phase: int) -> CallKind:
        """The kind of the call at this index of the schedule."""
        states = [each.state for each in self.schedule]
        if not {State.AUCTION, State.CONTINUOUS}.intersection(states[:phase]):
            return CallKind.OPENING
        if states[phase + 1] in (State.CLOSE, State.TRADING_AT_LAST):
            return CallKind.CLOSING
        return CallKind.SCHEDULED

    @cached_property
    def permit(self) -> dict[State, Permit]:
        """What each state permits, with defaults for the states that `permits` leaves out."""
        return {state: self.permits.get(state) or usual_permit(state) for state in State}

    @cached_property
    def validities(self) -> dict[BookName, tuple[Tif, ...]]:
        """The books that the venue has, and the validities of a limit order in each."""
        books = {
            BookName.REGULAR: (True, self.orders.limit),
            BookName.BLOCK: (self.block.enabled, self.block.validities),
            BookName.AON: (self.aon.enabled, (Tif.GTC,)),  # MSE art. 37.5
            BookName.ODD: (
                self.odd_lots.enabled,
                tuple(tif for tif in self.orders.limit if tif is not Tif.OPG),
            ),
        }
        return {book: tifs for book, (enabled, tifs) in books.items() if enabled and tifs}

    def article_of(self, book: BookName) -> str:
        sections = {BookName.BLOCK: self.block, BookName.AON: self.aon, BookName.ODD: self.odd_lots}
        return sections.get(book, self.orders).article

    def ticks_in(self, book: BookName) -> Ticks:
        return (book is BookName.BLOCK and self.block.ticks) or self.ticks

    def cite(self, article: str) -> str:
        return f"{self.venue.code} {article}" if article else ""

    def rule_behind(self, refusal: RefusalError) -> str:
        """The citation for a refusal, like "MSE art. 23.2", or "" if there is none."""
        return self.cite(refusal.article or self.refusals.get(refusal.why.reason, ""))

    def explain(self, refusal: RefusalError) -> str:
        """A refusal's text, followed by its citation."""
        rule = self.rule_behind(refusal)
        return f"{refusal} ({rule})" if rule else str(refusal)

    @property
    def _closing_call(self) -> ClosingAuction:
        return self.closing_auction if self.closing_auction.enabled else ClosingAuction()

    @property
    def _close_index(self) -> int:
        return [phase.state for phase in self.phases].index(State.CLOSE)
