"""One security's price under each rulebook."""

import pyqtgraph as pg
from PySide6.QtCore import Qt

from exchange_core.compare.comparison import Comparison
from exchange_core.messages.units import SCALE, SECOND
from terminal.language import tr
from ui.charts.items import FigureAxis
from ui.charts.plots import ClockAxis, Plots
from ui.framework import theme

TONES = ("accent", "auction")
STYLES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine)  # so that neither hides the other
MAX_DOTS = 60


class PriceLines(Plots):
    """A plot of one security's price, with a line for each of the two rulebooks."""

    def __init__(self) -> None:
        super().__init__(tr("Prices under both rulebooks"))
        self._plot = self.add(FigureAxis("right"), ClockAxis("bottom"))
        self.lines = [self._plot.plot(stepMode="right") for _ in TONES]
        self._dots = [self._plot.plot(pen=None, symbolPen=None) for _ in TONES]
        self.restyle()

    def draw(self, comparison: Comparison, symbol: str) -> None:
        for number, outcome in enumerate(comparison.outcomes):
            path = outcome.prices[symbol].path if symbol in outcome.prices else {}
            points = [at / SECOND for at in path], [price / SCALE for price in path.values()]
            colour = theme.colour(TONES[number])
            self.lines[number].setData(*points, pen=pg.mkPen(colour, style=STYLES[number]))
            dots = points if len(path) <= MAX_DOTS else ([], [])  # a lone auction draws no line
            self._dots[number].setData(
                *dots, symbol="o", symbolBrush=colour, symbolSize=9 - 4 * number
            )
        self._plot.autoRange()
