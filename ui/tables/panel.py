"""A panel that is one table, with a bar above it if it needs one."""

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
from ui.widgets.dialogs import RequestDialog
from ui.widgets.labels import Elided
from ui.widgets.layouts import Item, column, row


class TablePanel(Panel, Generic[Row]):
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
        self.outcome = Elided()
        self.outcome.setParent(self)
        self.outcome.hide()
        self.setFocusProxy(self.table)
        self.body = column((self.table, 1), spacing=0)
        self.setLayout(self.body)
        self.rows.filter(lambda item: False)  # until the first refresh, when a subclass is whole

    def add_bar(self, *items: Item, search: bool = True) -> None:
        bar = row(*items, *([self.search] if search else []), margins=(6, 4))
        self.body.insertLayout(self.body.indexOf(self.table), bar)
        self.search.setVisible(search or not self.search.isHidden())

    def add_commands(
        self, *commands: QAction, beside: tuple[Item, ...] = (), before: tuple[Item, ...] = ()
    ) -> None:
        """As buttons above the table and as its context menu, with their outcome beside them."""
        self.table.addActions(list(commands))
        self.add_bar(*before, *map(button, commands), (self.outcome, 1), *beside)
        self.outcome.show()

    def ask(
        self,
        words: tuple[str, str, str],
        make: Callable[[str], Request],
        fields: Mapping[str, QWidget] | None = None,
    ) -> RequestDialog:
        """Open a form with a title, a text and a verb. `make` is given the reason."""

        def done(reply: list[Message]) -> None:
            self.outcome.report(reply, tr("{words}: done", words=words[0].rstrip("?")))
            self.invalidate()

        dialog = RequestDialog(self, self.context, words, make, done).having(fields or {})
        dialog.open()
        return dialog

    def chosen(self) -> Row | None:
        """The one selected row. With none, it says so."""
        rows = self.table.selected()
        if len(rows) != 1:
            self.outcome.say(tr("Select one row first."), "auction")
        return rows[0] if len(rows) == 1 else None

    def admits(self, item: Row) -> bool:
        return True

    def picked(self, item: Row, heading: str) -> None:
        """A cell was clicked."""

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
        """A panel with no room for a filter gets one when it is asked for."""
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
