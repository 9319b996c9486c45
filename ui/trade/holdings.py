"""The holding query (MSE art. 54): each account's shares and cash, kept live."""

from collections.abc import Hashable

from exchange_core.messages.commands import SetSelfTrade
from exchange_core.messages.parties import SelfTrade
from exchange_core.messages.terms import Side
from exchange_core.messages.views import HoldingView
from terminal.language import tr, tr_lazy, translated
from terminal.presentation import figures
from ui.framework.context import Prefill, WorkspaceContext
from ui.panels.holding_columns import holding_columns
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, named
from ui.widgets.labels import ElidedLabel

SELF_TRADE = {
    SelfTrade.ALLOW: tr_lazy("Self-trades: allow"),
    SelfTrade.CANCEL_RESTING: tr_lazy("Self-trades: cancel resting"),
    SelfTrade.CANCEL_INCOMING: tr_lazy("Self-trades: cancel incoming"),
}


class HoldingsPanel(TablePanel[HoldingView]):
    """One account's shares, cash and self-trade prevention. A click prepares a sale."""

    settings_key = "Holdings"
    title = tr_lazy("Holdings")
    empty = tr_lazy("Shares that this account holds, or has bought, will appear here.")

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context, context.state.holdings, holding_columns(context))
        self.account: Choice[str] = Choice(name=tr("Account"))
        self.cash = ElidedLabel(tone="muted")
        self.self_trade = Choice(translated(SELF_TRADE), tr("Self-trade prevention"))
        self.self_trade.activated.connect(self._set_self_trade)
        self.add_bar(self.account, self.self_trade, (self.cash, 1))

    def subject(self) -> Hashable:
        self.account.set_options(named(self.state.accounts))
        return self.account.currentText()

    def revision(self) -> Hashable:
        return self.source.version, self.state.accounts.version

    def admits(self, item: HoldingView) -> bool:
        return item.account == self.account.currentText()

    def picked(self, item: HoldingView, heading: str) -> None:
        bid = self.state.securities[item.symbol].market.bid
        self.context.select(
            item.symbol, Prefill(Side.SELL, bid, item.available or None, item.account)
        )

    def refresh(self) -> None:
        super().refresh()
        if (cash := self.state.accounts.get(self.account.currentText())) is None:
            return
        self.self_trade.set_value(cash.self_trade)
        amounts = {
            tr("available"): cash.available if cash.checked else None,
            tr("settled"): cash.settled,
            tr("receivable"): cash.receivable,
            tr("payable"): cash.payable,
            tr("fees owed"): cash.fees_owed,
            tr("reserved"): cash.reserved if cash.checked else None,
        }
        parts = [
            f"{name} {figures.money(held)}" for name, held in amounts.items() if held is not None
        ]
        currency, amounts_held = self.state.rules.venue.currency, " · ".join(parts)
        self.cash.show_text(
            tr("Cash in {currency}: {amounts_held}", currency=currency, amounts_held=amounts_held)
            if cash.checked
            else tr(
                "Cash in {currency} (no cash check): {amounts_held}",
                currency=currency,
                amounts_held=amounts_held,
            )
        )

    def _set_self_trade(self) -> None:
        command = SetSelfTrade(self.account.currentText(), self.self_trade.value())
        self.context.send(command, lambda reply: self.invalidate())
