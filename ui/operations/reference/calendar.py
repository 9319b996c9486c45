"""Holidays, and days whose hours are not the usual ones."""

from collections.abc import Hashable
from datetime import date, time
from typing import NamedTuple

from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.messages.commands import AddHolidays
from exchange_core.messages.units import date_of
from exchange_core.messages.upkeep import RemoveHoliday, SetHours
from terminal.files.kinds import HOLIDAYS
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.panels.importing import import_action
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action
from ui.widgets.fields import DateField, TimeField

HOLIDAY = tr_lazy("Holiday")


class SpecialDay(NamedTuple):
    """One row of the calendar: a holiday, or a day with other hours."""

    day: date
    kind: str
    detail: str


class CalendarPanel(TablePanel[SpecialDay]):
    """The coming holidays and days with other hours, with commands to change them."""

    settings_key = "Calendar"
    title = tr_lazy("Calendar")
    empty = tr_lazy("Holidays to come, and days with other hours, will appear here.")

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[SpecialDay]] = [
            Column(
                tr("Date"),
                140,
                lambda each: each.day,
                lambda each: f"{figures.dated(each.day)}  {figures.weekday(each.day)}",
            ),
            columns.text(tr("Kind"), 110, lambda each: tr(each.kind)),
            columns.text(tr("Detail"), 700, lambda each: each.detail),
        ]
        super().__init__(context, Table(), shown)
        self.add = action(self, tr("Add a holiday…"), self._add, "Ins", local=True)
        self.remove = action(self, tr("Remove it…"), self._remove, "Del", local=True)
        self.hours = action(self, tr("Change the hours…"), self._change_hours, "F2", local=True)
        self.load = import_action(self, HOLIDAYS)
        self.add_commands(self.add, self.load, self.remove, self.hours)

    def revision(self) -> Hashable:
        return self.state.calendar_version, date_of(self.state.now)

    def refresh(self) -> None:
        calendar, today = self.state.calendar, date_of(self.state.now)
        names = dict.fromkeys(calendar.rules.holidays, tr("In the rulebook")) | calendar.holidays
        days = [
            SpecialDay(day, HOLIDAY, name)
            for day, name in names.items()
            if calendar.is_holiday(day)
        ]
        days += [
            SpecialDay(day, tr_lazy("Other hours"), self._describe(starts))
            for day, starts in calendar.hours.items()
            if starts != self.state.rules.usual_hours
        ]
        self.source.replace({each[:2]: each for each in sorted(days) if each.day >= today})
        super().refresh()

    def _describe(self, starts: list[time]) -> str:
        phases = zip(self.state.rules.schedule, starts, strict=True)
        return " · ".join(f"{start:%H:%M} {tr(phase.state.label)}" for phase, start in phases)

    def _add(self) -> None:
        day, name = DateField(), QLineEdit(maxLength=64)
        day.set_value(self.state.calendar.shift(self.state.session.day, 1))
        self.ask(
            (tr("Add a holiday"), tr("Settlements and expiries move past it."), tr("Add")),
            lambda reason: AddHolidays(
                {day.value(): name.text().strip() or "Holiday"}, reason=reason
            ),
            {tr("Date"): day, tr("Name"): name},
        )

    def _remove(self) -> None:
        if (chosen := self.chosen()) is None:
            return
        day, usual = chosen.day, self.state.rules.usual_hours
        if chosen.kind == HOLIDAY:
            texts = (
                tr("Trade on {day}?", day=day),
                tr("{detail} is then no holiday here.", detail=chosen.detail),
                tr("Remove"),
            )
            self.ask(texts, lambda reason: RemoveHoliday(day, reason))
        else:
            texts = (
                tr("Restore the usual hours of {day}?", day=day),
                self._describe(usual),
                tr("Restore"),
            )
            self.ask(texts, lambda reason: SetHours(usual, day, reason))

    def _change_hours(self) -> None:
        """Show the form for today's hours or, once today has closed, the next trading day's."""
        session = self.state.session
        is_night = session.phase == len(self.state.rules.schedule) - 1
        day = date_of(session.ends) if is_night else session.day
        before, starts = self.state.hours_on(day), []
        fields: dict[str, QWidget] = {}
        for number, phase in enumerate(self.state.rules.schedule):
            starts.append(field := TimeField())
            field.set_value(before[number])
            field.setEnabled(is_night or number > session.phase)
            fields[f"{number + 1}. {tr(phase.state.label)}"] = field

        def command(reason: str) -> SetHours:
            # A call that was ended by hand started the next phase between two seconds.
            typed = [
                new.value() if new.isEnabled() else old
                for new, old in zip(starts, before, strict=True)
            ]
            return SetHours(typed, day, reason)

        self.ask(
            (
                tr("Hours of {day}", day=day),
                tr("When each phase starts. Members are told."),
                tr("Change"),
            ),
            command,
            fields,
        )
