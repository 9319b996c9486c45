"""Builds the events for trades, cancels, expiries and status changes, and posts them."""

from typing import Any

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.messages.commands import Command
from exchange_core.messages.constants import BUY, SELL
from exchange_core.messages.events import (
    Cancelled,
    CancelReason,
    Expired,
    Rejected,
    SessionChanged,
    StandingChanged,
    Trade,
)
from exchange_core.messages.refusals import RefusalError
from exchange_core.messages.states import Limit, LimitRun, State
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.rules.citations import article_for
from exchange_core.venue.ledger.holds import tariff_for
from exchange_core.venue.ledger.post import post, post_end, post_trade
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue


def trade(
    venue: Venue,
    security: Security,
    buy: Order,
    sell: Order,
    qty: int,
    price: Money,
    aggressor: Side | None = None,
) -> None:
    value, book = qty * price, buy.terms.book
    buy_fee, sell_fee = security.tariff.both_fees(value)
    if venue.depository.agreed_fees:
        buy_fee = tariff_for(venue, security, buy.firm).fee(BUY, value)
        sell_fee = tariff_for(venue, security, sell.firm).fee(SELL, value)
    event = Trade(
        venue.now,
        venue.last_trade + 1,
        security.symbol,
        book,
        qty,
        price,
        buy.terms.id,
        sell.terms.id,
        buy.order_id,
        sell.order_id,
        buy_fee,
        sell_fee,
        venue.settles,
        aggressor,
    )
    post_trade(venue, security, buy, sell, event)
    if venue.rules.freeze.after_days and (limit := venue.trade_records[event.number].limit):
        _record_limit_reached(venue, security, limit, price)


def cancel(
    venue: Venue, order: Order, reason: CancelReason, user: str = "", note: str = ""
) -> None:
    terms = order.terms
    event = Cancelled(
        venue.now, order.order_id, terms.id, terms.symbol, order.leaves_qty, reason, user, note
    )
    post_end(venue, order, event)


def expire(venue: Venue, order: Order, note: str = "") -> None:
    terms = order.terms
    event = Expired(venue.now, order.order_id, terms.id, terms.symbol, order.leaves_qty, note)
    post_end(venue, order, event)


def rejection(venue: Venue, refusal: RefusalError, command: Command) -> Rejected:
    """The `Rejected` event for a refused command. It is returned, not posted."""
    named = getattr(command, "terms", command)
    rule = venue.rules.cite(article_for(venue.rules, refusal, command))
    return Rejected(
        at=venue.now,
        reason=refusal.why.reason,
        rule=rule or None,
        text=f"{refusal} ({rule})" if rule else str(refusal),
        sentence=refusal.why.name.lower(),
        facts={
            name: fact if isinstance(fact, int) else str(fact)
            for name, fact in refusal.facts.items()
        },
        firm=command.by.firm,
        user=command.by.user,
        id=getattr(named, "id", None),
        order_id=getattr(named, "order_id", None),
    )


def change_session(venue: Venue, **changes: Any) -> None:
    session = replace(venue.session, **changes)
    if session != venue.session:
        post(venue, SessionChanged(venue.now, session))
        venue.wake = 0  # what falls due next must be worked out again


def update_status(venue: Venue, security: Security, **changes: Any) -> None:
    """Change fields of a security's status, derive its state, and post it if it differs."""
    session, status = venue.session, replace(security.status, **changes)
    scheduled = session.scheduled
    if scheduled is State.CLOSE or status.delisted:
        state = State.CLOSE
    elif session.halted or status.halted or status.suspended:
        state = State.HALT
    else:
        state = State.AUCTION if status.call else scheduled
    status = replace(status, state=state, scheduled=scheduled)
    if status != security.status:
        post(venue, StandingChanged(venue.now, security.symbol, status))
        if status.call or status.halt_ends:
            venue.wake = 0


def _record_limit_reached(venue: Venue, security: Security, limit: Limit, price: Money) -> None:
    """Count today in the run of days on which trades reached this limit."""
    runs, today = security.status.runs, venue.session.day
    run = runs.get(limit) or LimitRun(0, today, price)
    if run.last_day < today or not run.days:
        running = run.days if run.last_day == venue.calendar.shift(today, -1) else 0
        run = replace(run, days=running + 1, last_day=today)
    update_status(venue, security, runs={**runs, limit: replace(run, price=price)})
