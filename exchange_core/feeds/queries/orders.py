"""Queries about orders and trades. Each answer is narrowed to what its sender may see."""

import heapq
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.feeds.visibility import as_owner_sees
from exchange_core.messages import oversight
from exchange_core.messages.corrections import TradesQuery
from exchange_core.messages.events import Message
from exchange_core.messages.oversight import FOUND, SortKey
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import PAGE, HistoryQuery, OrdersQuery
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.views import Repeated
from exchange_core.venue import views
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations.firms import matching

_ORDER_ATTRIBUTES = (SortKey.ORDER_ID, SortKey.FIRM, SortKey.FILLED, SortKey.STATUS)


def order_history(venue: Venue, sender: Sender, query: HistoryQuery) -> list[Message]:
    if query.order_id is None:
        order = venue.client_ids[sender.firm].get(query.id or "")
    else:
        order = venue.orders.get(query.order_id)
    if order is None or not sender.may_see(order.firm):
        raise RefusalError(RejectTemplate.NO_RECORD, order=query.id or str(query.order_id))
    return [views.order_view(venue, order), *_history(order)]


def order_page(venue: Venue, sender: Sender, query: OrdersQuery) -> list[Message]:
    later = (order for order in venue.orders.values() if order.order_id > query.after)
    own = (order for order in later if sender.may_see(order.firm))
    return [views.order_view(venue, order) for order in islice(own, PAGE)]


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


def earlier_reply(venue: Venue, sender: Sender, terms: Terms) -> list[Message] | None:
    """The reply to an order that was already accepted on the same terms, or None if it is new.

    This makes resending an order safe.
    """
    account = venue.depository.accounts.get(terms.account)
    if terms.id is None or account is None:
        return None
    order = venue.client_ids[account.owner.firm].get(terms.id)
    if order is None or not sender.may_see(order.firm):
        return None
    accepted = order.acceptance.terms
    if terms.tif is Tif.GTC and terms.expire_date is None:
        terms = replace(terms, expire_date=accepted.expire_date)  # the venue filled it in
    return [*_history(order), Repeated(order.order_id)] if terms == accepted else None


def _history(order: Order) -> list[Message]:
    return [as_owner_sees(order, event) for event in order.history]


def _sort_key(sort: SortKey) -> Callable[[Order], Any]:
    if sort is SortKey.PRICE:
        return lambda order: order.terms.price or 0
    if sort is SortKey.AVERAGE:
        return lambda order: order.filled and order.filled_value // order.filled
    if sort is SortKey.ID:
        return lambda order: order.terms.id or ""
    if sort is SortKey.OPEN:
        return attrgetter("leaves_qty")
    return attrgetter(sort.value if sort in _ORDER_ATTRIBUTES else f"terms.{sort}")
