"""Beside a student's workspace: the brief, the tasks as they are met, and the news."""

from collections.abc import Hashable
from functools import partial

from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QButtonGroup, QPushButton, QRadioButton, QWidget

from exchange_core.messages.classroom import (
    GiveAnswer,
    LessonQuery,
    LessonView,
    Marks,
    News,
    Stage,
    StartLesson,
    TaskView,
)
from exchange_core.messages.requests import Reply, SteerClock
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.lesson import stage_words
from terminal.state.lesson import Progress
from ui.classroom.debrief import Debrief
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables.poll import Poll
from ui.widgets.actions import action, button
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row, scrolling

WIDTH = 320
NEWS_SHOWN = 3


class Caption(Label):
    """A radio button's label. Unlike the button's own text, it wraps."""

    def __init__(self, text: str, of: QRadioButton) -> None:
        super().__init__(text, wrap=True)
        self._of = of

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._of.click()


class TaskRow(QWidget):
    """One task of a lesson, with its outcome, its points and any answers to choose from."""

    def __init__(self, task: TaskView) -> None:
        super().__init__()
        self.mark, self.choices = Label(role="strong"), QButtonGroup(self)
        self.mark.setFixedWidth(16)
        self.answer = QPushButton(tr("Answer"), self)
        self.answer.setVisible(bool(task.choices))
        self.answer.setToolTip(tr("Only your first answer counts"))
        body = column(Label(task.text, wrap=True), spacing=3)
        for number, text in enumerate(task.choices, 1):
            choice = QRadioButton()
            choice.setAccessibleName(text)
            self.choices.addButton(choice, number)
            body.addLayout(row(choice, (Caption(text, choice), 1), spacing=2))
        if task.choices:
            body.addLayout(row(self.answer, None))
            self.answer.setEnabled(False)
            self.choices.idClicked.connect(lambda: self.answer.setEnabled(True))
        points = Label(str(task.points), "muted", "caption")
        whole = row(column(self.mark, None), body, column(points, None))
        whole.setStretch(1, 1)
        self.setLayout(whole)

    def show_outcome(self, done: bool, answered: int | None) -> None:
        failed = answered is not None and not done
        sign, tone = ("✓", "trading") if done else ("✗", "halt") if failed else ("○", "muted")
        self.mark.show_text(sign, tone)
        self.mark.setAccessibleName(tr("Done") if done else tr("Wrong") if failed else tr("To do"))
        if answered is not None:
            self.answer.hide()
            for choice in self.choices.buttons():
                choice.setChecked(self.choices.id(choice) == answered)
                choice.setEnabled(False)


class LessonPanel(Panel):
    """The student's panel, with the brief, the tasks and the news.

    A student who is alone also has a `control_context`, which starts and restarts the round.
    """

    settings_key = "LessonPanel"
    title = tr_lazy("Lesson")

    def __init__(self, context: WorkspaceContext, control_context: WorkspaceContext | None) -> None:
        super().__init__(context)
        self.setFixedWidth(WIDTH)
        self.progress, self._control_context = Progress(), control_context
        self.poll = Poll(context, LessonQuery, self._on_reply, 0.5)
        self.tasks: list[TaskRow] = []
        self.heading, self.brief = Label(role="large", wrap=True), Label(wrap=True)
        self.stage, self.points = Label(tone="auction", role="strong"), Label(role="strong")
        self.news, self.outcome = Label(tone="accent", wrap=True), Label(wrap=True)
        self.start = QPushButton(tr("Start the lesson"))
        self.start.setProperty("role", "send")
        self.start.setProperty("tone", "buy")
        self.start.clicked.connect(self._start)
        self.debrief = action(self, tr("Debrief"), self._show_debrief)
        self.again = action(self, tr("Start again"), self._start_again)
        commands = row(button(self.debrief), button(self.again) if control_context else None, None)

        self._list = column(spacing=12)
        page = QWidget()
        page.setLayout(column(self.brief, self._list, None, margins=(10, 4), spacing=14))
        top = (self.heading, row(self.stage, None, self.points), self.start, self.news)
        foot = column(self.outcome, commands, margins=(10, 6))
        self.setLayout(
            column(column(*top, margins=(10, 8)), (scrolling(page, tr("Brief")), 1), foot)
        )
        self.start.hide()

    @property
    def marks(self) -> Marks | None:
        return self.progress.marks.get(self.state.sender.user)

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        stage = stage_words(self.progress, self.state.now, self.state.clock.paused)
        return stage, self.progress.marks.version, self.state.news.version

    def tick(self) -> None:
        self.poll.tick()
        super().tick()

    def refresh(self) -> None:
        lesson, marks, paused = self.progress.lesson, self.marks, self.state.clock.paused
        if lesson is None:
            return
        self.stage.show_text(stage_words(self.progress, self.state.now, paused))
        self.start.setVisible(
            bool(self._control_context) and paused and lesson.stage is Stage.WAITING
        )
        self.debrief.setEnabled(self.progress.is_over and marks is not None)
        news_items = [item for item in self.state.news.values() if isinstance(item.message, News)]
        self.news.setVisible(bool(news_items))
        self.news.show_text(
            "\n".join(
                f"{figures.clock(item.at)[:5]}  {getattr(item.message, 'text', '')}"
                for item in news_items[: -NEWS_SHOWN - 1 : -1]
            )
        )
        if marks is not None:
            self.points.show_text(tr("{points} points", points=figures.price(marks.points)))
            for number, (task, done) in enumerate(zip(self.tasks, marks.done, strict=False), 1):
                task.show_outcome(done, marks.answers.get(number))
                task.setEnabled(not self.progress.is_over)

    def _on_reply(self, reply: Reply) -> None:
        before = self.progress.lesson
        self.progress.take(reply)
        if self.progress.lesson is None:
            return
        if before is None:
            self._lay_out(self.progress.lesson)
        elif self.progress.is_over and before.stage is not Stage.OVER:
            self._show_debrief()

    def _lay_out(self, lesson: LessonView) -> None:
        self.heading.show_text(lesson.title)
        self.brief.show_text(lesson.brief.strip())
        for number, task in enumerate(lesson.tasks, 1):
            self.tasks.append(TaskRow(task))
            self.tasks[-1].answer.clicked.connect(partial(self._answer, number))
            self._list.addWidget(self.tasks[-1])

    def _answer(self, number: int) -> None:
        def answered(reply: Reply) -> None:
            self.outcome.report(reply, " ")
            self.poll.expire()

        self.context.send(GiveAnswer(number, self.tasks[number - 1].choices.checkedId()), answered)

    def _start(self) -> None:
        if self._control_context:
            self._control_context.send(SteerClock(paused=False))

    def _start_again(self) -> None:
        if self._control_context:
            self._control_context.send(StartLesson())

    def _show_debrief(self) -> None:
        if self.progress.lesson and self.marks:
            Debrief(self, self.context, self.progress.lesson, self.marks).show()
