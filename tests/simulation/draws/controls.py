"""Draws that move the clock, change the timetable, halt trading and change price limits."""

from datetime import timedelta

from exchange_core.messages import commands, upkeep
from exchange_core.messages.states import Limit
from exchange_core.messages.units import (
    MAX_PRICE,
    MINUTE,
    SECOND,
    date_of,
    datetime_of,
    moment_of,
)


def advance(now):
    """A little later, or at or just before the next thing that falls due."""
    dice, venue = now.dice, now.venue
    edges = [venue.session.ends]
    if dice.chance(0.5):
        edges += [call.ends for each in venue.securities.values() if (call := each.status.call)]
    if dice.chance(0.1):
        edges.append(moment_of(venue.session.day, venue.rules.trade_errors.claim_by) + 1)
    edge = min(each for each in edges if each > venue.now)
    soon = venue.now + dice.one(1, SECOND, 20 * SECOND, 3 * MINUTE, 25 * MINUTE)
    return commands.Advance(
        at=max(venue.now + 1, dice.one(soon, edge, edge, edge - SECOND, edge - 1))
    )


def next_phase(now):
    return commands.Advance(at=now.venue.session.ends)


def halt(now):
    dice = now.dice
    until = dice.maybe(0.5, now.venue.now + dice.one(1, 10, 200, 2000) * MINUTE)
    return commands.Halt(dice.maybe(0.6, now.security().symbol), "test", until=until)


def resume(now):
    if now.venue.session.halted and not now.venue.session.closed:
        return commands.Resume()
    security = now.security(
        lambda each: (each.status.halted or each.status.suspended) and not each.status.delisted
    )
    is_stopped = security.status.halted or security.status.suspended
    return now.dice.maybe(1 if is_stopped else 0.05, commands.Resume(security.symbol))


def halt_and_close(now):
    return commands.HaltAndClose("test")


def suspend(now):
    return commands.Suspend(now.security().symbol, "test")


def set_limits(now):
    security = now.security()
    lower, upper = sorted(now.dice.one(now.price, now.edge_price)(security) for _ in range(2))
    lower, upper = now.dice.one((lower, upper), (lower // 2 + 1, upper * 2), (1, MAX_PRICE))
    return commands.SetLimits(security.symbol, lower, upper)


def set_dynamic_limits(now):
    width = now.dice.one(None, None, "none", "0.5%", "30%", "0.02")
    return commands.SetDynamicLimits(now.security().symbol, width)


def freeze(now):
    security = now.security(lambda each: each.status.runs)
    if not (security.status.runs or now.dice.chance(0.1)):
        return None
    limit = now.dice.one(*security.status.runs or Limit)
    return commands.FreezeLimit(security.symbol, limit, now.dice.one(1, 1, 2, 3))


def move_call(now):
    symbol = now.security(lambda each: each.status.call).symbol
    return upkeep.MoveCall(now.dice.maybe(0.6, symbol), now.dice.one(0, 0, 1, 7, 240))


def set_hours(now):
    """Move one phase, or all from it on, of today or of a day to come."""
    dice, venue = now.dice, now.venue
    day = dice.one(date_of(venue.now), date_of(venue.now), now.trading_day(1))
    starts = [moment_of(day, each) for each in venue.hours_on(day)]
    first = dice.one(min(venue.session.phase + 1, len(starts) - 1), dice.randrange(len(starts)))
    shift = dice.one(-20 * MINUTE, -MINUTE, SECOND, 30 * MINUTE, venue.now - starts[first])
    for number in range(first, dice.one(first + 1, len(starts))):
        starts[number] += shift
    return upkeep.SetHours([datetime_of(each).time() for each in starts], day)


def add_holiday(now):
    return commands.AddHolidays({now.trading_day(0, 1, 1, 1, 2, 3): "Holiday"})


def remove_holiday(now):
    calendar, today = now.venue.calendar, now.venue.session.day
    coming = [today + timedelta(days) for days in range(8)]
    return upkeep.RemoveHoliday(
        now.dice.choice(list(filter(calendar.is_holiday, coming)) or coming)
    )
