"""The phrases by which a sentence names a trade or an order."""

from exchange_core.messages import corrections, events, views
from exchange_core.messages.terms import BookName
from terminal.language import tr
from terminal.presentation.wording import BOOK_WORDS, amount


def trade_phrase(
    trade: events.Trade | events.Auction | views.Execution | corrections.TradeCancelled,
) -> str:
    """A trade as `100 ABC @ 990`, with its book unless that is the regular one."""
    book = getattr(trade, "book", BookName.REGULAR)
    where = "" if book is BookName.REGULAR else f" ({tr(BOOK_WORDS[book])})"
    return tr(
        "{qty:,} {symbol} @ {price}{where}",
        qty=trade.qty,
        symbol=trade.symbol,
        price=amount(trade.price),
        where=where,
    )


def order_name(order_id: int, client_id: str | None) -> str:
    return (
        tr("order {order_id}", order_id=order_id)
        if client_id is None
        else tr("order {order_id} ({client_id})", order_id=order_id, client_id=client_id)
    )
