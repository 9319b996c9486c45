"""The main window, which holds one market's screen at a time."""

import gc

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtGui import QCloseEvent, QGuiApplication, QShowEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from ui.framework import theme
from ui.screen.market_screen import MarketScreen
from ui.shell.appearance import Appearance
from ui.shell.focus import FocusRing, tab_stops
from ui.shell.keys import apply_user_keys
from ui.shell.market_commands import MarketCommands, OpenMarket
from ui.shell.menus import make_menus

# Room for the title bar and borders, whose size is not known until the window has been shown.
FRAME = QSize(16, 40)


def open_settings(markets: Markets) -> QSettings:
    return QSettings(str(markets.settings_file), QSettings.Format.IniFormat)


class Window(QMainWindow):
    """The main window. A new market, language or lesson round replaces its screen and menus."""

    market_screen: MarketScreen
    market_commands: MarketCommands

    def __init__(
        self, markets: Markets, user_session: UserSession, language: str | None = None
    ) -> None:
        super().__init__()
        self.markets = markets
        self.settings = open_settings(markets)
        self.appearance = Appearance(self, self.settings)
        font_advice = self.appearance.apply_saved(language)
        self.appearance.theme_changed.connect(self._restyle)
        self.appearance.language_changed.connect(self._retranslate)
        self.appearance.toasts_toggled.connect(self._enable_toasts)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        geometry = self.settings.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize((self.screen().availableSize() - FRAME).boundedTo(QSize(1920, 1080)))
        self._build_screen(user_session)
        self.setFont(QApplication.font())  # the window was made before the theme's font was loaded
        if font_advice:
            self.appearance.warn_of_missing_font(font_advice)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._outline_focus)

    def move_to(self, open_market: OpenMarket) -> None:
        """Open another market and show it. If that fails, the present one stays open."""
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            gc.collect()  # full collections are rare, and markets left earlier may be large
            user_session = open_market()
            self.market_screen.close_session()
            self._build_screen(user_session)
        finally:
            QGuiApplication.restoreOverrideCursor()

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab follows `tab_stops` instead of Qt's own order."""
        stops, focus = tab_stops(self)[:: 1 if forward else -1], self.focusWidget()
        if not stops:
            return False
        following = stops.index(focus) + 1 if focus in stops else 0
        reason = Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
        stops[following % len(stops)].setFocus(reason)
        return True

    def showEvent(self, event: QShowEvent) -> None:
        theme.style_widgets()  # only now, when the panels have been moved into their places
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        # The close button asks before it ends hosting. A signal to the process does not.
        if event.spontaneous() and self.market_screen.user_session.server is not None:
            event.ignore()
            self.market_commands.quit()
            return
        if self.isVisible():
            self.settings.setValue("geometry", self.saveGeometry())
            self.market_screen.close_session()
            self.settings.sync()
        super().closeEvent(event)

    def _build_screen(self, user_session: UserSession) -> None:
        self.market_screen = market_screen = MarketScreen(user_session, self.settings)
        self.market_commands = MarketCommands(
            self, market_screen, self.markets, self.settings, self.move_to
        )
        market_screen.round_changed.connect(self._rebuild_screen)
        self.setCentralWidget(market_screen)
        self._enable_toasts(self.appearance.shows_toasts)
        self.setMenuBar(
            make_menus(market_screen, self.market_commands, self.appearance, self.settings)
        )
        apply_user_keys(market_screen, self.settings)
        market_screen.workspace_added.connect(
            lambda workspace: apply_user_keys(workspace, self.settings)
        )
        self.setWindowTitle(
            f"{user_session.trader.state.rules.venue.name} · {user_session.caption} – Openbell"
        )

    def _rebuild_screen(self) -> None:
        """Build a new screen on the same session, for a new lesson round or language."""
        old = self.market_screen
        old.save_and_stop()
        self._build_screen(old.user_session)
        if old.teaching and self.market_screen.teaching:
            self.market_screen.teaching.round.projector.take_over(old.teaching.round.projector)

    def _retranslate(self) -> None:
        """Rebuild the screen in the new language. The market and its orders go on."""
        shown = self.market_screen.tabs.currentIndex()
        self._rebuild_screen()
        self.market_screen.tabs.setCurrentIndex(shown)

    def _restyle(self) -> None:
        self.market_screen.restyle()

    def _enable_toasts(self, enabled: bool) -> None:
        self.market_screen.toasts.enabled = enabled

    def _outline_focus(self, before: QWidget | None, focus: QWidget | None) -> None:
        FocusRing.put_on(focus)
