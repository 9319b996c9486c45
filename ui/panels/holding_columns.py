"""The columns of the holding query (MSE art. 54), for traders and market operations."""

from exchange_core.messages.views import HoldingView
from terminal.language import tr
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column


def holding_columns(context: WorkspaceContext) -> list[Column[HoldingView]]:
    securities = context.state.securities
    return [
        columns.text(tr("Account"), 80, lambda held: held.account),
        columns.text(tr("Symbol"), 70, lambda held: held.symbol),
        columns.text(tr("Name"), 190, lambda held: securities[held.symbol].listing.name),
        columns.quantity(tr("Settled"), 100, lambda held: held.settled),
        columns.quantity(tr("Pending buy"), 100, lambda held: held.pending_buy),
        columns.quantity(tr("Pending sell"), 100, lambda held: held.pending_sell),
        columns.quantity(tr("Shadow (open sells)"), 120, lambda held: held.shadow),
        columns.quantity(tr("Available to sell"), 110, lambda held: held.available),
    ]
