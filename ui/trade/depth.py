"""The selected security's whole book (MSE art. 49.3)."""

from dataclasses import replace
from functools import partial

from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName
from terminal.language import tr, tr_lazy
from terminal.state.depth_rows import depth_rows
from terminal.state.security import SecurityState
from ui.framework.context import Prefill, WorkspaceContext
from ui.framework.panel import Panel
from ui.trade.depth_canvas import DepthCanvas
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import column, row


class DepthPanel(Panel):
    """The regular book by price level. A click on a level fills the ticket."""

    settings_key = "Depth"
    title = tr_lazy("Depth")
    book = BookName.REGULAR

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.canvas = DepthCanvas()
        self.canvas.setAccessibleName(self.title)
        self.canvas.picked.connect(self._picked)
        self.note = ElidedLabel(role="caption")
        self.setFocusProxy(self.canvas)
        self.setLayout(column((self.canvas, 1), row(self.note, margins=(8, 3)), spacing=0))
        self._symbol = ""

    def refresh(self) -> None:
        if (security := self.context.security) is None:
            return
        canvas = self.canvas
        if security.symbol != self._symbol:
            self._symbol = security.symbol
            canvas.recentre()
        regular = self.book is BookName.REGULAR
        canvas.indicative = security.market.indicative_price if regular else None
        canvas.last = security.market.last
        canvas.format_price = partial(self.context.price, security.symbol)
        canvas.show_rows(depth_rows(self.state, security, self.book))
        self.note.show_text(*self._note(security))

    def _note(self, security: SecurityState) -> tuple[str, str]:
        market, depth = security.market, security.depth[self.book]
        price = partial(self.context.price, security.symbol)
        if security.status.state is State.AUCTION and self.book is BookName.REGULAR:
            if not market.indicative_qty:
                return tr("Orders gather for the auction. None overlap yet."), "auction"
            match = tr(
                "{indicative_qty:,} would trade at {indicative_price}",
                indicative_qty=market.indicative_qty,
                indicative_price=price(market.indicative_price),
            )
            at_price = [row for row in self.canvas.rows if row.price == market.indicative_price]
            if any(min(row.demand, row.supply) < market.indicative_qty for row in at_price):
                return tr("{match}, counting icebergs' hidden parts", match=match), "auction"
            return tr("Orders overlap until the auction: {match}", match=match), "auction"
        levels = tr(
            "{bids:,} bid and {asks:,} ask prices", bids=len(depth.bids), asks=len(depth.asks)
        )
        if depth.bids and depth.asks and min(depth.asks) > max(depth.bids):
            return tr(
                "Spread {spread} · {levels}",
                spread=price(min(depth.asks) - max(depth.bids)),
                levels=levels,
            ), "muted"
        return levels, "muted"

    def _picked(self, prefill: Prefill) -> None:
        self.context.select(self._symbol, replace(prefill, book=self.book))


class OddLotDepthPanel(DepthPanel):
    """The odd-lot book by price level."""

    settings_key = "OddLotDepth"
    title = tr_lazy("Odd lots")
    book = BookName.ODD
