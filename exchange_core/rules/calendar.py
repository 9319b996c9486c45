"""Which days are trading days."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from enum import StrEnum

from exchange_core.messages.events import Event, HolidaysAdded
from exchange_core.messages.units import Moment
from exchange_core.messages.upkeep import HolidayRemoved, HoursChanged
from exchange_core.rules.section import Fault, Section

ONE_DAY = timedelta(days=1)


class Weekday(StrEnum):
    """A day of the week, as a rulebook writes it."""

    MON = "Mon"
    TUE = "Tue"
    WED = "Wed"
    THU = "Thu"
    FRI = "Fri"
    SAT = "Sat"
    SUN = "Sun"


_WEEK = tuple(Weekday)


@dataclass(frozen=True, kw_only=True)
class CalendarRules(Section):
    """The rulebook's weekend and holidays."""

    country: str = ""  # whose public holidays apply
    subdivision: str = ""
    exchange: str = ""  # a market identifier code, whose own holidays replace the country's
    weekend: tuple[Weekday, ...] = (Weekday.SAT, Weekday.SUN)
    holidays: tuple[date, ...] = ()  # beyond the public ones

    def faults(self) -> Iterator[Fault]:
        if set(self.weekend) == set(Weekday):
            yield "weekend", "leaves no trading day"


@dataclass
class Calendar:
    """A venue's trading days and hours: the rulebook's, with the changes made since."""

    rules: CalendarRules
    holidays: dict[date, str] = field(default_factory=dict)
    years: set[int] = field(default_factory=set)  # whose public holidays have been added
    reopened: set[date] = field(default_factory=set)  # holidays that market operations took back
    hours: dict[date, list[time]] = field(default_factory=dict)  # on days when they are not usual

    def is_holiday(self, day: date) -> bool:
        return (day in self.holidays or day in self.rules.holidays) and day not in self.reopened

    def trades_on(self, day: date) -> bool:
        return not (_WEEK[day.weekday()] in self.rules.weekend or self.is_holiday(day))

    def apply_event(self, event: Event) -> bool:
        """Apply an event if it is about the calendar, and return whether it was."""
        match event:
            case HolidaysAdded():
                self.holidays.update(event.days)
                self.years.update(event.years)
                self.reopened.difference_update(event.days)
            case HolidayRemoved():
                self.reopened.add(event.day)
            case HoursChanged():
                self.hours[event.day] = event.starts
            case _:
                return False
        return True

    def events(self, now: Moment) -> list[Event]:
        """The events that make an empty calendar into this one."""
        return [
            HolidaysAdded(now, dict(self.holidays), sorted(self.years)),
            *(HolidayRemoved(now, day) for day in sorted(self.reopened)),
            *(HoursChanged(now, day, starts) for day, starts in self.hours.items()),
        ]

    def trading_days(self, after: date, until: date) -> int:
        """How many trading days follow `after`, up to and including `until`."""
        return sum(self.trades_on(after + n * ONE_DAY) for n in range(1, (until - after).days + 1))

    def shift(self, day: date, trading_days: int) -> date:
        """The day that many trading days later, or earlier if the count is negative."""
        step = ONE_DAY if trading_days > 0 else -ONE_DAY
        for _ in range(abs(trading_days)):
            day += step
            while not self.trades_on(day):
                day += step
        return day
