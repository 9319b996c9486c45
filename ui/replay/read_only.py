"""Disables every control of a market screen that would change the venue."""

from PySide6.QtGui import QAction, QActionGroup

from ui.framework.panel import Panel
from ui.operations.reference.accounts import AccountsPanel
from ui.operations.report_panel import ReportPanel
from ui.orders.panel import OrderTablePanel
from ui.screen.market_screen import MarketScreen
from ui.tables.panel import TablePanel
from ui.trade.ladder.panel import Ladder
from ui.trade.price_alerts import PriceAlertsPanel
from ui.trade.time_and_sales import TimeAndSales
from ui.trade.watchlist import Watchlist


def make_read_only(market_screen: MarketScreen) -> None:
    # In a disabled group, a command stays off whatever its panel says later.
    group = QActionGroup(market_screen)
    group.setExclusive(False)
    for panel in market_screen.findChildren(Panel):
        for command in _actions_that_write(panel):
            group.addAction(command)
    group.setEnabled(False)
    if market_screen.trade:
        market_screen.trade.ticket.setEnabled(False)
        market_screen.trade.command_bar.setEnabled(False)


def _actions_that_write(panel: Panel) -> list[QAction]:
    """A panel's actions that would change the venue."""
    match panel:
        case Ladder():
            return [panel.arm]
        case ReportPanel() | Watchlist() | PriceAlertsPanel() | TimeAndSales():
            return []
        case OrderTablePanel():
            return [each for each in panel.actions() if each is not panel.history]
        case AccountsPanel():
            return [each for each in panel.actions() if each is not panel.holdings]
        case TablePanel():
            return panel.actions()
    return []
