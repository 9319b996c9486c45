"""All that a terminal knows of a venue, kept up to date by its feed."""

from collections.abc import Callable
from datetime import date, time
from typing import Any, NamedTuple

from exchange_core.messages import events, views
from exchange_core.messages.alerts import AlertView, Thresholds, ThresholdsSet
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.corrections import SideStatus, TradeCancelled, TradeSide
from exchange_core.messages.events import Message
from exchange_core.messages.listing import CorporateAction
from exchange_core.messages.oversight import NoticePosted
from exchange_core.messages.parties import NOBODY, Owner
from exchange_core.messages.requests import Update
from exchange_core.messages.states import Session
from exchange_core.messages.terms import BookName, OrderStatus, Side
from exchange_core.messages.units import MINUTE, Moment, date_of
from exchange_core.messages.upkeep import HolidayRemoved, HoursChanged, ListingChanged
from exchange_core.reports.tape import Tape
from exchange_core.rules.calendar import Calendar
from exchange_core.rules.parsing import parse_rulebook, rules_for
from exchange_core.rules.rulebook import Rulebook
from terminal.language import tr_lazy
from terminal.state.news import Reported, StatusChanges, news_in
from terminal.state.resting import Resting
from terminal.state.security import SecurityState
from terminal.state.tables import Table

NEWS_KEPT = 5000


class NewsItem(NamedTuple):
    """One numbered entry in the terminal's list of messages."""

    number: int
    at: Moment
    message: Reported


class TerminalState:
    """One user's copy of the market and of their own orders and accounts, which panels read."""

    # These four arrive with the first snapshot.
    config: VenueConfig
    rules: Rulebook
    calendar: Calendar
    session: Session

    def __init__(self) -> None:
        self.sender = NOBODY
        self.round: str | None = None  # in a lesson
        self.now: Moment = 0
        self.clock = views.ClockView(1, paused=False)
        self.stale: str | None = tr_lazy("Connecting")  # why the data cannot be trusted
        self.version = 0  # rises with every update
        self.securities: Table[str, SecurityState] = Table()
        self.orders: Table[int, views.OrderView] = Table()
        self.open_orders: dict[str, dict[int, views.OrderView]] = {}  # the same, by symbol
        self.resting = Resting()
        self.executions: Table[tuple[int, Side], views.Execution] = Table()
        self.holdings: Table[tuple[str, str], views.HoldingView] = Table()
        self.accounts: Table[str, views.CashView] = Table()
        self.owners: Table[str, Owner] = Table()  # of every account, for market operations
        self.block_offers: Table[int, views.BlockOffer] = Table()
        self.aon: Table[str, views.AonView] = Table()
        self.corrections: Table[tuple[int, Side], TradeSide] = Table()
        self.notices: Table[int, NoticePosted] = Table()
        self.alerts: Table[int, AlertView] = Table()
        self.thresholds = Thresholds()
        self.index: views.IndexView | None = None
        self.firms: list[str] = []
        self.news: Table[int, NewsItem] = Table()
        self.calendar_version = 0
        self._news_count = 0
        self._status_changes = StatusChanges()
        self._relistings: list[Message] = []  # in the update that is being applied

    def hours_on(self, day: date) -> list[time]:
        """The time at which each phase starts on a day."""
        return self.calendar.hours.get(day) or self.rules.usual_hours

    def settlement_day(self, traded: Moment) -> date:
        """When a trade settles, allowing for holidays that were declared after it."""
        return self.calendar.shift(date_of(traded), self.rules.settlement.days)

    def ex_date(self, action: CorporateAction) -> date:
        """When a corporate action takes effect, by the calendar as it now stands."""
        return self.calendar.shift(action.record, -self.rules.corporate_actions.days_before_record)

    def mark_stale(self, cause: str) -> None:
        self.stale = cause
        self.version += 1

    def apply(self, update: Update) -> None:
        self.now = update.at
        self.version += 1
        for message in update.messages:
            if handler := _HANDLERS.get(type(message)):
                handler(self, message)
        # An update can cover hours when the clock skips, and is grouped by kind, not by time.
        news = news_in(update.messages, self._status_changes, update.snapshot)
        news, self._relistings = [*news, *self._relistings], []
        for each in sorted(news, key=self._time_of):
            self._add_news(each)

    def _time_of(self, message: Reported) -> Moment:
        return getattr(message, "at", self.now)

    def _add_news(self, message: Reported) -> None:
        self._news_count += 1
        number = self._news_count
        self.news.put(number, NewsItem(number, self._time_of(message), message))
        if len(self.news) > 2 * NEWS_KEPT:
            self.news.replace(dict(list(self.news.items())[-NEWS_KEPT:]))

    def _mark_changed(self, symbol: str) -> SecurityState:
        """Raise a security's version, so that panels redraw it, and return the security."""
        security = self.securities[symbol]
        self.securities.put(symbol, security)
        security.version = self.securities.version
        return security

    def _welcome(self, welcome: views.Welcome) -> None:
        """Start afresh: a `Welcome` opens every snapshot of the feed."""
        self.config, self.sender, self.stale = welcome.charter, welcome.sender, None
        self.round = welcome.round
        self.rules = parse_rulebook(self.config.rulebook, self.config.overrides)
        self.calendar = Calendar(self.rules.calendar)
        for table in vars(self).values():
            if isinstance(table, Table):
                table.replace({})
        self.open_orders, self.resting = {}, Resting()
        self._status_changes = StatusChanges()

    def _listed(self, event: events.Listed) -> None:
        listing = event.listing
        if listing.symbol in self.securities:  # it was delisted, and keeps its trades and charts
            self._listing_changed(event)
            self._relistings.append(event)
            return
        self.securities.put(listing.symbol, SecurityState(listing, rules_for(self.config, listing)))

    def _day_started(self, event: events.DayStarted) -> None:
        orders = self.orders.items()
        self.orders.replace({key: row for key, row in orders if row.status is OrderStatus.OPEN})
        self.executions.replace({})
        self.corrections.replace({})  # the feed sends those still open again
        self.block_offers.replace({key: o for key, o in self.block_offers.items() if o.pending})
        for symbol in list(self.securities):
            self._mark_tape_changed(symbol).start_day()
            self.securities[symbol].own_fills.clear()
            self.securities[symbol].history = None

    def _mark_tape_changed(self, symbol: str) -> Tape:
        """Raise the versions of a security and of its tape, and return the tape."""
        security = self._mark_changed(symbol)
        security.tape_version = security.version
        return security.tape

    def _tape(self, view: views.TapeView) -> None:
        self._mark_tape_changed(view.symbol)
        self.securities[view.symbol].tape = Tape.of(view)

    def _print(self, trade: views.Print) -> None:
        self._mark_tape_changed(trade.symbol).record(trade)
        if history := self.securities[trade.symbol].history:
            history.record(trade)

    def _trade_cancelled(self, event: TradeCancelled) -> None:
        self._mark_tape_changed(event.symbol).cancel(event)
        if history := self.securities[event.symbol].history:
            history.cancel(event.number)

    def _depth(self, change: views.BookView | views.DepthChange) -> None:
        self._mark_changed(change.symbol).depth[change.book].apply(change)

    def _market(self, view: views.MarketView) -> None:
        self._mark_changed(view.symbol).market = view

    def _order(self, view: views.OrderView) -> None:
        if self.sender.firm:  # market operations follow orders that are not their own
            self.resting.change(self.orders.get(view.order_id), view)
        self.orders.put(view.order_id, view)
        still_open = self.open_orders.setdefault(self._mark_changed(view.terms.symbol).symbol, {})
        if view.open:
            still_open[view.order_id] = view
        else:
            still_open.pop(view.order_id, None)

    def _execution(self, fill: views.Execution) -> None:
        self.executions.put((fill.number, fill.side), fill)
        self._add_own_fill(fill)

    def _correction(self, side: TradeSide) -> None:
        self.corrections.put((side.number, side.side), side)
        if side.status is SideStatus.CANCELLED:  # another fill may share its minute and price
            self._mark_tape_changed(side.symbol)
            self.securities[side.symbol].own_fills.clear()
            for fill in self.executions.values():
                if fill.symbol == side.symbol:
                    self._add_own_fill(fill)

    def _add_own_fill(self, fill: views.Execution) -> None:
        """Note a fill for the chart, unless its trade has been cancelled."""
        side = self.corrections.get((fill.number, fill.side))
        if fill.book is BookName.REGULAR and not (side and side.status is SideStatus.CANCELLED):
            minute = fill.at - fill.at % MINUTE
            self.securities[fill.symbol].own_fills.add((fill.side, minute, fill.price))

    def _listing_changed(self, event: events.Listed | ListingChanged) -> None:
        security = self._mark_changed(event.listing.symbol)
        security.listing, security.rules = event.listing, rules_for(self.config, event.listing)

    def _calendar(self, event: events.Event) -> None:
        self.calendar.apply_event(event)
        self.calendar_version += 1

    def _index(self, view: views.IndexView) -> None:
        self.index = view

    def _thresholds(self, event: ThresholdsSet) -> None:
        self.thresholds = event.thresholds

    def _members(self, view: views.MembersView) -> None:
        self.firms = view.firms

    def _session(self, event: events.SessionChanged) -> None:
        self.session = event.session

    def _clock(self, view: views.ClockView) -> None:
        self.clock = view

    def _alarm(self, alarm: views.Alarm) -> None:
        if alarm.stopped:
            self.stale = alarm.text


