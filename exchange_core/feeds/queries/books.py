"""Queries about a security's book and prices. They reveal no other firm's owners or reserves."""

from collections import Counter
from itertools import islice, takewhile
from typing import NamedTuple

from msgspec.structs import replace

from exchange_core.feeds.visibility import print_of
from exchange_core.messages.events import Message
from exchange_core.messages.parties import AccountKind, Sender
from exchange_core.messages.queues import CallBook, CallQuery, QueuePlace, QueueQuery, Waiting
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import PRINTS_PAGE, BookQuery, MarketQuery, PrintsQuery
from exchange_core.messages.terms import BookName, Side
from exchange_core.venue import views
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

MAX_PLACES = 200  # on each side, best first


def depth(venue: Venue, sender: Sender, query: BookQuery) -> list[Message]:
    security = venue.security(query.symbol)
    if query.book is BookName.AON:
        return [views.aon_view(venue, security)]
    if query.book is BookName.BLOCK:
        article = security.rules.block.article
        raise RefusalError(RejectTemplate.NEVER, article, feature="Block", action="see")
    return [views.book_view(security, query.book)]


def quotes(venue: Venue, sender: Sender, query: MarketQuery) -> list[Message]:
    asked = venue.securities.values() if query.symbol is None else [venue.security(query.symbol)]
    return list(map(views.market_view, asked))


def prints(venue: Venue, sender: Sender, query: PrintsQuery) -> list[Message]:
    symbol, before = venue.security(query.symbol).symbol, query.before
    today = takewhile(lambda record: not record.age, reversed(venue.trade_records.values()))
    trades = (each.trade for each in today if each.trade.symbol == symbol and not each.cancelled)
    wanted = (trade for trade in trades if before is None or trade.number < before)
    return list(map(print_of, islice(wanted, PRINTS_PAGE)))


def places(venue: Venue, sender: Sender, query: QueueQuery) -> list[Message]:
    """The queue position of the sender's firm's best resting orders on each side."""
    book, found = venue.security(query.symbol).book, []
    for side in (book.bids, book.asks):
        own: list[Message] = []
        for level in side.levels():
            ahead = 0
            for order in level.orders():
                if order.firm == sender.firm and len(own) < MAX_PLACES:
                    own.append(QueuePlace(order.order_id, ahead))
                ahead += order.displayed_qty
            if len(own) == MAX_PLACES:
                break
        found += own
    return found


def call(venue: Venue, sender: Sender, query: CallQuery) -> list[Message]:
    return [capture(venue, venue.security(query.symbol), Counter()).seen_by(sender)]


class Captured(NamedTuple):
    """A call book in its public form, with the private details that an order's firm may see."""

    public: CallBook
    private: list[tuple[str, int, int]]  # each order's firm, id and whole quantity

    def seen_by(self, sender: Sender) -> CallBook:
        """The book with the whole quantities and order ids that this sender may see."""
        orders = [
            replace(order, qty=whole, order_id=order_id if firm == sender.firm else None)
            if sender.may_see(firm)
            else order
            for order, (firm, order_id, whole) in zip(self.public.orders, self.private, strict=True)
        ]
        return replace(self.public, orders=orders)


def capture(venue: Venue, security: Security, traded: Counter[int]) -> Captured:
    """A security's call book as it is now.

    `traded` is what the auction went on to fill of each order, by id, which everyone then saw.
    """
    status, statistics = security.status, security.statistics
    accounts = venue.depository.accounts
    limits = {Side.BUY: status.upper, Side.SELL: status.lower}
    in_rounds = bool(security.rules.allocation.rounds)
    orders, waiting = security.book.orders(), []
    for order in orders:
        terms, seen = order.terms, max(order.displayed_qty, traded[order.order_id])
        shared = in_rounds and terms.price is not None and terms.price == limits[terms.side]
        for_itself = shared and accounts[terms.account].owner.kind is AccountKind.OWN
        waiting.append(Waiting(terms.side, terms.price, seen, None, for_itself))
    price, qty = security.uncross() or (None, 0)
    prices = (status.ref, status.lower, status.upper, statistics.last, statistics.last_today)
    book = CallBook(venue.now, security.symbol, waiting, *prices, price, qty)
    return Captured(book, [(order.firm, order.order_id, order.leaves_qty) for order in orders])
