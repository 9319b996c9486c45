"""The trading day: its start, its phases and its close."""

from exchange_core.messages.events import DayStarted, FeesPaid
from exchange_core.messages.states import FirstPrice, Limit, State
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Moment, Money, date_of, moment_of
from exchange_core.rules.limits import Bounds
from exchange_core.rules.schedule import TRADING
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none, blocks, risk_checks
from exchange_core.venue.phases import auctions, closing_prices, corporate_actions, limit_changes


def start_next_phase(venue: Venue) -> None:
    before, schedule = venue.session, venue.rules.schedule
    number = (before.phase + 1) % len(schedule)
    today, state = date_of(venue.now), schedule[number].state
    ends = venue.end_of(today, number)
    changes: dict[str, object] = {"phase": number, "scheduled": state, "ends": ends}
    if before.reopens is not None and before.reopens <= venue.now:
        changes["reopens"] = None

    if number == 0:
        _start_day(venue, changes)
    elif state is State.CLOSE and not before.closed:
        for security in venue.securities.values():
            all_or_none.conclude(venue, security)
        # A market halt ends with the day.
        emit.change_session(venue, **changes, closed=True, halted=False, halt_ends=None, cause="")
        _close(venue)
    else:
        emit.change_session(venue, **changes)
    for security in venue.securities.values():
        _join_phase(venue, security, before.scheduled)


def close_early(venue: Venue, cause: str) -> None:
    """HALT AND CLOSE (MSE art. 51.4.2): no auction is held, and the day does not reopen."""
    night, ends = len(venue.rules.schedule) - 1, venue.next_opening(venue.session.day)
    emit.change_session(
        venue,
        phase=night,
        scheduled=State.CLOSE,
        ends=ends,
        closed=True,
        halted=True,
        halt_ends=None,
        reopens=None,
        cause=cause,
    )
    _close(venue)
    for security in venue.securities.values():
        emit.update_status(venue, security, call=None)


def fees_fall_due(venue: Venue) -> Moment:
    """When today's fees are collected, for the trades that settled as the day started."""
    opens = venue.hours_on(venue.session.day)[0]
    return moment_of(venue.session.day, max(opens, venue.rules.fees.due or opens))


def collect_fees(venue: Venue) -> None:
    for firm, amount in venue.depository.fees_due().items():
        post(venue, FeesPaid(venue.now, firm, amount))


def _start_day(venue: Venue, phase: dict[str, object]) -> None:
    """Start a trading day. `phase` holds the session's changes for its first phase."""
    today = date_of(venue.now)
    closes = {symbol: each.statistics.close for symbol, each in venue.securities.items()}
    tariffs = {symbol: each.tariff for symbol, each in venue.securities.items()}
    post(venue, DayStarted(venue.now, today))
    for order in venue.open_orders():
        if order.terms.expire_date and order.terms.expire_date < today:
            emit.expire(venue, order, "its last day became a holiday")
    emit.change_session(venue, **phase, day=today, closed=False, halted=False, cause="")
    for symbol, security in venue.securities.items():
        _open_security(venue, security, closes[symbol])
        if security.tariff is not tariffs[symbol]:  # a new fee scale starts today
            carried = [order for order in venue.open_orders() if order.terms.symbol == symbol]
            risk_checks.recheck_buys(venue, carried)


def _open_security(venue: Venue, security: Security, close: Money | None) -> None:
    """Set a security's reference price and limits for the day, after any corporate action."""
    status, today = security.status, venue.session.day
    ref = status.ref if status.new_issue else close or status.ref
    due = [each for each in status.actions if corporate_actions.ex_date(venue, each) <= today]
    first = None if _is_final(venue, status.first_price) else status.first_price
    for action in due:
        ref = corporate_actions.take_effect(venue, security, action, ref)
        if first:
            offer = corporate_actions.base_after(security, action, first.offer)
            first = FirstPrice(first.day, offer, after_action=True)
    runs = {} if due else status.runs  # a frozen price means nothing after a split
    lower, upper = _opening_limits(venue, security, ref, frozen=not due)
    emit.update_status(
        venue,
        security,
        ref=ref,
        lower=lower,
        upper=upper,
        call=auctions.scheduled_call(venue),
        lower_breaker_spent=False,
        upper_breaker_spent=False,
        dynamic_width=status.dynamic_width if status.dynamic_set_on == today else None,
        runs=runs,
        first_price=first,
        actions=tuple(action for action in status.actions if action not in due),
    )


def _is_final(venue: Venue, first_price: FirstPrice | None) -> bool:
    """Whether the trades that gave a new issue its first price can no longer be cancelled."""
    if first_price is None:
        return True
    return venue.calendar.shift(first_price.day, venue.correctable_days) <= venue.session.day


def _opening_limits(venue: Venue, security: Security, ref: Money, frozen: bool) -> Bounds:
    """The day's limits. If `frozen`, a limit that is frozen keeps its price."""
    status, rules, today = security.status, security.rules, venue.session.day
    if status.limits_set_on == today:
        return security.limits
    section = rules.new_issue if status.new_issue else rules.limits
    lower, upper = section.around(ref, rules.ticks)
    if lower is None or upper is None or not frozen:
        return lower, upper
    for limit, run in status.runs.items():
        price = run.frozen_price or run.price
        # It binds no more if the tick has changed, or limits set by hand let the close pass it.
        if run.frozen_until and today <= run.frozen_until and rules.ticks.allows(price):
            if limit is Limit.LOWER and price <= ref:
                lower = price
            elif limit is Limit.UPPER and price >= ref:
                upper = price
    return lower, upper


def _join_phase(venue: Venue, security: Security, before: State) -> None:
    """Bring a security into the market's new phase. `before` is the phase that ended."""
    state, call = venue.session.scheduled, security.status.call
    if state in TRADING and before not in TRADING:
        limit_changes.expire_beyond_limits(venue, security)
    if state is State.TRADING_AT_LAST:
        closing_prices.publish_close(venue, security)
    extended = call is not None and call.ends > venue.now
    emit.update_status(venue, security, call=call if extended else auctions.scheduled_call(venue))
    if security.status.state is State.TRADING_AT_LAST:
        auctions.cross_at_the_close(venue, security)
    elif before is not State.AUCTION and security.status.state is State.CONTINUOUS:
        auctions.uncross_without_a_call(venue, security)
    limit_changes.cancel_beyond_dynamic_limits(venue, security)
    blocks.match_waiting(venue, security)


def _close(venue: Venue) -> None:
    """Publish the closing prices and the index, and expire the orders that are not carried."""
    corrected = {each.trade.symbol for each in venue.trade_records.values() if each.cancelled}
    for security in venue.securities.values():
        if security.symbol in corrected:  # perhaps since trading at last fixed its close
            closing_prices.revise_close(venue, security)
        closing_prices.publish_close(venue, security)
    closing_prices.publish_index(venue)
    next_day = venue.calendar.shift(venue.session.day, 1)
    for order in venue.open_orders():
        last_day = order.terms.expire_date or venue.session.day
        if last_day < next_day and order.terms.book is not BookName.AON:
            emit.expire(venue, order)
