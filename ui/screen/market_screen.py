"""All that the window shows of one market, and the frame timer that keeps it current."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings, QTimer, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from exchange_core.messages.parties import Role
from terminal.connection.user_session import UserSession
from terminal.language import tr
from ui.framework import languages
from ui.framework.context import WorkspaceContext
from ui.framework.languages import missing_font
from ui.framework.panel import Panel
from ui.framework.workspace import Workspace
from ui.screen.notices import NoticeBar
from ui.screen.state_bar import StateBar
from ui.screen.status_line import StatusLine
from ui.screen.toasts import Toasts
from ui.trade.market_workspace import MarketWorkspace
from ui.trade.workspace import TradeWorkspace
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row

if TYPE_CHECKING:  # each is loaded only when it is wanted
    from ui.classroom.student import LessonPanel
    from ui.classroom.workspace import ClassWorkspace
    from ui.operations.workspace import OperationsWorkspace

FRAME_MILLISECONDS = 33


class MarketScreen(QWidget):
    """One session's workspaces, between the state bar and the status line.

    The user's roles decide which workspaces there are. A timer calls `tick` about 30 times a
    second.
    """

    settings_key = "Floor"
    round_changed = Signal()  # its lesson has gone on to a new round
    workspace_added = Signal(Workspace)  # a lazily built workspace now exists

    def __init__(self, user_session: UserSession, settings: QSettings) -> None:
        super().__init__()
        self.user_session = user_session
        context = WorkspaceContext(user_session.trader, settings, self)
        self.trade = TradeWorkspace(context) if context.state.sender.role is Role.TRADER else None
        self.market = self.trade or MarketWorkspace(context)
        self._operations: OperationsWorkspace | None = None
        self._operations_context = (
            WorkspaceContext(user_session.operations, settings, self)
            if user_session.operations
            else None
        )
        self.workspaces: list[Workspace] = [self.market]  # those made so far
        self._contexts = [context, *filter(None, [self._operations_context])]
        self._round = context.state.round
        self.teaching: ClassWorkspace | None = None
        self.lesson: LessonPanel | None = None
        if (
            (self._round and user_session.trader.url)
            or user_session.classroom
            or user_session.lesson_control
        ):
            self._add_classroom(context)
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Workspace"))
        self._stack, self._status_lines = QStackedWidget(), QStackedWidget()
        for workspace in self.workspaces:
            self.tabs.addTab(workspace.title)
            self._stack.addWidget(workspace)
            command_bar = self.trade.command_bar if self.trade and workspace is self.trade else None
            self._status_lines.addWidget(StatusLine(workspace.context, command_bar))
        if self._operations_context:
            self.tabs.addTab(tr("Operations"))
            self._status_lines.addWidget(StatusLine(self._operations_context, None))
        self.tabs.currentChanged.connect(self._show_tab)
        self.state_bar = StateBar(self._contexts[-1], user_session.caption, self.tabs)
        self.tabs.setVisible(self.tabs.count() > 1)
        self.banner = Label(role="banner", wrap=True)
        self.banner.hide()
        self._font_advice_cache: tuple[object, str] = (None, "")
        self.notices = NoticeBar(self.workspaces[0].context)
        middle = QWidget()
        middle.setLayout(row(*filter(None, [self.lesson]), (self._stack, 1), spacing=4))
        parts = (self.state_bar, self.banner, self.notices, (middle, 1), self._status_lines)
        self.setLayout(column(*parts, spacing=4))

        self.setStyleSheet(languages.tall_script_style())
        self.toasts = Toasts(self, context.state)
        if self.trade:
            self.trade.alerts.reached.connect(self.toasts.show_text)
        if user_session.operations and not (self.trade or self.teaching):
            self.tabs.setCurrentIndex(self.tabs.count() - 1)

        self._timer = QTimer(self, interval=FRAME_MILLISECONDS)
        self._timer.timeout.connect(self.tick)
        self._timer.start()

    @property
    def operations(self) -> "OperationsWorkspace | None":
        """The Operations workspace, built on first use.

        None if the user does not operate the market.
        """
        self.build_all_workspaces()
        return self._operations

    def build_all_workspaces(self) -> list[Workspace]:
        """Build Operations if it is still missing, and return every workspace.

        It is put off until it is first wanted, so that a trader's window opens sooner.
        """
        if self._operations is None and self._operations_context:
            from ui.operations.workspace import OperationsWorkspace

            self._operations = made = OperationsWorkspace(self._operations_context)
            made.reserved = self.market.reserved
            self.workspaces.append(made)
            self._stack.addWidget(made)
            self.workspace_added.emit(made)
        return self.workspaces

    @property
    def current(self) -> Workspace:
        return self._workspace_at(self.tabs.currentIndex())

    @property
    def status_line(self) -> StatusLine:
        line = self._status_lines.currentWidget()
        assert isinstance(line, StatusLine)
        return line

    @property
    def guest_count(self) -> int:
        """How many terminals and programs are connected to this market while it is hosted."""
        service = self.user_session.service
        return (
            sum(list(service.connections.values())) if service and self.user_session.server else 0
        )

    def switch_to(self, workspace: Workspace) -> None:
        self.tabs.setCurrentIndex(self.workspaces.index(workspace))

    def tick(self) -> None:
        """Take in all that has arrived, then redraw once."""
        for context in self._contexts:
            context.pump()
        rounds = {context.state.round for context in self._contexts}
        if self._round and rounds != {self._round}:
            # Wait until every connection is in the new round.
            if len(rounds) == 1 and self._timer.isActive():
                self.round_changed.emit()
            return
        stale = self.current.context.state.stale
        warning = (
            tr("{stale}. What you see may be out of date.", stale=tr(stale))
            if stale
            else self._font_advice()
        )
        self.banner.show_text(warning)
        self.banner.setVisible(bool(warning))
        self.state_bar.tick()
        self.notices.tick()
        self.toasts.tick()
        self.status_line.hosting = (
            self.user_session.server.port if self.user_session.server else None
        )
        self.status_line.tick()
        for workspace in self.workspaces:
            workspace.tick()
        if self.lesson:
            self.lesson.tick()

    def restyle(self) -> None:
        for panel in self.findChildren(Panel):
            panel.restyle()

    def close_session(self) -> None:
        """Save and stop the screen, and close its connections and any venue that runs here."""
        self.save_and_stop()
        self.user_session.close()

    def save_and_stop(self) -> None:
        """Stop the frame timer and save the layouts. The session stays open."""
        self._timer.stop()
        for workspace in self.workspaces:
            workspace.save()

    def _show_tab(self, index: int) -> None:
        self._stack.setCurrentWidget(self._workspace_at(index))
        self._status_lines.setCurrentIndex(index)

    def _workspace_at(self, index: int) -> Workspace:
        return (self.workspaces if index < len(self.workspaces) else self.build_all_workspaces())[
            index
        ]

    def _font_advice(self) -> str:
        """Which font to install for the securities' names, or "".

        The answer is cached until a security is listed or another is selected.
        """
        securities, chosen = self.market.context.state.securities, self.market.context.security
        if (
            subject := (len(securities), chosen and chosen.listing.name)
        ) != self._font_advice_cache[0]:
            names = (each.listing.name or "" for each in securities.values())
            self._font_advice_cache = subject, missing_font(names)
        return self._font_advice_cache[1]

    def _add_classroom(self, context: WorkspaceContext) -> None:
        """Add the Class workspace for an instructor, or the lesson panel for a student."""
        from ui.classroom.student import LessonPanel
        from ui.classroom.workspace import ClassWorkspace

        if context.state.sender.role is Role.INSTRUCTOR:
            self.teaching = ClassWorkspace(
                WorkspaceContext(context.connection, context.settings, self), self.user_session
            )
            self.workspaces.insert(0, self.teaching)
            self._contexts.append(self.teaching.context)
            return
        control_context = (
            WorkspaceContext(self.user_session.lesson_control, context.settings, self)
            if self.user_session.lesson_control
            else None
        )
        self._contexts += filter(None, [control_context])
        self.lesson = LessonPanel(context, control_context)
        self.market.reserved = self.lesson.maximumWidth()
