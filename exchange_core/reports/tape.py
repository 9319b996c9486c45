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
    """One security's. The venue and each terminal keep one, fed by the same events."""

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
        self.prints.append(trade)
        del self.prints[:-PRINTS_KEPT]
        if trade.book is not REGULAR:
            return
        start, price, qty = trade.at - trade.at % MINUTE, trade.price, trade.qty
        self.traded[price] = self.traded.get(price, 0) + qty
        _extend(self.bars, Bar(start, price, price, price, price, qty, qty * price), start)

    def mark(self, change: StandingChanged) -> None:
        if not self.spells or self.spells[-1].state is not change.standing.state:
            self.spells.append(StatePeriod(change.at, change.standing.state))

    def cancel(self, gone: TradeCancelled) -> None:
        is_today = bool(self.prints) and self.prints[0].at // DAY == gone.traded // DAY
        if is_today and gone.book is REGULAR:
            self.traded[gone.price] -= gone.qty
            self.traded = {price: qty for price, qty in self.traded.items() if qty}
        self.prints = [each for each in self.prints if each.number != gone.number]
        start = gone.traded - gone.traded % MINUTE
        mended = (gone.bar if bar.start == start else bar for bar in self.bars)
        self.bars = [bar for bar in mended if bar is not None]

    def start_day(self) -> None:
        self.prints, self.traded = [], {}
        kept = sorted({bar.start // DAY for bar in self.bars})[-DAYS_KEPT:]
        self.bars = [bar for bar in self.bars if bar.start // DAY in kept]
        self.spells = [spell for spell in self.spells if spell.start // DAY in kept]


def merge_bars(bars: list[Bar], minutes: int) -> list[Bar]:
    merged: list[Bar] = []
    for bar in bars:
        _extend(merged, bar, bar.start - bar.start % (minutes * MINUTE))
    return merged


def _extend(bars: list[Bar], bar: Bar, start: Moment) -> None:
    if bars and (last := bars[-1]).start == start:
        high = bar.high if bar.high > last.high else last.high
        low = bar.low if bar.low < last.low else last.low
        volume, value = last.volume + bar.volume, last.value + bar.value
        bars[-1] = Bar(start, last.open, high, low, bar.close, volume, value)
    else:
        bars.append(bar if bar.start == start else replace(bar, start=start))
