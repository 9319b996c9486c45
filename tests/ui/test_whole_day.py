"""A GTC order from the opening call to the next day's housekeeping, by clicks and keys alone."""

from tests.ui.user import LISTED, read


def test_a_carried_order_is_cancelled_by_the_supervisor_and_not_by_its_trader(open_window):
    user = open_window(f"{LISTED}at 09:45\nsell 300 ABC @ 1000 account=A")
    trade, carried = user.trade, user.ops.carried
    assert user.bar.pill.text() == "AUCTION"
    assert user.bar.cause.text() == "opening call · auction in 15:00"

    user.order("buy", 500, 1000, "GTC")
    assert read(trade.orders, "Status", "Open") == [("Open", "500")]
    assert trade.quote.values["Indicative"].text() == "1,000 × 300"

    user.press("F9")
    assert user.bar.time.text() == "10:00:00"
    assert read(trade.orders, "Status", "Filled", "Open") == [("Part filled", "300", "200")]
    assert read(trade.time_and_sales, "Price", "Quantity") == [("1,000", "300")]

    user.press("F9")
    assert user.bar.pill.text() == "CLOSE"
    assert trade.quote.values["Close"].text() == "1,000"

    user.press("Shift+F9")
    assert user.bar.pill.text() == "Pre-Trading"
    assert "Tue 8 Sep" in user.bar.date.text()

    user.click_cell(trade.orders, 0, "Symbol")
    user.press("Del")
    assert trade.orders.outcome.text().startswith("Refused")
    assert "art. 24.2" in trade.orders.outcome.text()
    assert read(trade.orders, "Open") == ["200"]

    user.press("Ctrl+2")
    assert read(carried, "Firm", "Open", "Age, days") == [("YOU", "200", "1")]
    user.click_cell(carried, 0, "Symbol")
    user.press("Del")
    user.give_reason("client's request")
    assert read(carried, "Order") == []

    user.press("Ctrl+1")
    assert read(trade.orders, "Status") == ["Cancelled"]
    user.press("Alt+9")
    assert "by market operations: client's request" in read(trade.messages, "Message")[0]
