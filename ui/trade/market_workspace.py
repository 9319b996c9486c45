"""The market's public panels, for whoever watches without trading."""

from exchange_core.messages.terms import BookName
from terminal.language import tr_lazy
from ui.charts.auction import AuctionExplainer
from ui.charts.depth_chart import DepthChart
from ui.charts.heatmap import Heatmap
from ui.charts.price_chart import PriceChart
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.workspace import ACROSS, AREA, DOWN, Workspace
from ui.panels.messages import MessagesPanel
from ui.trade.all_or_none import AllOrNonePanel
from ui.trade.blocks import BlocksPanel
from ui.trade.depth import DepthPanel, OddLotDepthPanel
from ui.trade.quote_bar import QuoteBar
from ui.trade.rules import RulesPanel
from ui.trade.time_and_sales import TimeAndSales
from ui.trade.watchlist import Watchlist


class MarketWorkspace(Workspace):
    """The workspace of a user who does not trade. `TradeWorkspace` adds to it."""

    settings_key = "MarketWorkspace"
    title = tr_lazy("Market")

    def __init__(self, context: WorkspaceContext) -> None:
        books = context.state.rules.validities
        self.watchlist, self.time_and_sales = Watchlist(context), TimeAndSales(context)
        self.chart, self.book = PriceChart(context), DepthPanel(context)
        self.messages, self.rules = MessagesPanel(context), RulesPanel(context)
        self.heatmap, self.auction, self.curve = (
            Heatmap(context),
            AuctionExplainer(context),
            DepthChart(context),
        )
        self._charts: list[Panel] = [self.chart, self.heatmap, self.auction, self.rules]
        self.all_or_none = AllOrNonePanel(context) if BookName.AON in books else None
        self.odd_lots = OddLotDepthPanel(context) if BookName.ODD in books else None
        self._books: list[Panel] = [
            self.book,
            *self._extra_books(),
            self.curve,
            *filter(None, [self.odd_lots]),
        ]
        market: list[Panel] = [self.watchlist, self.time_and_sales, self.chart, self.book]
        panels = [*market, *self._extra_panels(), *self._charts[1:], *self._books[1:]]
        # Those that only some venues have come last, so that the others' keys never change.
        panels.sort(
            key=lambda panel: isinstance(panel, BlocksPanel | AllOrNonePanel | OddLotDepthPanel)
        )
        super().__init__(context, panels)
        self.quote = QuoteBar(context)
        self.setMenuWidget(self.quote)

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.watchlist])
        self.split(self.watchlist, self.chart, ACROSS)
        self.split(self.chart, self.book, ACROSS)
        self.split(self.watchlist, self.time_and_sales, DOWN)
        self.stack(*self._charts, *self._extra_panels())
        self.stack(*self._books)

    def apply_default_sizes(self) -> None:
        self.set_sizes(
            ACROSS, {self.watchlist: 272, self.book: 384, self.chart: self.width() - 664}
        )
        self.set_sizes(DOWN, {self.watchlist: 244, self.time_and_sales: self.height() - 300})

    def _extra_books(self) -> list[Panel]:
        """Panels that a subclass adds as tabs beside the depth."""
        return []

    def _extra_panels(self) -> list[Panel]:
        """The remaining panels, which a subclass replaces with its own list."""
        return [self.messages, *filter(None, [self.all_or_none])]
