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

ROW_HEIGHT, HEADER_HEIGHT = 19, 21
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
    """The ladder's columns, from left to right."""

    MY_BUYS = 0
    BID = 1
    PRICE = 2
    ASK = 3
    MY_SELLS = 4
    TRADED = 5


_OWN = {LadderColumn.MY_BUYS: Side.BUY, LadderColumn.MY_SELLS: Side.SELL}
_NEW = {LadderColumn.BID: Side.BUY, LadderColumn.ASK: Side.SELL}


class LadderCanvas(QWidget):
    """The ladder's grid, one row a tick.

    It signals gestures, and the `Ladder` panel acts on them.
    """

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
        self.rows: list[LadderRow] = []
        self.market: MarketView | None = None
        self.ahead: dict[int, int] = {}
        self.format_price: Callable[[Money], str] = str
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
    def visible_rows(self) -> int:
        return max(3, (self.height() - HEADER_HEIGHT) // ROW_HEIGHT)

    @property
    def is_under_pointer(self) -> bool:
        """Whether the pointer is over it or dragging from it, so that its prices must not move."""
        return self.underMouse() or self._pressed is not None

    def cancel_drag(self) -> None:
        self._pressed = None
        self.update()

    def cell(self, number: int, column: int) -> QRect:
        width = self.width() / sum(WEIGHTS)
        left, right = (round(width * sum(WEIGHTS[:edge])) for edge in (column, column + 1))
        return QRect(left, HEADER_HEIGHT + number * ROW_HEIGHT, right - left, ROW_HEIGHT)

    def minimumSizeHint(self) -> QSize:
        return QSize(340, 80)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel += event.angleDelta().y()
        ticks = int(self._wheel / 40)
        self._wheel -= 40 * ticks
        self.scrolled.emit(ticks)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        spot = self._cell_at(event.position().toPoint())
        if spot and event.button() is Qt.MouseButton.LeftButton:
            row, column = spot
            self._pressed = row.price, column, _newest(row, _OWN.get(column))
        else:
            self._pressed = None  # another button cancels a drag

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Ignore the second click of a double click, which must not send a second order."""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spot = self._cell_at(event.position().toPoint())
        self._point_at(spot[0].price if spot else None)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, spot, self._pressed = (
            self._pressed,
            self._cell_at(event.position().toPoint()),
            None,
        )
        if pressed is None or spot is None:
            return
        (price, column, order), (row, reached) = pressed, spot
        if order is not None and row.price != price:
            self.moved.emit(order, row.price)
        elif order is not None and reached is column:
            self.cancelled.emit(order)
        elif order is None and (row.price, reached) == (price, column):
            self.ordered.emit(_NEW.get(column), price)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and Down move the pointed price."""
        prices, key = [row.price for row in self.rows], event.key()
        place = prices.index(self.pointed) if self.pointed in prices else None
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and prices:
            step = -1 if key == Qt.Key.Key_Up else 1
            wanted = len(prices) // 2 if place is None else place + step
            if not 0 <= wanted < len(prices):
                self.scrolled.emit(-step)
            self._point_at(self.rows[min(max(wanted, 0), len(self.rows) - 1)].price)
        else:
            super().keyPressEvent(event)

    def _order_here(self, side: Side) -> None:
        if row := self._pointed_row:
            self.ordered.emit(side, row.price)

    def _cancel_here(self) -> None:
        row = self._pointed_row
        if row and (order := _newest(row, Side.BUY) or _newest(row, Side.SELL)):
            self.cancelled.emit(order)

    @property
    def _pointed_row(self) -> LadderRow | None:
        return next((row for row in self.rows if row.price == self.pointed), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("panel"))
            painter.fillRect(
                0,
                HEADER_HEIGHT - 2,
                self.width(),
                2,
                theme.colour("auction" if self.armed else "line"),
            )
            columns = [self.cell(0, column) for column in LadderColumn]
            painter.setPen(theme.colour("muted"))
            for area, heading in zip(columns, map(tr, HEADINGS), strict=True):
                painter.drawText(
                    area.adjusted(-8, -HEADER_HEIGHT, -5, -HEADER_HEIGHT), RIGHT, heading
                )
            deepest = max((max(row.bid, row.ask) for row in self.rows), default=0) or 1
            busiest = max((row.traded for row in self.rows), default=0) or 1
            for number, row in enumerate(self.rows):
                cells = [area.translated(0, number * ROW_HEIGHT) for area in columns]
                self._paint_bars(painter, row, cells, deepest, busiest)
                self._paint_figures(painter, row, cells)

    def _cell_at(self, point: QPoint) -> tuple[LadderRow, LadderColumn] | None:
        number = (point.y() - HEADER_HEIGHT) // ROW_HEIGHT
        columns = [column for column in LadderColumn if self.cell(number, column).contains(point)]
        return (self.rows[number], columns[0]) if columns and 0 <= number < len(self.rows) else None

    def _point_at(self, price: Money | None) -> None:
        if price != self.pointed:
            self.pointed = price
            self.update()

    def _paint_bars(
        self, painter: QPainter, row: LadderRow, cells: list[QRect], deepest: int, busiest: int
    ) -> None:
        whole, market = cells[0].united(cells[-1]), self.market
        painter.fillRect(cells[LadderColumn.PRICE], theme.colour("raised"))
        if market and row.price == market.indicative_price:
            painter.fillRect(whole, theme.colour("auction", 56))
        if row.price == self.pointed and (self.is_under_pointer or self.hasFocus()):
            painter.fillRect(whole, theme.colour("selection", 170))
        for column, share, tone in (
            (LadderColumn.BID, row.bid / deepest, "buy"),
            (LadderColumn.ASK, row.ask / deepest, "sell"),
            (LadderColumn.TRADED, row.traded / busiest, "muted"),
        ):
            cell, width = cells[column], round(cells[column].width() * share)
            left = cell.right() + 1 - width if column is LadderColumn.BID else cell.left()
            painter.fillRect(left, cell.top() + 1, width, ROW_HEIGHT - 2, theme.colour(tone, 60))
        if market and row.price in (market.standing.lower, market.standing.upper):
            edge = whole.top() if row.price == market.standing.upper else whole.bottom() - 1
            painter.fillRect(0, edge, self.width(), 2, theme.colour("halt"))

    def _paint_figures(self, painter: QPainter, row: LadderRow, cells: list[QRect]) -> None:
        market = self.market
        is_last = market is not None and market.open is not None and row.price == market.last
        tradable = market is None or market.standing.within_limits(row.price)
        if is_last:
            painter.fillRect(
                cells[LadderColumn.PRICE].adjusted(0, 1, 0, -1), theme.colour("accent")
            )
        texts = {
            LadderColumn.BID: (row.bid and figures.quantity(row.bid), "buy"),
            LadderColumn.PRICE: (
                self.format_price(row.price),
                "on_colour" if is_last else "text" if tradable else "muted",
            ),
            LadderColumn.ASK: (row.ask and figures.quantity(row.ask), "sell"),
            LadderColumn.TRADED: (row.traded and figures.short(row.traded), "muted"),
        }
        for column, side in _OWN.items():
            dragged = (
                self._pressed
                and self._pressed[1] is column
                and row.price == self.pointed
                and self._pressed[2]
            )
            if orders := row.mine.get(side) or ([dragged] if dragged else None):
                painter.fillRect(cells[column].adjusted(2, 1, -1, -1), theme.colour("accent", 60))
                ahead = self.ahead.get(orders[0].order_id) if side in row.mine else None
                place = "" if ahead is None else f" · {figures.short(ahead)}"
                texts[column] = (
                    f"{figures.short(sum(order.open for order in orders))}{place}",
                    "text",
                )
        for column, (text, tone) in texts.items():
            if text:
                painter.setPen(theme.colour(tone))
                painter.drawText(cells[column].adjusted(-30, 0, -5, 0), RIGHT, str(text))


def _newest(row: LadderRow, side: Side | None) -> OrderView | None:
    """The firm's latest order on this side of a row."""
    orders = row.mine.get(side) if side else None
    return orders[-1] if orders else None
