"""A security's trades today, further back than its tape keeps them (MSE art. 49.3)."""

from collections.abc import Iterable

from exchange_core.messages.requests import PRINTS_PAGE, PrintsQuery
from exchange_core.messages.views import Print
from terminal.state.tables import Table


class TradeHistory:
    """An unbroken run of trades up to the latest. The feed extends it, and queries page it back.

    It lasts until the day ends or a new snapshot comes, so a late page goes to one no longer shown.
    """

    def __init__(self, symbol: str, latest: Iterable[Print], complete: bool = False) -> None:
        self.symbol = symbol
        self.trades: Table[int, Print] = Table()
        self.trades.replace({trade.number: trade for trade in latest})
        self.complete = complete  # whether it reaches the day's first trade
        self.paged = False  # whether earlier trades have been asked for
        self._cancelled: set[int] = set()  # a page that is on its way may still hold them

    def record(self, trade: Print) -> None:
        self.trades.put(trade.number, trade)

    def cancel(self, number: int) -> None:
        self._cancelled.add(number)
        self.trades.replace({key: each for key, each in self.trades.items() if key != number})

    def next_query(self) -> PrintsQuery:
        """The query for the page before the oldest trade held."""
        return PrintsQuery(self.symbol, min(self.trades, default=None))

    def add_page(self, page: list[Print]) -> None:
        standing = {each.number: each for each in page if each.number not in self._cancelled}
        self.trades.replace({**self.trades, **standing})
        self.complete = len(page) < PRINTS_PAGE
