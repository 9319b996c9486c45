"""Dialogs that pick a file, or one item from a list."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QWidget

from exchange_core.inputs import InputError
from terminal.language import tr
from ui.widgets.dialogs import FormDialog


def choose_file(parent: QWidget, title: str, kinds: str, chosen: Callable[[Path], None]) -> None:
    dialog = QFileDialog(parent, title, "", tr("{kinds};;All files (*)", kinds=kinds))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda name: chosen(Path(name)))
    dialog.open()


class PickDialog(FormDialog):
    """`go` raises InputError to keep the dialog open with the cause."""

    def __init__(
        self, parent: QWidget, words: tuple[str, str, str], go: Callable[[str], None]
    ) -> None:
        super().__init__(parent, *words)
        self._go = go
        self.setMinimumWidth(560)
        self.choices = QListWidget()
        self.choices.setAccessibleName(words[0])
        self.choices.setMinimumHeight(250)
        self.choices.itemDoubleClicked.connect(self.confirm.click)
        self.form.addRow(self.choices)
        self.choices.setFocus()

    def offer(self, value: str, heading: str, detail: str) -> QListWidgetItem:
        item = QListWidgetItem(f"{heading}\n{detail}", self.choices)
        item.setData(Qt.ItemDataRole.UserRole, value)
        return item

    def submit(self) -> None:
        if not self.choices.selectedItems():
            raise InputError(tr("Choose one from the list."))
        self._go(self.choices.selectedItems()[0].data(Qt.ItemDataRole.UserRole))
        self.accept()
