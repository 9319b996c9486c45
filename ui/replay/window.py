"""The replay window."""

from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEvent, QSettings, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QWidget
from shiboken6 import isValid

from terminal.connection.replay import ReplayPlayer
from terminal.connection.user_session import UserSession
from terminal.language import tr
from ui.operations.report_panel import ReportPanel
from ui.replay.bar import ReplayBar
from ui.replay.read_only import make_read_only
from ui.screen.market_screen import FRAME_MILLISECONDS, MarketScreen
from ui.widgets.actions import action
from ui.widgets.layouts import column


class ReplayWindow(QMainWindow):
    """A read-only market screen that is fed by a stored day, under the replay's controls."""

    settings_key = "ReplayWindow"
    market_screen: MarketScreen | None = None

    def __init__(self, parent: QWidget, live: UserSession, settings: QSettings) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setWindowTitle(f"REPLAY · {live.trader.state.rules.venue.name} – Openbell")
        self.resize(parent.size())
        # A copy, or a past price would use up an alert that was set for today.
        self._scratch = TemporaryDirectory(prefix="openbell-replay-", ignore_cleanup_errors=True)
        self._settings = QSettings(
            str(Path(self._scratch.name, "settings.ini")), QSettings.Format.IniFormat
        )
        for key in settings.allKeys():
            self._settings.setValue(key, settings.value(key))
        self._live, self._round = live.trader.state, live.trader.state.round
        self.player = ReplayPlayer(live)
        self.bar = ReplayBar(self.player)
        self._day: date | None = None
        self._reported: tuple[date, int] | None = None
        self._body = column(self.bar, None, spacing=4)
        page = QWidget()
        page.setLayout(self._body)
        self.setCentralWidget(page)
        action(self, tr("Close the replay"), self.close, "Ctrl+W")
        live.closing.callback(lambda: isValid(self) and self.close())
        self._timer = QTimer(self, interval=FRAME_MILLISECONDS)
        self._timer.timeout.connect(self.tick)
        self._timer.start()
        self.tick()

    def tick(self) -> None:
        if self._live.round != self._round:  # a lesson has begun again, in a new journal
            self.close()
            return
        if self.market_screen is not None:
            context = self.market_screen.current.context
            self.player.follow(context.connection)
            # The bars show the current workspace's state, since the hidden one's lags behind.
            self.market_screen.state_bar.state = self.market_screen.notices.state = context.state
        self.player.tick()
        if self.player.day not in (None, self._day):
            self._day = self.player.day
            self._build_screen()
        self.bar.tick()
        place = self.player.lead.place
        if place and not self.player.playing and self._reported != (place.day, place.step):
            self._reported = place.day, place.step
            for report in self.findChildren(ReportPanel):  # they do not reload by themselves
                report.poll.expire()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.StyleChange and self.market_screen is not None:
            self.market_screen.restyle()
            self.bar.restyle()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._timer.isActive():
            self._timer.stop()
            if self.market_screen is not None:
                self.market_screen.close_session()
            self._settings.sync()
            self._scratch.cleanup()
        super().closeEvent(event)

    def _build_screen(self) -> None:
        """Build a new screen for the day, since panels keep to the day that they began with."""
        old = self.market_screen
        self.market_screen = MarketScreen(self.player.user_session, self._settings)
        self._body.takeAt(1)
        self._body.addWidget(self.market_screen, 1)
        self.market_screen.build_all_workspaces()
        self.market_screen.toasts.enabled = False
        make_read_only(self.market_screen)
        if old is not None:
            self.market_screen.tabs.setCurrentIndex(old.tabs.currentIndex())
            old.hide()
            old.deleteLater()
