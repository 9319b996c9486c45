"""The holding query (MSE art. 54): each account's shares and cash, kept live."""

from collections.abc import Hashable

from exchange_core.messages.commands import SetSelfTrade
from exchange_core.messages.parties import SelfTrade
from exchange_core.messages.terms import Side
from exchange_core.messages.views import HoldingView
from terminal.state import figures
from terminal.state.language import later, tr, translated
from ui.desk import Desk, Prefill
from ui.holding_columns import holding_columns
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, named
from ui.widgets.labels import Elided

SELF_TRADE = {
    SelfTrade.ALLOW: later("Self-trades: allow"),
    SelfTrade.CANCEL_RESTING: later("Self-trades: cancel resting"),
    SelfTrade.CANCEL_INCOMING: later("Self-trades: cancel incoming"),
}


class Holdings(TablePanel[HoldingView]):
    settings_key = "Holdings"
    title = later("Holdings")
    empty = later("Shares that this account holds, or has bought, will appear here.")

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, desk.state.holdings, holding_columns(desk))
        self.account: Choice[str] = Choice(name=tr("Account"))
        self.cash = Elided(tone="muted")
        self.self_trade = Choice(translated(SELF_TRADE), tr("Self-trade prevention"))
        self.self_trade.activated.connect(self._set_self_trade)
        self.add_bar(self.account, self.self_trade, (self.cash, 1))

    def subject(self) -> Hashable:
        self.account.offer(named(self.state.accounts))
        return self.account.currentText()

    def stamp(self) -> Hashable:
        return self.source.version, self.state.accounts.version

    def admits(self, item: HoldingView) -> bool:
        return item.account == self.account.currentText()

    def picked(self, item: HoldingView, heading: str) -> None:
        bid = self.state.securities[item.symbol].market.bid
        self.desk.select(item.symbol, Prefill(Side.SELL, bid, item.available or None, item.account))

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
        self.cash.say(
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
        self.desk.send(command, lambda reply: self.invalidate())
