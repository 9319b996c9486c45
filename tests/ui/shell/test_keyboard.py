"""The whole window without a pointer, and for a screen reader."""

from itertools import combinations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QAbstractScrollArea, QAbstractSpinBox, QWidget

from tests.ui.user import LISTED
from ui.shell.focus import FocusRing, tab_stops
from ui.shell.keys import actions_of, scopes_overlap


def name_of(widget):
    return widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text())


def test_every_control_of_every_panel_has_a_name_and_is_reached_by_tab(open_window):
    user = open_window(f"{LISTED}at 09:45\nsell 5 ABC @ 1000 account=A")
    for workspace in user.market_screen.build_all_workspaces():
        user.market_screen.switch_to(workspace)
        for panel in workspace.docks:
            user.show(panel)
            stops = tab_stops(user.window)
            assert not [type(stop).__name__ for stop in stops if not name_of(stop)], panel.title
            controls = [
                widget
                for widget in panel.findChildren(QWidget)
                if isinstance(widget, QAbstractButton | QAbstractSpinBox | QAbstractScrollArea)
                and widget.focusPolicy() != Qt.FocusPolicy.NoFocus
                and widget.isVisible()
                and widget.isEnabled()
            ]
            missed = [name_of(each) for each in controls if each not in stops]
            assert not missed, panel.title


def test_tab_goes_once_round_what_can_be_seen_and_shows_where_it_is(user):
    user.press("Ctrl+B")
    visited = []
    while (focus := user.window.focusWidget()) not in visited:
        visited.append(focus)
        assert user.window.rect().contains(focus.mapTo(user.window, focus.rect().center()))
        rings = [ring for ring in user.window.findChildren(FocusRing) if ring.isVisible()]
        assert [ring.parent() for ring in rings] in ([], [focus])
        assert rings or not isinstance(focus, QAbstractScrollArea)
        user.press("Tab")
    assert focus is visited[0]
    names = [name_of(each) for each in visited]
    assert names[:4] == ["Quantity", "Price", "Account", "Type"]
    wanted = ["Orders", "Command line", "Pause", "Watchlist", "Chart", "Depth"]
    assert [name for name in dict.fromkeys(names) if name in wanted] == wanted
    user.press("Shift+Tab")
    assert user.window.focusWidget() is visited[-1]


def test_no_key_is_bound_twice(user):
    clashes = [
        (one.text(), other.text())
        for one, other in combinations(actions_of(user.market_screen), 2)
        if set(one.shortcuts()) & set(other.shortcuts()) and scopes_overlap(one, other)
    ]
    assert not clashes
