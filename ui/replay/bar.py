"""The controls of a replay: the day, the time slider, steps and speed."""

import re
from datetime import date

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QSlider, QStyle

from exchange_core.messages.replay import MOST_FINISHED, ReplayPlace
from exchange_core.messages.units import SECOND, moment_of
from terminal.connection.replay import ReplayPlayer
from terminal.language import tr
from terminal.presentation import figures
from ui.framework import theme
from ui.screen.state_bar import SPEEDS
from ui.widgets.actions import action, button
from ui.widgets.fields import Choice
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row

_TIME = re.compile(r"(\d\d?)[:.]?(\d\d)(?:[:.]?(\d\d))?")


class TimeSlider(QSlider):
    """A slider in seconds from the day's opening. A press jumps to the time under the pointer."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(tr("Time of day"))
        self.setPageStep(300)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(True)
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            grip = self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, self)
            along, length = round(event.position().x()) - grip // 2, self.width() - grip
            self.setValue(QStyle.sliderValueFromPosition(0, self.maximum(), along, length))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)


class ReplayBar(QFrame):
    """The bar of controls at the top of a replay window."""

    settings_key = "ReplayBar"

    def __init__(self, player: ReplayPlayer) -> None:
        super().__init__()
        self._player = player
        self.day: Choice[date] = Choice(name=tr("Day"))
        self.day.activated.connect(lambda: player.open(self.day.value()))
        self.speed: Choice[float] = Choice(
            {each: f"{each}×" for each in SPEEDS}, tr("Replay speed")
        )
        self.speed.set_value(player.speed)
        self.speed.currentIndexChanged.connect(self._set_speed)
        self.slider = TimeSlider()
        self.slider.valueChanged.connect(self._slide)
        self.time = QLineEdit(maxLength=12)
        self.time.setFixedWidth(self.fontMetrics().horizontalAdvance(figures.clock(0)) + 24)
        self.time.setAccessibleName(tr("Go to a time"))
        self.time.setToolTip(tr("Type a time and press Enter"))
        self.time.returnPressed.connect(self._go_to)
        self._mistyped: str | None = None  # what the box held when it could not be read
        self.back = action(self, tr("Step &back"), lambda: player.step(-1), "F7")
        self.play = action(self, tr("&Play"), player.toggle, "F6")
        self.forward = action(self, tr("Step &forward"), lambda: player.step(1), "F8")
        self.commands = [self.back, self.play, self.forward]
        self.list_more = action(
            self, tr("List more orders"), lambda: player.lead.list_finished(MOST_FINISHED)
        )
        self._icon_state: bool | None = None
        self._update_icons()
        self.buttons = [button(each) for each in self.commands]
        self.more = button(self.list_more)
        self.mark, self.count = Label(role="pill"), Label(tone="muted")
        self.mark.show_text(tr("REPLAY"), "auction")
        self.note = Label(wrap=True)
        self._opens, self._ends = Label(tone="muted"), Label(tone="muted")
        moves = row(*self.buttons, self.speed, spacing=3)
        line = row(self._opens, (self.slider, 1), self._ends)
        top = row(self.mark, self.day, moves, self.time, line, self.count, spacing=12)
        top.setStretchFactor(line, 1)
        self.setLayout(column(top, row((self.note, 1), self.more), margins=(10, 5), spacing=0))

    def restyle(self) -> None:
        self._icon_state = None

    def tick(self) -> None:
        lead, place = self._player.lead, self._player.lead.place
        self._update_icons()
        error = (
            tr("Type a time like 11:15:00.") if self.time.text() == self._mistyped else lead.error
        )
        self.note.show_text(error or self._remark(), "halt" if error else "muted")
        self.note.setVisible(bool(self.note.text()))
        self.more.setVisible(bool(lead.left_out) and lead.finished < MOST_FINISHED)
        for control in (self.day, self.slider, self.time):
            control.setEnabled(place is not None)
        self.back.setEnabled(bool(place and place.step))
        for command in (self.play, self.forward):
            command.setEnabled(bool(place and place.step < place.steps) or self._player.playing)
        if place is not None:
            self._show(place)

    def _show(self, place: ReplayPlace) -> None:
        self.day.set_options({day: figures.day(moment_of(day)) for day in reversed(place.days)})
        self.count.show_text(tr("Step {step:,} of {steps:,}", step=place.step, steps=place.steps))
        self.count.setMinimumWidth(
            self.count.fontMetrics().horizontalAdvance(
                tr("Step {step:,} of {steps:,}", step=place.steps, steps=place.steps) + " "
            )
        )
        self._opens.show_text(figures.clock(place.opens))
        self._ends.show_text(figures.when(place.ends, place.opens))
        if self.slider.isSliderDown() or (self._player.lead.busy and self.slider.hasFocus()):
            return
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(-((place.opens - place.ends) // SECOND))
            self.slider.setValue((place.at - place.opens) // SECOND)
        if not self.time.hasFocus():
            self.time.setText(figures.clock(place.at))
        if not (self._player.lead.busy or self.day.view().isVisible()):
            self.day.set_value(place.day)

    def _remark(self) -> str:
        """A note on what is still being read or was left out, or ""."""
        lead, place = self._player.lead, self._player.lead.place
        if place is None:
            return tr("Opening the day…")
        if place.read < 100:
            return tr(
                "Reading the day: {read}%. The slider covers what has been read.", read=place.read
            )
        if lead.left_out:
            return tr(
                "{left_out:,} orders that ended earlier, and their fills, are not listed.",
                left_out=lead.left_out,
            )
        return ""

    def _update_icons(self) -> None:
        if self._icon_state != (playing := self._player.playing):
            self._icon_state = playing
            self.play.setText(tr("&Pause") if playing else tr("&Play"))
            self.play.setIconText(tr("Pause") if playing else tr("Play"))
            self.play.setIcon(theme.icon("pause" if playing else "play"))
            self.back.setIcon(theme.icon("step_back"))
            self.forward.setIcon(theme.icon("step_forward"))

    def _set_speed(self) -> None:
        self._player.speed = self.speed.value()

    def _slide(self, seconds: int) -> None:
        if place := self._player.lead.place:
            self._player.seek(place.opens + seconds * SECOND)

    def _go_to(self) -> None:
        self.time.selectAll()  # so that typing replaces it
        if (seconds := _seconds_in(self.time.text())) is None:
            self._mistyped = self.time.text()
        elif place := self._player.lead.place:
            self._player.seek(moment_of(place.day) + seconds * SECOND)


def _seconds_in(text: str) -> int | None:
    """A time like 11:15:00, 9:30 or 111500 in seconds from midnight; None if it is no time."""
    if not (found := _TIME.fullmatch(text.strip())):
        return None
    hours, minutes, seconds = map(int, found.groups("0"))
    return (
        (hours * 60 + minutes) * 60 + seconds if hours < 24 and max(minutes, seconds) < 60 else None
    )
