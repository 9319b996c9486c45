"""The price ladder: one row for every tick, and trading by pointing at one."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QToolButton

from exchange_core.inputs import InputError
from exchange_core.messages.commands import AmendOrder
from exchange_core.messages.queues import QueuePlace, QueueQuery
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import Money
from exchange_core.messages.views import OrderView
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.ladder_rows import ladder_rows, middle
from terminal.state.security import SecurityState
from ui.framework.context import Prefill, WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.preferences import load_json, save_json
from ui.tables.poll import Poll
from ui.trade.ladder.canvas import LadderCanvas
from ui.trade.ticket.sending import cancel_orders, send_order
from ui.widgets.actions import action, button
from ui.widgets.fields import QuantityField
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import column, row

PRESETS = [100, 500, 1000, 5000]
HINTS = {
    False: tr_lazy("A click fills the ticket. Drag your order to move it; click it to cancel."),
    True: tr_lazy("ARMED: a click in Bid buys, and in Ask sells, at once. Esc disarms."),
}


class Ladder(Panel):
    """The price ladder's panel. A click fills the ticket or, while it is armed, sends an order."""

    settings_key = "Ladder"
    title = tr_lazy("Ladder")

    def __init__(self, context: WorkspaceContext, account: Callable[[], str]) -> None:
        super().__init__(context)
        self._account = account
        self._symbol, self._top = "", 0
        self._centred_rows = 0  # the rows that it had when last centred
        self._follows = True  # until the user scrolls away from the market
        self._poll = Poll(
            context, lambda: QueueQuery(self._symbol), self._on_queue_places, seconds=0.5
        )
        self._presets = load_json(context.settings, "presets", list[int], [])
        self._presets = self._presets if len(self._presets) == len(PRESETS) else list(PRESETS)
        self.canvas, self.qty, self.note = (
            LadderCanvas(),
            QuantityField(),
            ElidedLabel(tr(HINTS[False]), "muted", "caption"),
        )
        self.canvas.setAccessibleName(self.title)
        self.qty.setAccessibleName(tr("Size"))
        self.qty.setMinimumWidth(64)
        self.qty.set_value(self._presets[0])
        self.canvas.ordered.connect(self._order)
        self.canvas.cancelled.connect(
            lambda order: cancel_orders(self, context, [order.order_id], self.note)
        )
        self.canvas.moved.connect(self._move)
        self.canvas.scrolled.connect(self._scroll)

        self.arm = action(self, tr("Arm"), lambda: None, "Ctrl+Return", local=True)
        self.arm.setCheckable(True)
        self.arm.toggled.connect(self._show_armed)
        action(self, tr("Disarm"), self.disarm, "Esc", local=True)
        action(self.canvas, tr("Recentre"), self.recentre, "Space", local=True)
        self.sizes = [self._preset(number) for number in range(len(PRESETS))]
        bar = row(
            button(self.arm, "auction"), (self.qty, 1), *self.sizes, margins=(6, 4), spacing=3
        )
        self.setLayout(column(bar, (self.canvas, 1), row(self.note, margins=(8, 3)), spacing=0))
        self.setFocusProxy(self.canvas)

    def revision(self) -> Hashable:
        return (
            super().revision(),
            self.canvas.visible_rows,
            self.canvas.is_under_pointer,
            self.state.stale,
        )

    def tick(self) -> None:
        if self.state.open_orders.get(self._symbol):
            self._poll.tick()
        super().tick()

    def hideEvent(self, event: QHideEvent) -> None:
        self.disarm()
        super().hideEvent(event)

    def disarm(self) -> None:
        self.arm.setChecked(False)
        self.canvas.cancel_drag()

    def recentre(self) -> None:
        if security := self.context.security:
            self._follows, self._centred_rows = True, self.canvas.visible_rows
            self._top = security.rules.ticks.step(middle(security), self.canvas.visible_rows // 2)
            self._draw(security)

    def refresh(self) -> None:
        if (security := self.context.security) is None:
            return
        if self.state.stale or security.symbol != self._symbol:
            self.disarm()  # which also ends a drag, or it would land on another's price
        shown = self.canvas.rows
        off_centre = (
            not shown
            or self._centred_rows != self.canvas.visible_rows
            or not shown[-1].price <= middle(security) <= shown[0].price
        )
        if security.symbol != self._symbol or (
            off_centre and self._follows and not self.canvas.is_under_pointer
        ):
            self._symbol = security.symbol
            self.qty.lot = security.rules.orders.lot
            self.recentre()
        else:
            self._draw(security)

    def _draw(self, security: SecurityState) -> None:
        canvas = self.canvas
        canvas.rows = ladder_rows(
            self.state, security, security.rules.ticks.floor(self._top), canvas.visible_rows
        )
        canvas.market, canvas.format_price = (
            security.market,
            partial(self.context.price, security.symbol),
        )
        canvas.update()

    def _scroll(self, ticks: int) -> None:
        if security := self.context.security:
            self._top = security.rules.ticks.step(self._top, ticks)
            self._draw(security)
            shown = self.canvas.rows
            self._follows = shown[-1].price <= middle(security) <= shown[0].price

    def _on_queue_places(self, reply: Reply) -> None:
        self.canvas.ahead = {
            each.order_id: each.ahead for each in reply if isinstance(each, QueuePlace)
        }
        self.canvas.update()

    def _order(self, side: Side | None, price: Money) -> None:
        try:
            qty = self.qty.required()
        except InputError as error:
            self.note.show_text(str(error), "halt")
            return
        if side is not None and self.arm.isChecked():
            terms = Terms(self._account(), Side(side), self._symbol, qty, price)
            send_order(self, self.context, terms, self.note)
        else:
            self.context.select(
                self._symbol,
                Prefill(side and Side(side), price, qty if side else None, book=BookName.REGULAR),
            )

    def _move(self, order: OrderView, price: Money) -> None:
        self.context.send(AmendOrder(order.order_id, price=price), self.note.report)

    def _show_armed(self, armed: bool) -> None:
        self.canvas.armed = armed
        self.arm.setIconText(tr("ARMED") if armed else tr("Arm"))
        self.note.show_text(tr(HINTS[armed]), "auction" if armed else "muted")
        self.canvas.update()

    def _preset(self, number: int) -> QToolButton:
        """The button for a preset size, with the actions that use and change it."""

        def keep() -> None:
            with suppress(InputError):
                self._presets[number] = max(1, self.qty.required())
                use.setIconText(figures.short(self._presets[number]))
                save_json(self.context.settings, "presets", self._presets)

        key = str(number + 1)
        use = action(
            self.canvas,
            tr("Size {key}", key=key),
            lambda: self.qty.set_value(self._presets[number]),
            key,
            local=True,
        )
        use.setIconText(figures.short(self._presets[number]))
        made = button(use)
        made.addAction(
            action(
                self, tr("Keep this as size {key}", key=key), keep, f"Ctrl+Shift+F{key}", local=True
            )
        )
        made.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        return made
