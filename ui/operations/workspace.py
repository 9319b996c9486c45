"""The panels of market operations and their usual places."""

from exchange_core.messages.terms import CARRIED
from terminal.state.language import later, tr
from ui.desk import Desk
from ui.messages import Messages
from ui.operations.alerts import Alerts
from ui.operations.audit import Audit
from ui.operations.blocks import BlockDesk
from ui.operations.carried import CarriedOrders
from ui.operations.control import Control
from ui.operations.overview import Overview
from ui.operations.reference.accounts import Accounts
from ui.operations.reference.calendar import Calendar
from ui.operations.reference.firms import Firms
from ui.operations.reference.listings import Listings
from ui.operations.reference.users import Logins
from ui.operations.reports import Reports
from ui.operations.search import OrderSearch
from ui.operations.trades import Trades
from ui.panel import Panel
from ui.workspace import ACROSS, AREA, DOWN, Workspace


class Log(Messages):
    settings_key = "Log"
    title = later("Log")
    empty = later("Market news, and what happens to carried orders, will appear here.")
    message_width = 420


class OperationsWorkspace(Workspace):
    settings_key = "OperationsWorkspace"
    title = later("Operations")

    def __init__(self, desk: Desk) -> None:
        rules = desk.state.rules
        self.carried, self.control, self.log = CarriedOrders(desk), Control(desk), Log(desk)
        self.overview, self.orders, self.trades = Overview(desk), OrderSearch(desk), Trades(desk)
        self.blocks = BlockDesk(desk) if rules.block.enabled else None
        self.listings, self.firms, self.accounts = Listings(desk), Firms(desk), Accounts(desk)
        self.logins, self.calendar = Logins(desk), Calendar(desk)
        self.reports, self.audit = Reports(desk), Audit(desk)
        self.alerts = Alerts(desk)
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
        super().__init__(desk, [*self._pages, self.control, self.log])

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.carried])
        if self.compact:
            self.stack(*self._pages, self.control, self.log)
        else:
            self.split(self.carried, self.control, DOWN)
            self.split(self.control, self.log, ACROSS)
            self.stack(*self._pages)
        self.docks[self._first].raise_()

    def proportion(self) -> None:
        if not self.compact:
            self.share(DOWN, {self._first: self.height() - 220, self.control: 216})
            self.share(ACROSS, {self.control: self.width() // 2, self.log: self.width() // 2})
