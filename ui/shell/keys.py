"""Lists the window's shortcuts, and saves and applies the user's changes to them."""

from typing import NamedTuple

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QKeySequenceEdit, QLineEdit, QPushButton, QWidget

from terminal.language import tr
from terminal.state.tables import Table
from ui.framework.panel import Panel
from ui.framework.preferences import load_json, save_json
from ui.framework.workspace import Workspace
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.model import RowsModel
from ui.tables.view import RowsView
from ui.widgets.actions import DEFAULT_KEY, set_key
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row


class Key(NamedTuple):
    """One row of the Keys dialog. `name` is the action's name in the settings."""

    name: str
    place: str
    command: str
    key: str


def actions_of(market_screen: QWidget) -> list[QAction]:
    """Every action under a widget whose shortcut the user can change."""
    return [
        each
        for each in market_screen.findChildren(QAction)
        if each.property(DEFAULT_KEY) is not None
    ]


def apply_user_keys(market_screen: QWidget, settings: QSettings) -> None:
    """Give every action under a widget the user's shortcut, or else its default."""
    user_keys = load_json(settings, "keys", dict[str, str], {})
    for command in actions_of(market_screen):
        set_key(command, user_keys.get(command.objectName(), command.property(DEFAULT_KEY)))


class KeysDialog(QDialog):
    """Lists every command with its shortcut, and lets the user assign another."""

    def __init__(self, market_screen: QWidget, settings: QSettings) -> None:
        super().__init__(market_screen)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Keys"))
        self.resize(600, 560)
        self._market_screen, self._settings = market_screen, settings
        self._keys: Table[tuple[str, str], Key] = Table()
        shown: list[Column[Key]] = [
            columns.text(tr("Where"), 140, lambda key: key.place, lambda key: "muted"),
            columns.text(tr("Command"), 270, lambda key: key.command),
            columns.text(tr("Key|on the keyboard"), 130, lambda key: key.key),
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
        self.assign, self.restore_all = QPushButton(tr("Assign")), QPushButton(tr("Restore all"))
        self.assign.clicked.connect(self._assign)
        self.restore_all.clicked.connect(lambda: self._store({}))
        self.outcome.show_text(
            tr(
                "Select a command, press its new key in the box, then Assign. An "
                "empty box removes it."
            )
        )
        controls = row((self.entry, 1), self.assign, self.restore_all)
        self.setLayout(column(self.search, self.table, controls, self.outcome, margins=(12, 10)))
        self._refresh()

    def _refresh(self) -> None:
        native = QKeySequence.SequenceFormat.NativeText
        keys = (
            Key(
                each.objectName(),
                _place(each),
                each.text().replace("&", ""),
                each.shortcut().toString(native),
            )
            for each in actions_of(self._market_screen)
        )
        self._keys.replace({(key.place, key.name): key for key in keys})
        self.table.rows.sync()

    def _assign(self) -> None:
        chosen, key = self.table.selected(), self.entry.keySequence()
        if len(chosen) != 1:
            self.outcome.show_text(tr("Select one command first."), "halt")
            return
        every = actions_of(self._market_screen)
        mine = [each for each in every if each.objectName() == chosen[0].name]
        for other in every if not key.isEmpty() else []:
            if (
                other not in mine
                and key in other.shortcuts()
                and any(scopes_overlap(each, other) for each in mine)
            ):
                self.outcome.show_text(
                    tr("That key already does this: {text}", text=other.text().replace("&", "")),
                    "halt",
                )
                return
        self._store(
            {
                **load_json(self._settings, "keys", dict[str, str], {}),
                chosen[0].name: key.toString(),
            }
        )

    def _store(self, user_keys: dict[str, str]) -> None:
        save_json(self._settings, "keys", user_keys)
        apply_user_keys(self._market_screen, self._settings)
        self.outcome.show_text(tr("Saved."), "muted")
        self._refresh()


def _ancestors(command: QAction) -> list[QWidget]:
    found, widget = [], command.parent()
    while isinstance(widget, QWidget):
        found.append(widget)
        widget = widget.parent()
    return found


def _place(command: QAction) -> str:
    """Where an action's key works, for the "Where" column."""
    if isinstance(command.parent(), RowsView):
        return tr("Any table")
    return next(
        (each.title for each in _ancestors(command) if isinstance(each, Panel | Workspace)),
        tr("Anywhere"),
    )


def scopes_overlap(one: QAction, other: QAction) -> bool:
    """Whether two actions could be active at once. If they shared a key, Qt would run neither."""

    def scope(command: QAction) -> list[QWidget]:
        line = _ancestors(command)
        if command.shortcutContext() is Qt.ShortcutContext.WidgetWithChildrenShortcut:
            return line
        return next((line[n:] for n, each in enumerate(line) if isinstance(each, Workspace)), line)

    return scope(one)[0] in scope(other) or scope(other)[0] in scope(one)
