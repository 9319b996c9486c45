"""One trading day rebuilt from its stored events, with the corrections made then or since."""

import copy
from collections.abc import Iterable, Iterator
from datetime import date

from msgspec import Struct

from exchange_core.journal.format import Entry
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.corrections import (
    ClaimDeclined,
    Correction,
    ErrorClaimed,
    TakenOver,
    TradeCancelled,
)
from exchange_core.messages.events import (
    Event,
    HolidaysAdded,
    Listed,
    Rejected,
    SharesScaled,
    Trade,
)
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import Money, date_of
from exchange_core.messages.upkeep import HolidayRemoved
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.model.state import Venue

# The events that can change an earlier day's reports.
LATER_EVENTS = (
    ErrorClaimed,
    ClaimDeclined,
    TakenOver,
    TradeCancelled,
    HolidaysAdded,
    HolidayRemoved,
    SharesScaled,
)


class ReportedFill(Struct, gc=False):
    """One side of a trade, with any correction applied."""

    trade: Trade
    side: Side
    order_id: int
    firm: str
    account: str
    fee: Money
    taken_over: TakenOver | None
    cancelled: TradeCancelled | None
    settling_qty: int  # the trade's own, unless a split came before its settlement

    @property
    def value(self) -> Money:
        return self.trade.qty * self.trade.price


class Day:
    """The trades, orders and refusals of one trading day, from which its reports are made."""

    def __init__(self, venue: Venue) -> None:
        """`venue` is the state at the start of the day; `play` changes it in place."""
        self.venue = venue
        self.date = venue.session.day
        # A day that opens with continuous trading can uncross carried orders as it starts.
        self.trades = [each.trade for each in venue.trade_records.values() if not each.age]
        self.refused: list[tuple[Terms, Rejected]] = []
        self.cancelled: dict[int, TradeCancelled] = {}
        self._taken_over: dict[tuple[int, Side], TakenOver] = {}
        self._scaled: dict[int, int] = {}  # by trade number
        self._claims: set[tuple[int, Side]] = set()  # not yet decided
        self._last_corrected = self.date
        self._calendar = venue.calendar
        # A new issue's first trade replaces its reference, so these are kept from the start.
        self.references = {symbol: each.status.ref for symbol, each in venue.securities.items()}
        self.delisted = {
            symbol for symbol, each in venue.securities.items() if each.status.delisted
        }

    @property
    def settles(self) -> date:
        """The day's settlement date.

        A holiday declared after a trade can make this later than the date stored in the trade.
        """
        return self._calendar.shift(self.date, self.venue.rules.settlement.days)

    def play(self, entries: Iterable[Entry]) -> None:
        """Apply this day's next journal entries."""
        for command, events in entries:
            apply_events(self.venue, events)
            for event in events:
                if isinstance(event, Trade):
                    self.trades.append(event)
                elif isinstance(event, Rejected) and isinstance(command, EnterOrder):
                    self.refused.append((command.terms, event))
                elif isinstance(event, Listed):
                    self.references[event.listing.symbol] = event.listing.ref
                    self.delisted.discard(event.listing.symbol)
                else:
                    self._apply_correction(event)

    def can_change_on(self, later: date, age: int) -> bool:
        """Whether events of the day `later`, which is `age` trading days on, can change this one.

        A pending error claim keeps its trade open to correction through the day that decides it.
        """
        return (
            age < self.venue.correctable_days or bool(self._claims) or later <= self._last_corrected
        )

    def follow(self, later_events: Iterable[Event]) -> None:
        """Apply a later day's corrections, splits and calendar changes."""
        self._calendar = copy.deepcopy(self._calendar)
        for event in later_events:
            self._apply_correction(event)
            self._calendar.apply_event(event)
            if isinstance(event, SharesScaled) and date_of(event.at) < self.settles:
                self._scale(event)

    def fills(self, firm: str | None) -> Iterator[ReportedFill]:
        """The sides of the day's trades, cancelled ones included, for one firm or (None) all."""
        for trade in self.trades:
            cancelled = self.cancelled.get(trade.number)
            qty = self._scaled.get(trade.number, trade.qty)
            for side, order_id, fee in (
                (Side.BUY, trade.buy_order_id, trade.buy_fee),
                (Side.SELL, trade.sell_order_id, trade.sell_fee),
            ):
                order = self.venue.orders[order_id]
                if firm in (None, order.firm):
                    taken_over = self._taken_over.get((trade.number, side))
                    account = taken_over.account if taken_over else order.terms.account
                    yield ReportedFill(
                        trade, side, order_id, order.firm, account, fee, taken_over, cancelled, qty
                    )

    def _scale(self, event: SharesScaled) -> None:
        for trade in self.trades:
            if trade.symbol == event.symbol:
                qty = self._scaled.get(trade.number, trade.qty)
                self._scaled[trade.number] = event.trade_qty(trade.number, qty)

    def _apply_correction(self, event: Event) -> None:
        """Record the event if it corrects one of this day's trades."""
        if not (isinstance(event, Correction) and self.trades):
            return
        if not self.trades[0].number <= event.number <= self.trades[-1].number:
            return  # another day's trade
        self._last_corrected = date_of(event.at)
        if isinstance(event, TradeCancelled):
            self.cancelled[event.number] = event
            self._claims -= {(event.number, side) for side in Side}
        elif isinstance(event, ErrorClaimed):
            self._claims.add((event.number, event.side))
        else:
            self._claims.discard((event.number, event.side))
            if isinstance(event, TakenOver):
                self._taken_over[event.number, event.side] = event
