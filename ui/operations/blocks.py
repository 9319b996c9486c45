"""Pending blocks, and keying in those that reach the exchange by other means (YSX s. 7)."""

from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.views import OrderView
from exchange_core.rules.sizes import limits_in
from terminal.language import tr, tr_lazy
from terminal.presentation.narration import summary
from terminal.presentation.wording import amount
from ui.framework.context import OnReply, WorkspaceContext
from ui.orders.columns import order_columns
from ui.orders.panel import OrderTablePanel
from ui.widgets.actions import action, button
from ui.widgets.dialogs import RequestDialog
from ui.widgets.fields import Choice, PriceField, QuantityField, named


class PendingBlocksPanel(OrderTablePanel):
    """Every firm's block orders, with a command to key one in."""

    settings_key = "BlockDesk"
    title = tr_lazy("Blocks")
    empty = tr_lazy("Today's block orders will appear here. A block trades once both sides are in.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown = order_columns(context)
        for title in (tr("Filled"), tr("Open"), tr("Average"), tr("Your id")):
            del shown[title]
        super().__init__(context, list(shown.values()))
        self.key_in = action(self, tr("Key in a side…"), self._key_in, "Ins", local=True)
        self.add_bar(button(self.key_in), *self.buttons, (self.outcome, 1))

    def admits(self, item: OrderView) -> bool:
        return item.terms.book is BookName.BLOCK

    def _key_in(self) -> None:
        if not (self.state.securities and self.state.owners):
            self.outcome.show_text(tr("A block needs a security and two accounts."), "halt")
            return
        waiting = next((order for order in self.table.selected() if order.open), None)
        KeyInDialog(
            self,
            self.context,
            waiting,
            lambda reply: self.outcome.report(reply, summary(reply).replace("\n", " ")),
        ).open()


class KeyInDialog(RequestDialog):
    """Enters one side of a block for a member.

    Given a `waiting` order, it opens as the other side.
    """

    needs_reason = False  # the member's own order is the reason, and its reference goes on record

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        waiting: OrderView | None,
        on_done: OnReply,
    ) -> None:
        super().__init__(
            parent,
            context,
            (tr("Key in one side of a block"), "", tr("Enter|key in")),
            self._order,
            on_done,
        )
        state = context.state
        self.symbol = Choice(named(state.securities))
        self.side = Choice({side: tr(side).capitalize() for side in Side})
        self.account = Choice(
            {
                name: tr("{name} (firm {firm})", name=name, firm=owner.firm)
                for name, owner in state.owners.items()
            }
        )
        self.contra = Choice(named(state.firms))
        self.qty, self.price = QuantityField(), PriceField()
        self.trade_id = QLineEdit(maxLength=64)
        self.add(tr("Security"), self.symbol)
        self.add(tr("Side"), self.side)
        self.add(tr("Account"), self.account)
        self.add(tr("Contra firm"), self.contra)
        self.add(tr("Quantity"), self.qty)
        self.add(tr("Price"), self.price)
        self.add(tr(state.rules.block.trade_id_name), self.trade_id)
        self.symbol.set_value(
            waiting.terms.symbol if waiting else getattr(context.security, "symbol", "")
        )
        self.symbol.currentIndexChanged.connect(self._follow_security)
        self._follow_security()
        if waiting:
            self._mirror(waiting)

    def _follow_security(self) -> None:
        security = self._context.state.securities[self.symbol.value()]
        rules = security.rules
        (lower, upper), article = limits_in(
            rules, security.status, BookName.BLOCK, security.last_today
        )
        prices = (
            tr("from {lower} to {upper}", lower=amount(lower), upper=amount(upper))
            if upper
            else tr("from {lower} up", lower=amount(lower))
        )
        self.text.show_text(
            tr(
                "At least {min_qty:,}, priced {prices} ({article}).",
                min_qty=rules.block.min_qty,
                prices=prices,
                article=rules.cite(article),
            )
        )
        self.price.ticks, self.qty.lot = rules.ticks_in(BookName.BLOCK), rules.orders.lot
        self.price.set_value(self.price.ticks.nearest(security.last_today or security.status.ref))
        self.qty.set_value(rules.block.min_qty)

    def _mirror(self, order: OrderView) -> None:
        terms, owners = order.terms, self._context.state.owners
        self.side.set_value(terms.side.other)
        self.account.set_value(
            next((name for name in owners if owners[name].firm == terms.contra), "")
        )
        self.contra.set_value(order.owner.firm)
        self.qty.set_value(terms.qty)
        self.price.set_value(terms.price)
        self.trade_id.setText(terms.trade_id or "")

    def _order(self, reason: str) -> EnterOrder:
        if not (reference := self.trade_id.text().strip()):
            raise InputError(tr("Enter the {field}", field=self.trade_id.accessibleName().lower()))
        symbol = self.symbol.value()
        terms = Terms(
            account=self.account.value(),
            side=self.side.value(),
            symbol=symbol,
            qty=self.qty.required(),
            price=self.price.required(),
            tif=self._context.state.securities[symbol].rules.block.validities[0],
            book=BookName.BLOCK,
            contra=self.contra.value(),
            trade_id=reference,
        )
        return EnterOrder(terms)
