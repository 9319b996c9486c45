"""Candles and volume for the selected security, with its limits and the firm's own fills."""

from bisect import bisect_right
from collections.abc import Hashable

import pyqtgraph as pg
from PySide6.QtWidgets import QButtonGroup, QToolButton

from exchange_core.messages.states import State
from exchange_core.messages.terms import Side
from exchange_core.messages.units import SCALE, Moment, Money
from exchange_core.messages.views import Bar
from exchange_core.reports.tape import merge_bars
from terminal.language import tr, tr_lazy, translated
from terminal.presentation import figures
from terminal.state.security import SecurityState
from ui.charts.items import BarAxis, Candles, FigureAxis, PriceAxis, PriceLine
from ui.charts.overlays import Crosshair, StateShading, shaded_states, vwap_points
from ui.charts.plots import Plots
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.widgets.actions import toggle
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import column, row

INTERVALS = {
    1: tr_lazy("1m"),
    5: tr_lazy("5m"),
    15: tr_lazy("15m"),
    60: tr_lazy("1h"),
    1440: tr_lazy("1d"),
}
ARROWS = {Side.BUY: "t1", Side.SELL: "t"}
PIXELS_PER_BAR = 7
LEAD = 5  # empty bars before the first, which leave room for its date
MARGIN = 3  # empty bars after the latest


