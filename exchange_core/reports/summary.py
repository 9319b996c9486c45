"""The market summary: each security's prices and volume for the day. All of it is public."""

from collections import defaultdict

from exchange_core.messages.events import Trade
from exchange_core.messages.reports import ColumnType
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import SCALE, Money, divide_half_up
from exchange_core.reports.day import Day
from exchange_core.reports.table import ReportTable, Row, make_table, total
from exchange_core.venue.model.security import Security

_COLUMNS = {
    "Symbol": ColumnType.TEXT,
    "Name": ColumnType.TEXT,
    **dict.fromkeys(("Reference", "Open", "High", "Low", "Last", "Close"), ColumnType.PRICE),
    "Change %": ColumnType.CHANGE,
    "Trades": ColumnType.COUNT,
    "Volume": ColumnType.COUNT,
    "Turnover": ColumnType.AMOUNT,
    "Cancelled": ColumnType.COUNT,
}


def summary(day: Day, firm: str | None) -> ReportTable:
    """The market summary, one row for each security. `firm` is ignored: all get the same."""
    venue = day.venue
    by_symbol: defaultdict[str, list[Trade]] = defaultdict(list)
    for trade in day.trades:
        by_symbol[trade.symbol].append(trade)
    symbols = sorted(venue.securities.keys() - day.delisted)
    rows = [_row(day, venue.securities[symbol], by_symbol[symbol]) for symbol in symbols]
    valid_trades = [trade for trade in day.trades if trade.number not in day.cancelled]
    totals = [
        total(
            "Turnover", ColumnType.AMOUNT, sum(trade.qty * trade.price for trade in valid_trades)
        ),
        total("Volume", ColumnType.COUNT, sum(trade.qty for trade in valid_trades)),
        total("Trades", ColumnType.COUNT, len(valid_trades)),
    ]
    if venue.rules.index.name and venue.session.closed:
        totals += [
            total(venue.rules.index.name, ColumnType.AMOUNT, venue.index_close),
            total(
                "Index change %",
                ColumnType.CHANGE,
                _change(venue.index_previous, venue.index_close),
            ),
        ]
    return make_table(_COLUMNS, rows, totals)


def _row(day: Day, security: Security, all_trades: list[Trade]) -> Row:
    trades = [trade for trade in all_trades if trade.number not in day.cancelled]
    # MSE art. 36 and 42: only the regular book sets prices.
    prices = [trade.price for trade in trades if trade.book is BookName.REGULAR]
    reference = day.references.get(security.symbol, security.listing.ref)
    close = security.statistics.close
    latest = close or (prices[-1] if prices else None)
    return (
        security.symbol,
        security.listing.name,
        reference,
        *((prices[0], max(prices), min(prices), prices[-1]) if prices else [None] * 4),
        close,
        latest and _change(reference, latest),
        len(trades),
        sum(trade.qty for trade in trades),
        sum(trade.qty * trade.price for trade in trades),
        len(all_trades) - len(trades),
    )


def _change(before: Money, after: Money) -> int:
    """The change in percent, to two decimals. A fall rounds as a rise of the same size does."""
    size = divide_half_up(abs(after - before) * 100 * SCALE, before, SCALE // 100)
    return size if after >= before else -size
