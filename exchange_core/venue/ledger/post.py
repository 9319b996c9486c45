"""Writes each event into the venue's state. Nothing here decides anything.

Trading decides and then posts; a stored day is restored by posting its events again. State changes
nowhere else, apart from an order taking its place in a book, so the two cannot drift apart.
"""

import heapq
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from exchange_core.books.book import BookSide
from exchange_core.books.order import Order
from exchange_core.books.stops import StopBook
from exchange_core.messages import classroom, events, oversight
from exchange_core.messages.constants import BUY, REGULAR
from exchange_core.messages.states import CallKind
from exchange_core.messages.units import Money, date_of, moment_of
from exchange_core.venue.ledger import post_actions, post_corrections, post_reference
from exchange_core.venue.ledger.holds import cost_of
from exchange_core.venue.model import index
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord


def post_acceptance(venue: Venue, account: Account, event: events.Accepted, cost: Money) -> Order:
    """Create and register an accepted order. `cost` is the cash that it reserves."""
    venue.events.append(event)
    order_id, terms = event.order_id, event.terms
    venue.last_order_id = order_id
    order = Order(order_id, terms, event.owner.firm, event, terms.qty, cost)
    register_order(venue, order)
    account.reserve(terms, order.leaves_qty, cost)
    return order


def post_amendment(venue: Venue, security: Security, order: Order, event: events.Amended) -> None:
    """Give an order its new terms. One that loses priority leaves the book, to be placed again."""
    venue.events.append(event)
    _add_to_history(order, event)
    left = event.terms.qty - order.filled
    if order.rests:
        side = security.books[order.terms.book].own(order.terms.side)
        if event.keeps_priority:
            side.shrink(order, left)
        else:
            side.remove(order)
    _unregister_stop(venue, order)
    order.terms = event.terms
    _set_leaves_qty(venue, security, order, left)
    _register_stop_and_expiry(venue, order)


def post_trigger(venue: Venue, order: Order, event: events.Triggered) -> None:
    """Turn a stop order into an ordinary one, which has yet to be placed."""
    venue.events.append(event)
    _add_to_history(order, event)
    _unregister_stop(venue, order)
    order.terms = replace(order.terms, stop=None)


def post_trade(
    venue: Venue, security: Security, buy: Order, sell: Order, trade: events.Trade
) -> None:
    """Fill both orders, and book the trade to the statistics and to both accounts."""
    venue.events.append(trade)
    number = venue.last_trade = trade.number
    symbol, qty, accounts = trade.symbol, trade.qty, venue.depository.accounts
    value, book = qty * trade.price, security.books[trade.book]
    buyer, seller = accounts[buy.terms.account], accounts[sell.terms.account]
    security.statistics.record(trade, value)
    record = venue.trade_records[number] = TradeRecord(trade, buyer.name, seller.name)
    if venue.rules.freeze.after_days is not None and trade.book is REGULAR:
        record.limit = security.limit_at(trade.price)
    _fill(book.bids, buy, trade, qty, value)
    _fill(book.asks, sell, trade, qty, value)
    reserved = cost_of(venue, security, buyer, buy.terms, buy.leaves_qty) if buy.leaves_qty else 0
    buyer.buy(symbol, qty, value, trade.buy_fee, buy.reserved - reserved)
    buy.reserved = reserved
    record.sellers_cost = seller.sell(symbol, qty, value, trade.sell_fee)


def post_end(venue: Venue, order: Order, event: events.Cancelled | events.Expired) -> None:
    """Take a cancelled or expired order out of its book, and release what it reserved."""
    venue.events.append(event)
    terms = order.terms
    if order.displayed_qty:
        book = venue.securities[terms.symbol].books[terms.book]
        (book.bids if terms.side is BUY else book.asks).remove(order)
    else:
        _unregister_stop(venue, order)
    venue.depository.accounts[terms.account].reserve(terms, -order.leaves_qty, -order.reserved)
    order.leaves_qty = order.reserved = 0
    order.end = event


def post(venue: Venue, event: events.Event) -> None:
    """Post any event that has no `post_` function of its own. An unknown kind is an error."""
    write = WRITERS.get(type(event))
    if write is None:
        raise TypeError(f"The ledger has no writer for {type(event).__name__}; add one to WRITERS")
    venue.events.append(event)
    write(venue, event)


def register_order(venue: Venue, order: Order) -> None:
    """Index an order by its ids, and by its stop price and expiry time if it has them."""
    terms = order.terms
    venue.orders[order.order_id] = order
    if terms.id is not None:
        venue.client_ids[order.firm][terms.id] = order
    if (terms.stop is not None or terms.expire_time is not None) and order.leaves_qty:
        _register_stop_and_expiry(venue, order)


def _unregister_stop(venue: Venue, order: Order) -> None:
    if order.terms.stop is not None:
        venue.stops[order.terms.symbol].remove(order)


