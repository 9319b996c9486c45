"""The window in other languages: every text is translated, and nothing stored changes."""

import re
from string import Formatter

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QGraphicsView,
    QLabel,
    QLineEdit,
    QMenu,
    QTabBar,
    QTableView,
)

from exchange_core.messages.refusals import RejectTemplate
from terminal.language import NAMES, Language, current_language
from tests.support import catalogues
from tests.ui.user import CONTINUOUS, open_orders, read
from ui.framework import languages
from ui.shell.keys import actions_of
from ui.tables import export

BURMESE_THOUSAND = "\u1041,\u1040\u1040\u1040"


@pytest.fixture(autouse=True)
def every_font_then_english(monkeypatch):
    monkeypatch.setattr(languages, "has_font", lambda script: True)
    yield
    languages.use("en")


def disguise(text):
    """Every letter becomes one that English lacks."""
    return "".join(
        re.sub("[A-Za-z]", "ж", literal) + (f"{{{name}:{form}}}" if name else "")
        for literal, name, form, _ in Formatter().parse(text.partition("|")[0])
    )


@pytest.fixture
def pseudo(monkeypatch):
    """Stands in for Malay. It knows only the texts that are gathered for translation."""
    known = {text: disguise(text) for text in catalogues.texts()}
    names = {"weekdays": ("ж",) * 7, "months": ("ж",) * 12, "long_date": lambda day: "ж"}
    language = Language("ms", lambda text: known.get(text, ""), **names)
    monkeypatch.setattr(languages, "load", lambda code: language)


def choose(user, code):
    actions = user.window.menuBar().findChildren(QAction)
    next(each for each in actions if each.text().startswith(NAMES[code])).trigger()
    user.settle()


def belongs_to_a_library(part):
    """Qt's scroll buttons, and pyqtgraph's menus, which are never shown."""
    if part is None:
        return False
    if isinstance(part, QMenu) and part.title() == "Plot Options":
        return True
    is_qts = part.objectName().startswith(("qt_", "Scroll")) and "viewport" not in part.objectName()
    return is_qts or isinstance(part, QGraphicsView) or belongs_to_a_library(part.parent())


def shown_in(window):
    for kind in (QAction, QLabel, QAbstractButton):
        for each in window.findChildren(kind):
            if not belongs_to_a_library(each):
                yield each.text()
    yield from (field.placeholderText() for field in window.findChildren(QLineEdit))
    for choice in window.findChildren(QComboBox):
        yield from map(choice.itemText, range(choice.count()))
    for tabs in window.findChildren(QTabBar):
        yield from map(tabs.tabText, range(tabs.count()))
    for table in window.findChildren(QTableView):
        if rows := getattr(table, "rows", None):
            yield table.empty
            yield from (column.title for column in rows.columns)


def test_no_text_is_left_unmarked(pseudo, user):
    choose(user, "ms")
    user.command("buy 100 ABC 1005")
    for workspace in user.market_screen.build_all_workspaces():
        user.market_screen.switch_to(workspace)
        for panel in workspace.docks:
            user.show(panel)
    texts = {*shown_in(user.market_screen), *shown_in(user.window.menuBar())}
    texts |= {*read(user.trade.orders, "Status"), *read(user.trade.orders, "Side")}
    # Symbols, codes and ids are in capitals. The rest are names and articles.
    names = {"English", "Bahasa", "Melayu", "art", "lesson", "ops"}
    texts = {
        text.partition("\t")[0] for text in texts if not text.startswith(("art. ", "Appendix "))
    }
    left = {text for text in texts if set(re.findall("[A-Za-z][a-z]+", text)) - names}
    assert not left, "\n".join(sorted(left))
    assert len(texts) > 300


def test_a_refusal_is_translated_and_keeps_its_article(pseudo, user):
    choose(user, "ms")
    user.command("buy 100 ABC 991")
    sentence = disguise(RejectTemplate.OFF_TICK.wording).format(price=991, tick=5)
    assert f"{sentence} (" in user.market_screen.status_line.latest.text()


def test_what_is_stored_or_exported_does_not_change_with_the_language(pseudo, user):
    def stored():
        user.market_screen.save_and_stop()
        panel = user.trade.orders
        export.copy(panel.rows.columns, panel.rows.rows())
        names = sorted(command.objectName() for command in actions_of(user.market_screen))
        keys = set(user.window.settings.allKeys())
        return names, keys, export.QGuiApplication.clipboard().text()

    user.command("buy 1000 ABC 990")
    before = stored()
    choose(user, "ms")
    assert stored() == before
    assert "Buy" in before[2]


def test_the_window_trades_in_each_language(user):
    for count, (code, typed) in enumerate(
        {"mn": "1,000", "km": "១០០០", "my": BURMESE_THOUSAND, "ms": "1000"}.items(), 1
    ):
        choose(user, code)
        assert current_language().code == languages.saved_language(user.window.settings) == code
        user.form.qty.lineEdit().setText(typed)
        user.type(user.form.price, "990")
        user.click(user.ticket.send)
        assert open_orders(user)[-count:] == [("buy", 1000, 990)] * count
        assert (BURMESE_THOUSAND if code == "my" else "1,000") in read(
            user.trade.orders, "Quantity"
        )


def test_a_missing_font_is_named(open_window, monkeypatch):
    monkeypatch.setattr(languages, "has_font", lambda script: False)
    user = open_window(CONTINUOUS.replace("list XYZ", "list XYZ name=မြန်မာ"))
    assert "Myanmar script" in user.market_screen.banner.text()
    choose(user, "km")
    assert "Khmer script" in user.dialog.text()
    assert current_language().code == "en"
