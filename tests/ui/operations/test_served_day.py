"""A supervisor runs a whole day on a real server, from an empty venue to the evening reports."""

import csv

import pytest

from exchange_core.messages.requests import SteerClock
from tests.support.server import PASSWORD, ServerProcess, order
from tests.ui.operations.forms import act, pick, visit
from tests.ui.shell.test_remote import connect
from tests.ui.user import read

EMPTY = f"""
venue mse date=2026-09-07
user supervisor role=supervisor password={PASSWORD}
at 07:00
"""
SECURITIES = "Symbol;Name;Ref;Tick\nABC;Алтан Уул;1000;5\nXYZ;Gobi Wool;50,5;0,1\n"
ACCOUNTS = """account,firm,kind,holds
ALDER,ALDER,customer,ABC:1000
OWN,ALDER,own,
BIRCH,BIRCH,customer,ABC:1000
"""
USERS = f"user,role,firm,password\nalder,trader,ALDER,{PASSWORD}\nbirch,trader,BIRCH,{PASSWORD}\n"


@pytest.fixture
def server(tmp_path):
    with ServerProcess(tmp_path / "server", EMPTY) as running:
        yield running


def import_sheet(user, page, path, text):
    path.write_text(text, "utf-8-sig")
    visit(user, page)
    user.press("Ctrl+I")
    user.dialog.read_file(path)
    user.settle()
    user.give_reason("opening the venue")
    assert user.dialog is None, user.dialog.problem.text()


def next_phase(user, name):
    user.press("F9")
    user.until(lambda: user.bar.pill.text() == name)


def trade(buyer, seller, qty, price):
    for api, account, side in ((*seller, "sell"), (*buyer, "buy")):
        assert api.post("/orders", order(account, side, qty, str(price))).status < 300


def open_report(user, panel):
    user.ops.reveal(panel)
    user.settle()
    user.until(lambda: panel.page)
    return panel


def test_a_supervisor_runs_a_day(server, open_window, tmp_path):
    user = open_window()
    connect(user, server.url, "supervisor")
    ops = user.ops
    ops.context.send(SteerClock(paused=True))

    # Before the open
    import_sheet(user, ops.listings, tmp_path / "securities.csv", SECURITIES)
    assert read(ops.listings, "Name", "Reference") == [
        ("Алтан Уул", "1,000"),
        ("Gobi Wool", "50.5"),
    ]
    import_sheet(user, ops.accounts, tmp_path / "accounts.csv", ACCOUNTS)
    import_sheet(user, ops.logins, tmp_path / "users.csv", USERS)
    pick(user, ops.firms, "Firm", "BIRCH")
    act(user, "F4", "agreed in August", rate="0.1%")
    alder, birch = (server.login("alder"), "ALDER"), (server.login("birch"), "BIRCH")
    next_phase(user, "Pre-Trading")
    act(user, "Ctrl+Shift+N", notice="ABC and XYZ trade from today")

    # The opening auction prints trade 1
    next_phase(user, "AUCTION")
    trade(alder, birch, 100, 1000)
    next_phase(user, "Regular Trading")

    # A member's error in trade 2, and a price keyed wrongly in trade 3
    trade(alder, birch, 200, 1010)
    trade(alder, birch, 50, 1050)
    claim = {"trade": 2, "side": "buy", "account": "OWN", "reason": "wrong customer"}
    assert alder[0].ask("claim_error", **claim).status == 200
    pick(user, ops.trades, "Status", "Claimed for OWN")
    act(user, "F2", "the tape bears it out")
    pick(user, ops.trades, "Trade", "3")
    act(user, "Del", "both sides agree")

    # Trades 4 to 6 are wash trades, so their firm is stopped
    for _ in range(3):
        trade(birch, birch, 100, 1010)
    birch[0].post("/orders", order("BIRCH", tif="GTC"))
    pick(user, ops.alerts, "Pattern", "Wash trades")
    act(user, "F4", "sent to the regulator")
    pick(user, ops.firms, "Firm", "BIRCH")
    act(user, "Del", "wash trades")
    assert birch[0].post("/orders", order("BIRCH")).status >= 400
    assert read(visit(user, ops.orders), "Status")[0] == "Cancelled"
    act(user, "Ctrl+H", "an inquiry", announcement="Pending news", minutes=30)
    assert "Pending news" in read(visit(user, ops.overview), "Call or halt")[0]

    # The evening. Five trades stand: 100,000 + 202,000 + 3 x 101,000, for 600 shares.
    next_phase(user, "CLOSE")
    reports = open_report(user, ops.reports)
    summary = read(reports, "Symbol", "Volume", "Turnover", "Close")[0]
    assert summary == ("ABC", "600", "605,000.00", "1,008.33")
    user.choose(reports.kind, "Trades")
    reports.save_as(saved := tmp_path / "trades.csv")
    user.until(lambda: reports.outcome.text().startswith("Saved"))
    with saved.open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))
    assert [(row["Quantity"], row["Fee"]) for row in rows if row["Account"] == "OWN"] == [
        ("200", "808")  # 0.4% of 202,000
    ]
    trail = set(read(open_report(user, ops.audit), "Who", "Why"))
    reasons = ("opening the venue", "agreed in August", "both sides agree", "wash trades")
    assert trail >= {("alder", "wrong customer"), *(("supervisor", why) for why in reasons)}
