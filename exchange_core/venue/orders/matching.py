"""Continuous price-time matching (MSE art. 27), inside circuit breakers and dynamic limits."""

from exchange_core.books.book import Book
from exchange_core.books.order import Order
from exchange_core.messages.constants import ALLOW, AT_LAST, BUY, CONTINUOUS, FILL_OR_KILL
from exchange_core.messages.events import Breach, CancelReason
from exchange_core.messages.parties import SelfTrade
from exchange_core.messages.terms import IMMEDIATE
from exchange_core.messages.units import decimal_of
from exchange_core.rules.limits import Passive, inside
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.price_bands import DYNAMIC_LIMIT, BandBreach, PriceBands
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import self_trade
from exchange_core.venue.phases import auctions, limit_changes


def place(venue: Venue, security: Security, order: Order) -> None:
    """Match an order if the state allows, then rest or cancel what is left. A stop order waits."""
    terms, status = order.terms, security.status
    if terms.stop is not None:
        return
    book, choice = security.books[terms.book], venue.depository.accounts[terms.account].self_trade
    if status.state is not CONTINUOUS and status.state is not AT_LAST:
        _join_call(venue, book, order, choice)
        return
    _match(venue, security, book, order, choice)
    if status.new_issue:
        limit_changes.set_first_price(venue, security)
    if security.has_dynamic_limits:  # its trades may have moved them past its own remainder
        limit_changes.cancel_beyond_dynamic_limits(venue, security)


def _match(venue: Venue, security: Security, book: Book, order: Order, choice: SelfTrade) -> None:
    """Match an incoming order, deal with its remainder, and start a call if it trips a breaker."""
    terms = order.terms
    bands = security.price_bands(terms.book)
    least = order.leaves_qty if terms.tif is FILL_OR_KILL else terms.min_qty
    if least and not _can_fill(book, order, least, bands, choice):
        emit.cancel(venue, order, CancelReason.UNFILLED)
        return
    breach = _sweep(venue, security, book, order, bands, choice)
    trips_breaker = breach is not None and breach.band != DYNAMIC_LIMIT
    if order.leaves_qty:
        if (breach and not trips_breaker) or _beyond_dynamic_limits(security, order, bands):
            emit.cancel(venue, order, CancelReason.DYNAMIC_LIMIT)
        elif terms.price is None or terms.tif in IMMEDIATE:
            emit.cancel(venue, order, CancelReason.UNFILLED)
        elif trips_breaker:
            _join_call(venue, book, order, choice)
        else:
            book.own(terms.side).add(order)
    if breach and trips_breaker:
        _halt_for_breach(venue, security, breach)


def _sweep(
    venue: Venue,
    security: Security,
    book: Book,
    order: Order,
    bands: PriceBands,
    choice: SelfTrade,
) -> BandBreach | None:
    """Trade against the opposite side, best first. Returns the breach that stopped it, if any."""
    terms, status = order.terms, security.status
    side, limit = terms.side, terms.price
    own, opposite = (book.bids, book.asks) if side is BUY else (book.asks, book.bids)
    while order.leaves_qty and (level := opposite.best) and own.reaches(limit, level.price):
        price = level.price
        if not bands.lowest <= price <= bands.highest:
            breach = bands.breach_at(price)  # None for a carried order beyond the limits: it stays
            if not breach or choice is ALLOW or level.first().terms.account != terms.account:
                return breach
            self_trade.prevent(venue, order, level.first(), choice)  # no trade, so no breach
            continue
        if status.state is AT_LAST:
            price = limit or price  # the closing price, whatever the resting order asked
        while order.leaves_qty and level.count:
            resting = level.first()
            qty = (
                order.leaves_qty
                if order.leaves_qty < resting.displayed_qty
                else resting.displayed_qty
            )
            if choice is not ALLOW and resting.terms.account == terms.account:
                self_trade.prevent(venue, order, resting, choice)
            elif side is BUY:
                emit.trade(venue, security, order, resting, qty, price, side)
            else:
                emit.trade(venue, security, resting, order, qty, price, side)
    return None


def _can_fill(book: Book, order: Order, least: int, bands: PriceBands, choice: SelfTrade) -> bool:
    """Whether at least `least` of the order could trade at once."""
    terms = order.terms
    for level in book.opposite(terms.side).levels():
        price = level.price
        if not book.own(terms.side).reaches(terms.price, price):
            break
        if not bands.lowest <= price <= bands.highest:
            break
        qty, can_continue = self_trade.obtainable(level, terms.account, choice)
        least -= qty
        if least <= 0 or not can_continue:
            break
    return least <= 0


def _beyond_dynamic_limits(security: Security, order: Order, bands: PriceBands) -> bool:
    """Whether the order's price means that its remainder is cancelled (Bursa rule 8.13A(2))."""
    if not security.has_dynamic_limits:
        return False
    price, (lower, upper) = order.terms.price, bands.named.get(DYNAMIC_LIMIT, (None, None))
    if security.rules.dynamic_limits.passive is Passive.REST:
        lower, upper = (None, upper) if order.terms.side is BUY else (lower, None)
    return price is not None and not inside(price, (lower, upper))


def _join_call(venue: Venue, book: Book, order: Order, choice: SelfTrade) -> None:
    """Rest an order without matching it, after self-trade prevention."""
    if choice is not ALLOW:
        self_trade.clear_overlap(venue, book, order, choice)
    if order.leaves_qty:
        book.own(order.terms.side).add(order)


def _halt_for_breach(venue: Venue, security: Security, breach: BandBreach) -> None:
    """Stop continuous trading and start a re-opening call (MSE art. 23.1.2 and 23.1.3)."""
    post(venue, Breach(venue.now, security.symbol, breach.price, breach.band))
    cause = f"{decimal_of(breach.price):,} would breach the {breach.band} circuit breaker"
    emit.update_status(venue, security, call=auctions.reopening_call(venue, security, cause))
