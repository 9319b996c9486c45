"""One dialog for every spreadsheet import."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from msgspec.structs import replace
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QFileDialog, QLineEdit, QWidget
from shiboken6 import isValid

from exchange_core.inputs import InputError
from exchange_core.messages.batches import AddUsers, Batch, BatchOutcome, RowRefused
from exchange_core.messages.requests import Reply
from terminal.files.batches import request_for
from terminal.files.kinds import USERS, SheetKind
from terminal.files.reading import Options, Reading, SheetError, load, pasted, read_table
from terminal.files.records import Record
from terminal.language import tr, tr_lazy, translated
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.model import RowsModel
from ui.tables.panel import TablePanel
from ui.tables.view import RowsView
from ui.widgets.actions import action, button
from ui.widgets.dialogs import MAX_REASON, FormDialog
from ui.widgets.fields import Choice
from ui.widgets.labels import Captioned, ElidedLabel, Label, error_in
from ui.widgets.layouts import column, row

AUTOMATIC: dict[str | None, str] = {None: tr_lazy("From the file")}
CODE_PAGES = {
    "utf-8": "UTF-8",
    "cp1251": tr_lazy("Cyrillic (1251)"),
    "cp1252": tr_lazy("Western (1252)"),
    "cp1250": tr_lazy("Central European (1250)"),
    "cp1253": tr_lazy("Greek (1253)"),
    "cp1254": tr_lazy("Turkish (1254)"),
    "cp1256": tr_lazy("Arabic (1256)"),
    "cp1257": tr_lazy("Baltic (1257)"),
    "cp1258": tr_lazy("Vietnamese (1258)"),
    "cp874": tr_lazy("Thai (874)"),
    "gb18030": tr_lazy("Chinese (GB18030)"),
}


class PreviewRow(NamedTuple):
    """One row of the preview: its number in the file, how it was read, and any problem."""

    row: int
    content: str
    problem: str


class ImportDialog(FormDialog):
    """Reads a file or pasted rows, previews each row's outcome, and applies all or none."""

    settings_key = "ImportDialog"

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        kind: SheetKind,
        on_done: Callable[[str], None] | None = None,
    ) -> None:
        text = tr("From a CSV or XLSX file, or pasted. Every row is applied, or none is.")
        super().__init__(parent, tr("Import {name}", name=tr(kind.name)), text, tr("Apply"))
        self._context, self._kind, self._on_done = context, kind, on_done
        self._data: bytes | None = None
        self._reading = Reading([], [])
        self._request: Batch | AddUsers | None = None
        self.source, self.summary = ElidedLabel(tone="muted"), Label(tone="muted", wrap=True)
        self.encoding = Choice(translated(AUTOMATIC | CODE_PAGES))
        self.decimal = Choice(
            translated(AUTOMATIC) | {".": tr("Point: 1,234.5"), ",": tr("Comma: 1.234,5")}
        )
        self.dates = Choice(
            translated(AUTOMATIC) | {"dmy": tr("Day first"), "mdy": tr("Month first")}
        )
        self.sheet = Choice(translated(AUTOMATIC))
        self._shown: Table[int, PreviewRow] = Table()
        self.rows = RowsModel(self._shown, _columns())
        self.table = RowsView(self.rows, tr("Columns: {names}.", names=", ".join(kind.example)))
        self.table.setAccessibleName(tr("Preview"))
        self.table.clicked.connect(self._show_selected_problem)
        self._lay_out()
        self.reason = QLineEdit(maxLength=MAX_REASON)
        self.own_fields(self.reason)
        if context.state.sender.operates:
            self.add(tr("Reason"), self.reason)
        self.table.setFocus()
        self.confirm.setEnabled(False)
        self.resize(980, 580)

    def _lay_out(self) -> None:
        commands = (
            action(self, tr("Choose a file…"), self._choose, "Ctrl+O"),
            action(self, tr("Paste rows"), self._paste, "Ctrl+V"),
            action(self, tr("Save a template…"), self._save_template, "Ctrl+T"),
        )
        choices = {
            tr("Encoding"): self.encoding,
            tr("Decimal mark"): self.decimal,
            tr("Dates"): self.dates,
            tr("Sheet"): self.sheet,
        }
        for choice in choices.values():
            choice.activated.connect(self._read)
        body = QWidget()
        sources = row(*map(button, commands), (self.source, 1))
        options = row(*(Captioned(*each) for each in choices.items()), None)
        body.setLayout(column(sources, options, (self.table, 1), self.summary, spacing=8))
        self.body.insertWidget(self.body.indexOf(self.form), body, 1)

    def read_file(self, path: Path) -> None:
        self._load(path.name, partial(load, path))

    def submit(self) -> None:
        reason = self.reason.text().strip()
        if self._context.state.sender.operates and not reason:
            self.reason.setFocus()
            raise InputError(tr("Give a reason. It goes on record."))
        if self._request is not None:
            self._send(replace(self._request, reason=reason))

    def _choose(self) -> None:
        kinds = tr("Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)")
        if name := QFileDialog.getOpenFileName(self, self.windowTitle(), "", kinds)[0]:
            self.read_file(Path(name))

    def _paste(self) -> None:
        self._load(
            tr("The clipboard"), partial(pasted, QGuiApplication.clipboard().text(), self._kind)
        )

    def _save_template(self) -> None:
        name = f"{self._kind.name}.xlsx"
        name, _ = QFileDialog.getSaveFileName(self, tr("Save a template"), name, "*.xlsx *.csv")
        if name:
            path = Path(name if Path(name).suffix else f"{name}.xlsx")
            self.run_showing_errors(partial(self._kind.save_template, path))

    def _load(self, source: str, fetch: Callable[[], bytes]) -> None:
        self.source.show_text(source)
        self.sheet.set_options(translated(AUTOMATIC))
        self._data = None
        self._read()
        try:
            self._data = fetch()
        except InputError as error:
            self._show_error(error)
        else:
            self._read()

    def _read(self) -> None:
        """Parse the data with the chosen options, and ask the venue for a preview."""
        self._reading, self._request = Reading([], []), None
        self.problem.show_text("")
        self.confirm.setEnabled(False)
        choices = (self.encoding, self.decimal, self.dates, self.sheet)
        try:
            if self._data is not None:
                options = Options(*(choice.value() for choice in choices))
                reading = read_table(self._data, self._kind, options)
                self._request = request_for(reading, self._kind, self._context.state.config)
                self._reading = reading
                self._send(replace(self._request, preview=True))
        except InputError as error:
            if isinstance(error, SheetError):
                self.sheet.set_options(translated(AUTOMATIC) | {name: name for name in error.names})
            self._show_error(error)
        self._show([])
        self.summary.show_text(tr("Checking with the venue…") if self._request else "")

    def _show_error(self, error: InputError) -> None:
        self.problem.show_text(f"{self.source.text()}: {error}", "halt")

    def _send(self, request: Batch | AddUsers) -> None:
        self.confirm.setEnabled(False)
        self._context.send(request, partial(self._on_reply, self._reading, request.preview))

    def _on_reply(self, reading: Reading, preview: bool, reply: Reply) -> None:
        applied = any(isinstance(each, BatchOutcome) and each.applied for each in reply)
        if applied and self._on_done:
            self._on_done(tr("Rows imported: {count:,}", count=len(reading.records)))
        if not isValid(self) or reading is not self._reading:
            return  # closed, or another file has been chosen since
        if applied:
            self.accept()
        elif error_in(reply):
            self.summary.show_text("")
            self.problem.report(reply)
            # After a lost answer the rows may be in force, and must not go twice on one click.
            self.confirm.setEnabled(preview and not reading.problems)
        else:
            bad = self._show([each for each in reply if isinstance(each, RowRefused)])
            count = len(reading.records)
            verdict = (
                tr(
                    "Rows: {count:,}; {bad:,} with a problem, so nothing is applied.",
                    count=count,
                    bad=bad,
                )
                if bad
                else tr("Rows: {count:,}; all are ready.", count=count)
            )
            notes = (tr("Note: {note}.", note=note) for note in reading.notes[:5])
            self.summary.show_text(" ".join([verdict, *notes]))
            self.confirm.setEnabled(not bad)

    def _show(self, refused: list[RowRefused]) -> int:
        """Fill the preview, rows with a problem first. Returns how many have one."""
        problems = {record.row: list(record.problems) for record in self._reading.records}
        for each in refused:
            problems[each.row].append(each.text)
        shown = [
            PreviewRow(record.row, self._content(record), "; ".join(problems[record.row]))
            for record in self._reading.records
        ]
        shown.sort(key=lambda each: not each.problem)
        self._shown.replace(dict(enumerate(shown)))
        self.rows.sync()
        if shown and shown[0].problem:
            self._show_problem(shown[0])
        return sum(map(bool, problems.values()))

    def _content(self, record: Record) -> str:
        if self._kind is not USERS:
            return "; ".join(record.lines) or " ".join(
                f"{key}={value}" for key, value in record.values.items()
            )
        # In a row that has slipped, any cell may be the password.
        keys = () if record.problems else ("user", "role", "firm")
        return " · ".join(filter(None, map(record.values.get, keys)))

    def _show_selected_problem(self) -> None:
        for each in self.table.selected()[:1]:
            self._show_problem(each)

    def _show_problem(self, shown: PreviewRow) -> None:
        self.problem.show_text(
            shown.problem and tr("Row {row}: {problem}", row=shown.row, problem=shown.problem),
            "halt",
        )


def import_action(panel: TablePanel[Any], kind: SheetKind) -> QAction:
    """A panel's "Import…" command for this kind of sheet."""

    def done(text: str) -> None:
        panel.outcome.show_text(text, "muted")
        panel.invalidate()

    def start() -> None:
        ImportDialog(panel, panel.context, kind, done).open()

    return action(panel, tr("Import…"), start, "Ctrl+I", local=True)


def _columns() -> list[Column[PreviewRow]]:
    return [
        columns.number(tr("Row"), 50, lambda each: each.row),
        columns.text(tr("Read as"), 420, lambda each: each.content),
        columns.text(tr("Problem"), 440, lambda each: each.problem, lambda each: "halt"),
    ]
