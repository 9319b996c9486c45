"""Opens the class to students: hosts it if need be, and makes a join code."""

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
from ui.widgets.dialogs import RequestDialog, each_translated
from ui.widgets.fields import Choice
from ui.widgets.layouts import row
from ui.widgets.pickers import choose_file

_WORDS = (
    tr_lazy("Admit students"),
    tr_lazy("They choose Class > Join a class, and type the address, the code and a name."),
    tr_lazy("Make a join code"),
)


class AdmitDialog(RequestDialog):
    needs_reason = False

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        user_session: UserSession,
        on_done: OnReply,
    ) -> None:
        super().__init__(parent, context, each_translated(_WORDS), self._open_door, on_done)
        self._user_session = user_session
        self.setMinimumWidth(480)
        self.reach = Choice(
            {True: tr("Other computers on this network"), False: tr("This computer only")}
        )
        self.port = QLineEdit(str(DEFAULT_PORT), maxLength=5)
        self.keep(self.reach, self.port)
        if user_session.service and not user_session.server:
            self.having({tr("Open to"): self.reach, tr("Port"): self.port})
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
        self.having({tr("The code lasts"): self.minutes, tr("Roster"): self.roster})
        from_file = QPushButton(tr("Read a roster…"), autoDefault=False)
        from_file.clicked.connect(
            lambda: choose_file(self, tr("Roster"), tr("Lists (*.csv *.xlsx *.txt)"), self.read)
        )
        self.form.addRow("", row(from_file, None))

    def read(self, path: Path) -> None:
        self.attempt(lambda: self.roster.setPlainText("\n".join(read_roster(path))))

    def _open_door(self, reason: str) -> OpenDoor:
        roster, user_session = roster_in(self.roster.toPlainText()), self._user_session
        if user_session.service and not user_session.server:
            folder = Path(self._context.settings.fileName()).parent
            user_session.server = host(
                user_session.service, folder, parse_whole(self.port.text()), self.reach.value()
            )
        return OpenDoor(self.minutes.value(), roster or None)
