"""Finds the function that answers a query."""

from collections.abc import Callable
from typing import Any

from exchange_core.feeds import alerts
from exchange_core.feeds.queries import books, firms, orders
from exchange_core.messages import oversight, queues, requests
from exchange_core.messages.alerts import AlertsQuery
from exchange_core.messages.corrections import TradesQuery
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Sender
from exchange_core.venue.model.state import Venue

_ANSWERS: dict[type[requests.Query], Callable[[Venue, Sender, Any], list[Message]]] = {
    requests.BookQuery: books.depth,
    requests.MarketQuery: books.quotes,
    requests.PrintsQuery: books.prints,
    queues.QueueQuery: books.places,
    queues.CallQuery: books.call,
    requests.HistoryQuery: orders.order_history,
    requests.OrdersQuery: orders.order_page,
    oversight.SearchOrders: orders.search_orders,
    TradesQuery: orders.trades,
    oversight.FirmsQuery: firms.firms,
    oversight.AccountsQuery: firms.accounts,
    requests.HoldingQuery: firms.holdings,
    AlertsQuery: alerts.answer,
}


def answer(venue: Venue, sender: Sender, query: requests.Query) -> list[Message]:
    """Answer from the venue's present state. Raises RefusalError."""
    if type(query) not in _ANSWERS:
        raise TypeError(f"{type(query).__name__} is not a query that the venue answers")
    return _ANSWERS[type(query)](venue, sender, query)
