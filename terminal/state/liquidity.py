"""Samples of recent depth for the heatmap. There are none from before the terminal started."""

from bisect import bisect_right
from collections import Counter, deque
from operator import attrgetter
from typing import NamedTuple

from exchange_core.messages.constants import REGULAR
from exchange_core.messages.terms import Side
from exchange_core.messages.units import SECOND, Moment, Money
from terminal.state.security import SecurityState
from terminal.state.terminal import TerminalState

SAMPLES = 240
LEVELS = 60  # on each side
MAX_SECURITIES = 12


class Sample(NamedTuple):
    """One security's depth at one moment, and what traded since the sample before."""

    at: Moment
    bids: dict[Money, int]
    asks: dict[Money, int]
    traded: Counter[tuple[Money, Side | None]]  # since the sample before, by price and taker
    last_trade: int  # its number


class Liquidity:
    """The recent depth samples of up to `MAX_SECURITIES` securities.

    It starts with the first ones listed, and then keeps those most recently selected.
    """

    def __init__(self) -> None:
        self.samples: dict[str, deque[Sample]] = {}
        self.taken_at: Moment = 0

    def record(self, state: TerminalState, selected: SecurityState | None) -> None:
        """Sample each of the securities, unless the last samples are too recent."""
        # On a fast clock, a sample every half second of the user's time is plenty.
        if abs(state.now - self.taken_at) < max(1, state.clock.speed / 2) * SECOND:
            return
        if state.now < self.taken_at:  # a replay has gone back
            self.samples.clear()
        self.taken_at = state.now
        if not self.samples:
            self.samples = {
                each: deque(maxlen=SAMPLES) for each in list(state.securities)[:MAX_SECURITIES]
            }
        if selected:
            self.samples[selected.symbol] = self.samples.pop(selected.symbol, deque(maxlen=SAMPLES))
        for symbol in list(self.samples)[:-MAX_SECURITIES]:
            del self.samples[symbol]
        for symbol, samples in self.samples.items():
            if security := state.securities.get(symbol):
                depth = security.depth[REGULAR]
                bids = {price: depth.bids[price].qty for price in sorted(depth.bids)[-LEVELS:]}
                asks = {price: depth.asks[price].qty for price in sorted(depth.asks)[:LEVELS]}
                last = security.tape.prints[-1].number if security.tape.prints else 0
                traded = _traded(security, samples[-1].last_trade if samples else last)
                samples.append(Sample(state.now, bids, asks, traded, last))


def _traded(security: SecurityState, after: int) -> Counter[tuple[Money, Side | None]]:
    """The regular book's volume since trade number `after`, by price and aggressor."""
    sizes: Counter[tuple[Money, Side | None]] = Counter()
    prints = security.tape.prints
    for trade in prints[bisect_right(prints, after, key=attrgetter("number")) :]:
        if trade.book is REGULAR:
            sizes[trade.price, trade.aggressor] += trade.qty
    return sizes
