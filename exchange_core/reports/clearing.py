"""The fee and settlement reports: what a day's trades leave each member owing."""

from collections import Counter, defaultdict

from exchange_core.messages.reports import ColumnType
from exchange_core.messages.terms import Side
from exchange_core.reports.day import Day
from exchange_core.reports.table import ReportTable, Row, make_table, total

_FEE_FIGURES = {
    "Sides": ColumnType.COUNT,
    **dict.fromkeys(("Bought", "Sold", "Fees", "Fees reversed", "Compensation"), ColumnType.AMOUNT),
}
_SETTLEMENT_COLUMNS = {
    "Firm": ColumnType.TEXT,
    "Settles": ColumnType.DATE,
    "Symbol": ColumnType.TEXT,
    **dict.fromkeys(("Bought", "Sold", "Net shares"), ColumnType.COUNT),
    **dict.fromkeys(("Payable", "Receivable", "Fees", "Net cash"), ColumnType.AMOUNT),
    "Firm's net cash": ColumnType.AMOUNT,
}


def fees(day: Day, firm: str | None) -> ReportTable:
    """The fee report, one row for each account.

    When a side of a trade is taken over by another account, its fee moves with it.
    """
    accounts: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for fill in day.fills(firm):
        sums = accounts[fill.firm, fill.account]
        sums["Compensation"] += fill.taken_over.compensation if fill.taken_over else 0
        if fill.cancelled:
            sums["Fees reversed"] += fill.fee
        else:
            sums["Sides"] += 1
            sums["Bought" if fill.side is Side.BUY else "Sold"] += fill.value
            sums["Fees"] += fill.fee
    due = day.settles
    rows = [
        (*key, due, *(accounts[key][name] for name in _FEE_FIGURES)) for key in sorted(accounts)
    ]
    totals = [
        total(name, ColumnType.AMOUNT, sum(sums[name] for sums in accounts.values()))
        for name in ("Fees", "Fees reversed", "Compensation")
    ]
    columns = {
        "Firm": ColumnType.TEXT,
        "Account": ColumnType.TEXT,
        "Due": ColumnType.DATE,
    } | _FEE_FIGURES
    return make_table(columns, rows, totals)


def settlement(day: Day, firm: str | None) -> ReportTable:
    """The settlement report, one row for each firm and security.

    A positive net figure is what the firm receives; a negative one is what it delivers or pays.
    """
    firms: defaultdict[str, defaultdict[str, Counter[str]]]
    firms = defaultdict(lambda: defaultdict(Counter))
    for fill in day.fills(firm):
        if not fill.cancelled:
            sums, buys = firms[fill.firm][fill.trade.symbol], fill.side is Side.BUY
            sums["bought" if buys else "sold"] += fill.settling_qty
            sums["payable" if buys else "receivable"] += fill.value
            sums["fees"] += fill.fee
    rows: list[Row] = []
    nets = {name: sum(map(_net_cash, symbols.values())) for name, symbols in firms.items()}
    settles = day.settles
    for name in sorted(firms):
        symbols = sorted(firms[name])
        for symbol in symbols:
            sums = firms[name][symbol]
            shares = (sums["bought"], sums["sold"], sums["bought"] - sums["sold"])
            cash = (sums["payable"], sums["receivable"], sums["fees"], _net_cash(sums))
            firm_net = nets[name] if symbol == symbols[-1] else None  # once, so the column adds up
            rows.append((name, settles, symbol, *shares, *cash, firm_net))
    totals = [
        total("Members pay", ColumnType.AMOUNT, -sum(net for net in nets.values() if net < 0)),
        total("Members receive", ColumnType.AMOUNT, sum(net for net in nets.values() if net > 0)),
    ]
    return make_table(_SETTLEMENT_COLUMNS, rows, totals)


def _net_cash(sums: Counter[str]) -> int:
    return sums["receivable"] - sums["payable"] - sums["fees"]
