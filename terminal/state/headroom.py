"""How far a security's price is from its nearest price limit or circuit breaker."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from exchange_core.messages.units import Money
from exchange_core.rules.limits import Bounds, inward, spread
from terminal.state.security import SecurityState

NEAR = Fraction(2, 100)  # less headroom than this is highlighted for market operations


class Headroom(NamedTuple):
    """The distance to a bound, the bound's price, and whether it is an upper bound."""

    share: Fraction  # of the present price; 0 at the bound or beyond it
    price: Money
    above: bool


def to_limit(security: SecurityState) -> Headroom | None:
    """The headroom to the nearer daily price limit; None if there is none."""
    return _nearest(security, [(security.status.lower, security.status.upper)])


def to_breaker(security: SecurityState) -> Headroom | None:
    """The headroom to the nearest live circuit breaker or dynamic limit; None if there is none."""
    status, market, rules = security.status, security.market, security.rules
    lower, upper = _on_tick(security, spread(status.ref, rules.breakers.static))
    static = (
        None if status.lower_breaker_spent else lower,
        None if status.upper_breaker_spent else upper,
    )
    dynamic = _on_tick(security, spread(market.last, rules.breakers.dynamic))
    return _nearest(security, [static, dynamic, (market.dynamic_lower, market.dynamic_upper)])


def _on_tick(security: SecurityState, bounds: Bounds) -> Bounds:
    lower, upper = bounds
    return bounds if lower is None or upper is None else inward(lower, upper, security.rules.ticks)


def _nearest(security: SecurityState, all_bounds: Iterable[Bounds]) -> Headroom | None:
    price = security.price
    candidates = [
        Headroom(Fraction(max(0, bound - price if above else price - bound), price), bound, above)
        for bounds in all_bounds
        for bound, above in zip(bounds, (False, True), strict=True)
        if bound is not None
    ]
    return min(candidates, default=None)
