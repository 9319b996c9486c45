"""An alert's evidence: the price around the episode, with what the suspect did marked on it."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from exchange_core.messages.alerts import ActivityKind, AlertRaised, EvidenceItem, PricePoint
from exchange_core.messages.terms import Side
from exchange_core.messages.units import MINUTE, SCALE, SECOND, Moment
from exchange_core.messages.views import Bar
from terminal.language import tr
from terminal.presentation import figures
from ui.charts.items import FigureAxis
from ui.charts.plots import ClockAxis, Plots
from ui.framework import theme
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import column, row

AFTERMATH = 10 * MINUTE
MIN_MARGIN = 2 * MINUTE  # around the episode
SYMBOLS = {ActivityKind.ORDER: "s", ActivityKind.CANCEL: "x", ActivityKind.TRADE: "o"}


class EvidenceChart(QWidget):
    """A plot of the price around an alert, with the account's orders, cancels and trades."""

    def __init__(self) -> None:
        super().__init__()
        self.canvas = Plots(tr("Evidence"))
        self.plot = plot = self.canvas.add(FigureAxis("right"), ClockAxis("bottom"))
        plot.setMouseEnabled(x=True, y=False)
        self._episode = pg.LinearRegionItem(movable=False)
        self.path = pg.PlotCurveItem()
        self.marks = pg.ScatterPlotItem(hoverable=True, tip=lambda x, y, data: data)
        for item in (self._episode, self.path, self.marks):
            plot.addItem(item)
        key = ElidedLabel(
            tr("□ order   × cancel   ● trade   line: price   shaded: episode"), "muted", "caption"
        )
        sides = [Label(tr(side).capitalize(), side, "caption") for side in Side]
        self.setLayout(column((self.canvas, 1), row(*sides, (key, 1), margins=(6, 2)), spacing=0))

    def restyle(self) -> None:
        self.canvas.restyle()
        self.path.setPen(theme.colour("accent"), width=1.5)
        self._episode.setBrush(theme.colour("auction", 30))
        for line in self._episode.lines:
            line.setPen(theme.colour("auction", 110))

    def draw(self, alert: AlertRaised, bars: list[Bar]) -> None:
        """Plot an alert.

        Its evidence ends when it was raised, so `bars` supply the prices after that.
        """
        started, raised, marks = alert.finding.started, alert.at, alert.evidence.marks
        later = [bar for bar in bars if raised < bar.start + MINUTE <= raised + AFTERMATH]
        points = alert.evidence.prices + [PricePoint(b.start + MINUTE, b.close) for b in later]
        margin = max(MIN_MARGIN, min(raised - started, AFTERMATH))
        points += [PricePoint(max(last.at, raised), last.price) for last in points[-1:]]
        # A price holds until the next one, so the line runs in steps.
        times = [point.at / SECOND for point in points for _ in range(2)][1:]
        self.path.setData(times, [point.price / SCALE for point in points for _ in range(2)][:-1])
        largest = max((mark.qty for mark in marks), default=1)
        spots = [
            _spot(mark, price, largest)
            for mark in marks
            if (price := mark.price or _price_at(points, mark.at))
        ]
        self.marks.setData(spots)
        self._episode.setRegion((started / SECOND, raised / SECOND))
        self.plot.setXRange((started - margin) / SECOND, (raised + margin) / SECOND, padding=0)
        prices = [point.price / SCALE for point in points] + [spot["pos"][1] for spot in spots]
        low, high = min(prices, default=0), max(prices, default=1)
        self.plot.setYRange(low * 0.999, high * 1.001, padding=0.08)


def _price_at(points: list[PricePoint], at: Moment) -> int | None:
    """The last price at a moment, which is where a market order is drawn."""
    return next((point.price for point in reversed(points) if point.at <= at), None)


def _spot(mark: EvidenceItem, price: int, largest: int) -> dict[str, Any]:
    """The scatter plot's point for one item of evidence."""
    colour = theme.colour(mark.side)
    return {
        "pos": (mark.at / SECOND, price / SCALE),
        "symbol": SYMBOLS[mark.deed],
        "size": 7 + 7 * (mark.qty / largest) ** 0.5,
        "pen": pg.mkPen(colour),
        "brush": pg.mkBrush(None if mark.deed is ActivityKind.ORDER else colour),
        "data": (
            tr(
                "{time} {deed}: {side} {qty:,} at {price}, order {order_id}",
                time=figures.clock(mark.at),
                deed=mark.deed,
                side=mark.side,
                qty=mark.qty,
                price=figures.price(mark.price) if mark.price else tr("market"),
                order_id=mark.order_id,
            )
        ),
    }
