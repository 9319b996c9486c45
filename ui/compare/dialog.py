"""The "Compare two rulebooks" dialog."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from threading import Event

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QPushButton, QSpinBox, QWidget

from exchange_core.compare.comparison import OWN, Comparison, ComparisonRequest, compare
from exchange_core.inputs import InputError
from exchange_core.rules.library import shipped_venues
from terminal.language import tr, tr_lazy, translated
from terminal.presentation.comparison import ComparisonRow, market_lines, security_lines
from terminal.state.tables import Table
from ui.compare.chart import TONES, PriceLines
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.model import RowsModel
from ui.tables.view import RowsView
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Captioned, Label
from ui.widgets.layouts import column, row
from ui.widgets.pickers import choose_file

FLOWS = {
    "seed": tr_lazy("A simulated day"),
    "scenario": tr_lazy("A scenario"),
    "lobster": tr_lazy("A LOBSTER file"),
}
FILES = tr_lazy("Order flows (*.scenario *.csv *.gz)")
HINT = tr_lazy("Choose a flow and two rulebooks. For a rulebook of your own, type its file's path.")
POLL_MILLISECONDS = 50


def _columns() -> list[Column[ComparisonRow]]:
    return [
        columns.text(tr("Measure"), 180, lambda line: line.measure),
        Column(tr("First"), 96, lambda line: _figure(line.first), lambda line: line.first, True),
        Column(tr("Second"), 96, lambda line: _figure(line.second), lambda line: line.second, True),
    ]


class CompareDialog(QDialog):
    """Runs one order flow under two rulebooks, on a thread, and shows both results."""

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Compare two rulebooks"))
        self.resize(1060, 660)
        self.comparison: Comparison | None = None
        self._running: Future[Comparison] | None = None
        self._closed = closed = Event()
        self.destroyed.connect(lambda: closed.set())
        self._timer = QTimer(self, interval=POLL_MILLISECONDS)
        self._timer.timeout.connect(self._poll_result)
        question = self._make_inputs()
        self.symbol: Choice[str] = Choice(name=tr("Security"))
        self.symbol.currentIndexChanged.connect(self._show)
        self._legends = [Label(tone=tone) for tone in TONES]
        self.chart = PriceLines()
        self._lines: Table[int, ComparisonRow] = Table()
        self.table = RowsView(
            RowsModel(self._lines, _columns()), tr("The figures will appear here.")
        )
        self.table.setAccessibleName(tr("Results"))
        self.table.setFixedWidth(sum(each.width for each in self.table.rows.columns) + 20)
        self.notes = Label(tr(HINT), "muted", wrap=True)
        prices = column(row(self.symbol, *self._legends, None, spacing=14), (self.chart, 1))
        body = column(question, row(prices, self.table), self.notes, margins=(16, 12), spacing=10)
        body.setStretch(1, 1)
        self.setLayout(body)

    def _make_inputs(self) -> QWidget:
        self.flow, self.seed = (
            Choice(translated(FLOWS)),
            QSpinBox(minimum=0, maximum=10**9, value=1),
        )
        self.file, browse = QLineEdit(), QPushButton(tr("Choose…"), autoDefault=False)
        browse.clicked.connect(
            lambda: choose_file(self, tr("Order flow"), tr(FILES), self._use_file)
        )
        self.first, self.second = _rulebooks("mse"), _rulebooks("csx")
        self.go = QPushButton(tr("Compare"), default=True)
        self.go.clicked.connect(self.start)
        fields = {tr("Order flow"): self.flow, tr("Seed"): self.seed, tr("File"): self.file}
        flow, seed, file = (Captioned(*each) for each in fields.items())
        first, second = Captioned(tr("First"), self.first), Captioned(tr("Second"), self.second)
        bar, parts = QWidget(), row(flow, seed, (file, 1), browse, first, second, self.go)
        bar.setLayout(parts)
        for button in (browse, self.go):
            parts.setAlignment(button, Qt.AlignmentFlag.AlignBottom)
        self.flow.currentIndexChanged.connect(self._enable_fields)
        self._enable_fields()
        return bar

    def start(self) -> None:
        flow, name, closed = self.flow.value(), self.file.text().strip(), self._closed
        if flow != "seed" and not name:
            self.notes.show_text(tr("Choose the file."), "halt")
            return
        question = ComparisonRequest(
            (self.first.currentText().strip(), self.second.currentText().strip()),
            Path(name) if flow == "scenario" else None,
            Path(name) if flow == "lobster" else None,
            self.seed.value(),
        )
        worker = ThreadPoolExecutor(1, "compare")
        self._running = worker.submit(compare, question, lambda: not closed.is_set())
        worker.shutdown(wait=False)
        self.go.setEnabled(False)
        self.notes.show_text(tr("Running the flow under both rulebooks…"), "muted")
        self._timer.start()

    def done(self, result: int) -> None:
        self._closed.set()
        self._timer.stop()
        super().done(result)

    def _use_file(self, path: Path) -> None:
        self.file.setText(str(path))
        self.flow.set_value("scenario" if path.suffix.lower() == ".scenario" else "lobster")

    def _enable_fields(self) -> None:
        self.seed.setEnabled(self.flow.value() == "seed")
        self.file.setEnabled(self.flow.value() != "seed")

    def _poll_result(self) -> None:
        if self._running is None or not self._running.done():
            return
        self._timer.stop()
        self.go.setEnabled(True)
        try:
            self.comparison = comparison = self._running.result()
        except InputError as error:
            self.notes.show_text(str(error), "halt")
            return
        self.notes.show_text("\n".join([comparison.flow, *comparison.notes]), "muted")
        first, second = comparison.outcomes
        self._legends[0].show_text(tr("First, solid: {name}", name=first.name))
        self._legends[1].show_text(tr("Second, dashed: {name}", name=second.name))
        self.symbol.set_options(named(comparison.symbols))
        self._show()

    def _show(self) -> None:
        if (comparison := self.comparison) is None:
            return
        symbol, lines = self.symbol.currentText(), list(market_lines(comparison))
        if symbol in comparison.symbols:
            lines += security_lines(comparison, symbol)
        self._lines.replace(dict(enumerate(lines)))
        self.table.rows.sync()
        self.chart.draw(comparison, symbol)


def _rulebooks(chosen: str) -> QComboBox:
    box = QComboBox(editable=True)
    box.setMinimumWidth(150)
    box.addItems([*shipped_venues(), OWN])
    box.setCurrentText(chosen)
    return box


def _figure(text: str) -> float | None:
    """The number in a cell's text, for sorting, or None if it has none."""
    return float(text.replace(",", "")) if text[:1].isdigit() else None
