"""The trader's tables of orders, executions and holdings."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QLabel

from exchange_core.messages.commands import AddHolidays
from exchange_core.messages.upkeep import RemoveHoliday
from tests.ui.user import read


def test_amend_cancel_and_history_by_keys(user):
    orders = user.trade.orders
    user.order("buy", 100, 990)
    user.press("Alt+6", "Down", "F2", "Return")
    assert user.dialog.problem.text() == "Nothing has been changed."
    user.type(user.dialog.price, "992")
    user.press("Return")
    assert user.dialog.problem.text().startswith("Refused")
    user.type(user.dialog.price, "985")
    user.type(user.dialog.qty, "80")
    user.press("Return")
    assert read(orders, "Quantity", "Price") == [("80", "985")]
    user.press("Del", "F3")
    assert read(orders, "Status") == ["Cancelled"]
    told = [event.split()[0] for event in read(user.dialog.table, "Event")]
    assert [word for word in told if word != "Refused:"] == ["Accepted", "Amended", "Cancelled"]


def test_executions_and_holdings(user):
    user.order("buy", 100, 1005)
    user.order("sell", 250, 995)
    user.press("Alt+7")
    assert read(user.trade.executions, "Side", "Value", "Fee", "Net cash", "Settles") == [
        ("Sell", "199,000.00", "796.00", "198,204.00", "2026-09-09"),  # Appendix 1.1: 0.4%
        ("Buy", "100,500.00", "402.00", "-100,902.00", "2026-09-09"),
    ]
    assert "fees 1,198.00 MNT" in user.trade.executions.totals.text()
    user.press("Alt+8")
    headings = ("Settled", "Pending buy", "Pending sell", "Shadow (open sells)")
    assert read(user.trade.holdings, *headings)[0] == ("100,000", "100", "200", "50")


def test_users_text_stays_plain(user):
    markup = "<b>bold</b>&amp;<i>"
    user.type(user.form.client_id, markup)
    user.order("buy", 100, 990)
    assert read(user.trade.orders, "Your id") == [markup]
    user.press("Ctrl+2", "Ctrl+H")
    user.give_reason(markup)
    user.press("Ctrl+1")
    showing = [label for label in user.window.findChildren(QLabel) if markup in label.text()]
    assert user.trade.quote.cause in showing
    assert {label.textFormat() for label in showing} == {Qt.TextFormat.PlainText}
    tip = QTextDocumentFragment.fromHtml(user.trade.quote.cause.toolTip())
    assert markup in tip.toPlainText()


def test_a_settlement_date_follows_a_holiday_declared_later(user):
    user.order("buy", 100, 1005)
    user.press("Alt+7")
    user.ops.context.send(AddHolidays({date(2026, 9, 8): "Storm"}))
    user.settle()
    assert read(user.trade.executions, "Settles") == ["2026-09-10"]


def test_a_declared_holiday_is_news_and_the_public_ones_are_not(user):
    for command in (
        AddHolidays({date(2026, 9, 8): "Storm"}),
        AddHolidays({date(2031, 1, 1): "New Year"}, [2031]),
        RemoveHoliday(date(2026, 9, 8)),
    ):
        user.ops.context.send(command)
    user.show(user.trade.messages)
    assert [text for text in read(user.trade.messages, "Message") if "holiday" in text] == [
        "2026-09-08 is no longer a holiday",
        "2026-09-08 is declared a holiday: Storm",
    ]


def test_a_fee_has_two_decimals_in_the_status_line(user):
    user.order("buy", 100, 1005)
    assert user.market_screen.status_line.latest.text().endswith("fee 402.00")
