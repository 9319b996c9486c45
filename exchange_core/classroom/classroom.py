"""A class: its students, who stay from round to round, and the round now running."""

import itertools
import secrets
import threading
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import TypeVar

from msgspec.structs import astuple, replace

from exchange_core.auth.users import Users
from exchange_core.classroom.admission import MIN_KEY, Admission
from exchange_core.classroom.lessons.lesson import Student
from exchange_core.classroom.lessons.library import Plan, read_lesson, shipped_lessons
from exchange_core.classroom.round import Round, ranked
from exchange_core.inputs import InputError, unknown
from exchange_core.messages import classroom
from exchange_core.messages.batches import Batch
from exchange_core.messages.classroom import ClassRequest, TradersView
from exchange_core.messages.commands import AmendOrder, EnterOrder
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import Reply, Request
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service

Result = TypeVar("Result")
INSTRUCTOR = Sender("instructor", Role.INSTRUCTOR)
MAX_MOVE = 5000  # basis points


class Classroom:
    """Runs a class: admits students, starts rounds and answers the instructor's requests.

    It makes its own `Service`. Each round's journal is kept in `folder`, if there is one.
    """

    def __init__(
        self, plan: Plan, folder: Path | None, users: Users | None = None, seed: int | None = None
    ) -> None:
        self._folder = folder
        self._lock = threading.RLock()  # one change of round or of students at a time
        self.admission = Admission()
        self._local: list[str] = []  # students at this machine, who have no login
        self.round = self._new_round(plan, plan.lesson.seed if seed is None else seed)
        self.service = Service(self._start(self.round), users)
        self.service.classroom = self

    def enrol_local(self, student: str) -> Sender:
        """Enrol a student at this machine, who needs no login, in the lesson's own role."""
        with self._lock:
            sender = self._on_sequencer(lambda: self.round.enrol(student))
            self._local.append(student)
            return sender

    def join(self, code: str, typed: str, address: str, key: str = "") -> Sender:
        """Admit a student with a join code, always as a trader.

        Raises InputError or ThrottledError. The same `key` lets the student back in later; without
        it, the instructor must release the name.
        """
        if key and not (len(key) >= MIN_KEY and key.isascii()):
            raise InputError(f"A key has at least {MIN_KEY} ASCII characters")
        with self._lock:
            name, users = self.admission.check(code, typed, address, key), self.service.users
            if self.round.plan.lesson.role is not Student.TRADER:
                raise InputError("This lesson is for one supervisor, so nobody can join it")
            logins = {each.user: each for each in users.list_users()}
            is_new = name not in self.admission.students
            taken = (*logins, *self._local, *self.round.plan.script.names, *_shipped_firms())
            if is_new and name.casefold() in map(str.casefold, taken):
                raise InputError(f"The name {name} is taken. Choose another.")
            if not is_new and logins[name].disabled:
                raise InputError(f"The instructor has disabled {name}")
            sender = self._on_sequencer(lambda: self.round.enrol(name))
            if is_new:
                users.add(name, Role.TRADER, name, secrets.token_urlsafe())
            self.admission.students[name] = key or secrets.token_urlsafe()
            return sender

    def start(self, plan: Plan, seed: int | None = None) -> None:
        """Start a new round on a new market, with the same students."""
        with self._lock:
            students = list(self.round.marker.sheets)
            if plan.lesson.role is not self.round.plan.lesson.role:
                raise InputError(f"That lesson is for a {plan.lesson.role}; open it by itself")
            firms = set(map(str.casefold, plan.script.names))
            if clash := next((each for each in students if each.casefold() in firms), None):
                raise InputError(f"A firm in that lesson has the name of the student {clash}")
            new = self._new_round(plan, plan.lesson.seed if seed is None else seed)
            try:
                for student in students:
                    new.enrol(student)
            except InputError:
                new.market.close()
                raise
            self.round = new
            self.service.switch(self._start(new))

    def holds_back(self, sender: Sender, request: Request) -> bool:
        """Whether to refuse a student's order because the clock is paused.

        Otherwise the quickest student would pick off quotes that cannot move.
        """
        return (
            isinstance(request, EnterOrder | AmendOrder | Batch)
            and sender.user in self.admission.students
            and self.round.market.clock.paused
        )

    def answer(self, sender: Sender, query: ClassRequest) -> Reply:
        """Answer a class request. It runs on the service's admin thread."""
        teaches = sender.role is Role.INSTRUCTOR
        with self._lock:
            if isinstance(query, classroom.LessonQuery):
                student = query.student if teaches and query.student else sender.user
                return self._on_sequencer(lambda: self._progress([student]))
            if not teaches:
                raise RefusalError(RejectTemplate.OPERATIONS_ONLY)
            return self._instruct(sender, query)

    def _instruct(self, sender: Sender, query: ClassRequest) -> Reply:
        """Carry out a request that only the instructor may make."""
        match query:
            case classroom.StartLesson(lesson=None):
                self.start(self.round.plan, self.round.seed if query.seed is None else query.seed)
            case classroom.StartLesson(lesson=str(name)):
                # A path would let a client read the server's files.
                if name not in shipped_lessons():
                    raise InputError(unknown("lesson", name, shipped_lessons()))
                self.start(read_lesson(name), query.seed)
            case classroom.OpenDoor():
                self.admission.open(query.minutes, query.roster)
            case classroom.ReleaseName():
                if query.student not in self.admission.students:
                    raise InputError(unknown("student", query.student, self.admission.students))
                self.admission.students[query.student] = None
                self.service.user_admin.end_logins(query.student)
            case classroom.AdjustTraders() | classroom.SendNews() | classroom.TradersQuery():
                return self._on_sequencer(lambda: self._steer(sender, query))
        return [
            *self._on_sequencer(lambda: self._progress(list(self.round.marker.sheets))),
            self.admission.view(),
        ]

    def _progress(self, students: list[str]) -> Reply:
        """The lesson's view, then these students' marks, best first."""
        current, online = self.round, self.service.connections
        marks = [
            replace(current.marks(each), connected=bool(online[each]) or each in self._local)
            for each in students
            if each in current.marker.sheets
        ]
        return [current.view(), *ranked(marks)]

    def _steer(self, sender: Sender, query: ClassRequest) -> Reply:
        """Adjust the simulated traders or send news, and return each security's traders."""
        current = self.round
        crowd, symbol = current.crowd, getattr(query, "symbol", None)
        if symbol is not None and symbol not in crowd.mixes:
            raise InputError(unknown("symbol", symbol, crowd.mixes))
        if isinstance(query, classroom.AdjustTraders):
            *levels, volatility = astuple(query.mix)
            if not (all(0 <= level <= 10 for level in levels) and 0 <= volatility <= 1000):
                raise InputError("Activity is from 0 to 10, and volatility from 0 to 1,000%")
            crowd.mixes[query.symbol] = query.mix
            current.market.apply(Note(f"Adjusted the simulated traders in {symbol}", by=sender))
        elif isinstance(query, classroom.SendNews):
            if abs(query.basis_points) > MAX_MOVE:
                raise InputError("News moves a value by at most 50%")
            if query.basis_points and symbol is None:
                raise InputError("News that moves a value needs a symbol")
            if not_enrolled := set(query.students) - current.marker.sheets.keys():
                raise InputError(unknown("student", min(not_enrolled), current.marker.sheets))
            current.publish_news(
                query.text, query.students, symbol, Fraction(query.basis_points, 10_000)
            )
        return [TradersView(each, mix, crowd.value(each)) for each, mix in crowd.mixes.items()]

    def _on_sequencer(self, work: Callable[[], Result]) -> Result:
        return self.service.sequencer.call(work)

    def _new_round(self, plan: Plan, seed: int) -> Round:
        if self._folder is None:
            return Round(plan, seed, None)
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{self._folder}: cannot be made: {error.strerror}") from error
        paths = (self._folder / f"{plan.name}-{number}.sqlite3" for number in itertools.count(1))
        return Round(plan, seed, next(path for path in paths if not path.exists()))

    def _start(self, new: Round) -> Sequencer:
        new.market.commit()
        return Sequencer(new.market, new.sources, until=new.plan.ends)


@cache
def _shipped_firms() -> frozenset[str]:
    """The names that the shipped lessons for traders give to firms and accounts.

    A student with one of them would keep the class from going on to that lesson.
    """
    plans = map(read_lesson, shipped_lessons())
    return frozenset(
        firm for plan in plans if plan.lesson.role is Student.TRADER for firm in plan.script.names
    )
