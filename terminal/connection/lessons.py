"""Opens user sessions for lessons that run on this machine: to learn, teach or replay one."""

from contextlib import ExitStack, closing
from pathlib import Path
from tempfile import TemporaryDirectory

from msgspec.structs import replace

from exchange_core.classroom.classroom import INSTRUCTOR, Classroom
from exchange_core.classroom.lessons.lesson import Student
from exchange_core.classroom.lessons.library import read_lesson
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.parties import Sender
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.data_folder import SUFFIX
from exchange_core.service.service import Service
from terminal.connection.embedded import EmbeddedConnection
from terminal.connection.user_session import UserSession
from terminal.language import tr_lazy

SOLO_STUDENT = "student"


def learn(lesson: str, data: Path) -> UserSession:
    """Start a lesson for one student alone, who also controls its clock."""
    classroom = Classroom(read_lesson(lesson), data / "lessons")
    student = EmbeddedConnection(classroom.service, classroom.enrol_local(SOLO_STUDENT))
    user_session = UserSession(
        tr_lazy("lesson"), student, student if student.state.sender.operates else None
    )
    user_session.lesson_control = EmbeddedConnection(classroom.service, INSTRUCTOR)
    user_session.closing.callback(classroom.service.close)
    return user_session


def teach(lesson: str, data: Path) -> UserSession:
    """Start a lesson for a class, as its instructor."""
    plan = read_lesson(lesson)
    if plan.lesson.role is not Student.TRADER:
        raise InputError("That lesson is for one supervisor, so each student learns it alone.")
    classroom = Classroom(plan, data / "lessons")
    instructor = EmbeddedConnection(classroom.service, INSTRUCTOR)
    user_session = UserSession(
        tr_lazy("class"), instructor, instructor, classroom.service, classroom=classroom
    )
    user_session.closing.callback(classroom.service.close)
    return user_session


def past_rounds(data: Path) -> list[Path]:
    """The journals of stored rounds, the latest first."""
    journals = filter(Path.is_file, (data / "lessons").glob(f"*{SUFFIX}"))
    return sorted(journals, key=lambda path: -path.stat().st_mtime)


def revisit(journal: Path) -> UserSession:
    """Open a stored round for replay. It works on a copy, so the marks cannot change."""
    with ExitStack() as stack:
        scratch = TemporaryDirectory(prefix="openbell-round-", ignore_cleanup_errors=True)
        copy = Path(stack.enter_context(scratch), journal.name)
        with closing(SqliteJournal(journal)) as original:
            original.copy_to(copy)
        market = JournaledExchange(stack.enter_context(closing(SqliteJournal(copy))))
        market.clock = replace(market.clock, paused=True, real=False)
        was_alone = SOLO_STUDENT in market.venue.depository.firms
        service = stack.enter_context(closing(Service(Sequencer(market))))
        instructor = EmbeddedConnection(service, INSTRUCTOR)
        trader = (
            EmbeddedConnection(service, Sender.trader(SOLO_STUDENT)) if was_alone else instructor
        )
        return UserSession(journal.stem, trader, instructor, closing=stack.pop_all())
