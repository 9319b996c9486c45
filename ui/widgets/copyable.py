"""Text that a person must compare or type letter by letter, such as a fingerprint."""

from PySide6.QtCore import Qt

from ui.widgets.labels import Label


def wrap_fingerprint(fingerprint: str) -> str:
    """A SHA-256 certificate fingerprint, broken into two lines."""
    return f"{fingerprint[:47]}\n{fingerprint[48:]}"


class CopyableLabel(Label):
    """A monospaced label whose text can be selected."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet("font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace")
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMargin(8)
