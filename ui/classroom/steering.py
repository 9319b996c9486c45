"""The instructor's controls over the market: news, and the simulated traders."""

from collections.abc import Hashable

from msgspec.structs import astuple
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QSlider,
    QWidget,
)

from exchange_core.messages.classroom import AdjustTraders, Mix, SendNews, TradersQuery, TradersView
from exchange_core.messages.requests import Reply
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.wording import counted
from ui.classroom.students import StudentsPanel
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables.poll import Poll
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Label, error_in
from ui.widgets.layouts import column, row, scrolling

_KINDS = {
    tr_lazy("Market makers"): 10,
    tr_lazy("Noise"): 10,
    tr_lazy("Momentum"): 10,
    tr_lazy("Informed"): 10,
    tr_lazy("Volatility, %"): 500,
}


class MarketSteeringPanel(Panel):
    """A panel that sends news, moves a security's hidden value and adjusts its traders."""

    settings_key = "Steering"
    title = tr_lazy("News and simulated traders")

    def __init__(self, context: WorkspaceContext, students: StudentsPanel) -> None:
        super().__init__(context)
        self._students = students
        self._traders: dict[str, TradersView] = {}
        self.poll = Poll(context, TradersQuery, self._on_reply, 1)
        self.symbol: Choice[str] = Choice(name=tr("Security"))
        self.symbol.currentIndexChanged.connect(self._show_mix)
        self.value, self.outcome = Label(tone="auction"), Label(wrap=True)

        self.text = QLineEdit(placeholderText=tr("A headline"), maxLength=400)
        self.text.setAccessibleName(tr("Headline"))
        self.text.returnPressed.connect(self._send_news)
        self.audience = Choice(
            {False: tr("To everyone"), True: tr("To those selected")}, tr("Who hears it")
        )
        self.shift = QDoubleSpinBox(minimum=-50, maximum=50, decimals=1, suffix=" %")
        self.shift.setAccessibleName(tr("How far the value moves"))
        self.send = QPushButton(tr("Send"))
        self.send.clicked.connect(self._send_news)

        form = QFormLayout(verticalSpacing=3)
        self.sliders = [
            self._slider(form, tr(caption), maximum) for caption, maximum in _KINDS.items()
        ]
        page = QWidget()
        page.setLayout(
            column(
                row(self.symbol, self.value, None),
                self.text,
                row(self.audience, Label(tr("Value moves"), "muted"), self.shift, None, self.send),
                form,
                self.outcome,
                None,
                margins=(10, 8),
            )
        )
        self.setLayout(column(scrolling(page)))

    def subject(self) -> Hashable:
        return self.symbol.currentText()

    def revision(self) -> Hashable:
        return tuple(each.value for each in self._traders.values())

    def tick(self) -> None:
        self.poll.tick()
        super().tick()

    def refresh(self) -> None:
        traders = self._traders.get(self.symbol.currentText())
        for part in (self.symbol, self.shift, *self.sliders):
            part.setEnabled(traders is not None)
        if traders is None:
            self.value.show_text(tr("This lesson has no simulated traders"))
            return
        decimals = self.state.securities[traders.symbol].rules.ticks.decimals
        self.value.show_text(
            tr("Hidden value {value}", value=figures.rounded(traders.value, decimals + 1))
        )

    def _slider(self, form: QFormLayout, caption: str, maximum: int) -> QSlider:
        slider = QSlider(Qt.Orientation.Horizontal)
        slider.setMaximum(maximum)
        slider.setTracking(False)
        slider.setSingleStep(max(1, maximum // 20))
        slider.setPageStep(maximum // 10)
        slider.setAccessibleName(caption)
        level = Label("0")
        level.setFixedWidth(28)
        slider.sliderMoved.connect(level.setNum)
        slider.valueChanged.connect(level.setNum)
        slider.valueChanged.connect(self._adjust)
        form.addRow(Label(caption, "muted"), row((slider, 1), level))
        return slider

    def _on_reply(self, reply: Reply) -> None:
        if not error_in(reply):
            self._traders = {each.symbol: each for each in reply if isinstance(each, TradersView)}
            if self.symbol.is_empty:
                self.symbol.set_options(named(self._traders))
                self._show_mix()

    def _show_mix(self) -> None:
        # Taken out while the sliders move, so that `_adjust` sends nothing.
        if traders := self._traders.pop(self.symbol.currentText(), None):
            for slider, level in zip(self.sliders, astuple(traders.mix), strict=True):
                slider.setMaximum(max(slider.maximum(), level))
                slider.setValue(level)
            self._traders[traders.symbol] = traders

    def _adjust(self) -> None:
        if (symbol := self.symbol.currentText()) in self._traders:
            mix = Mix(*(slider.value() for slider in self.sliders))
            self.context.send(AdjustTraders(symbol, mix), self._adjusted)

    def _adjusted(self, reply: Reply) -> None:
        self.outcome.report(reply, tr("Adjusted. The students are not told."))
        self._on_reply(reply)

    def _send_news(self) -> None:
        text, shift = self.text.text().strip(), round(self.shift.value() * 100)
        chosen = [each.student for each in self._students.table.selected()]
        if not (text or shift):
            self.outcome.show_text(
                tr("Type a headline, or say how far the value moves."), "auction"
            )
        elif self.audience.value() and not chosen:
            self.outcome.show_text(tr("Select students in the table first."), "auction")
        else:
            to = chosen if self.audience.value() else []
            success = tr(
                "Sent to {students}.",
                students=counted(len(to), "student") if to else tr("everyone"),
            )
            news = SendNews(text, self.symbol.currentText() or None, shift, to)
            self.context.send(
                news, lambda reply: self._sent(reply, success if text else tr("Moved."))
            )

    def _sent(self, reply: Reply, success: str) -> None:
        self.outcome.report(reply, success)
        if not error_in(reply):
            self.text.clear()
            self.shift.setValue(0)
