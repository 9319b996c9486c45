"""Changes every saved choice in a release's own window, and records what it shows when reopened."""

import shutil
from itertools import product

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox

from exchange_core.messages.units import SCALE
from terminal.connection.class_keys import ClassKeys
from terminal.presentation.command_line import SetAlert
from tests.released.makers.files import write_json
from tests.released.window_settings import (
    CLASS_URL,
    SCREENS,
    STUDENT,
    commands,
    describe,
    open_window,
    tables,
)
from tests.support.server import PASSWORD, ServerProcess
from ui.shell.connect import ConnectDialog
from ui.shell.keys import KeysDialog
from ui.trade.ticket.sending import WarningsDialog
from ui.trade.watchlist_dialog import WatchlistDialog

SAVED = ("settings.ini", "class-keys.json")


def make_settings(release, scratch):
    """It needs the part `venues`."""
    application = QApplication([])
    kept = release / "settings"
    shutil.rmtree(kept, ignore_errors=True)
    kept.mkdir()
    ClassKeys(kept).put(CLASS_URL, STUDENT, "only-a-fixture-key")

    def data_for(screen, name):
        if (release / "venues" / screen).exists():
            shutil.copytree(release / "venues" / screen, scratch / name)
        return shutil.copytree(kept, scratch / name, dirs_exist_ok=True)

    keys = _unused_keys()
    for screen in SCREENS:
        data = data_for(screen, screen)
        with open_window(data, screen) as window:
            _change_panels(window)
            _change_keys(window, keys)
            if window.market_screen.trade:
                _change_trading(window, window.market_screen.trade)
            if screen == SCREENS[-1]:
                _connect(window, scratch / "server")
                _change_appearance(window)
        for name in SAVED:
            shutil.copy(data / name, kept)
    shown = {}
    for screen in SCREENS:
        with open_window(data_for(screen, f"{screen}-again"), screen) as window:
            shown[screen] = describe(window)
    write_json(release / "settings.json", shown)
    application.quit()


def _change_panels(window):
    for workspace in window.market_screen.workspaces:
        window.market_screen.switch_to(workspace)
        for table in tables(workspace).values():
            header = table.horizontalHeader()
            header.moveSection(header.visualIndex(1), 0)
            header.resizeSection(0, 137)
            table.sortByColumn(1, Qt.SortOrder.DescendingOrder)
            table.setColumnHidden(header.count() - 1, True)
        if workspace.layouts:  # an earlier screen had the same panels
            continue
        workspace.lock(False)
        first, second, third, *_ = workspace.docks
        workspace.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, workspace.docks[first])
        workspace.save_layout("Mine")
        workspace.toggle_floating(second)
        workspace.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, workspace.docks[third])


def _unused_keys():
    modifiers = ("", "Ctrl+", "Alt+", "Shift+", "Ctrl+Alt+", "Ctrl+Shift+", "Alt+Shift+")
    keys = [*"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", *(f"F{number}" for number in range(1, 13))]
    return (QKeySequence(f"Meta+{held}{key}") for held, key in product(modifiers, keys))


def _change_keys(window, keys):
    dialog = KeysDialog(window.market_screen, window.settings)
    usual = {e.objectName() for e in commands(window) if "Meta" not in e.shortcut().toString()}
    for name in sorted(usual):
        dialog.table.selectRow([row.name for row in dialog.table.rows.rows()].index(name))
        dialog.entry.setKeySequence(next(keys))
        dialog.assign.click()
    assert all("Meta" in each.shortcut().toString() for each in commands(window))


def _change_trading(window, trade):
    trade.watchlist.manage[0].trigger()
    watchlist = window.findChild(WatchlistDialog)
    watchlist.name.setText("Миний")
    watchlist.choices.item(1).setCheckState(Qt.CheckState.Checked)
    watchlist.submit()
    trade.alerts.set_alert(SetAlert("ABC", 5000 * SCALE))
    trade.alerts.set_alert(SetAlert("ABC", SCALE))
    trade.ladder.qty.set_value(700)
    trade.ladder.sizes[0].actions()[-1].trigger()
    warnings = WarningsDialog(window, trade.context)
    warnings.percent.set_value(9)
    warnings.times.set_value(70)
    warnings.submit()


def _connect(window, folder):
    user_sessions = []
    with ServerProcess(folder, options=["--tls"]) as server:
        dialog = ConnectDialog(window, window.settings, user_sessions.append, server.url)
        dialog.user.setText("alder")
        dialog.password.setText(PASSWORD)
        dialog.findChild(QCheckBox).setChecked(True)
        for _ in ("see the fingerprint", "trust it"):
            dialog.submit()
            while not user_sessions and not dialog.confirm.isEnabled():
                QTest.qWait(10)
        (user_session,) = user_sessions
        user_session.close()


def _change_appearance(window):
    window.appearance.set_theme("light")
    window.appearance.toggle_colour_blind()
    window.appearance.show_toasts(False)
    window.appearance.set_language("ms")
    window.showMaximized()
