"""Who can log in, who is connected, and each user's kill switch."""

from PySide6.QtWidgets import QLineEdit

from exchange_core.messages.oversight import FirmsQuery, KillSwitchSet, Party, SetKillSwitch
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import AddUser, ChangeUser, Reply, UsersQuery
from exchange_core.messages.views import UserView
from terminal.files.kinds import USERS
from terminal.language import tr, tr_lazy
from ui.framework.context import WorkspaceContext
from ui.operations.reference.firms import kill_switch_texts
from ui.panels.importing import import_action
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.poll import Poll
from ui.tables.query_panel import QueryPanel
from ui.widgets.actions import action
from ui.widgets.fields import Choice, named


class UsersPanel(QueryPanel[UserView]):
    """Every login, with commands to add or disable one, set its password and stop its orders."""

    settings_key = "Logins"
    title = tr_lazy("Users")
    empty = tr_lazy("Users who can log in over the network will appear here.")

    def __init__(self, context: WorkspaceContext) -> None:
        self._blocked: set[str] = set()
        shown: list[Column[UserView]] = [
            columns.text(tr("User"), 130, lambda each: each.user),
            columns.text(tr("Role"), 100, lambda each: tr(each.role).capitalize()),
            columns.text(tr("Firm"), 100, lambda each: each.firm),
            columns.quantity(tr("Connections"), 90, lambda each: each.connections),
            columns.text(
                tr("Login"), 90, lambda each: tr("⚠ disabled") * each.disabled, lambda each: "halt"
            ),
            columns.text(
                tr("Kill switch"),
                100,
                lambda each: tr("⚠ engaged") * (each.user in self._blocked),
                lambda each: "halt",
            ),
        ]
        super().__init__(context, shown)
        self.add = action(self, tr("Add a user…"), self._add, "Ins", local=True)
        self.password = action(self, tr("New password…"), self._set_password, "F2", local=True)
        self.disable = action(
            self, tr("Disable or enable…"), self._toggle_disabled, "F4", local=True
        )
        self.kill = action(self, tr("Kill switch…"), self._toggle_kill_switch, "Del", local=True)
        self.load = import_action(self, USERS)
        self.add_commands(self.add, self.load, self.password, self.disable, self.kill)
        self._switches = Poll(context, FirmsQuery, self._on_kill_switches)

    def query(self) -> UsersQuery:
        return UsersQuery()

    def rows_in(self, reply: Reply) -> dict[str, UserView]:
        return {each.user: each for each in reply if isinstance(each, UserView)}

    def invalidate(self) -> None:
        super().invalidate()
        self._switches.expire()

    def tick(self) -> None:
        self._switches.tick()
        super().tick()

    def _on_kill_switches(self, reply: Reply) -> None:
        self._blocked = {each.name for each in reply if isinstance(each, KillSwitchSet)}
        self.table.viewport().update()

    def _add(self) -> None:
        name, password = QLineEdit(maxLength=64), _password_field()
        role, firm = (
            Choice({each: tr(each).capitalize() for each in Role}),
            Choice(named(self.state.firms)),
        )
        role.currentIndexChanged.connect(lambda: firm.setEnabled(role.value() is Role.TRADER))

        def request(reason: str) -> AddUser:
            own_firm = firm.currentText() if firm.isEnabled() else ""
            return AddUser(name.text().strip(), role.value(), password.text(), own_firm, reason)

        fields = {tr("User"): name, tr("Role"): role, tr("Firm"): firm, tr("Password"): password}
        self.ask(
            (tr("Add a user"), tr("A trader uses all of one firm's accounts."), tr("Add")),
            request,
            fields,
        )

    def _set_password(self) -> None:
        if user := self.chosen():
            password = _password_field()
            self.ask(
                (
                    tr("New password for {user}", user=user.user),
                    tr("Their sessions end at once."),
                    tr("Set"),
                ),
                lambda reason: ChangeUser(user.user, password=password.text(), reason=reason),
                {tr("Password"): password},
            )

    def _toggle_disabled(self) -> None:
        if user := self.chosen():
            verb = tr("Enable") if user.disabled else tr("Disable")
            text = (
                tr("They can log in again.")
                if user.disabled
                else tr("They are cut off at once. Their orders stay.")
            )
            title = (
                tr("Enable {user}?", user=user.user)
                if user.disabled
                else tr("Disable {user}?", user=user.user)
            )
            self.ask(
                (title, text, verb),
                lambda reason: ChangeUser(user.user, not user.disabled, reason=reason),
            )

    def _toggle_kill_switch(self) -> None:
        if user := self.chosen():
            engaged = user.user in self._blocked
            self.ask(
                kill_switch_texts(user.user, tr("every open order that they entered"), engaged),
                lambda reason: SetKillSwitch(Party.USER, user.user, not engaged, reason),
            )


def _password_field() -> QLineEdit:
    return QLineEdit(
        echoMode=QLineEdit.EchoMode.Password, placeholderText=tr("at least 8 characters")
    )
