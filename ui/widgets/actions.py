"""Commands that have a name, a key and perhaps a button."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractButton, QMenu, QToolButton, QWidget

from terminal.language import english
from ui.framework.settings_key import settings_key_of

USUAL_KEY = "usual_key"
Button = TypeVar("Button", bound=QAbstractButton)


def action(
    owner: QWidget, text: str, run: Callable[[], object], key: str = "", local: bool = False
) -> QAction:
    """A `local` key works only while the focus is inside its owner."""
    made = QAction(text, owner)
    made.setIconText(text.replace("&", ""))
    made.triggered.connect(lambda: run())
    # The name under which a user's own key is kept. Every table's Copy shares one.
    made.setObjectName(f"{settings_key_of(owner)}:{key or english(text)}")
    made.setProperty(USUAL_KEY, key)
    set_key(made, key)
    if local:
        made.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    owner.addAction(made)
    return made


def set_key(command: QAction, key: str) -> None:
    # To Qt, the keypad's Enter is another key than Return.
    twins = dict.fromkeys([key, key.replace("Return", "Enter")])
    command.setShortcuts([QKeySequence(each) for each in twins if each])
    shown = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    command.setToolTip(
        command.text().replace("&", "").rstrip("…") + (f" ({shown})" if shown else "")
    )


def toggle(kind: type[Button], text: str, checked: bool = False) -> Button:
    made = kind()
    made.setText(text)
    made.setCheckable(True)
    made.setChecked(checked)
    return made


def button(command: QAction, tone: str = "") -> QToolButton:
    made = QToolButton()
    made.setDefaultAction(command)
    made.setAccessibleName(command.iconText())
    made.setProperty("tone", tone)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return made


def menu_button(text: str, commands: list[QAction]) -> QToolButton:
    made = QToolButton()
    made.setText(f"{text} ▾")
    made.setAccessibleName(text)
    menu = QMenu(made)
    menu.addActions(commands)
    made.setMenu(menu)
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return made
