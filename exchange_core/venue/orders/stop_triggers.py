"""Triggers the stop orders that trades have reached."""

from exchange_core.books.order import Order
from exchange_core.messages.events import Trade, Triggered
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Money
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post_trigger
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import matching


def release(venue: Venue, start: int) -> None:
    """Trigger the stops reached by trades in `venue.events[start:]`.

    The list grows as triggered orders trade, so their trades trigger further stops.
    """
    while start < len(venue.events):
        trade = venue.events[start]
        start += 1
        if not (isinstance(trade, Trade) and trade.book is BookName.REGULAR):
            continue
        security, waiting = venue.securities[trade.symbol], venue.stops.get(trade.symbol)
        # Trading at last takes no other price. In a break or at the close, they join the next call.
        if waiting and security.status.state is not State.TRADING_AT_LAST:
            while order := waiting.next_reached(trade.price):
                _trigger(venue, security, order, trade.price)


def _trigger(venue: Venue, security: Security, order: Order, price: Money) -> None:
    terms = order.terms
    post_trigger(venue, order, Triggered(venue.now, order.order_id, terms.id, terms.symbol, price))
    if terms.price is None or security.status.within_limits(terms.price):
        matching.place(venue, security, order)
    else:
        emit.expire(venue, order, "priced beyond today's limits")
