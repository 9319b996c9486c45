"""The main window: it holds one market's floor at a time."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtGui import QCloseEvent, QGuiApplication, QShowEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

from exchange_core.inputs import InputError
from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from terminal.language import tr
from ui.framework import languages, theme
from ui.screen.market_screen import MarketScreen
from ui.shell.end_hosting import confirm_end
from ui.shell.focus import FocusRing, tab_stops
from ui.shell.keys import KeysDialog, apply_own_keys
from ui.shell.market_dialogs import NewMarketDialog, OpenMarketDialog
from ui.shell.menus import make_menus
from ui.widgets.dialogs import tell
from ui.widgets.pickers import choose_file


def open_settings(markets: Markets) -> QSettings:
    return QSettings(str(markets.settings_file), QSettings.Format.IniFormat)


class Window(QMainWindow):
    market_screen: MarketScreen

    def __init__(
        self, markets: Markets, user_session: UserSession, language: str | None = None
    ) -> None:
        super().__init__()
        self.markets = markets
        self.settings = open_settings(markets)
        unreadable = self._use_language(language or languages.remembered(self.settings))
        theme.apply(self.theme_name, self.colour_blind, building=True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        geometry = self.settings.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize().boundedTo(QSize(1920, 1080)))
        self._take(user_session)
        self.setFont(QApplication.font())  # this window is older than the theme's font
        if unreadable:
            tell(self, tr("A font is missing"), unreadable)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._ring)

    @property
    def theme_name(self) -> str:
        return str(self.settings.value("theme", theme.NAMES[0]))

    @property
    def colour_blind(self) -> bool:
        return bool(self.settings.value("colour_blind", False, bool))

    def restyle(self, name: str) -> None:
        self.settings.setValue("theme", name)
        theme.apply(name, self.colour_blind)
        self.market_screen.restyle()

    def toggle_colour_blind(self) -> None:
        self.settings.setValue("colour_blind", not self.colour_blind)
        self.restyle(self.theme_name)

    def choose_language(self, code: str) -> None:
        """The floor is built again on the same seat, so the market and its orders go on."""
        if unreadable := self._use_language(code):
            tell(self, tr("A font is missing"), unreadable)
            return
        shown = self.market_screen.tabs.currentIndex()
        self._rebuild()
        self.market_screen.tabs.setCurrentIndex(shown)

    def _use_language(self, code: str) -> str:
        if not (unreadable := languages.use_if_legible(code)):
            self.settings.setValue(languages.SETTING, code)
        return unreadable

    def show_toasts(self, shown: bool) -> None:
        self.settings.setValue("toasts", shown)
        self.market_screen.toasts.enabled = shown

    def choose_venue(self) -> None:
        NewMarketDialog(self, lambda venue: self.move_to(lambda: self.markets.create(venue))).open()

    def choose_market(self) -> None:
        def go(name: str) -> None:
            if Path(name) != self.market_screen.user_session.journal:
                self.move_to(lambda: self.markets.open(Path(name)))

        with self._telling_mistakes():
            OpenMarketDialog(self, self.markets.stored(), go).open()

    def choose_server(self) -> None:
        from ui.shell.connect import ConnectDialog  # with aiohttp, it would slow every start

        ConnectDialog(
            self, self.settings, lambda user_session: self.move_to(lambda: user_session)
        ).open()

    def choose_lesson(self, teaches: bool) -> None:
        from terminal.connection import lessons  # as above
        from ui.classroom.choose import LEARN, TEACH, LessonDialog

        def go(name: str) -> None:
            self.move_to(
                lambda: (lessons.teach if teaches else lessons.learn)(name, self.markets.path)
            )

        LessonDialog(self, TEACH if teaches else LEARN, go).open()

    def join_class(self) -> None:
        from ui.shell.connect import ConnectDialog  # as above

        ConnectDialog(
            self, self.settings, lambda user_session: self.move_to(lambda: user_session), joins=True
        ).open()

    def host(self) -> None:
        from ui.shell.host import HostDialog  # as above

        if self.market_screen.operations is not None:
            HostDialog(
                self.market_screen, self.market_screen.operations.context, self.markets.path
            ).open()

    def replay(self) -> None:
        from ui.replay.window import ReplayWindow  # as above

        ReplayWindow(self, self.market_screen.user_session, self.settings).show()

    def show_keys(self) -> None:
        self.market_screen.make_all()
        KeysDialog(self.market_screen, self.settings).show()

    def compare(self) -> None:
        from ui.compare.dialog import CompareDialog  # as above

        CompareDialog(self).show()

    def choose_round(self) -> None:
        from ui.replay.rounds import RoundsDialog  # as above

        RoundsDialog(self, self.market_screen.user_session, self.markets.path, self.settings).open()

    def choose_scenario(self) -> None:
        choose_file(self, tr("Play a scenario"), tr("Scenarios (*.scenario)"), self.play)

    def play(self, scenario: Path) -> None:
        with self._telling_mistakes():
            self.move_to(lambda: self.markets.play(scenario))

    def choose_lobster(self) -> None:
        choose_file(
            self, tr("Play real order flow"), tr("LOBSTER files (*.csv *.gz)"), self.play_lobster
        )

    def play_lobster(self, path: Path) -> None:
        with self._telling_mistakes():
            self.move_to(lambda: self.markets.play_lobster(path))

    def move_to(self, open_market: Callable[[], UserSession]) -> None:
        """The present market stays open unless the other one opens."""
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            gc.collect()  # full collections are rare, and markets left earlier may be large
            user_session = open_market()
            self.market_screen.leave()
            self._take(user_session)
        finally:
            QGuiApplication.restoreOverrideCursor()

    @contextmanager
    def _telling_mistakes(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            tell(self, tr("That cannot be opened"), str(error))

    def quit(self) -> None:
        confirm_end(
            self.market_screen, tr("This market is no longer hosted once you quit."), self.close
        )

    def focusNextPrevChild(self, forward: bool) -> bool:
        stops, focus = tab_stops(self)[:: 1 if forward else -1], self.focusWidget()
        if not stops:
            return False
        following = stops.index(focus) + 1 if focus in stops else 0
        reason = Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
        stops[following % len(stops)].setFocus(reason)
        return True

    def _ring(self, before: QWidget | None, focus: QWidget | None) -> None:
        FocusRing.put_on(focus)

    def showEvent(self, event: QShowEvent) -> None:
        theme.style_widgets()  # only now, when the panels have been moved into their places
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if (
            event.spontaneous() and self.market_screen.user_session.server is not None
        ):  # a signal does not ask
            event.ignore()
            self.quit()
            return
        if self.isVisible():
            self.settings.setValue("geometry", self.saveGeometry())
            self.market_screen.leave()
            self.settings.sync()
        super().closeEvent(event)

    def _rebuild(self) -> None:
        """The same seat, at a market that may have other rules, or in another language."""
        last = self.market_screen
        last.stand_down()
        self._take(last.user_session)
        if last.teaching and self.market_screen.teaching:
            self.market_screen.teaching.round.projector.take_over(last.teaching.round.projector)

    def _take(self, user_session: UserSession) -> None:
        self.market_screen = MarketScreen(user_session, self.settings)
        self.market_screen.outlived.connect(self._rebuild)
        self.setCentralWidget(self.market_screen)
        self.market_screen.toasts.enabled = bool(self.settings.value("toasts", True, bool))
        self.setMenuBar(make_menus(self, self.market_screen))
        apply_own_keys(self.market_screen, self.settings)
        self.market_screen.extended.connect(lambda made: apply_own_keys(made, self.settings))
        self.setWindowTitle(
            f"{user_session.trader.state.rules.venue.name} · {user_session.caption} – Openbell"
        )
