"""Makes actions, whose shortcuts the user can change, and buttons for them."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractButton, QMenu, QToolButton, QWidget

from terminal.language import english
from ui.framework.settings_key import settings_key_of

DEFAULT_KEY = "default_key"  # the Qt property that holds an action's default shortcut
Button = TypeVar("Button", bound=QAbstractButton)


def action(
    owner: QWidget, text: str, run: Callable[[], object], key: str = "", local: bool = False
) -> QAction:
    """Add an action to `owner`. A `local` key works only while the focus is inside the owner."""
    made = QAction(text, owner)
    made.setIconText(text.replace("&", ""))
    made.triggered.connect(lambda: run())
    # The user's own shortcut is saved under this name. Every table's Copy shares one.
    made.setObjectName(f"{settings_key_of(owner)}:{key or english(text)}")
    made.setProperty(DEFAULT_KEY, key)
    set_key(made, key)
    if local:
        made.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    owner.addAction(made)
    return made


def set_key(command: QAction, key: str) -> None:
    """Set an action's shortcut, and show it in the tooltip."""
    # To Qt, the keypad's Enter is another key than Return.
    variants = dict.fromkeys([key, key.replace("Return", "Enter")])
    command.setShortcuts([QKeySequence(each) for each in variants if each])
    shown = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    command.setToolTip(
        command.text().replace("&", "").rstrip("…") + (f" ({shown})" if shown else "")
    )


def toggle(kind: type[Button], text: str, checked: bool = False) -> Button:
    """A checkable button of this kind."""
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
