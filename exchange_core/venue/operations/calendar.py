"""Changes to the holidays, to a day's hours and to the end of a call."""

from datetime import date, time
from itertools import pairwise

from msgspec.structs import replace

from exchange_core.messages import commands, events, upkeep
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import State
from exchange_core.messages.units import MINUTE, Moment, date_of, datetime_of, moment_of
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.state import Venue
from exchange_core.venue.phases import auctions, scheduler

MAX_MINUTES = 240


def add_holidays(venue: Venue, command: commands.AddHolidays) -> None:
    session = venue.session
    if not command.years and (past := [day for day in command.days if day <= session.day]):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"{min(past)} has already begun")
    # A whole year's list may name a day on which the venue has already traded, and that stands.
    days = {day: name for day, name in command.days.items() if not _has_traded_on(venue, day)}
    _change_holidays(venue, events.HolidaysAdded(venue.now, days, command.years))
    if session.phase == len(venue.rules.schedule) - 1:
        emit.change_session(venue, ends=venue.next_opening(session.day))


def remove_holiday(venue: Venue, command: upkeep.RemoveHoliday) -> None:
    if not venue.calendar.is_holiday(command.day):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"{command.day} is not a holiday")
    if venue.start_of(command.day, 0) <= venue.now:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"{command.day} has already begun")
    _change_holidays(venue, upkeep.HolidayRemoved(venue.now, command.day))
    _reschedule(venue)


def set_hours(venue: Venue, command: upkeep.SetHours) -> None:
    day = command.day or date_of(venue.now)
    _check_hours(venue, day, command.starts)
    post(venue, upkeep.HoursChanged(venue.now, day, command.starts))
    _reschedule(venue)


def move_call(venue: Venue, command: upkeep.MoveCall) -> None:
    if not 0 <= command.minutes <= MAX_MINUTES:
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"A call is extended by at most {MAX_MINUTES} minutes"
        )
    if command.symbol is None:
        if (reopens := venue.session.reopens) is None:
            _move_scheduled_call(venue, command)
        else:
            _move_market_reopening(venue, reopens, command.minutes)
        return
    security = venue.security(command.symbol)
    call = security.status.call
    if call is None or security.status.state is not State.AUCTION:
        raise RefusalError(RejectTemplate.NO_CALL, subject=security.symbol)
    ends = call.ends + command.minutes * MINUTE if command.minutes else venue.now
    too_early = venue.session.scheduled is State.AUCTION and ends <= venue.session.ends
    if too_early or ends > auctions.latest_end(venue):
        cause = "One security's call must end within continuous trading; move the market's instead"
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
    if command.minutes:
        longer = replace(call, ends=ends, full_end=None, cause="extended by market operations")
        emit.update_status(venue, security, call=longer)
    else:
        auctions.end_now(venue, security, call)


def _has_traded_on(venue: Venue, day: date) -> bool:
    return venue.config.day <= day <= venue.session.day and venue.calendar.trades_on(day)


def _change_holidays(venue: Venue, event: events.HolidaysAdded | upkeep.HolidayRemoved) -> None:
    """Post the change, and leave each frozen limit the number of trading days that it had."""
    calendar, today = venue.calendar, venue.session.day
    days_left = [
        (security, limit, calendar.trading_days(today, run.frozen_until))
        for security in venue.securities.values()
        for limit, run in security.status.runs.items()
        if run.frozen_until and run.frozen_until > today
    ]
    post(venue, event)
    for security, limit, days in days_left:
        runs = security.status.runs
        moved = replace(runs[limit], frozen_until=calendar.shift(today, days))
        emit.update_status(venue, security, runs={**runs, limit: moved})


def _check_hours(venue: Venue, day: date, starts: list[time]) -> None:
    session, before = venue.session, venue.hours_on(day)
    if len(starts) != len(before):
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"A day has {len(before)} phases, not {len(starts)}"
        )
    if not venue.calendar.trades_on(day) or day < max(session.day, date_of(venue.now)):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"No trading is to come on {day}")
    for earlier, later in pairwise(starts):
        if later <= earlier:
            raise RefusalError(
                RejectTemplate.BAD_VALUE,
                cause=f"Phases are out of order: {later} is not after {earlier}",
            )
    begun = session.phase + 1 if day == session.day else 0
    for number, (old, new) in enumerate(zip(before, starts, strict=True)):
        if new != old and number < begun:
            raise RefusalError(
                RejectTemplate.BAD_VALUE, cause=f"The phase of {old} has already begun"
            )
        # A running call may end this very moment, but a day starts only by the clock.
        if new != old and moment_of(day, new) < venue.now + (number == 0):
            raise RefusalError(RejectTemplate.TIME_PAST, expire=new)


def _move_scheduled_call(venue: Venue, command: upkeep.MoveCall) -> None:
    """Extend or end the market's call by changing today's hours."""
    session = venue.session
    if session.scheduled is not State.AUCTION:
        raise RefusalError(RejectTemplate.NO_CALL, subject="The market")
    ends = session.ends + command.minutes * MINUTE if command.minutes else venue.now
    # A call that ends as it starts would leave two phases at one moment.
    ends = max(ends, venue.start_of(session.day, session.phase) + 1)
    starts, following = venue.hours_on(session.day), session.phase + 1
    later = [moment_of(session.day, start) for start in starts[following + 1 :]]
    if later and later[0] <= ends:  # the rest of the day makes way
        later = [moment + ends - session.ends for moment in later]
    moved = [ends, *later]
    if date_of(moved[-1]) != session.day:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="The day cannot run past midnight")
    starts = starts[:following] + [datetime_of(moment).time() for moment in moved]
    set_hours(venue, upkeep.SetHours(starts, session.day))
    if not command.minutes:  # a paused clock would never reach even that one microsecond
        scheduler.advance(venue, ends)


def _move_market_reopening(venue: Venue, reopens: Moment, minutes: int) -> None:
    """Extend or end the call that followed a market halt, in each security that is in it."""
    ends = reopens + minutes * MINUTE if minutes else venue.now
    if ends > auctions.latest_end(venue):
        cause = "A re-opening call must end within continuous trading"
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
    emit.change_session(venue, reopens=ends)
    for security in venue.securities.values():
        if (call := security.status.call) and call.ends <= max(reopens, ends):
            emit.update_status(venue, security, call=replace(call, ends=ends, full_end=None))
    scheduler.advance(venue, venue.now)


def _reschedule(venue: Venue) -> None:
    """Fit the running phase and its calls to a changed timetable, and run what is now due."""
    before, ends = venue.session, venue.end_of(venue.session.day, venue.session.phase)
    calls = {each: call for each in venue.securities.values() if (call := each.status.call)}
    if reopens := before.reopens:
        full_ends = (call.full_end or reopens for call in calls.values() if call.ends == reopens)
        reopens = min(min(full_ends, default=reopens), auctions.latest_end(venue))
    emit.change_session(venue, ends=ends, reopens=reopens)
    for security, call in calls.items():
        moved = auctions.ending(call, call.full_end or call.ends, auctions.latest_end(venue))
        if before.scheduled is State.AUCTION:  # only its own extension outlasts the market's
            own_end = max(moved.ends, ends) if call.ends > before.ends else ends
            moved = replace(moved, ends=own_end, full_end=None)
        emit.update_status(venue, security, call=moved)
    scheduler.advance(venue, venue.now)
