"""Toasts: brief pop-up notices of fills, halts, news and price alerts."""

from collections import Counter
from collections.abc import Hashable
from time import monotonic

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from exchange_core.messages import events
from exchange_core.messages.classroom import News
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side
from exchange_core.messages.views import Execution
from terminal.language import tr
from terminal.presentation.narration import narrate
from terminal.state.news import Reported
from terminal.state.terminal import TerminalState
from ui.panels.messages import firm_prefix
from ui.widgets.labels import Label
from ui.widgets.layouts import column

SECONDS = 5.0
MIN_SECONDS = 0.5  # seconds that a full set stays, so that it can be read
MAX_TOASTS = 3
WIDTH = 280


class Toasts(QWidget):
    """The toasts in a corner of the screen. They take no focus or clicks, and go by themselves."""

    def __init__(self, parent: QWidget, state: TerminalState) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFixedWidth(WIDTH)
        self.enabled = True
        self._over, self._state, self._news_version = parent, state, state.news.version
        self._shown: dict[Hashable, tuple[str, str, float]] = {}  # text, tone, and until when
        self._filled: Counter[Hashable] = Counter()
        self._drawn: list[tuple[str, str]] = []
        self._drawn_at = 0.0
        self.labels = [Label(role="toast", wrap=True) for _ in range(MAX_TOASTS)]
        self.setLayout(column(*self.labels, spacing=4))
        self.hide()

    def show_text(self, text: str, tone: str = "auction", key: Hashable = None) -> None:
        """Show a toast. It replaces any earlier one with the same key."""
        self._shown[key or text] = text, tone, monotonic() + SECONDS

    def tick(self) -> None:
        news = self._state.news
        changed, self._news_version = news.changed_since(self._news_version), news.version
        for number in (changed or []) if self.enabled else []:  # no toasts for a snapshot
            self._add_toast_for(news[number].message)
        now = monotonic()
        self._shown = {
            key: toast for key, toast in list(self._shown.items())[-MAX_TOASTS:] if toast[2] > now
        }
        self._filled = Counter(
            {key: qty for key, qty in self._filled.items() if key in self._shown}
        )
        wanted = [toast[:2] for toast in self._shown.values()]
        is_flood = (
            len(wanted) == len(self._drawn) == MAX_TOASTS and now - self._drawn_at < MIN_SECONDS
        )
        if wanted != self._drawn and not is_flood:
            self._drawn, self._drawn_at = wanted, now
            self._draw()

    def _add_toast_for(self, message: Reported) -> None:
        match message:
            case Execution(side=side, symbol=symbol):
                whose = firm_prefix(message, self._state)
                key = whose, side, symbol
                self._filled[key] += message.qty  # many small fills make one notice
                qty = self._filled[key]
                text = (
                    tr("Bought {qty:,} {symbol}", qty=qty, symbol=symbol)
                    if side is Side.BUY
                    else tr("Sold {qty:,} {symbol}", qty=qty, symbol=symbol)
                )
                self.show_text(whose + text, side, key)
            case events.SessionChanged(session=session) if session.halted:
                self.show_text(narrate(message) or "", "halt")
            case events.SessionChanged(session=session) if session.reopens is not None:
                self.show_text(narrate(message) or "", "auction")
            case News(text=text):
                self.show_text(text, "accent")
            case events.Breach():
                self.show_text(narrate(message) or "", "halt")
            case events.StandingChanged(standing=status) if status.state is State.HALT:
                self.show_text(narrate(message) or "", "halt")

    def _draw(self) -> None:
        for number, label in enumerate(self.labels):
            label.setVisible(number < len(self._drawn))
            label.show_text(*(self._drawn[number] if number < len(self._drawn) else ("", "")))
        self.setVisible(bool(self._drawn))
        self.resize(WIDTH, max(0, self.heightForWidth(WIDTH)))
        self.move(self._over.width() - WIDTH - 14, self._over.height() - self.height() - 34)
        self.raise_()