_HANDLERS: dict[type[Message], Callable[[TerminalState, Any], None]] = {
    views.Welcome: TerminalState._welcome,
    views.ClockView: TerminalState._clock,
    views.Alarm: TerminalState._alarm,
    views.MarketView: TerminalState._market,
    views.BookView: TerminalState._depth,
    views.DepthChange: TerminalState._depth,
    views.TapeView: TerminalState._tape,
    views.Print: TerminalState._print,
    views.OrderView: TerminalState._order,
    views.Execution: TerminalState._execution,
    views.HoldingView: lambda state, view: state.holdings.put((view.account, view.symbol), view),
    views.CashView: lambda state, view: state.accounts.put(view.account, view),
    views.AccountView: lambda state, view: state.owners.put(view.account, view.owner),
    views.BlockOffer: lambda state, view: state.block_offers.put(view.order_id, view),
    views.AonView: lambda state, view: state.aon.put(view.symbol, view),
    views.IndexView: TerminalState._index,
    views.MembersView: TerminalState._members,
    events.StandingChanged: lambda state, change: state._mark_tape_changed(change.symbol).mark(
        change
    ),
    events.Listed: TerminalState._listed,
    events.DayStarted: TerminalState._day_started,
    events.SessionChanged: TerminalState._session,
    events.HolidaysAdded: TerminalState._calendar,
    HolidayRemoved: TerminalState._calendar,
    HoursChanged: TerminalState._calendar,
    ListingChanged: TerminalState._listing_changed,
    NoticePosted: lambda state, notice: state.notices.put(len(state.notices), notice),
    AlertView: lambda state, alert: state.alerts.put(alert.number, alert),
    ThresholdsSet: TerminalState._thresholds,
    TradeSide: TerminalState._correction,
    TradeCancelled: TerminalState._trade_cancelled,
}
