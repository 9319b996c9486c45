"""Wash trades: one account, or one investor through two accounts, on both sides of a trade."""

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.events import Trade
from exchange_core.surveillance.activity import LiveOrder, SecurityActivity, Suspicion, counted


def on_trade(
    thresholds: Thresholds,
    security: SecurityActivity,
    trade: Trade,
    buy: LiveOrder,
    sell: LiveOrder,
) -> Suspicion | None:
    """Count a trade if it is a wash, and check the day's number and size of washes."""
    if buy.account != sell.account and (not buy.investor or buy.investor != sell.investor):
        return None
    first, second = sorted((buy.account, sell.account))  # the same pair, whichever of them buys
    activity = security.traders[first]
    activity.first_wash = activity.first_wash or trade.at
    activity.washes += 1
    activity.washed += trade.qty
    size = security.in_usual_orders(activity.washed)
    if activity.washes < thresholds.wash_trades and size < thresholds.wash_size:
        return None
    other = "itself" if first == second else f"{second}, an account of the same investor,"
    text = (
        f"{first} traded with {other} {counted(activity.washes, 'time')} today, for "
        f"{activity.washed:,} {security.symbol}. The volume was printed, but nothing changed owner."
    )
    return Suspicion(Pattern.WASH, activity, activity.first_wash, text)
