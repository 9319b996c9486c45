"""Reports on stored days, a page at a time."""

from datetime import date
from enum import StrEnum

from msgspec import Struct

from exchange_core.messages.requests import Query
from exchange_core.messages.views import View

ROWS = 1000  # in one page


class ReportKind(StrEnum):
    SUMMARY = "summary"
    TRADES = "trades"
    ORDERS = "orders"
    FEES = "fees"
    SETTLEMENT = "settlement"
    AUDIT = "audit"


TITLES = {
    ReportKind.SUMMARY: "Market summary",
    ReportKind.TRADES: "Trades by member",
    ReportKind.ORDERS: "Orders by member",
    ReportKind.FEES: "Fees",
    ReportKind.SETTLEMENT: "Net settlement obligations",
    ReportKind.AUDIT: "Audit trail",
}


class ColumnType(StrEnum):
    TEXT = "text"
    ID = "id"
    COUNT = "count"
    PRICE = "price"
    AMOUNT = "amount"
    CHANGE = "change"  # a number whose sign matters
    DATE = "date"
    TIME = "time"


class Heading(Struct, frozen=True):
    title: str
    holds: ColumnType


class Total(Struct, frozen=True):
    title: str
    holds: ColumnType
    value: str


class ReportQuery(Query, tag="report"):
    """A viewer gets only the summary, and a trader only the firm's rows and no audit trail."""

    kind: ReportKind = ReportKind.SUMMARY
    day: date | None = None  # the latest
    until: date | None = None  # for the audit trail, the last day of a range
    firm: str | None = None
    text: str = ""  # words that a row must all hold
    newest_first: bool = False
    offset: int = 0
    as_of: int | None = None  # from the first page, so that later ones fit it


class ReportPage(View, tag="report"):
    """Cells are text: exact decimals, ISO dates and ISO times. Totals ignore a search."""

    kind: ReportKind
    venue: str
    currency: str
    day: date
    closed: bool  # whether that day's trading has ended
    headings: list[Heading]
    rows: list[list[str | None]]
    totals: list[Total]
    offset: int
    found: int  # rows on all pages
    as_of: int
    days: list[date]  # every stored trading day


# Named so in release 0.1.0.
Holds = ColumnType
