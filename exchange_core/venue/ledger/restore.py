"""Restores a venue from stored events alone, whatever this release would have decided."""

from collections.abc import Iterable

from exchange_core.books.order import Order
from exchange_core.messages import events
from exchange_core.venue.ledger.holds import cost_of
from exchange_core.venue.ledger.post import (
    post,
    post_acceptance,
    post_amendment,
    post_end,
    post_trade,
    post_trigger,
)
from exchange_core.venue.model.state import Venue


def apply_events(venue: Venue, stored: Iterable[events.Event]) -> None:
    """Post one command's events. An incoming order joins its queue once its own trades are done."""
    incoming: Order | None = None
    for event in stored:
        venue.now = event.at
        match event:
            case events.Accepted():
                _queue(venue, incoming)
                incoming = _accept(venue, event)
            case events.Amended():
                _queue(venue, incoming)
                incoming = venue.orders[event.order_id]
                post_amendment(venue, venue.securities[event.terms.symbol], incoming, event)
            case events.Triggered():
                _queue(venue, incoming)
                incoming = venue.orders[event.order_id]
                post_trigger(venue, incoming, event)
            case events.Auction():
                _queue(venue, incoming)
                post(venue, event)
            case events.Trade():
                buy, sell = venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]
                post_trade(venue, venue.securities[event.symbol], buy, sell, event)
            case events.Cancelled() | events.Expired():
                post_end(venue, venue.orders[event.order_id], event)
            case _:
                post(venue, event)
    _queue(venue, incoming)
    venue.events, venue.wake = [], 0


def _accept(venue: Venue, event: events.Accepted) -> Order:
    terms = event.terms
    account = venue.depository.accounts[terms.account]
    cost = cost_of(venue, venue.securities[terms.symbol], account, terms, terms.qty)
    return post_acceptance(venue, account, event, cost)


def _queue(venue: Venue, order: Order | None) -> None:
    """Put an incoming order in its book, unless it is finished, resting or an untriggered stop."""
    if order is not None and order.leaves_qty and not order.rests and order.terms.stop is None:
        terms = order.terms
        venue.securities[terms.symbol].books[terms.book].own(terms.side).add(order)
