"""One run of a lesson, on a market of its own."""

from collections import deque
from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

from msgspec.structs import replace

from exchange_core.classroom.lessons.lesson import Audience, Lesson, ScheduledNews, Student
from exchange_core.classroom.lessons.library import Plan
from exchange_core.classroom.lessons.marker import ENDED, ENROLLED, LESSON, STARTED, Marker
from exchange_core.feeds.alerts import SURVEILLANCE
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.classroom import LessonView, Marks, Mix, PublishNews, Stage, TaskView
from exchange_core.messages.commands import Deposit, Halt, OpenAccount
from exchange_core.messages.events import Rejected
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import OPERATIONS, Owner, Role, Sender
from exchange_core.messages.units import MAX_QTY, Moment
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.scenarios.playback import Playback
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.simulation.crowd import BROKERS, Crowd
from exchange_core.simulation.dealers import CLERK, Dealers
from exchange_core.simulation.real_flow import RealFlow

# The marks go by a command's user, so no student may have a name that the service itself uses.
RESERVED = (LESSON.user, OPERATIONS.user, SURVEILLANCE.user, CLERK.user, "instructor")


def lesson_view(lesson: Lesson, stage: Stage, ends: Moment) -> LessonView:
    """All that a student may know of a lesson."""
    tasks = [TaskView(task.text, task.points, list(task.choices)) for task in lesson.tasks]
    debrief = lesson.debrief if stage is Stage.OVER else None
    return LessonView(lesson.title, lesson.brief, Role(lesson.role), stage, ends, tasks, debrief)


def ranked(marks: Iterable[Marks]) -> list[Marks]:
    return sorted(marks, key=lambda each: (-each.points, -each.profit))


class Round:
    """A lesson's market with its simulated traders and its marker, set up and paused at the start.

    It is also the `CommandSource` that publishes the scheduled news and ends the round. Once a
    sequencer runs its market, only the sequencer's thread may use it.
    """

    def __init__(self, plan: Plan, seed: int, path: Path | None) -> None:
        self.plan, self.seed, lesson = plan, seed, plan.lesson
        self.marker = Marker(lesson)
        self.market = market = JournaledExchange(
            SqliteJournal(path, replace(plan.script.config, lesson=plan.text))
        )
        market.observers.append(self.marker.note)
        market.clock = replace(market.clock, speed=lesson.speed, paused=True)
        try:
            self._set_up()
        except InputError:
            market.journal.close()
            raise
        self._news = deque(sorted(lesson.news, key=self._moment_of))

    def _set_up(self) -> None:
        plan, market = self.plan, self.market
        playback = Playback(plan.script, market.venue, market.apply, with_guest=False)
        playback.set_up()
        self._fund_brokers()
        mixes = dict.fromkeys(plan.symbols, Mix())  # idle, until the instructor turns them up
        mixes |= {each.symbol: each.mix for each in plan.lesson.traders}
        self.crowd = Crowd(market.venue, market.apply, self.seed, mixes)
        sources: list[CommandSource] = [playback, self.crowd]
        if simulated := {each.symbol for each in plan.lesson.traders}:
            sources.append(Dealers(market.venue, market.apply, self.seed, simulated))
        if plan.recording:
            sources.append(RealFlow(plan.recording, market.venue, market.apply))
        market.run(sources, plan.starts, fast_forward=False)
        market.apply(Note(STARTED, by=LESSON))
        self.sources: list[CommandSource] = [*sources, self]

    @property
    def _is_over(self) -> bool:
        return self.marker.ended is not None

    @property
    def stage(self) -> Stage:
        if self._is_over:
            return Stage.OVER
        return Stage.RUNNING if self.market.venue.now > self.plan.starts else Stage.WAITING

    def enrol(self, student: str) -> Sender:
        """Open and fund a student's account unless they have one, and return their sender."""
        lesson, apply = self.plan.lesson, self.market.apply
        if student not in self.marker.sheets:
            taken = (*RESERVED, *self.market.venue.depository.firms)
            if student.casefold() in map(str.casefold, taken):
                raise InputError(f"The name {student} is taken. Choose another.")
            opened = apply(OpenAccount(student, Owner(student), lesson.endowment.cash, by=LESSON))
            if isinstance(opened[0], Rejected):
                raise InputError(f"The name {student} is taken. Choose another.")
            for symbol, qty in lesson.endowment.holds.items():
                apply(Deposit(student, symbol, qty, by=LESSON))
            apply(Note(ENROLLED + student, by=LESSON))
        return (
            Sender(student, Role.SUPERVISOR)
            if lesson.role is Student.SUPERVISOR
            else Sender.trader(student)
        )

    def publish_news(
        self, text: str, students: list[str], symbol: str | None, move: Fraction
    ) -> None:
        """Send a text to these students, or to all if none is named, and move a hidden value."""
        if text:
            self.market.apply(PublishNews(text, students, by=LESSON))
        if symbol is not None and move:
            self.crowd.shock(symbol, move)

    def view(self) -> LessonView:
        return lesson_view(self.plan.lesson, self.stage, self.plan.ends)

    def marks(self, student: str) -> Marks:
        return self.marker.marks(student, self.market.venue.now)

    def due(self) -> Moment | None:
        if self._news:
            return self._moment_of(self._news[0])
        return None if self._is_over else self.plan.ends

    def act(self, fast_forward: bool) -> None:
        if not self._news:
            self.market.apply(Note(ENDED, by=LESSON))
            if not (self.market.venue.session.closed or self.market.venue.session.halted):
                self.market.apply(Halt(None, "the round is over", by=LESSON))
            return
        item, students = self._news.popleft(), list(self.marker.sheets)
        audiences = {Audience.ALL: [], Audience.ODD: students[::2], Audience.EVEN: students[1::2]}
        recipients = audiences[item.to]
        has_audience = item.to is Audience.ALL or recipients
        self.publish_news(
            item.text if has_audience else "", recipients, item.symbol, item.up - item.down
        )

    def _moment_of(self, item: ScheduledNews) -> Moment:
        return item.moment(self.plan.day)

    def _fund_brokers(self) -> None:
        for broker in BROKERS:
            self.market.apply(OpenAccount(broker, Owner(broker), by=LESSON))
            for symbol, security in self.market.venue.securities.items():
                lot = security.rules.orders.lot
                self.market.apply(Deposit(broker, symbol, min(MAX_QTY, 10**8 * lot), by=LESSON))
