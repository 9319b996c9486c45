"""The explainer's tables: cumulative quantities, and an allocation round by round."""

from functools import partial

from exchange_core.books.auction import Span
from terminal.language import numerals, tr, tr_lazy
from terminal.presentation.auction_explanation import Allotment, AuctionExplanation
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel


class SpansTable(TablePanel[Span]):
    """Demand, supply and tradable volume at each range of prices, with the auction price marked."""

    settings_key = "SpansTable"
    title = tr_lazy("Cumulative quantities")
    empty = tr_lazy("No limit order waits.")
    newest_first = True  # the highest price on top

    def __init__(self, context: WorkspaceContext) -> None:
        self._explanation: AuctionExplanation | None = None
        shown: list[Column[Span]] = [
            Column(
                tr("Price"), 110, lambda span: span.lowest, self._prices, True, self._tone, True
            ),
            columns.quantity(tr("Demand"), 70, lambda span: span.demand),
            columns.quantity(tr("Supply"), 70, lambda span: span.supply),
            columns.quantity(tr("Trades"), 66, lambda span: span.volume),
            Column(
                tr("Left over"),
                76,
                lambda span: span.surplus,
                _surplus,
                True,
                lambda span: "buy" if span.surplus > 0 else "sell",
            ),
        ]
        super().__init__(context, Table(), shown)

    def show_explanation(self, explanation: AuctionExplanation) -> None:
        moved = self._explanation is None or self._explanation.uncross != explanation.uncross
        self._explanation = explanation
        self.source.replace({span.lowest: span for span in explanation.spans})
        self.rows.sync()
        chosen = next((span for span in explanation.spans if self._tone(span) == "auction"), None)
        if moved and chosen and (number := self.rows.number_of(chosen.lowest)) is not None:
            self.table.scrollTo(self.rows.index(number, 0), self.table.ScrollHint.PositionAtCenter)

    def _prices(self, span: Span) -> str:
        write = partial(
            self.context.price, self._explanation.book.symbol if self._explanation else ""
        )
        text = " – ".join(dict.fromkeys(map(write, (span.lowest, span.highest))))
        return f"▶ {text}" if self._tone(span) == "auction" else text

    def _tone(self, span: Span) -> str:
        uncross = self._explanation.uncross if self._explanation else None
        return "auction" if uncross and span.lowest <= uncross.price <= span.highest else "text"


def _surplus(span: Span) -> str:
    if span.surplus > 0:
        return tr("{qty:,} B|buyers left over", qty=span.surplus)
    return tr("{qty:,} S|sellers left over", qty=-span.surplus) if span.surplus else numerals("0")


class RoundsTable(TablePanel[Allotment]):
    """Each order's share of each allocation round.

    Customers come before members' own accounts, and larger orders first (CSX art. 13).
    """

    settings_key = "RoundsTable"
    title = tr_lazy("Allocation by rounds")

    def __init__(self, context: WorkspaceContext) -> None:
        names = [
            *(numerals(f"{size:,}") for size in context.state.rules.allocation.rounds),
            tr("Half"),
            tr("Rest"),
        ]
        shown: list[Column[Allotment]] = [
            columns.text(
                tr("Order"), 68, _whose, lambda each: "accent" if each.order.order_id else "muted"
            ),
            columns.quantity(tr("Size"), 52, lambda each: each.order.qty),
            *(
                columns.quantity(name, 36 if len(name) <= 3 else 49, partial(_slice, number))
                for number, name in enumerate(names)
            ),
            columns.quantity(tr("Gets"), 52, lambda each: each.filled),
        ]
        super().__init__(context, Table(), shown)

    def show_explanation(self, explanation: AuctionExplanation) -> None:
        self.source.replace(dict(enumerate(explanation.by_rounds)))
        self.rows.sync()


def _whose(allotment: Allotment) -> str:
    order = allotment.order
    return tr("Yours") if order.order_id else tr("Member") if order.own_account else tr("Customer")


def _slice(number: int, allotment: Allotment) -> int | None:
    return allotment.slices[number] or None if number < len(allotment.slices) else None
