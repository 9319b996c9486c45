"""The selected security's latest trades."""

from collections.abc import Hashable

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.views import Print
from terminal.state.language import later, tr
from terminal.state.tables import Table
from ui.desk import Desk, Prefill
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel

_TAKERS = {Side.BUY: "buy", Side.SELL: "sell", None: later("auction")}


class TimeAndSales(TablePanel[Print]):
    settings_key = "TimeAndSales"
    title = later("Time and sales")
    empty = later("Today's trades in the selected security will appear here.")
    newest_first = True

    def __init__(self, desk: Desk) -> None:
        shown: list[Column[Print]] = [
            columns.moment(tr("Time"), 68, desk.state, lambda trade: trade.at),
            columns.price(tr("Price"), 66, desk, lambda trade: (trade.symbol, trade.price), _tone),
            columns.quantity(tr("Quantity"), 66, lambda trade: trade.qty),
            columns.words(tr("Taker"), 58, _kind, _tone),
        ]
        super().__init__(desk, Table(), shown)

    def subject(self) -> Hashable:
        return id(self.desk.security)

    def stamp(self) -> Hashable:
        return self.desk.security and self.desk.security.tape_version

    def picked(self, item: Print, heading: str) -> None:
        self.desk.select(item.symbol, Prefill(price=item.price))

    def refresh(self) -> None:
        prints = self.desk.security.tape.prints if self.desk.security else []
        self.source.replace({trade.number: trade for trade in prints})
        super().refresh()


def _kind(trade: Print) -> str:
    return tr(_TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else trade.book)


def _tone(trade: Print) -> str:
    return _TAKERS[trade.aggressor] if trade.book is BookName.REGULAR else "muted"
