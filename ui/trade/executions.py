"""Today's fills, with their fees (MSE art. 12.2.3)."""

from collections.abc import Callable, Hashable

from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.terms import Side
from exchange_core.messages.views import Execution
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.wording import counted, side_status
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.trade.claim import report_error
from ui.widgets.actions import action
from ui.widgets.labels import ElidedLabel


class ExecutionsPanel(TablePanel[Execution]):
    """The firm's fills, with totals that leave out cancelled trades."""

    settings_key = "Executions"
    title = tr_lazy("Executions")
    empty = tr_lazy("Today's fills will appear here, each with its fee.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[Execution]] = [
            columns.number(tr("Trade"), 58, lambda fill: fill.number),
            columns.moment(tr("Time"), 80, context.state, lambda fill: fill.at),
            columns.number(tr("Order"), 58, lambda fill: fill.order_id),
            columns.text(tr("Account"), 76, lambda fill: fill.account),
            columns.text(
                tr("Side"), 46, lambda fill: tr(fill.side).capitalize(), lambda fill: fill.side
            ),
            columns.text(tr("Symbol"), 70, lambda fill: fill.symbol),
            columns.quantity(tr("Quantity"), 80, lambda fill: fill.qty),
            columns.price(tr("Price"), 80, context, lambda fill: (fill.symbol, fill.price)),
            columns.money(tr("Value"), 120, lambda fill: fill.qty * fill.price),
            columns.money(tr("Fee"), 90, lambda fill: fill.fee),
            columns.money(tr("Net cash"), 120, _net),
            columns.text(tr("Settles"), 90, self._settles),
            columns.text(tr("Book"), 64, lambda fill: tr(fill.book)),
            columns.text(tr("Correction"), 130, self._correction, lambda fill: "auction"),
        ]
        super().__init__(context, context.state.executions, shown)
        self.rows.keep_sums(*_TOTALS)
        self.totals = ElidedLabel(tone="muted")
        self.claim = action(self, tr("Report an error…"), self._claim, "F4", local=True)
        self.add_commands(self.claim, beside=((self.totals, 2),))
        self.search.textChanged.connect(self.invalidate)

    def revision(self) -> Hashable:
        return self.source.version, self.state.corrections.version, self.state.calendar_version

    def picked(self, item: Execution, heading: str) -> None:
        self.context.select(item.symbol)

    def refresh(self) -> None:
        super().refresh()
        self.table.viewport().update()
        gone = [
            self.source[key]
            for key, side in self.state.corrections.items()
            if side.status is SideStatus.CANCELLED and self.rows.number_of(key) is not None
        ]
        count, fees, net = (
            total - sum(map(amount, gone))
            for total, amount in zip(self.rows.sums, _TOTALS, strict=True)
        )
        currency = self.state.rules.venue.currency
        self.totals.show_text(
            tr(
                "{fills} · fees {fees} {currency} · net cash {net} {currency}",
                fills=counted(count, "fill"),
                fees=figures.money(fees),
                currency=currency,
                net=figures.money(net),
            )
        )

    def _settles(self, fill: Execution) -> str:
        return self.state.settlement_day(fill.at).isoformat()

    def _correction(self, fill: Execution) -> str:
        side = self.state.corrections.get((fill.number, fill.side))
        return side_status(side) if side else ""

    def _claim(self) -> None:
        report_error(self, next(((fill.number, fill.side) for fill in self.table.selected()), None))


def _net(fill: Execution) -> int:
    """The cash that a fill brings in, after its fee. It is negative for a purchase."""
    value = fill.qty * fill.price
    return (value if fill.side is Side.SELL else -value) - fill.fee


_TOTALS: list[Callable[[Execution], int]] = [lambda fill: 1, lambda fill: fill.fee, _net]
