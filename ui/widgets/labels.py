"""Labels that show any text as plain text."""

import html

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from exchange_core.messages.events import Message, Rejected
from exchange_core.messages.views import Alarm
from terminal.presentation.narration import narrate


def plain_tip(text: str) -> str:
    """Escape text for a tooltip. Qt guesses whether one is HTML, so this makes sure that it is."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def plain_caption(text: str) -> str:
    """Escape text for a button or a menu, which would take & for a mnemonic."""
    return text.replace("&", "&&")


def set_tone(widget: QWidget, tone: str) -> None:
    """Set the colour that the style sheet gives a widget."""
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def error_in(reply: list[Message]) -> Rejected | Alarm | None:
    """The first refusal or alarm in a reply."""
    return next((message for message in reply if isinstance(message, Rejected | Alarm)), None)


class Label(QLabel):
    """A plain-text label. Its `tone` picks a colour and its `role` a style from the style sheet."""

    def __init__(self, text: str = "", tone: str = "", role: str = "", wrap: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setWordWrap(wrap)
        self.setProperty("tone", tone)
        self.setProperty("role", role)

    def show_text(self, text: str, tone: str | None = None) -> None:
        """Set the text, and the tone if one is given."""
        self.setText(text)
        if tone is not None:
            set_tone(self, tone)

    def report(self, reply: list[Message], success: str = "") -> None:
        """Show a request's outcome: its error, or else `success`, or else its first message."""
        if error := error_in(reply):
            self.show_text(narrate(error) or "", "halt")
        else:
            self.show_text(success or next(filter(None, map(narrate, reply)), ""), "muted")


class ElidedLabel(Label):
    """A one-line label that is cut short to fit, with the whole text as its tooltip."""

    def __init__(self, text: str = "", tone: str = "", role: str = "") -> None:
        super().__init__(text, tone, role)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def show_text(self, text: str, tone: str | None = None) -> None:
        super().show_text(text, tone)
        self.setToolTip(plain_tip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.contentsRect()
        shown = self.fontMetrics().elidedText(
            self.text(), Qt.TextElideMode.ElideRight, area.width()
        )
        with QPainter(self) as painter:
            painter.drawText(area, self.alignment(), shown)


class Captioned(QWidget):
    """A field or a figure under its small caption."""

    def __init__(self, caption: str, body: QWidget) -> None:
        super().__init__()
        self.caption = Label(caption, "muted", "caption")
        body.setAccessibleName(caption)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        layout.addWidget(self.caption)
        layout.addWidget(body)
