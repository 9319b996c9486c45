"""Order-to-trade ratio: an account floods a book with messages, and hardly trades."""

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.units import MINUTE, Moment
from exchange_core.surveillance.activity import (
    AccountActivity,
    SecurityActivity,
    Suspicion,
    counted,
)

WINDOW = 30 * MINUTE
TIMES_THE_OTHERS = 3


def start_counting(security: SecurityActivity, at: Moment) -> None:
    """Start a new window, with every account's counts at zero."""
    security.counted_from = at
    for activity in security.traders.values():
        activity.orders = activity.changes = activity.trades = 0


def on_change(
    thresholds: Thresholds, security: SecurityActivity, activity: AccountActivity, at: Moment
) -> Suspicion | None:
    """Count a cancel or an amendment, and check the account's ratio of messages to trades."""
    if at - security.counted_from >= WINDOW:
        start_counting(security, at)
    activity.changes += 1
    if activity.changes < thresholds.ratio_changes:
        return None
    messages = activity.orders + activity.changes
    if messages < thresholds.order_ratio * (activity.trades or 1):
        return None
    if security.in_call and not _stands_out(security, activity):
        return None
    text = (
        f"{activity.account} sent {counted(activity.orders, 'order')} and {activity.changes:,} "
        f"cancels or amendments in {security.symbol} within half an hour, for "
        f"{counted(activity.trades, 'trade')}."
    )
    return Suspicion(
        Pattern.RATIO, activity, max(security.counted_from, activity.marks[0].at), text
    )


def _stands_out(security: SecurityActivity, activity: AccountActivity) -> bool:
    """Whether an account sends several times as many messages as the others do on average.

    This is the test during a call, when nobody can trade.
    """
    sent = [
        each.orders + each.changes for each in security.traders.values() if each is not activity
    ]
    others = list(filter(None, sent))
    return (activity.orders + activity.changes) * len(others) >= TIMES_THE_OTHERS * sum(others)
