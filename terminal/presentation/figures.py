"""Formats numbers and times for the screen, and parses typed numbers, in the user's locale."""

import re
import unicodedata
from datetime import date
from fractions import Fraction

from exchange_core.inputs import InputError, parse_whole, quoted
from exchange_core.messages.units import (
    DAY,
    SECOND,
    Moment,
    Money,
    datetime_of,
    decimal_of,
    parse_money,
)
from exchange_core.rules.ticks import decimals_of
from terminal.language import current_language, numerals, tr

NOTHING = "–"
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


def quantity(value: int | None) -> str:
    return NOTHING if value is None else numerals(f"{value:,}")


def price(value: Money | None, decimals: int = 0) -> str:
    """A price with the instrument's decimals, or more if the value has more."""
    if value is None:
        return NOTHING
    return numerals(f"{decimal_of(value):,.{max(decimals, decimals_of(value))}f}")


def money(value: Money | None) -> str:
    return price(value, 2)


def signed(value: Money) -> str:
    """An amount to two decimals, with its sign unless it is zero."""
    return numerals(f"{decimal_of(value):+,.2f}" if value else "0.00")


def short(count: int) -> str:
    """A quantity in at most five characters or so."""
    if count < 10_000:
        return quantity(count)
    units = (("T", 10**12), ("B", 10**9), ("M", 10**6), ("K", 10**3))
    unit, size = next(each for each in units if count >= each[1])
    return numerals(f"{count / size:,.{1 if count < 100 * size else 0}f}{unit}".replace(".0", ""))


def rounded(value: Money | None, decimals: int) -> str:
    return NOTHING if value is None else numerals(f"{decimal_of(value):,.{decimals}f}")


def compact(value: Money) -> str:
    """A large amount in a few characters, like 33.5M."""
    whole = decimal_of(value)
    for unit, size in (("T", 10**12), ("B", 10**9), ("M", 10**6)):
        if abs(whole) >= size:
            return numerals(f"{whole / size:,.1f}{unit}")
    return numerals(f"{whole:,.0f}")


def change(share: Fraction) -> str:
    """A change in percent, with an arrow so that its direction does not rest on colour alone."""
    arrow = "▲" if share > 0 else "▼" if share < 0 else ""
    return numerals(f"{arrow}{float(abs(share)):.2%}")


def clock(moment: Moment) -> str:
    return numerals(f"{datetime_of(moment):%H:%M:%S}")


def day(moment: Moment) -> str:
    when = datetime_of(moment)
    month = current_language().months[when.month - 1]
    return tr("{weekday} {day:d} {month}|a date", weekday=weekday(when), day=when.day, month=month)


def weekday(day: date) -> str:
    return current_language().weekdays[day.weekday()]


def dated(day: date) -> str:
    """A date as YYYY-MM-DD."""
    return numerals(day.isoformat())


def when(moment: Moment, now: Moment) -> str:
    """The time, with the day if that is not today."""
    return clock(moment) if moment // DAY == now // DAY else f"{day(moment)} {clock(moment)[:5]}"


def countdown(now: Moment, until: Moment) -> str:
    minutes, seconds = divmod(max(0, until // SECOND - now // SECOND), 60)
    hours, minutes = divmod(minutes, 60)
    if hours >= 24:
        return tr("{days:d} d {hours:d} h", days=hours // 24, hours=hours % 24)
    return numerals(f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}")


def read_price(text: str) -> Money:
    return parse_money(_ungrouped(text))


def read_quantity(text: str) -> int:
    return parse_whole(_ungrouped(text))


def _ungrouped(text: str) -> str:
    """A typed number with ASCII digits, a decimal point and no group separators.

    A misplaced separator is refused: reading 990,5 as 9905 would be ten times the price.
    """
    text, language = "".join(text.split()), current_language()
    marks = {language.group: ",", language.point: "."}
    usual = "".join(marks.get(each) or _digit(each) for each in text)
    if "," in usual and not _GROUPED.fullmatch(usual):
        raise InputError(
            tr("{text} is not a number, like {example:,}", text=quoted(text), example=1250.5)
        )
    return usual.replace(",", "")


def _digit(typed: str) -> str:
    """The ASCII form of a Khmer or Burmese digit, which may be typed in any language setting."""
    is_native = unicodedata.name(typed, "").startswith(("KHMER DIGIT", "MYANMAR DIGIT"))
    return str(unicodedata.decimal(typed)) if is_native else typed
