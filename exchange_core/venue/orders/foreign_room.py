"""The limit on what foreign accounts may own of a security (MSE art. 20.2.7).

A buy needs room only for what it can add to the foreign accounts' shares.
"""

from exchange_core.books.order import Order
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none


def check(venue: Venue, security: Security, terms: Terms, needed: int, freed: int) -> None:
    """Refuse a foreign buy of `needed` shares. `freed` is what the order it replaces had."""
    limit, symbol = security.listing.foreign_shares, security.symbol
    if limit is None or _buys_from_a_foreign_account(venue, security, terms):
        return
    if terms.book is BookName.AON:
        _, outbid = all_or_none.orders(security)
        if outbid and _is_foreign(venue, outbid):
            return
    room = max(0, limit - venue.depository.foreign_claim(symbol) + freed)
    if needed > room:
        raise RefusalError(RejectTemplate.NO_FOREIGN_ROOM, room=room, symbol=symbol, needed=needed)


def allows_block(venue: Venue, security: Security, buy: Order, sell: Order) -> bool:
    """Whether a block can trade. Its buy may have been taken with no room, for another seller."""
    limit, symbol = security.listing.foreign_shares, security.symbol
    if limit is None or not _is_foreign(venue, buy) or _is_foreign(venue, sell):
        return True
    accounts = [each for each in venue.depository.accounts.values() if each.owner.foreign]
    owned = sum(each.holdings[symbol].position for each in accounts if symbol in each.holdings)
    bid_for = sum(
        order.leaves_qty
        for order in venue.open_orders()
        if order.terms.symbol == symbol and _can_add_later(venue, security, order)
    )
    return owned + bid_for + buy.leaves_qty <= limit


def _can_add_later(venue: Venue, security: Security, order: Order) -> bool:
    """Whether an order is a foreign buy that was given room, and trades with no further check."""
    terms = order.terms
    if terms.side is not Side.BUY or terms.book is BookName.BLOCK or not _is_foreign(venue, order):
        return False
    return not _buys_from_a_foreign_account(venue, security, terms)


def _buys_from_a_foreign_account(venue: Venue, security: Security, terms: Terms) -> bool:
    if terms.book is BookName.AON:
        first, _ = all_or_none.orders(security)
        return first is not None and first.terms.side is Side.SELL and _is_foreign(venue, first)
    if terms.book is not BookName.BLOCK:
        return False
    firm = venue.depository.accounts[terms.account].owner.firm
    for sell in security.books[BookName.BLOCK].asks.at(terms.price or 0):
        theirs = sell.firm, sell.terms.contra, sell.terms.trade_id, sell.leaves_qty
        if theirs == (terms.contra, firm, terms.trade_id, terms.qty):
            return _is_foreign(venue, sell)
    return all(each.owner.foreign for each in venue.depository.firms[terms.contra or ""])


def _is_foreign(venue: Venue, order: Order) -> bool:
    return venue.depository.accounts[order.terms.account].owner.foreign
