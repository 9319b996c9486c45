"""The tables of a lesson file. Each field's name is its key in the file."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, time
from enum import StrEnum
from fractions import Fraction
from typing import Annotated

from exchange_core.classroom.lessons.tasks import Task
from exchange_core.messages.classroom import Mix
from exchange_core.messages.units import MONEY, SCALE, Moment, Money, moment_of
from exchange_core.rules.reader import LongText
from exchange_core.rules.section import Count, Fault, Part, Within

FORMAT = 1
_NO_TEXT = LongText("")
Level = Annotated[int, Within(0, 10)]
Signed = Annotated[int, MONEY, Within(-(10**24))]


class Student(StrEnum):
    """The role in which students take a lesson."""

    TRADER = "trader"
    SUPERVISOR = "supervisor"


class Audience(StrEnum):
    """Which students get a piece of news."""

    ALL = "all"
    ODD = "odd"  # the first student to join, the third, and so on
    EVEN = "even"


@dataclass(frozen=True, kw_only=True)
class Endowment(Part):
    """The cash and shares with which each student starts."""

    cash: Money | None = None  # None: no cash check
    holds: dict[str, Count] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Traders(Part):
    """The simulated traders of one security: how active each kind is, and the volatility."""

    symbol: str
    makers: Level = 2
    noise: Level = 3
    momentum: Level = 0
    informed: Level = 0
    volatility: Fraction = Fraction(1)

    def faults(self) -> Iterator[Fault]:
        if self.volatility > 10:
            yield "volatility", "is at most 1000% of the usual"

    @property
    def mix(self) -> Mix:
        return Mix(
            self.makers, self.noise, self.momentum, self.informed, round(self.volatility * 100)
        )


@dataclass(frozen=True, kw_only=True)
class Lobster(Part):
    """A recording to play as the background market of one security."""

    file: str  # a message file; its path may start at the lesson's folder
    symbol: str


@dataclass(frozen=True, kw_only=True)
class ScheduledNews(Part):
    """News at a set time: a text for students, a move in a hidden value, or both."""

    at: time
    day: date | None = None
    text: str = ""
    to: Audience = Audience.ALL
    symbol: str | None = None
    up: Fraction = Fraction(0)  # how far the hidden value moves
    down: Fraction = Fraction(0)

    def faults(self) -> Iterator[Fault]:
        if (self.up or self.down) and self.symbol is None:
            yield "symbol", "is needed where news moves a value"
        if max(self.up, self.down) > Fraction(1, 2):
            yield "up" if self.up > self.down else "down", "is at most 50%"

    def moment(self, first_day: date) -> Moment:
        return moment_of(self.day or first_day, self.at)


@dataclass(frozen=True, kw_only=True)
class Scale(Part):
    """A linear scale from a measure to points: none at `zero`, all of them at `full`."""

    points: Count
    zero: Signed
    full: Signed

    def faults(self) -> Iterator[Fault]:
        if self.zero == self.full:
            yield "full", "must differ from `zero`"

    def award(self, value: Money | None) -> Money:
        share = Fraction(0) if value is None else Fraction(value - self.zero, self.full - self.zero)
        return round(self.points * SCALE * min(max(share, Fraction(0)), Fraction(1)))


@dataclass(frozen=True, kw_only=True)
class Scoring(Part):
    """The points beyond the tasks' own: scales for trading measures, and penalties."""

    profit: Scale | None = None
    vwap: Scale | None = None
    arrival: Scale | None = None
    inventory: Scale | None = None
    refusal: Money = 0  # points lost for each
    alert: Money = 0
    needs: tuple[Count, ...] = ()  # tasks without which the four scales give nothing


@dataclass(frozen=True, kw_only=True)
class Lesson(Part):
    """A whole lesson file."""

    format: Annotated[int, Within(1)] = FORMAT
    title: str
    summary: str = ""
    role: Student = Student.TRADER
    brief: LongText
    debrief: LongText = _NO_TEXT
    speed: Annotated[int, Within(1, 600)] = 1
    seed: Annotated[int, Within(0)] = 1
    scenario: LongText  # the venue, and all that happens whatever the students do
    starts: time | None = None  # None: at the scenario's first `at`
    first_day: date | None = None
    ends: time
    last_day: date | None = None
    endowment: Endowment = field(default_factory=Endowment)
    traders: tuple[Traders, ...] = ()
    lobster: Lobster | None = None
    news: tuple[ScheduledNews, ...] = ()
    tasks: tuple[Task, ...] = ()
    scoring: Scoring = field(default_factory=Scoring)
    answers: dict[str, LongText] = field(default_factory=dict)  # scenario lines, by a name
