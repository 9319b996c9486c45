"""The base class of order tables."""

from exchange_core.messages.commands import CancelOrders
from exchange_core.messages.events import Cancelled, Message
from exchange_core.messages.requests import HistoryQuery
from exchange_core.messages.views import OrderView
from terminal.language import tr
from terminal.presentation.wording import counted, order_words
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.orders.amend import AmendDialog
from ui.orders.history import HistoryDialog
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action, button
from ui.widgets.dialogs import RequestDialog
from ui.widgets.labels import error_in


class OrderTablePanel(TablePanel[OrderView]):
    """A table of orders, with commands to amend them, cancel them and show their history."""

    def __init__(
        self,
        context: WorkspaceContext,
        columns: list[Column[OrderView]],
        source: Table[int, OrderView] | None = None,
    ) -> None:
        super().__init__(context, context.state.orders if source is None else source, columns)
        self.outcome.show()
        self.amend = action(self, tr("Amend…"), self._amend, "F2", local=True)
        self.cancel = action(self, tr("Cancel"), self._cancel_selected, "Del", local=True)
        self.cancel_all = action(
            self, tr("Cancel all shown…"), self.cancel_shown, "Shift+Del", True
        )
        self.history = action(self, tr("History"), self._ask_history, "F3", local=True)
        commands = [self.amend, self.cancel, self.cancel_all, self.history]
        self.buttons = [button(command) for command in commands]
        self.table.addActions(commands)
        self.table.doubleClicked.connect(self._ask_history)
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self.rows.layoutChanged.connect(self._enable)

    def picked(self, item: OrderView, heading: str) -> None:
        self.context.select(item.terms.symbol)

    def revision(self) -> tuple[int, str | None]:
        return self.source.version, self.state.stale

    def refresh(self) -> None:
        super().refresh()
        self._enable()

    def has_open_orders(self) -> bool:
        return any(self.state.open_orders.values())

    def changed(self) -> None:
        """Called after an order was amended or cancelled from this panel."""

    def _amended(self, reply: list[Message]) -> None:
        self.outcome.report(reply)
        self.changed()

    def _enable(self) -> None:
        chosen, live = self.table.selected(), not self.state.stale
        still_open = sum(1 for order in chosen if order.open)
        self.amend.setEnabled(live and len(chosen) == still_open == 1)
        self.cancel.setEnabled(live and still_open > 0)
        self.cancel_all.setEnabled(live and self.has_open_orders())
        self.history.setEnabled(live and len(chosen) == 1)

    def _amend(self) -> None:
        for order in self.table.selected()[:1]:
            AmendDialog(self, self.context, order, self._amended).open()

    def _cancel_selected(self) -> None:
        orders = [order for order in self.table.selected() if order.open]
        if len(orders) == 1 and not self.state.sender.operates:
            self.context.send(CancelOrders([orders[0].order_id]), self.cancelled)
        else:
            self._confirm(orders)

    def cancel_shown(self) -> None:
        self._confirm([order for order in self.rows.rows() if order.open])

    def _confirm(self, orders: list[OrderView]) -> None:
        if not orders:
            self.outcome.show_text(tr("No open order is shown."), "muted")
            return
        what = counted(len(orders), "order")
        firms = counted(len({order.owner.firm for order in orders}), "firm")
        lines = [f"{o.order_id}  {o.owner.firm}  {order_words(o.terms)}" for o in orders[:6]]
        lines += [tr("and {count:,} more", count=len(orders) - 6)] if len(orders) > 6 else []
        title = (
            tr("Cancel {what} of {firms}?", what=what, firms=firms)
            if self.state.sender.operates
            else tr("Cancel {what}?", what=what)
        )
        texts = (title, "\n".join(lines), tr("Cancel {what}", what=what))
        order_ids = [order.order_id for order in orders]
        RequestDialog(
            self,
            self.context,
            texts,
            lambda reason: CancelOrders(order_ids, reason),
            self.cancelled,
        ).open()

    def cancelled(self, reply: list[Message]) -> None:
        """Show the reply to a cancellation, with how many orders it cancelled."""
        self.changed()
        done = sum(isinstance(message, Cancelled) for message in reply)
        self.outcome.report(reply, tr("Cancelled {orders}", orders=counted(done, "order")))
        if done and error_in(reply):
            self.outcome.show_text(
                tr(
                    "Cancelled {done:,} of {count:,}. {text}",
                    done=done,
                    count=len(reply),
                    text=self.outcome.text(),
                )
            )

    def _ask_history(self) -> None:
        for order in self.table.selected()[:1]:
            self.context.send(HistoryQuery(order.order_id), self._show_history)

    def _show_history(self, reply: list[Message]) -> None:
        match reply:
            case [OrderView() as order, *history]:
                HistoryDialog(self, order, history).show()
            case _:
                self.outcome.report(reply)
