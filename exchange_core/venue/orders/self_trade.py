"""Self-trade prevention, an option of the account, in the books that match by price and time."""

from exchange_core.books.book import Book, Level
from exchange_core.books.order import Order
from exchange_core.messages.events import CancelReason
from exchange_core.messages.parties import SelfTrade
from exchange_core.messages.terms import PRICE_TIME
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.state import Venue


def prevent(venue: Venue, incoming: Order, resting: Order, choice: SelfTrade) -> None:
    """Cancel the resting or the incoming order, as the account has chosen."""
    loser = resting if choice is SelfTrade.CANCEL_RESTING else incoming
    emit.cancel(venue, loser, CancelReason.SELF_TRADE)


def clear_overlap(venue: Venue, book: Book, order: Order, choice: SelfTrade) -> None:
    """Apply prevention between an order joining a call and its account's orders that it crosses.

    An auction cannot pick who meets whom, so an account's orders may not overlap in its call.
    """
    terms = order.terms
    own, opposite = book.own(terms.side), book.opposite(terms.side)
    met = [
        resting
        for resting in opposite.orders_of(terms.account)
        if resting.terms.price is None or own.reaches(terms.price, resting.terms.price)
    ]
    met.sort(key=lambda each: (each.terms.price is not None, own.sign * (each.terms.price or 0)))
    for resting in met:
        if order.leaves_qty:
            prevent(venue, order, resting, choice)


def clear_account(venue: Venue, account: str, choice: SelfTrade) -> None:
    """Apply a new choice to the account's orders already in a call. The newer is the incoming."""
    for order in reversed(venue.open_orders()):
        terms = order.terms
        if terms.account == account and terms.book in PRICE_TIME and order.rests:
            clear_overlap(venue, venue.securities[terms.symbol].books[terms.book], order, choice)


def obtainable(level: Level, account: str, choice: SelfTrade) -> tuple[int, bool]:
    """How much of a level an order could really get, and whether it could go on to the next."""
    if choice is SelfTrade.ALLOW:
        return level.qty, True
    whole = ahead = 0
    for resting in level.orders():
        if resting.terms.account != account:
            whole, ahead = whole + resting.leaves_qty, ahead + resting.displayed_qty
        elif choice is SelfTrade.CANCEL_INCOMING:
            return ahead, False  # icebergs refill behind the account's own order
    return whole, True
