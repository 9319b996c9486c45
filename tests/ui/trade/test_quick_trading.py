"""The command line, mass cancels, warnings, alerts, notices, watchlists, keys and layouts."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from exchange_core.messages.commands import Halt
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE
from tests.ui.user import CONTINUOUS, open_orders, read
from ui.trade.ticket.sending import WarningsDialog


def toasts(user):
    return [label.text() for label in user.market_screen.toasts.labels if label.isVisible()]


def test_the_command_line_orders_and_a_failed_line_is_typed_over(user):
    bar = user.trade.command_bar
    user.command("2buy 300 990")
    assert "2buy" in bar.outcome.text()
    assert bar.line.selectedText() == "2buy 300 990"
    QTest.keyClicks(bar.line, "buy 300 990")
    assert bar.outcome.text() == "Enter: buy 300 ABC @ 990 for YOU"
    user.press("Enter")
    QTest.keyClicks(bar.line, "left over")
    user.command("s 1,000 xyz @ 50.5 gtc show=100")
    assert user.ticket.state.orders[3].terms == Terms("YOU", Side.BUY, "ABC", 300, 990 * SCALE)
    sale = user.ticket.state.orders[4].terms
    assert (sale.side, sale.symbol, sale.qty) == (Side.SELL, "XYZ", 1000)
    assert (sale.price, sale.tif, sale.display) == (505 * SCALE // 10, Tif.GTC, 100)
    user.press("Up", "Up")
    assert bar.line.text() == "buy 300 990"
    for line, fault in (
        ("buy 10 ABD 990", "ABD"),
        ("buy 10 990,5", "990,5"),
        ("buy 10 ABC", "Give a price"),
        ("buy 10 990 gtc ioc", "clashes"),
        ("cancel 3 4", "Like: cancel"),
        ("alert ABC soon", "soon"),
    ):
        user.command(line)
        assert fault in bar.outcome.text()
        assert bar.line.selectedText() == line
    user.command("cancel 3")
    assert open_orders(user) == [("sell", 1000, 50.5)]


def test_cancelling_one_side_or_all_is_confirmed_with_a_count(user):
    for line in ("buy 1 990", "buy 2 985", "sell 3 1010", "buy 4 xyz 49.9"):
        user.command(line)
    user.press("Ctrl+Alt+B")
    assert user.dialog.windowTitle() == "Cancel 2 orders?"
    user.press("Esc")
    assert len(open_orders(user)) == 4
    user.press("Ctrl+Alt+B", "Return")
    assert [qty for _, qty, _ in open_orders(user)] == [3, 4]
    user.press("Ctrl+Alt+A", "Return")
    assert not open_orders(user)


def test_a_distant_or_large_order_must_be_confirmed(open_window):
    user = open_window(CONTINUOUS + "buy 10 ABC @ 1005 account=B\n" * 10)
    user.order("buy", 10, 900)
    assert "900 is 10.4% below the market's 1,005" in user.ticket.hint.text()
    assert not open_orders(user)
    user.press("Return")
    user.command("buy 510 990")
    assert "510 is 51 times" in user.dialog.text.text()
    user.press("Esc")
    assert open_orders(user) == [("buy", 10, 900)]
    user.command("buy 510 990")
    user.press("Return")
    WarningsDialog(user.market_screen, user.trade.context).open()
    user.type(user.dialog.times, "0")
    user.press("Return")
    user.command("buy 520 990")
    assert [qty for _, qty, _ in open_orders(user)] == [10, 510, 520]


def test_alerts_fills_and_halts_give_toasts(user, monkeypatch):
    now, alerts = [0.0], user.trade.alerts
    monkeypatch.setattr("ui.screen.toasts.monotonic", lambda: now[0])
    user.show(alerts)
    for price, key in (("1005", "Return"), ("1010", "Enter")):
        user.type(alerts.price, price)
        user.press(key)
    user.command("alert 990")
    user.show(user.trade.orders)
    user.command("buy 100 1005")
    user.command("buy 50 1005")
    user.settle()
    assert set(toasts(user)) == {"Bought 150 ABC", "ABC has traded at 1,005 or beyond"}
    assert user.window.focusWidget() is user.trade.command_bar.line
    user.show(alerts)
    assert read(alerts, "When it", "Price", "Status") == [
        ("falls to", "990", "Waiting"),
        ("rises to", "1,005", "Reached at 10:00:00"),
        ("rises to", "1,010", "Waiting"),
    ]
    alerts.table.setFocus()
    user.press("Down", "Del")
    assert read(alerts, "Price") == ["1,005", "1,010"]
    now[0] = 6.0
    user.ops.context.send(Halt("XYZ", reason="News"))
    user.settle()
    [notice] = toasts(user)
    assert notice == "XYZ is halted: News"


def test_watchlists_alerts_keys_and_layouts_survive_a_restart(open_window):
    user = open_window()
    user.command("alert 1100")
    user.show(user.trade.watchlist)
    user.press("Ins")
    user.type(user.dialog.name, "Small & <b>cheap")
    user.dialog.choices.item(1).setCheckState(Qt.CheckState.Checked)
    user.press("Return")

    user.press("F1")
    keys = user.dialog
    user.type(keys.search, "anywhere sell ctrl+s")
    keys.table.selectRow(0)
    for key, outcome in (("Ctrl+B", "already does this: Buy"), ("F12", "Saved")):
        keys.entry.setKeySequence(QKeySequence(key))
        user.click(keys.assign)
        assert outcome in keys.outcome.text()
    user.press("Esc")

    user.show(user.trade.ladder)
    user.press("Ctrl+Shift+P", "Ctrl+Shift+S")
    user.type(user.dialog.name, "Two screens")
    user.press("Return", "Ctrl+Shift+U")
    user.window.close()

    user = open_window()
    watchlist, dock = user.trade.watchlist, user.trade.docks[user.trade.ladder]
    assert watchlist.choice.currentText() == "Small & <b>cheap"
    assert read(watchlist, "Symbol") == ["XYZ"]
    user.show(watchlist)
    user.press("Shift+Del")
    assert read(watchlist, "Symbol") == ["ABC", "XYZ"]
    user.show(user.trade.alerts)
    assert read(user.trade.alerts, "Price") == ["1,100"]
    user.press("Ctrl+S")
    assert user.ticket.send.text().startswith("Buy")
    user.press("F12")
    assert user.ticket.send.text().startswith("Sell")
    assert not dock.isFloating()
    user.trade.use_layout("Two screens")
    assert dock.isFloating()
    user.trade.delete_layout("Two screens")
    assert not user.trade.layouts
