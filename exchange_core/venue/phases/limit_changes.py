"""What happens to resting orders when a security's price limits change."""

from exchange_core.messages.terms import PRICE_TIME
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import risk_checks


def set_first_price(venue: Venue, security: Security) -> None:
    """Make a new issue's first traded price its base at once (CSX art. 11 and 16)."""
    if security.status.new_issue and (base := security.statistics.open):
        lower, upper = security.rules.limits.around(base, security.rules.ticks)
        emit.update_status(venue, security, new_issue=False, ref=base, lower=lower, upper=upper)
        enforce_limits(venue, security)


def enforce_limits(venue: Venue, security: Security) -> None:
    """After limits change in the day, expire orders beyond them and recheck market buys."""
    expire_beyond_limits(venue, security)
    unpriced = [
        order
        for order in venue.open_orders()
        if order.terms.price is None and order.terms.symbol == security.symbol
    ]
    risk_checks.recheck_buys(venue, unpriced)


def expire_beyond_limits(venue: Venue, security: Security) -> None:
    """Expire buys above the limits and sells below them, which would trade outside them."""
    lower, upper = security.limits
    for book in (security.books[name] for name in PRICE_TIME):
        for side, limit in ((book.bids, upper), (book.asks, lower)):
            while limit and side.best and side.sign * (side.best.price - limit) > 0:
                emit.expire(venue, side.best.first(), "priced beyond today's limits")
