"""A themed plot with no menus or buttons, and an axis of time for it."""

from collections.abc import Sequence

import pyqtgraph as pg

from exchange_core.messages.units import SECOND
from terminal.presentation import figures
from ui.charts.items import FigureAxis
from ui.framework import theme

AXIS_WIDTH = 66
MINUTE, DAY = 60, 86_400  # in seconds
STEPS = (
    *(1, 2, 5, 10, 15, 30),
    *(MINUTE * count for count in (1, 2, 5, 10, 15, 30, 60, 120, 180)),
    *(DAY * count for count in (1, 7, 30, 365)),
)


class ClockAxis(FigureAxis):
    """A time axis whose values are seconds of the venue's clock."""

    def tickSpacing(self, low: float, high: float, pixels: float) -> list[tuple[int, int]]:
        least = (high - low) * 90 / max(pixels, 1)
        return [(next((step for step in STEPS if step >= least), int(least) + 1), 0)]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        moments = [round(value) * SECOND for value in values]
        if spacing >= DAY:
            return list(map(figures.day, moments))
        return [figures.clock(each)[: 8 if spacing < MINUTE else 5] for each in moments]


class Plots(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    """A column of themed plots with no menus or buttons."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.ci.setContentsMargins(4, 2, 0, 0)
        self.ci.setSpacing(2)
        self._axes: list[FigureAxis] = []

    def add(self, right: FigureAxis, bottom: FigureAxis | None, height: int = 1) -> pg.PlotItem:
        """Add a plot below the others. `height` is its share of the whole height."""
        axes = {"right": right} | ({"bottom": bottom} if bottom else {})
        place = len(self.ci.items)
        plot = self.addPlot(row=place, col=0, axisItems=axes, enableMenu=False)
        self.ci.layout.setRowStretchFactor(place, height)
        # pyqtgraph makes this menu even when it is off, and leaves it to outlive the plot.
        plot.ctrlMenu.setParent(self, plot.ctrlMenu.windowFlags())
        plot.hideAxis("left")
        plot.showAxis("bottom", bottom is not None)
        plot.hideButtons()
        plot.setMouseEnabled(x=False, y=False)
        plot.disableAutoRange()
        right.setWidth(AXIS_WIDTH)
        right.setGrid(150)
        right.setZValue(-1000)
        self._axes += axes.values()
        return plot

    def make_room_for(self, figure: str) -> None:
        """Size the right axes so that this figure shows whole."""
        width = max(AXIS_WIDTH, self.fontMetrics().horizontalAdvance(figure) + 12)
        for axis in self._axes:
            if axis.orientation == "right" and axis.fixedWidth != width:
                axis.setWidth(width)

    def restyle(self) -> None:
        self.setBackground(theme.colour("panel"))
        for axis in self._axes:
            axis.restyle()
