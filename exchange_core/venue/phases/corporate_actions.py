"""Splits, stock dividends and rights issues (CSX art. 11 and 20)."""

from datetime import date
from fractions import Fraction

from exchange_core.messages.commands import AnnounceAction
from exchange_core.messages.events import ActionApplied, CancelReason, SharesScaled
from exchange_core.messages.listing import ActionKind, CorporateAction
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.units import MAX_PRICE, MAX_QTY, Money, divide_up
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none
from exchange_core.venue.phases.trade_scaling import adjusted_quantities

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


def take_effect(venue: Venue, security: Security, action: CorporateAction, close: Money) -> Money:
    """Apply an action on its ex-date, and return the new base price.

    That is the issue's value over its new number of shares, rounded up to the tick.
    """
    value = close * action.before + (action.price or 0) * (action.after - action.before)
    ticks = security.rules.ticks
    base = min(ticks.ceiling(divide_up(value, action.after)), ticks.floor(MAX_PRICE))
    scales = action.kind is not ActionKind.RIGHTS  # rights taken up arrive as a deposit
    if scales:
        all_or_none.end_notice(venue, security)
        for order in venue.open_orders():
            if order.terms.symbol == security.symbol:
                emit.cancel(venue, order, CancelReason.CORPORATE_ACTION)
    post(venue, ActionApplied(venue.now, security.symbol, action, base, last=base))
    if scales:
        ratio = Fraction(action.after, action.before)
        adjusted = adjusted_quantities(venue, security.symbol, ratio)
        post(venue, SharesScaled(venue.now, security.symbol, action.before, action.after, adjusted))
    return base
