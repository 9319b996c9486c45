"""Paints the price ladder and turns the pointer's gestures into signals."""

from collections.abc import Callable
from enum import IntEnum

from PySide6.QtCore import QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.messages.views import MarketView, OrderView
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.ladder_rows import LadderRow
from ui.framework import theme
from ui.tables.model import RIGHT
from ui.widgets.actions import action

ROW, HEADER = 19, 21
HEADINGS = (
    tr_lazy("Mine · ahead"),
    tr_lazy("Bid"),
    tr_lazy("Price"),
    tr_lazy("Ask"),
    tr_lazy("Mine · ahead"),
    tr_lazy("Traded"),
)
WEIGHTS = (22, 14, 15, 14, 22, 13)


class LadderColumn(IntEnum):
    MY_BUYS = 0
    BID = 1
    PRICE = 2
    ASK = 3
    MY_SELLS = 4
    TRADED = 5


_OWN = {LadderColumn.MY_BUYS: Side.BUY, LadderColumn.MY_SELLS: Side.SELL}
_NEW = {LadderColumn.BID: Side.BUY, LadderColumn.ASK: Side.SELL}


class LadderCanvas(QWidget):
    settings_key = "LadderCanvas"
    ordered = Signal(object, object)  # a side or None, and a price
    cancelled = Signal(object)
    moved = Signal(object, object)  # an order, and its new price
    scrolled = Signal(int)  # ticks upward

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.rungs: list[LadderRow] = []
        self.market: MarketView | None = None
        self.ahead: dict[int, int] = {}
        self.write_price: Callable[[Money], str] = str
        self.armed = False
        self.pointed: Money | None = None  # by the pointer or the arrow keys
        self._pressed: tuple[Money, LadderColumn, OrderView | None] | None = None
        self._wheel = 0
        for text, run, key in (
            (tr("Buy at this price"), lambda: self._order_here(Side.BUY), "B"),
            (tr("Sell at this price"), lambda: self._order_here(Side.SELL), "S"),
            (tr("Cancel at this price"), self._cancel_here, "Del"),
        ):
            action(self, text, run, key, local=True).setAutoRepeat(False)

    @property
    def fit(self) -> int:
        return max(3, (self.height() - HEADER) // ROW)

    @property
    def is_held(self) -> bool:
        """Whether a hand is on it, so that its prices must stay where they are."""
        return self.underMouse() or self._pressed is not None

    def let_go(self) -> None:
        self._pressed = None
        self.update()

    def cell(self, number: int, lane: int) -> QRect:
        width = self.width() / sum(WEIGHTS)
        left, right = (round(width * sum(WEIGHTS[:edge])) for edge in (lane, lane + 1))
        return QRect(left, HEADER + number * ROW, right - left, ROW)

    def minimumSizeHint(self) -> QSize:
        return QSize(340, 80)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel += event.angleDelta().y()
        ticks = int(self._wheel / 40)
        self._wheel -= 40 * ticks
        self.scrolled.emit(ticks)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        spot = self._spot(event.position().toPoint())
        if spot and event.button() is Qt.MouseButton.LeftButton:
            rung, lane = spot
            self._pressed = rung.price, lane, _newest(rung, _OWN.get(lane))
        else:
            self._pressed = None  # another button lets go of a drag

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second click of a double click must not send a second order."""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spot = self._spot(event.position().toPoint())
        self._point_at(spot[0].price if spot else None)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, spot, self._pressed = self._pressed, self._spot(event.position().toPoint()), None
        if pressed is None or spot is None:
            return
        (price, lane, order), (rung, reached) = pressed, spot
        if order is not None and rung.price != price:
            self.moved.emit(order, rung.price)
        elif order is not None and reached is lane:
            self.cancelled.emit(order)
        elif order is None and (rung.price, reached) == (price, lane):
            self.ordered.emit(_NEW.get(lane), price)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Arrows point at a price."""
        prices, key = [rung.price for rung in self.rungs], event.key()
        place = prices.index(self.pointed) if self.pointed in prices else None
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and prices:
            step = -1 if key == Qt.Key.Key_Up else 1
            wanted = len(prices) // 2 if place is None else place + step
            if not 0 <= wanted < len(prices):
                self.scrolled.emit(-step)
            self._point_at(self.rungs[min(max(wanted, 0), len(self.rungs) - 1)].price)
        else:
            super().keyPressEvent(event)

    def _order_here(self, side: Side) -> None:
        if rung := self._pointed_rung:
            self.ordered.emit(side, rung.price)

    def _cancel_here(self) -> None:
        rung = self._pointed_rung
        if rung and (order := _newest(rung, Side.BUY) or _newest(rung, Side.SELL)):
            self.cancelled.emit(order)

    @property
    def _pointed_rung(self) -> LadderRow | None:
        return next((rung for rung in self.rungs if rung.price == self.pointed), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("panel"))
            painter.fillRect(
                0, HEADER - 2, self.width(), 2, theme.colour("auction" if self.armed else "line")
            )
            lanes = [self.cell(0, lane) for lane in LadderColumn]
            painter.setPen(theme.colour("muted"))
            for area, heading in zip(lanes, map(tr, HEADINGS), strict=True):
                painter.drawText(area.adjusted(-8, -HEADER, -5, -HEADER), RIGHT, heading)
            deepest = max((max(rung.bid, rung.ask) for rung in self.rungs), default=0) or 1
            busiest = max((rung.traded for rung in self.rungs), default=0) or 1
            for number, rung in enumerate(self.rungs):
                cells = [area.translated(0, number * ROW) for area in lanes]
                self._paint_bars(painter, rung, cells, deepest, busiest)
                self._paint_figures(painter, rung, cells)

    def _spot(self, point: QPoint) -> tuple[LadderRow, LadderColumn] | None:
        number = (point.y() - HEADER) // ROW
        lanes = [lane for lane in LadderColumn if self.cell(number, lane).contains(point)]
        return (self.rungs[number], lanes[0]) if lanes and 0 <= number < len(self.rungs) else None

    def _point_at(self, price: Money | None) -> None:
        if price != self.pointed:
            self.pointed = price
            self.update()

    def _paint_bars(
        self, painter: QPainter, rung: LadderRow, cells: list[QRect], deepest: int, busiest: int
    ) -> None:
        whole, market = cells[0].united(cells[-1]), self.market
        painter.fillRect(cells[LadderColumn.PRICE], theme.colour("raised"))
        if market and rung.price == market.indicative_price:
            painter.fillRect(whole, theme.colour("auction", 56))
        if rung.price == self.pointed and (self.is_held or self.hasFocus()):
            painter.fillRect(whole, theme.colour("selection", 170))
        for lane, share, tone in (
            (LadderColumn.BID, rung.bid / deepest, "buy"),
            (LadderColumn.ASK, rung.ask / deepest, "sell"),
            (LadderColumn.TRADED, rung.traded / busiest, "muted"),
        ):
            cell, width = cells[lane], round(cells[lane].width() * share)
            left = cell.right() + 1 - width if lane is LadderColumn.BID else cell.left()
            painter.fillRect(left, cell.top() + 1, width, ROW - 2, theme.colour(tone, 60))
        if market and rung.price in (market.standing.lower, market.standing.upper):
            edge = whole.top() if rung.price == market.standing.upper else whole.bottom() - 1
            painter.fillRect(0, edge, self.width(), 2, theme.colour("halt"))

    def _paint_figures(self, painter: QPainter, rung: LadderRow, cells: list[QRect]) -> None:
        market = self.market
        is_last = market is not None and market.open is not None and rung.price == market.last
        tradable = market is None or market.standing.within_limits(rung.price)
        if is_last:
            painter.fillRect(
                cells[LadderColumn.PRICE].adjusted(0, 1, 0, -1), theme.colour("accent")
            )
        texts = {
            LadderColumn.BID: (rung.bid and figures.quantity(rung.bid), "buy"),
            LadderColumn.PRICE: (
                self.write_price(rung.price),
                "on_colour" if is_last else "text" if tradable else "muted",
            ),
            LadderColumn.ASK: (rung.ask and figures.quantity(rung.ask), "sell"),
            LadderColumn.TRADED: (rung.traded and figures.short(rung.traded), "muted"),
        }
        for lane, side in _OWN.items():
            dragged = (
                self._pressed
                and self._pressed[1] is lane
                and rung.price == self.pointed
                and self._pressed[2]
            )
            if orders := rung.mine.get(side) or ([dragged] if dragged else None):
                painter.fillRect(cells[lane].adjusted(2, 1, -1, -1), theme.colour("accent", 60))
                ahead = self.ahead.get(orders[0].order_id) if side in rung.mine else None
                place = "" if ahead is None else f" · {figures.short(ahead)}"
                texts[lane] = f"{figures.short(sum(order.open for order in orders))}{place}", "text"
        for lane, (text, tone) in texts.items():
            if text:
                painter.setPen(theme.colour(tone))
                painter.drawText(cells[lane].adjusted(-30, 0, -5, 0), RIGHT, str(text))


def _newest(rung: LadderRow, side: Side | None) -> OrderView | None:
    orders = rung.mine.get(side) if side else None
    return orders[-1] if orders else None
