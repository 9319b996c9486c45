"""Paints a book's rows. A table view of the same size takes twice as long a frame."""

from collections.abc import Callable

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.depth_rows import DepthRow, centre_of
from ui.framework import theme
from ui.framework.context import Prefill
from ui.tables.model import RIGHT
from ui.tables.view import EMPTY_FLAGS

ROW_HEIGHT = 19
HEADER_HEIGHT = 21
HEADINGS = (
    tr_lazy("Mine"),
    tr_lazy("Total"),
    tr_lazy("Bid"),
    tr_lazy("Price"),
    tr_lazy("Ask"),
    tr_lazy("Total"),
    tr_lazy("Mine"),
)
WEIGHTS = (11, 15, 16, 16, 16, 15, 11)
NARROW_BELOW = 480  # pixels; below this, seven digits would run into the next column
BID, PRICE, ASK = 2, 3, 4


class DepthCanvas(QAbstractScrollArea):
    """The depth table.

    It keeps the spread in the middle, offset by how far the user has scrolled.
    """

    picked = Signal(Prefill)

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setMinimumWidth(340)  # any narrower, and the figures run into each other
        self.rows: list[DepthRow] = []
        self.indicative: Money | None = None
        self.last: Money | None = None
        self.format_price: Callable[[Money], str] = str
        self._centre = 0
        self._price_width = 0  # what the longest price needs

    def show_rows(self, rows: list[DepthRow]) -> None:
        self.rows, self._centre = rows, centre_of(rows, self.indicative)
        ends = [self.format_price(row.price) for row in (*rows[:2], *rows[-2:]) if row.price]
        self._price_width = max(map(self.fontMetrics().horizontalAdvance, ends), default=0) + 10
        self._set_range()
        self.viewport().update()

    def recentre(self) -> None:
        self.verticalScrollBar().setValue(0)

    def cell(self, number: int, column: int) -> QRect:
        """The rectangle of a row's cell, in the viewport."""
        whole, others = self.viewport().width(), sum(WEIGHTS) - WEIGHTS[PRICE]
        price = min(whole / 2, max(whole * WEIGHTS[PRICE] / sum(WEIGHTS), self._price_width))
        widths = [(whole - price) * weight / others for weight in WEIGHTS]
        widths[PRICE] = price
        left, right = (round(sum(widths[:edge])) for edge in (column, column + 1))
        return QRect(
            left, HEADER_HEIGHT + (number - self._first) * ROW_HEIGHT, right - left, ROW_HEIGHT
        )

    def sizeHint(self) -> QSize:
        return QSize(390, 300)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._set_range()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self.recentre()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A click on a bid prepares a sale to it, and one on an ask a purchase from it."""
        point = event.position().toPoint()
        number = self._first + (point.y() - HEADER_HEIGHT) // ROW_HEIGHT
        if point.y() < HEADER_HEIGHT or not 0 <= number < len(self.rows):
            return
        row, middle = self.rows[number], self.cell(number, PRICE)
        if point.x() < middle.left():
            side = Side.SELL if row.bid else None
        else:
            side = Side.BUY if point.x() > middle.right() and row.ask else None
        self.picked.emit(Prefill(side, row.price))

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, theme.colour("panel"))
            self._paint_header(painter)
            if not self.rows:
                painter.drawText(area, EMPTY_FLAGS, tr("Bids and asks will appear here."))
                return
            numbers = range(
                max(0, self._first), min(len(self.rows), self._first + self._visible_rows + 1)
            )
            largest = max((max(self.rows[n].bid, self.rows[n].ask) for n in numbers), default=1)
            cells = [self.cell(numbers.start, column) for column in range(len(HEADINGS))]
            for number in numbers:
                self._paint_row(painter, number, cells, largest or 1)
                painter.translate(0, ROW_HEIGHT)

    @property
    def _visible_rows(self) -> int:
        return max(1, (self.viewport().height() - HEADER_HEIGHT) // ROW_HEIGHT)

    @property
    def _first(self) -> int:
        """The number of the row at the top.

        It is negative if there is blank space above the book.
        """
        return self._centre - self._visible_rows // 2 + self.verticalScrollBar().value()

    def _set_range(self) -> None:
        top = self._centre - self._visible_rows // 2
        self.verticalScrollBar().setRange(
            min(0, -top), max(0, len(self.rows) - top - self._visible_rows)
        )
        self.verticalScrollBar().setPageStep(self._visible_rows)

    def _paint_header(self, painter: QPainter) -> None:
        painter.fillRect(0, HEADER_HEIGHT - 1, self.viewport().width(), 1, theme.colour("line"))
        painter.setPen(theme.colour("muted"))
        first = self._first
        for column, heading in enumerate(map(tr, HEADINGS)):
            area = self.cell(first, column).translated(0, -HEADER_HEIGHT).adjusted(0, 0, -5, 0)
            painter.drawText(area, RIGHT, heading)

    def _paint_row(self, painter: QPainter, number: int, cells: list[QRect], largest: int) -> None:
        row = self.rows[number]
        whole = cells[0].united(cells[-1])
        painter.fillRect(cells[PRICE], theme.colour("raised"))
        if self.indicative and row.price == self.indicative:
            painter.fillRect(whole, theme.colour("auction", 56))
        elif number == self._centre and not self.indicative:
            painter.fillRect(whole.left(), whole.top(), whole.width(), 1, theme.colour("muted"))
        reach = cells[BID].width() + cells[BID - 1].width()
        bid_bar, ask_bar = (round(reach * qty / largest) for qty in (row.bid, row.ask))
        top = whole.top() + 1
        painter.fillRect(
            cells[PRICE].left() - bid_bar, top, bid_bar, ROW_HEIGHT - 2, theme.colour("buy", 48)
        )
        painter.fillRect(cells[ASK].left(), top, ask_bar, ROW_HEIGHT - 2, theme.colour("sell", 48))

        for column, (text, tone) in enumerate(self._texts(row)):
            if text:
                painter.setPen(theme.colour(tone))
                draw_whole(painter, cells[column].adjusted(-2 if column else 1, 0, -5, 0), text)

    def _texts(self, row: DepthRow) -> list[tuple[str, str]]:
        narrow = self.viewport().width() < NARROW_BELOW

        def qty(value: int) -> str:
            write = figures.short if narrow and value >= 1_000_000 else figures.quantity
            return write(value) if value else ""

        # In a call, the totals that reach the indicative price are the ones that would trade.
        price, mark = row.price, self.indicative
        buys = "auction" if mark and (price is None or price >= mark) else "muted"
        sells = "auction" if mark and (price is None or price <= mark) else "muted"
        tone = "auction" if mark and price == mark else "accent" if price == self.last else "text"
        return [
            (qty(row.my_bid), "accent"),
            (qty(row.demand if row.bid or price == mark else 0), buys),
            (qty(row.bid), "buy"),
            (tr("Market|order type") if price is None else self.format_price(price), tone),
            (qty(row.ask), "sell"),
            (qty(row.supply if row.ask or price == mark else 0), sells),
            (qty(row.my_ask), "accent"),
        ]


def draw_whole(painter: QPainter, area: QRect, text: str) -> None:
    """Draw a number at the right of an area, squeezed if need be, so that no digit is lost."""
    needed = painter.fontMetrics().horizontalAdvance(text)
    if needed <= area.width():
        painter.drawText(area, RIGHT, text)
        return
    painter.save()
    painter.translate(area.topLeft())
    painter.scale(area.width() / needed, 1)
    painter.drawText(QRect(0, 0, needed, area.height()), RIGHT, text)
    painter.restore()