def _register_stop_and_expiry(venue: Venue, order: Order) -> None:
    if order.terms.stop is not None:
        venue.stops.setdefault(order.terms.symbol, StopBook()).add(order)
    if order.terms.expire_time is not None:
        moment = moment_of(date_of(order.entered), order.terms.expire_time)
        heapq.heappush(venue.timed_orders, (moment, order.order_id))
        venue.wake_by(moment)


def _fill(side: BookSide, order: Order, trade: events.Trade, qty: int, value: Money) -> None:
    if order.displayed_qty and qty < order.leaves_qty:
        side.fill(order, qty)
    elif order.displayed_qty:
        side.remove(order)
    order.leaves_qty -= qty
    order.filled_value += value
    _add_to_history(order, trade)


def _add_to_history(order: Order, event: events.OrderEvent) -> None:
    if order.first_change is None:
        order.first_change = event
    elif order.later_changes is None:
        order.later_changes = [event]
    else:
        order.later_changes.append(event)


def _set_leaves_qty(venue: Venue, security: Security, order: Order, qty: int) -> None:
    """Change an order's remaining quantity, and with it the cash or shares it reserves."""
    account = venue.depository.accounts[order.terms.account]
    cost = cost_of(venue, security, account, order.terms, qty)
    account.reserve(order.terms, qty - order.leaves_qty, cost - order.reserved)
    order.leaves_qty, order.reserved = qty, cost


def _set_session(venue: Venue, event: events.SessionChanged) -> None:
    venue.session = event.session


def _set_status(venue: Venue, event: events.StandingChanged) -> None:
    venue.securities[event.symbol].set_status(event.standing)


def _record_auction(venue: Venue, event: events.Auction) -> None:
    if event.kind is CallKind.CLOSING:
        venue.securities[event.symbol].statistics.closing_auction = event.price


def _record_close(venue: Venue, event: events.ClosingPrice) -> None:
    security = venue.securities[event.symbol]
    statistics = security.statistics
    if statistics.close is None:  # a revised close needs the quotes, which are about to expire
        statistics.closed_at, statistics.closing_quotes = event.at, venue.closing_quotes(security)
    statistics.close = event.price


def _record_index_close(venue: Venue, event: events.IndexClosed) -> None:
    venue.index_close = event.value
    if venue.closing_constituents is None:
        venue.closing_constituents = index.constituents(venue)


def _collect_fees(venue: Venue, event: events.FeesPaid) -> None:
    venue.depository.collect_fees(event.firm)


def _reserve_again(venue: Venue, event: events.Reserved) -> None:
    order = venue.orders[event.order_id]
    _set_leaves_qty(venue, venue.securities[order.terms.symbol], order, order.leaves_qty)


def _start_day(venue: Venue, event: events.DayStarted) -> None:
    """Settle what is due, drop finished orders and old trade records, and reset the statistics."""
    lag = venue.rules.settlement.days
    venue.settles = venue.calendar.shift(event.day, lag)
    venue.depository.start_day(lag)
    venue.alerts.write(event)
    _age_trade_records(venue)
    carried = venue.open_orders()
    venue.orders, venue.timed_orders, venue.stops = {}, [], {}
    venue.client_ids = defaultdict(dict)
    venue.index_previous, venue.closing_constituents = venue.index_close, None
    for order in carried:
        register_order(venue, order)
    for security in venue.securities.values():
        security.start_day(event.day)


def _age_trade_records(venue: Venue) -> None:
    """Drop the records that can no longer be corrected, unless a claim on them waits."""
    days, kept = venue.correctable_days, {}
    for number, record in venue.trade_records.items():
        record.age += 1
        if record.age < days or record.claimed_sides:
            kept[number] = record
        if record.age == days and record.sets_price:
            security = venue.securities[record.trade.symbol]
            if number > security.final_price[1]:
                security.final_price = record.trade.price, number
    venue.trade_records = kept


def _change_nothing(venue: Venue, event: events.Event) -> None:
    """For an event that is only a record: the venue's state does not depend on it."""


WRITERS: dict[type[events.Event], Callable[[Venue, Any], None]] = {
    events.SessionChanged: _set_session,
    events.StandingChanged: _set_status,
    events.Auction: _record_auction,
    events.ClosingPrice: _record_close,
    events.IndexClosed: _record_index_close,
    events.DayStarted: _start_day,
    events.FeesPaid: _collect_fees,
    events.Reserved: _reserve_again,
    events.Breach: _change_nothing,
    events.Rejected: _change_nothing,
    classroom.Answered: _change_nothing,
    classroom.News: _change_nothing,
    oversight.Noted: _change_nothing,
    oversight.NoticePosted: _change_nothing,
    **post_actions.WRITERS,
    **post_reference.WRITERS,
    **post_corrections.WRITERS,
}
