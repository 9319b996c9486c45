"""Lessons, news, students and marks."""

from enum import StrEnum
from typing import Annotated

from msgspec import Struct, field

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import Query, ServiceRequest
from exchange_core.messages.units import INLINE, Moment, Money
from exchange_core.messages.views import View


class PublishNews(Command, tag="publish_news"):
    text: str
    firms: list[str] = field(default_factory=list)  # none: everyone
    reason: str = ""


class News(Event, tag="news"):
    text: str
    firm: str | None = None  # the only one to see it


class GiveAnswer(Command, tag="answer"):
    """To a lesson's question. Only the first counts."""

    task: int
    choice: int


class Answered(Event, tag="answered"):
    user: str
    task: int
    choice: int


class ClassRequest(ServiceRequest):
    """A request that the classroom handles. A venue with no lesson refuses it."""


class LessonQuery(ClassRequest, Query, tag="lesson"):
    """Answers with the lesson, then the student's own marks."""

    student: str | None = None  # an instructor may ask about any


class MarksQuery(ClassRequest, Query, tag="marks"):
    """Answers with the lesson, then every student's marks, best first."""


class StartLesson(ClassRequest, tag="start_lesson"):
    """A new round, paused, on a new market. The students come along."""

    lesson: str | None = None  # a shipped lesson's name; None for the same again
    seed: int | None = None


class OpenDoor(ClassRequest, tag="open_door"):
    """Makes a new join code, which ends the last one. 0 minutes only ends it."""

    minutes: int = 30
    roster: list[str] | None = None  # if given, only these names may join


class ReleaseName(ClassRequest, tag="release_name"):
    """Lets a student come back from another computer, and ends their present login."""

    student: str


class Mix(Struct, frozen=True):
    """How active each kind of simulated trader is in one security, from 0 to 10."""

    makers: int = 0
    noise: int = 0
    momentum: int = 0
    informed: int = 0
    volatility: int = 100  # in percent of the usual


class AdjustTraders(ClassRequest, tag="adjust_traders"):
    """Students are not told."""

    symbol: str
    mix: Annotated[Mix, INLINE]


class SendNews(ClassRequest, tag="send_news"):
    text: str  # none: the value moves, and nobody is told
    symbol: str | None = None
    basis_points: int = 0  # how far the hidden value moves
    students: list[str] = field(default_factory=list)  # none: everyone


class TradersQuery(ClassRequest, Query, tag="traders"):
    pass


class Stage(StrEnum):
    WAITING = "waiting"
    RUNNING = "running"
    OVER = "over"


class TaskView(Struct, frozen=True):
    text: str
    points: int
    choices: list[str]


class LessonView(View, tag="lesson"):
    title: str
    brief: str
    role: Role
    stage: Stage
    ends: Moment
    tasks: list[TaskView]
    debrief: str | None  # once it is over


class Marks(View, tag="marks"):
    student: str
    points: Money  # to a hundredth
    done: list[bool]  # for each task
    answers: dict[int, int]
    traded: int
    profit: Money  # of the round's trades, after fees, at the last price
    against_vwap: Money | None  # in basis points; above zero is better than it
    against_arrival: Money | None
    inventory: Money  # the mean value of the position that those trades opened
    refusals: int
    alerts: int
    connected: bool = False


class JoinCodeView(View, tag="door"):
    code: str | None
    seconds_left: int
    absent: list[str]  # on the roster, and not yet in


class TradersView(View, tag="traders"):
    symbol: str
    mix: Annotated[Mix, INLINE]
    value: Money  # the hidden fair value


# Named so in release 0.1.0.
Door = JoinCodeView
ClassQuery = ClassRequest
