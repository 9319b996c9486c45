"""Forms that change one security's limits or call, or announce an action or an auction in it."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages import commands
from exchange_core.messages.listing import ActionKind, CorporateAction
from exchange_core.messages.oversight import AnnounceAllOrNone
from exchange_core.messages.states import Limit, State
from exchange_core.messages.terms import Side
from exchange_core.messages.units import percent_text
from exchange_core.messages.upkeep import MoveCall, WithdrawAction
from terminal.language import tr
from terminal.presentation import figures
from terminal.presentation.wording import action_words, amount, announcement
from terminal.state.security import SecurityState
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, DateField, PriceField, QuantityField, named
from ui.widgets.labels import Label

Form = Callable[[TablePanel[Any], SecurityState], None]


def static_limits(panel: TablePanel[Any], security: SecurityState) -> None:
    lower, upper = PriceField(), PriceField()
    for field, value in ((lower, security.status.lower), (upper, security.status.upper)):
        field.ticks, field.start = security.rules.ticks, security.price
        field.set_value(value)

    def command(reason: str) -> commands.Command:
        return commands.SetLimits(security.symbol, lower.required(), upper.required(), reason)

    text = tr("For today. A buy above the new limits, or a sell below them, expires at once.")
    texts = (tr("Set the limits of {symbol}", symbol=security.symbol), text, tr("Set the limits"))
    panel.ask(texts, command, {tr("Lower limit"): lower, tr("Upper limit"): upper})


def dynamic_limits(panel: TablePanel[Any], security: SecurityState) -> None:
    choice = Choice(
        {
            "change": tr("Change their width"),
            "none": tr("Lift them"),
            "usual": tr("Restore the usual"),
        }
    )
    usual = security.rules.dynamic_limits.table[-1]
    width = QLineEdit(percent_text(usual.percent) if usual.percent else amount(usual.amount))
    choice.currentIndexChanged.connect(lambda: width.setEnabled(choice.value() == "change"))

    def command(reason: str) -> commands.Command:
        widths = {"change": width.text().strip(), "none": "none", "usual": None}
        return commands.SetDynamicLimits(security.symbol, widths[choice.value()], reason)

    text = tr("For today. A width is a percentage like 12%, or an amount like 0.15.")
    texts = (tr("Dynamic limits of {symbol}", symbol=security.symbol), text, tr("Apply"))
    panel.ask(texts, command, {tr("Action"): choice, tr("Width"): width})


def freeze(panel: TablePanel[Any], security: SecurityState) -> None:
    limit = Choice({each: tr(each).capitalize() for each in (Limit.UPPER, Limit.LOWER)})
    days = QuantityField()
    days.set_value(1)

    def command(reason: str) -> commands.Command:
        return commands.FreezeLimit(security.symbol, limit.value(), days.required(), reason)

    needed = panel.state.rules.freeze.after_days
    text = tr(
        "Holds a limit at its price, once trades have reached it on {needed} trading days running.",
        needed=needed,
    )
    texts = (tr("Freeze a limit of {symbol}", symbol=security.symbol), text, tr("Freeze"))
    panel.ask(texts, command, {tr("Limit"): limit, tr("Trading days"): days})


def corporate_action(panel: TablePanel[Any], security: SecurityState) -> None:
    kind = Choice(
        {
            ActionKind.SPLIT: tr("Split or merger"),
            ActionKind.DIVIDEND: tr("Stock dividend"),
            ActionKind.RIGHTS: tr("Rights issue"),
        }
    )
    before, after, price, record = QuantityField(), QuantityField(), PriceField(), DateField()
    before.set_value(security.listing.shares)
    record.set_value(panel.state.calendar.shift(panel.state.session.day, 3))
    price.setEnabled(False)
    kind.currentIndexChanged.connect(lambda: price.setEnabled(kind.value() is ActionKind.RIGHTS))

    def command(reason: str) -> commands.Command:
        paid = price.required() if price.isEnabled() else None
        action = CorporateAction(
            kind.value(), before.required(), after.required(), record.value(), paid
        )
        return commands.AnnounceAction(security.symbol, action, reason)

    def show_ex_date() -> None:
        action = CorporateAction(kind.value(), 1, 1, record.value())
        ex_date.show_text(figures.dated(panel.state.ex_date(action)))

    ex_date = Label()
    record.dateChanged.connect(show_ex_date)
    show_ex_date()
    text = tr(
        "On the ex-date the base price changes. A split or a dividend also scales holdings "
        "and cancels open orders, including a running all-or-none auction."
    )
    if announced := _announced(panel, security):
        warning = tr(
            "These are already announced, and a new one applies on top of them. "
            "To correct one, withdraw it first."
        )
        text = "\n".join([text, "", warning, *(f"• {each}" for each in announced.values())])
    texts = (tr("Corporate action of {symbol}", symbol=security.symbol), text, tr("Announce"))
    fields = {
        tr("Kind"): kind,
        tr("Shares before"): before,
        tr("Shares after"): after,
        tr("Issue price"): price,
        tr("Record date"): record,
        tr("Ex-date"): ex_date,
    }
    panel.ask(texts, command, fields)


def withdraw_action(panel: TablePanel[Any], security: SecurityState) -> None:
    symbol = security.symbol
    if not (announced := _announced(panel, security)):
        text = tr("{symbol} has no corporate action to withdraw.", symbol=symbol)
        panel.outcome.show_text(text, "auction")
        panel.invalidate()
        return
    action = Choice(announced)
    title = tr("Withdraw a corporate action of {symbol}", symbol=symbol)
    text = tr("It will not take effect. Members are told that it is withdrawn.")
    panel.ask(
        (title, text, tr("Withdraw it")),
        lambda reason: WithdrawAction(symbol, action.value(), reason),
        {tr("Action"): action},
    )


def _announced(panel: TablePanel[Any], security: SecurityState) -> dict[CorporateAction, str]:
    """The security's actions that wait for their ex-dates, each in words."""
    return {each: action_words(each, panel.state.ex_date(each)) for each in security.status.actions}


