"""Block trades: agreed outside, and executed once both sides are entered (MSE art. 28 to 36)."""

from exchange_core.books.order import Order
from exchange_core.messages.events import CancelReason
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.rules.limits import inside
from exchange_core.rules.schedule import TRADING
from exchange_core.rules.sizes import limits_in
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import foreign_room


def check_parties(venue: Venue, security: Security, terms: Terms) -> None:
    """Refuse a block order that lacks a known contra firm or a trade id."""
    article = security.rules.block.article
    if not terms.contra or not terms.trade_id:
        raise RefusalError(RejectTemplate.NO_CONTRA, article)
    if terms.contra not in venue.depository.firms:
        raise RefusalError(RejectTemplate.UNKNOWN_CONTRA, article, contra=terms.contra)


def place(venue: Venue, security: Security, order: Order) -> None:
    """Trade a block order with its other side if that is waiting, or else rest it."""
    _match(venue, security, order)
    if order.leaves_qty:
        security.books[BookName.BLOCK].own(order.terms.side).add(order)


def match_waiting(venue: Venue, security: Security) -> None:
    """Trade the blocks that an amendment made agree while nothing could trade (art. 50.1)."""
    for order in list(security.books[BookName.BLOCK].bids.orders()):
        _match(venue, security, order)


def _match(venue: Venue, security: Security, order: Order) -> None:
    terms, status, price = order.terms, security.status, order.terms.price or 0
    limits, _ = limits_in(security.rules, status, terms.book, security.statistics.last_today)
    if status.state not in TRADING or not inside(price, limits):
        return
    for other in security.books[BookName.BLOCK].opposite(terms.side).at(price):
        if _agree(order, other):
            buy, sell = (order, other) if terms.side is Side.BUY else (other, order)
            if foreign_room.allows_block(venue, security, buy, sell):
                emit.trade(venue, security, buy, sell, order.leaves_qty, price)
            else:
                emit.cancel(venue, buy, CancelReason.UNCOVERED, note="no foreign room is left")
            if not order.leaves_qty:
                return


def _agree(one: Order, other: Order) -> bool:
    """Whether two orders at one price are the two sides of one block (art. 29.1.3)."""
    return (
        one.leaves_qty == other.leaves_qty
        and one.terms.trade_id == other.terms.trade_id
        and one.terms.contra == other.firm
        and other.terms.contra == one.firm
    )
