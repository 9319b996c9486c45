"""Wash trades: one account, or one investor through two accounts, on both sides of a trade."""

from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.events import Trade
from exchange_core.surveillance.activity import LiveOrder, SecurityActivity, Suspicion, counted


def on_trade(
    limits: Thresholds, ticker: SecurityActivity, trade: Trade, buy: LiveOrder, sell: LiveOrder
) -> Suspicion | None:
    if buy.account != sell.account and (not buy.investor or buy.investor != sell.investor):
        return None
    first, second = sorted((buy.account, sell.account))  # the same pair, whichever of them buys
    trader = ticker.traders[first]
    trader.first_wash = trader.first_wash or trade.at
    trader.washes += 1
    trader.washed += trade.qty
    size = ticker.in_usual_orders(trader.washed)
    if trader.washes < limits.wash_trades and size < limits.wash_size:
        return None
    other = "itself" if first == second else f"{second}, an account of the same investor,"
    text = (
        f"{first} traded with {other} {counted(trader.washes, 'time')} today, for "
        f"{trader.washed:,} {ticker.symbol}. The volume was printed, but nothing changed owner."
    )
    return Suspicion(Pattern.WASH, trader, trader.first_wash, text)
