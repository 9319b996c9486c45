"""The columns and the base class of tables of securities."""

from collections.abc import Hashable

from PySide6.QtWidgets import QAbstractItemView

from exchange_core.messages.states import State
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.security import SecurityState
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel

_SHORT = {
    State.PRE_TRADING: tr_lazy("PRE"),
    State.AUCTION: tr_lazy("AUC"),
    State.CONTINUOUS: tr_lazy("OPEN"),
    State.TRADING_AT_LAST: tr_lazy("LAST"),
    State.POST_CLOSE: tr_lazy("POST"),
}


def security_columns(
    context: WorkspaceContext, short_state: bool
) -> dict[str, Column[SecurityState]]:
    """The symbol, price, change and state columns, by heading."""

    def state_text(security: SecurityState) -> str:
        state = security.status.state
        return tr(_SHORT.get(state, state.value)) if short_state else tr(state.label)

    def state_tone(security: SecurityState) -> str:
        return theme.state_tone(security.status.state)

    def price_tone(security: SecurityState) -> str:
        return "auction" if security.market.indicative_price else "text"

    every: list[Column[SecurityState]] = [
        columns.text(tr("Symbol"), 62, lambda each: each.symbol),
        columns.price(tr("Price"), 76, context, lambda each: (each.symbol, each.price), price_tone),
        Column(
            tr("Change|of a price"),
            68,
            lambda each: each.change,
            lambda each: figures.change(each.change),
            numeric=True,
            tone=lambda each: theme.sign_tone(each.change),
        ),
        columns.text(tr("State"), 54 if short_state else 106, state_text, state_tone),
    ]
    return {column.title: column for column in every}


class SecurityTablePanel(TablePanel[SecurityState]):
    """A table of securities whose selected row is the workspace's selected security."""

    empty = tr_lazy("Securities will appear here as they are listed.")

    def __init__(self, context: WorkspaceContext, shown: list[Column[SecurityState]]) -> None:
        super().__init__(context, context.state.securities, shown)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.selectionModel().selectionChanged.connect(self._follow_table)

    def revision(self) -> Hashable:
        return self.source.version, id(self.context.security)

    def refresh(self) -> None:
        super().refresh()
        security = self.context.security
        number = self.rows.number_of(security.symbol) if security else None
        if number is not None and self.table.selected() != [security]:
            self.table.selectRow(number)

    def _follow_table(self) -> None:
        for security in self.table.selected():
            self.context.select(security.symbol)
