"""The Reports and Audit panels: paging, searching and saving."""

import csv

from PySide6.QtWidgets import QLineEdit

from exchange_core.history import reporter
from exchange_core.messages.commands import Halt
from tests.ui.user import CONTINUOUS, read
from ui.operations import report_panel

TRADED = f"""{CONTINUOUS}
buy 100 ABC @ 1005 account=B
buy 50 ABC @ 1005 account=B
"""


def open_report(user, panel):
    user.market_screen.switch_to(user.ops)
    user.ops.docks[panel].raise_()
    user.settle()
    user.until(lambda: panel.page)
    return panel


def test_a_report_is_previewed_by_the_page_and_saved_whole(open_window, tmp_path, monkeypatch):
    for module in (reporter, report_panel):
        monkeypatch.setattr(module, "ROWS", 3)
    user = open_window(TRADED)
    panel = open_report(user, user.ops.reports)
    assert read(panel, "Symbol", "Turnover") == [("ABC", "150,750.00"), ("XYZ", "0.00")]
    user.choose(panel.kind, "Trades")
    assert read(panel, "Firm", "Quantity") == [("A", "100"), ("A", "50"), ("B", "100")]
    panel.table.setFocus()
    user.press("Alt+Right")
    assert read(panel, "Firm", "Quantity") == [("B", "50")]
    assert panel.place.text() == "4–4 of 4 rows so far"

    user.press("Ctrl+Shift+E")
    user.type(user.dialog.findChild(QLineEdit, "fileNameEdit"), str(tmp_path / "trades.csv"))
    user.dialog.accept()
    user.until(lambda: panel.outcome.text().startswith("Saved 4 rows"))
    with (tmp_path / "trades.csv").open(encoding="utf-8-sig") as stream:
        assert [row["Fee"] for row in csv.DictReader(stream)] == ["402", "201", "402", "201"]
    panel.save_as(tmp_path / "missing" / "trades.csv")
    user.until(lambda: "cannot be written" in panel.outcome.text())


def test_the_audit_trail_is_searched_over_a_range(user):
    user.ops.context.send(Halt("ABC", "<b>Rumours</b> of a bid"))
    user.settle()
    panel = open_report(user, user.ops.audit)
    assert read(panel, "What")[0] == "Halt"
    user.type(panel.search, "rumours abc")
    assert read(panel, "Who", "Why", "Outcome") == [("ops", "<b>Rumours</b> of a bid", "Done")]
    last = panel.last.date()
    panel.last.setDate(last.addDays(-30))
    user.settle()
    assert "before it starts" in panel.outcome.text()
    panel.last.setDate(last.addDays(-1))
    user.settle()
    assert (read(panel, "What"), panel.outcome.text()) == ([], "")
