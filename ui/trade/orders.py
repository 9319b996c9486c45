"""The firm's orders: today's and those carried (MSE art. 12.2.2)."""

from PySide6.QtWidgets import QCheckBox

from exchange_core.messages.views import OrderView
from terminal.state.language import later, tr
from ui.desk import Desk
from ui.orders.columns import order_columns
from ui.orders.panel import OrderTablePanel


class Orders(OrderTablePanel):
    settings_key = "Orders"
    title = later("Orders")
    empty = later("Your orders will appear here. Send one from the ticket.")
    newest_first = True

    def __init__(self, desk: Desk) -> None:
        shown = order_columns(desk)
        del shown["Firm"]
        super().__init__(desk, list(shown.values()))
        self.open_only = QCheckBox(tr("Open only"))
        self.open_only.toggled.connect(self.refilter)
        self.add_bar(*self.buttons, (self.outcome, 1), self.open_only)

    def admits(self, item: OrderView) -> bool:
        return bool(item.open) or not self.open_only.isChecked()
