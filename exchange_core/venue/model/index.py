"""The market index. Only regular-book prices count (MSE art. 36 and 42)."""

import math
from typing import NamedTuple

from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.units import SCALE, Money, divide_half_up
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

STEP = SCALE // 100


class _Member(NamedTuple):
    shares: int | None
    ref: Money
    price: Money


class Basket:
    """Chained from the previous close, so that a listing or a split does not move it.

    Equities are weighted by market value, or equally unless every one's share count is known.
    One listed during a day joins on the next, or its weight would dilute the move so far.
    One that is delisted leaves after its last day of trades.
    """

    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._weigh()

    @property
    def level(self) -> Money:
        previous = self._venue.index_previous
        return (
            divide_half_up(previous * self._now, self._before, STEP) if self._before else previous
        )

    def follow(self, security: Security) -> None:
        """Call for each security that has changed. A new price costs the same in any basket."""
        old, new = self._members.get(security.symbol), _member(security)
        if old and new and (old.shares, old.ref) == (new.shares, new.ref):
            self._members[security.symbol] = new
            self._now += self._weight(new) * (new.price - old.price)
        elif old != new:
            self._weigh()

    def _weigh(self) -> None:
        securities = self._venue.securities.items()
        self._members = {symbol: found for symbol, each in securities if (found := _member(each))}
        members = self._members.values()
        by_value = all(each.shares for each in members)
        # For equal weights: a value that buys a whole number of every member's shares.
        self._stake = None if by_value else math.lcm(*(each.ref for each in members))
        self._now = sum(self._weight(each) * each.price for each in members)
        self._before = sum(self._weight(each) * each.ref for each in members)

    def _weight(self, member: _Member) -> int:
        return self._stake // member.ref if self._stake else member.shares or 0


def level(venue: Venue) -> Money:
    return Basket(venue).level


def _member(security: Security) -> _Member | None:
    listing, status, statistics = security.listing, security.status, security.statistics
    if listing.security_class is not SecurityClass.EQUITY or statistics.newly_listed:
        return None
    if status.delisted and not statistics.prints:
        return None
    return _Member(listing.shares, status.ref, _price(security))


def _price(security: Security) -> Money:
    status, statistics = security.status, security.statistics
    if status.new_issue:
        return status.ref
    return statistics.close or statistics.last_today or status.ref
