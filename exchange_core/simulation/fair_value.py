"""A security's hidden value, which only informed traders know."""

import math
from random import Random

from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.units import HOUR, Moment, Money
from exchange_core.venue.model.security import Security

EQUITY_VOLATILITY = 0.009  # over one hour
BOND_VOLATILITY = 0.0006
MIN_TICKS_AN_HOUR = 1.5  # on a coarse tick table, a calmer price would never move


def usual_volatility(security: Security) -> float:
    """The standard deviation of a security's value over an hour, as a share of its price."""
    is_equity = security.listing.security_class is SecurityClass.EQUITY
    tick = security.rules.ticks.at(security.status.ref) / security.status.ref
    usual = EQUITY_VOLATILITY if is_equity else BOND_VOLATILITY
    return max(usual, min(MIN_TICKS_AN_HOUR * tick, 0.03))


class FairValue:
    """A security's hidden value: a random walk with short trends, which reverts to an anchor.

    The anchor is the value at the start or the latest reference price, moved by any news since.
    """

    def __init__(self, security: Security, now: Moment, random: Random) -> None:
        self._security, self._random, self._seen = security, random, now
        self._value = float(security.statistics.last or security.status.ref)
        self._ref, self._anchor = security.status.ref, self._value
        self._trend = 0.0
        self._volatility = usual_volatility(security)

    @property
    def value(self) -> Money:
        return max(1, round(self._value))

    def walk(self, now: Moment, pace: float) -> None:
        """Move the value on to `now`. `pace` scales its volatility; at 0 only news moves it."""
        self._follow_reference()
        hours = min((now - self._seen) / HOUR, 0.5)  # a night moves it like half an hour
        self._seen = now
        gauss, volatility = self._random.gauss, self._volatility * pace
        self._trend += -self._trend * min(1, 3 * hours) + gauss(0, 2.5 * math.sqrt(hours))
        pull = 0.25 * min(pace, 1) * math.log(self._anchor / self._value)
        drift = (self._trend * volatility + pull) * hours
        self._value *= math.exp(drift + gauss(0, volatility * math.sqrt(hours)))

    def shock(self, move: float) -> None:
        """Move the value and its anchor by the share `move`, even beyond the day's limits."""
        self._follow_reference()
        self._value = max(1, self._value * (1 + move))
        self._anchor = max(1, self._anchor * (1 + move))

    def _follow_reference(self) -> None:
        ref = self._security.status.ref
        if ref != self._ref:  # it differs much from the last price only after a split or the like
            self._value *= ref / (self._security.statistics.last or self._ref)
            self._ref, self._anchor = ref, ref
