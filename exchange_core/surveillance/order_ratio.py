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


def start_counting(ticker: SecurityActivity, at: Moment) -> None:
    ticker.counted_from = at
    for trader in ticker.traders.values():
        trader.orders = trader.changes = trader.trades = 0


def on_change(
    limits: Thresholds, ticker: SecurityActivity, trader: AccountActivity, at: Moment
) -> Suspicion | None:
    """The account has cancelled or amended an order."""
    if at - ticker.counted_from >= WINDOW:
        start_counting(ticker, at)
    trader.changes += 1
    if trader.changes < limits.ratio_changes:
        return None
    messages = trader.orders + trader.changes
    if messages < limits.order_ratio * (trader.trades or 1):
        return None
    if ticker.in_call and not _stands_out(ticker, trader):
        return None
    text = (
        f"{trader.account} sent {counted(trader.orders, 'order')} and {trader.changes:,} cancels "
        f"or amendments in {ticker.symbol} within half an hour, for "
        f"{counted(trader.trades, 'trade')}."
    )
    return Suspicion(Pattern.RATIO, trader, max(ticker.counted_from, trader.marks[0].at), text)


def _stands_out(ticker: SecurityActivity, trader: AccountActivity) -> bool:
    """Nobody can trade during a call, so there the measure is what the other accounts send."""
    sent = [each.orders + each.changes for each in ticker.traders.values() if each is not trader]
    others = list(filter(None, sent))
    return (trader.orders + trader.changes) * len(others) >= TIMES_THE_OTHERS * sum(others)
