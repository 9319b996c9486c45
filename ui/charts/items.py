"""The parts of a price chart: axes, candles and price lines."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication

from exchange_core.messages.units import DAY, SCALE, Moment
from exchange_core.messages.views import Bar
from terminal.language import numerals
from terminal.presentation import figures
from ui.framework import theme
from ui.tables.model import LEFT

BODY = 0.68  # of the distance between two bars
TAG_HEIGHT = 16


class FigureAxis(pg.AxisItem):  # type: ignore[misc]
    """A themed axis whose numbers use the language's digits and separators."""

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation)
        self.setStyle(tickFont=QApplication.font(), tickLength=0, maxTickLevel=0, tickTextOffset=5)

    def restyle(self) -> None:
        self.setPen(theme.colour("line"))
        self.setTextPen(theme.colour("muted"))

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        decimals = len(f"{spacing:.6f}".rstrip("0").partition(".")[2])
        return [numerals(f"{value:,.{decimals}f}") for value in values]


class BarAxis(FigureAxis):
    """A time axis by bar number, so that nights and quiet minutes leave no gaps."""

    def __init__(self, seconds: bool = False) -> None:
        super().__init__("bottom")
        self._width = 8 if seconds else 5
        self.starts: list[Moment] = []

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[float, list[int]]]:
        step = max(1, int((high - low) * 84 / max(pixels, 1)) + 1)
        shown = range(max(0, int(low) + 1), min(len(self.starts), int(high) + 1))
        days = [n for n in shown if self._starts_day(n)]
        clear = [n for n in shown if n % step == 0 and all(abs(n - d) >= step for d in days)]
        spaced = [
            d
            for d, after in zip(days, [*days[1:], None], strict=False)
            if not after or after - d >= step
        ]
        return [(step, sorted(spaced + clear))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [
            figures.day(self.starts[n])
            if self._starts_day(n)
            else figures.clock(self.starts[n])[: self._width]
            for n in map(int, values)
        ]

    def _starts_day(self, number: int) -> bool:
        return number == 0 or self.starts[number] // DAY != self.starts[number - 1] // DAY


class Candles:
    """The candles and volume bars of one direction. Rising candles are hollow."""

    def __init__(self, prices: pg.PlotItem, volumes: pg.PlotItem, rising: bool) -> None:
        self._rising = rising
        self._wicks = pg.PlotCurveItem(connect="pairs")
        self._bodies = pg.BarGraphItem(x=[], y0=[], y1=[], width=BODY)
        self._volumes = pg.BarGraphItem(x=[], height=[], width=BODY)
        prices.addItem(self._wicks)
        prices.addItem(self._bodies)
        volumes.addItem(self._volumes)

    def restyle(self) -> None:
        tone = "buy" if self._rising else "sell"
        pen = pg.mkPen(theme.colour(tone))
        self._wicks.setPen(pen)
        self._bodies.setOpts(pen=pen, brush=theme.colour("panel" if self._rising else tone))
        self._volumes.setOpts(pen=pg.mkPen(None), brush=theme.colour(tone, 120))

    def show(self, bars: list[Bar]) -> None:
        mine = [
            (
                number,
                bar.open / SCALE,
                bar.high / SCALE,
                bar.low / SCALE,
                bar.close / SCALE,
                bar.volume,
            )
            for number, bar in enumerate(bars)
            if (bar.close >= bar.open) == self._rising
        ]
        x, opens, highs, lows, closes, volumes = np.array(mine, dtype=float).reshape(-1, 6).T
        self._wicks.setData(
            np.repeat(x, 2), np.column_stack([lows, highs]).ravel(), connect="pairs"
        )
        self._bodies.setOpts(x=x, y0=opens, y1=closes)
        self._volumes.setOpts(x=x, height=volumes)
        self._bodies.setVisible(bool(mine))
        self._volumes.setVisible(bool(mine))


class PriceLine(pg.InfiniteLine):  # type: ignore[misc]
    """A level across the chart, such as a limit. The axis shows its price."""

    def __init__(self, name: str, tone: str) -> None:
        anchors = [(0, 0.85), (0, 0.85)]
        super().__init__(angle=0, label=name, labelOpts={"position": 0, "anchors": anchors})
        self.tone, self.price_text = tone, ""
        self.label.setFont(QApplication.font())
        self.setZValue(-1)

    def restyle(self) -> None:
        self.setPen(pg.mkPen(theme.colour(self.tone, 150), dash=[3, 4]))
        self.label.setColor(theme.colour(self.tone))

    def place_label(self, bars: list[Bar]) -> None:
        """Move the label to the first stretch that no candle crosses, or else hide it."""
        view, size = self.getViewBox(), self.label.boundingRect()
        (left, right), (across, up) = view.viewRange()[0], view.viewPixelSize()
        low, high = ((self.value() + part * size.height() * up) * SCALE for part in (0, 0.85))
        start, width = left, size.width() * across
        for number in range(max(0, int(left)), min(len(bars), int(right) + 1)):
            if number - 0.5 < start + width and bars[number].low < high and bars[number].high > low:
                start = number + 0.5
        self.label.setOpacity(float(start + width <= right))
        self.label.setPosition((start - left) / (right - left))

    def mark(self, price: int | None, text: str) -> None:
        """Move the line to a price, or hide it for None."""
        self.setVisible(price is not None)
        self.setValue((price or 0) / SCALE)
        self.price_text = text


class PriceAxis(FigureAxis):
    """A price axis that also shows a coloured tag for each `PriceLine`."""

    def __init__(self) -> None:
        super().__init__("right")
        self.setTickDensity(2)  # the usual density can leave a tall chart with one figure
        self._tagged: list[PriceLine] = []

    def tag(self, lines: list[PriceLine]) -> None:
        self._tagged = lines
        self.picture = None
        self.update()

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        """The tick labels, without those that a tag would half cover."""
        low, high = self.range
        reach = TAG_HEIGHT * (high - low) / max(self.size().height(), 1)
        return [
            "" if any(abs(line.value() - value) < reach for line in self._tagged) else text
            for value, text in zip(values, super().tickStrings(values, scale, spacing), strict=True)
        ]

    def paint(self, painter: QPainter, *arguments: object) -> None:
        super().paint(painter, *arguments)
        (low, high), size = self.range, self.size()
        painter.setFont(QApplication.font())
        taken: list[float] = []
        for line in reversed(self._tagged):  # of two that would overlap, the later is shown
            middle = size.height() * (high - line.value()) / (high - low)
            if low < line.value() < high and all(abs(middle - y) >= TAG_HEIGHT for y in taken):
                taken.append(middle)
                area = QRectF(1, middle - TAG_HEIGHT / 2, size.width() - 1, TAG_HEIGHT)
                painter.fillRect(area, theme.colour(line.tone))
                painter.setPen(theme.colour("on_colour"))
                painter.drawText(area.adjusted(4, 0, 0, 0), LEFT, line.price_text)
