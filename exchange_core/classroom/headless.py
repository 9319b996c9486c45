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
    """Play a whole round. `students` maps each name to a worked answer, or to None to idle."""
    for answer in students.values():
        if answer is not None and answer not in plan.answers:
            raise InputError(unknown("answer", answer, plan.answers))
    played = Round(plan, seed, None)
    market = played.market
    with closing(market.journal):
        sources = list(played.sources)
        for student, answer in students.items():
            steps = [] if answer is None else plan.answers[answer]
            sources.append(AnswerPlayer(steps, played.enrol(student), market.venue, market.apply))
        market.run(sources, plan.ends, fast_forward=False)
    return played


def refused_lines(plan: Plan) -> Iterator[str]:
    """A message for each scenario line that is refused unexpectedly, with nobody else trading."""
    with closing(SqliteJournal(None, plan.script.config)) as journal:
        market = JournaledExchange(journal)
        player = Player(plan.script, market.venue, market.apply)
        for step in plan.script.steps:
            expected = any(each.event == "rejected" for each in step.expectations)
            for message in player.play(step):
                if isinstance(message, Rejected) and not expected:
                    yield f"{plan.script.source}, line {step.line}: is refused: {message.text}"


def marks_in(path: Path) -> tuple[LessonView, list[Marks]]:
    """A round's lesson and marks, worked out afresh from its journal, finished or not."""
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
