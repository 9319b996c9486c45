"""The query for a report on a stored day, and the page that answers it."""

from datetime import date
from enum import StrEnum

from msgspec import Struct

from exchange_core.messages.requests import Query
from exchange_core.messages.views import View

ROWS = 1000  # in one page


class ReportKind(StrEnum):
    """The reports that can be asked for."""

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
    """What a report's column holds, which decides how it is formatted and sorted."""

    TEXT = "text"
    ID = "id"
    COUNT = "count"
    PRICE = "price"
    AMOUNT = "amount"
    CHANGE = "change"  # a number whose sign matters
    DATE = "date"
    TIME = "time"


class Heading(Struct, frozen=True):
    """A report column's title and type."""

    title: str
    holds: ColumnType


class Total(Struct, frozen=True):
    """One of a report's totals."""

    title: str
    holds: ColumnType
    value: str


class ReportQuery(Query, tag="report"):
    """Returns one page of a report on a stored day.

    A viewer gets only the summary. A trader gets only the firm's rows, and no audit trail.
    """

    kind: ReportKind = ReportKind.SUMMARY
    day: date | None = None  # the latest
    until: date | None = None  # for the audit trail, the last day of a range
    firm: str | None = None
    text: str = ""  # words that a row must all hold
    newest_first: bool = False
    offset: int = 0
    as_of: int | None = None  # from the first page, so that later ones fit it


class ReportPage(View, tag="report"):
    """One page of a report.

    Cells are text: exact decimals, ISO dates and ISO times. Totals ignore a search.
    """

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
