"""Where orders have rested over time, with the trades that met them."""

from collections.abc import Hashable, Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF

from exchange_core.messages.terms import Side
from exchange_core.messages.units import SCALE, Money
from terminal.language import tr, tr_lazy
from terminal.state.ladder_rows import middle
from terminal.state.liquidity import Liquidity, Sample
from terminal.state.security import SecurityState
from ui.charts.items import BarAxis, FigureAxis
from ui.charts.plots import Plots
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import column, row

MAX_ROWS = 120
MIN_COLUMNS = 60
_MARKS = {Side.BUY: "t1", Side.SELL: "t", None: "d"}


class Heatmap(Panel):
    """A panel that plots resting quantity by price and time.

    It samples the book even while hidden.
    """

    settings_key = "Heatmap"
    title = tr_lazy("Heatmap")
    interval = 0.5

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.liquidity = Liquidity()

    def build_lazily(self) -> None:
        self.plots, self._times = Plots(self.title), BarAxis(seconds=True)
        self.plot = self.plots.add(FigureAxis("right"), self._times)
        self.image, self.trades = pg.ImageItem(), pg.ScatterPlotItem()
        self.plot.addItem(self.image)
        self.plot.addItem(self.trades)
        note = ElidedLabel(
            tr("Stronger colour: more resting. ▲ bought, ▼ sold, ◆ auction."), "muted", "caption"
        )
        self.setLayout(column((self.plots, 1), row(note, margins=(8, 3)), spacing=0))
        self.plots.restyle()

    def on_every_frame(self) -> None:
        self.liquidity.record(self.state, self.context.security)

    def revision(self) -> Hashable:
        return self.liquidity.taken_at

    def restyle(self) -> None:
        super().restyle()
        if self.is_built:
            self.plots.restyle()

    def refresh(self) -> None:
        security = self.context.security
        samples = list(self.liquidity.samples.get(security.symbol, ())) if security else []
        self.image.setVisible(bool(samples))
        if security is None or not samples:
            self.trades.clear()
            return
        low, step, rows = _price_grid(security, samples)
        qty = np.zeros((len(samples), rows, 2))
        for number, sample in enumerate(samples):
            for side, levels in enumerate((sample.bids, sample.asks)):
                for price, size in levels.items():
                    if 0 <= (place := (price - low) // step) < rows:
                        qty[number, place, side] += size
        self.image.setImage(_shade(qty), levels=(0, 255))
        bottom = (low - security.rules.ticks.at(low) / 2) / SCALE
        self.image.setRect(QRectF(-0.5, bottom, len(samples), rows * step / SCALE))
        self._times.starts, self._times.picture = [sample.at for sample in samples], None
        self._mark_trades(samples)
        right, top = max(len(samples), MIN_COLUMNS), bottom + rows * step / SCALE
        self.plot.setRange(xRange=(-0.5, right), yRange=(bottom, top), padding=0)

    def _mark_trades(self, samples: list[Sample]) -> None:
        sizes = {
            (number, *spot): qty
            for number, sample in enumerate(samples)
            for spot, qty in sample.traded.items()
        }
        largest = max(sizes.values(), default=1)
        self.trades.setData(
            [x for x, _, _ in sizes],
            [price / SCALE for _, price, _ in sizes],
            symbol=[_MARKS[side] for _, _, side in sizes],
            size=[6 + round(9 * (qty / largest) ** 0.5) for qty in sizes.values()],
            brush=theme.colour("text"),
            pen=pg.mkPen(theme.colour("panel")),
        )


def _price_grid(security: SecurityState, samples: Sequence[Sample]) -> tuple[Money, Money, int]:
    """The lowest price, the row height and the row count, around the recent best prices."""
    centre = middle(security)
    tick = security.rules.ticks.at(centre)
    touches = [centre]
    for sample in samples[:: len(samples) // 20 + 1]:
        touches += sorted(sample.bids)[-6:] + sorted(sample.asks)[:6]
    touches.sort()
    trim = len(touches) // 25
    low, high = min(touches[trim], centre) - 4 * tick, max(touches[-1 - trim], centre) + 4 * tick
    step = tick * -(-(high - low) // (tick * MAX_ROWS))
    return low, step, (high - low) // step + 1


def _shade(qty: np.ndarray) -> np.ndarray:
    """An RGBA image of bid and ask quantities.

    A square root lets small orders show beside large.
    """
    total = qty.sum(axis=2)
    buy, sell = (np.array(theme.colour(tone).getRgb())[:3] for tone in ("buy", "sell"))
    share = (qty[..., 0] / np.maximum(total, 1))[..., None]
    strength = np.sqrt(total / (np.percentile(total[total > 0], 97) if total.any() else 1)).clip(
        0, 1
    )
    return np.dstack([share * buy + (1 - share) * sell, 230 * strength]).astype(np.uint8)
