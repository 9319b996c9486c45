"""The market index. Only regular-book prices count (MSE art. 36 and 42)."""

import math

from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.units import SCALE, Money, divide_half_up
from exchange_core.venue.model.constituent import Constituent
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

STEP = SCALE // 100


class IndexCalculator:
    """The index's constituents and level, kept up to date as prices change.

    The level is chained from the previous close, so that a listing or a split does not move it.
    Equities are weighted by market value, or equally unless every one's share count is known. One
    listed during a day joins on the next, or its weight would dilute the move so far. One that is
    delisted leaves after its last day of trades.
    """

    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._reweigh()

    @property
    def level(self) -> Money:
        previous = self._venue.index_previous
        if not self._previous_value:
            return previous
        # A level of zero could never rise again.
        return max(STEP, divide_half_up(previous * self._value, self._previous_value, STEP))

    def follow(self, security: Security) -> None:
        """Update the index for a security that has changed. A new price takes constant time."""
        old, new = self._constituents.get(security.symbol), _figures(self._venue, security)
        if old and new and (old.shares, old.ref) == (new.shares, new.ref):
            self._constituents[security.symbol] = new
            self._value += self._weight(new) * (new.price - old.price)
        elif old != new:
            self._reweigh()

    def _reweigh(self) -> None:
        self._constituents = constituents(self._venue)
        members = self._constituents.values()
        by_value = all(each.shares for each in members)
        # For equal weights: a value that buys a whole number of every member's shares.
        self._notional = None if by_value else math.lcm(*(each.ref for each in members))
        self._value = sum(self._weight(each) * each.price for each in members)
        self._previous_value = sum(self._weight(each) * each.ref for each in members)

    def _weight(self, constituent: Constituent) -> int:
        return self._notional // constituent.ref if self._notional else constituent.shares or 0


def level(venue: Venue) -> Money:
    return IndexCalculator(venue).level


def constituents(venue: Venue) -> dict[str, Constituent]:
    securities = venue.securities.items()
    return {symbol: found for symbol, each in securities if (found := _figures(venue, each))}


def _figures(venue: Venue, security: Security) -> Constituent | None:
    """After the close only a cancelled trade moves the index; a listing's change must wait."""
    if venue.closing_constituents is None:
        return _constituent(security)
    closing, statistics = venue.closing_constituents.get(security.symbol), security.statistics
    if closing is None or statistics.newly_listed:
        return closing
    return Constituent(closing.shares, security.status.ref, _price(security))


def _constituent(security: Security) -> Constituent | None:
    """A security's figures in the index, or None if it is not in the index today."""
    listing, status, statistics = security.listing, security.status, security.statistics
    if listing.security_class is not SecurityClass.EQUITY or statistics.newly_listed:
        return None
    if status.delisted and not statistics.prints:
        return None
    return Constituent(listing.shares, status.ref, _price(security))


def _price(security: Security) -> Money:
    status, statistics = security.status, security.statistics
    if status.new_issue:
        return status.ref
    return statistics.close or statistics.last_today or status.ref
