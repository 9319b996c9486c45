"""The order ticket: validities, qualifiers, refusals, costs and prefills."""

from datetime import date, time

import pytest
from PySide6.QtCore import Qt

from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE
from tests.ui.user import LISTED, read
from ui.trade.depth_canvas import ASK, BID


def last_terms(user):
    return list(user.ticket.state.orders.values())[-1].terms


def test_every_validity_gives_its_order(open_window):
    user = open_window(f"{LISTED}at 09:45")
    user.order("sell", 10, 1010, "OPG")
    assert last_terms(user) == Terms("YOU", Side.SELL, "ABC", 10, 1010 * SCALE, tif=Tif.OPG)
    user.press("F9")
    for qty, tif in enumerate(("DAY", "GTC", "IOC", "FOK", "GTD", "GTT"), 1):
        user.order("buy", qty, 990, tif)
        terms = last_terms(user)
        assert (terms.side, terms.qty, terms.price, terms.tif) == ("buy", qty, 990 * SCALE, tif)
        assert terms.expire_time == (time(11) if tif == "GTT" else None)
        if tif == "GTD":
            assert terms.expire_date == date(2026, 9, 14)


def test_qualifiers_and_market_orders(user):
    form = user.form
    user.type(form.display, "50")
    user.type(form.client_id, "ice")
    user.order("buy", 500, 990)
    assert last_terms(user) == Terms("YOU", Side.BUY, "ABC", 500, 990 * SCALE, "ice", display=50)
    user.type(form.display, "")
    user.type(form.min_qty, "200")
    user.choose(form.at_market, "Market")
    assert not form.price.isEnabled()
    user.click(user.ticket.send)
    assert last_terms(user) == Terms("YOU", Side.BUY, "ABC", 500, None, min_qty=200)
    assert "Filled 300 at 1,005" in user.ticket.answer.text()


def test_what_is_off_says_why(user):
    tif = user.form.tif
    opening_only = tif.model().item(tif.findText("OPG", Qt.MatchFlag.MatchStartsWith))
    assert not opening_only.isEnabled()
    assert "art." in opening_only.toolTip()
    user.press("F9")
    assert not user.ticket.send.isEnabled()
    assert "CLOSE" in user.ticket.hint.text()


@pytest.mark.parametrize(("price", "words"), [("990,5", "not a number"), ("", "Enter the price")])
def test_an_unreadable_price_is_never_sent(user, price, words):
    user.order("buy", 10, price)
    assert words in user.ticket.hint.text()
    assert not user.ticket.state.orders


def test_a_refusal_appears_beside_the_ticket(user):
    user.order("buy", 10, 1200)
    assert "1,150" in user.ticket.answer.text()
    assert "art. 23.2" in user.ticket.answer.text()
    assert user.dialog is None


def test_prices_step_by_the_tick_and_the_cost_follows(user):
    user.type(user.form.price, "1002")
    user.press("Up", "Up")
    assert user.form.price.text() == "1,010"
    assert (user.ticket.value.text(), user.ticket.fee.text()) == ("101,000.00 MNT", "404.00 MNT")
    user.click_cell(user.trade.watchlist, 1, "Symbol")
    user.form.price.setFocus()
    user.press("Down")
    assert user.form.price.text() == "49.9"


def test_clicks_fill_the_ticket(user):
    canvas, send = user.trade.book.canvas, user.ticket.send
    user.click(canvas.viewport(), canvas.cell(1, BID).center())
    assert send.text() == "Sell 100 ABC @ 995"
    user.click(canvas.viewport(), canvas.cell(0, ASK).center())
    assert send.text() == "Buy 100 ABC @ 1,005"
    user.click_cell(user.trade.watchlist, 1, "Price")
    assert send.text() == "Buy 100 XYZ @ 50.0"
    user.press("Alt+8")
    user.click_cell(user.trade.holdings, 0, "Symbol")
    assert send.text() == "Sell 100,000 ABC @ 995"
    assert read(user.trade.holdings, "Shadow (open sells)") == ["0", "0"]
