"""What lies over the candles: the day's VWAP, calls and halts, and the crosshair."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import pairwise

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF
from PySide6.QtGui import QPainter

from exchange_core.messages.states import State
from exchange_core.messages.units import DAY, MINUTE, SCALE
from exchange_core.messages.views import Bar, StatePeriod
from ui.charts.items import PriceLine
from ui.framework import theme

_SHADED = (State.AUCTION, State.HALT, State.BREAK, State.TRADING_AT_LAST)
_MIN_WIDTH = 0.3  # of a bar, for a period in which nothing traded


def vwap_points(bars: list[Bar]) -> tuple[list[float], np.ndarray]:
    """The running VWAP at each bar, and where its line breaks, since it starts afresh each day."""
    prices, volume, value, day = [], 0, 0, None
    for bar in bars:
        if bar.start // DAY != day:
            day, volume, value = bar.start // DAY, 0, 0
        volume, value = volume + bar.volume, value + bar.value
        prices.append(value / volume / SCALE)
    joined = [one.start // DAY == other.start // DAY for one, other in pairwise(bars)]
    return prices, np.array([*joined, False][: len(bars)], dtype=bool)


class StateShading(pg.GraphicsObject):  # type: ignore[misc]
    """Bands for calls, halts and breaks, and a line where each day starts."""

    def __init__(self) -> None:
        super().__init__()
        self.bands: list[tuple[float, float, State]] = []
        self._days: list[float] = []
        self.setZValue(-10)

    def show_for(
        self, bars: list[Bar], minutes: int, periods: list[StatePeriod], states: tuple[State, ...]
    ) -> None:
        starts = [bar.start for bar in bars]

        def place(moment: int) -> float:
            number = bisect_right(starts, moment) - 1
            part = min(1, (moment - starts[number]) / (minutes * MINUTE)) if number >= 0 else 1
            return number - 0.5 + part

        ends = [*(place(period.start) for period in periods[1:]), len(bars) + 1.0]
        self.bands = [
            (min(place(period.start), end - _MIN_WIDTH), end, period.state)
            for period, end in zip(periods, ends, strict=False)
            if period.state in states
        ]
        self._days = [n + 0.5 for n, (a, b) in enumerate(pairwise(starts)) if a // DAY != b // DAY]
        self.update()

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def boundingRect(self) -> QRectF:
        return self.viewRect() or QRectF()

    def paint(self, painter: QPainter, *arguments: object) -> None:
        area = self.boundingRect()
        for left, right, state in self.bands:
            band = QRectF(left, area.top(), right - left, area.height())
            painter.fillRect(band, theme.colour(theme.state_tone(state), 46))
        painter.setPen(pg.mkPen(theme.colour("muted", 90)))
        for x in self._days:
            painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()))


def shaded_states(is_continuous: bool) -> tuple[State, ...]:
    """The states to shade. Where the whole day is a call, only halts are worth shading."""
    return _SHADED if is_continuous else (State.HALT,)


class Crosshair(QObject):
    """A crosshair that snaps to a bar.

    `moved` is called with the bar's number and the price, or with None when the pointer leaves.
    """

    def __init__(
        self,
        view: pg.GraphicsView,
        plot: pg.PlotItem,
        moved: Callable[[tuple[int, int] | None], None],
    ) -> None:
        super().__init__(view)
        self._plot, self._moved = plot, moved
        self.vertical, self.level = pg.InfiniteLine(angle=90), PriceLine("", "text")
        for line in (self.vertical, self.level):
            plot.addItem(line, ignoreBounds=True)
            line.hide()
        view.scene().sigMouseMoved.connect(self._follow)
        view.installEventFilter(self)

    def restyle(self) -> None:
        self.level.restyle()
        self.vertical.setPen(self.level.pen)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Leave:
            self.vertical.hide()
            self._moved(None)
        return False

    def _follow(self, position: QPointF) -> None:
        point = self._plot.vb.mapSceneToView(position)
        self.vertical.setValue(round(point.x()))
        self.vertical.show()
        self._moved((round(point.x()), max(1, round(point.y() * SCALE))))
