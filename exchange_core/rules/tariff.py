"""The fees on one security on one day, in whole-number arithmetic."""

from datetime import date
from fractions import Fraction

from exchange_core.messages.constants import BUY
from exchange_core.messages.listing import Listing
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.rules.fees import FeeRow, Fees, FeeScale, Rounding, flat_scale

_FREE = flat_scale(Fraction(0))


class Rate:
    """A fee rate, prepared so that `on` gives the rounded fee with integer arithmetic alone."""

    def __init__(self, share: Fraction, fees: Fees) -> None:
        self._step: Money = fees.step
        self._times: int = 2 * share.numerator
        self._over: int = 2 * share.denominator * fees.step
        self._lift: int = self._over - 1 if fees.rounding is Rounding.UP else self._over // 2

    def on(self, value: Money) -> Money:
        return (value * self._times + self._lift) // self._over * self._step


class Tariff:
    """A fee scale, prepared for working out each trade's fees quickly."""

    def __init__(self, fees: Fees, scale: FeeScale) -> None:
        self.scale = scale
        self._fees = fees
        self._rows = [(row.stop, *_rates(row, fees)) for row in scale.table]
        # Part fills may pay any row's rate, so this is what a buy must cover.
        self.highest_buy = Rate(max(row.buy for row in scale.table), fees)
        self._agreed: dict[Fraction, Tariff] = {}

    def agreed(self, rate: Fraction | None) -> "Tariff":
        """The tariff of a firm with this agreed flat rate, or this one if it has none."""
        if rate is None:
            return self
        if rate not in self._agreed:
            self._agreed[rate] = Tariff(self._fees, flat_scale(rate))
        return self._agreed[rate]

    def fee(self, side: Side, value: Money) -> Money:
        buyers, sellers = self.both_fees(value)
        return buyers if side is BUY else sellers

    def both_fees(self, value: Money) -> tuple[Money, Money]:
        """The buyer's and the seller's fees on a trade of this value."""
        for stop, buy, sell in self._rows:
            if stop is None or value < stop:
                fee = buy.on(value)
                return fee, fee if sell is buy else sell.on(value)
        raise LookupError("a checked table has an open-ended last row")


def _rates(row: FeeRow, fees: Fees) -> tuple[Rate, Rate]:
    buy = Rate(row.buy, fees)
    return buy, buy if row.sell == row.buy else Rate(row.sell, fees)


def scale_on(fees: Fees, listing: Listing, day: date) -> FeeScale:
    """The first fee scale that covers this security on this day, or a free one."""
    covering = [scale for scale in fees.scales if scale.covers(listing, day)]
    return covering[0] if covering else _FREE


def tariff_on(fees: Fees, listing: Listing, day: date) -> Tariff:
    return Tariff(fees, scale_on(fees, listing, day))
