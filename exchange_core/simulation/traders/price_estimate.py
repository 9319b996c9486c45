"""The estimate of a security's price that any trader can make from its public trades."""

from exchange_core.messages.units import Moment, Money
from exchange_core.venue.model.security import Security

HALF_WEIGHT_SIZE = 4  # a trade of this many usual orders moves the estimate half-way to its price
TREND_FADES = 0.15  # the rate at which the trend decays, relative to the estimate's own


class PriceEstimate:
    """Moving averages of a security's price, its trend, and how far trades stray from it.

    They are weighted by volume, not time, so they serve an auction as well as a busy book.
    """

    def __init__(self, security: Security, usual_size: int) -> None:
        self._security, self._half_weight_qty = security, HALF_WEIGHT_SIZE * usual_size
        self._ref = security.status.ref
        self._prints: list[tuple[Moment, int, Money]] = security.statistics.prints
        self._read = len(self._prints)
        self.price = float(security.statistics.last_today or self._ref)
        self.trend = 0.0  # how far the price has lately moved
        self.surprise = 0.0  # how far from it trades have lately been

    def catch_up(self) -> None:
        """Take in the trades made since the last call."""
        prints, ref = self._security.statistics.prints, self._security.status.ref
        if prints is not self._prints:  # a new day, or a trade was cancelled
            self._prints, self._read = prints, 0
        if ref != self._ref:
            self._ref, self.price, self.trend = ref, ref, 0.0
        for _, qty, price in prints[self._read :]:
            weight, gap = qty / (qty + self._half_weight_qty), price - self.price
            self.price += weight * gap
            self.trend += weight * (gap - TREND_FADES * self.trend)
            self.surprise += weight * (abs(gap) - self.surprise) / 2
        self._read = len(prints)
