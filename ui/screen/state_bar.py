"""The top of the window: the venue's state, why, for how long, and the practice clock."""

from collections.abc import Hashable

from PySide6.QtWidgets import QTabBar

from exchange_core.messages.requests import SkipTo, SteerClock
from exchange_core.messages.states import CallKind, State
from exchange_core.messages.units import SECOND
from terminal.language import numerals, tr, tr_lazy
from terminal.presentation import figures
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.widgets.actions import action, button
from ui.widgets.fields import Choice
from ui.widgets.labels import ElidedLabel, Label, plain_tip
from ui.widgets.layouts import row

SPEEDS = (1, 2, 5, 10, 30, 60, 120, 300, 600)


class StateBar(Panel):
    """The top bar, with the trading phase, the clock, its controls and the workspace tabs."""

    settings_key = "StateBar"
    title = tr_lazy("Venue state")

    def __init__(self, context: WorkspaceContext, market: str, tabs: QTabBar) -> None:
        super().__init__(context)
        venue = context.state.rules.venue
        name = Label(f"{venue.code[:12]} · {market[:28]}", role="strong")
        name.setToolTip(plain_tip(f"{venue.name} · {venue.currency} · {venue.time_zone}"))
        self.pill, self.cause = Label(role="pill"), ElidedLabel()
        self.date, self.time = Label(tone="muted"), Label(role="large")
        self.speed: Choice[float] = Choice(name=tr("Clock speed"))
        self.speed.activated.connect(lambda: self._steer(SteerClock(speed=self.speed.value())))

        self.pause = action(self, tr("&Pause"), self._toggle_pause, "F6")
        self.slower = action(self, tr("S&lower"), lambda: self._shift_speed(-1), "F7")
        self.faster = action(self, tr("&Faster"), lambda: self._shift_speed(1), "F8")
        self.next_phase = action(
            self, tr("Skip to the &next phase"), lambda: self._skip(SkipTo.PHASE), "F9"
        )
        self.next_day = action(
            self, tr("Skip to the next &day"), lambda: self._skip(SkipTo.DAY), "Shift+F9"
        )
        self.commands = [self.pause, self.slower, self.faster, self.next_phase, self.next_day]
        self._controls = [button(each) for each in (self.pause, self.next_phase, self.next_day)]
        clock = row(self._controls[0], self.speed, *self._controls[1:], spacing=3)
        parts = (name, self.pill, (self.cause, 1), self.date, self.time, clock, tabs)
        self.setLayout(row(*parts, margins=(10, 5), spacing=12))
        self._icon_state: bool | None = None
        self.refresh()  # until they have icons, the buttons would force a small window wider

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        state = self.state
        return state.now // SECOND, state.session, id(state.clock), state.stale, self.cause.width()

    def restyle(self) -> None:
        super().restyle()
        self._icon_state = None

    def refresh(self) -> None:
        state, session, clock = self.state, self.state.session, self.state.clock
        shown = State.HALT if session.halted else session.state
        self.pill.show_text(tr(session.label), theme.state_tone(shown))
        self.cause.show_text(self._cause_and_countdown())
        day = figures.day(state.now)
        self.date.show_text(tr("Paused · {day}", day=day) if clock.paused else day)
        self.time.show_text(figures.clock(state.now), "auction" if clock.paused else "")
        self.speed.set_options(
            {speed: numerals(f"{speed:g}×") for speed in sorted({*SPEEDS, clock.speed})}
        )
        self.speed.set_value(clock.speed)
        steerable = clock.practice and state.sender.operates and not state.stale
        self.speed.setEnabled(steerable)
        self.speed.setVisible(clock.practice)
        for control in self._controls:
            control.setVisible(clock.practice and state.sender.operates)
        for command in self.commands:
            command.setEnabled(steerable)
        if self._icon_state != clock.paused:
            self._icon_state = clock.paused
            self.pause.setText(tr("&Run") if clock.paused else tr("&Pause"))
            self.pause.setIcon(theme.icon("play" if clock.paused else "pause"))
            self.next_phase.setIcon(theme.icon("next_phase"))
            self.next_day.setIcon(theme.icon("next_day"))

    def _cause_and_countdown(self) -> str:
        """The phase or the halt's cause, and the time to the next change.

        If narrow, only the time.
        """
        state, session, schedule = self.state, self.state.session, self.state.rules.schedule
        if state.clock.skipping:
            return tr("skipping ahead…")
        phase, following = schedule[session.phase], schedule[(session.phase + 1) % len(schedule)]
        cause = (session.cause or tr("by market operations")) if session.halted else tr(phase.name)
        left = figures.countdown(state.now, session.ends)
        if session.halt_ends is not None and session.halt_ends < session.ends:
            coming = tr("lifts in {left}", left=figures.countdown(state.now, session.halt_ends))
        elif session.reopens is not None:
            cause = tr("{kind} call", kind=CallKind.REOPENING)
            coming = tr("auction in {left}", left=figures.countdown(state.now, session.reopens))
        elif phase.state is State.AUCTION and not session.halted:
            coming = tr("auction in {left}", left=left)
        else:
            what = following.name if following.state is State.AUCTION else ""
            coming = tr("{what} in {left}", what=tr(what or following.state.label), left=left)
        whole = " · ".join(filter(None, [cause, coming]))
        fits = self.cause.fontMetrics().horizontalAdvance(whole) <= self.cause.width()
        return whole if fits or session.halted else coming

    def _toggle_pause(self) -> None:
        self._steer(SteerClock(paused=not self.state.clock.paused))

    def _shift_speed(self, steps: int) -> None:
        self.speed.setCurrentIndex(
            min(max(self.speed.currentIndex() + steps, 0), self.speed.count() - 1)
        )
        self._steer(SteerClock(speed=self.speed.value()))

    def _skip(self, to: SkipTo) -> None:
        self._steer(SteerClock(skip_to=to))

    def _steer(self, request: SteerClock) -> None:
        self.context.send(request)
