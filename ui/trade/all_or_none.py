"""The notices of announced and running all-or-none auctions (MSE art. 37.1 and 41.1)."""

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.views import AonView
from terminal.language import numerals, tr, tr_lazy
from ui.framework.context import Prefill, WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action, button
from ui.widgets.labels import ElidedLabel


class AllOrNonePanel(TablePanel[AonView]):
    """The announced and running all-or-none auctions.

    A click fills the ticket with an order that would start the auction, or lead it.
    """

    settings_key = "AllOrNone"
    title = tr_lazy("AON")
    empty = tr_lazy("All-or-none auctions will appear here, with their best bid and offer.")

    def __init__(self, context: WorkspaceContext) -> None:
        securities = context.state.securities
        shown: list[Column[AonView]] = [
            columns.text(tr("Symbol"), 70, lambda notice: notice.symbol),
            columns.text(tr("Name"), 170, lambda notice: securities[notice.symbol].listing.name),
            columns.text(
                tr("Auction"),
                80,
                lambda notice: tr("To {side}", side=notice.side or notice.announced_side),
                lambda n: n.side or "muted",
            ),
            columns.quantity(tr("Quantity"), 90, lambda notice: notice.qty or notice.announced_qty),
            columns.price(
                tr("Best bid"), 90, context, lambda n: (n.symbol, n.bid), lambda notice: "buy"
            ),
            columns.price(
                tr("Best offer"), 90, context, lambda n: (n.symbol, n.ask), lambda notice: "sell"
            ),
            columns.quantity(tr("Days left"), 70, lambda notice: notice.days_left),
            columns.text(tr("Ends at the close on"), 130, _ends),
            columns.text(tr("Your part"), 130, self._part, lambda notice: "accent"),
        ]
        super().__init__(context, context.state.aon, shown)
        self.new = action(self, tr("Start an auction"), self._start, "Ins", local=True)
        hint = ElidedLabel(
            tr("Click an auction to fill the ticket with the price that would lead it."), "muted"
        )
        self.add_bar(button(self.new), (hint, 1))

    def admits(self, item: AonView) -> bool:
        return (item.side or item.announced_side) is not None

    def picked(self, item: AonView, heading: str) -> None:
        if item.side is None:
            first = Prefill(item.announced_side, qty=item.announced_qty, book=BookName.AON)
            self.context.select(item.symbol, first)
            return
        asked, best, better = (
            (item.ask, item.bid, 1) if item.side is Side.SELL else (item.bid, item.ask, -1)
        )
        ticks = self.state.securities[item.symbol].rules.ticks
        price = asked if best is None else ticks.step(best, better)
        self.context.select(
            item.symbol, Prefill(item.side.other, price, item.qty, book=BookName.AON)
        )

    def _part(self, notice: AonView) -> str:
        orders = self.state.open_orders.get(notice.symbol, {}).values()
        sides = [order.terms.side for order in orders if order.terms.book is BookName.AON]
        return tr("You started it") if notice.side in sides else tr("You lead") if sides else ""

    def _start(self) -> None:
        self.context.prefilled.emit(Prefill(book=BookName.AON))


def _ends(notice: AonView) -> str:
    return tr("Not started yet") if notice.side is None else numerals(str(notice.ends))
