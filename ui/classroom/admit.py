"""The "Admit students" dialog."""

from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QPushButton, QWidget

from exchange_core.inputs import parse_whole
from exchange_core.messages.classroom import OpenDoor
from terminal.connection.address import DEFAULT_PORT
from terminal.connection.hosting import host
from terminal.connection.user_session import UserSession
from terminal.files.roster import read_roster, roster_in
from terminal.language import tr, tr_lazy
from ui.framework.context import OnReply, WorkspaceContext
from ui.widgets.dialogs import RequestDialog, translate_texts
from ui.widgets.fields import Choice
from ui.widgets.layouts import row
from ui.widgets.pickers import choose_file

_TEXTS = (
    tr_lazy("Admit students"),
    tr_lazy("They choose Class > Join a class, and type the address, the code and a name."),
    tr_lazy("Make a join code"),
)


class AdmitDialog(RequestDialog):
    """Opens the class to students: hosts it if need be, and makes a join code."""

    needs_reason = False

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        user_session: UserSession,
        on_done: OnReply,
    ) -> None:
        super().__init__(parent, context, translate_texts(_TEXTS), self._make_request, on_done)
        self._user_session = user_session
        self.setMinimumWidth(480)
        self.reach = Choice(
            {True: tr("Other computers on this network"), False: tr("This computer only")}
        )
        self.port = QLineEdit(str(DEFAULT_PORT), maxLength=5)
        self.own_fields(self.reach, self.port)
        if user_session.service and not user_session.server:
            self.add_fields({tr("Open to"): self.reach, tr("Port"): self.port})
        lasts = {
            10: tr("10 minutes"),
            30: tr("30 minutes"),
            120: tr("2 hours"),
            0: tr("Admit nobody new"),
        }
        self.minutes = Choice(lasts)
        self.minutes.set_value(30)
        self.roster = QPlainTextEdit(tabChangesFocus=True)
        self.roster.setPlaceholderText(tr("One name a line. Leave it empty to admit any name."))
        self.add_fields({tr("The code lasts"): self.minutes, tr("Roster"): self.roster})
        from_file = QPushButton(tr("Read a roster…"), autoDefault=False)
        from_file.clicked.connect(
            lambda: choose_file(self, tr("Roster"), tr("Lists (*.csv *.xlsx *.txt)"), self.read)
        )
        self.form.addRow("", row(from_file, None))

    def read(self, path: Path) -> None:
        self.run_showing_errors(lambda: self.roster.setPlainText("\n".join(read_roster(path))))

    def _make_request(self, reason: str) -> OpenDoor:
        roster, user_session = roster_in(self.roster.toPlainText()), self._user_session
        if user_session.service and not user_session.server:
            folder = Path(self._context.settings.fileName()).parent
            user_session.server = host(
                user_session.service, folder, parse_whole(self.port.text()), self.reach.value()
            )
        return OpenDoor(self.minutes.value(), roster or None)
