"""The commands, events, requests and views of a class: lessons, news, students and marks."""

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
    """Publishes a lesson's news to some firms or to all. Sent by the service."""

    text: str
    firms: list[str] = field(default_factory=list)  # none: everyone
    reason: str = ""


class News(Event, tag="news"):
    """A news item of a lesson, for one firm or for everyone."""

    text: str
    firm: str | None = None  # the only one to see it


class GiveAnswer(Command, tag="answer"):
    """Answers one of a lesson's questions. Only the first answer counts."""

    task: int
    choice: int


class Answered(Event, tag="answered"):
    """A student answered one of a lesson's questions."""

    user: str
    task: int
    choice: int


class ClassRequest(ServiceRequest):
    """A request that the classroom handles. A venue with no lesson refuses it."""


class LessonQuery(ClassRequest, Query, tag="lesson"):
    """Returns the lesson, then the student's own marks."""

    student: str | None = None  # an instructor may ask about any


class MarksQuery(ClassRequest, Query, tag="marks"):
    """Returns the lesson, then every student's marks, best first."""


class StartLesson(ClassRequest, tag="start_lesson"):
    """Starts a new round of a lesson, paused, on a new market. The students stay joined."""

    lesson: str | None = None  # a shipped lesson's name; None for the same again
    seed: int | None = None


class OpenDoor(ClassRequest, tag="open_door"):
    """Makes a new join code in place of the last one. With 0 minutes it only ends the last."""

    minutes: int = 30
    roster: list[str] | None = None  # if given, only these names may join


class ReleaseName(ClassRequest, tag="release_name"):
    """Ends a student's login and frees the name, to join again from another computer."""

    student: str


class Mix(Struct, frozen=True):
    """How active each kind of simulated trader is in one security, from 0 to 10."""

    makers: int = 0
    noise: int = 0
    momentum: int = 0
    informed: int = 0
    volatility: int = 100  # in percent of the usual


class AdjustTraders(ClassRequest, tag="adjust_traders"):
    """Changes the mix of simulated traders in one security. Students are not told."""

    symbol: str
    mix: Annotated[Mix, INLINE]


class SendNews(ClassRequest, tag="send_news"):
    """Sends news to some students or to all, and can move a security's hidden fair value."""

    text: str  # none: the value moves, and nobody is told
    symbol: str | None = None
    basis_points: int = 0  # how far the hidden value moves
    students: list[str] = field(default_factory=list)  # none: everyone


class TradersQuery(ClassRequest, Query, tag="traders"):
    """Returns each security's mix of simulated traders and its hidden fair value."""


class Stage(StrEnum):
    """How far a round of a lesson has got."""

    WAITING = "waiting"
    RUNNING = "running"
    OVER = "over"


class TaskView(Struct, frozen=True):
    """One task of a lesson. A question has `choices`."""

    text: str
    points: int
    choices: list[str]


class LessonView(View, tag="lesson"):
    """The running lesson: its brief, its tasks and its stage."""

    title: str
    brief: str
    role: Role
    stage: Stage
    ends: Moment
    tasks: list[TaskView]
    debrief: str | None  # once it is over


class Marks(View, tag="marks"):
    """One student's points, answers and trading results in this round."""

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
    """The join code, if one is valid, and the students who have yet to join."""

    code: str | None
    seconds_left: int
    absent: list[str]  # on the roster, and not yet in


class TradersView(View, tag="traders"):
    """One security's mix of simulated traders and its hidden fair value."""

    symbol: str
    mix: Annotated[Mix, INLINE]
    value: Money  # the hidden fair value


# Named so in release 0.1.0.
Door = JoinCodeView
ClassQuery = ClassRequest
