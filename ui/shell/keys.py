"""Every key, read from the window's own commands, and the user's changes to them."""

from typing import NamedTuple

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QKeySequenceEdit, QLineEdit, QPushButton, QWidget

from terminal.language import tr
from terminal.state.tables import Table
from ui.framework.panel import Panel
from ui.framework.preferences import recall, remember
from ui.framework.workspace import Workspace
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.model import RowsModel
from ui.tables.view import RowsView
from ui.widgets.actions import USUAL_KEY, set_key
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row


class Key(NamedTuple):
    name: str
    place: str
    command: str
    key: str


def commands_of(market_screen: QWidget) -> list[QAction]:
    return [
        each for each in market_screen.findChildren(QAction) if each.property(USUAL_KEY) is not None
    ]


def apply_own_keys(market_screen: QWidget, settings: QSettings) -> None:
    own = recall(settings, "keys", dict[str, str], {})
    for command in commands_of(market_screen):
        set_key(command, own.get(command.objectName(), command.property(USUAL_KEY)))


class KeysDialog(QDialog):
    def __init__(self, market_screen: QWidget, settings: QSettings) -> None:
        super().__init__(market_screen)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Keys"))
        self.resize(600, 560)
        self._market_screen, self._settings = market_screen, settings
        self._keys: Table[tuple[str, str], Key] = Table()
        shown: list[Column[Key]] = [
            columns.words(tr("Where"), 140, lambda key: key.place, lambda key: "muted"),
            columns.words(tr("Command"), 270, lambda key: key.command),
            columns.words(tr("Key|on the keyboard"), 130, lambda key: key.key),
        ]
        self.table = RowsView(RowsModel(self._keys, shown), tr("No command matches."))
        self.table.setAccessibleName(tr("Keys"))
        self.search = QLineEdit(placeholderText=tr("Filter…"))
        self.search.setAccessibleName(tr("Filter keys"))
        self.search.textChanged.connect(self.table.rows.search)
        self.entry, self.outcome = (
            QKeySequenceEdit(maximumSequenceLength=1),
            Label(tone="muted", wrap=True),
        )
        self.entry.setAccessibleName(tr("New key"))
        self.assign, self.usual = QPushButton(tr("Assign")), QPushButton(tr("Restore all"))
        self.assign.clicked.connect(self._assign)
        self.usual.clicked.connect(lambda: self._store({}))
        self.outcome.say(
            tr(
                "Select a command, press its new key in the box, then Assign. An "
                "empty box removes it."
            )
        )
        controls = row((self.entry, 1), self.assign, self.usual)
        self.setLayout(column(self.search, self.table, controls, self.outcome, margins=(12, 10)))
        self._list()

    def _list(self) -> None:
        native = QKeySequence.SequenceFormat.NativeText
        keys = (
            Key(
                each.objectName(),
                _place(each),
                each.text().replace("&", ""),
                each.shortcut().toString(native),
            )
            for each in commands_of(self._market_screen)
        )
        self._keys.replace({(key.place, key.name): key for key in keys})
        self.table.rows.sync()

    def _assign(self) -> None:
        chosen, key = self.table.selected(), self.entry.keySequence()
        if len(chosen) != 1:
            self.outcome.say(tr("Select one command first."), "halt")
            return
        every = commands_of(self._market_screen)
        mine = [each for each in every if each.objectName() == chosen[0].name]
        for other in every if not key.isEmpty() else []:
            if (
                other not in mine
                and key in other.shortcuts()
                and any(meet(each, other) for each in mine)
            ):
                self.outcome.say(
                    tr("That key already does this: {text}", text=other.text().replace("&", "")),
                    "halt",
                )
                return
        self._store(
            {**recall(self._settings, "keys", dict[str, str], {}), chosen[0].name: key.toString()}
        )

    def _store(self, own: dict[str, str]) -> None:
        remember(self._settings, "keys", own)
        apply_own_keys(self._market_screen, self._settings)
        self.outcome.say(tr("Saved."), "muted")
        self._list()


def _ancestors(command: QAction) -> list[QWidget]:
    found, widget = [], command.parent()
    while isinstance(widget, QWidget):
        found.append(widget)
        widget = widget.parent()
    return found


def _place(command: QAction) -> str:
    if isinstance(command.parent(), RowsView):
        return tr("Any table")
    return next(
        (each.title for each in _ancestors(command) if isinstance(each, Panel | Workspace)),
        tr("Anywhere"),
    )


def meet(one: QAction, other: QAction) -> bool:
    """Whether both could be live at once: Qt would then run neither."""

    def reach(command: QAction) -> list[QWidget]:
        line = _ancestors(command)
        if command.shortcutContext() is Qt.ShortcutContext.WidgetWithChildrenShortcut:
            return line
        return next((line[n:] for n, each in enumerate(line) if isinstance(each, Workspace)), line)

    return reach(one)[0] in reach(other) or reach(other)[0] in reach(one)
