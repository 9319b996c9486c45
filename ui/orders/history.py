"""All that has happened to one order (MSE art. 22.2)."""

from PySide6.QtWidgets import QWidget

from exchange_core.messages.events import Message
from exchange_core.messages.units import datetime_of
from exchange_core.messages.views import OrderView
from terminal.language import tr
from terminal.presentation import narration, wording
from terminal.state.terminal import NewsItem
from ui.orders.columns import status_text
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.dialog import TableDialog


class HistoryDialog(TableDialog[NewsItem]):
    """A table of one order's events, with who caused each."""

    def __init__(self, parent: QWidget, order: OrderView, history: list[Message]) -> None:
        items = [NewsItem(n, getattr(each, "at", 0), each) for n, each in enumerate(history)]
        shown: list[Column[NewsItem]] = [
            Column(
                tr("Time"),
                168,
                lambda item: item.at,
                _timestamp,
                tone=lambda item: "muted",
                is_moment=True,
            ),
            columns.text(tr("By"), 60, lambda item: getattr(item.message, "user", "")),
            columns.text(tr("Event"), 580, lambda item: narration.narrate(item.message) or ""),
        ]
        details = (
            tr(
                "{order}; {filled:,} filled",
                order=wording.order_words(order.terms),
                filled=order.filled,
            ),
            tr(
                "Account {account} · {owner}",
                account=order.terms.account,
                owner=wording.owner_words(order.owner),
            ),
        )
        title = tr(
            "Order {order_id}: {status}",
            order_id=order.order_id,
            status=status_text(order).lower(),
        )
        super().__init__(parent, title, items, shown, details=details)


def _timestamp(item: NewsItem) -> str:
    return datetime_of(item.at).isoformat(" ", "milliseconds")
