"""The price bands within which an incoming order may trade. They are fixed as it arrives."""

from typing import NamedTuple

from exchange_core.messages.units import MAX_PRICE, Money
from exchange_core.rules.limits import Bounds, inside

STATIC, DYNAMIC, DYNAMIC_LIMIT = "static", "dynamic", "dynamic limit"


class BandBreach(NamedTuple):
    """The circuit breaker or dynamic limit that a trade would breach, and the trade's price."""

    band: str  # STATIC, DYNAMIC or DYNAMIC_LIMIT
    price: Money


class PriceBands:
    """The day's limits, with the circuit breakers and dynamic limits by name."""

    def __init__(self, limits: Bounds, named: dict[str, Bounds]) -> None:
        self.limits = limits
        self.named = named  # in the order in which they take precedence
        # A price from `lowest` to `highest` is inside the limits and every band.
        every = [limits, *named.values()]
        self.lowest: Money = max(lower or 0 for lower, _ in every)
        self.highest: Money = min(MAX_PRICE if upper is None else upper for _, upper in every)

    def breach_at(self, price: Money) -> BandBreach | None:
        """The first band that this price breaches. None if none, or if beyond the day's limits."""
        if inside(price, self.limits):
            for band, bounds in self.named.items():
                if not inside(price, bounds):
                    return BandBreach(band, price)
        return None
