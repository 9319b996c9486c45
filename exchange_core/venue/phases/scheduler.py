"""Moves the clock, and lets all that falls due happen in time order."""

import heapq

from exchange_core.messages.units import Moment, date_of, moment_of
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations import halts
from exchange_core.venue.orders import stop_triggers
from exchange_core.venue.phases import auctions, trading_day


def advance(venue: Venue, to: Moment) -> None:
    """Run all that falls due up to `to`.

    At one instant: GTT expiries, auctions, the phase change.
    """
    while (due := next_due(venue)) <= to:
        venue.now = max(venue.now, due)
        earlier = len(venue.events)
        _expire_timed_orders(venue)
        for security in venue.securities.values():
            call = security.status.call
            if call and call.ends <= venue.now:
                auctions.conclude(venue, security, call)
        auctions.end_market_reopening(venue)
        if venue.session.ends <= venue.now:
            trading_day.start_next_phase(venue)
        halts.lift_timed_halts(venue)
        if venue.now == trading_day.fees_fall_due(venue):
            trading_day.collect_fees(venue)
        if venue.stops:
            stop_triggers.release(venue, earlier)
    venue.wake = due


def next_due(venue: Venue) -> Moment:
    """The next moment at which a phase, call, halt or GTT order ends, or fees are collected."""
    moments = [venue.session.ends]
    moments += [call.ends for each in venue.securities.values() if (call := each.status.call)]
    ends = [
        venue.session.halt_ends,
        venue.session.reopens,
        *(each.status.halt_ends for each in venue.securities.values()),
    ]
    moments += filter(None, ends)
    if venue.timed_orders:
        moments.append(venue.timed_orders[0][0])
    if (fees_due := trading_day.fees_fall_due(venue)) > venue.now:
        moments.append(fees_due)
    return min(moments)


def _expire_timed_orders(venue: Venue) -> None:
    while venue.timed_orders and venue.timed_orders[0][0] <= venue.now:
        moment, order_id = heapq.heappop(venue.timed_orders)
        order = venue.orders[order_id]
        clock = order.terms.expire_time
        # An amendment leaves the old moment in the heap.
        if (
            order.leaves_qty
            and clock is not None
            and moment_of(date_of(order.entered), clock) == moment
        ):
            emit.expire(venue, order)
