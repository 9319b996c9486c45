"""Windows on a served venue, and on one that another window hosts."""

import signal
from contextlib import ExitStack, closing

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from exchange_core.auth.tls import self_signed_identity
from exchange_core.gateways.http.server import Server
from exchange_core.messages.parties import Role
from terminal.cli.launch import Launch
from tests.support.proxy import Proxy
from tests.support.server import PASSWORD, ServerProcess
from tests.ui.user import LEFT, read
from ui import app
from ui.shell.window import Window


@pytest.fixture
def stack(open_window):
    with ExitStack() as opened:
        yield opened


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Shared, so each test that trades has a security to itself."""
    with ServerProcess(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture
def join(open_window, tmp_path):
    def open_and_connect(url, name):
        user = open_window(folder=tmp_path / name)
        connect(user, url, name)
        assert user.dialog is None, user.dialog.problem.text()
        return user

    return open_and_connect


def connect(user, url, name, password=PASSWORD):
    user.press("Ctrl+Shift+K")
    dialog = user.dialog
    for field, text in ((dialog.address, url), (dialog.user, name), (dialog.password, password)):
        user.type(field.lineEdit() if field is dialog.address else field, text)
    user.press("Return")
    until_answered(user)


def until_answered(user):
    user.until(lambda: user.dialog is None or user.dialog.confirm.isEnabled())
    user.settle()


def stored(user):
    user.window.settings.sync()
    return user.window.markets.settings_file.read_text("utf-8")


def is_whole(label):
    return label.height() >= label.sizeHint().height()


def menus(user):
    return [each.text().replace("&", "") for each in user.window.menuBar().actions()]


def test_two_windows_trade_through_a_server(server, join):
    alder, birch = join(server.url, "alder"), join(server.url, "birch")
    birch.order("sell", 300, 1000)
    alder.order("buy", 100, 1000)
    for user in (alder, birch):
        user.trade.reveal(user.trade.executions)
        user.until(lambda user=user: read(user.trade.executions, "Price") == ["1,000"])
    assert read(alder.trade.executions, "Account") == ["ALDER"]
    assert read(birch.trade.executions, "Account") == ["BIRCH"]
    assert alder.market_screen.status_line.who.text() == "trader alder, firm ALDER"


def test_a_window_takes_a_list_and_uses_the_server_that_answers(server, stack, join):
    down = stack.enter_context(closing(Proxy(server.port)))
    down.cut()
    user = join(f"{down.url}, {server.url}", "alder")
    assert f"{down.url},{server.url}" in stored(user)
    assert user.market_screen.status_line.who.text() == "trader alder, firm ALDER"


def test_the_server_and_user_are_remembered_but_not_the_password(server, user):
    connect(user, server.url, "alder", "not the one")
    assert "password is wrong" in user.dialog.problem.text()
    assert not user.window.settings.contains("servers")
    user.type(user.dialog.password, PASSWORD)
    user.press("Return")
    until_answered(user)
    user.press("Ctrl+Shift+K")
    dialog = user.dialog
    assert (dialog.address.currentText(), dialog.user.text()) == (server.url, "alder")
    assert (dialog.focusWidget(), dialog.password.text()) == (dialog.password, "")
    assert server.url in stored(user)
    assert PASSWORD not in stored(user)


@pytest.mark.parametrize(
    ("name", "workspaces", "commands"),
    [
        ("alder", ["Trade"], ["File", "Order", "Class", "View", "Language", "Help"]),
        (
            "supervisor",
            ["Market", "Operations"],
            ["File", "Class", "Clock", "View", "Language", "Help"],
        ),
        ("viewer", ["Market"], ["File", "Class", "View", "Language", "Help"]),
    ],
)
def test_a_role_gets_only_what_it_can_use(server, join, name, workspaces, commands):
    user = join(server.url, name)
    assert [each.title for each in user.market_screen.workspaces] == workspaces
    assert (user.market_screen.current.title, menus(user)) == (workspaces[-1], commands)
    panels = {panel.title for panel in user.market_screen.market.docks}
    own = {"Ticket", "Orders", "Executions", "Holdings"}
    assert panels & own == (own if name == "alder" else set())
    assert {"Watchlist", "Depth", "Chart"} <= panels


def test_a_lost_link_is_shown_and_the_orders_fate_follows(server, stack, join):
    proxy = stack.enter_context(closing(Proxy(server.port)))
    user = join(proxy.url, "alder")
    user.click_cell(user.trade.watchlist, 1, "Symbol")
    user.type(user.form.qty, "100")
    user.type(user.form.price, "990")
    proxy.lose = {"down"}
    QTest.mouseClick(user.ticket.send, LEFT)
    user.until(lambda: b'"replies"' in proxy.lost["down"])
    proxy.cut()
    user.settle()
    assert "link is down" in user.market_screen.banner.text()
    assert user.market_screen.banner.isVisible()
    assert (user.ticket.send.text(), user.ticket.send.isEnabled()) == ("Fate unknown", False)
    user.press("Return")

    proxy.mend()
    user.until(user.ticket.send.isEnabled)
    assert not user.market_screen.banner.isVisible()
    assert read(user.trade.orders, "Symbol").count("XYZ") == 1
    assert [each["symbol"] for each in server.login("alder").orders()].count("XYZ") == 1


def test_connecting_from_the_command_line(server, open_window, tmp_path, monkeypatch):
    seen = []

    def log_in():
        dialog = QApplication.activeModalWidget()
        QTest.keyClicks(dialog.focusWidget(), "viewer")
        QTest.keyClicks(dialog.password, PASSWORD + "\r")

    def look():
        (window,) = [each for each in QApplication.topLevelWidgets() if isinstance(each, Window)]
        seen.append(window.market_screen.user_session.trader.state.sender.user)
        window.close()
        window.deleteLater()
        return 0

    # The test process keeps its own event loop, signals, hooks and thread switching.
    monkeypatch.setattr(QApplication.instance(), "exec", look)
    for owner, name in (
        (app, "log_uncaught_errors"),
        (signal, "signal"),
        (app.sys, "setswitchinterval"),
    ):
        monkeypatch.setattr(owner, name, lambda *_: None)
    QTimer.singleShot(0, log_in)
    assert app.main(Launch(tmp_path, connect=server.url.removeprefix("http://"))) == 0
    assert seen == ["viewer"]
    assert not (tmp_path / "markets").exists()


def test_a_fingerprint_is_shown_once_and_again_if_it_changes(open_window, stack, tmp_path):
    service = open_window().market_screen.user_session.service
    service.users.add("guest", Role.VIEWER, "", PASSWORD)
    first, second = (
        stack.enter_context(
            closing(Server(service, port=0, identity=self_signed_identity(tmp_path / key)))
        )
        for key in "ab"
    )
    proxy = stack.enter_context(closing(Proxy(first.port)))
    user, url = open_window(folder=tmp_path / "guest"), f"https://127.0.0.1:{proxy.port}"

    def is_asked(server, warning):
        user.press("Return")  # which must neither trust it nor close the dialog
        assert user.dialog.confirm.isEnabled()
        assert warning in user.dialog.problem.text()
        assert user.dialog.fingerprint.text().replace("\n", ":") == server.identity.fingerprint
        user.until(lambda: is_whole(user.dialog.fingerprint))

    connect(user, url, "guest")
    is_asked(first, "new to you")
    assert not service.connections["guest"]
    user.click(user.dialog.confirm)
    until_answered(user)
    connect(user, url, "guest")
    assert user.dialog is None

    proxy.target = second.port
    connect(user, url, "guest")
    is_asked(second, "CHANGED")
    user.press("Escape")
    assert first.identity.fingerprint in stored(user)


@pytest.fixture
def host(user):
    """Hosting on loopback, with the dialog still open."""
    user.press("Ctrl+Shift+M")
    user.choose(user.dialog.reach, "This computer only")
    user.type(user.dialog.port, "0")
    user.press("Return")
    return user


def add_login(host, name, password=PASSWORD):
    host.type(host.dialog.name, name)
    host.type(host.dialog.password, password)
    host.press("Return")


def test_a_guest_trades_with_the_host(host, join):
    add_login(host, "bat")
    assert host.dialog.logins.text() == "bat (trader)"
    command, _, url = host.dialog.directions.text().rpartition(" ")
    assert command == "openbell --connect"
    host.until(lambda: is_whole(host.dialog.directions))
    host.press("Escape")
    guest = join(url, "bat")
    guest.order("sell", 100, 1000)
    host.order("buy", 100, 1000)
    guest.trade.reveal(guest.trade.executions)
    guest.until(lambda: read(guest.trade.executions, "Account", "Price") == [("bat", "1,000")])


def test_a_refused_login_leaves_no_firm_behind(host):
    firms = host.ops.context.state.firms
    host.choose(host.dialog.role, "Viewer")
    add_login(host, "bat")
    host.choose(host.dialog.role, "Trader")
    for name, password, cause in (
        ("bat", PASSWORD, "already a login"),
        ("two words", PASSWORD, "one word"),
        ("saraa", "short", "at least 8"),
        ("A", PASSWORD, "already a firm"),
    ):
        add_login(host, name, password)
        assert cause in host.dialog.problem.text()
    assert host.ops.context.state.firms == firms


def test_hosting_never_ends_unasked(host, join):
    add_login(host, "bat")
    guest = join(host.market_screen.user_session.server.url, "bat")
    host.click(host.dialog.confirm)
    assert "1 terminal will be cut off" in host.dialog.text.text()
    host.press("Return", "Escape")
    for key in ("Ctrl+N", "Ctrl+O", "Ctrl+Shift+O", "Ctrl+Shift+K", "Ctrl+Q"):
        host.press(key)
        assert "1 terminal will be cut off" in host.dialog.text.text()
        host.press("Return")
    assert (host.dialog, host.market_screen.guest_count) == (None, 1)

    host.press("Ctrl+Q")
    host.click(host.dialog.confirm)
    assert not host.window.isVisible()
    guest.until(guest.market_screen.banner.isVisible)
    guest.until(lambda: not guest.ticket.send.isEnabled())
