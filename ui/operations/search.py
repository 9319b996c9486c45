"""Today's and carried orders of every firm and book. The venue searches and sorts them."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from exchange_core.messages.oversight import (
    MassCancel,
    OrderFilter,
    SearchOrders,
    SearchTotals,
    SortKey,
)
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import OrderStatus, Side, Tif
from exchange_core.messages.views import OrderView
from terminal.language import tr, tr_lazy
from terminal.presentation.wording import BOOK_WORDS, counted
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.orders.columns import order_columns
from ui.orders.panel import OrderTablePanel
from ui.tables import columns
from ui.tables.poll import Poll
from ui.widgets.dialogs import RequestDialog
from ui.widgets.fields import Choice, any_of, named
from ui.widgets.labels import Label

_SORTS = {
    tr_lazy("Firm"): SortKey.FIRM,
    tr_lazy("Account"): SortKey.ACCOUNT,
    tr_lazy("Side"): SortKey.SIDE,
    tr_lazy("Symbol"): SortKey.SYMBOL,
    tr_lazy("Quantity"): SortKey.QTY,
    tr_lazy("Price"): SortKey.PRICE,
    tr_lazy("Filled"): SortKey.FILLED,
    tr_lazy("Open"): SortKey.OPEN,
    tr_lazy("Status"): SortKey.STATUS,
    tr_lazy("Validity"): SortKey.TIF,
    tr_lazy("Average"): SortKey.AVERAGE,
    tr_lazy("Client id"): SortKey.ID,
}
FIRMS_LISTED = 8


class OrderSearchPanel(OrderTablePanel):
    """Searches every firm's orders, and mass-cancels those that match."""

    settings_key = "OrderSearch"
    title = tr_lazy("Orders")
    empty = tr_lazy("No order matches. Earlier days' orders are in the reports.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown = order_columns(context)
        shown["Your id"] = columns.text(tr("Client id"), 70, lambda order: order.terms.id or "")
        super().__init__(context, list(shown.values()), Table())
        self.firm: Choice[str | None] = any_of(tr("Firm"), tr("Any firm"), {})
        self.symbol: Choice[str | None] = any_of(tr("Security"), tr("Any security"), {})
        self.side = any_of(
            tr("Side"), tr("Any side"), {side: tr(side).capitalize() for side in Side}
        )
        self.book = any_of(
            tr("Book"),
            tr("Any book"),
            {book: tr(BOOK_WORDS[book]).capitalize() for book in context.state.rules.validities},
        )
        self.tif = any_of(tr("Validity"), tr("Any validity"), {tif: tif.value for tif in Tif})
        self.status = any_of(
            tr("Status"),
            tr("Any status"),
            {status: tr(status).capitalize() for status in OrderStatus},
        )
        self.texts = {
            name: QLineEdit(placeholderText=name, maxLength=64)
            for name in (tr("Order or client id"), tr("Account"), tr("User"))
        }
        for name, field in self.texts.items():
            field.setAccessibleName(name)
        self.count = Label(tone="muted", role="strong")
        self.cancel_all.setText(tr("Mass cancel…"))
        self.cancel_all.setIconText(tr("Mass cancel…"))
        choices = (self.firm, self.symbol, self.side, self.book, self.tif, self.status)
        self.add_bar(*choices, *self.texts.values(), search=False)
        self.add_bar(*self.buttons, (self.outcome, 1), self.count, search=False)
        self.poll = Poll(context, self._query, self._on_reply)

    def tick(self) -> None:
        self.firm.set_options({None: tr("Any firm")} | named(self.state.firms))
        self.symbol.set_options({None: tr("Any security")} | named(self.state.securities))
        self.poll.tick()
        super().tick()

    def changed(self) -> None:
        self.poll.expire()

    def has_open_orders(self) -> bool:
        return bool(self.source)

    def cancel_shown(self) -> None:
        """Preview a mass cancel of every order that matches, not only of those listed."""
        wanted = self._filter()
        self.context.send(SearchOrders(wanted), lambda reply: self._preview(wanted, reply))

    def _filter(self) -> OrderFilter:
        order, account, user = (field.text().strip() or None for field in self.texts.values())
        return OrderFilter(
            firm=self.firm.value(),
            user=user,
            account=account,
            symbol=self.symbol.value(),
            side=self.side.value(),
            book=self.book.value(),
            tif=self.tif.value(),
            status=self.status.value(),
            id=order,
        )

    def _query(self) -> SearchOrders:
        header = self.table.horizontalHeader()
        section, descending = (
            header.sortIndicatorSection(),
            header.sortIndicatorOrder() is Qt.SortOrder.DescendingOrder,
        )
        title = self.rows.columns[section].title if section >= 0 else ""
        return SearchOrders(self._filter(), _SORTS.get(title, SortKey.ORDER_ID), descending)

    def _on_reply(self, reply: Reply) -> None:
        match reply:
            case [SearchTotals() as totals, *orders]:
                self.source.replace(
                    {each.order_id: each for each in orders if isinstance(each, OrderView)}
                )
                still_open = sum(totals.open_by_firm.values())
                found = tr(
                    "{orders}, {still_open:,} open",
                    orders=counted(totals.found, "order"),
                    still_open=still_open,
                )
                if len(orders) < totals.found:
                    found = tr(
                        "{found}; listing the first {count:,}", found=found, count=len(orders)
                    )
                self.count.show_text(found)
            case _:
                self.outcome.report(reply)

    def _preview(self, wanted: OrderFilter, reply: Reply) -> None:
        totals = reply[0]
        if not isinstance(totals, SearchTotals) or not totals.open_by_firm:
            self.outcome.report(reply, tr("No open order matches."))
            return
        firms = sorted(totals.open_by_firm.items(), key=lambda pair: -pair[1])
        what = counted(sum(count for _, count in firms), "order")
        lines = [f"{firm}: {counted(count, 'order')}" for firm, count in firms[:FIRMS_LISTED]]
        lines += [tr("and {firms}", firms=counted(len(firms) - FIRMS_LISTED, "more firm"))] * (
            len(firms) > FIRMS_LISTED
        )
        lines.append(tr("\nOrders that arrive after this preview are spared."))
        texts = (
            tr("Cancel {what} of {firms}?", what=what, firms=counted(len(firms), "firm")),
            "\n".join(lines),
            tr("Cancel {what}", what=what),
        )
        RequestDialog(
            self,
            self.context,
            texts,
            lambda reason: MassCancel(wanted, totals.newest, reason),
            self.cancelled,
        ).open()
