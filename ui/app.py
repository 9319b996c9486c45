"""The `openbell-terminal` entry point."""

import gc
import logging
import os
import signal
import sys
import traceback
from contextlib import ExitStack, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QMessageLogContext, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from exchange_core.inputs import InputError
from terminal.cli.console import on_stop
from terminal.cli.launch import WITHOUT_WINDOW, Launch
from terminal.cli.main import main as command_line
from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from terminal.language import tr, tr_lazy
from ui.framework import languages, theme
from ui.shell.splash import splash
from ui.shell.window import Window, open_settings
from ui.widgets.dialogs import show_warning

log = logging.getLogger(__name__)

# The venue's thread holds the GIL this long at most, so that a key press never waits for it.
SWITCH_INTERVAL = 0.001
# A full collection walks every order, which takes several frames, so it is made rare.
GC_THRESHOLDS = (2000, 10, 500)
MAKING = tr_lazy("Making a practice market, with a few days of trading behind it…")


def main(launch: Launch | None = None) -> int:
    """Open the market that `launch` asks for, run the window, and return the exit code."""
    if launch is None:
        command_line()  # started by its own name: it reads the arguments and comes back here
        return 0
    shorten_interpreter_pauses()
    app = QApplication.instance() or _start_qt()
    app.setApplicationName("Openbell")
    with ExitStack() as stack:
        try:
            markets = stack.enter_context(Markets(launch.data, launch.speed))
            languages.use_if_font_exists(
                launch.language or languages.saved_language(open_settings(markets))
            )
            url = launch.connect or launch.join
            user_session = (
                _log_in(markets, url, bool(launch.join)) if url else _open(markets, launch)
            )
        except InputError as error:
            if _has_no_console():
                theme.apply()
                show_warning(None, tr("Openbell cannot start"), str(error)).exec()
            raise
        if user_session is None:
            return 1
        window = Window(markets, user_session, launch.language)
        log_uncaught_errors(window, markets.log_file)
        on_stop(lambda: QTimer.singleShot(0, window.close))
        window.show()
        window.market_screen.tick()  # so that the first paint has the market in it
        return app.exec()


def shorten_interpreter_pauses() -> None:
    """Keep the interpreter's own pauses shorter than a frame."""
    sys.setswitchinterval(SWITCH_INTERVAL)
    gc.set_threshold(*GC_THRESHOLDS)


def _open(markets: Markets, launch: Launch) -> UserSession:
    """Open a local market, with a splash window if it has to be made first."""
    with ExitStack() as stack:

        def explain() -> None:
            theme.apply(str(open_settings(markets).value("theme", "")))
            stack.enter_context(splash(tr(MAKING)))

        previous, markets.before_making = markets.before_making, explain
        stack.callback(setattr, markets, "before_making", previous)
        return launch.open_in(markets)


def _log_in(markets: Markets, url: str, joins: bool) -> UserSession | None:
    """Show the Connect dialog before there is a window. Returns None if the user gives up."""
    from terminal.connection.address import normal_url  # with aiohttp, they would slow every start
    from ui.shell.connect import ConnectDialog

    user_sessions: list[UserSession] = []
    settings = open_settings(markets)
    theme.apply(str(settings.value("theme", "")))
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # there is nothing to save yet
    ConnectDialog(None, settings, user_sessions.append, normal_url(url), joins).exec()
    settings.sync()
    return next(iter(user_sessions), None)


def _start_qt() -> QApplication:
    """Make the QApplication. With no display, exit with a one-line cause before Qt can abort."""
    messages: list[str] = []

    def on_qt_message(kind: QtMsgType, context: QMessageLogContext, text: str) -> None:
        messages.append(text.strip().partition("\n")[0].rstrip("."))
        if kind is QtMsgType.QtFatalMsg:
            message = f"openbell: the window cannot open: {messages[0]}. {WITHOUT_WINDOW}"
            print(message, file=sys.stderr, flush=True)
            os._exit(2)

    qInstallMessageHandler(on_qt_message)
    app = QApplication(sys.argv[:1])
    qInstallMessageHandler(None)
    return app


def _has_no_console() -> bool:
    """Whether Openbell was started from a menu or an icon, where nobody would see printed text."""
    if sys.stderr is None:
        return True
    from_desktop = ("GIO_LAUNCHED_DESKTOP_FILE", "DESKTOP_STARTUP_ID", "XDG_ACTIVATION_TOKEN")
    return not sys.stderr.isatty() and any(name in os.environ for name in from_desktop)


def log_uncaught_errors(window: Window, log_file: Path) -> None:
    """Send uncaught exceptions to the log file and the status line, never to a dialog.

    One that recurs on every frame is logged once.
    """
    with suppress(OSError):  # a scenario plays even where nothing can be stored
        log_file.parent.mkdir(parents=True, exist_ok=True)
    handler = RotatingFileHandler(
        log_file, maxBytes=1_000_000, backupCount=1, encoding="utf-8", delay=True
    )
    logging.basicConfig(
        handlers=[handler, logging.StreamHandler()], format="%(asctime)s %(message)s"
    )
    seen: set[str] = set()

    def log_once(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        place = "".join(traceback.format_tb(trace))
        if place not in seen:
            seen.add(place)
            log.error("A fault in the window", exc_info=(kind, error, trace))
            text = tr(
                "Something went wrong in the window; your orders are safe. See {log_file}",
                log_file=log_file,
            )
            window.market_screen.status_line.latest.show_text(text, "halt")

    sys.excepthook = log_once
