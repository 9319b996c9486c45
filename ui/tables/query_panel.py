"""A table that shows the answer to a query, asked again every few seconds while it is seen."""

from typing import Any, Generic

from exchange_core.messages.requests import Query, Reply
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.tables.columns import Column, Row
from ui.tables.panel import TablePanel
from ui.tables.poll import Poll
from ui.widgets.labels import trouble_in


class QueryPanel(TablePanel[Row], Generic[Row]):
    def __init__(self, context: WorkspaceContext, columns: list[Column[Row]]) -> None:
        super().__init__(context, Table(), columns)
        self.poll = Poll(context, self.query, self._take)

    def query(self) -> Query:
        raise NotImplementedError

    def rows_in(self, reply: Reply) -> dict[Any, Row]:
        """By a key that stays the same from one answer to the next, so that selections do too."""
        raise NotImplementedError

    def invalidate(self) -> None:
        super().invalidate()
        self.poll.expire()

    def tick(self) -> None:
        self.poll.tick()
        super().tick()

    def _take(self, reply: Reply) -> None:
        if trouble_in(reply):
            self.outcome.report(reply)
        elif (rows := self.rows_in(reply)) != self.source:
            self.source.replace(rows)
