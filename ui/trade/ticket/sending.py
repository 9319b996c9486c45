"""Sending and cancelling from outside the ticket, with the same second thoughts as in it."""

from PySide6.QtWidgets import QWidget

from exchange_core.messages.commands import CancelOrders, EnterOrder
from exchange_core.messages.events import Cancelled
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import Terms
from terminal.language import tr
from terminal.presentation.fat_finger import FatFingerLimits, fat_finger_warning
from terminal.presentation.narration import summary
from terminal.presentation.wording import counted, order_words
from ui.framework.context import WorkspaceContext
from ui.framework.preferences import recall, remember
from ui.widgets.dialogs import FormDialog, RequestDialog
from ui.widgets.fields import QuantityField
from ui.widgets.labels import Label

MOST_AT_ONCE = 10_000


def warning_for(context: WorkspaceContext, terms: Terms) -> str | None:
    return fat_finger_warning(
        context.state,
        terms,
        recall(context.settings, "caution", FatFingerLimits, FatFingerLimits()),
    )


def send_order(parent: QWidget, context: WorkspaceContext, terms: Terms, outcome: Label) -> None:
    def tell(reply: Reply) -> None:
        outcome.report(reply, summary(reply).replace("\n", " "))

    if (warning := warning_for(context, terms)) is None:
        context.send(EnterOrder(terms), tell)
        return
    words = (tr("Send this unusual order?"), f"{order_words(terms)}\n{warning}", tr("Send it"))
    RequestDialog(parent, context, words, lambda reason: EnterOrder(terms), tell).open()


def cancel_orders(
    parent: QWidget, context: WorkspaceContext, order_ids: list[int], outcome: Label
) -> None:
    def tell(reply: Reply) -> None:
        done = sum(isinstance(message, Cancelled) for message in reply)
        outcome.report(reply, tr("Cancelled {orders}", orders=counted(done, "order")))

    command = CancelOrders(order_ids[:MOST_AT_ONCE])
    if not order_ids:
        outcome.say(tr("No open order matches."), "muted")
    elif len(order_ids) == 1:
        context.send(command, tell)
    else:
        what = counted(len(command.order_ids), "order")
        symbols = dict.fromkeys(
            context.state.orders[each].terms.symbol for each in command.order_ids
        )
        words = (
            tr("Cancel {what}?", what=what),
            tr("In {names}.", names=", ".join(list(symbols)[:12])),
            tr("Cancel {what}", what=what),
        )
        RequestDialog(parent, context, words, lambda reason: command, tell).open()


class WarningsDialog(FormDialog):
    def __init__(self, parent: QWidget, context: WorkspaceContext) -> None:
        text = tr(
            "An order beyond either bound is sent only once you confirm it. 0 switches a bound off."
        )
        super().__init__(parent, tr("Warnings"), text, tr("Save"))
        self._settings = context.settings
        self.percent, self.times = QuantityField(), QuantityField()
        bounds = recall(context.settings, "caution", FatFingerLimits, FatFingerLimits())
        self.percent.set_value(bounds.percent)
        self.times.set_value(bounds.times)
        self.having(
            {tr("Percent from the market"): self.percent, tr("Times the usual trade"): self.times}
        )

    def submit(self) -> None:
        remember(
            self._settings,
            "caution",
            FatFingerLimits(max(0, self.percent.required()), max(0, self.times.required())),
        )
        self.accept()
