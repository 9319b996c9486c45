"""Scenario lines that control trading: halts, limits, calls and the timetable."""

from functools import partial

from exchange_core.inputs import (
    InputError,
    parse_choice,
    parse_date,
    parse_time,
)
from exchange_core.messages import commands, upkeep
from exchange_core.messages.states import Limit
from exchange_core.messages.units import MINUTE, parse_money
from exchange_core.rules.limits import DynamicLimits
from exchange_core.scenarios.script import Send
from exchange_core.scenarios.senders import from_operations, reason
from exchange_core.scenarios.tokens import Line, name, sentence
from exchange_core.scenarios.verbs.setup import Draft, count


def read_halt(line: Line, draft: Draft) -> Send:
    symbol, announcement = line.optional_word(name), line.key("announcement", sentence) or ""
    minutes = line.key("minutes", _halt_minutes)
    until = None if minutes is None else draft.now + minutes * MINUTE
    return from_operations(line, commands.Halt(symbol, reason(line), announcement, until))


def read_resume(line: Line, draft: Draft) -> Send:
    return from_operations(line, commands.Resume(line.optional_word(name), reason(line)))


def read_halt_and_close(line: Line, draft: Draft) -> Send:
    return from_operations(line, commands.HaltAndClose(reason(line)))


def read_suspend(line: Line, draft: Draft) -> Send:
    return from_operations(line, commands.Suspend(line.word("a symbol", name), reason(line)))


def read_limits(line: Line, draft: Draft) -> Send:
    symbol = line.word("a symbol", name)
    lower, upper = line.required("lower", parse_money), line.required("upper", parse_money)
    return from_operations(line, commands.SetLimits(symbol, lower, upper, reason(line)))


def read_dynamic_limits(line: Line, draft: Draft) -> Send:
    symbol, width = line.word("a symbol", name), line.required("width", _width)
    chosen = None if width == "usual" else width
    return from_operations(line, commands.SetDynamicLimits(symbol, chosen, reason(line)))


def read_freeze(line: Line, draft: Draft) -> Send:
    symbol = line.word("a symbol", name)
    limit = line.word("`upper` or `lower`", partial(parse_choice, kind=Limit))
    days = line.key("days", count) or 1
    return from_operations(line, commands.FreezeLimit(symbol, limit, days, reason(line)))


def read_delist(line: Line, draft: Draft) -> Send:
    draft.delisted.add(symbol := line.word("a symbol", name))
    return from_operations(line, upkeep.Delist(symbol, reason(line)))


def read_extend_call(line: Line, draft: Draft) -> Send:
    symbol, minutes = line.optional_word(name), line.required("minutes", count)
    return from_operations(line, upkeep.MoveCall(symbol, minutes, reason(line)))


def read_end_call(line: Line, draft: Draft) -> Send:
    return from_operations(line, upkeep.MoveCall(line.optional_word(name), 0, reason(line)))


def read_hours(line: Line, draft: Draft) -> Send:
    starts = [line.word("the time at which each phase starts", parse_time)]
    while line.has_word:
        starts.append(line.word("a time", parse_time))
    return from_operations(
        line, upkeep.SetHours(starts, line.key("date", parse_date), reason(line))
    )


def read_remove_holiday(line: Line, draft: Draft) -> Send:
    return from_operations(
        line, upkeep.RemoveHoliday(line.word("a date", parse_date), reason(line))
    )


def _halt_minutes(text: str) -> int:
    if (minutes := count(text)) > commands.MAX_HALT_MINUTES:
        raise InputError(f"a timed halt lasts at most {commands.MAX_HALT_MINUTES:,} minutes")
    return minutes


def _width(text: str) -> str:
    """Validate a width for the dynamic limits, or `usual`, and return it as written."""
    if text != "usual":
        DynamicLimits().changed_to(text)
    return text
