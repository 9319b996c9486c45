"""The base class of panels that show a report."""

import math
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog, QLineEdit, QStackedWidget

from exchange_core.codec.decode import MAX_TEXT
from exchange_core.inputs import InputError
from exchange_core.messages.reports import ROWS, ColumnType, ReportKind, ReportPage, ReportQuery
from exchange_core.messages.requests import Reply, RequestError
from terminal.files.export import Cell
from terminal.files.reports import cell, save_report, suffixes
from terminal.language import tr, tr_lazy
from terminal.presentation.report_words import NUMBERS, price_decimals, shown, totals_line
from terminal.presentation.wording import counted
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables.columns import Column
from ui.tables.model import RowsModel
from ui.tables.poll import Poll
from ui.tables.view import PADDING, RowsView
from ui.widgets.actions import action, button
from ui.widgets.labels import ElidedLabel, Label, error_in
from ui.widgets.layouts import Item, column, row

Line = list[Cell]

TIMEOUT = 120  # seconds for one page of an export
MAX_COLUMN_WIDTH, ROWS_MEASURED = 340, 100  # pixels; rows that a column is fitted to
_TONES = {"buy": "buy", "sell": "sell", "cancelled": "halt", "refused": "halt"}
# Only these columns are coloured by their text, since no user can write in them.
_TONED = (tr_lazy("Side"), tr_lazy("Status"), tr_lazy("Outcome"))
# Headings whose translation depends on the column's type.

_DISAMBIGUATED = {
    ("Open", ColumnType.COUNT): tr_lazy("Open|quantity not yet filled"),
    ("Open", ColumnType.PRICE): tr_lazy("Open|the day's first price"),
    ("Close", ColumnType.PRICE): tr_lazy("Close|the closing price"),
}


