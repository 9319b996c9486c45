"""The class's view for the room's big screen."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from terminal.language import tr
from terminal.presentation import figures
from terminal.presentation.lesson import stage_words, tasks_done
from terminal.state.lesson import Progress
from ui.charts.price_chart import PriceChart
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.widgets.actions import action
from ui.widgets.copyable import wrap_fingerprint
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import column, row

PLACES = 10
_SIZES = {"huge": 9, "big": 20, "board": 30, "small": 56}  # how many fit in the window's height


class Projector(QWidget):
    """A window with how to join, the chart and the leaderboard."""

    settings_key = "Projector"

    def __init__(self, parent: QWidget, context: WorkspaceContext, progress: Progress) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Projector – Openbell"))
        self.resize(1200, 675)
        self._state, self._progress = context.state, progress
        self.heading, self.stage = ElidedLabel(role="big"), Label(tone="auction", role="big")
        self.code, self.address = Label(tone="accent", role="huge"), Label(role="board")
        self.fingerprint = Label(tone="muted", role="small")
        self.chart = PriceChart(context)
        self.chart.minutes.buttons()[0].setChecked(True)
        self.places = [
            [Label(tone="muted", role="board"), ElidedLabel(role="board")]
            + [Label(role="board") for _ in range(3)]
            for _ in range(PLACES)
        ]
        board = QGridLayout()
        board.setHorizontalSpacing(24)
        titles = [
            Label(each, "muted", "small")
            for each in ("", "", tr("Tasks"), tr("Profit"), tr("Points"))
        ]
        for line, labels in enumerate([titles, *self.places]):
            for place, label in enumerate(labels):
                align = Qt.AlignmentFlag.AlignRight if place > 1 else Qt.AlignmentFlag.AlignLeft
                label.setAlignment(align | Qt.AlignmentFlag.AlignVCenter)
                board.addWidget(label, line, place)
        board.setColumnStretch(1, 1)
        board.setRowStretch(PLACES + 1, 1)
        leaders, self.joining = QWidget(), QWidget()
        leaders.setLayout(board)
        self.joining.setLayout(
            row(self.code, column(None, self.address, self.fingerprint, None), None, spacing=30)
        )
        body = QWidget()
        body.setLayout(row((self.chart, 1), (leaders, 1), spacing=20))
        top = row((self.heading, 1), self.stage)
        self.setLayout(column(top, self.joining, (body, 1), margins=(28, 18), spacing=10))
        action(self, tr("Full screen"), self._toggle_full_screen, "F11")
        action(self, tr("Close the projector"), self.close, "Esc")

    def tick(self, address: str, fingerprint: str | None) -> None:
        progress, state = self._progress, self._state
        self.heading.show_text(progress.lesson.title if progress.lesson else "")
        self.stage.show_text(stage_words(progress, state.now, state.clock.paused))
        code = progress.join_code.code if progress.join_code else None
        self.joining.setVisible(code is not None)
        self.code.show_text(code or "")
        self.address.show_text(tr("Class > Join a class: {address}", address=address))
        self.fingerprint.show_text(
            tr("Fingerprint\n{fingerprint}", fingerprint=wrap_fingerprint(fingerprint))
            if fingerprint
            else ""
        )
        leaders = list(progress.marks.values())
        for number, (rank, name, tasks, profit, points) in enumerate(self.places):
            marks = leaders[number] if number < len(leaders) else None
            rank.show_text(str(progress.rank(marks)) if marks else "")
            name.show_text(marks.student if marks else "")
            tasks.show_text(tasks_done(marks) if marks else "", "muted")
            gain = marks.profit if marks else 0
            profit.show_text(figures.signed(gain) if marks else "", theme.sign_tone(gain))
            points.show_text(figures.price(marks.points) if marks else "")
        self.chart.tick()

    def take_over(self, last: "Projector") -> None:
        """Take the place of the last round's projector: its monitor, size and visibility."""
        self.restoreGeometry(last.saveGeometry())
        self.setVisible(last.isVisible())

    def resizeEvent(self, event: QResizeEvent) -> None:
        height = min(self.height(), self.width() * 9 // 16)
        self.setMinimumSize(480, 270)  # or the larger text would keep it from shrinking again
        self.setStyleSheet(
            "".join(
                f'QLabel[role="{role}"] {{ font-size: {height // share}px; font-weight: 600; }}'
                for role, share in _SIZES.items()
            )
        )

    def _toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)
