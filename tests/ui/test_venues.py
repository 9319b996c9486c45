"""Each venue, and each of the other books, through the window."""

import pytest
from PySide6.QtWidgets import QListWidget

from exchange_core.rules.library import read_rulebook
from tests.ui.user import read


def market(venue, ref, clock, *lines):
    listed = [
        f"venue {venue} date=2026-09-07",
        f"list ABC ref={ref}",
        "account A B holds=ABC:90000",
    ]
    return "\n".join([*listed, f"at {clock}", *lines])


def choices(choice):
    return [choice.itemText(number).split()[0] for number in range(choice.count())]


def show(user, workspace, panel):
    user.market_screen.switch_to(workspace)
    workspace.reveal(panel)
    user.settle()


@pytest.mark.parametrize(
    ("venue", "price", "clock", "validities", "types", "fee"),
    [
        ("mse", "1000", "09:45", ["DAY", "GTC", "GTD", "GTT", "IOC", "FOK", "OPG"], 2, "400.00"),
        ("csx", "4000", "08:10", ["DAY"], 1, "600.00"),
        ("ysx", "3000", "09:45", ["DAY"], 2, "0.00"),
        ("bursa", "2.00", "08:45", ["DAY", "GTD", "IOC", "FOK"], 2, "0.00"),
        ("bursa-modern", "4.01", "08:45", ["DAY", "GTD", "IOC", "FOK"], 2, "0.00"),
    ],
)
def test_the_ticket_follows_the_rulebook_and_trades(
    open_window, venue, price, clock, validities, types, fee
):
    user = open_window(market(venue, price, clock, f"sell 100 ABC @ {price} account=A"))
    assert choices(user.form.tif) == validities
    assert user.form.at_market.count() == types
    assert user.form.display.isVisible() == (venue == "mse")
    user.order("buy", 100, price)
    assert "would trade" in user.trade.book.note.text()
    user.press("F9")
    show(user, user.trade, user.trade.executions)
    assert read(user.trade.executions, "Quantity", "Fee") == [("100", fee)]


def test_csx_shows_its_own_words_and_the_order_details(open_window):
    user = open_window(market("csx", 4000, "08:10"))
    assert user.ticket.owner.text() == "firm YOU · customer · investor YOU · individual"
    assert user.trade.quote._cells["Indicative"].caption.text() == "Expected"


def test_a_block_that_waits_for_the_user_fills_the_ticket(open_window):
    set_options = "sell 10000 ABC @ 2000 account=A book=block contra=YOU trade_id=T1"
    others = "sell 20000 ABC @ 2000 account=A book=block contra=B trade_id=T2"
    user = open_window(market("mse", 1000, "10:00", set_options, others))
    blocks = user.trade.blocks
    show(user, user.trade, blocks)
    assert read(blocks, "Waits for", "You", "Trade id") == [("Your side", "Buy", "T1")]
    user.click_cell(blocks, 0, "Symbol")
    assert user.ticket.send.text() == "Buy 10,000 ABC @ 2,000.00 · block"
    user.click(user.ticket.send)
    assert read(blocks, "Order") == []
    assert read(user.trade.time_and_sales, "Quantity", "Taker") == [("10,000", "block")]


def test_a_block_of_the_users_own_waits_and_can_be_amended(open_window):
    user = open_window(market("mse", 1000, "10:00"))
    user.press("Ctrl+K")
    user.click(user.ticket.send)
    assert "contra firm" in user.ticket.answer.text()
    user.choose(user.form.contra, "A")
    user.type(user.form.trade_id, "T9")
    user.click(user.ticket.send)
    user.click_cell(user.trade.orders, 0, "Symbol")
    user.press("F2")
    user.choose(user.dialog.contra, "B")
    user.click(user.dialog.confirm)
    show(user, user.trade, user.trade.blocks)
    assert read(user.trade.blocks, "Waits for", "Trade id") == [("B", "T9")]


def test_an_aon_notice_fills_the_ticket_with_a_leading_bid(open_window):
    first = "sell 50000 ABC @ 1500 account=A book=aon tif=GTC"
    user = open_window(
        market("mse", 1000, "10:00", first, "buy 50000 ABC @ 1600 account=B book=aon tif=GTC")
    )
    notices = user.trade.all_or_none
    show(user, user.trade, notices)
    assert read(notices, "Best bid", "Best offer", "Days left") == [("1,600.00", "1,500.00", "3")]
    user.click_cell(notices, 0, "Symbol")
    user.click(user.ticket.send)
    assert read(notices, "Best bid", "Your part") == [("1,600.01", "You lead")]
    user.press("Shift+F9", "Shift+F9")
    assert read(notices, "Days left") == ["1"]
    user.press("F9", "F9", "F9")
    assert read(notices, "Symbol") == []
    assert read(user.trade.time_and_sales, "Price", "Taker") == [("1,600.01", "aon")]


def test_an_odd_lot_trades_in_its_own_book(open_window):
    user = open_window(market("bursa", "2.00", "09:00", "sell 40 ABC @ 2.05 account=A book=odd"))
    odd = user.trade.odd_lots
    show(user, user.trade, odd)
    user.click(odd.canvas.viewport(), odd.canvas.cell(0, 4).center())
    user.type(user.form.qty, "40")
    assert user.ticket.send.text() == "Buy 40 ABC @ 2.050 · odd lot"
    user.click(user.ticket.send)
    assert read(user.trade.orders, "Status", "Attributes") == [("Filled", "odd lot")]
    assert user.trade.quote.price.text() == "2.000"


