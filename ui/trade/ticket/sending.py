"""Sends and cancels orders from outside the ticket, and holds the fat-finger settings."""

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
from ui.framework.preferences import load_json, save_json
from ui.widgets.dialogs import FormDialog, RequestDialog
from ui.widgets.fields import QuantityField
from ui.widgets.labels import Label

MAX_CANCELS = 10_000


def warning_for(context: WorkspaceContext, terms: Terms) -> str | None:
    """The fat-finger warning for an order under the user's limits, if it draws one."""
    return fat_finger_warning(
        context.state,
        terms,
        load_json(context.settings, "caution", FatFingerLimits, FatFingerLimits()),
    )


def send_order(parent: QWidget, context: WorkspaceContext, terms: Terms, outcome: Label) -> None:
    """Send an order, asking first if it draws a warning. The reply is shown in `outcome`."""

    def show_outcome(reply: Reply) -> None:
        outcome.report(reply, summary(reply).replace("\n", " "))

    if (warning := warning_for(context, terms)) is None:
        context.send(EnterOrder(terms), show_outcome)
        return
    texts = (tr("Send this unusual order?"), f"{order_words(terms)}\n{warning}", tr("Send it"))
    RequestDialog(parent, context, texts, lambda reason: EnterOrder(terms), show_outcome).open()


def cancel_orders(
    parent: QWidget, context: WorkspaceContext, order_ids: list[int], outcome: Label
) -> None:
    """Cancel orders, asking first if there are several. The reply is shown in `outcome`."""

    def show_outcome(reply: Reply) -> None:
        done = sum(isinstance(message, Cancelled) for message in reply)
        outcome.report(reply, tr("Cancelled {orders}", orders=counted(done, "order")))

    command = CancelOrders(order_ids[:MAX_CANCELS])
    if not order_ids:
        outcome.show_text(tr("No open order matches."), "muted")
    elif len(order_ids) == 1:
        context.send(command, show_outcome)
    else:
        what = counted(len(command.order_ids), "order")
        symbols = dict.fromkeys(
            context.state.orders[each].terms.symbol for each in command.order_ids
        )
        texts = (
            tr("Cancel {what}?", what=what),
            tr("In {names}.", names=", ".join(list(symbols)[:12])),
            tr("Cancel {what}", what=what),
        )
        RequestDialog(parent, context, texts, lambda reason: command, show_outcome).open()


class WarningsDialog(FormDialog):
    """Edits the user's fat-finger limits."""

    def __init__(self, parent: QWidget, context: WorkspaceContext) -> None:
        text = tr(
            "An order beyond either bound is sent only once you confirm it. 0 switches a bound off."
        )
        super().__init__(parent, tr("Warnings"), text, tr("Save"))
        self._settings = context.settings
        self.percent, self.times = QuantityField(), QuantityField()
        bounds = load_json(context.settings, "caution", FatFingerLimits, FatFingerLimits())
        self.percent.set_value(bounds.percent)
        self.times.set_value(bounds.times)
        self.add_fields(
            {tr("Percent from the market"): self.percent, tr("Times the usual trade"): self.times}
        )

    def submit(self) -> None:
        save_json(
            self._settings,
            "caution",
            FatFingerLimits(max(0, self.percent.required()), max(0, self.times.required())),
        )
        self.accept()
