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
from exchange_core.rules.rulebook import Rulebook
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.phases import limit_changes

HALT_LIFTED = "the halt was lifted"


def scheduled_call(venue: Venue) -> Call | None:
    """The call of the market's present phase, or None if that is not an auction."""
    session = venue.session
    if session.scheduled is not State.AUCTION:
        return None
    return Call(venue.rules.call_kind(session.phase), session.ends)


def market_call(venue: Venue) -> Call | None:
    """The call that the whole market is in, scheduled or re-opening, if any."""
    if (ends := venue.session.reopens) is not None:
        return Call(CallKind.REOPENING, ends, cause=HALT_LIFTED)
    return scheduled_call(venue)


def reopening_call(venue: Venue, security: Security, cause: str) -> Call:
    """A call that starts now, after a halt or a breach (art. 23.1.3 and 51.4.1)."""
    full_end = venue.now + security.rules.auction.reopening_minutes * MINUTE
    return ending(Call(CallKind.REOPENING, 0, cause=cause), full_end, _continuous_until(venue))


def ending(call: Call, full_end: Moment, latest: Moment) -> Call:
    """The call with a new end. If `latest` cuts it short, later hours can give it the rest."""
    return replace(
        call, ends=min(full_end, latest), full_end=full_end if full_end > latest else None
    )


def reopening_end(venue: Venue, rules: Rulebook) -> Moment:
    """When a re-opening call that starts now ends."""
    return min(venue.now + rules.auction.reopening_minutes * MINUTE, _continuous_until(venue))


def conclude(venue: Venue, security: Security, call: Call) -> None:
    """A call's time is up: extend it, or hold its auction."""
    in_continuous = venue.session.scheduled is State.CONTINUOUS
    call_follows = in_continuous and _state_now(venue) is State.AUCTION
    if call_follows or security.status.state is not State.AUCTION:
        _end_call(venue, security)  # its orders wait for the next call
        return
    uncross, rules = security.uncross(), security.rules.auction
    latest = _continuous_until(venue)
    has_extensions, has_time = call.extensions < rules.max_extensions, latest > venue.now
    if has_extensions and has_time and uncross and (cause := _cause_to_extend(security, uncross)):
        longer = replace(call, extensions=call.extensions + 1, cause=cause)
        full_end = venue.now + rules.extension_minutes * MINUTE
        emit.update_status(venue, security, call=ending(longer, full_end, latest))
        return
    is_cut_short = not has_time and (in_continuous or has_extensions)
    if is_cut_short and _is_beyond_breaker(security, uncross):
        uncross = None  # art. 25.4: such a price is adopted only after the call's full time
    hold_auction(venue, security, call.kind, uncross)
    _end_call(venue, security)


def end_now(venue: Venue, security: Security, call: Call) -> None:
    """End a call early. A price beyond the static breaker still gets one extension (art. 25.6)."""
    uncross = security.uncross()
    if not call.extensions and _is_beyond_breaker(security, uncross):
        conclude(venue, security, call)
    else:
        hold_auction(venue, security, call.kind, uncross)
        _end_call(venue, security)
    if not _calls_running(venue):
        emit.change_session(venue, reopens=None)


def end_market_reopening(venue: Venue) -> None:
    """End the venue's AUCTION state when its time is up, unless every call has been extended."""
    if (ends := venue.session.reopens) is not None and ends <= venue.now < venue.session.ends:
        trading = any(each.status.state is State.CONTINUOUS for each in venue.securities.values())
        later = [call.ends for call in _calls_running(venue) if not trading]
        emit.change_session(venue, reopens=min(later, default=None))


def uncross_without_a_call(venue: Venue, security: Security) -> None:
    """Start continuous trading that no call came before. The book may be crossed."""
    uncross = security.uncross()
    if uncross and _is_beyond_breaker(security, uncross):
        call = reopening_call(venue, security, _beyond_breaker_cause(uncross))
        emit.update_status(venue, security, call=call)
    else:
        hold_auction(venue, security, CallKind.REOPENING, uncross)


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
    """Trade at the closing price the orders that the closing auction left crossed, if any."""
    price, book = security.statistics.close or security.status.ref, security.book
    qty = min(
        sum(order.leaves_qty for order in side.orders() if side.reaches(order.terms.price, price))
        for side in (book.bids, book.asks)
    )
    possible = qty and security.status.within_limits(price) and security.rules.ticks.allows(price)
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
        limit_changes.cancel_beyond_dynamic_limits(venue, security)


def _cause_to_extend(security: Security, uncross: Uncross) -> str | None:
    """Why the call must be extended (art. 25.6), or None."""
    if _is_beyond_breaker(security, uncross):
        return _beyond_breaker_cause(uncross)
    if max(security.book.bids.market.qty, security.book.asks.market.qty) > uncross.qty:
        return "market orders would be left unfilled"
    return None


def _is_beyond_breaker(security: Security, uncross: Uncross | None) -> bool:
    return uncross is not None and not inside(uncross.price, security.static_breaker)


def _beyond_breaker_cause(uncross: Uncross) -> str:
    return f"{decimal_of(uncross.price):,} is beyond the static circuit breaker"


def _calls_running(venue: Venue) -> list[Call]:
    statuses = (each.status for each in venue.securities.values())
    calls = (status.call for status in statuses if status.state is State.AUCTION)
    return [call for call in calls if call and call.ends > venue.now]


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
