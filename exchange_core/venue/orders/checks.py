"""The order checks of MSE art. 20.2, run in the order in which their reasons take precedence."""

from datetime import date, timedelta

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.messages.commands import AmendOrder, CancelOrder
from exchange_core.messages.constants import AON, AT_LAST, DAY_ORDER
from exchange_core.messages.oversight import Party
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import CARRIED, BookName, Terms, Tif
from exchange_core.messages.units import date_of, decimal_of, moment_of
from exchange_core.rules import permissions, sizes
from exchange_core.rules.schedule import Action
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none, blocks
from exchange_core.venue.orders.risk_checks import check_funds_and_shares


def find_account(venue: Venue, name: str, sender: Sender) -> Account:
    """The named account, if the sender may see it. Raises RefusalError."""
    account = venue.depository.accounts.get(name)
    if account is None or not sender.may_see(account.owner.firm):
        # A trader cannot tell another firm's account from none.
        why = RejectTemplate.NO_ACCOUNT if sender.operates else RejectTemplate.OTHERS_ACCOUNT
        raise RefusalError(why, account=name)
    return account


def find_open_order(venue: Venue, command: AmendOrder | CancelOrder) -> Order:
    """The open order that a command names, if the sender may see it. Raises RefusalError."""
    if command.order_id is not None:
        order = venue.orders.get(command.order_id)
    else:
        order = venue.client_ids[command.by.firm].get(command.id or "")
    if order is None or not order.leaves_qty or not command.by.may_see(order.firm):
        raise RefusalError(RejectTemplate.NO_ORDER, order=command.id or str(command.order_id))
    return order


def check_new(
    venue: Venue, security: Security, account: Account, terms: Terms, sender: Sender
) -> Terms:
    """Run every check on a new order except those of `risk_checks`.

    Returns the terms as accepted: a GTC order is given its last day.
    """
    rules, status = security.rules, security.status
    if terms.id is not None:
        check_id(venue, account, terms.id)
    _check_tradable(security)
    if terms.book is AON:  # refused on the first order's side, whatever the state
        permissions.check_offered(rules, terms)
        all_or_none.check_side(security, terms, account.owner.firm)
    permissions.check_entry(rules, status, terms, sender.operates)
    if venue.blocked or venue.order_limits:
        check_restrictions(venue, security, account.owner.firm, terms, sender)
    if terms.book is BookName.BLOCK:
        blocks.check_parties(venue, security, terms)
    if terms.book is AON:
        all_or_none.check_terms(security, terms)
        return terms
    if terms.tif is not DAY_ORDER or terms.expire_date or terms.expire_time is not None:
        today = date_of(venue.now)
        if terms.tif is Tif.GTC and terms.expire_date is None:
            terms = replace(terms, expire_date=today + timedelta(days=rules.orders.max_days))
        _check_expiry(venue, security, terms, today)
    sizes.check_quantity(rules, terms)
    _check_price(security, terms)
    return terms


def check_amendment(
    venue: Venue, security: Security, order: Order, terms: Terms, sender: Sender
) -> None:
    """Check an order's new terms.

    Its price and expiry are checked only if they change, so an order outside today's limits can
    still be reduced.
    """
    rules, status, before = security.rules, security.status, order.terms
    _check_tradable(security)
    permissions.check_offered(rules, terms)
    permissions.check_action(rules, status, terms, Action.AMEND, sender.operates)
    if terms.qty > before.qty or terms.price != before.price:
        check_restrictions(venue, security, order.firm, terms, sender)
    if terms.stop is not None and before.stop is None:
        raise RefusalError(RejectTemplate.NO_COMBINATION, feature="Resting", other="made into stop")
    if terms.book is BookName.BLOCK:
        blocks.check_parties(venue, security, terms)
    if (terms.expire_date, terms.expire_time) != (before.expire_date, before.expire_time):
        _check_expiry(venue, security, terms, date_of(order.entered))
    sizes.check_quantity(rules, terms, order.filled)
    # In trading at last a larger order comes in anew, and only the closing price may come in.
    reenters = terms.qty > before.qty and status.state is AT_LAST
    if reenters or (terms.price, terms.stop) != (before.price, before.stop):
        _check_price(security, terms)
    check_funds_and_shares(venue, security, venue.depository.accounts[terms.account], terms, order)


def check_cancel(security: Security, terms: Terms, sender: Sender) -> None:
    permissions.check_action(security.rules, security.status, terms, Action.CANCEL, sender.operates)


def check_id(venue: Venue, account: Account, client_id: str) -> None:
    """Refuse a client id that the firm is already using."""
    if client_id in venue.client_ids[account.owner.firm]:
        raise RefusalError(RejectTemplate.ID_IN_USE, order=client_id)


def check_restrictions(
    venue: Venue, security: Security, firm: str, terms: Terms, sender: Sender
) -> None:
    """Refuse an order under a kill switch, or above its firm's size or value limit."""
    for party in ((Party.FIRM, firm), (Party.USER, sender.user)):
        if party in venue.blocked:
            raise RefusalError(RejectTemplate.BLOCKED, name=party[1])
    max_qty, max_value = venue.order_limits.get(firm, (None, None))
    if max_qty is not None and terms.qty > max_qty:
        raise RefusalError(RejectTemplate.OVER_FIRM_SIZE, qty=terms.qty, most=max_qty)
    value = terms.qty * (terms.price or security.status.upper or security.status.ref)
    if max_value is not None and value > max_value:
        raise RefusalError(
            RejectTemplate.OVER_FIRM_VALUE, needed=decimal_of(value), most=decimal_of(max_value)
        )


def _check_tradable(security: Security) -> None:
    if security.status.suspended:
        why = RejectTemplate.DELISTED if security.status.delisted else RejectTemplate.SUSPENDED
        raise RefusalError(why, symbol=security.symbol)


def _check_price(security: Security, terms: Terms) -> None:
    statistics, book = security.statistics, security.book
    sizes.check_price(
        security.rules, security.status, terms, statistics.last_today, statistics.close
    )
    own, stop, last = book.own(terms.side), terms.stop, statistics.last
    if stop is not None and last is not None and own.reaches(last, stop):
        raise RefusalError(
            RejectTemplate.STOP_REACHED, last=decimal_of(last), stop=decimal_of(stop)
        )
    if terms.post_only and terms.price is not None:
        best = book.opposite(terms.side).best
        if best and own.reaches(terms.price, best.price):
            raise RefusalError(RejectTemplate.WOULD_TRADE, price=decimal_of(terms.price))


def _check_expiry(venue: Venue, security: Security, terms: Terms, entered: date) -> None:
    day, clock = terms.expire_date, terms.expire_time
    if terms.tif in CARRIED:
        if day is None or clock is not None:
            raise RefusalError(RejectTemplate.NEEDS_DATE, tif=terms.tif.value)
        session, days = venue.session, security.rules.orders.max_days
        if day < (venue.calendar.shift(session.day, 1) if session.closed else session.day):
            raise RefusalError(RejectTemplate.DATE_PAST, expire=day)
        if day > (latest := entered + timedelta(days=days)):
            raise RefusalError(RejectTemplate.TOO_FAR, expire=day, latest=latest, days=days)
    elif terms.tif is Tif.GTT:
        if clock is None or day is not None:
            raise RefusalError(RejectTemplate.NEEDS_TIME)
        if moment_of(entered, clock) <= venue.now:
            raise RefusalError(RejectTemplate.TIME_PAST, expire=clock)
    elif day is not None or clock is not None:
        raise RefusalError(RejectTemplate.NO_EXPIRY, tif=terms.tif.value)
