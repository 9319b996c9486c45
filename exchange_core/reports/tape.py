"""Recent trades and one-minute bars, for time and sales and for charts."""

from msgspec import Struct, field
from msgspec.structs import replace

from exchange_core.messages.constants import REGULAR
from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.events import StandingChanged
from exchange_core.messages.units import DAY, MINUTE, Moment, Money
from exchange_core.messages.views import Bar, Print, StatePeriod, TapeView, Traded

DAYS_KEPT = 5
PRINTS_KEPT = 300


class Tape(Struct):
    """One security's recent trades, bars, volume at each price and periods in each state.

    The venue and each terminal keep one, fed by the same events. It is stored in checkpoints.
    """

    bars: list[Bar] = field(default_factory=list)
    prints: list[Print] = field(default_factory=list)
    traded: dict[Money, int] = field(default_factory=dict)  # today, at each price
    spells: list[StatePeriod] = field(default_factory=list)

    @classmethod
    def of(cls, view: TapeView) -> "Tape":
        traded = {each.price: each.qty for each in view.traded}
        return cls(view.bars, view.prints, traded, view.spells)

    def view(self, symbol: str) -> TapeView:
        traded = [Traded(*each) for each in self.traded.items()]
        return TapeView(symbol, list(self.bars), list(self.prints), traded, list(self.spells))

    def record(self, trade: Print) -> None:
        """Add a trade. Only the regular book counts towards bars and volume at each price."""
        self.prints.append(trade)
        del self.prints[:-PRINTS_KEPT]
        if trade.book is not REGULAR:
            return
        start, price, qty = trade.at - trade.at % MINUTE, trade.price, trade.qty
        self.traded[price] = self.traded.get(price, 0) + qty
        _extend(self.bars, Bar(start, price, price, price, price, qty, qty * price), start)

    def mark(self, change: StandingChanged) -> None:
        """Start a new period if the security's trading state has changed."""
        if not self.spells or self.spells[-1].state is not change.standing.state:
            self.spells.append(StatePeriod(change.at, change.standing.state))

    def cancel(self, cancelled: TradeCancelled) -> None:
        """Remove a cancelled trade, and replace its bar with the one that the event carries."""
        # `traded` holds the day of the latest bar, unless that day is over.
        is_today = bool(self.traded) and self.bars[-1].start // DAY == cancelled.traded // DAY
        if is_today and cancelled.book is REGULAR:
            self.traded[cancelled.price] -= cancelled.qty
            self.traded = {price: qty for price, qty in self.traded.items() if qty}
        self.prints = [each for each in self.prints if each.number != cancelled.number]
        start = cancelled.traded - cancelled.traded % MINUTE
        corrected = (cancelled.bar if bar.start == start else bar for bar in self.bars)
        self.bars = [bar for bar in corrected if bar is not None]

    def start_day(self) -> None:
        """Clear the day's trades, and drop bars and periods older than `DAYS_KEPT` days of bars."""
        self.prints, self.traded = [], {}
        kept = sorted({bar.start // DAY for bar in self.bars})[-DAYS_KEPT:]
        self.bars = [bar for bar in self.bars if bar.start // DAY in kept]
        self.spells = [period for period in self.spells if period.start // DAY in kept]


def merge_bars(bars: list[Bar], minutes: int) -> list[Bar]:
    """Combine one-minute bars into bars of `minutes` each."""
    merged: list[Bar] = []
    for bar in bars:
        _extend(merged, bar, bar.start - bar.start % (minutes * MINUTE))
    return merged


def _extend(bars: list[Bar], bar: Bar, start: Moment) -> None:
    """Merge `bar` into the last bar if that begins at `start`, or else append it there."""
    if bars and (last := bars[-1]).start == start:
        high = bar.high if bar.high > last.high else last.high
        low = bar.low if bar.low < last.low else last.low
        volume, value = last.volume + bar.volume, last.value + bar.value
        bars[-1] = Bar(start, last.open, high, low, bar.close, volume, value)
    else:
        bars.append(bar if bar.start == start else replace(bar, start=start))