def test_ysx_blocks_are_keyed_in_by_market_operations(open_window):
    user = open_window(market("ysx", 3050, "10:00"))
    user.press("Ctrl+K")
    assert not user.ticket.send.isEnabled()
    assert "YSX s. 2, 5 and 7" in user.ticket.hint.text()

    blocks = user.ops.blocks
    show(user, user.ops, blocks)
    user.press("Ins")
    user.choose(user.dialog.account, "A")
    user.choose(user.dialog.contra, "B")
    user.type(user.dialog.price, "3203")
    user.type(user.dialog.trade_id, "FAX-17")
    user.click(user.dialog.confirm)
    user.click_cell(blocks, 0, "Symbol")
    user.press("Ins")
    user.click(user.dialog.confirm)
    assert read(blocks, "Firm", "Side", "Status") == [
        ("B", "Sell", "Filled"),
        ("A", "Buy", "Filled"),
    ]


def test_switched_on_stop_and_post_only_orders_reach_the_ticket(open_window):
    user = open_window(market("mse orders.stop=yes orders.post_only=yes", 1000, "10:00"))
    user.type(user.form.stop, "1010")
    user.order("buy", 100, 1015)
    user.type(user.form.stop, "")
    user.choose(user.form.post_only, "Yes")
    user.order("buy", 100, 990)
    assert read(user.trade.orders, "Attributes") == ["post only", "stop at 1,010"]


def test_self_trade_prevention_is_chosen_beside_the_holdings(open_window):
    user = open_window(market("mse", 1000, "10:00"))
    show(user, user.trade, user.trade.holdings)
    user.choose(user.trade.holdings.self_trade, "Self-trades: cancel resting")
    user.order("sell", 100, 1000)
    user.order("buy", 100, 1000)
    show(user, user.trade, user.trade.orders)
    assert read(user.trade.orders, "Side", "Status") == [("Buy", "Open"), ("Sell", "Cancelled")]


def test_the_rules_panel_follows_what_market_operations_change(open_window):
    user = open_window(market("bursa", "2.00", "09:00"))

    def rule(heading):
        show(user, user.trade, user.trade.rules)
        return next(each[1:] for each in user.trade.rules.rules if each.heading == heading)

    assert rule("Tick") == ("0.01", "Bursa Schedule 4", False)
    assert rule("Lot") == ("100 units", "", True)
    assert rule("Dynamic limits") == ("1.84 to 2.16", "Bursa rule 8.13A", True)
    user.press("Ctrl+2", "Ctrl+D", "Tab")
    user.type(user.dialog.focusWidget(), "12%")
    user.give_reason("news")
    assert rule("Dynamic limits")[0] == "1.76 to 2.24"
    user.press("Ctrl+2", "Ctrl+L")
    user.type(user.dialog.focusWidget(), "1.50")
    user.give_reason("news")
    assert rule("Limits")[0] == "1.5 to 2.6, around 2"
    user.press("Ctrl+2", "Ctrl+Shift+F")
    user.give_reason("two days at the limit")
    assert "8.13(5)" in user.dialog.problem.text()


def test_a_corporate_action_is_announced_from_the_window(open_window):
    user = open_window(market("csx", 10000, "08:00"))
    user.press("Ctrl+2", "Ctrl+Shift+A", "Tab")
    user.type(user.dialog.focusWidget(), "1000")
    user.press("Tab")
    user.type(user.dialog.focusWidget(), "3000")
    user.give_reason("shareholders' meeting")
    user.press("Ctrl+1", "Shift+F9", "Shift+F9")
    assert user.trade.quote.values["Reference"].text() == "3,340"


def test_new_markets_are_made_and_earlier_ones_reopened(user, tmp_path):
    window, own = user.window, tmp_path / "own.toml"

    def pick(start):
        listed = user.dialog.findChild(QListWidget)
        names = [listed.item(number).text() for number in range(listed.count())]
        listed.setCurrentRow(next(n for n, name in enumerate(names) if name.startswith(start)))
        user.dialog.confirm.click()
        return window.market_screen.trade.context.state

    window.market_commands.choose_venue()
    first = pick("Cambodia")
    assert (first.rules.venue.currency, len(first.securities)) == ("KHR", 7)

    window.market_commands.choose_venue()
    own.write_text(read_rulebook("ysx").replace("tick = 50 }", "tick = 0 }"), "utf-8")
    user.dialog.add_file(own)
    assert "ticks.table[2].tick" in user.dialog.problem.text()
    own.write_text(read_rulebook("ysx").replace("Yangon Stock", "Island"), "utf-8")
    user.dialog.add_file(own)
    assert pick("Island").rules.venue.currency == "MMK"

    window.market_commands.choose_market()
    again = pick("Cambodia")
    assert again.securities["BAYN"].tape.bars == first.securities["BAYN"].tape.bars
    window.market_screen.close_session()
    user_session = window.markets.open_venue("csx")
    assert user_session.journal.name == "csx-1.sqlite3"
    user_session.close()
