"""Marking the close: one account's heavy trading moves the price as the day ends.

Where only auctions trade, the last minutes hold the closing auction, and the move is measured from
the auction before it.
"""

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.units import MINUTE, Moment, decimal_of
from exchange_core.surveillance.activity import SecurityActivity, Suspicion, top_net_account

LEAST_STEPS = 1.5  # on a coarse tick table, one step from bid to offer is a large percentage


def on_close(thresholds: Thresholds, security: SecurityActivity, at: Moment) -> Suspicion | None:
    """Check whether one account moved the price in the minutes before the close."""
    if not (minutes := security.since(at - thresholds.close_minutes * MINUTE)):
        return None
    before, last = minutes[0].before, minutes[-1].last
    move = last - before
    if abs(move) < max(before * thresholds.close_move / 10_000, LEAST_STEPS * minutes[0].step):
        return None
    account, qty = top_net_account(minutes, 1 if move > 0 else -1)
    volume = sum(minute.volume for minute in minutes)
    if (
        100 * qty < thresholds.close_share * volume
        or security.in_usual_orders(qty) < thresholds.close_size
    ):
        return None
    text = (
        f"As the day ended, {security.symbol} went from {decimal_of(before):,} to "
        f"{decimal_of(last):,} ({move / before:+.1%}). {account} "
        f"{'bought' if move > 0 else 'sold'} {qty:,} on balance, {qty / volume:.0%} of the volume."
    )
    return Suspicion(Pattern.CLOSE, security.traders[account], minutes[0].first.at, text)
