"""Dialogs that pick a file, or one item from a list."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QWidget

from exchange_core.inputs import InputError
from terminal.language import tr
from ui.widgets.dialogs import DialogTexts, FormDialog


def choose_file(parent: QWidget, title: str, kinds: str, chosen: Callable[[Path], None]) -> None:
    """Open a file dialog, and call `chosen` later if a file is picked."""
    dialog = QFileDialog(parent, title, "", tr("{kinds};;All files (*)", kinds=kinds))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda name: chosen(Path(name)))
    dialog.open()


class PickDialog(FormDialog):
    """A dialog that picks one item from a list.

    `on_chosen` may raise InputError to keep it open.
    """

    def __init__(
        self, parent: QWidget, texts: DialogTexts, on_chosen: Callable[[str], None]
    ) -> None:
        super().__init__(parent, *texts)
        self._on_chosen = on_chosen
        self.setMinimumWidth(560)
        self.choices = QListWidget()
        self.choices.setAccessibleName(texts[0])
        self.choices.setMinimumHeight(250)
        self.choices.itemDoubleClicked.connect(self.confirm.click)
        self.form.addRow(self.choices)
        self.choices.setFocus()

    def add_choice(self, value: str, heading: str, detail: str) -> QListWidgetItem:
        item = QListWidgetItem(f"{heading}\n{detail}", self.choices)
        item.setData(Qt.ItemDataRole.UserRole, value)
        return item

    def submit(self) -> None:
        if not self.choices.selectedItems():
            raise InputError(tr("Choose one from the list."))
        self._on_chosen(self.choices.selectedItems()[0].data(Qt.ItemDataRole.UserRole))
        self.accept()
