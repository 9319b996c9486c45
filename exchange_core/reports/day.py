"""One trading day as its events tell it, with the corrections made then or since."""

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
from exchange_core.messages.events import Event, HolidaysAdded, Rejected, Trade
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import Money, date_of
from exchange_core.messages.upkeep import HolidayRemoved
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import DAYS_AT_LEAST

# The events that can reach back to an earlier day.
AFTERMATH = (ErrorClaimed, ClaimDeclined, TakenOver, TradeCancelled, HolidaysAdded, HolidayRemoved)


class ReportedFill(Struct, gc=False):
    """One side of a trade, as it now stands."""

    trade: Trade
    side: Side
    order_id: int
    firm: str
    account: str
    fee: Money
    taken_over: TakenOver | None
    cancelled: TradeCancelled | None

    @property
    def value(self) -> Money:
        return self.trade.qty * self.trade.price


class Day:
    def __init__(self, venue: Venue) -> None:
        """Takes over a venue as its day began."""
        self.venue = venue
        self.date = venue.session.day
        self.trades: list[Trade] = []
        self.refused: list[tuple[Terms, Rejected]] = []
        self.cancelled: dict[int, TradeCancelled] = {}
        self._taken_over: dict[tuple[int, Side], TakenOver] = {}
        self._claims: set[tuple[int, Side]] = set()  # not yet decided
        self._last_corrected = self.date
        self._calendar = venue.calendar
        # A new issue's first trade replaces its reference, so these are kept from the start.
        self.references = {symbol: each.status.ref for symbol, each in venue.securities.items()}
        self.gone = {symbol for symbol, each in venue.securities.items() if each.status.delisted}

    @property
    def settles(self) -> date:
        """A holiday declared after a trade moves the day that the trade itself names."""
        return self._calendar.shift(self.date, self.venue.rules.settlement.days)

    def play(self, entries: Iterable[Entry]) -> None:
        for command, events in entries:
            apply_events(self.venue, events)
            for event in events:
                if isinstance(event, Trade):
                    self.trades.append(event)
                elif isinstance(event, Rejected) and isinstance(command, EnterOrder):
                    self.refused.append((command.terms, event))
                else:
                    self._correct(event)

    def can_change_on(self, later: date, age: int) -> bool:
        """An application keeps its trade open to correction through the day that decides it."""
        kept = max(self.venue.rules.settlement.days, DAYS_AT_LEAST)
        return age < kept or bool(self._claims) or later <= self._last_corrected

    def follow(self, aftermath: Iterable[Event]) -> None:
        """Take in events of later days."""
        self._calendar = copy.deepcopy(self._calendar)
        for event in aftermath:
            self._correct(event)
            self._calendar.note(event)

    def fills(self, firm: str | None) -> Iterator[ReportedFill]:
        """Of one firm or of all, cancelled ones too."""
        for trade in self.trades:
            cancelled = self.cancelled.get(trade.number)
            for side, order_id, fee in (
                (Side.BUY, trade.buy_order_id, trade.buy_fee),
                (Side.SELL, trade.sell_order_id, trade.sell_fee),
            ):
                order = self.venue.orders[order_id]
                if firm in (None, order.firm):
                    moved = self._taken_over.get((trade.number, side))
                    account = moved.account if moved else order.terms.account
                    yield ReportedFill(
                        trade, side, order_id, order.firm, account, fee, moved, cancelled
                    )

    def _correct(self, event: Event) -> None:
        if not (isinstance(event, Correction) and self.trades):
            return
        if not self.trades[0].number <= event.number <= self.trades[-1].number:
            return  # another day's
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
