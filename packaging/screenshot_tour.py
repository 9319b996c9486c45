"""The steps of docs/getting-started.md that no other picture shows, on a new practice market."""

from collections.abc import Iterator
from contextlib import closing

from PySide6.QtWidgets import QWidget
from screenshot_stage import Stage, settle

from exchange_core.messages.commands import Halt, Resume
from exchange_core.messages.terms import Side
from exchange_core.service import startup
from ui.framework.context import Prefill


def tour_scenes() -> Iterator[tuple[str, QWidget]]:
    """Each image's name, and what to picture for it."""
    with closing(Stage("mse")) as stage:
        trade, operations, security = stage.trade, stage.operations, stage.security
        stage.show(trade.chart, trade.book, trade.orders)
        price = security.rules.ticks.step(security.price, 10)
        trade.ticket.prepare(Prefill(Side.BUY, price, 100))
        trade.ticket.send.click()
        yield "tour-order", stage.window

        stage.run(startup.LEAD)
        stage.show(trade.auction, trade.executions)
        stage.until(lambda: trade.auction.explanation)
        yield "tour-fill", stage.window

        stage.show(operations.overview)
        operations.context.send(Halt(security.symbol, "Pending news"))
        yield "tour-halt", stage.window

        operations.context.send(Resume(security.symbol, "News published"))
        settle()
        stage.show(operations.audit)
        stage.until(lambda: operations.audit.page)
        yield "tour-audit", stage.window
