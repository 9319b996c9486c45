"""Paging back through the day's trades: live, over a link that drops, and in a replay."""

from contextlib import closing

from exchange_core.messages.corrections import CancelTrade
from terminal.connection.address import Credentials
from terminal.connection.remote import RemoteConnection
from terminal.connection.user_session import UserSession
from tests.support.proxy import Proxy
from tests.support.server import PASSWORD, SETUP, ServerProcess
from tests.ui.replay.test_replay import ReplayUser
from tests.ui.user import LISTED


def trades(count, seller="A", buyer="B"):
    """Scenario lines for `count` trades of one share, with 100 shares left on offer."""
    sells = f"sell 1 ABC @ 1000 account={seller}\n" * count
    left = f"sell 100 ABC @ 1000 account={seller}\n"
    return f"\n{sells}{left}buy {count} ABC @ 1000 account={buyer}\n"


def numbers(panel):
    return [trade.number for trade in panel.rows.rows()]


def cancel(user, number):
    user.ops.context.send(CancelTrade(number, "a test"))
    user.settle()


def test_a_short_day_offers_no_earlier_trades(open_window):
    panel = open_window(f"{LISTED}at 10:00{trades(50)}").trade.time_and_sales
    panel.table.scrollToBottom()
    assert len(numbers(panel)) == 50
    assert not panel.foot.isVisible()


def test_the_whole_day_is_reached_and_kept_up_to_date(open_window):
    user = open_window(f"{LISTED}at 10:00{trades(1400)}")
    panel = user.trade.time_and_sales
    cancel(user, 1400)
    cancel(user, 7)
    assert not panel.foot.isVisible()
    panel.table.scrollToBottom()
    assert (panel.foot.isVisible(), panel.outcome.text()) == (True, "The latest 299")
    panel.table.setFocus()
    user.press("F3")
    assert numbers(panel) == list(range(1399, 100, -1))
    user.press("F3")
    assert panel.outcome.text() == "All 1,398 of today"
    assert not panel.earlier.isEnabled()
    cancel(user, 9)
    user.order("buy", 1, 1000)
    assert numbers(panel) == [n for n in range(1401, 0, -1) if n not in (7, 9, 1400)]

    user.click_cell(user.trade.watchlist, 1, "Symbol")
    assert (numbers(panel), panel.foot.isVisible()) == ([], False)
    user.click_cell(user.trade.watchlist, 0, "Symbol")
    assert len(numbers(panel)) == 1398
    user.press("Shift+F9")
    assert (numbers(panel), panel.foot.isVisible()) == ([], False)


def test_a_trade_cancelled_while_its_page_is_on_its_way_is_left_out(open_window):
    user = open_window(f"{LISTED}at 10:00{trades(310)}")
    panel = user.trade.time_and_sales
    panel.earlier.trigger()
    user.ops.context.connection.send(CancelTrade(3, "a test")).result()
    user.settle()
    assert numbers(panel) == [n for n in range(310, 0, -1) if n != 3]


def test_a_served_day_through_a_lost_link_and_in_its_replay(open_window, tmp_path):
    setup = SETUP + trades(320, "BIRCH", "ALDER")
    with ServerProcess(tmp_path / "server", setup) as server, closing(Proxy(server.port)) as proxy:
        user = open_window()
        connection = RemoteConnection(Credentials(proxy.url, "alder", PASSWORD))
        user.window.move_to(lambda: UserSession.remote(connection))
        user.settle()
        panel = user.trade.time_and_sales
        proxy.lose = {"down"}
        panel.earlier.trigger()
        user.until(lambda: b'"replies"' in proxy.lost["down"])
        proxy.cut()
        user.settle()
        assert not panel.earlier.isEnabled()
        proxy.mend()
        user.until(panel.earlier.isEnabled)
        panel.earlier.trigger()
        user.settle()
        assert numbers(panel) == list(range(320, 0, -1))

        replay = ReplayUser(user)
        replay.slide_to_end()
        past = replay.window.market_screen.trade.time_and_sales
        past.earlier.trigger()
        user.until(lambda: replay.settle() or len(numbers(past)) == 320)
        replay.click(replay.bar.buttons[0])
        assert numbers(past) == []
        user.window.close()


def test_the_reader_keeps_the_place_while_trades_arrive(open_window):
    offers = "sell 1 ABC @ 1000 account=A\n" * 50
    user = open_window(f"{LISTED}at 10:00{trades(310)}{offers}")
    panel = user.trade.time_and_sales
    panel.table.verticalScrollBar().setValue(280)
    user.order("buy", 150, 1000)
    user.press("Return")  # confirms its size
    assert numbers(panel)[0] == 361
    assert panel.rows.row(panel.table.rowAt(0)).number == 30
    panel.table.scrollToTop()
    assert not panel.foot.isVisible()


def test_an_empty_day_says_so(user):
    user.trade.time_and_sales.earlier.trigger()
    user.settle()
    assert user.trade.time_and_sales.outcome.text() == "No trades yet today"
