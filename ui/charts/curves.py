"""Demand and supply as step curves over price, for the depth chart and the auction explainer."""

from collections.abc import Sequence
from itertools import pairwise

import pyqtgraph as pg

from exchange_core.messages.units import SCALE, Money
from ui.charts.items import FigureAxis
from ui.charts.plots import Plots
from ui.framework import theme

Points = Sequence[tuple[Money, int]]  # by rising price


class Curves(Plots):
    """A plot of cumulative demand and supply, with the point where they uncross."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.plot = self.add(FigureAxis("right"), FigureAxis("bottom"))
        self.demand, self.supply = pg.PlotCurveItem(fillLevel=0), pg.PlotCurveItem(fillLevel=0)
        self._price, self._point = pg.InfiniteLine(angle=90), pg.ScatterPlotItem(size=9)
        for item in (self.demand, self.supply, self._price, self._point):
            self.plot.addItem(item)
        self.restyle()

    def restyle(self) -> None:
        super().restyle()
        for curve, tone, dash in ((self.demand, "buy", None), (self.supply, "sell", [5, 2])):
            curve.setPen(pg.mkPen(theme.colour(tone), width=2, dash=dash))
            curve.setBrush(theme.colour(tone, 36))
        self._price.setPen(pg.mkPen(theme.colour("auction"), dash=[3, 4]))
        self._point.setBrush(theme.colour("auction"))
        self._point.setPen(pg.mkPen(theme.colour("panel")))

    def show_steps(
        self,
        demand: Points,
        supply: Points,
        view: tuple[Money, Money],
        uncross: tuple[Money, int] | None,
    ) -> None:
        """Draw both curves over the prices in `view`.

        Demand holds from below up to its price, and supply from its price upward.
        """
        low, high = view
        falling = [
            (x, qty)
            for (left, _), (price, qty) in pairwise([(low, 0), *demand])
            for x in (min(left, price), price)
        ]
        rising = [
            (x, qty)
            for (price, qty), (right, _) in pairwise([*supply, (high, 0)])
            for x in (price, max(right, price))
        ]
        falling += [(price, 0) for price, _ in falling[-1:]]
        rising[:0] = [(price, 0) for price, _ in rising[:1]]
        for curve, points in ((self.demand, falling), (self.supply, rising)):
            curve.setData([x / SCALE for x, _ in points], [qty for _, qty in points])
        self._price.setVisible(uncross is not None)
        self._price.setValue(uncross[0] / SCALE if uncross else 0)
        self._point.setData(*(([uncross[0] / SCALE], [uncross[1]]) if uncross else ([], [])))
        tallest = max((qty for x, qty in (*falling, *rising) if low <= x <= high), default=1)
        self.plot.setRange(
            xRange=(low / SCALE, high / SCALE), yRange=(0, max(tallest, 1) * 1.08), padding=0
        )
