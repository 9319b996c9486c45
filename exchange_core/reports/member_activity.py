"""Each member's trades and orders. No row names the other side of a trade.

Rows hold no enums. The garbage collector then stops tracking them, so that a large report does not
set off a full collection, which would pause the venue's thread too.
"""

from collections import Counter
from operator import itemgetter

from exchange_core.messages.reports import ColumnType
from exchange_core.messages.terms import Terms
from exchange_core.reports.day import Day, ReportedFill
from exchange_core.reports.table import ReportTable, Row, make_table, total

_TRADE_COLUMNS = {
    "Firm": ColumnType.TEXT,
    "Trade": ColumnType.ID,
    "Time": ColumnType.TIME,
    "Order": ColumnType.ID,
    **dict.fromkeys(("Account", "Symbol", "Book", "Side"), ColumnType.TEXT),
    "Quantity": ColumnType.COUNT,
    "Price": ColumnType.PRICE,
    "Value": ColumnType.AMOUNT,
    "Fee": ColumnType.AMOUNT,
    "Status": ColumnType.TEXT,
    "Corrected": ColumnType.TIME,
    "Former account": ColumnType.TEXT,
    "Compensation": ColumnType.AMOUNT,
}
_ORDER_COLUMNS = {
    "Firm": ColumnType.TEXT,
    "Time": ColumnType.TIME,
    "Order": ColumnType.ID,
    "User": ColumnType.TEXT,
    **dict.fromkeys(
        ("Client id", "Account", "Symbol", "Book", "Side", "Validity"), ColumnType.TEXT
    ),
    "Quantity": ColumnType.COUNT,
    "Price": ColumnType.PRICE,
    **dict.fromkeys(("Filled", "Traded", "Open"), ColumnType.COUNT),
    "Status": ColumnType.TEXT,
    "Refusal": ColumnType.TEXT,
}


def trades(day: Day, firm: str | None) -> ReportTable:
    """The trade report, one row for each side of a trade.

    A cancelled trade keeps its rows, with no value and no fee, so that those columns add up.
    """
    fills = list(day.fills(firm))
    valid_fills = [fill for fill in fills if not fill.cancelled]
    totals = [
        total("Sides", ColumnType.COUNT, len(valid_fills)),
        total("Cancelled", ColumnType.COUNT, len(fills) - len(valid_fills)),
        total("Value", ColumnType.AMOUNT, sum(fill.value for fill in valid_fills)),
        total("Fees", ColumnType.AMOUNT, sum(fill.fee for fill in valid_fills)),
    ]
    return make_table(_TRADE_COLUMNS, sorted(map(_trade_row, fills), key=itemgetter(0)), totals)


def orders(day: Day, firm: str | None) -> ReportTable:
    """The order report: orders entered, carried in or refused that day, as the day left them."""
    traded: Counter[int] = Counter()
    for fill in day.fills(firm):
        traded[fill.order_id] += 0 if fill.cancelled else fill.trade.qty
    accepted: list[Row] = [
        (
            *(order.firm, order.entered, order.order_id, order.user),
            *_terms(order.terms),
            *(order.filled, traded[order.order_id], order.leaves_qty, str(order.status), None),
        )
        for order in day.venue.orders.values()
        if firm in (None, order.firm)
    ]
    refused: list[Row] = [
        (
            rejection.firm,
            rejection.at,
            None,
            rejection.user,
            *_terms(terms),
            0,
            0,
            0,
            "refused",
            rejection.text,
        )
        for terms, rejection in day.refused
        if firm in (None, rejection.firm)
    ]
    totals = [
        total("Accepted", ColumnType.COUNT, len(accepted)),
        total("Refused", ColumnType.COUNT, len(refused)),
        total("Traded", ColumnType.COUNT, traded.total()),
    ]
    rows = sorted(accepted + refused, key=itemgetter(1))
    rows.sort(key=itemgetter(0))  # two short sorts hold the GIL for less than one on pairs
    return make_table(_ORDER_COLUMNS, rows, totals)


def _trade_row(fill: ReportedFill) -> Row:
    trade, taken_over = fill.trade, fill.taken_over
    correction = fill.cancelled or taken_over
    return (
        *(fill.firm, trade.number, trade.at, fill.order_id, fill.account),
        *(trade.symbol, str(trade.book), str(fill.side), trade.qty, trade.price),
        *((0, 0) if fill.cancelled else (fill.value, fill.fee)),
        "cancelled" if fill.cancelled else "taken over" if taken_over else "stands",
        correction.at if correction else None,
        *((taken_over.former, taken_over.compensation) if taken_over else (None, None)),
    )


def _terms(terms: Terms) -> Row:
    return (
        *(terms.id, terms.account, terms.symbol, str(terms.book)),
        *(str(terms.side), str(terms.tif), terms.qty, terms.price),
    )
