"""Finds lesson files, and reads one whole before any of it runs."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import takewhile
from pathlib import Path

import resources
from exchange_core.classroom.lessons.answers import AnswerStep, read_answer
from exchange_core.classroom.lessons.background import read_background
from exchange_core.classroom.lessons.lesson import FORMAT, Lesson
from exchange_core.inputs import InputError, read_file, unknown
from exchange_core.messages.commands import ListSecurity, OpenAccount
from exchange_core.messages.units import DAY, MAX_QTY, Moment, Money, date_of, moment_of
from exchange_core.rules.reader import RulebookReader
from exchange_core.rules.section import Fault
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.playback import moment_in
from exchange_core.scenarios.script import Script, Send
from exchange_core.simulation.crowd import BROKERS
from exchange_core.simulation.lobster import Recording

MAX_MEGABYTES = 1
MAX_DAYS = 14
_SHIPPED = resources.FOLDER / "lessons"


@dataclass(frozen=True)
class Plan:
    """A lesson that has been checked, with its scenario read."""

    name: str
    text: str
    lesson: Lesson
    script: Script
    answers: dict[str, list[AnswerStep]]
    recording: Recording | None = None

    @property
    def opens(self) -> Moment:
        """The time of the scenario's first `at`. From then until `starts`, no student is in."""
        moments = (moment for step in self.script.steps if (moment := moment_in(step)))
        return next(moments, moment_of(self.script.config.day))

    @property
    def day(self) -> date:
        return self.lesson.first_day or date_of(self.opens)

    @property
    def starts(self) -> Moment:
        starts = self.lesson.starts
        return self.opens if starts is None else moment_of(self.day, starts)

    @property
    def ends(self) -> Moment:
        return moment_of(self.lesson.last_day or self.day, self.lesson.ends)

    @property
    def symbols(self) -> list[str]:
        return list(self.refs)

    @property
    def refs(self) -> dict[str, Money]:
        """The reference price of each security that is listed before the clock starts."""
        steps = takewhile(lambda step: moment_in(step) is None, self.script.steps)
        sent = (
            each for step in steps if isinstance(step.action, Send) for each in step.action.commands
        )
        return {c.listing.symbol: c.listing.ref for c in sent if isinstance(c, ListSecurity)}


def shipped_lessons() -> dict[str, Path]:
    """The shipped lessons' files by name, in teaching order, which their number prefix gives."""
    return {path.stem.partition("-")[2]: path for path in sorted(_SHIPPED.glob("*.toml"))}


def read_lesson(name: str) -> Plan:
    """Read and check a lesson, given a shipped lesson's name or a file's path."""
    shipped = shipped_lessons()
    if name not in shipped and not Path(name).suffix and len(Path(name).parts) < 2:
        raise InputError(unknown("lesson", name, shipped))
    path = shipped.get(name) or Path(name)
    text = read_file(path, MAX_MEGABYTES).replace("\u00a0", " ")
    return parse_lesson(text, name if name in shipped else path.stem, str(path), path.parent)


def parse_tables(text: str, source: str) -> Lesson:
    """Parse a lesson's TOML, but not its scenario, which may need a rulebook file."""
    try:
        tables = tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError, RecursionError) as error:
        raise InputError(f"{source}: is not valid TOML: {error}") from error
    if isinstance(version := tables.get("format"), int) and version > FORMAT:
        raise InputError(f"{source}: format {version} needs a later release; this reads {FORMAT}")
    reader = RulebookReader()
    lesson: Lesson = reader.read(tables, Lesson, "")
    _refuse(source, reader.faults)
    return lesson


def parse_lesson(text: str, name: str, source: str, folder: Path) -> Plan:
    lesson = parse_tables(text, source)
    script, *others = parse_scenario(_padded_to_line(text, lesson.scenario), source, folder)
    answers = {
        key: read_answer(_padded_to_line(text, lines), script)
        for key, lines in lesson.answers.items()
    }
    plan = Plan(name, text, lesson, script, answers)
    _refuse(source, [("scenario", "a lesson has one venue")] if others else list(_faults(plan)))
    if lesson.lobster:
        return replace(plan, recording=read_background(lesson.lobster, plan.refs, source, folder))
    return plan


def _padded_to_line(whole: str, part: str) -> str:
    """`part` after enough blank lines that its line numbers are those of the whole file."""
    whole = whole.replace("\r\n", "\n")
    return "\n" * whole.count("\n", 0, max(0, whole.find(part))) + part


def _faults(plan: Plan) -> Iterator[Fault]:
    """The key and cause of each mistake that takes more than one table to see."""
    lesson, symbols = plan.lesson, plan.symbols
    for key, text in (("title", lesson.title), ("brief", lesson.brief)):
        if not text.strip():
            yield key, "is empty"
    if lesson.first_day and lesson.starts is None:
        yield "starts", "is needed with `first_day`"
    elif not plan.opens <= plan.starts <= plan.opens + DAY:
        yield "starts", "must be within a day after the scenario's first `at`"
    elif not plan.starts < plan.ends <= plan.starts + MAX_DAYS * DAY:
        yield "ends", f"must come after the start, within {MAX_DAYS} days"
    if any(number > len(lesson.tasks) for number in lesson.scoring.needs):
        yield "scoring.needs", f"there are only {len(lesson.tasks)} tasks"
    if any(qty > MAX_QTY for qty in lesson.endowment.holds.values()):
        yield "endowment.holds", f"a holding is at most {MAX_QTY:,}"
    for number, each in enumerate(lesson.traders, 1):
        if any(each.symbol == earlier.symbol for earlier in lesson.traders[: number - 1]):
            yield f"traders[{number}].symbol", f"{each.symbol} has its traders already"
    for step in plan.script.steps:
        for command in step.action.commands if isinstance(step.action, Send) else ():
            if isinstance(command, OpenAccount) and command.account in BROKERS:
                yield f"line {step.line}", f"{command.account} is a simulated broker's name"
    named = [(f"endowment.holds.{symbol}", symbol) for symbol in lesson.endowment.holds]
    named += [(f"traders[{n}].symbol", each.symbol) for n, each in enumerate(lesson.traders, 1)]
    named += [
        (f"news[{n}].symbol", each.symbol) for n, each in enumerate(lesson.news, 1) if each.symbol
    ]
    named += [
        (f"tasks[{n}].where.symbol", symbol.removeprefix("!=").strip())
        for n, task in enumerate(lesson.tasks, 1)
        if "symbol" in task.where
        for symbol in map(str.strip, task.where["symbol"].split("|"))
    ]
    for key, symbol in named:
        if symbol not in symbols:
            yield key, unknown("symbol", symbol, symbols)
    for number, item in enumerate(lesson.news, 1):
        if not plan.starts <= item.moment(plan.day) <= plan.ends:
            yield f"news[{number}].at", "lies outside the lesson"


def _refuse(source: str, faults: list[Fault]) -> None:
    if faults:
        raise InputError("\n".join(f"{source}: {key}: {cause}" for key, cause in faults))
