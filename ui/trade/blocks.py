"""Blocks that wait for their other side. Only the two parties see them (MSE art. 35.1)."""

from collections.abc import Hashable
from typing import NamedTuple

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from terminal.language import tr, tr_lazy
from terminal.state.tables import Table
from ui.framework.context import Prefill, WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action, button
from ui.widgets.labels import ElidedLabel


class PendingBlock(NamedTuple):
    """A block of which only one side has been entered, as this firm sees it."""

    order_id: int
    mine: bool  # whether this firm's side is the one already entered
    side: Side  # this firm's
    symbol: str
    qty: int
    price: Money | None
    contra: str
    trade_id: str


class BlocksPanel(TablePanel[PendingBlock]):
    """The firm's pending blocks. A click on one that waits for this firm fills the ticket."""

    settings_key = "Blocks"
    title = tr_lazy("Blocks")
    empty = tr_lazy("Blocks that wait for your side, or for your contra firm's, will appear here.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        rules = context.state.rules.block
        shown: list[Column[PendingBlock]] = [
            columns.number(tr("Order"), 58, lambda block: block.order_id),
            columns.text(
                tr("Waits for"), 110, _waits_for, lambda b: "muted" if b.mine else "auction"
            ),
            columns.text(
                tr("You"), 50, lambda block: tr(block.side).capitalize(), lambda block: block.side
            ),
            columns.text(tr("Symbol"), 70, lambda block: block.symbol),
            columns.quantity(tr("Quantity"), 90, lambda block: block.qty),
            columns.price(tr("Price"), 90, context, lambda block: (block.symbol, block.price)),
            columns.money(tr("Value"), 130, lambda block: block.qty * (block.price or 0)),
            columns.text(tr("Contra firm"), 100, lambda block: block.contra),
            columns.text(tr(rules.trade_id_name), 160, lambda block: block.trade_id),
        ]
        super().__init__(context, Table(), shown)
        if rules.operations_only:
            self.add_bar(
                (ElidedLabel(tr("Market operations key in blocks on this venue."), "muted"), 1)
            )
        else:
            self.new = action(self, tr("New block"), self._start, "Ins", local=True)
            hint = ElidedLabel(
                tr("Click a block that waits for you to fill the ticket with your side."), "muted"
            )
            self.add_bar(button(self.new), (hint, 1))

    def revision(self) -> Hashable:
        return self.state.orders.version, self.state.block_offers.version

    def picked(self, item: PendingBlock, heading: str) -> None:
        mine = Prefill(
            item.side, item.price, item.qty, None, BookName.BLOCK, item.contra, item.trade_id
        )
        self.context.select(item.symbol, None if item.mine else mine)

    def refresh(self) -> None:
        blocks = [
            PendingBlock(
                each.order_id,
                False,
                each.side.other,
                each.symbol,
                each.qty,
                each.price,
                each.firm,
                each.trade_id,
            )
            for each in self.state.block_offers.values()
            if each.pending
        ]
        for orders in self.state.open_orders.values():
            blocks += [
                PendingBlock(
                    number, True, t.side, t.symbol, t.qty, t.price, t.contra, t.trade_id or ""
                )
                for number, order in orders.items()
                if (t := order.terms).contra is not None
            ]
        self.source.replace({(block.order_id, block.mine): block for block in blocks})
        super().refresh()

    def _start(self) -> None:
        self.context.prefilled.emit(Prefill(book=BookName.BLOCK))


def _waits_for(block: PendingBlock) -> str:
    return block.contra if block.mine else tr("Your side")
