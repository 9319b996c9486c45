"""Formats a report's cells and totals for reading."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from exchange_core.messages.reports import ColumnType, ReportPage
from terminal.language import numerals, tr

NUMBERS = frozenset(
    {ColumnType.ID, ColumnType.COUNT, ColumnType.PRICE, ColumnType.AMOUNT, ColumnType.CHANGE}
)


def shown(holds: ColumnType, value: object, decimals: int = 0) -> str:
    """A cell as text. No digit is ever dropped: `decimals` is only the least that a price gets."""
    if value is None:
        return ""
    if isinstance(value, datetime):
        return numerals(f"{value:%Y-%m-%d %H:%M:%S}")
    if holds not in NUMBERS or holds is ColumnType.ID:
        return str(value)
    number = Decimal(str(value))
    least = (
        2
        if holds in (ColumnType.AMOUNT, ColumnType.CHANGE)
        else decimals * (holds is ColumnType.PRICE)
    )
    sign = "+" if holds is ColumnType.CHANGE and number > 0 else ""
    return numerals(f"{sign}{number:,.{max(least, _decimals_in(number))}f}".replace("-", "−"))


def price_decimals(kinds: Sequence[ColumnType], row: Sequence[object]) -> int:
    """The most decimals of any price in a row, so that all of them can be shown alike."""
    prices = (value for holds, value in zip(kinds, row, strict=True) if holds is ColumnType.PRICE)
    return max((_decimals_in(each) for each in prices if isinstance(each, Decimal)), default=0)


def _decimals_in(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))


def totals_line(page: ReportPage) -> str:
    return "  ·  ".join(f"{tr(each.title)} {shown(each.holds, each.value)}" for each in page.totals)
