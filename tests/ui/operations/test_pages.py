"""Each page of the Operations workspace, used as a supervisor would."""

from datetime import date, time

import pytest
from PySide6.QtCore import Qt

from exchange_core.feeds.queries import orders as order_queries
from exchange_core.messages.commands import OpenAccount
from exchange_core.messages.parties import AccountKind, Owner
from tests.ui.operations.forms import act, fill, pick, refusal, visit
from tests.ui.user import LISTED, read

# One trade, of 200 at 1,005. Its fee is 0.4% a side: 804.
MARKET = """
venue mse date=2026-09-07
list ABC ref=1000 last=1000 tick=5 shares=1000000
list XYZ ref=50 tick=0.1
account A1 firm=A holds=ABC:1000 cash=50000
account A9 firm=A kind=own holds=ABC:1000
account B holds=ABC:10000,XYZ:30000
at 10:00
sell 300 ABC @ 1005 account=A1
buy 200 ABC @ 1005 account=B
buy 150 ABC @ 990 account=B tif=GTC
buy 400 XYZ @ 49 account=B
sell 20000 XYZ @ 60 account=B book=aon tif=GTC
"""


@pytest.fixture
def user(open_window):
    supervisor = open_window(MARKET)
    supervisor.press("Ctrl+2")
    return supervisor


def test_the_overview_shows_headroom_calls_and_halts(user):
    overview = visit(user, user.ops.overview)
    # 1,150 is 145 above 1,005, and 5% below 1,005 rounds inward to 955.
    room = read(overview, "To a limit", "To a breaker or dynamic limit")
    assert room[0] == ("14.4% ▲ 1,150", "5.0% ▼ 955")
    act(user, "Ctrl+L", lower_limit=900, upper_limit=1020)
    assert overview.figures["Near a limit"].text() == "1"
    act(user, "Ctrl+H", "a tip", announcement="Pending news", minutes=30)
    assert read(overview, "Call or halt")[0] == "halted until Mon 10:30: Pending news"
    assert overview.figures["Halted"].text() == "1"
    act(user, "Ctrl+R")
    assert overview.figures["In a call"].text() == "1"
    assert "at least a minute" in refusal(user, "Ctrl+E", minutes=0)
    act(user, "Ctrl+E", minutes=10)
    assert read(overview, "Call or halt")[0].startswith("15:00 left")
    act(user, "Ctrl+E", action="End")
    assert read(overview, "State")[0] == "Regular Trading"


def test_orders_are_searched_and_sorted_by_the_venue(user, monkeypatch):
    orders = visit(user, user.ops.orders)
    assert read(orders, "Order") == ["5", "4", "3", "2", "1"]
    user.choose(orders.firm, "B")
    user.choose(orders.status, "Open")
    user.type(orders.texts["Account"], "B")
    assert read(orders, "Order") == ["5", "4", "3"]
    monkeypatch.setattr(order_queries, "FOUND", 1)
    price = [column.title for column in orders.rows.columns].index("Price")
    orders.table.sortByColumn(price, Qt.SortOrder.DescendingOrder)
    user.settle()
    assert read(orders, "Price") == ["990"]
    assert orders.count.text() == "3 orders, 3 open; listing the first 1"


def test_orders_are_amended_traced_and_cancelled(user):
    orders = pick(user, user.ops.orders, "Order", "1")
    act(user, "F2", "by telephone", total_quantity=250)
    user.press("F3")
    assert user.dialog.table.model().rowCount() == 3  # accepted, traded and amended
    user.press("Escape")
    pick(user, orders, "Order", "5")  # the AON order
    act(user, "Del")
    user.choose(orders.firm, "B")
    user.press("Shift+Del")
    assert user.dialog.windowTitle() == "Cancel 2 orders of 1 firm?"
    user.give_reason("asked by B")
    user.choose(orders.firm, "Any")
    assert read(orders, "Open") == ["0", "0", "0", "0", "50"]


def test_a_firm_gets_limits_a_fee_and_its_kill_switch(user):
    firms = pick(user, user.ops.firms, "Firm", "YOU")
    act(user, "F2", largest_quantity=100, largest_value=500000)
    assert "percent" in refusal(user, "F4", rate="cheap")
    act(user, "F4", rate="0.25%")
    assert read(firms, "Largest order", "Largest value", "Fee")[-1] == (
        "100",
        "500,000.00",
        "0.25%",
    )
    pick(user, firms, "Firm", "B")
    act(user, "Del")
    assert read(firms, "Open orders", "Kill switch")[1] == ("0", "⚠ engaged")
    act(user, "Del")
    assert read(firms, "Kill switch")[1] == ""
    user.press("Ctrl+1")
    for qty in (101, 100):
        user.order("buy", qty, 990)
    assert read(user.trade.orders, "Quantity") == ["100"]


def test_accounts_are_opened_funded_and_drawn_on(user):
    accounts = visit(user, user.ops.accounts)
    assert refusal(user, "Ins", firm="C") == "Enter the firm and the account."
    act(user, "Ins", firm="C", account="C1", opening_cash=1000)
    pick(user, accounts, "Account", "C1")
    assert "can part with 1,000" in refusal(user, "F4", direction="Withdraw", amount=1001)
    act(user, "F4", direction="Withdraw", amount=400)
    assert ("C1", "600.00") in read(accounts, "Account", "Available")
    act(user, "F2", security="XYZ", quantity=70)
    act(user, "F2", direction="Withdraw", security="XYZ", quantity=20)
    user.press("F3")
    assert [(each.symbol, each.settled) for each in user.dialog.table.model().rows()] == [
        ("XYZ", 50)
    ]


