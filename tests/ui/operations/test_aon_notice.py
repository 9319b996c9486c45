"""The exchange's notice of an all-or-none auction, as market operations and a trader see it."""

from terminal.presentation.rule_sheet import rule_sheet
from tests.ui.operations.forms import act, refusal
from tests.ui.user import CONTINUOUS, read

NEEDS_NOTICE = CONTINUOUS.replace("venue mse", "venue mse aon.needs_notice=yes")
KEY = "Ctrl+Shift+G"


def test_it_is_offered_only_where_the_rulebook_needs_it(user):
    user.press("Ctrl+2", KEY)
    assert user.dialog is None
    assert not user.ops.control.aon_notice.isVisible()


def test_an_auction_starts_only_once_it_is_announced(open_window):
    user = open_window(NEEDS_NOTICE)
    auctions = user.trade.all_or_none
    user.show(auctions)
    auctions.new.trigger()
    user.settle()
    assert not user.ticket.send.isEnabled()
    assert "no notice from the exchange" in user.ticket.hint.text()

    user.press("Ctrl+2")
    assert refusal(user, KEY, quantity=1).startswith("Refused")
    act(user, KEY, firm="YOU", side="Sell", quantity=20000)
    user.press("Ctrl+1")
    shown = read(auctions, "Auction", "Quantity", "Ends at the close on")
    assert shown == [("To sell", "20,000", "Not started yet")]
    user.click_cell(auctions, 0, "Symbol")
    user.type(user.form.price, "1000")
    user.click(user.ticket.send)
    assert read(auctions, "Quantity", "Your part") == [("20,000", "You started it")]
    user.show(user.trade.messages)
    said = read(user.trade.messages, "Message")
    assert "YOU may start an all-or-none auction to sell 20,000 ABC" in said


def test_another_firms_notice_does_not_serve_and_can_be_withdrawn(open_window):
    user = open_window(f"{NEEDS_NOTICE}aon-notice ABC sell 10000 firm=A")
    auctions = user.trade.all_or_none
    user.show(auctions)
    user.click_cell(auctions, 0, "Symbol")
    user.type(user.form.price, "1000")
    user.click(user.ticket.send)
    assert "Your firm has no notice" in user.ticket.answer.text()
    user.press("Ctrl+2")
    act(user, KEY, action="Withdraw")
    assert "A's notice of an all-or-none auction of ABC has ended" in read(user.ops.log, "Message")
    user.press("Ctrl+1")
    assert read(auctions, "Symbol") == []


def test_the_rule_sheet_shows_the_switch(open_window):
    user = open_window(NEEDS_NOTICE)
    sheet = rule_sheet(user.ticket.state, user.ticket.context.security)
    (text,) = (rule.text for rule in sheet if rule.heading == "All or none")
    assert text.endswith("needs the exchange's notice, and at least 10,000")
