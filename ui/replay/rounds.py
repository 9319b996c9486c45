"""Choosing a lesson's stored round, to replay it."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QPushButton, QWidget

from terminal.connection.lessons import past_rounds, revisit
from terminal.connection.user_session import UserSession
from terminal.language import tr
from ui.replay.window import ReplayWindow
from ui.widgets.pickers import PickDialog, choose_file


class RoundsDialog(PickDialog):
    """Picks a stored round and opens its replay. Closing the `live` session closes it too."""

    def __init__(self, parent: QWidget, live: UserSession, data: Path, settings: QSettings) -> None:
        def replay(journal: str) -> None:
            user_session = revisit(Path(journal))
            live.closing.callback(user_session.close)
            window = ReplayWindow(parent, user_session, settings)
            window.destroyed.connect(lambda: user_session.close())
            window.show()

        text = tr("The rounds that were learnt or taught on this computer.")
        super().__init__(parent, (tr("Replay a past round"), text, tr("Open")), replay)
        for journal in past_rounds(data):
            self.add_file(journal)
        self.choices.setCurrentRow(0)
        other = QPushButton(tr("Another journal…"), autoDefault=False)
        other.clicked.connect(
            lambda: choose_file(self, tr("Journal"), tr("Journals (*.sqlite3)"), self.add_file)
        )
        self.form.addRow(other)

    def add_file(self, journal: Path) -> None:
        written = datetime.fromtimestamp(journal.stat().st_mtime).astimezone()
        item = self.add_choice(str(journal), journal.stem, f"{written:%Y-%m-%d %H:%M}")
        self.choices.setCurrentItem(item)
