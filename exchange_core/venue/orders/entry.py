"""Entering, amending and cancelling orders."""

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.messages.commands import (
    AmendOrder,
    CancelOnDisconnect,
    CancelOrder,
    CancelOrders,
    EnterOrder,
)
from exchange_core.messages.constants import AON
from exchange_core.messages.events import Accepted, Amended, CancelReason
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError
from exchange_core.messages.terms import CARRIED, BookName, Terms
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post_acceptance, post_amendment
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none, blocks, checks, matching
from exchange_core.venue.orders.risk_checks import check_funds_and_shares

# MSE art. 45.1
_AMENDABLE = ("qty", "price", "expire_date", "expire_time", "contra", "trade_id", "stop")
_PLACE = {
    BookName.REGULAR: matching.place,
    BookName.ODD: matching.place,
    BookName.BLOCK: blocks.place,
    BookName.AON: all_or_none.place,
}


def enter(venue: Venue, command: EnterOrder) -> None:
    terms = command.terms
    security = venue.security(terms.symbol)
    _PLACE[terms.book](venue, security, admit(venue, security, terms, command.by))


def admit(venue: Venue, security: Security, terms: Terms, sender: Sender) -> Order:
    """Check and accept an order, and reserve its cash or shares. It is not yet in a book."""
    account = checks.find_account(venue, terms.account, sender)
    terms = checks.check_new(venue, security, account, terms, sender)
    outbid = all_or_none.own_best_contra(security, terms) if terms.book is AON else None
    cost = check_funds_and_shares(venue, security, account, terms, outbid)
    event = Accepted(venue.now, venue.last_order_id + 1, terms, account.owner, sender.user)
    return post_acceptance(venue, account, event, cost)


def amend(venue: Venue, command: AmendOrder) -> None:
    order = checks.find_open_order(venue, command)
    before, security = order.terms, venue.securities[order.terms.symbol]
    changes = {name: value for name in _AMENDABLE if (value := getattr(command, name)) is not None}
    terms = replace(before, min_qty=None, **changes)  # a minimum fill binds on entry only
    checks.check_amendment(venue, security, order, terms, command.by)

    # A block has no queue, and any change may make it agree with its other side.
    same_price = terms.price == before.price and terms.book is not BookName.BLOCK
    keeps_priority = same_price and terms.qty <= before.qty
    user, note = command.by.user, command.reason
    event = Amended(venue.now, order.order_id, terms, keeps_priority, user, note)
    post_amendment(venue, security, order, event)
    if not keeps_priority:
        _PLACE[terms.book](venue, security, order)


def cancel(venue: Venue, command: CancelOrder) -> None:
    order, sender = checks.find_open_order(venue, command), command.by
    terms = order.terms
    security = venue.securities[terms.symbol]
    checks.check_cancel(security, terms, sender)
    reason = CancelReason.OPERATOR if sender.operates else CancelReason.USER
    emit.cancel(venue, order, reason, sender.user, command.reason)
    if terms.book is AON:
        all_or_none.after_cancel(venue, security, order, sender.user)


def cancel_many(venue: Venue, command: CancelOrders) -> None:
    for order_id in command.order_ids:
        single = CancelOrder(order_id, reason=command.reason, by=command.by)
        try:
            cancel(venue, single)
        except RefusalError as refusal:
            venue.events.append(emit.rejection(venue, refusal, single))


def cancel_on_disconnect(venue: Venue, command: CancelOnDisconnect) -> None:
    for order in venue.open_orders():
        if order.user == command.user and order.terms.tif not in CARRIED:
            emit.cancel(venue, order, CancelReason.DISCONNECT)
