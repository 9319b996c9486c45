"""Market operations change, lift or freeze a security's limits (Bursa rules 8.13 and 8.13A)."""

from msgspec.structs import replace

from exchange_core.inputs import InputError
from exchange_core.messages.commands import FreezeLimit, SetDynamicLimits, SetLimits
from exchange_core.messages.refusals import Fact, RefusalError, RejectTemplate
from exchange_core.messages.states import Limit, LimitRun
from exchange_core.messages.units import date_of, decimal_of
from exchange_core.rules.sizes import check_bounds
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.phases import limit_changes

MAX_FREEZE_DAYS = 250


def set_limits(venue: Venue, command: SetLimits) -> None:
    security = venue.listed(command.symbol)
    for price in (command.lower, command.upper):
        check_bounds(price, (None, None), "")
    lower = security.rules.ticks.ceiling(command.lower)
    upper = security.rules.ticks.floor(command.upper)
    if not lower <= upper <= command.upper:
        asked = {"lower": decimal_of(command.lower), "upper": decimal_of(command.upper)}
        raise RefusalError(RejectTemplate.NO_PRICE_BETWEEN, **asked)
    emit.update_status(venue, security, lower=lower, upper=upper, limits_set_on=date_of(venue.now))
    limit_changes.enforce_limits(venue, security)


def set_dynamic_limits(venue: Venue, command: SetDynamicLimits) -> None:
    security = venue.listed(command.symbol)
    if not security.rules.dynamic_limits.table:
        raise RefusalError(RejectTemplate.NO_CONTROL, feature="dynamic limits")
    try:
        security.rules.dynamic_limits.changed_to(command.width)
    except InputError as error:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=str(error)) from error
    emit.update_status(
        venue, security, dynamic_width=command.width, dynamic_set_on=date_of(venue.now)
    )
    limit_changes.cancel_beyond_dynamic_limits(venue, security)


def freeze(venue: Venue, command: FreezeLimit) -> None:
    """Freeze a limit for the days after those on which trades reached it."""
    security, rules, limit = venue.listed(command.symbol), venue.rules.freeze, command.limit
    if rules.after_days is None:
        raise RefusalError(RejectTemplate.NO_CONTROL, feature="freezing of limits")
    run = security.status.runs.get(limit)
    if (
        run is None
        or run.days < rules.after_days
        or not _is_run_current(venue, security, limit, run)
    ):
        facts: dict[str, Fact] = {"limit": limit.value, "days": rules.after_days}
        raise RefusalError(RejectTemplate.FREEZE_NOT_DUE, rules.article, **facts)
    if not 1 <= command.days <= MAX_FREEZE_DAYS:
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"A freeze lasts 1 to {MAX_FREEZE_DAYS} days"
        )
    until = venue.calendar.shift(run.last_day, command.days)
    held = replace(run, frozen_until=until, frozen_after=run.last_day, frozen_price=run.price)
    emit.update_status(venue, security, runs={**security.status.runs, limit: held})
    if run.last_day < venue.session.day:  # the first frozen day is today
        lower, upper = (bound or run.price for bound in security.limits)
        if limit is Limit.UPPER:
            emit.update_status(venue, security, lower=min(lower, run.price), upper=run.price)
        else:
            emit.update_status(venue, security, lower=run.price, upper=max(upper, run.price))
        limit_changes.enforce_limits(venue, security)


def _is_run_current(venue: Venue, security: Security, limit: Limit, run: LimitRun) -> bool:
    """Whether a run still counts: yesterday's does until today closes or trades beyond it."""
    session, statistics = venue.session, security.statistics
    if run.last_day == session.day:
        return True
    if session.closed or run.last_day != venue.calendar.shift(session.day, -1):
        return False
    if limit is Limit.UPPER:
        return (statistics.high or run.price) <= run.price
    return (statistics.low or run.price) >= run.price
