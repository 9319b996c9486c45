"""Very large prices and quantities in the depth table and on the chart."""

from PySide6.QtCore import QRect
from PySide6.QtGui import QImage, QPainter

from terminal.presentation import figures
from ui.trade.depth_canvas import PRICE, DepthCanvas, draw_whole

LONG_PRICE = """
venue mse date=2026-09-07
list BIG ref=98765432.11 tick=0.01
account A holds=BIG:1000
at 10:00
sell 67 BIG @ 98765432.11 account=A
"""


def test_the_price_column_widens_for_a_long_price(open_window):
    canvas = open_window(LONG_PRICE).trade.book.findChild(DepthCanvas)
    assert canvas.cell(0, PRICE).width() > canvas.fontMetrics().horizontalAdvance("98,765,432.11")


def test_the_chart_s_axis_widens_for_a_long_price(open_window):
    chart = open_window(LONG_PRICE).trade.chart
    needed = chart.fontMetrics().horizontalAdvance("98,765,432.11")
    assert chart.prices.getAxis("right").fixedWidth > needed


def test_billions_are_short():
    assert figures.short(276_543_210_988) == "277B"


def test_a_number_that_does_not_fit_is_squeezed_and_not_cut(qapp):
    def drawn(text):
        image = QImage(100, 20, QImage.Format.Format_RGB32)
        image.fill("white")
        with QPainter(image) as painter:
            draw_whole(painter, QRect(50, 0, 50, 20), text)
        return image

    assert drawn("276,543,210,988") != drawn("976,543,210,988")
    assert drawn("276,543,210,988").copy(0, 0, 49, 20) == drawn("").copy(0, 0, 49, 20)
