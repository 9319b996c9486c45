"""Surveillance alerts in the Operations workspace, on a local and on a served venue."""

import pytest

from tests.support.server import SETUP, ServerProcess
from tests.ui.shell.test_remote import connect
from tests.ui.user import LISTED, read

WASH = "sell 100 ABC @ 1000 account=A\nbuy 100 ABC @ 1000 account=A\n"


@pytest.fixture
def supervisor(open_window):
    user = open_window(f"{LISTED}at 10:00\n{WASH * 3}")
    user.press("Ctrl+2")
    show(user, user.ops.alerts)
    return user


def show(user, panel):
    user.ops.docks[panel].raise_()
    user.settle()


def open_alerts(user):
    show(user, user.ops.overview)
    count = user.ops.overview.figures["Open alerts"].text()
    show(user, user.ops.alerts)
    return count


def test_an_alert_is_explained_charted_escalated_and_closed(supervisor):
    page = supervisor.ops.alerts
    assert read(page, "Pattern", "Account", "Status") == [("Wash trades", "A", "Open")]
    assert open_alerts(supervisor) == "1"
    supervisor.click_cell(page, 0, "Pattern")
    supervisor.until(lambda: supervisor.settle() or page.chart.isVisible())
    assert page.explanation.text().startswith("A traded with itself 3 times today, for 300 ABC")
    assert len(page.chart.marks.points()) == 12  # six orders, and the fill of each
    supervisor.press("F4")
    supervisor.give_reason("<b>asked</b> the firm")
    assert read(page, "Status") == ["Escalated"]
    assert page.notes.text().endswith(": <b>asked</b> the firm")
    assert open_alerts(supervisor) == "0"
    supervisor.click_cell(page, 0, "Pattern")
    supervisor.press("F2")
    supervisor.give_reason("a mistake, warned")
    assert read(page, "Status") == ["Closed"]
    supervisor.click(page.hide_closed)
    assert read(page, "Status") == []


def test_thresholds_are_edited_with_a_reason(supervisor):
    page = supervisor.ops.alerts
    supervisor.click_cell(page, 0, "Pattern")
    supervisor.press("Shift+F2")
    field = supervisor.dialog.focusWidget()
    supervisor.type(field, "0")
    supervisor.give_reason("a busy class")
    assert "from 1 to" in supervisor.dialog.problem.text()
    supervisor.type(field, "7")
    supervisor.give_reason("a busy class")
    assert page.state.thresholds.wash_trades == 7


def test_an_alert_and_its_evidence_reach_a_remote_window(user, tmp_path):
    (tmp_path / "server").mkdir()
    with ServerProcess(tmp_path / "server", SETUP + WASH.replace("=A", "=ALDER") * 3) as server:
        connect(user, server.url, "supervisor")
        page = user.ops.alerts
        show(user, page)
        user.click_cell(page, 0, "Pattern")
        user.until(lambda: user.settle() or page.chart.isVisible())
        assert {point.pos().y() for point in page.chart.marks.points()} == {1000}
        user.press("F2")
        user.give_reason("warned")
        user.until(lambda: read(page, "Status") == ["Closed"])
        user.window.close()
