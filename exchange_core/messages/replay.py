"""Queries that replay a stored day as their sender could have seen it.

A replay moves in steps. Each step is one change that this reader could see.
"""

from datetime import date

from exchange_core.messages.alerts import AlertsQuery
from exchange_core.messages.corrections import TradesQuery
from exchange_core.messages.oversight import AccountsQuery, FirmsQuery, SearchOrders
from exchange_core.messages.queues import AuctionsQuery, CallQuery, QueueQuery
from exchange_core.messages.reports import ReportQuery
from exchange_core.messages.requests import (
    BookQuery,
    HistoryQuery,
    HoldingQuery,
    MarketQuery,
    OrdersQuery,
    PrintsQuery,
    Query,
)
from exchange_core.messages.units import Moment
from exchange_core.messages.views import View

FINISHED = 2_000  # finished orders in a snapshot, unless more are asked for
MOST_FINISHED = 50_000


class ReplaySeek(Query, tag="replay"):
    """Moves to a step or a moment of a stored day.

    Returns the place reached, then a feed's snapshot there, or its update since the step `since`.
    """

    day: date | None = None  # the latest
    step: int | None = None  # with neither this nor `moment`, the day's opening
    moment: Moment | None = None
    since: int | None = None  # the step that the reader holds
    finished: int = FINISHED


class ReplayPlace(View, tag="replay_place"):
    """The place that a replay has reached, and the extent of its day.

    If a snapshot follows, the day's earlier announcements come before its `welcome`. They are for
    display, and change no state.
    """

    day: date
    step: int
    at: Moment
    steps: int
    opens: Moment
    ends: Moment  # of the last step
    read: int  # per cent of the day. Each seek reads on, and `steps` and `ends` grow
    days: list[date]  # every stored trading day
    snapshot: bool
    left_out: int = 0  # earlier finished orders that a snapshot does not hold


class ReplayAsk(Query, tag="replay_ask"):
    """Answers one query as it would have been answered at a place in a stored day."""

    day: date | None = None
    step: int | None = None
    moment: Moment | None = None
    accounts: AccountsQuery | None = None
    alerts: AlertsQuery | None = None
    auctions: AuctionsQuery | None = None
    book: BookQuery | None = None
    call: CallQuery | None = None
    firms: FirmsQuery | None = None
    history: HistoryQuery | None = None
    holding: HoldingQuery | None = None
    market: MarketQuery | None = None
    orders: OrdersQuery | None = None
    queue: QueueQuery | None = None
    report: ReportQuery | None = None
    search: SearchOrders | None = None
    trades: TradesQuery | None = None
    prints: PrintsQuery | None = None
