"""A lesson's worked answers: scenario lines that play as a student would."""

from collections import deque
from typing import NamedTuple

from msgspec.structs import replace

from exchange_core.inputs import InputError, parse_whole, unknown
from exchange_core.messages.alerts import ReviewAlert
from exchange_core.messages.classroom import GiveAnswer
from exchange_core.messages.commands import Advance, Command, EnterOrder
from exchange_core.messages.parties import Sender
from exchange_core.messages.units import Moment
from exchange_core.scenarios.command_source import Apply
from exchange_core.scenarios.parser import READERS
from exchange_core.scenarios.script import Script, Send, SendAsOwner
from exchange_core.scenarios.senders import reason
from exchange_core.scenarios.tokens import Line, name
from exchange_core.scenarios.verbs.setup import Draft
from exchange_core.venue.model.state import Venue

YOU = "YOU"  # stands for the student's account


class Escalate(NamedTuple):
    """An answer's action that escalates every alert about a firm.

    It names the firm because alerts' numbers depend on what else has happened.
    """

    firm: str
    reason: str


class AnswerStep(NamedTuple):
    """One action of a worked answer, and when to take it."""

    at: Moment
    action: Command | Escalate


def read_answer(text: str, script: Script) -> list[AnswerStep]:
    """Parse a worked answer: scenario lines, and the verbs `answer` and `escalate`."""
    draft, steps = Draft(Script(script.source, script.config)), []
    for number, line_text in enumerate(text.split("\n"), 1):
        try:
            if (line := Line.parse(line_text)) is not None:
                steps += [AnswerStep(draft.now, action) for action in _read_line(line, draft)]
                line.finish()
        except InputError as error:
            raise InputError(f"{script.source}, line {number}: {error}") from error
    return steps


def _read_line(line: Line, draft: Draft) -> list[Command | Escalate]:
    if line.verb == "answer":
        return [GiveAnswer(line.word("a task", parse_whole), line.word("a choice", parse_whole))]
    if line.verb == "escalate":
        return [Escalate(line.word("a firm", name), reason(line))]
    if line.verb not in READERS:
        raise InputError(unknown("word", line.verb, ["answer", "escalate", *READERS]))
    match READERS[line.verb](line, draft):
        case Send([*_, Advance()]):
            return []
        case Send(commands):
            return list(commands)
        case SendAsOwner(command):
            return [command]
    return []


def as_sent_by(student: Sender, command: Command) -> Command:
    """A command with the student as its sender, and their account in place of `YOU`."""
    if isinstance(command, EnterOrder) and command.terms.account == YOU:
        command = replace(command, terms=replace(command.terms, account=student.user))
    return replace(command, by=student)


class AnswerPlayer:
    """A `CommandSource` that plays one worked answer for one student."""

    def __init__(
        self, steps: list[AnswerStep], student: Sender, venue: Venue, apply: Apply
    ) -> None:
        self._steps, self._student = deque(steps), student
        self._venue, self._apply = venue, apply

    def due(self) -> Moment | None:
        return max(self._steps[0].at, self._venue.now) if self._steps else None

    def act(self, fast_forward: bool) -> None:
        action = self._steps.popleft().action
        if isinstance(action, Command):
            self._apply(as_sent_by(self._student, action))
            return
        for number, alert in list(self._venue.alerts.kept.items()):
            if alert.raised.finding.firm == action.firm:
                self._apply(ReviewAlert(number, True, action.reason, by=self._student))
