"""The top of the instructor's workspace: the round, the join code, and what to do next."""

from collections.abc import Hashable

from exchange_core.classroom.lessons.library import read_lesson
from exchange_core.messages.classroom import MarksQuery, Stage, StartLesson
from exchange_core.messages.requests import Reply, SteerClock
from terminal.connection.user_session import UserSession
from terminal.language import tr, tr_lazy
from terminal.presentation.lesson import stage_words
from terminal.presentation.wording import counted
from terminal.state.lesson import Progress
from ui.classroom.choose import NEXT, LessonDialog
from ui.classroom.projector import Projector
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables.poll import Poll
from ui.widgets.actions import action, button
from ui.widgets.dialogs import RequestDialog, translate_texts
from ui.widgets.labels import ElidedLabel, Label, error_in
from ui.widgets.layouts import column, row

_RESTART = (
    tr_lazy("Restart the round?"),
    tr_lazy("Every account starts afresh. Export this round's marks first if you want them."),
    tr_lazy("Restart"),
)


class RoundBar(Panel):
    """The instructor's bar for admitting students, running the round and opening the projector."""

    settings_key = "RoundBar"
    title = tr_lazy("Round")

    def __init__(
        self, context: WorkspaceContext, user_session: UserSession, progress: Progress
    ) -> None:
        super().__init__(context)
        self._user_session, self._progress = user_session, progress
        self._cached_directions: tuple[str, str | None] | None = None
        self.poll = Poll(context, MarksQuery, progress.take, 1)
        self.projector = Projector(self, context, progress)
        self.heading, self.stage = Label(role="large"), Label(tone="auction", role="strong")
        self.code, self.joining = Label(tone="accent", role="large"), ElidedLabel(tone="muted")
        self.admit = action(self, tr("Admit students…"), self._admit)
        self.run = action(self, tr("Start"), self._toggle_run)
        self.restart = action(self, tr("Restart the round…"), self._restart)
        self.another = action(self, tr("Another lesson…"), self._choose)
        self.project = action(self, tr("Projector"), self.projector.show)
        commands = (self.admit, self.run, self.restart, self.another, self.project)
        self.setLayout(
            column(
                row(self.heading, self.stage, None, *map(button, commands), spacing=8),
                row(self.code, (self.joining, 1), spacing=10),
                margins=(10, 6),
                spacing=2,
            )
        )

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        progress = self._progress
        stage = stage_words(progress, self.state.now, self.state.clock.paused)
        return stage, id(progress.join_code), progress.marks.version

    def on_every_frame(self) -> None:
        """Keep the projector current, even while the instructor looks at another workspace."""
        if self.isVisible() or self.projector.isVisible():
            self.poll.tick()
        if self.projector.isVisible():
            self.projector.tick(*self._directions)

    def refresh(self) -> None:
        progress, paused = self._progress, self.state.clock.paused
        if progress.lesson is None or progress.join_code is None:
            return
        self.heading.show_text(progress.lesson.title[:48])
        self.stage.show_text(stage_words(progress, self.state.now, paused))
        waiting = progress.lesson.stage is Stage.WAITING
        self.run.setIconText(
            tr("Pause") if not paused else tr("Start") if waiting else tr("Resume")
        )
        self.run.setEnabled(not progress.is_over)
        join_code = progress.join_code
        self.code.show_text(join_code.code or "")
        self.code.setVisible(join_code.code is not None)
        here = sum(each.connected for each in progress.marks.values())
        facts = [
            tr(
                "at {directions} for {minutes:d} min more",
                directions=self._directions[0],
                minutes=-(-join_code.seconds_left // 60),
            )
            if join_code.code
            else tr("No join code is open"),
            tr(
                "{here} of {students} here",
                here=here,
                students=counted(len(progress.marks), "student"),
            ),
            tr("awaited: {names}", names=", ".join(join_code.absent)) if join_code.absent else "",
        ]
        self.joining.show_text(" · ".join(filter(None, facts)), "muted")

    @property
    def _directions(self) -> tuple[str, str | None]:
        """The address for students, and the fingerprint that they should see."""
        if (server := self._user_session.server) is None:
            self._cached_directions = None
            return self.context.connection.url or tr("(not hosted)"), None
        if self._cached_directions is None:
            from ui.framework.host_addresses import addresses  # aiohttp would slow every start

            self._cached_directions = (
                addresses(server)[0],
                server.identity and server.identity.fingerprint,
            )
        return self._cached_directions

    def _admit(self) -> None:
        from ui.classroom.admit import AdmitDialog  # with aiohttp, it would slow every start

        AdmitDialog(self, self.context, self._user_session, self._progress.take).open()

    def _toggle_run(self) -> None:
        self.context.send(SteerClock(paused=not self.state.clock.paused))

    def _restart(self) -> None:
        dialog = RequestDialog(
            self, self.context, translate_texts(_RESTART), lambda _: StartLesson(), self._show_error
        )
        dialog.needs_reason = False
        dialog.open()

    def _choose(self) -> None:
        classroom = self._user_session.classroom

        def start(name: str) -> None:
            if classroom is None:
                self.context.send(StartLesson(name), self._show_error)
            else:
                classroom.start(read_lesson(name))

        LessonDialog(self, NEXT, start, own_files=classroom is not None).open()

    def _show_error(self, reply: Reply) -> None:
        if error_in(reply):
            self.joining.report(reply)
