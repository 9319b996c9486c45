"""Abnormal price or volume (CSX art. 23), against the security's own recent trading.

An auction is compared with earlier auctions, and a minute of continuous trading with other minutes.
"""

import sys

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.events import Breach
from exchange_core.messages.units import MINUTE, Moment, Money, decimal_of
from exchange_core.surveillance.activity import Minute, SecurityActivity, Suspicion, top_net_account

LEAST_STEPS = 3  # usual price steps, which are wide on a coarse tick table or between auctions
LEAST_VOLUME = 4  # usual orders; in a thin security, one large order is not a surge
PERIODS_TO_LEARN = 3
NEVER = sys.float_info.max


def on_trade(thresholds: Thresholds, security: SecurityActivity, minute: Minute) -> list[Suspicion]:
    """Check a minute for an abnormal price and an abnormal volume, and renew its `calm` range.

    It need only be called when a trade leaves that range, as the first of each minute does.
    """
    base, reach = _band(thresholds, security, minute.last_at)
    average = security.usual_volume(minute)
    usual = max(average.value, LEAST_VOLUME * security.size.value)
    surge = usual * thresholds.volume_multiple if average.count >= PERIODS_TO_LEARN else NEVER
    minute.calm = (base - reach, base + reach, surge)
    found = []
    if abs(minute.last - base) >= reach:
        minutes = security.since(minute.last_at - thresholds.price_minutes * MINUTE)
        account, qty = top_net_account(minutes, 1 if minute.last > base else -1)
        text = (
            f"{security.symbol} went {_move(base, minute.last)}. {account} "
            f"{'bought' if minute.last > base else 'sold'} most on balance, {qty:,}."
        )
        found.append(Suspicion(Pattern.PRICE, security.traders[account], minutes[0].first.at, text))
    if minute.volume >= surge:
        account, qty = top_net_account([minute], 1)
        text = (
            f"{minute.volume:,} {security.symbol} traded in one "
            f"{'auction' if minute.auction else 'minute'}, {minute.volume / average.value:,.0f} "
            f"times the usual. {account} bought most on balance, {qty:,}."
        )
        found.append(Suspicion(Pattern.VOLUME, security.traders[account], minute.first.at, text))
    return found


def on_breach(
    thresholds: Thresholds, security: SecurityActivity, breach: Breach
) -> Suspicion | None:
    """Check the price that a circuit breaker stopped, so that the breaker hides no move."""
    base, reach = _band(thresholds, security, breach.at)
    if not base or abs(breach.price - base) < reach:
        return None
    text = f"A circuit breaker stopped {security.symbol} going {_move(base, breach.price)}."
    return Suspicion(Pattern.PRICE, None, breach.at, text)


def _band(thresholds: Thresholds, security: SecurityActivity, at: Moment) -> tuple[Money, float]:
    """The price some minutes ago, and how far from it is abnormal."""
    minutes = security.since(at - thresholds.price_minutes * MINUTE)
    base, step = (minutes[0].before, minutes[0].step) if minutes else (security.price, 0.0)
    return base, max(base * thresholds.price_move / 10_000, LEAST_STEPS * step)


def _move(base: Money, price: Money) -> str:
    return f"from {decimal_of(base):,} to {decimal_of(price):,} ({price / base - 1:+.1%})"
