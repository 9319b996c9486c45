"""The base class of table panels that are filled by a query."""

from typing import Any, Generic

from exchange_core.messages.requests import Query, Reply
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.tables.columns import Column, Row
from ui.tables.panel import TablePanel
from ui.tables.poll import Poll
from ui.widgets.labels import error_in


class QueryPanel(TablePanel[Row], Generic[Row]):
    """A table that shows the answer to a query, asked again every few seconds while it is seen."""

    def __init__(self, context: WorkspaceContext, columns: list[Column[Row]]) -> None:
        super().__init__(context, Table(), columns)
        self.poll = Poll(context, self.query, self._on_reply)

    def query(self) -> Query:
        raise NotImplementedError

    def rows_in(self, reply: Reply) -> dict[Any, Row]:
        """The rows of a reply, by keys that are stable so that the selection survives."""
        raise NotImplementedError

    def invalidate(self) -> None:
        super().invalidate()
        self.poll.expire()

    def tick(self) -> None:
        self.poll.tick()
        super().tick()

    def _on_reply(self, reply: Reply) -> None:
        if error_in(reply):
            self.outcome.report(reply)
        elif (rows := self.rows_in(reply)) != self.source:
            self.source.replace(rows)
