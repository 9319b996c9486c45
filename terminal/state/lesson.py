"""What a terminal knows of the lesson."""

from dataclasses import dataclass, field

from exchange_core.messages.classroom import JoinCodeView, LessonView, Marks, Stage
from exchange_core.messages.requests import Reply
from terminal.state.tables import Table


@dataclass
class Progress:
    """The current lesson, its join code and the students' marks, as last fetched."""

    lesson: LessonView | None = None
    join_code: JoinCodeView | None = None
    marks: Table[str, Marks] = field(default_factory=Table)  # best first

    def take(self, reply: Reply) -> None:
        """Update from the reply to a lesson request. A refusal changes nothing."""
        if not (reply and isinstance(reply[0], LessonView)):
            return
        self.lesson = reply[0]
        self.join_code = next(
            (each for each in reply if isinstance(each, JoinCodeView)), self.join_code
        )
        marks = {each.student: each for each in reply if isinstance(each, Marks)}
        if marks != self.marks:
            self.marks.replace(marks)

    @property
    def is_over(self) -> bool:
        return self.lesson is not None and self.lesson.stage is Stage.OVER

    def rank(self, marks: Marks) -> int:
        """A student's place, from 1. Equal points share a place."""
        return 1 + sum(each.points > marks.points for each in self.marks.values())
