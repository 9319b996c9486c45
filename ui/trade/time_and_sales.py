"""The selected security's trades today (MSE art. 49.3)."""

from collections.abc import Hashable
from functools import partial

from PySide6.QtWidgets import QWidget

from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.views import Print
from terminal.language import tr, tr_lazy
from terminal.state.tables import Table
from terminal.state.trade_history import TradeHistory
from ui.framework.context import Prefill, WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action, button
from ui.widgets.labels import error_in
from ui.widgets.layouts import row

_TAKERS = {Side.BUY: "buy", Side.SELL: "sell", None: tr_lazy("auction")}


class TimeAndSales(TablePanel[Print]):
    """The selected security's latest trades, and earlier ones on request.

    A click puts a trade's price in the ticket.
    """

    settings_key = "TimeAndSales"
    title = tr_lazy("Time and sales")
    empty = tr_lazy("Today's trades in the selected security will appear here.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[Print]] = [
            columns.moment(tr("Time"), 68, context.state, lambda trade: trade.at),
            columns.price(
                tr("Price"), 66, context, lambda trade: (trade.symbol, trade.price), _tone
            ),
            columns.quantity(tr("Quantity"), 66, lambda trade: trade.qty),
            columns.text(tr("Taker"), 58, _kind, _tone),
        ]
        super().__init__(context, Table(), shown)
        self.earlier = action(self, tr("Earlier trades"), self._load_earlier, "F3", local=True)
        self.table.addAction(self.earlier)
        self.foot = QWidget()
        self.foot.setLayout(row(button(self.earlier), (self.outcome, 1), margins=(6, 2)))
        self.outcome.show()
        self.body.addWidget(self.foot)
        self.foot.hide()
        self.table.setVerticalScrollMode(self.table.ScrollMode.ScrollPerItem)
        self.table.verticalScrollBar().valueChanged.connect(self._scrolled)
        self._loading: TradeHistory | None = None  # the one whose page is on its way
        self._failure: tuple[TradeHistory, Reply] | None = None
        self._copied: tuple[TradeHistory | None, int] = None, 0  # into `source`, at that version

    def subject(self) -> Hashable:
        return id(self.context.security)

    def revision(self) -> Hashable:
        return self.context.security and self.context.security.tape_version, self.state.stale

    def picked(self, item: Print, heading: str) -> None:
        self.context.select(item.symbol, Prefill(price=item.price))

    def refresh(self) -> None:
        security = self.context.security
        history = security.history if security else None
        scroll_bar = self.table.verticalScrollBar()
        top = self.rows.row(scroll_bar.value()) if scroll_bar.value() else None
        if history:
            self._copy_changes(history)
        else:
            prints = security.tape.prints if security else []
            self.source.replace({trade.number: trade for trade in prints})
        self._copied = history, history.trades.version if history else 0
        super().refresh()
        if top and (place := self.rows.number_of(top.number)) is not None:
            self.table.doItemsLayout()  # the scroll bar's range must first take in the new rows
            scroll_bar.setValue(place)
        is_idle = not history or not (history.complete or history is self._loading)
        self.earlier.setEnabled(security is not None and is_idle and not self.state.stale)
        self._show_foot()
        self._show_extent(history)

    def _copy_changes(self, history: TradeHistory) -> None:
        """Bring `source` up to date. A whole day is too long to copy for each new trade."""
        copied, version = self._copied
        changed = history.trades.changed_since(version) if copied is history else None
        if changed is None:
            self.source.replace(history.trades)
        for number in changed or ():
            self.source.put(number, history.trades[number])

    def _scrolled(self, value: int) -> None:
        """Start a history for one who scrolls back, or the tape would drop the rows being read."""
        security = self.context.security
        if value and security and not security.history:
            complete = not security.has_earlier_trades
            security.history = TradeHistory(security.symbol, security.tape.prints, complete)
        self._show_foot()

    def _show_foot(self) -> None:
        """Offer earlier trades to one who scrolls back. Otherwise a short panel needs the room."""
        security, is_scrolled = self.context.security, self.table.verticalScrollBar().value() > 0
        is_paged = security and security.history and security.history.paged
        self.foot.setVisible(
            bool(is_paged or (security and is_scrolled and security.has_earlier_trades))
        )

    def _show_extent(self, history: TradeHistory | None) -> None:
        if self._failure and self._failure[0] is history:
            self.outcome.report(self._failure[1])
        elif not self.source:
            self.outcome.show_text(tr("No trades yet today"), "muted")
        elif history and history.complete:
            self.outcome.show_text(tr("All {count:,} of today", count=len(self.source)), "muted")
        else:
            self.outcome.show_text(tr("The latest {count:,}", count=len(self.source)), "muted")

    def _load_earlier(self) -> None:
        if security := self.context.security:
            history = security.history or TradeHistory(security.symbol, security.tape.prints)
            security.history, self._loading, self._failure = history, history, None
            history.paged = True
            self.context.send(history.next_query(), partial(self._add_page, history))
            self.invalidate()

    def _add_page(self, history: TradeHistory, reply: Reply) -> None:
        if self._loading is history:
            self._loading = None
        if error_in(reply):
            self._failure = history, reply
        else:
            history.add_page([each for each in reply if isinstance(each, Print)])
        self.invalidate()


def _kind(trade: Print) -> str:
    return tr(_TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else trade.book)


def _tone(trade: Print) -> str:
    return _TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else "muted"
