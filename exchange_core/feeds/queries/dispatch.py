"""Questions about a venue's present state, answered within the asker's rights."""

from itertools import islice

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.feeds.private import balances
from exchange_core.feeds.queries import books
from exchange_core.feeds.queries.firms import ANSWERS
from exchange_core.feeds.visibility import as_owner_sees
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Sender
from exchange_core.messages.queues import CallQuery, QueueQuery
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import (
    PAGE,
    BookQuery,
    HistoryQuery,
    HoldingQuery,
    MarketQuery,
    OrdersQuery,
    Query,
)
from exchange_core.messages.terms import BookName, Terms, Tif
from exchange_core.messages.views import Repeated
from exchange_core.venue import views
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import checks


def answer(venue: Venue, sender: Sender, query: Query) -> list[Message]:
    if searches := ANSWERS.get(type(query)):
        return searches(venue, sender, query)
    match query:
        case QueueQuery():
            return books.places(venue, sender, query)
        case CallQuery():
            return books.call(venue, sender, query)
        case HoldingQuery(symbol=symbol):
            symbols = [] if symbol is None else [venue.security(symbol).symbol]
            account = checks.find_account(venue, query.account, sender)
            return list(balances(venue, account, symbols or account.holdings))
        case HistoryQuery():
            if query.order_id is None:
                order = venue.client_ids[sender.firm].get(query.id or "")
            else:
                order = venue.orders.get(query.order_id)
            if order is None or not sender.may_see(order.firm):
                raise RefusalError(RejectTemplate.NO_RECORD, order=query.id or str(query.order_id))
            return [views.order_view(venue, order), *_history(order)]
        case OrdersQuery():
            later = (order for order in venue.orders.values() if order.order_id > query.after)
            own = (order for order in later if sender.may_see(order.firm))
            return [views.order_view(venue, order) for order in islice(own, PAGE)]
        case BookQuery(book=BookName.AON):
            return [views.aon_view(venue, venue.security(query.symbol))]
        case BookQuery():
            security = venue.security(query.symbol)
            if query.book is BookName.BLOCK:
                raise RefusalError(
                    RejectTemplate.NEVER,
                    security.rules.block.article,
                    feature="Block",
                    action="see",
                )
            return [views.book_view(security, query.book)]
        case MarketQuery(symbol=symbol):
            asked = venue.securities.values() if symbol is None else [venue.security(symbol)]
            return list(map(views.market_view, asked))
    raise TypeError(f"{type(query).__name__} is not a query that the venue answers")


def earlier_reply(venue: Venue, sender: Sender, terms: Terms) -> list[Message] | None:
    """If this very order was accepted before, what has become of it. So resending is safe."""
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
