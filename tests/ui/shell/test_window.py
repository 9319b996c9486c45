"""The main window: the clock's keys, faults, saved layouts and small screens."""

import logging
import sys

import pytest
from PySide6.QtWidgets import QApplication

from tests.ui.user import LISTED, scenario_session
from ui.app import log_uncaught_errors
from ui.framework import theme
from ui.shell.keys import actions_of
from ui.shell.window import Window


def test_the_clock_keys(user):
    user.press("F8", "F8", "F7")
    assert user.bar.speed.currentText() == "2×"
    assert user.bar.date.text().startswith("Paused")
    user.press("F6")
    assert not user.bar.state.clock.paused
    assert user.bar.date.text() == "Mon 7 Sep"


def test_a_stopped_venue_is_marked_stale_and_takes_no_entry(user):
    user.order("buy", 100, 990)
    user.market_screen.user_session.closing.close()
    user.settle()
    assert user.market_screen.banner.isVisible()
    assert "Stale" in user.market_screen.status_line.link.text()
    for control in (user.ticket.send, user.trade.orders.cancel_all, user.bar.pause):
        assert not control.isEnabled()


def test_a_fault_on_every_frame_is_logged_once_and_opens_no_dialog(
    user, qtbot, monkeypatch, tmp_path
):
    faults, log_file = [], tmp_path / "new" / "openbell.log"

    def fail():
        faults.append(1)
        raise ZeroDivisionError("in a frame")

    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", sys.excepthook)
        patch.setattr(logging.root, "handlers", [])
        log_uncaught_errors(user.window, log_file)
        patch.setattr(user.trade.book, "tick", fail)
        qtbot.waitUntil(lambda: len(faults) > 3)
        logging.root.handlers[0].close()
    assert log_file.read_text("utf-8").count("ZeroDivisionError: in a frame") == 1
    assert str(log_file) in user.market_screen.status_line.latest.text()
    assert user.dialog is None
    assert QApplication.activeModalWidget() is None


def test_theme_layout_and_columns_are_remembered_and_reset(open_window):
    first = open_window()
    first.press("Ctrl+Shift+L", "Ctrl+U")
    first.trade.docks[first.trade.book].setFloating(True)
    first.trade.orders.table.setColumnHidden(1, True)
    first.window.close()
    theme.apply("dark")

    again = open_window()
    dock, table = again.trade.docks[again.trade.book], again.trade.orders.table
    assert theme.colour("panel").name() == "#ffffff"
    assert dock.isFloating()
    assert table.isColumnHidden(1)
    again.press("Ctrl+Shift+U")
    assert not dock.isFloating()
    assert not table.isColumnHidden(1)


def closed_panels(user):
    return {panel.title for panel, dock in user.trade.docks.items() if dock.isHidden()}


def close_panels(user, *panels):
    """Unlocks the panels, closes these, and locks the rest again."""
    user.press("Ctrl+U")
    for panel in panels:
        user.trade.docks[panel].close()
    user.press("Ctrl+U")


def is_locked(user):
    return not any(dock.features() for dock in user.trade.docks.values())


def test_a_closed_panel_stays_closed_after_a_restart_until_it_is_asked_for(open_window):
    first = open_window()
    close_panels(first, first.trade.time_and_sales, first.trade.heatmap)
    first.window.close()

    again = open_window()
    assert closed_panels(again) == {"Time and sales", "Heatmap"}
    assert is_locked(again)
    again.press("Alt+2")
    assert closed_panels(again) == {"Heatmap"}
    again.press("Ctrl+Shift+U")
    assert not closed_panels(again)


def test_a_named_layout_keeps_its_closed_panels_closed(user):
    user.trade.save_layout("Full")
    close_panels(user, user.trade.time_and_sales, user.trade.heatmap)
    user.trade.save_layout("Bare")
    user.trade.use_layout("Full")
    assert not closed_panels(user)
    user.trade.use_layout("Bare")
    assert closed_panels(user) == {"Time and sales", "Heatmap"}
    assert is_locked(user)


def test_panels_keep_their_sizes_across_a_restart(open_window):
    def widths(user):
        return [panel.width() for panel in (user.trade.chart, user.trade.book, user.ticket)]

    first = open_window()
    before = widths(first)
    first.window.close()
    assert widths(open_window()) == before


@pytest.mark.parametrize("size", [(1366, 768), (1280, 720), (910, 512)])
def test_the_watchlist_and_the_send_button_are_whole_on_small_screens(open_window, size):
    user = open_window(size=size)
    table, send = user.trade.watchlist.table, user.ticket.send
    assert table.horizontalHeader().length() <= table.viewport().width()
    assert send.visibleRegion().boundingRect() == send.rect()
    user.press("Ctrl+Shift+U", "Ctrl+2", "Ctrl+Shift+U")
    assert user.window.size().toTuple() == size


def test_a_bad_scenario_leaves_the_present_market_open(user, tmp_path):
    bad = tmp_path / "bad.scenario"
    bad.write_text("venue mse date=2026-09-07\nlsit ABC ref=1\n")
    user.window.market_commands.play_scenario(bad)
    assert "lsit" in user.dialog.text()
    user.press("Esc")
    user.order("buy", 100, 990)
    assert "accepted" in user.ticket.answer.text()


def test_operations_is_made_when_first_wanted_with_its_keys_and_its_lock(user):
    assert user.market_screen.workspaces == [user.trade]
    user.press("Ctrl+U", "Ctrl+2", "Alt+2")
    assert user.market_screen.current is user.ops
    assert user.ops.overview.table.hasFocus()
    dock = user.ops.docks[user.ops.control]
    assert dock.features() & dock.DockWidgetFeature.DockWidgetMovable


def test_no_panel_makes_commands_after_the_users_keys_were_applied(user):
    before = actions_of(user.trade)
    for panel in user.trade.docks:
        user.show(panel)
    assert set(actions_of(user.trade)) == set(before)


def test_a_first_start_leaves_room_for_the_title_bar(user, tmp_path):
    (folder := tmp_path / "first").mkdir()
    window = Window(*scenario_session(folder, LISTED))
    spare = window.screen().availableSize() - window.size()
    window.show()
    window.close()
    window.deleteLater()
    assert spare.height() >= 30
