"""The user's price alerts. They are kept on this machine, for each market."""

from PySide6.QtCore import Signal

from exchange_core.inputs import InputError
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.command_line import SetAlert
from terminal.presentation.wording import amount
from terminal.state.price_alerts import PriceAlert
from terminal.state.tables import Table
from ui.framework.context import WorkspaceContext
from ui.framework.preferences import load_json, save_json
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action
from ui.widgets.fields import PriceField


class PriceAlertsPanel(TablePanel[PriceAlert]):
    """The table of price alerts. It checks them even while hidden, and signals `reached`."""

    settings_key = "PriceAlerts"
    title = tr_lazy("Alerts")
    empty = tr_lazy(
        "Type a price and press Enter, to be told when the selected security trades there."
    )
    reached = Signal(str)

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[PriceAlert]] = [
            columns.text(tr("Symbol"), 80, lambda alert: alert.symbol),
            columns.text(
                tr("When it"), 80, lambda alert: tr("rises to") if alert.rising else tr("falls to")
            ),
            columns.price(tr("Price"), 90, context, lambda alert: (alert.symbol, alert.price)),
            columns.text(
                tr("Status"),
                500,
                self._status,
                lambda alert: "auction" if alert.reached else "muted",
            ),
        ]
        super().__init__(context, Table(), shown)
        self._key = context.market_key("alerts")
        self._store(load_json(context.settings, self._key, list[PriceAlert], []))
        self._checked_version = -1
        self.price = PriceField(tr("Price"))
        self.price.setAccessibleName(tr("Price"))
        self.add = action(self, tr("Set an alert"), self._add_typed, "Return", local=True)
        self.remove = action(self, tr("Remove"), self._remove, "Del", local=True)
        self.add_commands(self.add, self.remove, before=(self.price,))
        self.setFocusProxy(self.price)

    def set_alert(self, wanted: SetAlert) -> None:
        if security := self.state.securities.get(wanted.symbol):
            self._store([*self.source.values(), PriceAlert.set(security, wanted.price)])

    def on_every_frame(self) -> None:
        securities = self.state.securities
        if self._checked_version == securities.version:
            return
        self._checked_version = securities.version
        for alert in list(self.source.values()):
            if alert.symbol in securities and alert.check(securities[alert.symbol]):
                self.reached.emit(
                    tr(
                        "{symbol} has traded at {price} or beyond",
                        symbol=alert.symbol,
                        price=amount(alert.price),
                    )
                )
                self._store(list(self.source.values()))

    def tick(self) -> None:
        if security := self.context.security:
            self.price.ticks, self.price.start = security.rules.ticks, security.price
        super().tick()

    def picked(self, item: PriceAlert, heading: str) -> None:
        self.context.select(item.symbol)

    def _status(self, alert: PriceAlert) -> str:
        return (
            tr("Reached at {time}", time=figures.when(alert.reached, self.state.now))
            if alert.reached
            else tr("Waiting")
        )

    def _store(self, alerts: list[PriceAlert]) -> None:
        self.source.replace({(each.symbol, each.price): each for each in alerts})
        save_json(self.context.settings, self._key, list(self.source.values()))

    def _add_typed(self) -> None:
        try:
            self.set_alert(
                SetAlert(getattr(self.context.security, "symbol", ""), self.price.required())
            )
            self.price.set_value(None)
            self.outcome.show_text("")
        except InputError as error:
            self.outcome.show_text(str(error), "halt")

    def _remove(self) -> None:
        gone = self.table.selected()
        self._store([each for each in self.source.values() if each not in gone])
