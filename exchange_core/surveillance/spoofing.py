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
    limits: Thresholds,
    ticker: SecurityActivity,
    trader: AccountActivity,
    order: LiveOrder,
    qty: int,
    at: Moment,
) -> Suspicion | None:
    """`qty` of the order has been cancelled, or amended away."""
    qty = min(qty, order.display or qty)  # what nobody saw misled nobody
    if not order.in_view or ticker.in_usual_orders(qty) < LEAST_LAYER:
        return None
    earliest = at - limits.spoof_seconds * SECOND
    if order.since < earliest and not ticker.in_call:
        return None
    withdrawal = Withdrawal(at, order.since, order.side, order.price, qty)
    trader.withdrawals = [*trader.withdrawals[1 - WITHDRAWALS_KEPT :], withdrawal]
    filled = trader.last_fill.get(order.side.other, -1)
    if filled < max(order.since, earliest):
        return None
    shown = [each for each in trader.withdrawals if each.since <= filled <= each.at]
    return _judge(limits, ticker, trader, order.side, shown, "while they stood")


def on_auction_fill(
    limits: Thresholds, ticker: SecurityActivity, trader: AccountActivity, side: Side, at: Moment
) -> Suspicion | None:
    earliest = at - limits.spoof_seconds * SECOND
    late = [each for each in trader.withdrawals if each.at >= earliest]
    return _judge(limits, ticker, trader, side.other, late, "in the auction just after")


def _judge(
    limits: Thresholds,
    ticker: SecurityActivity,
    trader: AccountActivity,
    side: Side,
    withdrawals: list[Withdrawal],
    when: str,
) -> Suspicion | None:
    layers = [each for each in withdrawals if each.side is side]
    qty = sum(each.qty for each in layers)
    if (size := ticker.in_usual_orders(qty)) < limits.spoof_size:
        return None
    text = (
        f"{trader.account} showed and withdrew {side} orders for {qty:,} {ticker.symbol} at "
        f"{counted(len({each.price for each in layers}), 'price')}, {size:,.0f} times the usual "
        f"order, and {'sold' if side is Side.BUY else 'bought'} {when}."
    )
    return Suspicion(Pattern.SPOOFING, trader, min(each.since for each in layers), text)
