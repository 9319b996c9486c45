"""Carried orders and halts in the Operations workspace."""

import pytest

from tests.ui.operations.forms import act, visit
from tests.ui.user import LISTED, read

# Monday closes at 1,040, so Tuesday's band is 884 to 1,196 and the bid at 860 is below it.
MONDAY = f"""{LISTED}
at 10:00
buy 100 ABC @ 860 account=A tif=GTC
buy 200 ABC @ 950 account=B tif=GTD expire=2026-09-10
sell 300 XYZ @ 55 account=B tif=GTC
buy 400 XYZ @ 45 account=B
at 12:30
sell 10 ABC @ 1040 account=A
buy 10 ABC @ 1040 account=B
"""


@pytest.fixture
def supervisor(open_window):
    user = open_window(MONDAY)
    user.press("Shift+F9", "Ctrl+2")
    return user


def test_carried_orders_are_flagged_and_filtered(supervisor):
    carried = supervisor.ops.carried
    assert read(carried, "Open", "Flag") == [("100", "⚠ below band"), ("200", ""), ("300", "")]
    assert carried.count.text() == "3 orders, 1 outside the band"
    for choice, option, left in (
        (carried.firm, "B", ["200", "300"]),
        (carried.symbol, "ABC", ["100", "200"]),
        (carried.tif, "GTD", ["200"]),
        (carried.age, "Before today", ["100", "200", "300"]),
        (carried.age, "3 days", []),
    ):
        supervisor.choose(choice, option)
        assert read(carried, "Open") == left
        supervisor.choose(choice, choice.itemText(0))
    supervisor.click(carried.outside)
    assert read(carried, "Open") == ["100"]


def test_a_flagged_order_is_amended_into_the_band(supervisor):
    carried = supervisor.ops.carried
    supervisor.click_cell(carried, 0, "Price")
    supervisor.press("F2")
    supervisor.type(supervisor.dialog.price, "900")
    supervisor.give_reason("outside the band")
    assert read(carried, "Price", "Flag")[0] == ("900", "")


def test_a_bulk_cancel_gives_its_count_and_needs_a_reason(supervisor):
    carried = supervisor.ops.carried
    supervisor.choose(carried.symbol, "ABC")
    supervisor.press("Alt+1", "Shift+Del")
    assert supervisor.dialog.windowTitle() == "Cancel 2 orders of 2 firms?"
    supervisor.give_reason("  ")
    assert "Give a reason" in supervisor.dialog.problem.text()
    assert len(read(carried, "Open")) == 2
    supervisor.give_reason("stale")
    assert carried.outcome.text() == "Cancelled 2 orders"
    supervisor.choose(carried.symbol, "All")
    assert read(carried, "Symbol") == ["XYZ"]


def test_a_halted_security_reopens_with_a_call(user):
    user.press("Ctrl+2", "Ctrl+H")
    user.give_reason("news")
    assert read(user.ops.control, "State") == ["HALT", "Regular Trading"]
    user.press("Ctrl+1")
    assert not user.ticket.send.isEnabled()
    user.press("Ctrl+2", "Ctrl+R")
    user.give_reason("published")
    user.press("Ctrl+1")
    assert user.trade.quote.pill.text() == "AUCTION"
    assert user.trade.quote.cause.text().startswith("ends in 5:00")
    assert user.ticket.send.isEnabled()


def test_the_halt_keys_work_while_their_panel_is_behind_a_tab(open_window):
    user = open_window(size=(910, 512))
    user.press("Ctrl+2", "Alt+2", "Alt+1", "Ctrl+H")
    user.give_reason("news")
    user.press("Ctrl+R")
    assert user.dialog.windowTitle() == "Resume ABC?"


def test_the_market_is_halted_resumed_and_closed(user):
    user.order("buy", 100, 990)
    user.press("Ctrl+2")
    for key, reason, shown in (
        ("Ctrl+Shift+H", "power cut", "HALT"),
        ("Ctrl+Shift+R", "power back", "AUCTION"),
        ("Ctrl+Shift+X", "storm", "HALT AND CLOSE"),
    ):
        user.press(key)
        user.give_reason(reason)
        assert user.bar.pill.text() == shown
    assert user.bar.cause.text().startswith("storm")
    user.press("Ctrl+1")
    assert read(user.trade.orders, "Status") == ["Expired"]


def test_the_markets_reopening_call_is_shown_extended_and_ended(user):
    user.press("Ctrl+2")
    act(user, "Ctrl+Shift+H")
    act(user, "Ctrl+Shift+R")
    assert user.bar.cause.text() == "re-opening call · auction in 5:00"
    assert "Market: AUCTION, to re-open at 10:05:00" in read(user.ops.log, "Message")
    act(user, "Ctrl+E", minutes=3)
    assert user.bar.cause.text().endswith("auction in 8:00")
    act(user, "Ctrl+E", action="End")
    assert user.bar.pill.text() == "Regular Trading"
    assert read(user.ops.control, "State") == ["Regular Trading"] * 2


def test_a_trade_shows_its_quantity_after_a_split(open_window):
    user = open_window(
        """
        venue csx date=2026-09-07
        list ABC ref=4000
        account A B holds=ABC:1000
        action ABC split before=1000 after=2000 record=2026-09-09
        at 10:00
        sell 100 ABC @ 4000 account=A
        buy 100 ABC @ 4000 account=B
        """
    )
    user.press("Shift+F9")
    shown = read(visit(user, user.ops.trades), "Quantity", "Note")
    assert shown == [("100", "now 200 shares, after a corporate action")] * 2