class PriceChart(Panel):
    """The candlestick chart, with volume, VWAP, price limits and the firm's own fills."""

    settings_key = "Chart"
    title = tr_lazy("Chart")
    interval = 0.25

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.bars: list[Bar] = []
        self._following = True
        self._charted: Hashable = None
        self._marked_on: object = None
        self._marked: set[tuple[Side, Moment, Money]] = set()
        self._spots: set[tuple[Side, int, float]] = set()
        self._pointed: int | None = None
        self.plots, self._times, self._axis = Plots(self.title), BarAxis(), PriceAxis()
        self.prices = self.plots.add(self._axis, None, height=4)
        self.volumes = self.plots.add(FigureAxis("right"), self._times)
        for plot in (self.prices, self.volumes):
            plot.setMouseEnabled(x=True, y=False)
            plot.vb.sigRangeChangedManually.connect(self._panned)
        self.volumes.setXLink(self.prices)

        self._candles = [Candles(self.prices, self.volumes, rising) for rising in (True, False)]
        self._lines = [
            PriceLine(tr(context.state.rules.venue.reference_name).lower(), "muted"),
            PriceLine(tr("lower limit"), "halt"),
            PriceLine(tr("upper limit"), "halt"),
            PriceLine("", "accent"),
            PriceLine("", "auction"),
        ]
        # Where only auctions trade, each bar is one price, and a line shows the way between them.
        self._path = pg.PlotCurveItem()
        self._is_continuous = any(p.state is State.CONTINUOUS for p in context.state.rules.schedule)
        self._path.setVisible(not self._is_continuous)
        self.vwap, self.shading = pg.PlotCurveItem(), StateShading()
        self.crosshair = Crosshair(self.plots, self.prices, self._on_crosshair_moved)
        self.fills = {side: pg.ScatterPlotItem(symbol=ARROWS[side], size=11) for side in Side}
        for item in (self._path, self.vwap, self.shading, *self._lines, *self.fills.values()):
            self.prices.addItem(item, ignoreBounds=True)

        self.minutes = QButtonGroup(self)
        for minutes, caption in translated(INTERVALS).items():
            self.minutes.addButton(toggle(QToolButton, caption, minutes == 5), minutes)
        self.legend = ElidedLabel(tone="muted", role="caption")
        bar = row(*self.minutes.buttons(), None, margins=(6, 4), spacing=4)
        self.setLayout(column(bar, (self.plots, 1), row(self.legend, margins=(8, 3)), spacing=0))
        self.restyle()

    def subject(self) -> Hashable:
        return super().subject(), self.minutes.checkedId()

    def revision(self) -> Hashable:
        if (security := self.context.security) is None:
            return None
        return (
            security.tape_version,
            security.status,
            security.market.indicative_price,
            self.width(),
        )

    def restyle(self) -> None:
        super().restyle()
        self._marked_on = None
        self.plots.restyle()
        self.crosshair.restyle()
        self.vwap.setPen(theme.colour("auction", 200), width=1)
        self._path.setPen(theme.colour("accent"), width=1.5)
        for parts in (self._lines, self._candles):
            for part in parts:
                part.restyle()

    def refresh(self) -> None:
        if (security := self.context.security) is None:
            return
        if self._charted != self.subject():
            self._charted, self._following = self.subject(), True
        self.bars = merge_bars(security.tape.bars, self.minutes.checkedId())
        self._times.starts = [bar.start for bar in self.bars]
        self._times.picture = None
        self._path.setData([bar.close / SCALE for bar in self.bars], antialias=True)
        for candles in self._candles:
            candles.show(self.bars)
        status = security.status
        market = security.market
        last = market.last if market.open and not market.indicative_price else None
        levels = (status.ref, status.lower, status.upper, last, market.indicative_price)
        for line, level in zip(self._lines, levels, strict=True):
            line.mark(level, self.context.price(security.symbol, level))
        highest = max(filter(None, levels), default=None)
        self.plots.make_room_for(self.context.price(security.symbol, highest))
        vwaps, joined = vwap_points(self.bars)
        self.vwap.setData(vwaps, connect=joined, antialias=True)
        shaded = shaded_states(self._is_continuous)
        self.shading.show_for(self.bars, self.minutes.checkedId(), security.tape.spells, shaded)
        self._mark_fills(security)
        self._update_labels(security)
        if self._following:
            count = max(20, self.width() // PIXELS_PER_BAR)
            right = max(len(self.bars), min(count, 24)) + MARGIN
            self.prices.setXRange(max(-LEAD, right - count), right, padding=0)
        self._fit_heights()

    def _on_crosshair_moved(self, spot: tuple[int, Money] | None) -> None:
        if (security := self.context.security) is None:
            return
        self._pointed = spot[0] if spot and 0 <= spot[0] < len(self.bars) else None
        price = security.rules.ticks.nearest(spot[1]) if spot else None
        self.crosshair.level.mark(price, self.context.price(security.symbol, price))
        self._update_labels(security)

    def _update_labels(self, security: SecurityState) -> None:
        self._axis.tag([line for line in (*self._lines, self.crosshair.level) if line.isVisible()])
        self.legend.show_text(self._describe(security))

    def _panned(self) -> None:
        """Stop following the latest bar, until the user picks another security or interval."""
        self._following = False
        self._fit_heights()

    def _fit_heights(self) -> None:
        if (security := self.context.security) is None:
            return
        left, right = self.prices.viewRange()[0]
        shown = self.bars[max(0, int(left)) : max(0, int(right) + 1)]
        prices = [price for bar in shown for price in (bar.low, bar.high)]
        prices += [security.price] if self._following or not prices else []
        least = 3 * security.rules.ticks.at(security.price)
        self.prices.setYRange((min(prices) - least) / SCALE, (max(prices) + least) / SCALE, 0.06)
        self.volumes.setYRange(0, max((bar.volume for bar in shown), default=1) * 1.1, padding=0)
        for line in self._lines:
            line.place_label(self.bars)

    def _mark_fills(self, security: SecurityState) -> None:
        """Mark the firm's fills on the chart. Only new ones are added: all of a busy day's would
        cost more than the candles.
        """
        starts, fills = self._times.starts, security.own_fills
        if (
            self._marked_on != (basis := (self.subject(), starts[:1], len(starts)))
            or self._marked - fills
        ):
            self._marked_on, self._marked, self._spots = basis, set(), set()
            for marks in self.fills.values():
                marks.clear()
                marks.setBrush(theme.colour("accent"))
                marks.setPen(theme.colour("panel"))
        spots = {
            (side, bisect_right(starts, minute) - 1, price / SCALE)
            for side, minute, price in fills - self._marked
        } - self._spots
        self._marked, self._spots = set(fills), self._spots | spots
        for side, marks in self.fills.items():
            if new := [(x, y) for filled, x, y in spots if filled is side]:
                marks.addPoints(pos=new)

    def _describe(self, security: SecurityState) -> str:
        """The legend: as many figures as fit of the bar under the pointer, or of the last bar."""
        if not self.bars:
            return tr("Candles and volume will appear with the first trade.")
        number = (
            len(self.bars) - 1 if self._pointed is None else min(self._pointed, len(self.bars) - 1)
        )
        bar = self.bars[number]
        prices = {"O": bar.open, "H": bar.high, "L": bar.low, "C": bar.close}
        parts = [f"{name} {self.context.price(security.symbol, at)}" for name, at in prices.items()]
        vwap = figures.rounded(
            round(self.vwap.yData[number] * SCALE), max(2, security.rules.ticks.decimals)
        )
        parts += [f"V {figures.quantity(bar.volume)}", tr("VWAP {vwap}", vwap=vwap)]
        if self._pointed is not None:
            parts.insert(0, figures.when(bar.start, self.state.now))
        measure = self.legend.fontMetrics().horizontalAdvance
        while parts and measure("  ".join(parts)) > self.legend.width():
            parts.pop()  # half a number would mislead
        return "  ".join(parts)
