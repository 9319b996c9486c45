"""The counts and prices that result from running an order flow under one rulebook."""

from collections import Counter
from dataclasses import dataclass, field

from exchange_core.messages import events
from exchange_core.messages.commands import Command
from exchange_core.messages.refusals import Reason
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import SECOND, Moment, Money, divide_half_up


@dataclass
class Prices:
    """One security's prices and volume in the regular book, which alone sets prices."""

    open: Money
    high: Money
    low: Money
    last: Money
    trades: int = 0
    volume: int = 0
    turnover: Money = 0
    path: dict[Moment, Money] = field(default_factory=dict)  # the last price in each second

    @property
    def vwap(self) -> Money:
        return divide_half_up(self.turnover, self.volume, 100)

    def note(self, trade: events.Trade) -> None:
        self.high, self.low = max(self.high, trade.price), min(self.low, trade.price)
        self.last = self.path[trade.at - trade.at % SECOND] = trade.price
        self.trades += 1
        self.volume += trade.qty
        self.turnover += trade.qty * trade.price


@dataclass
class RulebookOutcome:
    """The totals of one run, gathered by observing its events."""

    name: str
    accepted: int = 0
    trades: int = 0
    volume: int = 0
    auctions: int = 0
    halts: int = 0
    breakers: int = 0
    stopped_by_dynamic_limits: int = 0
    refusals: Counter[Reason] = field(default_factory=Counter)
    first_refusals: dict[Reason, events.Rejected] = field(default_factory=dict)
    prices: dict[str, Prices] = field(default_factory=dict)
    _halted: set[str | None] = field(default_factory=set)  # None is the whole market

    def note(self, command: Command, emitted: list[events.Event]) -> None:
        for event in emitted:
            match event:
                case events.Accepted():
                    self.accepted += 1
                case events.Cancelled(reason=events.CancelReason.DYNAMIC_LIMIT):
                    self.stopped_by_dynamic_limits += 1
                case events.Trade():
                    self._note_trade(event)
                case events.Rejected(reason=reason):
                    self.refusals[reason] += 1
                    self.first_refusals.setdefault(reason, event)
                case events.Auction():
                    self.auctions += 1
                case events.Breach():
                    self.breakers += 1
                case events.StandingChanged():
                    self._note_halt(event.symbol, event.standing.halted)
                case events.SessionChanged():
                    self._note_halt(None, event.session.halted)

    def _note_trade(self, trade: events.Trade) -> None:
        self.trades += 1
        self.volume += trade.qty
        if trade.book is BookName.REGULAR:
            price = trade.price
            self.prices.setdefault(trade.symbol, Prices(price, price, price, price)).note(trade)

    def _note_halt(self, symbol: str | None, halted: bool) -> None:
        if not halted:
            self._halted.discard(symbol)
        elif symbol not in self._halted:
            self._halted.add(symbol)
            self.halts += 1
