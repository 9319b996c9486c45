"""What happens to resting orders when a security's price limits change."""

from collections.abc import Iterator

from exchange_core.books.book import Book
from exchange_core.books.order import Order
from exchange_core.messages.events import CancelReason
from exchange_core.messages.states import FirstPrice, State
from exchange_core.messages.terms import PRICE_TIME, BookName
from exchange_core.messages.units import Money
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.price_bands import DYNAMIC_LIMIT
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import risk_checks


def set_first_price(venue: Venue, security: Security) -> None:
    """Make a new issue's first traded price its base at once (CSX art. 11 and 16)."""
    if security.status.new_issue and (base := security.statistics.open):
        status, today = security.status, venue.session.day
        limits = tuple(filter(None, security.limits)) if status.limits_set_on == today else ()
        rebase(venue, security, base, FirstPrice(today, status.ref, limits))


def rebase(venue: Venue, security: Security, base: Money, first_price: FirstPrice | None) -> None:
    """Set a new issue's base and limits during the day. With no `first_price`, undo its first."""
    rules, status = security.rules, security.status
    lower, upper = (rules.limits if first_price else rules.new_issue).around(base, rules.ticks)
    set_on, previous, today = status.limits_set_on, status.first_price, venue.session.day
    if status.new_issue:
        set_on = None  # those limits were for finding the first price
    elif set_on == today:
        lower, upper = security.limits
    elif not first_price and previous and previous.hand_set_limits and previous.day == today:
        set_on, (lower, upper) = today, previous.hand_set_limits
    emit.update_status(
        venue,
        security,
        new_issue=first_price is None,
        first_price=first_price,
        ref=base,
        lower=lower,
        upper=upper,
        limits_set_on=set_on,
        lower_breaker_spent=False,
        upper_breaker_spent=False,
    )
    enforce_limits(venue, security)


def enforce_limits(venue: Venue, security: Security) -> None:
    """After limits change in the day, expire orders beyond them and recheck market buys."""
    expire_beyond_limits(venue, security)
    cancel_beyond_dynamic_limits(venue, security)
    unpriced = [
        order
        for order in venue.open_orders()
        if order.terms.price is None and order.terms.symbol == security.symbol
    ]
    risk_checks.recheck_buys(venue, unpriced)


def expire_beyond_limits(venue: Venue, security: Security) -> None:
    """Expire buys above the limits and sells below them, which would trade outside them."""
    for name in PRICE_TIME:
        for order in _orders_through(security.books[name], *security.limits):
            emit.expire(venue, order, "priced beyond today's limits")


def cancel_beyond_dynamic_limits(venue: Venue, security: Security) -> None:
    """Cancel resting buys above the dynamic limits and sells below them (Bursa rule 8.13A(2)).

    Such an order has priority and cannot trade, so it would cancel every order of the other side.
    """
    if not security.has_dynamic_limits or security.status.state is not State.CONTINUOUS:
        return
    lower, upper = security.price_bands(BookName.REGULAR).named[DYNAMIC_LIMIT]
    for order in _orders_through(security.book, lower, upper):
        emit.cancel(venue, order, CancelReason.DYNAMIC_LIMIT)


def _orders_through(book: Book, lower: Money | None, upper: Money | None) -> Iterator[Order]:
    """Each buy above `upper` and sell below `lower`.

    The caller must cancel or expire each order before it takes the next, or this never ends.
    """
    for side, limit in ((book.bids, upper), (book.asks, lower)):
        while limit and side.best and side.sign * (side.best.price - limit) > 0:
            yield side.best.first()
