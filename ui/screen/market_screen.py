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
    settings_key = "Floor"
    outlived = Signal()  # its lesson has gone on to a new round
    extended = Signal(Workspace)  # that one has just been made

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
            or user_session.tutor
        ):
            self._add_classroom(context)
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Workspace"))
        self._stack, self._feet = QStackedWidget(), QStackedWidget()
        for workspace in self.workspaces:
            self.tabs.addTab(workspace.title)
            self._stack.addWidget(workspace)
            typed = self.trade.command_bar if self.trade and workspace is self.trade else None
            self._feet.addWidget(StatusLine(workspace.context, typed))
        if self._operations_context:
            self.tabs.addTab(tr("Operations"))
            self._feet.addWidget(StatusLine(self._operations_context, None))
        self.tabs.currentChanged.connect(self._show_tab)
        self.state_bar = StateBar(self._contexts[-1], user_session.caption, self.tabs)
        self.tabs.setVisible(self.tabs.count() > 1)
        self.banner = Label(role="banner", wrap=True)
        self.banner.hide()
        self._advised: tuple[object, str] = (None, "")
        self.notices = NoticeBar(self.workspaces[0].context)
        middle = QWidget()
        middle.setLayout(row(*filter(None, [self.lesson]), (self._stack, 1), spacing=4))
        parts = (self.state_bar, self.banner, self.notices, (middle, 1), self._feet)
        self.setLayout(column(*parts, spacing=4))

        self.setStyleSheet(languages.tall_lines())
        self.toasts = Toasts(self, context.state)
        if self.trade:
            self.trade.alerts.reached.connect(self.toasts.say)
        if user_session.operations and not (self.trade or self.teaching):
            self.tabs.setCurrentIndex(self.tabs.count() - 1)

        self._timer = QTimer(self, interval=FRAME_MILLISECONDS)
        self._timer.timeout.connect(self.tick)
        self._timer.start()

    @property
    def operations(self) -> "OperationsWorkspace | None":
        self.make_all()
        return self._operations

    def make_all(self) -> list[Workspace]:
        """Operations waits until it is first wanted, so that a trader's window opens sooner."""
        if self._operations is None and self._operations_context:
            from ui.operations.workspace import OperationsWorkspace

            self._operations = made = OperationsWorkspace(self._operations_context)
            made.reserved = self.market.reserved
            self.workspaces.append(made)
            self._stack.addWidget(made)
            self.extended.emit(made)
        return self.workspaces

    @property
    def current(self) -> Workspace:
        return self._workspace_at(self.tabs.currentIndex())

    @property
    def status_line(self) -> StatusLine:
        line = self._feet.currentWidget()
        assert isinstance(line, StatusLine)
        return line

    @property
    def guests(self) -> int:
        """Terminals and programs connected to this market while it is hosted."""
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
        if self._round and (rounds := {context.state.round for context in self._contexts}) != {
            self._round
        }:
            if len(rounds) == 1 and self._timer.isActive():
                self.outlived.emit()
            return
        stale = self.current.context.state.stale
        warning = (
            tr("{stale}. What you see may be out of date.", stale=tr(stale))
            if stale
            else self._font_advice()
        )
        self.banner.say(warning)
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

    def leave(self) -> None:
        self.stand_down()
        self.user_session.close()

    def stand_down(self) -> None:
        self._timer.stop()
        for workspace in self.workspaces:
            workspace.save()

    def _show_tab(self, index: int) -> None:
        self._stack.setCurrentWidget(self._workspace_at(index))
        self._feet.setCurrentIndex(index)

    def _workspace_at(self, index: int) -> Workspace:
        return (self.workspaces if index < len(self.workspaces) else self.make_all())[index]

    def _font_advice(self) -> str:
        """Looked into again only when a security is listed, or the choice of one changes."""
        securities, chosen = self.market.context.state.securities, self.market.context.security
        if (subject := (len(securities), chosen and chosen.listing.name)) != self._advised[0]:
            names = (each.listing.name or "" for each in securities.values())
            self._advised = subject, missing_font(names)
        return self._advised[1]

    def _add_classroom(self, context: WorkspaceContext) -> None:
        from ui.classroom.student import LessonPanel
        from ui.classroom.workspace import ClassWorkspace

        if context.state.sender.role is Role.INSTRUCTOR:
            self.teaching = ClassWorkspace(
                WorkspaceContext(context.connection, context.settings, self), self.user_session
            )
            self.workspaces.insert(0, self.teaching)
            self._contexts.append(self.teaching.context)
            return
        tutor = (
            WorkspaceContext(self.user_session.tutor, context.settings, self)
            if self.user_session.tutor
            else None
        )
        self._contexts += filter(None, [tutor])
        self.lesson = LessonPanel(context, tutor)
        self.market.reserved = self.lesson.maximumWidth()
