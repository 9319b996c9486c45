"""Announcing and withdrawing corporate actions, and what members are told of them."""

from datetime import date

from PySide6.QtWidgets import QLabel

from terminal.presentation.rule_sheet import rule_sheet
from tests.ui.operations.forms import act, fill, pick
from tests.ui.user import read

SPLIT = "split, 1 share becomes 20, ex-date 2026-09-09, record date 2026-09-10"


def action_news(user):
    user.press("Ctrl+1")
    user.show(user.trade.messages)
    return [text for text in read(user.trade.messages, "Message") if "split" in text]


def test_a_mistyped_action_is_listed_and_withdrawn(user):
    listings = pick(user, user.ops.listings, "Symbol", "ABC")
    user.press("Shift+F4")
    assert listings.outcome.text() == "ABC has no corporate action to withdraw."
    act(user, "F4", shares_before=1, shares_after=20)
    assert read(listings, "Notes")[0] == SPLIT
    sheet = rule_sheet(user.ticket.state, user.ticket.context.security)
    assert SPLIT.capitalize() in [rule.text for rule in sheet]

    user.press("F4")
    for words in (SPLIT, "on top of them", "a running all-or-none auction"):
        assert words in user.dialog.text.text()
    fill(user, record_date=date(2026, 9, 14), shares_before=1, shares_after=2)
    assert "2026-09-11" in [label.text() for label in user.dialog.findChildren(QLabel)]
    user.give_reason("a test")
    act(user, "Ctrl+Shift+W", action=SPLIT)
    assert read(listings, "Notes")[0].startswith("split, 1 share becomes 2, ex-date 2026-09-11")
    assert action_news(user) == [
        "Corporate action of ABC withdrawn: split, 1 share becomes 20, record date 2026-09-10",
        "Corporate action of ABC announced: split, 1 share becomes 2, record date 2026-09-14",
        "Corporate action of ABC announced: split, 1 share becomes 20, record date 2026-09-10",
    ]


def test_an_action_that_takes_effect_is_not_called_withdrawn(user):
    pick(user, user.ops.listings, "Symbol", "ABC")
    act(user, "F4", shares_before=1, shares_after=2, record_date=date(2026, 9, 9))
    act(user, "F4", shares_before=1, shares_after=3, record_date=date(2026, 9, 9))
    user.press("Shift+F9")
    news = [text.partition(":")[0] for text in action_news(user)]
    assert news == ["ABC ex-date"] * 2 + ["Corporate action of ABC announced"] * 2
