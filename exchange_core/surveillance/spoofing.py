"""Spoofing and layering: large orders shown on one side, and withdrawn for a trade on the other.

MSE art. 43.1 forbids entering an order with the intention of deleting or amending it. In continuous
trading the trade comes first and the withdrawal follows. In a call it is the other way round.
"""

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.terms import Side
from exchange_core.messages.units import SECOND, Moment
from exchange_core.surveillance.activity import (
    AccountActivity,
    LiveOrder,
    SecurityActivity,
    Suspicion,
    Withdrawal,
    counted,
)

LEAST_LAYER = 2  # usual orders; smaller ones are the everyday upkeep of quotes
WITHDRAWALS_KEPT = 50


def on_withdrawal(
    thresholds: Thresholds,
    security: SecurityActivity,
    activity: AccountActivity,
    order: LiveOrder,
    qty: int,
    at: Moment,
) -> Suspicion | None:
    """Check for spoofing when `qty` of an order has been cancelled or amended away."""
    qty = min(qty, order.display or qty)  # what nobody saw misled nobody
    if not order.in_view or security.in_usual_orders(qty) < LEAST_LAYER:
        return None
    earliest = at - thresholds.spoof_seconds * SECOND
    if order.since < earliest and not security.in_call:
        return None
    withdrawal = Withdrawal(at, order.since, order.side, order.price, qty)
    activity.withdrawals = [*activity.withdrawals[1 - WITHDRAWALS_KEPT :], withdrawal]
    filled = activity.last_fill.get(order.side.other, -1)
    if filled < max(order.since, earliest):
        return None
    shown = [each for each in activity.withdrawals if each.since <= filled <= each.at]
    return _check_layers(thresholds, security, activity, order.side, shown, "while they stood")


def on_auction_fill(
    thresholds: Thresholds,
    security: SecurityActivity,
    activity: AccountActivity,
    side: Side,
    at: Moment,
) -> Suspicion | None:
    """Check whether an account that traded in an auction had just withdrawn opposite orders."""
    earliest = at - thresholds.spoof_seconds * SECOND
    late = [each for each in activity.withdrawals if each.at >= earliest]
    return _check_layers(
        thresholds, security, activity, side.other, late, "in the auction just after"
    )


def _check_layers(
    thresholds: Thresholds,
    security: SecurityActivity,
    activity: AccountActivity,
    side: Side,
    withdrawals: list[Withdrawal],
    when: str,
) -> Suspicion | None:
    """A suspicion if the withdrawals on `side` add up to the threshold."""
    layers = [each for each in withdrawals if each.side is side]
    qty = sum(each.qty for each in layers)
    if (size := security.in_usual_orders(qty)) < thresholds.spoof_size:
        return None
    text = (
        f"{activity.account} showed and withdrew {side} orders for {qty:,} {security.symbol} at "
        f"{counted(len({each.price for each in layers}), 'price')}, {size:,.0f} times the usual "
        f"order, and {'sold' if side is Side.BUY else 'bought'} {when}."
    )
    return Suspicion(Pattern.SPOOFING, activity, min(each.since for each in layers), text)
