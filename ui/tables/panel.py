"""The base class of panels that are one table."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any, Generic

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.messages.events import Message
from exchange_core.messages.requests import Request
from terminal.language import tr
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.settings_key import settings_key_of
from ui.tables.columns import Column, Row
from ui.tables.model import Index, RowsModel
from ui.tables.view import RowsView
from ui.widgets.actions import action, button
from ui.widgets.dialogs import DialogTexts, RequestDialog
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import Item, column, row


class TablePanel(Panel, Generic[Row]):
    """A panel with one table, a text filter, and optional bars of controls above.

    `empty` is shown while there are no rows, and the `outcome` label gives the last command's
    result.
    """

    empty = ""
    newest_first = False
    interval = 0.1

    def __init__(
        self, context: WorkspaceContext, source: Table[Any, Row], columns: list[Column[Row]]
    ) -> None:
        super().__init__(context)
        self.source = source
        self.rows = RowsModel(source, columns)
        self.table = RowsView(self.rows, self.empty, self.newest_first)
        self.table.setAccessibleName(self.title)
        self.table.restore(context.settings, settings_key_of(self))
        self.table.clicked.connect(self._clicked)
        self.search = QLineEdit(self, placeholderText=tr("Filter…"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Filter {title}", title=self.title))
        self.search.setFixedWidth(150)
        self.search.hide()
        self.search.textChanged.connect(self._search)
        self.table.addAction(
            action(self.table, tr("Filter"), self._start_search, "Ctrl+F", local=True)
        )
        self.outcome = ElidedLabel()
        self.outcome.setParent(self)
        self.outcome.hide()
        self.setFocusProxy(self.table)
        self.body = column((self.table, 1), spacing=0)
        self.setLayout(self.body)
        self.rows.filter(lambda item: False)  # `admits` may need a fully built subclass

    def add_bar(self, *items: Item, search: bool = True) -> None:
        """Add a row of controls above the table, and with `search` the filter field too."""
        bar = row(*items, *([self.search] if search else []), margins=(6, 4))
        self.body.insertLayout(self.body.indexOf(self.table), bar)
        self.search.setVisible(search or not self.search.isHidden())

    def add_commands(
        self, *commands: QAction, beside: tuple[Item, ...] = (), before: tuple[Item, ...] = ()
    ) -> None:
        """Add commands to the context menu, and as a bar of buttons with `outcome` in it."""
        self.table.addActions(list(commands))
        self.add_bar(*before, *map(button, commands), (self.outcome, 1), *beside)
        self.outcome.show()

    def ask(
        self,
        texts: DialogTexts,
        make: Callable[[str], Request],
        fields: Mapping[str, QWidget] | None = None,
    ) -> RequestDialog:
        """Open a form that sends one request. `make` builds the request from the reason given."""

        def done(reply: list[Message]) -> None:
            self.outcome.report(reply, tr("{words}: done", words=texts[0].rstrip("?")))
            self.invalidate()

        dialog = RequestDialog(self, self.context, texts, make, done).add_fields(fields or {})
        dialog.open()
        return dialog

    def chosen(self) -> Row | None:
        """The one selected row. Otherwise None, and the user is asked to select one."""
        rows = self.table.selected()
        if len(rows) != 1:
            self.outcome.show_text(tr("Select one row first."), "auction")
        return rows[0] if len(rows) == 1 else None

    def admits(self, item: Row) -> bool:
        """Whether a row passes the panel's own filters."""
        return True

    def picked(self, item: Row, heading: str) -> None:
        """Handle a click on a cell, in the column with this heading."""

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        return self.source.version

    def tick(self) -> None:
        subject = self.subject()  # always first, since it may set what `admits` reads
        if self._drawn is None or self._drawn[0] != subject:
            self.refilter()
        super().tick()

    def refresh(self) -> None:
        self.rows.sync()

    def refilter(self) -> None:
        self.rows.filter(self.admits)

    def _search(self, text: str) -> None:
        self.rows.search(text)
        self.table.empty = tr("Nothing matches the filter.") if text.strip() else self.empty

    def _start_search(self) -> None:
        """Focus the filter field, first adding a bar for it if the panel has none."""
        if self.search.isHidden():
            self.add_bar(None)
        self.search.setFocus()

    def save(self) -> None:
        self.table.save(self.context.settings, settings_key_of(self))

    def reset(self) -> None:
        self.table.reset_columns()

    def _clicked(self, index: Index) -> None:
        if (item := self.rows.row(index.row())) is not None:
            self.picked(item, self.rows.columns[index.column()].title)
