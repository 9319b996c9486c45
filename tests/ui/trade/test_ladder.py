"""Each gesture on the ladder, and the order that comes of it."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE
from tests.ui.user import LEFT, open_orders
from ui.framework.preferences import save_json
from ui.shell.keys import apply_user_keys
from ui.trade.ladder.canvas import LadderColumn


@pytest.fixture
def ladder(user):
    user.show(user.trade.ladder)
    return user.trade.ladder


def prices(ladder):
    return [row.price // SCALE for row in ladder.canvas.rows]


def spot(ladder, price, column):
    return ladder.canvas.cell(prices(ladder).index(price), column).center()


def test_a_click_fills_the_ticket_until_armed_and_then_orders(user, ladder):
    canvas = ladder.canvas
    user.click(canvas, spot(ladder, 1010, LadderColumn.ASK))
    assert user.ticket.send.text() == "Sell 100 ABC @ 1,010"
    assert not open_orders(user)

    canvas.setFocus()
    user.press("Ctrl+Return", "2")
    user.click(canvas, spot(ladder, 990, LadderColumn.BID))
    user.press("1")
    user.click(canvas, spot(ladder, 1015, LadderColumn.ASK))
    QTest.mouseDClick(canvas, LEFT, pos=spot(ladder, 1015, LadderColumn.ASK))  # its second click
    user.click(canvas, spot(ladder, 1000, LadderColumn.PRICE))
    assert open_orders(user) == [("buy", 500, 990), ("sell", 100, 1015)]

    canvas.setFocus()
    user.press("Esc")
    user.click(canvas, spot(ladder, 985, LadderColumn.BID))
    assert len(open_orders(user)) == 2


def test_it_disarms_behind_a_tab_and_on_another_security(user, ladder):
    user.press("Ctrl+Enter")
    assert ladder.arm.isChecked()
    user.show(user.trade.book)
    assert not ladder.arm.isChecked()
    user.show(ladder)
    user.press("Ctrl+Return")
    user.click_cell(user.trade.watchlist, 1, "Symbol")
    assert not ladder.arm.isChecked()


def test_a_drag_amends_and_a_click_cancels_and_the_queue_ahead_shows(user, ladder):
    canvas = ladder.canvas
    user.command("buy 70 990")
    user.until(lambda: canvas.ahead == {3: 0})
    QTest.mousePress(canvas, LEFT, pos=spot(ladder, 990, LadderColumn.MY_BUYS))
    QTest.mouseRelease(canvas, LEFT, pos=spot(ladder, 995, LadderColumn.MY_BUYS))
    user.settle()
    assert open_orders(user) == [("buy", 70, 995)]
    user.until(lambda: canvas.ahead == {3: 200})
    user.market_screen.user_session.service.submit(Sender.trader("B"), CancelOrder(2)).result()
    user.until(lambda: canvas.ahead == {3: 0})
    user.click(canvas, spot(ladder, 995, LadderColumn.MY_BUYS))
    assert not open_orders(user)


def test_a_drag_is_dropped_when_the_security_changes(user, ladder):
    user.command("buy 70 990")
    start, end = (spot(ladder, price, LadderColumn.MY_BUYS) for price in (990, 995))
    QTest.mousePress(ladder.canvas, LEFT, pos=start)
    user.command("xyz")
    QTest.mouseRelease(ladder.canvas, LEFT, pos=end)
    user.settle()
    assert open_orders(user) == [("buy", 70, 990)]
    assert ladder.note.text().startswith("A click fills")  # and not a refusal


def test_keys_order_and_cancel_and_a_preset_can_be_changed(user, ladder):
    user.type(ladder.qty, "30")
    user.press("Ctrl+Shift+F3")
    ladder.canvas.setFocus()
    user.press("4", "3", "Ctrl+Return", "Down")
    middle = ladder.canvas.pointed // SCALE
    user.press("Down", "B", "Up", "Up", "Up", "S")
    assert open_orders(user) == [("buy", 30, middle - 5), ("sell", 30, middle + 10)]
    user.press("Del")
    assert open_orders(user) == [("buy", 30, middle - 5)]


def test_the_ladders_keys_can_be_changed(user, ladder):
    save_json(user.window.settings, "keys", {"LadderCanvas:B": "K"})
    apply_user_keys(user.market_screen, user.window.settings)
    ladder.canvas.setFocus()
    user.press("Ctrl+Return", "Down", "Down", "B")
    assert open_orders(user) == []
    user.press("K")
    assert open_orders(user) == [("buy", 100, ladder.canvas.pointed // SCALE)]


def test_prices_stay_under_the_pointer_until_space(user, ladder):
    canvas, before = ladder.canvas, prices(ladder)
    canvas.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    service = user.market_screen.user_session.service
    service.submit(Sender.trader("A"), CancelOrder(1)).result()
    far = Terms("A", Side.SELL, "ABC", 10, 1145 * SCALE)
    service.submit(Sender.trader("A"), EnterOrder(far)).result()
    user.until(lambda: ladder.context.security.market.ask == far.price)
    user.settle()
    assert 1070 not in before  # midway between 995 and 1,145
    assert prices(ladder) == before
    user.press("Space")
    assert prices(ladder)[len(before) // 2] == 1070
