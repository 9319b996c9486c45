"""The prices at which an incoming order may trade. They are fixed as it arrives."""

from typing import NamedTuple

from exchange_core.messages.units import MAX_PRICE, Money
from exchange_core.rules.limits import Bounds, inside

STATIC, DYNAMIC, DYNAMIC_LIMIT = "static", "dynamic", "dynamic limit"


class BandBreach(NamedTuple):
    guard: str
    price: Money


class PriceBands:
    def __init__(self, limits: Bounds, named: dict[str, Bounds]) -> None:
        self.limits = limits
        self.named = named  # in the order in which they take precedence
        # Nothing stands in the way of a trade between these two.
        every = [limits, *named.values()]
        self.lowest: Money = max(lower or 0 for lower, _ in every)
        self.highest: Money = min(MAX_PRICE if upper is None else upper for _, upper in every)

    def barrier(self, price: Money) -> BandBreach | None:
        """None if only the day's limits, or nothing, would stop a trade at this price."""
        if inside(price, self.limits):
            for guard, bounds in self.named.items():
                if not inside(price, bounds):
                    return BandBreach(guard, price)
        return None
