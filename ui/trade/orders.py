"""The firm's orders: today's and those carried (MSE art. 12.2.2)."""

from PySide6.QtWidgets import QCheckBox

from exchange_core.messages.views import OrderView
from terminal.language import tr, tr_lazy
from ui.framework.context import WorkspaceContext
from ui.orders.columns import order_columns
from ui.orders.panel import OrderTablePanel


class OrdersPanel(OrderTablePanel):
    """The trader's table of the firm's orders."""

    settings_key = "Orders"
    title = tr_lazy("Orders")
    empty = tr_lazy("Your orders will appear here. Send one from the ticket.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown = order_columns(context)
        del shown["Firm"]
        super().__init__(context, list(shown.values()))
        self.open_only = QCheckBox(tr("Open only"))
        self.open_only.toggled.connect(self.refilter)
        self.add_bar(*self.buttons, (self.outcome, 1), self.open_only)

    def admits(self, item: OrderView) -> bool:
        return bool(item.open) or not self.open_only.isChecked()
