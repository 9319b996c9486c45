"""A member's application to correct its own error in a trade (CSX art. 15)."""

from contextlib import suppress
from functools import partial
from typing import Any

from PySide6.QtWidgets import QLineEdit
from shiboken6 import isValid

from exchange_core.inputs import InputError
from exchange_core.messages.corrections import ClaimError, SideStatus, TradeSide, TradesQuery
from exchange_core.messages.parties import AccountKind
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import Side
from terminal.language import tr
from terminal.presentation.wording import trade_words
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, QuantityField, named
from ui.widgets.labels import error_in

_OPEN_TO_CLAIMS = (SideStatus.STANDS, SideStatus.DECLINED)


def report_error(panel: TablePanel[Any], chosen: tuple[int, Side] | None) -> None:
    """Open the claim form on the `chosen` trade number and side.

    The trades come from the venue, since yesterday's can be claimed too. It lists only the
    latest 1,000 sides, so the form also finds a trade by its number.
    """
    own = [
        name for name, each in panel.state.accounts.items() if each.owner.kind is AccountKind.OWN
    ]
    if not own:
        panel.outcome.show_text(tr("Your firm has no own account to take a trade over."), "halt")
    else:
        query = TradesQuery(trade=chosen[0] if chosen else None)
        panel.context.send(query, lambda reply: _ask(panel, reply, own, chosen))


def _open_sides(reply: Reply) -> dict[tuple[int, Side], str]:
    """The reply's trade sides that are open to a claim, each in words."""
    return {
        (each.number, each.side): trade_words(each)
        for each in reply
        if isinstance(each, TradeSide) and each.status in _OPEN_TO_CLAIMS
    }


def _ask(
    panel: TablePanel[Any], reply: Reply, own: list[str], chosen: tuple[int, Side] | None
) -> None:
    sides = _open_sides(reply)
    if error_in(reply) or not (sides or chosen):
        panel.outcome.report(reply, tr("No trade is open to a claim."))
        return
    number, trade = QuantityField(tr("any of the latest")), Choice(sides)
    trade.setPlaceholderText(tr("No such trade is open to a claim."))
    if chosen is not None:
        number.set_value(chosen[0])
        trade.set_value(chosen)

    def look_up() -> None:
        trade.set_options({})  # so that the trade shown before cannot be claimed by mistake
        with suppress(InputError):
            panel.context.send(TradesQuery(trade=number.value()), partial(offer, number.text()))

    def offer(typed: str, found: Reply) -> None:
        if isValid(number) and number.text() == typed:
            trade.set_options(_open_sides(found))
            trade.setCurrentIndex(0)

    def command(reason: str) -> ClaimError:
        if trade.is_empty:
            raise InputError(trade.placeholderText())
        return ClaimError(*trade.value(), account.value(), causes.text().strip())

    number.changed.connect(look_up)
    account, causes = Choice(named(own)), QLineEdit(maxLength=500)
    deadline = f"{panel.state.rules.trade_errors.claim_by:%H:%M}"
    text = tr(
        "Apply by {deadline} of the next trading day. If it is approved, your"
        " own account takes the trade over.",
        deadline=deadline,
    )
    panel.ask(
        (tr("Report a trade error"), text, tr("Apply|make an application")),
        command,
        {
            tr("Trade number"): number,
            tr("Trade"): trade,
            tr("Own account"): account,
            tr("Causes"): causes,
        },
    )
