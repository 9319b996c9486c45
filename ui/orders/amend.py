"""Changing an order's quantity, price or expiry (MSE art. 45)."""

from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.commands import AmendOrder
from exchange_core.messages.terms import BookName
from exchange_core.messages.views import OrderView
from terminal.language import tr
from terminal.presentation.wording import order_words
from ui.framework.context import OnReply, WorkspaceContext
from ui.widgets.dialogs import RequestDialog
from ui.widgets.fields import Choice, DateField, PriceField, QuantityField, TimeField, named


class AmendDialog(RequestDialog):
    """The form that amends an open order. It shows only the fields that the order has."""

    def __init__(
        self, parent: QWidget, context: WorkspaceContext, order: OrderView, on_done: OnReply
    ) -> None:
        terms = order.terms
        text = tr(
            "{firm}, account {account}: {order}; {filled:,} filled.\nA new price "
            "or a larger quantity goes to the back of the queue.",
            firm=order.owner.firm,
            account=terms.account,
            order=order_words(terms),
            filled=order.filled,
        )
        texts = (tr("Amend order {order_id}", order_id=order.order_id), text, tr("Amend"))
        super().__init__(parent, context, texts, self._command, on_done)
        self._order = order
        security = context.state.securities[terms.symbol]

        self.qty, self.price = QuantityField(), PriceField(tr("Market|order type"))
        self.qty.lot = 1 if terms.book is BookName.ODD else security.rules.orders.lot
        self.price.ticks, self.price.start = security.rules.ticks_in(terms.book), security.price
        self.qty.set_value(terms.qty)
        self.price.set_value(terms.price)
        self.add(tr("Total quantity"), self.qty)
        self.add(tr("Price"), self.price)
        self.expire_date, self.expire_time = DateField(), TimeField()
        self.own_fields(self.expire_date, self.expire_time)
        if terms.expire_date is not None:
            self.expire_date.set_value(terms.expire_date)
            self.add(tr("Last day"), self.expire_date)
        if terms.expire_time is not None:
            self.expire_time.set_value(terms.expire_time)
            self.add(tr("Until"), self.expire_time)
        self.contra, self.trade_id = (
            Choice(named(context.state.firms)),
            QLineEdit(terms.trade_id or ""),
        )
        self.stop = PriceField()
        self.own_fields(self.contra, self.trade_id, self.stop)
        if terms.contra is not None:
            self.contra.set_value(terms.contra)
            self.add(tr("Contra firm"), self.contra)
            self.add(tr(security.rules.block.trade_id_name), self.trade_id)
        if terms.stop is not None:
            self.stop.ticks = security.rules.ticks
            self.stop.set_value(terms.stop)
            self.add(tr("Stop price"), self.stop)
        self.qty.selectAll()

    def _command(self, reason: str) -> AmendOrder:
        """The amendment to send.

        It has only the changed fields, so that another user's amendment meanwhile is not undone.
        """
        terms = self._order.terms
        typed = {
            "qty": self.qty.required(),
            "price": self.price.value() if terms.price is None else self.price.required(),
            "expire_date": terms.expire_date and self.expire_date.value(),
            "expire_time": terms.expire_time and self.expire_time.value(),
            "contra": terms.contra and self.contra.value(),
            "trade_id": terms.trade_id and self.trade_id.text().strip(),
            "stop": terms.stop and self.stop.required(),
        }
        changes: dict[str, Any] = {
            name: value for name, value in typed.items() if value != getattr(terms, name)
        }
        if not changes:
            raise InputError(tr("Nothing has been changed."))
        return AmendOrder(self._order.order_id, reason=reason, **changes)
