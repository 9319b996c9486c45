"""Quiet notices of fills, halts and alerts. They take no focus or clicks, and go by themselves."""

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
from terminal.state.terminal import TerminalState
from ui.widgets.labels import Label
from ui.widgets.layouts import column

SECONDS = 5.0
STEADY = 0.5  # seconds that a full set stays, so that it can be read
MOST = 3
WIDTH = 280


class Toasts(QWidget):
    def __init__(self, parent: QWidget, state: TerminalState) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFixedWidth(WIDTH)
        self.enabled = True
        self._over, self._state, self._read = parent, state, state.news.version
        self._shown: dict[Hashable, tuple[str, str, float]] = {}  # text, tone, and until when
        self._filled: Counter[Hashable] = Counter()
        self._drawn: list[tuple[str, str]] = []
        self._drawn_at = 0.0
        self.labels = [Label(role="toast", wrap=True) for _ in range(MOST)]
        self.setLayout(column(*self.labels, spacing=4))
        self.hide()

    def say(self, text: str, tone: str = "auction", key: Hashable = None) -> None:
        """One with the same key takes the place of the last."""
        self._shown[key or text] = text, tone, monotonic() + SECONDS

    def tick(self) -> None:
        news = self._state.news
        changed, self._read = news.changed_since(self._read), news.version
        for number in (changed or []) if self.enabled else []:  # a snapshot's news is old news
            self._hear(news[number].message)
        now = monotonic()
        self._shown = {
            key: toast for key, toast in list(self._shown.items())[-MOST:] if toast[2] > now
        }
        self._filled = Counter(
            {key: qty for key, qty in self._filled.items() if key in self._shown}
        )
        wanted = [toast[:2] for toast in self._shown.values()]
        is_flood = len(wanted) == len(self._drawn) == MOST and now - self._drawn_at < STEADY
        if wanted != self._drawn and not is_flood:
            self._drawn, self._drawn_at = wanted, now
            self._draw()

    def _hear(self, message: events.Message) -> None:
        match message:
            case Execution(side=side, symbol=symbol):
                self._filled[side, symbol] += message.qty  # many small fills make one notice
                qty = self._filled[side, symbol]
                text = (
                    tr("Bought {qty:,} {symbol}", qty=qty, symbol=symbol)
                    if side is Side.BUY
                    else tr("Sold {qty:,} {symbol}", qty=qty, symbol=symbol)
                )
                self.say(text, side, (side, symbol))
            case events.SessionChanged(session=session) if session.halted:
                self.say(narrate(message) or "", "halt")
            case News(text=text):
                self.say(text, "accent")
            case events.Breach():
                self.say(narrate(message) or "", "halt")
            case events.StandingChanged(standing=status) if status.state is State.HALT:
                self.say(narrate(message) or "", "halt")

    def _draw(self) -> None:
        for number, label in enumerate(self.labels):
            label.setVisible(number < len(self._drawn))
            label.say(*(self._drawn[number] if number < len(self._drawn) else ("", "")))
        self.setVisible(bool(self._drawn))
        self.resize(WIDTH, max(0, self.heightForWidth(WIDTH)))
        self.move(self._over.width() - WIDTH - 14, self._over.height() - self.height() - 34)
        self.raise_()
