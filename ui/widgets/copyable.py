"""Text that a person must compare or type letter by letter, and a dialog that never clips it."""

from PySide6.QtCore import QEvent, Qt

from ui.widgets.dialogs import FormDialog
from ui.widgets.labels import Label


def in_lines(fingerprint: str) -> str:
    return f"{fingerprint[:47]}\n{fingerprint[48:]}"


class Copyable(Label):
    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet("font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace")
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMargin(8)


class GrowingDialog(FormDialog):
    """With wrapped labels in it, Qt would squeeze a row that appears later."""

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        if event.type() is QEvent.Type.LayoutRequest and (layout := self.layout()):
            self.resize(self.width(), layout.totalHeightForWidth(self.width()))
        return handled
