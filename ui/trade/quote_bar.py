"""The selected security's headline figures, and its own state when that is not the market's."""

from collections.abc import Hashable

from PySide6.QtWidgets import QWidget

from exchange_core.messages.states import CallKind, State
from exchange_core.messages.units import SECOND
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.wording import status_cause
from terminal.state.security import SecurityState
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.widgets.labels import Captioned, ElidedLabel, Label
from ui.widgets.layouts import column, row

_FIGURES = (
    tr_lazy("Indicative"),
    tr_lazy("Reference"),
    tr_lazy("Limits"),
    tr_lazy("Dynamic limits"),
    tr_lazy("Open|the day's first price"),
    tr_lazy("Day's range"),
    tr_lazy("Close|the closing price"),
    tr_lazy("Volume"),
    tr_lazy("Turnover"),
)


class QuoteBar(Panel):
    """The bar of the selected security's figures, at the top of a trading workspace."""

    title = tr_lazy("Quote")
    interval, is_expensive = 0.1, False

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.symbol, self.price = Label(role="large"), Label(role="large")
        self.change = Label(role="strong")
        self.name, self.cause = ElidedLabel(tone="muted"), ElidedLabel(role="caption")
        self.pill = Label(role="pill")
        self.values = {caption: Label(role="strong") for caption in map(tr, _FIGURES)}
        self.values["Indicative"].show_text("", "auction")
        self._cells = {caption: Captioned(caption, label) for caption, label in self.values.items()}
        venue = context.state.rules.venue
        self._cells["Reference"].caption.show_text(tr(venue.reference_name))
        self._cells["Indicative"].caption.show_text(tr(venue.indicative_name))
        headline = row(self.symbol, self.price, self.change, self.pill, spacing=10)
        about = QWidget()
        about.setLayout(column(self.name, self.cause, spacing=0))
        self.setLayout(
            row(headline, (about, 1), *self._cells.values(), margins=(10, 6), spacing=18)
        )
        self.refresh()  # with every figure showing, it would force a small window wider

    def revision(self) -> Hashable:
        return super().revision(), self.state.now // SECOND

    def refresh(self) -> None:
        security = self.context.security
        self._show_state(security)
        shown = self._figures(security) if security else {}
        for caption, cell in self._cells.items():
            self.values[caption].show_text(shown.get(caption, ""))
            cell.setVisible(caption in shown)
        self.symbol.show_text(security.symbol if security else tr("No security is listed yet"))
        if security:
            tone = "auction" if security.market.indicative_price else ""
            self.price.show_text(self.context.price(security.symbol, security.price), tone)
            self.change.show_text(figures.change(security.change), theme.sign_tone(security.change))
            self.name.show_text(security.listing.name)

    def _show_state(self, security: SecurityState | None) -> None:
        cause = ""
        if security:
            status, call = security.status, security.status.call
            in_own_call = call and (call.kind is CallKind.REOPENING or call.extensions)
            if status.halted or status.suspended:
                cause = status_cause(status)
            elif call and in_own_call and status.state is State.AUCTION:
                left = figures.countdown(self.state.now, call.ends)
                cause = tr("ends in {left} · {cause}", left=left, cause=status_cause(status))
            tone = theme.state_tone(status.state)
            self.pill.show_text(tr(status.state.label), tone)
            self.cause.show_text(cause, tone)
        self.pill.setVisible(bool(cause))
        self.cause.setVisible(bool(cause))

    def _figures(self, security: SecurityState) -> dict[str, str]:
        def price(value: int | None) -> str:
            return self.context.price(security.symbol, value)

        market, status = security.market, security.status
        limits = f"{price(status.lower)} – {price(status.upper)}" if status.upper else tr("none")
        shown = {tr("Reference"): price(status.ref), tr("Limits"): limits}
        if market.dynamic_upper and status.state is State.CONTINUOUS:
            shown["Dynamic limits"] = (
                f"{price(market.dynamic_lower)} – {price(market.dynamic_upper)}"
            )
        if status.state is State.AUCTION:
            would_trade = tr(
                "{indicative_price} × {indicative_qty:,}",
                indicative_price=price(market.indicative_price),
                indicative_qty=market.indicative_qty or 0,
            )
            shown["Indicative"] = would_trade if market.indicative_qty else tr("no match yet")
        elif market.open:
            shown["Open"] = price(market.open)
            shown["Day's range"] = f"{price(market.low)} – {price(market.high)}"
        if market.close:
            shown["Close"] = price(market.close)
        shown["Volume"] = figures.quantity(market.volume)
        shown["Turnover"] = f"{figures.compact(market.turnover)} {self.state.rules.venue.currency}"
        return shown
