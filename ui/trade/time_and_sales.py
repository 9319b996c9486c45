"""The selected security's latest trades."""

from collections.abc import Hashable

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.views import Print
from terminal.language import tr, tr_lazy
from terminal.state.tables import Table
from ui.framework.context import Prefill, WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel

_TAKERS = {Side.BUY: "buy", Side.SELL: "sell", None: tr_lazy("auction")}


class TimeAndSales(TablePanel[Print]):
    """The tape of the selected security. A click puts a trade's price in the ticket."""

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

    def subject(self) -> Hashable:
        return id(self.context.security)

    def revision(self) -> Hashable:
        return self.context.security and self.context.security.tape_version

    def picked(self, item: Print, heading: str) -> None:
        self.context.select(item.symbol, Prefill(price=item.price))

    def refresh(self) -> None:
        prints = self.context.security.tape.prints if self.context.security else []
        self.source.replace({trade.number: trade for trade in prints})
        super().refresh()


def _kind(trade: Print) -> str:
    return tr(_TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else trade.book)


def _tone(trade: Print) -> str:
    return _TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else "muted"
