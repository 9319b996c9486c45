"""Member firms: agreed fees, order limits and the kill switch."""

from PySide6.QtWidgets import QLineEdit

from exchange_core.messages.commands import AgreeFee
from exchange_core.messages.oversight import (
    FirmsQuery,
    FirmView,
    Party,
    SetKillSwitch,
    SetOrderLimits,
)
from exchange_core.messages.requests import Reply
from terminal.language import tr, tr_lazy
from terminal.presentation.wording import counted
from ui.framework.context import WorkspaceContext
from ui.operations.reference.accounts import open_account
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.query_panel import QueryPanel
from ui.widgets.actions import action
from ui.widgets.dialogs import DialogTexts
from ui.widgets.fields import PriceField, QuantityField


class FirmsPanel(QueryPanel[FirmView]):
    """Every member firm, with commands for its order limits, fee and kill switch."""

    settings_key = "Firms"
    title = tr_lazy("Firms")
    empty = tr_lazy("Firms will appear here. A firm starts with its first account.")

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[FirmView]] = [
            columns.text(tr("Firm"), 110, lambda each: each.firm),
            columns.quantity(tr("Accounts"), 70, lambda each: each.accounts),
            columns.quantity(tr("Open orders"), 84, lambda each: each.open_orders),
            columns.quantity(tr("Largest order"), 110, lambda each: each.max_qty),
            columns.money(tr("Largest value"), 140, lambda each: each.max_value),
            columns.text(tr("Fee"), 110, lambda each: each.agreed_fee or tr("the rulebook's")),
            columns.text(
                tr("Kill switch"),
                110,
                lambda each: tr("⚠ engaged") * each.blocked,
                lambda each: "halt",
            ),
        ]
        super().__init__(context, shown)
        self.add = action(self, tr("New firm…"), lambda: open_account(self, ""), "Ins", local=True)
        self.limits = action(self, tr("Order limits…"), self._set_limits, "F2", local=True)
        self.fee = action(self, tr("Agreed fee…"), self._agree_fee, "F4", local=True)
        self.kill = action(self, tr("Kill switch…"), self._toggle_kill_switch, "Del", local=True)
        self.add_commands(self.add, self.limits, self.fee, self.kill)

    def query(self) -> FirmsQuery:
        return FirmsQuery()

    def rows_in(self, reply: Reply) -> dict[str, FirmView]:
        return {each.firm: each for each in reply if isinstance(each, FirmView)}

    def _set_limits(self) -> None:
        if firm := self.chosen():
            qty, value = QuantityField(tr("no limit")), PriceField(tr("no limit"))
            qty.set_value(firm.max_qty)
            value.set_value(firm.max_value)
            self.ask(
                (
                    tr("Order limits of {firm}", firm=firm.firm),
                    tr("They bind new orders and amendments."),
                    tr("Set"),
                ),
                lambda reason: SetOrderLimits(firm.firm, qty.value(), value.value(), reason),
                {tr("Largest quantity"): qty, tr("Largest value"): value},
            )

    def _agree_fee(self) -> None:
        if firm := self.chosen():
            rate = QLineEdit(
                firm.agreed_fee or "", placeholderText=tr("the rulebook's; like 0.25%")
            )
            self.ask(
                (
                    tr("Agreed fee of {firm}", firm=firm.firm),
                    tr("One rate on each side of every trade."),
                    tr("Set"),
                ),
                lambda reason: AgreeFee(firm.firm, rate.text().strip() or None, reason),
                {tr("Rate"): rate},
            )

    def _toggle_kill_switch(self) -> None:
        if firm := self.chosen():
            orders = tr("its {orders}", orders=counted(firm.open_orders, "open order"))
            self.ask(
                kill_switch_texts(firm.firm, orders, firm.blocked),
                lambda reason: SetKillSwitch(Party.FIRM, firm.firm, not firm.blocked, reason),
            )


def kill_switch_texts(name: str, orders: str, engaged: bool) -> DialogTexts:
    """The dialog texts for lifting a kill switch that is `engaged`, or for engaging one."""
    if engaged:
        return (
            tr("Lift the kill switch of {name}?", name=name),
            tr("New orders are taken again."),
            tr("Lift"),
        )
    text = tr(
        "This cancels {orders}, carried ones too, and refuses new ones until it is lifted.",
        orders=orders,
    )
    return tr("Engage the kill switch of {name}?", name=name), text, tr("Engage")
