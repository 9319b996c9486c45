"""The panels of market operations and their default layout."""

from exchange_core.messages.terms import CARRIED
from terminal.language import tr, tr_lazy
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.workspace import ACROSS, AREA, DOWN, Workspace
from ui.operations.alerts import AlertsPanel
from ui.operations.audit import AuditPanel
from ui.operations.blocks import PendingBlocksPanel
from ui.operations.carried import CarriedOrdersPanel
from ui.operations.control import TradingControlPanel
from ui.operations.overview import OverviewPanel
from ui.operations.reference.accounts import AccountsPanel
from ui.operations.reference.calendar import CalendarPanel
from ui.operations.reference.firms import FirmsPanel
from ui.operations.reference.listings import ListingsPanel
from ui.operations.reference.users import UsersPanel
from ui.operations.reports import DailyReportsPanel
from ui.operations.search import OrderSearchPanel
from ui.operations.trades import TradesPanel
from ui.panels.messages import MessagesPanel


class LogPanel(MessagesPanel):
    """The Messages panel as market operations see it."""

    settings_key = "Log"
    title = tr_lazy("Log")
    empty = tr_lazy("Market news, and what happens to carried orders, will appear here.")
    message_width = 420


class OperationsWorkspace(Workspace):
    """The workspace of market operations."""

    settings_key = "OperationsWorkspace"
    title = tr_lazy("Operations")

    def __init__(self, context: WorkspaceContext) -> None:
        rules = context.state.rules
        self.carried, self.control, self.log = (
            CarriedOrdersPanel(context),
            TradingControlPanel(context),
            LogPanel(context),
        )
        self.overview, self.orders, self.trades = (
            OverviewPanel(context),
            OrderSearchPanel(context),
            TradesPanel(context),
        )
        self.blocks = PendingBlocksPanel(context) if rules.block.enabled else None
        self.listings, self.firms, self.accounts = (
            ListingsPanel(context),
            FirmsPanel(context),
            AccountsPanel(context),
        )
        self.logins, self.calendar = UsersPanel(context), CalendarPanel(context)
        self.reports, self.audit = DailyReportsPanel(context), AuditPanel(context)
        self.alerts = AlertsPanel(context)
        self._pages: list[Panel] = [
            self.carried,
            self.overview,
            self.orders,
            *filter(None, [self.blocks]),
            self.trades,
            self.alerts,
            self.listings,
            self.firms,
            self.accounts,
            self.logins,
            self.calendar,
            self.reports,
            self.audit,
        ]
        self._first: Panel = self.carried
        if not any(CARRIED.intersection(tifs) for tifs in rules.validities.values()):
            self.carried.empty, self._first = (
                tr("No order outlasts the day on this venue."),
                self.overview,
            )
        super().__init__(context, [*self._pages, self.control, self.log])

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.carried])
        if self.compact:
            self.stack(*self._pages, self.control, self.log)
        else:
            self.split(self.carried, self.control, DOWN)
            self.split(self.control, self.log, ACROSS)
            self.stack(*self._pages)
        self.docks[self._first].raise_()

    def apply_default_sizes(self) -> None:
        if not self.compact:
            self.set_sizes(DOWN, {self._first: self.height() - 220, self.control: 216})
            self.set_sizes(ACROSS, {self.control: self.width() // 2, self.log: self.width() // 2})