def aon_notice(panel: TablePanel[Any], security: SecurityState) -> None:
    symbol, standing = security.symbol, panel.state.aon.get(security.symbol)
    withdraws = Choice({False: tr("Give the notice"), True: tr("Withdraw the notice")})
    firm, qty = Choice(named(panel.state.firms)), QuantityField()
    side = Choice({each: tr(each).capitalize() for each in (Side.SELL, Side.BUY)})
    qty.lot = security.rules.orders.lot
    qty.set_value(security.rules.block.min_qty)
    text = tr(
        "The firm can then start one auction, for exactly this quantity. "
        "Members are told the side and the quantity, but not the firm."
    )
    if standing and standing.announced_side:
        text = f"{text}\n\n{announcement(standing)}."

    def follow_action() -> None:
        for field in (firm, side, qty):
            field.setEnabled(not withdraws.value())

    def command(reason: str) -> commands.Command:
        if withdraws.value():
            return AnnounceAllOrNone(symbol, reason=reason)
        if not panel.state.firms:
            raise InputError(tr("Enter the {field}", field=tr("Firm").lower()))
        return AnnounceAllOrNone(symbol, firm.value(), side.value(), qty.required(), reason)

    withdraws.currentIndexChanged.connect(follow_action)
    texts = (tr("All-or-none notice for {symbol}", symbol=symbol), text, tr("Apply"))
    fields: dict[str, QWidget] = {
        tr("Action"): withdraws,
        tr("Firm"): firm,
        tr("Side"): side,
        tr("Quantity"): qty,
    }
    panel.ask(texts, command, fields)


def move_call(panel: TablePanel[Any], security: SecurityState) -> None:
    whose = Choice(
        {
            None: tr("The whole market's call"),
            security.symbol: tr("{symbol}'s own call", symbol=security.symbol),
        }
    )
    whose.set_value(None if panel.state.session.state is State.AUCTION else security.symbol)
    ends, minutes = Choice({False: tr("Extend it"), True: tr("End it now")}), QuantityField()
    minutes.set_value(5)
    ends.currentIndexChanged.connect(lambda: minutes.setEnabled(not ends.value()))

    def command(reason: str) -> commands.Command:
        if not ends.value() and minutes.required() < 1:
            raise InputError(tr("Extend it by at least a minute."))
        return MoveCall(whose.value(), 0 if ends.value() else minutes.required(), reason)

    texts = (tr("Extend or end a call"), tr("A call that ends holds its auction."), tr("Apply"))
    panel.ask(texts, command, {tr("Call"): whose, tr("Action"): ends, tr("Minutes"): minutes})