class ReportPanel(Panel):
    """Shows a report a page at a time, and saves the whole of it."""

    refresh_seconds = math.inf
    widths: tuple[int, ...] = ()  # otherwise each column fits its cells

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.page: ReportPage | None = None
        self.search = QLineEdit(
            placeholderText=tr("Search…"), clearButtonEnabled=True, maxLength=MAX_TEXT
        )
        self.search.setAccessibleName(tr("Search {title}", title=self.title))
        self.outcome, self.totals, self.place = ElidedLabel(), ElidedLabel(), Label(tone="muted")
        self.reload = action(self, tr("Refresh"), self._reload, "F5", local=True)
        self.export = action(self, tr("Export…"), self._choose_file, "Ctrl+Shift+E", local=True)
        self.previous = action(
            self, tr("Previous"), lambda: self._turn_page(-ROWS), "Alt+Left", local=True
        )
        self.next = action(self, tr("Next"), lambda: self._turn_page(ROWS), "Alt+Right", local=True)
        self.poll = Poll(context, self._query, self._on_reply, self.refresh_seconds)
        self._stack = QStackedWidget()
        self._views: dict[ReportKind, tuple[Table[int, Line], RowsView[Line]]] = {}
        self._wanted, self._offset = ReportQuery(), 0
        self._saving: tuple[Path, Future[ReportPage]] | None = None

    @property
    def table(self) -> RowsView[Line]:
        assert self.page is not None
        return self._views[self.page.kind][1]

    @property
    def rows(self) -> RowsModel[Line]:
        return self.table.rows

    def wanted(self) -> ReportQuery:
        """The query that the panel's fields ask for."""
        raise NotImplementedError

    def lay_out(self, *fields: Item) -> None:
        """Build the layout, with a subclass's fields in the top bar."""
        commands = map(button, (self.reload, self.export))
        top = row(*fields, *commands, (self.outcome, 1), margins=(6, 4))
        turning = map(button, (self.previous, self.next))
        bottom = row((self.totals, 1), self.place, *turning, margins=(6, 4))
        self.setLayout(column(top, (self._stack, 1), bottom, spacing=0))
        self.setFocusProxy(self.search)

    def showEvent(self, event: QShowEvent) -> None:
        self.poll.expire()

    def tick(self) -> None:
        self.poll.tick()
        if self._saving and self._saving[1].done():
            (path, saved), self._saving = self._saving, None
            if error := saved.exception():
                self.outcome.show_text(str(error), "halt")
            else:
                self.outcome.show_text(
                    tr(
                        "Saved {rows} to {path}",
                        rows=counted(saved.result().found, "row"),
                        path=path,
                    ),
                    "muted",
                )
        page = self.page
        self.export.setEnabled(page is not None and self._saving is None)
        self.previous.setEnabled(page is not None and page.offset > 0)
        self.next.setEnabled(page is not None and page.offset + ROWS < page.found)

    def save_as(self, path: Path) -> None:
        """Save the whole report on a thread of its own, since a day's orders take a while."""
        query = replace(self._wanted, as_of=self.page.as_of if self.page else None)
        worker = ThreadPoolExecutor(1, "export")
        self._saving = path, worker.submit(save_report, path, self._fetch_page, query)
        worker.shutdown(wait=False)
        self.outcome.show_text(tr("Saving {name}…", name=path.name), "muted")

    def _fetch_page(self, query: ReportQuery) -> ReportPage:
        """Ask for one page and wait for it. This runs on the export's thread."""
        try:
            answer = self.context.connection.send(query).result(TIMEOUT)[0]
        except (RequestError, TimeoutError) as error:
            raise InputError(
                tr("Not saved: {cause}", cause=str(error) or tr("the venue did not answer"))
            ) from error
        if not isinstance(answer, ReportPage):
            raise InputError(tr("Not saved: {text}", text=getattr(answer, "text", "")))
        return answer

    def _query(self) -> ReportQuery:
        if (wanted := self.wanted()) != self._wanted:
            self._wanted, self._offset = wanted, 0
            self.place.show_text(tr("Reading…"))
            self.outcome.show_text("")
        if self._offset and self.page:
            return replace(wanted, offset=self._offset, as_of=self.page.as_of)
        return wanted

    def _reload(self) -> None:
        self._offset = 0
        self.poll.expire()

    def _turn_page(self, rows: int) -> None:
        self._offset = max(0, self.page.offset + rows) if self.page else 0

    def _on_reply(self, reply: Reply) -> None:
        before, page = self.page, reply[0]
        if error_in(reply) or not isinstance(page, ReportPage):
            self.page = None
            self.outcome.report(reply)
            for label in (self.totals, self.place):
                label.show_text("")
            for source, view in self._views.values():
                source.replace({})
                view.rows.sync()
            return
        self.page = page
        if not before or (before.kind, before.rows) != (page.kind, page.rows):
            self._show(page)
        self.totals.show_text(totals_line(page))
        rows = counted(page.found, "row")
        if page.found > ROWS:
            first, last = page.offset + 1, page.offset + len(page.rows)
            rows = tr("{first:,}–{last:,} of {rows}", first=first, last=last, rows=rows)
        self.place.show_text(rows if page.closed else tr("{rows} so far", rows=rows))

    def _show(self, page: ReportPage) -> None:
        kinds = [heading.holds for heading in page.headings]
        lines = [list(map(cell, kinds, each)) for each in page.rows]
        columns = [
            self._column(page, number, lines[:ROWS_MEASURED]) for number in range(len(kinds))
        ]
        if page.kind not in self._views or any(
            new.width > old.width for new, old in zip(columns, self.rows.columns, strict=True)
        ):
            self._make_view(page.kind, columns)
        source, view = self._views[page.kind]
        source.replace(dict(enumerate(lines, page.offset)))
        view.rows.sync()
        self._stack.setCurrentWidget(view)

    def _make_view(self, kind: ReportKind, columns: list[Column[Line]]) -> None:
        source: Table[int, Line] = Table()
        view = RowsView(RowsModel(source, columns), tr("No rows."))
        view.setAccessibleName(self.title)
        for own in view.actions():
            if own.shortcut() == self.export.shortcut():  # it would save only this page
                view.removeAction(own)
        view.addAction(self.export)
        self._stack.setCurrentIndex(self._stack.addWidget(view))
        if kind in self._views:
            self._views[kind][1].deleteLater()
        self._views[kind] = source, view

    def _column(self, page: ReportPage, number: int, lines: list[Line]) -> Column[Line]:
        kinds = [heading.holds for heading in page.headings]
        heading, column_type = page.headings[number].title, kinds[number]
        title = tr(_DISAMBIGUATED.get((heading, column_type), heading))

        def text(line: Line) -> str:
            decimals = price_decimals(kinds, line) if column_type is ColumnType.PRICE else 0
            return shown(column_type, line[number], decimals)

        def tone(line: Line) -> str:
            if column_type is ColumnType.CHANGE:
                return {"+": "buy", "−": "sell"}.get(text(line)[:1], "text")
            if title in _TONED:
                return _TONES.get(text(line).partition(":")[0].lower(), "text")
            return "muted" if column_type in (ColumnType.TIME, ColumnType.ID) else "text"

        longest = max(map(text, lines), key=len, default="")
        width = max(map(self.fontMetrics().horizontalAdvance, (f"{title}  ", longest)))
        width = min(MAX_COLUMN_WIDTH, width + 2 * PADDING + 4)
        if self.widths:  # but a time is never cut short
            width = max(self.widths[number], width if column_type is ColumnType.TIME else 0)
        return Column(title, width, lambda line: line[number], text, column_type in NUMBERS, tone)

    def _choose_file(self) -> None:
        if (page := self.page) is None:
            return
        offered = {f"{suffix[1:].upper()} (*{suffix})": suffix for suffix in suffixes(page.kind)}
        dialog = QFileDialog(self, tr("Export"), "", ";;".join(offered))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(".xlsx")
        dialog.selectFile(f"{page.kind}-{page.day}")
        dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(offered[name]))
        dialog.fileSelected.connect(lambda name: self.save_as(Path(name)))
        dialog.open()
