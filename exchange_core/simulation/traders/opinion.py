"""What anyone can learn from a security's trades."""

from exchange_core.messages.units import Moment, Money
from exchange_core.venue.model.security import Security

CONVINCING = 4  # a trade of this many usual orders moves opinion half-way to its price
TREND_FADES = 0.15  # this much more slowly than opinion moves


class Opinion:
    """Averages that run on volume, not time, so they serve an auction as well as a busy book."""

    def __init__(self, security: Security, usual_size: int) -> None:
        self._security, self._convincing = security, CONVINCING * usual_size
        self._ref = security.status.ref
        self._prints: list[tuple[Moment, int, Money]] = security.statistics.prints
        self._read = len(self._prints)
        self.price = float(security.statistics.last_today or self._ref)
        self.trend = 0.0  # how far the price has lately moved
        self.surprise = 0.0  # how far from it trades have lately been

    def catch_up(self) -> None:
        prints, ref = self._security.statistics.prints, self._security.status.ref
        if prints is not self._prints:  # a new day, or a trade was struck out
            self._prints, self._read = prints, 0
        if ref != self._ref:
            self._ref, self.price, self.trend = ref, ref, 0.0
        for _, qty, price in prints[self._read :]:
            weight, gap = qty / (qty + self._convincing), price - self.price
            self.price += weight * gap
            self.trend += weight * (gap - TREND_FADES * self.trend)
            self.surprise += weight * (abs(gap) - self.surprise) / 2
        self._read = len(prints)
