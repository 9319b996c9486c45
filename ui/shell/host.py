"""The "Host this market" dialog."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QPushButton
from shiboken6 import isValid

from exchange_core.auth.users import MIN_PASSWORD, check_password
from exchange_core.gateways.http.server import DEFAULT_PORT
from exchange_core.inputs import InputError, parse_whole
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import AddUser, Request, UsersQuery
from exchange_core.messages.views import UserView
from terminal.connection.hosting import firm_like_mine, host
from terminal.language import tr
from ui.framework.context import WorkspaceContext
from ui.framework.host_addresses import addresses
from ui.screen.market_screen import MarketScreen
from ui.shell.end_hosting import confirm_end_hosting
from ui.widgets.copyable import CopyableLabel, wrap_fingerprint
from ui.widgets.dialogs import GrowingDialog
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Label, error_in
from ui.widgets.layouts import row

MAX_LOGINS_LISTED = 12


class HostDialog(GrowingDialog):
    """Starts and stops hosting, shows what others must type, and adds logins for them."""

    def __init__(
        self, market_screen: MarketScreen, context: WorkspaceContext, folder: Path
    ) -> None:
        super().__init__(market_screen, tr("Host this market"), "", "")
        self.setMinimumWidth(520)
        self.back.setText(tr("Close"))
        self.back.setAutoDefault(False)
        self._users: list[str] = []
        self._market_screen, self._context, self._folder = market_screen, context, folder
        self.reach = Choice(
            {False: tr("This computer only"), True: tr("Other computers on this network")}
        )
        self.port = QLineEdit(str(DEFAULT_PORT), maxLength=5)
        self.directions = CopyableLabel()
        self.add_fields({tr("Open to"): self.reach, tr("Port"): self.port})
        self.form.addRow(self.directions)

        self.logins = Label(wrap=True)
        self.name = QLineEdit(maxLength=64)
        self.password = QLineEdit(maxLength=500, echoMode=QLineEdit.EchoMode.Password)
        self.password.setPlaceholderText(
            tr("at least {min_password} characters", min_password=MIN_PASSWORD)
        )
        self.role = Choice({role: tr(role).capitalize() for role in Role})
        self.firm: Choice[str] = Choice()
        self._list_firms()
        self.role.currentIndexChanged.connect(
            lambda: self.firm.setEnabled(self.role.value() is Role.TRADER)
        )
        self.add_login = QPushButton(tr("Add the login"), autoDefault=False)
        self.add_login.clicked.connect(lambda: self.run_showing_errors(self._add_login))
        self.form.addRow(Label(tr("Logins"), role="strong"))
        self.form.addRow(self.logins)
        self.add_fields(
            {
                tr("Name"): self.name,
                tr("Password"): self.password,
                tr("Role"): self.role,
                tr("Firm"): self.firm,
            }
        )
        self.form.addRow("", row(self.add_login, None))
        self.setTabOrder(self.firm, self.add_login)
        context.send(UsersQuery(), self._show_logins)
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        of_login = (self.name, self.password, self.role, self.firm, self.add_login)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.focusWidget() in of_login:
            self.add_login.click()
        else:
            super().keyPressEvent(event)

    def submit(self) -> None:
        """Start hosting, or stop it."""
        market_screen, service = self._market_screen, self._market_screen.user_session.service
        if market_screen.guest_count:
            confirm_end_hosting(
                market_screen, tr("The market goes on in this window."), self._stop, over=self
            )
        elif market_screen.user_session.server is not None:
            self._stop()
        elif service is not None:
            port = parse_whole(self.port.text())
            market_screen.user_session.server = host(
                service, self._folder, port, self.reach.value()
            )
            self._refresh()

    def _stop(self) -> None:
        self._market_screen.user_session.stop_hosting()
        self._refresh()

    def _refresh(self) -> None:
        server = self._market_screen.user_session.server
        self.confirm.setText(tr("Stop hosting") if server else tr("Start hosting"))
        self.confirm.setAutoDefault(server is None)
        self.confirm.setDefault(server is None)
        if server:
            self.name.setFocus()
        for field in (self.reach, self.port):
            field.setEnabled(server is None)
        self.directions.setVisible(server is not None)
        if server is None:
            self.text.show_text(
                tr("Others can then trade on this market from their own terminals.")
            )
            return
        self.reach.set_value(server.identity is not None)
        self.port.setText(str(server.port))
        self.text.show_text(
            tr(
                "Others choose File > Connect and type the address, or run the "
                "command. A browser shows the public page there."
            )
        )
        lines = [f"openbell --connect {url}" for url in addresses(server)]
        if server.identity:
            lines += [
                "",
                tr("They should see this fingerprint:"),
                wrap_fingerprint(server.identity.fingerprint),
            ]
        self.directions.show_text("\n".join(lines))

    def _list_firms(self) -> None:
        self.firm.set_options(
            {"": tr("A new firm, funded like yours")} | named(self._context.state.firms)
        )

    def _add_login(self) -> None:
        name, role, state = self.name.text().strip(), self.role.value(), self._context.state
        if name.split() != [name]:
            raise InputError(tr("A name is one word."))
        if name in self._users:
            raise InputError(tr("There is already a login named {name}.", name=name))
        firm = (self.firm.value() or name) if role is Role.TRADER else ""
        steps: list[Request] = [AddUser(name, role, check_password(self.password.text()), firm)]
        if role is Role.TRADER and not self.firm.value():
            if name in state.firms or name in state.owners:
                raise InputError(
                    tr("There is already a firm or an account named {name}.", name=name)
                )
            steps[:0] = firm_like_mine(self._market_screen.market.context.state, firm)
        self.add_login.setEnabled(False)
        self._send_in_turn(steps, [])

    def _send_in_turn(self, steps: list[Request], reply: list[Message]) -> None:
        """Send requests one by one.

        The first refusal ends it, so that no shares go to an account that was not opened.
        """
        if steps and not error_in(reply):
            self._context.send(steps[0], partial(self._send_in_turn, steps[1:]))
        elif isValid(self):
            self.add_login.setEnabled(True)
            self._show_logins(reply)
            if not error_in(reply):
                self.name.clear()
                self.password.clear()
            self.name.setFocus()

    def _show_logins(self, reply: list[Message]) -> None:
        if not isValid(self):
            return
        if error_in(reply):
            self.problem.report(reply)
            return
        users = [each for each in reply if isinstance(each, UserView)]
        self._users = [each.user for each in users]
        listed = ", ".join(f"{each.user} ({tr(each.role)})" for each in users[:MAX_LOGINS_LISTED])
        if len(users) > MAX_LOGINS_LISTED:
            listed = tr(
                "{listed} and {count} more", listed=listed, count=len(users) - MAX_LOGINS_LISTED
            )
        self.logins.show_text(listed or tr("Nobody can log in yet. Add a login for each person."))
        self._list_firms()
