"""Lessons with nobody watching: played at full speed, checked, or marked from a journal."""

from collections.abc import Iterator, Mapping
from contextlib import closing
from pathlib import Path

from exchange_core.classroom.lessons.answers import AnswerPlayer
from exchange_core.classroom.lessons.library import Plan, parse_tables
from exchange_core.classroom.lessons.marker import Marker
from exchange_core.classroom.round import Round, lesson_view, ranked
from exchange_core.inputs import InputError, unknown
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.classroom import LessonView, Marks, Stage
from exchange_core.messages.events import Rejected
from exchange_core.messages.units import moment_of
from exchange_core.scenarios.player import Player
from exchange_core.sequencer.journaled_exchange import JournaledExchange


def play(plan: Plan, seed: int, students: Mapping[str, str | None]) -> Round:
    """A whole round. Each student plays the answer of that name, or with None does nothing."""
    for answer in students.values():
        if answer is not None and answer not in plan.answers:
            raise InputError(unknown("answer", answer, plan.answers))
    played = Round(plan, seed, None)
    market = played.market
    with closing(market.journal):
        flows = list(played.flows)
        for student, answer in students.items():
            moves = [] if answer is None else plan.answers[answer]
            flows.append(AnswerPlayer(moves, played.enrol(student), market.venue, market.apply))
        market.run(flows, plan.ends, fast_forward=False)
    return played


def refused_lines(plan: Plan) -> Iterator[str]:
    """Scenario lines that the venue refuses though nobody else trades, unless they expect it."""
    with closing(SqliteJournal(None, plan.script.config)) as journal:
        market = JournaledExchange(journal)
        player = Player(plan.script, market.venue, market.apply)
        for step in plan.script.steps:
            expected = any(each.event == "rejected" for each in step.expectations)
            for message in player.play(step):
                if isinstance(message, Rejected) and not expected:
                    yield f"{plan.script.source}, line {step.line}: is refused: {message.text}"


def marks_in(path: Path) -> tuple[LessonView, list[Marks]]:
    """Worked out afresh from a round's journal, as far as it got."""
    with closing(SqliteJournal(path)) as journal:
        if journal.config.lesson is None:
            raise InputError(f"{path}: is a market's journal, and holds no lesson")
        lesson = parse_tables(journal.config.lesson, str(path))
        marker = Marker(lesson)
        for group in journal.groups():
            for command, events in group.entries:
                marker.note(command, events)
        day, now = lesson.last_day or lesson.first_day or journal.config.day, journal.clock.now
    stage = Stage.RUNNING if marker.ended is None else Stage.OVER
    view = lesson_view(lesson, stage, marker.ended or moment_of(day, lesson.ends))
    return view, ranked(marker.marks(student, now) for student in marker.sheets)
