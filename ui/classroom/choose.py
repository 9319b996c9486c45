"""Choosing a lesson, shipped or the user's own."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QListWidgetItem, QPushButton, QWidget

from exchange_core.classroom.lessons.lesson import Student
from exchange_core.classroom.lessons.library import Plan, read_lesson, shipped_lessons
from exchange_core.inputs import InputError
from exchange_core.messages.units import MINUTE
from terminal.language import tr, tr_lazy
from ui.widgets.dialogs import DialogTexts, translate_texts
from ui.widgets.pickers import PickDialog, choose_file

LEARN = (
    tr_lazy("Learn a lesson"),
    tr_lazy("You trade alone among simulated traders, at your own pace."),
    tr_lazy("Open"),
)
TEACH = (
    tr_lazy("Teach a class"),
    tr_lazy("The clock waits until you start it. Admit the students first."),
    tr_lazy("Open"),
)
NEXT = (
    tr_lazy("Another lesson"),
    tr_lazy("This round ends. The students come along to the new one."),
    tr_lazy("Open"),
)


class LessonDialog(PickDialog):
    """Picks a shipped lesson or a lesson file. A class is offered only traders' lessons."""

    def __init__(
        self,
        parent: QWidget,
        texts: DialogTexts,
        on_chosen: Callable[[str], None],
        own_files: bool = True,
    ) -> None:
        super().__init__(parent, translate_texts(texts), on_chosen)
        self.choices.setMinimumHeight(380)
        for name in shipped_lessons():
            plan = read_lesson(name)
            if texts is LEARN or plan.lesson.role is Student.TRADER:
                self._add_lesson(name, plan)
        self.choices.setCurrentRow(0)
        if own_files:
            own = QPushButton(tr("Your own lesson file…"), autoDefault=False)
            own.clicked.connect(
                lambda: choose_file(self, tr("Lesson"), tr("Lessons (*.toml)"), self.add_file)
            )
            self.form.addRow(own)

    def add_file(self, path: Path) -> None:
        try:
            self.choices.setCurrentItem(self._add_lesson(str(path), read_lesson(str(path))))
            self.problem.show_text("")
        except InputError as error:
            self.problem.show_text("\n".join(str(error).splitlines()[:8]))

    def _add_lesson(self, name: str, plan: Plan) -> QListWidgetItem:
        lesson = plan.lesson
        minutes = max(1, round((plan.ends - plan.starts) / lesson.speed / MINUTE))
        facts = [lesson.summary, tr("{minutes} min", minutes=minutes)]
        if lesson.role is Student.SUPERVISOR:
            facts.append(tr("as a supervisor"))
        return self.add_choice(name, lesson.title, " · ".join(filter(None, facts)))
