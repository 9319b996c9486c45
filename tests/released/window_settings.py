"""Opens the window on a data folder, and describes each saved choice that it shows."""

from contextlib import contextmanager

from PySide6.QtCore import QEvent
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QCheckBox

from terminal.connection.class_keys import ClassKeys
from terminal.connection.lessons import learn, teach
from terminal.connection.markets import Markets
from terminal.language import current_language, english
from tests.released.releases import FORMAT_1_LESSON
from ui.framework.languages import use
from ui.shell.connect import ConnectDialog, saved_servers
from ui.shell.window import Window
from ui.tables.panel import TablePanel
from ui.trade.ticket.sending import WarningsDialog
from ui.widgets.actions import DEFAULT_KEY

# Between them, these have every workspace and every panel.
SCREENS = ("mse", "bursa", "teaching", "learning")
CLASS_URL, STUDENT = "https://192.0.2.1:8700", "Ann Lee"


@contextmanager
def open_window(data, screen):
    """For a venue's screen, the folder must hold that venue's journal."""
    with Markets(data, speed=1e-6) as markets:
        lesson = {"teaching": teach, "learning": learn}.get(screen)
        user_session = lesson(str(FORMAT_1_LESSON), data) if lesson else markets.open_current()
        window = Window(markets, user_session)
        try:
            window.show()
            for workspace in window.market_screen.build_all_workspaces():
                # A layout is restored when its workspace is first shown.
                window.market_screen.switch_to(workspace)
                QApplication.processEvents()
            yield window
        finally:
            window.close()
            window.deleteLater()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            use("en")


def commands(window):
    """Every command whose key a user can change."""
    found = window.market_screen.findChildren(QAction)
    return [each for each in found if each.property(DEFAULT_KEY) is not None]


def tables(workspace):
    return {
        f"{dock.objectName()} {number}": panel.table
        for dock in workspace.docks.values()
        for number, panel in enumerate(dock.findChildren(TablePanel))
    }


def describe(window):
    market_screen = window.market_screen
    return {
        "maximised": window.isMaximized(),
        "theme": window.appearance.theme_name,
        "colour blind": window.appearance.colour_blind,
        "language": current_language().code,
        "toasts": market_screen.toasts.enabled,
        "keys": {each.objectName(): each.shortcut().toString() for each in commands(window)},
        "servers": _servers(window),
        "class key": ClassKeys(window.markets.path).get(CLASS_URL, STUDENT),
        "trading": market_screen.trade and _trading(window, market_screen.trade),
        "workspaces": {english(each.title): _workspace(each) for each in market_screen.workspaces},
    }


def _servers(window):
    dialog = ConnectDialog(window, window.settings, lambda user_session: None)
    return {
        "address": dialog.address.currentText(),
        "user": dialog.user.text(),
        "cancel on disconnect": dialog.findChild(QCheckBox).isChecked(),
        "fingerprints": [each.fingerprint for each in saved_servers(window.settings).values()],
    }


def _trading(window, trade):
    warnings = WarningsDialog(window, trade.context)
    trade.watchlist.tick()
    return {
        "warnings": [warnings.percent.required(), warnings.times.required()],
        "ladder size": trade.ladder.qty.required(),
        "watchlist": trade.watchlist.choice.value(),
        "watched": [each.symbol for each in trade.watchlist.rows.rows()],
        "alerts": [[a.symbol, a.price, a.rising, a.reached] for a in trade.alerts.source.values()],
    }


def _workspace(workspace):
    found = {"docks": _docks(workspace), "named layouts": {}}
    found["columns"] = {name: _columns(table) for name, table in tables(workspace).items()}
    for name in workspace.layouts:
        workspace.use_layout(name)
        found["named layouts"][name] = _docks(workspace)
    return found


def _docks(workspace):
    return {
        dock.objectName(): (
            "closed"
            if dock.isHidden()
            else "floating"
            if dock.isFloating()
            else workspace.dockWidgetArea(dock).name
        )
        for dock in workspace.docks.values()
    }


def _columns(table):
    header = table.horizontalHeader()
    numbers = range(header.count())
    return (
        f"order {[header.logicalIndex(place) for place in numbers]}, "
        f"hidden {[number for number in numbers if header.isSectionHidden(number)]}, "
        f"sorted by {header.sortIndicatorSection()} in {header.sortIndicatorOrder().name}, "
        f"the first {header.sectionSize(0)} wide"
    )
