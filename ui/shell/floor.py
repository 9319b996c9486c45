"""All that the window shows of one market, and the frame timer that keeps it current."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings, QTimer, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from exchange_core.messages.parties import Role
from terminal.connection.seat import Seat
from terminal.state.language import tr
from ui import languages
from ui.desk import Desk
from ui.hands.toasts import Toasts
from ui.languages import missing_font
from ui.notices import NoticeBar
from ui.panel import Panel
from ui.shell.state_bar import StateBar
from ui.shell.status_line import StatusLine
from ui.trade.market_workspace import MarketWorkspace
from ui.trade.workspace import TradeWorkspace
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row
from ui.workspace import Workspace

if TYPE_CHECKING:  # each is loaded only when it is wanted
    from ui.classroom.student import LessonPanel
    from ui.classroom.workspace import ClassWorkspace
    from ui.operations.workspace import OperationsWorkspace

FRAME_MILLISECONDS = 33


class Floor(QWidget):
    settings_key = "Floor"
    outlived = Signal()  # its lesson has gone on to a new round
    extended = Signal(Workspace)  # that one has just been made

    def __init__(self, seat: Seat, settings: QSettings) -> None:
        super().__init__()
        self.seat = seat
        desk = Desk(seat.trader, settings, self)
        self.trade = TradeWorkspace(desk) if desk.state.sender.role is Role.TRADER else None
        self.market = self.trade or MarketWorkspace(desk)
        self._operations: OperationsWorkspace | None = None
        self._operations_desk = Desk(seat.operations, settings, self) if seat.operations else None
        self.workspaces: list[Workspace] = [self.market]  # those made so far
        self._desks = [desk, *filter(None, [self._operations_desk])]
        self._round = desk.state.round
        self.teaching: ClassWorkspace | None = None
        self.lesson: LessonPanel | None = None
        if (self._round and seat.trader.url) or seat.classroom or seat.tutor:
            self._add_classroom(desk)
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Workspace"))
        self._stack, self._feet = QStackedWidget(), QStackedWidget()
        for workspace in self.workspaces:
            self.tabs.addTab(workspace.title)
            self._stack.addWidget(workspace)
            typed = self.trade.command_bar if self.trade and workspace is self.trade else None
            self._feet.addWidget(StatusLine(workspace.desk, typed))
        if self._operations_desk:
            self.tabs.addTab(tr("Operations"))
            self._feet.addWidget(StatusLine(self._operations_desk, None))
        self.tabs.currentChanged.connect(self._show_tab)
        self.state_bar = StateBar(self._desks[-1], seat.caption, self.tabs)
        self.tabs.setVisible(self.tabs.count() > 1)
        self.banner = Label(role="banner", wrap=True)
        self.banner.hide()
        self._advised: tuple[object, str] = (None, "")
        self.notices = NoticeBar(self.workspaces[0].desk)
        middle = QWidget()
        middle.setLayout(row(*filter(None, [self.lesson]), (self._stack, 1), spacing=4))
        parts = (self.state_bar, self.banner, self.notices, (middle, 1), self._feet)
        self.setLayout(column(*parts, spacing=4))

        self.setStyleSheet(languages.tall_lines())
        self.toasts = Toasts(self, desk.state)
        if self.trade:
            self.trade.alerts.reached.connect(self.toasts.say)
        if seat.operations and not (self.trade or self.teaching):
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
        if self._operations is None and self._operations_desk:
            from ui.operations.workspace import OperationsWorkspace

            self._operations = made = OperationsWorkspace(self._operations_desk)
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
        service = self.seat.service
        return sum(list(service.connections.values())) if service and self.seat.server else 0

    def switch_to(self, workspace: Workspace) -> None:
        self.tabs.setCurrentIndex(self.workspaces.index(workspace))

    def tick(self) -> None:
        """Take in all that has arrived, then redraw once."""
        for desk in self._desks:
            desk.pump()
        if self._round and (rounds := {desk.state.round for desk in self._desks}) != {self._round}:
            if len(rounds) == 1 and self._timer.isActive():
                self.outlived.emit()
            return
        stale = self.current.desk.state.stale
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
        self.status_line.hosting = self.seat.server.port if self.seat.server else None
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
        self.seat.close()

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
        securities, chosen = self.market.desk.state.securities, self.market.desk.security
        if (subject := (len(securities), chosen and chosen.listing.name)) != self._advised[0]:
            names = (each.listing.name or "" for each in securities.values())
            self._advised = subject, missing_font(names)
        return self._advised[1]

    def _add_classroom(self, desk: Desk) -> None:
        from ui.classroom.student import LessonPanel
        from ui.classroom.workspace import ClassWorkspace

        if desk.state.sender.role is Role.INSTRUCTOR:
            self.teaching = ClassWorkspace(Desk(desk.connection, desk.settings, self), self.seat)
            self.workspaces.insert(0, self.teaching)
            self._desks.append(self.teaching.desk)
            return
        tutor = Desk(self.seat.tutor, desk.settings, self) if self.seat.tutor else None
        self._desks += filter(None, [tutor])
        self.lesson = LessonPanel(desk, tutor)
        self.market.reserved = self.lesson.maximumWidth()
