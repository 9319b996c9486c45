"""How a sentence names a trade or an order."""

from exchange_core.messages import corrections, events, views
from exchange_core.messages.terms import BookName
from terminal.language import tr
from terminal.presentation.wording import BOOK_WORDS, amount


def deal_words(
    deal: events.Trade | events.Auction | views.Execution | corrections.TradeCancelled,
) -> str:
    book = getattr(deal, "book", BookName.REGULAR)
    where = "" if book is BookName.REGULAR else f" ({tr(BOOK_WORDS[book])})"
    return tr(
        "{qty:,} {symbol} @ {price}{where}",
        qty=deal.qty,
        symbol=deal.symbol,
        price=amount(deal.price),
        where=where,
    )


def order_name(order_id: int, client_id: str | None) -> str:
    return (
        tr("order {order_id}", order_id=order_id)
        if client_id is None
        else tr("order {order_id} ({client_id})", order_id=order_id, client_id=client_id)
    )