def test_a_foreign_account_with_no_nationality_is_flagged(open_window):
    user = open_window(
        "venue csx date=2026-09-07\nlist ABC ref=5000\naccount A\n"
        "account F foreign=yes\naccount G foreign=yes nationality=TH\nat 08:00"
    )
    user.press("Ctrl+2")
    owners = read(visit(user, user.ops.accounts), "Account", "Owner")
    assert [name for name, owner in owners if owner.startswith("no nationality")] == ["F"]


def test_securities_are_listed_changed_suspended_and_delisted(user):
    listings = visit(user, user.ops.listings)
    assert "ABC" in refusal(user, "Ins", symbol="ABC", reference_price=10)
    act(user, "Ins", symbol="NEW", reference_price=200, tick=2, lot=10, static_breaker="8%")
    assert read(listings, "Symbol", "Tick", "Lot", "Breakers")[1] == ("NEW", "2", "10", "8% / 5%")
    pick(user, listings, "Symbol", "ABC")
    act(user, "F2", lot=100)
    assert user.ops.context.state.orders[3].status == "cancelled"  # 150 is off the new lot
    act(user, "F4", shares_after=2000000)
    act(user, "Shift+Del", "late accounts")
    assert read(listings, "Notes")[0].startswith("suspended: late accounts; split")
    pick(user, listings, "Symbol", "XYZ")
    act(user, "Del", "merged")
    assert read(listings, "Notes")[2] == "delisted: merged"
    assert not user.ops.control.resume.isEnabled()


def test_users_are_added_stopped_and_disabled(user):
    logins = visit(user, user.ops.logins)
    assert "8" in refusal(user, "Ins", user="bold", password="short")
    act(user, "Ins", user="bold", firm="B", password="long enough")
    pick(user, logins, "User", "bold")
    act(user, "F2", password="longer still")
    act(user, "Del")
    act(user, "F4")
    assert read(logins, "Firm", "Login", "Kill switch") == [("B", "⚠ disabled", "⚠ engaged")]


def test_holidays_and_hours_are_set_and_taken_back(user):
    calendar = visit(user, user.ops.calendar)
    assert "has already begun" in refusal(user, "Ins", date=date(2026, 9, 7))
    act(user, "Ins", name="Flood")
    act(user, "F2", **{"4. close": time(12, 30)})
    assert read(calendar, "Kind")[:2] == ["Other hours", "Holiday"]
    assert "2:30:00" in user.bar.cause.text()
    for kind in ("Other hours", "Holiday"):
        pick(user, calendar, "Kind", kind)
        act(user, "Del")
    assert read(calendar, "Date")[0].startswith("2026-11-10")
    assert "3:00:00" in user.bar.cause.text()


def test_a_notice_is_shown_as_plain_text_until_it_is_dismissed(user):
    bar = user.market_screen.notices
    assert not bar.isVisible()
    act(user, "Ctrl+Shift+N", notice="<b>Early</b> close")
    user.press("Ctrl+1")
    assert bar.isVisible()
    assert bar.text.text().endswith("<b>Early</b> close")
    assert bar.text.textFormat() is Qt.TextFormat.PlainText
    bar.dismiss.trigger()
    user.settle()
    assert not bar.isVisible()


def test_the_exchange_corrects_its_error_and_cancels_a_trade(user):
    trades = pick(user, user.ops.trades, "Side", "Buy")
    user.press("F4")
    assert trades.outcome.text().startswith("B has no own account")
    pick(user, trades, "Side", "Sell")
    act(user, "F4", compensation=500)
    assert read(trades, "Status") == ["Taken over by A9", "Stands"]
    accounts = visit(user, user.ops.accounts)
    cash = read(accounts, "Settled cash", "Receivable", "Fees owed")
    assert cash[:2] == [("50,000.00", "0.00", "0.00"), ("500.00", "201,000.00", "804.00")]
    pick(user, trades, "Side", "Buy")
    act(user, "Del")
    assert read(trades, "Status") == ["Cancelled", "Cancelled"]
    assert read(visit(user, user.ops.overview), "Price", "Volume")[0] == ("1,000", "0")


def test_a_member_claims_an_error_and_operations_decide(open_window):
    user = open_window(f"{LISTED}\nat 10:00\nsell 100 ABC @ 1000 account=A")
    user.order("buy", 100, 1000)
    user.ops.context.send(OpenAccount("MINE", Owner("YOU", AccountKind.OWN)))
    fills, trades = user.trade.executions, user.ops.trades
    for key, outcome in (("Shift+F2", "Claim declined"), ("F2", "Taken over by MINE")):
        user.press("Ctrl+1")
        user.trade.reveal(fills)
        user.settle()
        user.click_cell(fills, 0, "Trade")
        user.press("F4", "Return")
        assert "states its causes" in user.dialog.problem.text()
        fill(user, causes="wrong customer")
        user.press("Return")
        assert visit(user, user.ops.overview).figures["Error claims"].text() == "1"
        pick(user, trades, "Status", "Claimed for MINE")
        act(user, key)
        assert outcome in read(trades, "Status")
    assert read(fills, "Correction") == ["Taken over by MINE"]
