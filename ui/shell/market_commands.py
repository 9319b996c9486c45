"""The commands of the File and Class menus: open, join, host, replay and compare markets.

Most dialogs are imported only when their command runs. With aiohttp and the lessons behind them,
they would slow every start.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QWidget

from exchange_core.inputs import InputError
from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from terminal.language import tr
from ui.screen.market_screen import MarketScreen
from ui.shell.end_hosting import confirm_end_hosting
from ui.shell.market_dialogs import NewMarketDialog, OpenMarketDialog
from ui.widgets.dialogs import show_warning
from ui.widgets.pickers import choose_file

OpenMarket = Callable[[], UserSession]


class MarketCommands:
    """The File and Class commands of one market's screen.

    A command that opens another market passes `move_to` a function that opens it. Their dialogs
    belong to `window`, since the screen is replaced while they are still open.
    """

    def __init__(
        self,
        window: QWidget,
        market_screen: MarketScreen,
        markets: Markets,
        settings: QSettings,
        move_to: Callable[[OpenMarket], None],
    ) -> None:
        self._window, self._market_screen = window, market_screen
        self._user_session = market_screen.user_session
        self._markets, self._settings, self._move_to = markets, settings, move_to

    def choose_venue(self) -> None:
        """Ask for a venue, and make a new practice market under its rulebook."""

        def create(venue: str) -> None:
            self._move_to(lambda: self._markets.create(venue))

        NewMarketDialog(self._window, create).open()

    def choose_market(self) -> None:
        """Ask for a stored market, and resume it."""

        def resume(journal: str) -> None:
            if Path(journal) != self._user_session.journal:
                self._move_to(lambda: self._markets.open(Path(journal)))

        with self._showing_errors():
            OpenMarketDialog(self._window, self._markets.stored(), resume).open()

    def choose_scenario(self) -> None:
        kinds = tr("Scenarios (*.scenario)")
        choose_file(self._window, tr("Play a scenario"), kinds, self.play_scenario)

    def play_scenario(self, path: Path) -> None:
        with self._showing_errors():
            self._move_to(lambda: self._markets.play(path))

    def choose_lobster(self) -> None:
        kinds = tr("LOBSTER files (*.csv *.gz)")
        choose_file(self._window, tr("Play real order flow"), kinds, self.play_lobster)

    def play_lobster(self, path: Path) -> None:
        with self._showing_errors():
            self._move_to(lambda: self._markets.play_lobster(path))

    def choose_server(self) -> None:
        self._connect(joins=False)

    def join_class(self) -> None:
        self._connect(joins=True)

    def choose_lesson(self, teaches: bool) -> None:
        """Ask for a lesson, and open it as its instructor or as a student alone."""
        from terminal.connection import lessons
        from ui.classroom.choose import LEARN, TEACH, LessonDialog

        def start(name: str) -> None:
            open_lesson = lessons.teach if teaches else lessons.learn
            self._move_to(lambda: open_lesson(name, self._markets.path))

        LessonDialog(self._window, TEACH if teaches else LEARN, start).open()

    def choose_round(self) -> None:
        """Ask for a lesson's stored round, and replay it in a window of its own."""
        from ui.replay.rounds import RoundsDialog

        RoundsDialog(self._window, self._user_session, self._markets.path, self._settings).open()

    def replay(self) -> None:
        """Replay this market's days in a window of their own."""
        from ui.replay.window import ReplayWindow

        ReplayWindow(self._window, self._user_session, self._settings).show()

    def host(self) -> None:
        from ui.shell.host import HostDialog

        if (operations := self._market_screen.operations) is not None:
            HostDialog(self._market_screen, operations.context, self._markets.path).open()

    def compare(self) -> None:
        from ui.compare.dialog import CompareDialog

        CompareDialog(self._window).show()

    def quit(self) -> None:
        """Close the window, after asking if the market is hosted."""
        cause = tr("This market is no longer hosted once you quit.")
        confirm_end_hosting(self._market_screen, cause, self._window.close)

    def _connect(self, joins: bool) -> None:
        from ui.shell.connect import ConnectDialog

        def connected(user_session: UserSession) -> None:
            self._move_to(lambda: user_session)

        ConnectDialog(self._window, self._settings, connected, joins=joins).open()

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            show_warning(self._window, tr("That cannot be opened"), str(error))
