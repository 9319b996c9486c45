"""Takes a cancelled trade out of all that is still to be decided.

That is the last price, a new issue's first price, a spent breaker, a run of days at a limit and
today's close. An earlier day's close stands, with the limits that were set from it.
"""

from msgspec.structs import replace

from exchange_core.messages.corrections import LastPriceRevised
from exchange_core.messages.states import Limit, LimitRun
from exchange_core.messages.units import date_of
from exchange_core.rules.limits import spread
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord
from exchange_core.venue.phases import closing_prices, limit_changes


def revise_prices(venue: Venue, cancelled: TradeRecord) -> None:
    """Call it once the cancellation of a regular-book trade has been posted."""
    security = venue.securities[cancelled.trade.symbol]
    standing = [record for record in venue.records_of(security.symbol) if record.sets_price]
    if cancelled.age:
        _revise_last_price(venue, security, standing)
    _revise_first_price(venue, security, standing)
    revise_breakers(venue, security)
    if cancelled.limit:
        _revise_run(venue, security, cancelled.limit, cancelled, standing)
    limit_changes.cancel_beyond_dynamic_limits(venue, security)
    closing_prices.revise_close(venue, security)
    closing_prices.revise_index(venue)


def _revise_last_price(venue: Venue, security: Security, standing: list[TradeRecord]) -> None:
    """Work out again the last price that today began with."""
    final, final_trade = security.final_price
    earlier = [each.trade for each in standing if each.age and each.trade.number > final_trade]
    price = earlier[-1].price if earlier else final
    if price != security.statistics.last_before:
        post(venue, LastPriceRevised(venue.now, security.symbol, price))


def _revise_first_price(venue: Venue, security: Security, standing: list[TradeRecord]) -> None:
    """A new issue's base is its first trade that stands. With none, it is a new issue again."""
    if (first := security.status.first_price) is None:
        return
    since = [each.trade for each in standing if date_of(each.trade.at) >= first.day]
    if not since:
        if first.after_action:
            post(venue, LastPriceRevised(venue.now, security.symbol, first.offer, is_base=True))
        limit_changes.rebase(venue, security, first.offer, None)
        return
    if (day := date_of(since[0].at)) != first.day:
        first = replace(first, day=day, hand_set_limits=())
        emit.update_status(venue, security, first_price=first)
    if day == venue.session.day and since[0].price != security.status.ref:
        limit_changes.rebase(venue, security, since[0].price, first)


def revise_breakers(venue: Venue, security: Security) -> None:
    """A side of the static breaker stays spent only while a trade that passed it stands."""
    status, since = security.status, security.statistics.breaker_set_after
    if not (status.lower_breaker_spent or status.upper_breaker_spent):
        return
    today = (each for each in venue.records_of(security.symbol) if each.sets_price and not each.age)
    prices = [each.trade.price for each in today if each.trade.number > since]
    lower, upper = spread(status.ref, security.rules.breakers.static)
    below = lower is not None and min(prices, default=lower) < lower
    above = upper is not None and max(prices, default=upper) > upper
    emit.update_status(
        venue,
        security,
        lower_breaker_spent=status.lower_breaker_spent and below,
        upper_breaker_spent=status.upper_breaker_spent and above,
    )


def _revise_run(
    venue: Venue,
    security: Security,
    limit: Limit,
    cancelled: TradeRecord,
    standing: list[TradeRecord],
) -> None:
    """Shorten the run of days at a limit, unless another trade of that day reached it too."""
    runs, day = dict(security.status.runs), date_of(cancelled.trade.at)
    if (run := runs.pop(limit, None)) is None:
        return
    reached = {date_of(each.trade.at): each.trade.price for each in standing if each.limit is limit}
    days_since = venue.calendar.trading_days(day, run.last_day)
    if day not in reached and day <= run.last_day and days_since < run.days:
        if days_since:
            run = replace(run, days=days_since)
        else:
            run = replace(run, days=run.days - 1, last_day=venue.calendar.shift(day, -1))
    run = _without_unearned_freeze(venue, run)
    is_frozen = run.frozen_until is not None and run.frozen_until >= venue.session.day
    run = replace(run, price=reached.get(run.last_day, run.price))
    if run.frozen_after == venue.session.day and run.frozen_price == cancelled.trade.price:
        run = replace(run, frozen_price=run.price)
    if run.days or is_frozen:
        runs[limit] = run
    emit.update_status(venue, security, runs=runs)


def _without_unearned_freeze(venue: Venue, run: LimitRun) -> LimitRun:
    """Withdraw a freeze that has not begun, if the run no longer qualifies for it."""
    today = venue.session.day
    qualifies = run.last_day == today and run.days >= (venue.rules.freeze.after_days or 0)
    if run.frozen_after == today and not qualifies:
        return replace(run, frozen_until=None, frozen_after=None, frozen_price=None)
    return run
