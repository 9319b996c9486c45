"""Every open GTC and GTD order: the housekeeping of Pre-Trading (MSE art. 24)."""

from collections.abc import Hashable

from PySide6.QtWidgets import QCheckBox

from exchange_core.messages.terms import CARRIED, Tif
from exchange_core.messages.units import DAY
from exchange_core.messages.views import OrderView
from terminal.language import tr, tr_lazy, translated
from terminal.presentation.wording import counted
from terminal.state.carried import CarriedFilter, age, band_flag
from ui.framework.context import WorkspaceContext
from ui.orders.columns import order_columns
from ui.orders.panel import OrderTablePanel
from ui.tables import columns
from ui.tables.columns import Column
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Label

AGES = {
    0: tr_lazy("Any age"),
    1: tr_lazy("Before today"),
    3: tr_lazy("3 days or more"),
    7: tr_lazy("7 days or more"),
    14: tr_lazy("14 days or more"),
}


class CarriedOrdersPanel(OrderTablePanel):
    """Every firm's carried orders, with filters and a flag on those outside today's price band."""

    settings_key = "CarriedOrders"
    title = tr_lazy("Carried orders")
    empty = tr_lazy("No open GTC or GTD order matches. They appear here from entry until they end.")

    def __init__(self, context: WorkspaceContext) -> None:
        state, available = context.state, order_columns(context)

        def band(order: OrderView) -> str:
            symbol = order.terms.symbol
            status = state.securities[symbol].status
            limits = (context.price(symbol, limit) for limit in (status.lower, status.upper))
            return " – ".join(limits) if status.upper else tr("none")

        def flag(order: OrderView) -> str:
            return f"⚠ {text}" if (text := band_flag(state, order)) else ""

        first = (
            tr("Order"),
            tr("Firm"),
            tr("Account"),
            tr("Symbol"),
            tr("Side"),
            tr("Open|quantity not yet filled"),
            tr("Price"),
        )
        shown: list[Column[OrderView]] = [
            *(available[title] for title in first),
            Column(tr("Today's band"), 128, band, band, numeric=True, tone=lambda order: "muted"),
            columns.text(tr("Flag"), 100, flag, lambda order: "auction"),
            available["Validity"],
            available["Entered"],
            columns.quantity(tr("Age, days"), 68, lambda order: age(state, order)),
            available["Filled"],
        ]
        super().__init__(context, shown)
        self.firm: Choice[str | None] = Choice({None: tr("All firms")}, tr("Firm"))
        self.symbol: Choice[str | None] = Choice({None: tr("All securities")}, tr("Security"))
        validities: dict[Tif | None, str] = {tif: tif.value for tif in sorted(CARRIED)}
        self.tif = Choice({None: tr("GTC and GTD"), **validities}, tr("Validity"))
        self.age = Choice(translated(AGES), tr("Age"))
        self.outside = QCheckBox(tr("Outside the band only"))
        self.count = Label(role="strong")
        self.add_bar(self.firm, self.symbol, self.tif, self.age, self.outside, None)
        self.add_bar(*self.buttons, (self.outcome, 1), self.count, search=False)
        self.search.textChanged.connect(self.invalidate)
        self._filter = CarriedFilter()

    def subject(self) -> Hashable:
        """The filters, the day and the price limits.

        A new day or new limits change ages and flags, though no order has changed.
        """
        self._filter = CarriedFilter(
            self.firm.value(),
            self.symbol.value(),
            self.tif.value(),
            self.age.value(),
            self.outside.isChecked(),
        )
        limits = [(each.status.lower, each.status.upper) for each in self.state.securities.values()]
        return self._filter, self.state.now // DAY, tuple(limits)

    def admits(self, item: OrderView) -> bool:
        return self._filter.admits(self.state, item)

    def refresh(self) -> None:
        super().refresh()
        firms = {order.owner.firm for order in self.source.values()} | {self.firm.value() or ""}
        self.firm.set_options({None: tr("All firms")} | named(sorted(firms - {""})))
        self.symbol.set_options({None: tr("All securities")} | named(self.state.securities))
        shown = self.rows.rows()
        flagged = sum(bool(band_flag(self.state, order)) for order in shown)
        text = tr(
            "{orders}, {flagged:,} outside the band",
            orders=counted(len(shown), "order"),
            flagged=flagged,
        )
        self.count.show_text(text, "auction" if flagged else "muted")
