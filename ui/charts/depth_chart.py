"""Cumulative depth: how much could be bought or sold before the price reached each level."""

from statistics import median_low

from terminal.language import tr, tr_lazy
from terminal.state.depth_rows import depth_rows
from terminal.state.ladder_rows import middle
from ui.charts.curves import Curves
from ui.framework.panel import Panel
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row

LEVELS = 10  # the best price levels of each side, which set the width of the plot


class DepthChart(Panel):
    """A panel that plots the selected security's cumulative bids and asks."""

    settings_key = "DepthChart"
    title = tr_lazy("Curve")
    interval = 0.25

    def build_lazily(self) -> None:
        self.curves = Curves(tr("Cumulative depth"))
        self.note = Label(wrap=True, tone="muted", role="caption")
        self.setLayout(column((self.curves, 1), row(self.note, margins=(8, 3)), spacing=0))

    def restyle(self) -> None:
        super().restyle()
        if self.is_built:
            self.curves.restyle()

    def refresh(self) -> None:
        if (security := self.context.security) is None:
            return
        rows, market, centre = (
            depth_rows(self.state, security)[::-1],
            security.market,
            middle(security),
        )
        demand = [(each.price, each.demand) for each in rows if each.bid and each.price]
        supply = [(each.price, each.supply) for each in rows if each.ask and each.price]
        distances = sorted(
            abs(price - centre) for price, _ in (*demand[-LEVELS:], *supply[:LEVELS])
        )
        # A few far orders would squeeze the rest into a sliver.
        usual = min(2 * median_low(distances), distances[-1]) if distances else 0
        tick = security.rules.ticks.at(centre)
        reach = max(4 * tick, usual) + tick
        uncross = (
            (market.indicative_price, market.indicative_qty or 0)
            if market.indicative_price
            else None
        )
        self.curves.show_steps(demand, supply, (centre - reach, centre + reach), uncross)
        legend = tr(
            "Solid: all that is bid at a price or above. Dashed: all offered at it or below."
        )
        self.note.show_text(legend if rows else tr("The book's cumulative depth will appear here."))
