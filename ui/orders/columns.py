"""The columns that order tables choose from."""

from exchange_core.messages.terms import OrderStatus
from exchange_core.messages.views import OrderView
from terminal.language import tr
from terminal.presentation import figures, wording
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column


def order_columns(context: WorkspaceContext) -> dict[str, Column[OrderView]]:
    """Every order column, by its heading."""

    def limit(order: OrderView) -> str:
        terms = order.terms
        return (
            tr("Market|order type")
            if terms.price is None
            else context.price(terms.symbol, terms.price)
        )

    def average(order: OrderView) -> str:
        decimals = context.state.securities[order.terms.symbol].rules.ticks.decimals
        return figures.rounded(order.average_price, max(2, decimals))

    every: list[Column[OrderView]] = [
        columns.number(tr("Order"), 58, lambda order: order.order_id),
        columns.moment(tr("Entered"), 118, context.state, lambda order: order.entered),
        columns.text(tr("Firm"), 60, lambda order: order.owner.firm),
        columns.text(tr("Account"), 72, lambda order: order.terms.account),
        columns.text(
            tr("Side"), 44, lambda o: tr(o.terms.side).capitalize(), lambda o: o.terms.side
        ),
        columns.text(tr("Symbol"), 66, lambda order: order.terms.symbol),
        columns.quantity(tr("Quantity"), 76, lambda order: order.terms.qty),
        Column(
            tr("Price"), 76, lambda order: order.terms.price, limit, numeric=True, is_money=True
        ),
        columns.quantity(tr("Filled"), 70, lambda order: order.filled),
        columns.quantity(tr("Open|quantity not yet filled"), 70, lambda order: order.open),
        Column(
            tr("Average"),
            82,
            lambda order: order.average_price,
            average,
            numeric=True,
            is_money=True,
        ),
        columns.text(tr("Status"), 82, status_text, _status_tone),
        columns.text(tr("Validity"), 140, lambda order: wording.validity(order.terms)),
        columns.text(tr("Attributes"), 170, lambda order: wording.attributes(order.terms)),
        columns.text(tr("Your id"), 70, lambda order: order.terms.id or ""),
    ]
    return {column.title: column for column in every}


def status_text(order: OrderView) -> str:
    return tr("Part filled") if order.open and order.filled else tr(order.status).capitalize()


def _status_tone(order: OrderView) -> str:
    return {OrderStatus.OPEN: "accent", OrderStatus.FILLED: "text"}.get(order.status, "muted")
