"""The trader's panels and their default layout."""

from exchange_core.messages.terms import BookName, Side
from terminal.language import tr_lazy
from terminal.presentation.command_line import open_order_ids
from ui.framework.context import Prefill, WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.workspace import ACROSS, AREA, DOWN
from ui.trade.blocks import BlocksPanel
from ui.trade.command_bar import CommandBar
from ui.trade.executions import ExecutionsPanel
from ui.trade.holdings import HoldingsPanel
from ui.trade.ladder.panel import Ladder
from ui.trade.market_workspace import MarketWorkspace
from ui.trade.orders import OrdersPanel
from ui.trade.positions import PositionsPanel, SettlementsPanel
from ui.trade.price_alerts import PriceAlertsPanel
from ui.trade.ticket.panel import Ticket
from ui.trade.ticket.sending import cancel_orders


class TradeWorkspace(MarketWorkspace):
    """The market's panels, with the ticket, the ladder and the firm's own tables added."""

    settings_key = "TradeWorkspace"
    title = tr_lazy("Trade|the workspace")

    def __init__(self, context: WorkspaceContext) -> None:
        self.ticket, self.orders = Ticket(context), OrdersPanel(context)
        self.executions, self.holdings = ExecutionsPanel(context), HoldingsPanel(context)
        self.blocks = (
            BlocksPanel(context) if BookName.BLOCK in context.state.rules.validities else None
        )
        self.positions, self.settlements = PositionsPanel(context), SettlementsPanel(context)
        self.ladder, self.alerts = Ladder(context, self._account), PriceAlertsPanel(context)
        super().__init__(context)
        self.command_bar = CommandBar(context, self._account, self.alerts.set_alert)
        self.auction.ticket = self.ticket.draft
        # Behind another's tab, a panel gets no hide event.
        self.docks[self.ladder].visibilityChanged.connect(self.ladder.disarm)
        context.prefilled.connect(lambda: self.docks[self.ticket].raise_())

    @property
    def _bottom_panels(self) -> list[Panel]:
        own: list[Panel] = [
            self.orders,
            self.executions,
            self.holdings,
            self.messages,
            self.positions,
            self.settlements,
            self.alerts,
        ]
        return own + [panel for panel in (self.blocks, self.all_or_none) if panel]

    def _extra_books(self) -> list[Panel]:
        return [self.ladder]

    def _account(self) -> str:
        """The account chosen in the ticket, which the ladder and the command bar use too."""
        return self.ticket.form.account.currentText() or next(iter(self.context.state.accounts), "")

    def cancel_all(self, side: Side | None) -> None:
        """Cancel one side's orders in the selected security or, with no side, every open order."""
        symbol = None if side is None else getattr(self.context.security, "symbol", "")
        order_ids = open_order_ids(self.context.state, side, symbol)
        cancel_orders(self, self.context, order_ids, self.command_bar.outcome)

    def _extra_panels(self) -> list[Panel]:
        return [self.ticket, *self._bottom_panels]

    def start_order(self, side: Side) -> None:
        self.reveal(self.ticket)
        self.ticket.prepare(Prefill(side))
        self.ticket.form.qty.selectAll()

    def next_book(self) -> None:
        books = self.ticket.form.books
        self.reveal(self.ticket)
        books.setCurrentIndex((books.currentIndex() + 1) % books.count())

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.watchlist])
        if self.compact:
            self._arrange_compactly()
            return
        self.split(self.watchlist, self.orders, DOWN)
        self.split(self.watchlist, self.chart, ACROSS)
        self.split(self.chart, self.book, ACROSS)
        self.split(self.book, self.ticket, ACROSS)
        self.split(self.watchlist, self.time_and_sales, DOWN)
        self.stack(*self._charts)
        self.stack(*self._books)
        self.stack(*self._bottom_panels)

    def apply_default_sizes(self) -> None:
        width, height = self.width(), self.height()
        if self.compact:
            self.set_sizes(ACROSS, {self.orders: width - 264, self.ticket: 260})
            self.set_sizes(ACROSS, {self.watchlist: 272, self.book: max(340, width - 540)})
            self.set_sizes(
                DOWN, {self.book: round(height * 0.5), self.orders: round(height * 0.35)}
            )
            return
        sides: dict[Panel, int] = {self.watchlist: 272, self.book: 384, self.ticket: 290}
        widths = {panel: round(size * max(1, width / 1366) ** 0.5) for panel, size in sides.items()}
        self.set_sizes(ACROSS, {**widths, self.chart: width - sum(widths.values()) - 12})
        self.set_sizes(DOWN, {self.chart: round(height * 0.66), self.orders: round(height * 0.27)})
        self.set_sizes(DOWN, {self.watchlist: 278, self.time_and_sales: round(height * 0.66) - 282})

    def _arrange_compactly(self) -> None:
        """The ticket gets the whole height, and the market's panels share two places."""
        self.split(self.watchlist, self.ticket, ACROSS)
        self.split(self.watchlist, self.orders, DOWN)
        self.split(self.watchlist, self.book, ACROSS)
        self.stack(self.watchlist, self.time_and_sales)
        self.stack(*self._books, *self._charts)
        self.stack(*self._bottom_panels)
