"""Calls and their auctions (MSE art. 25)."""

from msgspec.structs import replace

from exchange_core.books import allocation
from exchange_core.books.auction import Uncross
from exchange_core.books.book import BookSide
from exchange_core.books.order import Order
from exchange_core.messages.events import Auction, CancelReason
from exchange_core.messages.parties import AccountKind
from exchange_core.messages.states import Call, CallKind, State
from exchange_core.messages.terms import Tif
from exchange_core.messages.units import MINUTE, Moment, Money, decimal_of
from exchange_core.rules.limits import inside
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.phases import limit_changes


def scheduled_call(venue: Venue) -> Call | None:
    """The call of the market's present phase, or None if that is not an auction."""
    session = venue.session
    if session.scheduled is not State.AUCTION:
        return None
    return Call(venue.rules.call_kind(session.phase), session.ends)


def reopening_call(venue: Venue, security: Security, cause: str) -> Call:
    """A call that starts now, after a halt or a breach (art. 23.1.3 and 51.4.1)."""
    ends = venue.now + security.rules.auction.reopening_minutes * MINUTE
    return Call(CallKind.REOPENING, min(ends, _continuous_until(venue)), cause=cause)


def conclude(venue: Venue, security: Security, call: Call) -> None:
    """A call's time is up: extend it, or hold its auction."""
    call_follows = (
        venue.session.scheduled is State.CONTINUOUS and _state_now(venue) is State.AUCTION
    )
    if call_follows or security.status.state is not State.AUCTION:
        _end_call(venue, security)  # its orders wait for the next call
        return
    uncross = security.uncross()
    rules = security.rules.auction
    until = min(venue.now + rules.extension_minutes * MINUTE, _continuous_until(venue))
    may_extend = call.extensions < rules.max_extensions and until > venue.now
    if may_extend and uncross and (cause := _cause_to_extend(security, uncross)):
        longer = replace(call, ends=until, extensions=call.extensions + 1, cause=cause)
        emit.update_status(venue, security, call=longer)
        return
    end_now(venue, security, call)


def end_now(venue: Venue, security: Security, call: Call) -> None:
    """Hold a call's auction and end the call, with no extension."""
    hold_auction(venue, security, call.kind, security.uncross())
    _end_call(venue, security)


def latest_end(venue: Venue) -> Moment:
    """How long a running call can last: through this phase and the continuous trading after it."""
    return _first_non_continuous_start(venue, venue.session.phase + 1)


def hold_auction(venue: Venue, security: Security, kind: CallKind, uncross: Uncross | None) -> None:
    """Trade at the uncross, if there is one, then cancel the market orders left."""
    book = security.book
    if uncross:
        price, qty = uncross
        post(venue, Auction(venue.now, security.symbol, price, qty, kind))
        buys = _allocate(venue, security, book.bids, uncross, security.status.upper)
        sells = _allocate(venue, security, book.asks, uncross, security.status.lower)
        for buy, sell, share in allocation.pair(buys, sells):
            emit.trade(venue, security, buy, sell, share, price)
        _spend_breaker(venue, security, uncross)
    for order in [*book.bids.market.orders(), *book.asks.market.orders()]:
        emit.cancel(venue, order, CancelReason.UNFILLED)  # art. 25.8
    limit_changes.set_first_price(venue, security)


def cross_at_the_close(venue: Venue, security: Security) -> None:
    """Trade at the closing price the orders that a halt kept from the closing auction."""
    price, book = security.statistics.close or security.status.ref, security.book
    qty = min(
        sum(order.leaves_qty for order in side.orders() if side.reaches(order.terms.price, price))
        for side in (book.bids, book.asks)
    )
    possible = qty and security.status.within_limits(price)
    hold_auction(venue, security, CallKind.REOPENING, Uncross(price, qty) if possible else None)


def expire_opening_orders(venue: Venue, security: Security) -> None:
    """Expire the OPG orders left after the opening call (art. 19.3.5)."""
    for order in security.book.orders():
        if order.terms.tif is Tif.OPG:
            emit.expire(venue, order, "the opening call ended")


def _allocate(
    venue: Venue, security: Security, side: BookSide, uncross: Uncross, limit: Money | None
) -> list[allocation.Share]:
    def is_own(order: Order) -> bool:
        return venue.depository.accounts[order.terms.account].owner.kind is AccountKind.OWN

    return allocation.totals(allocation.allocate(side, uncross, limit, security.rules, is_own))


def _end_call(venue: Venue, security: Security) -> None:
    expire_opening_orders(venue, security)
    if venue.now < venue.session.ends:  # otherwise the next phase is about to update its status
        emit.update_status(venue, security, call=None)


def _cause_to_extend(security: Security, uncross: Uncross) -> str | None:
    """Why the call must be extended (art. 25.6), or None."""
    if not inside(uncross.price, security.static_breaker):
        return f"{decimal_of(uncross.price):,} is beyond the static circuit breaker"
    if max(security.book.bids.market.qty, security.book.asks.market.qty) > uncross.qty:
        return "market orders would be left unfilled"
    return None


def _spend_breaker(venue: Venue, security: Security, uncross: Uncross) -> None:
    """Turn off a static breaker that an auction has passed, or each later trade would trip it."""
    lower, upper = security.static_breaker
    if lower is not None and uncross.price < lower:
        emit.update_status(venue, security, lower_breaker_spent=True)
    elif upper is not None and uncross.price > upper:
        emit.update_status(venue, security, upper_breaker_spent=True)


def _phase_now(venue: Venue) -> int:
    """The phase's index, counting a change due this instant, which auctions run just before."""
    session = venue.session
    return session.phase + (venue.now >= session.ends)


def _state_now(venue: Venue) -> State:
    return venue.rules.schedule[_phase_now(venue)].state


def _continuous_until(venue: Venue) -> Moment:
    """When continuous trading ends, which no call outlasts. Outside it, a past moment."""
    return _first_non_continuous_start(venue, _phase_now(venue))


def _first_non_continuous_start(venue: Venue, first: int) -> Moment:
    """When the first phase from index `first` on that is not continuous starts today."""
    later = list(enumerate(venue.rules.schedule))[first:]
    stop = next(number for number, phase in later if phase.state is not State.CONTINUOUS)
    return venue.start_of(venue.session.day, stop)
