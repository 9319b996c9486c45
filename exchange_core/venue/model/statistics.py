"""A security's figures for the day."""

from dataclasses import dataclass, field
from math import gcd

from exchange_core.messages.constants import REGULAR
from exchange_core.messages.events import Trade
from exchange_core.messages.units import Moment, Money, divide_half_up
from exchange_core.rules.ticks import Ticks


@dataclass
class Statistics:
    """A security's prices, volume and turnover for the day."""

    last: Money | None = None  # carried over from earlier days
    newly_listed: bool = False  # until the next day starts
    last_before: Money | None = None  # as the day began
    open: Money | None = None
    high: Money | None = None
    low: Money | None = None
    close: Money | None = None
    closed_at: Moment = 0
    closing_auction: Money | None = None
    volume: int = 0
    turnover: Money = 0
    # Today's regular-book trades. A halt can close the day at any moment, so none is dropped.
    prints: list[tuple[Moment, int, Money]] = field(default_factory=list)
    closing_quotes: tuple[Money | None, Money | None] = (None, None)  # the best bid and offer
    breaker_set_after: int = 0  # the last trade before the static breaker was changed today

    @classmethod
    def starting_from(cls, last: Money | None) -> "Statistics":
        return cls(last, last_before=last)

    @property
    def last_today(self) -> Money | None:
        return self.last if self.prints else None

    def record(self, trade: Trade, value: Money) -> None:
        qty, price = trade.qty, trade.price
        self.volume += qty
        self.turnover += value
        if trade.book is not REGULAR:
            return  # MSE art. 36 and 42: other books set no price
        self.prints.append((trade.at, qty, price))
        self.last = price
        if self.close is not None:  # a trade at last fixes the close, as the auction's trades do
            self.closing_auction = price
        if self.high is None or self.low is None:
            self.open = self.high = self.low = price
        elif price > self.high:
            self.high = price
        elif price < self.low:
            self.low = price

    def forget(self, trade: Trade, others: list[Trade]) -> None:
        """Take a cancelled trade out. `others` are the day's remaining regular-book trades."""
        self.volume -= trade.qty
        self.turnover -= trade.qty * trade.price
        if trade.book is not REGULAR:
            return
        self.prints = [(each.at, each.qty, each.price) for each in others]
        prices = [price for _, _, price in self.prints]
        self.open, self.last = (prices[0], prices[-1]) if prices else (None, self.last_before)
        self.high, self.low = max(prices, default=None), min(prices, default=None)
        if not others or others[-1].at < self.closed_at:
            self.closing_auction = None  # its last trade has gone

    def vwap(self, since: Moment, step: Money, ticks: Ticks) -> Money | None:
        """Rounded half up to `step`, or more finely where a valid price is no multiple of that.

        It stays within the prices counted, which may be older than a change of the tick.
        """
        counted = [(qty, price) for at, qty, price in self.prints if at >= since]
        if not counted:
            return None
        value, volume = sum(qty * price for qty, price in counted), sum(qty for qty, _ in counted)
        step = gcd(step, ticks.at(value // volume))
        prices = [price for _, price in counted]
        return max(min(prices), min(divide_half_up(value, volume, step), max(prices)))
