"""Mass cancels, kill switches, firms' order limits, and notices."""

from collections.abc import Iterable

from exchange_core.books.order import Order
from exchange_core.messages import oversight
from exchange_core.messages.events import CancelReason
from exchange_core.messages.oversight import OrderFilter, Party
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none


def matching(orders: Iterable[Order], wanted: OrderFilter) -> list[Order]:
    """The orders that match a filter. One pass per condition is far quicker than one per order."""
    found = list(orders)
    if (status := wanted.status) is not None:
        found = [order for order in found if order.status is status]
    if (firm := wanted.firm) is not None:
        found = [order for order in found if order.firm == firm]
    for name in ("account", "symbol", "side", "book", "tif"):
        if (value := getattr(wanted, name)) is not None:
            found = [order for order in found if getattr(order.terms, name) == value]
    if (user := wanted.user) is not None:
        found = [order for order in found if order.user == user]
    if (text := wanted.id) is not None:
        number = int(text) if text.isdecimal() and len(text) < 20 else None
        found = [order for order in found if order.terms.id == text or order.order_id == number]
    return found


def mass_cancel(venue: Venue, command: oversight.MassCancel) -> None:
    newest = venue.last_order_id if command.newest is None else command.newest
    orders = [
        each for each in matching(venue.open_orders(), command.filter) if each.order_id <= newest
    ]
    if not orders:
        raise RefusalError(RejectTemplate.NO_ORDER, order="that matches")
    _cancel(venue, orders, command)


def set_kill_switch(venue: Venue, command: oversight.SetKillSwitch) -> None:
    party, name = command.party, command.name
    if party is Party.FIRM:
        venue.firm(name)
    elif not name.strip():
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="A kill switch needs a user's name")
    if ((party, name) in venue.blocked) == command.engaged:
        state = "engaged" if command.engaged else "off"
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"The kill switch of {name} is already {state}"
        )
    post(venue, oversight.KillSwitchSet(venue.now, party, name, command.engaged))
    if command.engaged:
        wanted = OrderFilter(firm=name) if party is Party.FIRM else OrderFilter(user=name)
        _cancel(venue, matching(venue.open_orders(), wanted), command)


def set_order_limits(venue: Venue, command: oversight.SetOrderLimits) -> None:
    venue.firm(command.firm)
    limits = (command.max_qty, command.max_value)
    if any(limit is not None and limit <= 0 for limit in limits):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="A limit is above 0, or left out")
    post(venue, oversight.OrderLimitsSet(venue.now, command.firm, *limits))


def post_notice(venue: Venue, command: oversight.PostNotice) -> None:
    if not command.text.strip():
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="A notice needs a text")
    post(venue, oversight.NoticePosted(venue.now, command.text))


def note(venue: Venue, command: oversight.Note) -> None:
    post(venue, oversight.Noted(venue.now, command.text))


def _cancel(
    venue: Venue, orders: list[Order], command: oversight.MassCancel | oversight.SetKillSwitch
) -> None:
    """Cancel these orders in any state, whatever the rulebook permits for a single order."""
    for order in orders:
        if order.leaves_qty:  # cancelling an AON auction's first order takes its contra too
            all_or_none.cancel_with_contra(
                venue, order, CancelReason.OPERATOR, command.reason, command.by.user
            )
