"""Abnormal price or volume (CSX art. 23), against the security's own recent trading.

An auction is compared with earlier auctions, and a minute of continuous trading with other minutes.
"""

import sys

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.events import Breach
from exchange_core.messages.units import MINUTE, Moment, Money, decimal_of
from exchange_core.surveillance.activity import Minute, SecurityActivity, Suspicion, leader

LEAST_STEPS = 3  # usual price steps, which are wide on a coarse tick table or between auctions
LEAST_VOLUME = 4  # usual orders; in a thin security, one large order is not a surge
PERIODS_TO_LEARN = 3
NEVER = sys.float_info.max


def on_trade(limits: Thresholds, ticker: SecurityActivity, minute: Minute) -> list[Suspicion]:
    """Needed only once a minute leaves its `calm`, as every new one does."""
    base, reach = _band(limits, ticker, minute.last_at)
    average = ticker.usual_volume(minute)
    usual = max(average.value, LEAST_VOLUME * ticker.size.value)
    surge = usual * limits.volume_multiple if average.count >= PERIODS_TO_LEARN else NEVER
    minute.calm = (base - reach, base + reach, surge)
    found = []
    if abs(minute.last - base) >= reach:
        minutes = ticker.since(minute.last_at - limits.price_minutes * MINUTE)
        account, qty = leader(minutes, 1 if minute.last > base else -1)
        text = (
            f"{ticker.symbol} went {_move(base, minute.last)}. {account} "
            f"{'bought' if minute.last > base else 'sold'} most on balance, {qty:,}."
        )
        found.append(Suspicion(Pattern.PRICE, ticker.traders[account], minutes[0].first.at, text))
    if minute.volume >= surge:
        account, qty = leader([minute], 1)
        text = (
            f"{minute.volume:,} {ticker.symbol} traded in one "
            f"{'auction' if minute.auction else 'minute'}, {minute.volume / average.value:,.0f} "
            f"times the usual. {account} bought most on balance, {qty:,}."
        )
        found.append(Suspicion(Pattern.VOLUME, ticker.traders[account], minute.first.at, text))
    return found


def on_breach(limits: Thresholds, ticker: SecurityActivity, breach: Breach) -> Suspicion | None:
    """A circuit breaker must not hide the move that it stopped."""
    base, reach = _band(limits, ticker, breach.at)
    if not base or abs(breach.price - base) < reach:
        return None
    text = f"A circuit breaker stopped {ticker.symbol} going {_move(base, breach.price)}."
    return Suspicion(Pattern.PRICE, None, breach.at, text)


def _band(limits: Thresholds, ticker: SecurityActivity, at: Moment) -> tuple[Money, float]:
    """The price some minutes ago, and how far from it is abnormal."""
    minutes = ticker.since(at - limits.price_minutes * MINUTE)
    base, step = (minutes[0].before, minutes[0].step) if minutes else (ticker.price, 0.0)
    return base, max(base * limits.price_move / 10_000, LEAST_STEPS * step)


def _move(base: Money, price: Money) -> str:
    return f"from {decimal_of(base):,} to {decimal_of(price):,} ({price / base - 1:+.1%})"
