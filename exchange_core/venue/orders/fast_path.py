"""The fast path for what traders mostly send: a day limit order, and its cancel.

It skips the checks whose results are in the security's `CheckCache`, and hands any other order to
`entry`. Both paths take their refusals from the same checks, and post the same events through the
same ledger.
"""

from typing import Final

from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.constants import AT_LAST, BUY, DAY_ORDER, REGULAR, TRADER
from exchange_core.messages.events import Accepted, Cancelled, CancelReason
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import Terms
from exchange_core.venue.ledger.holds import cost_of
from exchange_core.venue.ledger.post import post_acceptance, post_end
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import checks, entry, matching
from exchange_core.venue.orders.risk_checks import check_funds_and_shares

_BY_USER: Final = CancelReason.USER


def enter(venue: Venue, command: EnterOrder) -> None:
    """Enter a trader's plain day limit order, or pass any other to `entry.enter`."""
    terms, sender = command.terms, command.by
    qty, price, security = terms.qty, terms.price, venue.securities.get(terms.symbol)
    if not (
        security is not None
        and price is not None
        and sender.role is TRADER
        and terms.tif is DAY_ORDER
        and terms.book is REGULAR
        and terms.expire_date is None
        and terms.expire_time is None
        and terms.min_qty is None
        and terms.display is None
        and terms.contra is None
        and terms.trade_id is None
        and terms.stop is None
        and not terms.post_only
    ):
        entry.enter(venue, command)
        return

    cache = security.check_cache
    account = cache.accounts.get(terms.account)
    if (
        account is None
        or account.owner.firm != sender.firm
        or price not in cache.prices
        or qty not in cache.quantities
    ):
        account = _check_and_cache(venue, security, terms, sender)
    if terms.id is not None:
        checks.check_id(venue, account, terms.id)
    if venue.blocked or venue.order_limits:
        checks.check_restrictions(venue, security, sender.firm, terms, sender)

    if terms.side is BUY:
        cost = cost_of(venue, security, account, terms, qty)
        clearly_covered = cost <= account.buying_power() and not account.owner.foreign
        own, best = security.book.bids, security.book.asks.best
        crosses = best is not None and price >= best.price
    else:
        cost, clearly_covered = 0, qty <= account.available(terms.symbol)
        own, best = security.book.asks, security.book.bids.best
        crosses = best is not None and price <= best.price
    if not clearly_covered:
        check_funds_and_shares(venue, security, account, terms)

    event = Accepted(venue.now, venue.last_order_id + 1, terms, account.owner, sender.user)
    order = post_acceptance(venue, account, event, cost)
    if crosses or not security.queues_freely:
        matching.place(venue, security, order)
    else:
        own.add(order)


def cancel(venue: Venue, command: CancelOrder) -> None:
    """Cancel a trader's regular-book order, or pass any other cancel to `entry.cancel`."""
    order, sender = venue.orders.get(command.order_id or 0), command.by
    if order is None or not order.leaves_qty or sender.firm != order.firm:
        order = checks.find_open_order(venue, command)
    terms = order.terms
    if sender.role is not TRADER or terms.book is not REGULAR:
        entry.cancel(venue, command)
        return
    security = venue.securities[terms.symbol]
    if not security.check_cache.may_cancel:
        checks.check_cancel(security, terms, sender)
        security.check_cache.may_cancel = True
    event = Cancelled(
        venue.now,
        order.order_id,
        terms.id,
        terms.symbol,
        order.leaves_qty,
        _BY_USER,
        sender.user,
        command.reason,
    )
    post_end(venue, order, event)


def _check_and_cache(venue: Venue, security: Security, terms: Terms, sender: Sender) -> Account:
    """Run the full checks, and cache the account, quantity and price that passed."""
    account = checks.find_account(venue, terms.account, sender)
    checks.check_new(venue, security, account, terms, sender)
    if security.status.state is not AT_LAST:  # where the price also depends on the close
        security.check_cache.add(account, terms)
    return account
