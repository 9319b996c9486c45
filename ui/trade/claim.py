"""A member's application to correct its own error in a trade (CSX art. 15)."""

from typing import Any

from PySide6.QtWidgets import QLineEdit

from exchange_core.messages.corrections import ClaimError, SideStatus, TradeSide, TradesQuery
from exchange_core.messages.parties import AccountKind
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import Side
from terminal.language import tr
from terminal.presentation.wording import trade_words
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, named

_OPEN_TO_CLAIMS = (SideStatus.STANDS, SideStatus.DECLINED)


def report_error(panel: TablePanel[Any], chosen: tuple[int, Side] | None) -> None:
    """Open the claim form on the `chosen` trade number and side.

    The venue is asked for the trades first, since yesterday's can be claimed too.
    """
    own = [
        name for name, each in panel.state.accounts.items() if each.owner.kind is AccountKind.OWN
    ]
    if not own:
        panel.outcome.show_text(tr("Your firm has no own account to take a trade over."), "halt")
    else:
        panel.context.send(TradesQuery(), lambda reply: _ask(panel, reply, own, chosen))


def _ask(
    panel: TablePanel[Any], reply: Reply, own: list[str], chosen: tuple[int, Side] | None
) -> None:
    sides = [
        each for each in reply if isinstance(each, TradeSide) and each.status in _OPEN_TO_CLAIMS
    ]
    if not sides:
        panel.outcome.report(reply, tr("No trade is open to a claim."))
        return
    trade = Choice({(each.number, each.side): trade_words(each) for each in sides})
    if chosen is not None:
        trade.set_value(chosen)
    account, causes = Choice(named(own)), QLineEdit(maxLength=500)
    deadline = f"{panel.state.rules.trade_errors.claim_by:%H:%M}"
    text = tr(
        "Apply by {deadline} of the next trading day. If it is approved, your"
        " own account takes the trade over.",
        deadline=deadline,
    )
    panel.ask(
        (tr("Report a trade error"), text, tr("Apply|make an application")),
        lambda reason: ClaimError(*trade.value(), account.value(), causes.text().strip()),
        {tr("Trade"): trade, tr("Own account"): account, tr("Causes"): causes},
    )
