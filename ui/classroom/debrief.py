"""After a round: a student's scores, their fills on the chart, and what the lesson meant."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from exchange_core.messages.classroom import LessonView, Marks
from terminal.language import tr
from terminal.presentation.lesson import score_lines
from ui.charts.price_chart import PriceChart
from ui.framework.context import WorkspaceContext
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Captioned, Label
from ui.widgets.layouts import column, row, scrolling


class Debrief(QDialog):
    """The dialog that a student sees when a round ends."""

    def __init__(
        self, parent: QWidget, context: WorkspaceContext, lesson: LessonView, marks: Marks
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Debrief: {title}", title=lesson.title))
        self.resize(self.screen().availableSize().boundedTo(parent.window().size()) * 0.8)
        self.scores = {name: Label(text, role="large") for name, text in score_lines(marks).items()}
        self.chart = PriceChart(context)
        self.chart.minutes.buttons()[0].setChecked(True)
        symbol = Choice(named(context.state.securities), tr("Security"))
        symbol.set_value(context.security.symbol if context.security else "")
        symbol.activated.connect(lambda: context.select(symbol.value()))

        tasks = (
            Label(f"{'✓' if done else '✗'}  {task.text}", "trading" if done else "halt", wrap=True)
            for task, done in zip(lesson.tasks, marks.done, strict=True)
        )
        page = QWidget()
        meaning = Label((lesson.debrief or "").strip(), wrap=True)
        page.setLayout(column(meaning, *tasks, None, margins=(12, 10), spacing=8))
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        key = Label(tr("▲ you bought    ▼ you sold"), "accent")
        self.setLayout(
            column(
                Label(lesson.title, role="large"),
                row(*(Captioned(*each) for each in self.scores.items()), None, spacing=26),
                row((self.chart, 3), (scrolling(page, tr("Debrief")), 2), spacing=16),
                row(symbol, key, None, buttons, spacing=12),
                margins=(18, 14),
                spacing=12,
            )
        )
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self.chart.tick)
        self.finished.connect(self._timer.stop)
        self._timer.start()
