"""A class at work, for the instructor's guide. Its students place seeded orders."""

from collections.abc import Iterator
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from PySide6.QtWidgets import QDialog, QWidget
from screenshot_stage import SIZE, settle

from exchange_core.classroom.classroom import Classroom
from exchange_core.messages.classroom import GiveAnswer, OpenDoor
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import Side, Terms
from terminal.connection import lessons
from terminal.connection.embedded import EmbeddedConnection
from terminal.connection.hosting import host
from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from ui.shell.window import Window

LESSON = "first-orders"
STEPS = 30


def class_scenes() -> Iterator[tuple[str, QWidget]]:
    """Each image's name, and the widget to capture for it."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory()))
        user_session = lessons.teach(LESSON, folder)
        instructor = stack.enter_context(closing(_window(folder, user_session)))
        classroom, teaching = user_session.classroom, instructor.market_screen.teaching
        assert classroom
        assert teaching
        user_session.server = host(classroom.service, folder, 0, to_network=False)
        user_session.trader.send(OpenDoor())
        students = [classroom.enrol_local(f"desk-{number:02}") for number in range(1, 13)]
        own = EmbeddedConnection(classroom.service, students[0])
        own.url = user_session.server.url
        student = stack.enter_context(closing(_window(folder, UserSession.remote(own))))
        random = Random(7)

        _trade(classroom, students, random, range(1, STEPS * 2 // 3))
        teaching.students.table.selectRow(0)
        yield "instructor", instructor
        teaching.round.projector.show()
        yield "projector", teaching.round.projector
        yield "student", student
        _trade(classroom, students, random, range(STEPS * 2 // 3, STEPS + 1))
        while not (debrief := student.findChild(QDialog)):
            settle()
        yield "debrief", debrief


def _window(folder: Path, user_session: UserSession) -> Window:
    window = Window(Markets(folder), user_session)
    window.appearance.show_toasts(False)
    window.resize(*SIZE)
    window.show()
    return window


def _trade(classroom: Classroom, students: list[Sender], random: Random, steps: range) -> None:
    current, send = classroom.round, classroom.service.submit
    plan, market = current.plan, current.market
    for step in steps:
        until = plan.starts + (plan.ends - plan.starts) * step // STEPS
        classroom.service.sequencer.call(partial(market.run, current.sources, until, False))
        security = market.venue.securities[plan.symbols[0]]
        last = security.statistics.last or security.status.ref
        for student in random.sample(students, 3):
            price = security.rules.ticks.step(last, random.randint(-3, 3))
            qty, side = 50 * random.randint(1, 6), random.choice(list(Side))
            send(
                student, EnterOrder(Terms(student.user, side, security.symbol, qty, price))
            ).result()
        send(random.choice(students), GiveAnswer(len(plan.lesson.tasks), 2)).result()
    settle()
