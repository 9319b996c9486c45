"""Searches across firms. Each is narrowed to what its sender may see."""

import heapq
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from operator import attrgetter
from typing import Any

from exchange_core.books.order import Order
from exchange_core.feeds import alerts
from exchange_core.messages import oversight
from exchange_core.messages.alerts import AlertsQuery
from exchange_core.messages.corrections import TradesQuery
from exchange_core.messages.events import Message
from exchange_core.messages.oversight import FOUND, Party, SortKey
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Query
from exchange_core.messages.terms import Side
from exchange_core.messages.units import percent_text
from exchange_core.venue import views
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations.firms import matching

_OF_THE_ORDER = (SortKey.ORDER_ID, SortKey.FIRM, SortKey.FILLED, SortKey.STATUS)


def search_orders(venue: Venue, sender: Sender, query: oversight.SearchOrders) -> list[Message]:
    found = matching(venue.orders.values(), query.filter)
    if not sender.operates:
        found = [order for order in found if sender.may_see(order.firm)]
    if query.sort is SortKey.ORDER_ID:  # they are kept in this order
        first = found[: -FOUND - 1 : -1] if query.descending else found[:FOUND]
    else:
        pick = heapq.nlargest if query.descending else heapq.nsmallest
        first = pick(FOUND, found, key=_sort_key(query.sort))
    still_open = Counter([order.firm for order in found if order.leaves_qty])
    totals = oversight.SearchTotals(len(found), dict(still_open), venue.last_order_id)
    return [totals, *(views.order_view(venue, order) for order in first)]


def firms(venue: Venue, sender: Sender, query: oversight.FirmsQuery) -> list[Message]:
    depository, orders = venue.depository, Counter(order.firm for order in venue.open_orders())
    found: list[Message] = [
        oversight.FirmView(
            firm,
            len(accounts),
            orders[firm],
            percent_text(depository.agreed_fees[firm]) if firm in depository.agreed_fees else None,
            *venue.order_limits.get(firm, (None, None)),
            (Party.FIRM, firm) in venue.blocked,
        )
        for firm, accounts in depository.firms.items()
        if sender.may_see(firm)
    ]
    users = sorted(name for party, name in venue.blocked if party is Party.USER and sender.operates)
    return found + [oversight.KillSwitchSet(venue.now, Party.USER, name, True) for name in users]


def accounts(venue: Venue, sender: Sender, query: oversight.AccountsQuery) -> list[Message]:
    every = venue.depository.accounts.values()
    return [views.cash_view(venue, each) for each in every if sender.may_see(each.owner.firm)]


def trades(venue: Venue, sender: Sender, query: TradesQuery) -> list[Message]:
    def sides() -> Iterator[Message]:
        for record in reversed(venue.trade_records.values()):
            trade = record.trade
            if query.trade in (None, trade.number) and query.symbol in (None, trade.symbol):
                for side in Side:
                    firm = venue.depository.accounts[record.leg(side).account].owner.firm
                    if query.firm in (None, firm) and sender.may_see(firm):
                        yield views.trade_side(venue, record, side)

    return list(islice(sides(), FOUND))


def _sort_key(sort: SortKey) -> Callable[[Order], Any]:
    if sort is SortKey.PRICE:
        return lambda order: order.terms.price or 0
    if sort is SortKey.AVERAGE:
        return lambda order: order.filled and order.filled_value // order.filled
    if sort is SortKey.ID:
        return lambda order: order.terms.id or ""
    if sort is SortKey.OPEN:
        return attrgetter("leaves_qty")
    return attrgetter(sort.value if sort in _OF_THE_ORDER else f"terms.{sort}")


ANSWERS: dict[type[Query], Callable[[Venue, Sender, Any], list[Message]]] = {
    oversight.SearchOrders: search_orders,
    oversight.FirmsQuery: firms,
    oversight.AccountsQuery: accounts,
    TradesQuery: trades,
    AlertsQuery: alerts.answer,
}
