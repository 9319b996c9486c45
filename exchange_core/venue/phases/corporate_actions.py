"""Splits, stock dividends and rights issues (CSX art. 11 and 20)."""

from datetime import date

from exchange_core.messages.commands import AnnounceAction
from exchange_core.messages.events import ActionApplied, CancelReason
from exchange_core.messages.listing import ActionKind, CorporateAction
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.units import MAX_PRICE, MAX_QTY, Money, divide_up
from exchange_core.messages.upkeep import WithdrawAction
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none
from exchange_core.venue.phases.trade_scaling import scaled_shares

MAX_RATIO = 10_000


def announce(venue: Venue, command: AnnounceAction) -> None:
    security, action = venue.listed(command.symbol), command.action
    if mistake := mistake_in(action):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=mistake)
    if action in security.status.actions:
        raise RefusalError(RejectTemplate.EXISTS, name=f"This {action.kind}")
    if (day := ex_date(venue, action)) <= venue.session.day:
        raise RefusalError(
            RejectTemplate.EX_DATE_PAST, venue.rules.corporate_actions.article, expire=day
        )
    emit.update_status(venue, security, actions=(*security.status.actions, action))


def withdraw(venue: Venue, command: WithdrawAction) -> None:
    security = venue.security(command.symbol)
    if command.action not in security.status.actions:
        cause = f"No such {command.action.kind} of {security.symbol} is waiting for its ex-date"
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
    others = tuple(each for each in security.status.actions if each != command.action)
    emit.update_status(venue, security, actions=others)


def mistake_in(action: CorporateAction) -> str | None:
    """What is wrong with an action's figures, or None."""
    counts = (action.before, action.after)
    if min(counts) < 1 or max(counts) > min(MAX_QTY, MAX_RATIO * min(counts)):
        return f"The shares before and after must be positive, and within {MAX_RATIO:,} to 1"
    if action.kind is not ActionKind.SPLIT and action.after <= action.before:
        return "A dividend or a rights issue must add shares"
    if (action.kind is ActionKind.RIGHTS) != (action.price is not None):
        return "A rights issue needs a price, and no other action takes one"
    if action.price is not None and not 0 <= action.price <= MAX_PRICE:
        return "The price of the new shares is out of range"
    return None


def ex_date(venue: Venue, action: CorporateAction) -> date:
    return venue.calendar.shift(action.record, -venue.rules.corporate_actions.days_before_record)


def base_after(security: Security, action: CorporateAction, price: Money) -> Money:
    """The issue's value at this price over its new number of shares, rounded up to the tick."""
    value = price * action.before + (action.price or 0) * (action.after - action.before)
    ticks = security.rules.ticks
    return min(ticks.ceiling(divide_up(value, action.after)), ticks.floor(MAX_PRICE))


def take_effect(venue: Venue, security: Security, action: CorporateAction, close: Money) -> Money:
    """Apply an action on its ex-date, and return the new base price."""
    base = base_after(security, action, close)
    scales = action.kind is not ActionKind.RIGHTS  # rights taken up arrive as a deposit
    if scales:
        all_or_none.end_notice(venue, security)
        for order in venue.open_orders():
            if order.terms.symbol == security.symbol:
                emit.cancel(venue, order, CancelReason.CORPORATE_ACTION)
    post(venue, ActionApplied(venue.now, security.symbol, action, base, last=base))
    if scales:
        post(venue, scaled_shares(venue, security.symbol, action))
    return base
