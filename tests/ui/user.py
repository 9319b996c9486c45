"""A person at the window: clicks, keys, and reading what is shown."""

from operator import attrgetter

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from exchange_core.messages.requests import SteerClock
from exchange_core.messages.units import SCALE
from terminal.connection.markets import Markets
from ui.shell.window import Window

LEFT = Qt.MouseButton.LeftButton
LISTED = """
venue mse date=2026-09-07
list ABC ref=1000 last=1000 tick=5
list XYZ ref=50 tick=0.1
account A B holds=ABC:10000,XYZ:10000
"""
CONTINUOUS = f"""{LISTED}
at 10:00
sell 300 ABC @ 1005 account=A
buy 200 ABC @ 995 account=B
"""


def scenario_session(folder, lines):
    """The `Markets` of a folder, and a session on a paused market made from scenario lines."""
    scenario = folder / "lesson.scenario"
    scenario.write_text(lines, "utf-8")
    markets = Markets(folder / "data", speed=1e-6)  # no second passes before the pause
    user_session = markets.play(scenario)
    user_session.operations.send(SteerClock(paused=True, speed=1)).result()
    return markets, user_session


class User:
    """Drives one window.

    Its parts are looked up at each use, since it may move to another market.
    """

    market_screen = property(attrgetter("window.market_screen"))
    trade = property(attrgetter("market_screen.trade"))
    ops = property(attrgetter("market_screen.operations"))
    bar = property(attrgetter("market_screen.state_bar"))
    ticket = property(attrgetter("trade.ticket"))
    form = property(attrgetter("ticket.form"))

    def __init__(self, qtbot, folder, lines, size):
        self._qtbot = qtbot
        self.window = Window(*scenario_session(folder, lines))
        self.window.resize(*size)
        self.window.show()
        self.settle()

    def settle(self):
        """Wait until every request is answered, or the link is down, and all is drawn."""

        def answered():
            self.market_screen.tick()
            contexts = self.market_screen._contexts
            waiting = any(context._pending and not context.state.stale for context in contexts)
            return not waiting and not self.bar.state.clock.skipping

        self.until(answered)
        QApplication.processEvents()
        for workspace in self.market_screen.workspaces:
            for panel in (*workspace.panels(), self.bar, self.market_screen.status_line):
                panel.interval = 0
        self.market_screen.tick()

    def until(self, holds):
        self._qtbot.waitUntil(lambda: bool(holds()), timeout=60_000)

    @property
    def dialog(self):
        shown = [each for each in self.window.findChildren(QDialog) if each.isVisible()]
        return shown[-1] if shown else None

    def press(self, *keys):
        for key in keys:
            top = self.dialog or self.window
            top.activateWindow()
            self._qtbot.waitUntil(lambda top=top: QApplication.activeWindow() is top)
            QTest.keySequence(top.focusWidget() or top, QKeySequence(key))
            self.settle()

    def click(self, widget, point=None):
        assert widget.isVisible()
        QTest.mouseClick(widget, LEFT, pos=point or widget.rect().center())
        self.settle()

    def click_cell(self, panel, number, heading):
        column = [each.title for each in panel.rows.columns].index(heading)
        area = panel.table.visualRect(panel.rows.index(number, column))
        self.click(panel.table.viewport(), area.center())

    def type(self, field, text):
        field.setFocus()
        QTest.keySequence(field, QKeySequence.StandardKey.SelectAll)
        QTest.keyClick(field, Qt.Key.Key_Backspace)
        QTest.keyClicks(field, text)
        self.settle()

    def choose(self, choice, start):
        QTest.keyClick(choice, Qt.Key.Key_Home)
        for _ in range(choice.count()):
            if not choice.currentText().startswith(start):
                QTest.keyClick(choice, Qt.Key.Key_Down)
        assert choice.currentText().startswith(start)
        self.settle()

    def order(self, side, qty, price, validity="DAY"):
        self.press({"buy": "Ctrl+B", "sell": "Ctrl+S"}[side])
        self.type(self.form.qty, str(qty))
        self.type(self.form.price, str(price))
        self.choose(self.form.tif, validity)
        self.press("Return")

    def command(self, line):
        self.press("Ctrl+G")
        QTest.keyClicks(self.window.focusWidget(), line)
        self.press("Return")

    def show(self, panel):
        self.market_screen.current.reveal(panel)
        self.settle()

    def give_reason(self, reason):
        self.type(self.dialog.reason, reason)
        self.click(self.dialog.confirm)


def open_orders(user):
    """Side, open quantity and price, oldest first."""
    orders = sorted(user.ticket.state.orders.items())
    return [(o.terms.side, o.open, o.terms.price / SCALE) for _, o in orders if o.open]


def read(panel, *headings):
    """A table's text, row by row; for one heading, that column."""
    model = panel.rows
    titles = [column.title for column in model.columns]
    rows = [
        tuple(model.index(number, titles.index(heading)).data() for heading in headings)
        for number in range(model.rowCount())
    ]
    return rows if len(headings) > 1 else [cell for (cell,) in rows]
