"""A replay by clicks and keys, embedded and against a server."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolButton

from exchange_core.messages.units import SCALE
from terminal.connection.address import Credentials
from terminal.connection.remote import RemoteConnection
from terminal.connection.user_session import UserSession
from terminal.presentation import figures
from tests.support.server import PASSWORD, ServerProcess, order
from tests.ui.user import LEFT, LISTED
from ui.replay.window import ReplayWindow

DAY = f"""{LISTED}
at 10:00
sell 300 ABC @ 1005 account=A
at 10:30
buy 100 ABC @ 1005 account=B
at 11:00
buy 200 ABC @ 1005 account=B
"""


class ReplayUser:
    """Opens the replay window from a `User`'s window, and drives it."""

    def __init__(self, user):
        self.user = user
        user.settle()
        user.press("Ctrl+Shift+Y")
        self.window = user.window.findChild(ReplayWindow)
        self.bar, self.player = self.window.bar, self.window.player
        user.until(lambda: self.window.market_screen)
        self.settle()

    def settle(self):
        def arrived():
            self.window.tick()
            return not any(each.busy for each in self.player.connections)

        self.user.until(arrived)
        for panel in self.window.market_screen.current.panels():
            panel.interval = 0
        self.window.market_screen.tick()

    def click(self, widget, point=None):
        QTest.mouseClick(widget, LEFT, pos=point or widget.rect().center())
        self.settle()

    def type_time(self, digits):
        self.bar.time.setFocus()
        QTest.keySequence(self.bar.time, QKeySequence.StandardKey.SelectAll)
        QTest.keyClicks(self.bar.time, digits)
        QTest.keyClick(self.bar.time, Qt.Key.Key_Return)
        self.settle()

    def slide_to_end(self):
        slider = self.bar.slider
        QTest.mousePress(slider, LEFT, pos=slider.rect().center())
        QTest.mouseMove(slider, QPoint(slider.width() - 1, 5))
        QTest.mouseRelease(slider, LEFT, pos=QPoint(slider.width() - 1, 5))
        self.settle()

    @property
    def shown(self):
        market_screen = self.window.market_screen
        security = market_screen.current.context.state.securities["ABC"]
        return market_screen.state_bar.time.text(), security.market.volume


def test_sliding_stepping_typing_and_playing(open_window):
    user = open_window(DAY)
    user.press("F9")  # to the close
    replay = ReplayUser(user)
    bar, (back, play, forward) = replay.bar, replay.bar.buttons
    assert (bar.mark.text(), back.isEnabled(), replay.shown[1]) == ("REPLAY", False, 0)
    assert not replay.window.market_screen.trade.ticket.isEnabled()
    replay.slide_to_end()
    assert (replay.shown, forward.isEnabled()) == (("13:00:00", 300), False)
    replay.type_time("110000")
    assert replay.shown == ("11:00:00", 300)
    replay.click(back)
    assert replay.shown == ("10:30:00", 100)
    replay.click(back)
    assert replay.shown == ("10:00:00", 0)
    replay.click(forward)
    assert replay.shown == ("10:30:00", 100)

    replay.type_time("105900")
    assert replay.shown == ("10:59:00", 100)
    bar.speed.set_value(600)
    replay.click(play)
    user.until(lambda: replay.shown[1] == 300)
    replay.type_time("125900")
    user.until(lambda: not replay.player.playing)
    replay.settle()
    assert replay.shown == ("13:00:00", 300)


def test_a_time_is_typed_over_the_whole_box(open_window):
    user = open_window(DAY)
    user.press("F9")
    replay = ReplayUser(user)
    for typed, reached in (("11:15:00", "11:15:00"), ("9:45", "09:45:00"), ("25:00", "09:45:00")):
        replay.type_time(typed)
        assert replay.shown[0] == reached
    assert replay.bar.note.text() == "Type a time like 11:15:00."


def test_another_day_and_the_other_workspace(open_window):
    user = open_window(DAY)
    user.press("Shift+F9")
    replay = ReplayUser(user)
    QTest.keyClick(replay.bar.day, Qt.Key.Key_Down)
    replay.settle()
    replay.slide_to_end()
    market_screen = replay.window.market_screen
    assert "7 Sep" in market_screen.state_bar.date.text()
    market_screen.switch_to(market_screen.operations)
    replay.settle()
    assert replay.shown[1] == 300
    for panel in market_screen.operations.docks:  # every page can be drawn from a past day
        market_screen.operations.reveal(panel)
        replay.settle()
    shown = market_screen.operations.findChildren(QToolButton)
    enabled = {each.text() for each in shown if each.isEnabled()}
    assert "Holdings" in enabled
    assert enabled.isdisjoint({"Halt…", "Halt and close…", "Kill switch…", "Cancel all shown…"})
    user.until(
        lambda: (
            market_screen.operations.context.pump() or not market_screen.operations.context._pending
        )
    )
    assert figures.day(user.bar.state.now) != market_screen.state_bar.date.text()


def test_a_served_day(open_window, tmp_path):
    with ServerProcess(tmp_path / "server") as server:
        server.login("birch").post("/orders", order("BIRCH", "sell", 100, "1000"))
        server.login("alder").post("/orders", order("ALDER", "buy", 40, "1000"))
        user = open_window()
        connection = RemoteConnection(Credentials(server.url, "alder", PASSWORD))
        user.window.move_to(lambda: UserSession.remote(connection))
        replay = ReplayUser(user)
        replay.slide_to_end()
        state = replay.window.market_screen.trade.context.state
        assert [(each.qty, each.price) for each in state.executions.values()] == [
            (40, 1000 * SCALE)
        ]
        assert [each.terms.account for each in state.orders.values()] == ["ALDER"]
        replay.click(replay.bar.buttons[0])
        assert (len(state.executions), state.securities["ABC"].market.ask) == (0, 1000 * SCALE)
        user.window.close()
