"""Parses the dates and times in spreadsheet cells, in the many ways that people write them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from exchange_core.inputs import InputError, parse_date, parse_time, quoted
from terminal.files.numbers import plain_digits

_MONTHS = (
    "january february march april may june july august september october november december",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
    "januari februari mac april mei jun julai ogos september oktober november disember",
)
_NOISE = re.compile(r"\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b|\bof\b")
_SUFFIX = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|[年月日]|оны|сарын|\bг\b")  # noqa: RUF001
_MIDNIGHT = re.compile(r"[t ](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am)(?:z|[+-]\d\d:?\d\d)?$")
_YEAR_LAST = re.compile(r"(\d\d?) ?([./ -]) ?(\d\d?) ?\2 ?(\d\d|\d{4})\.?")
_CLOCK = re.compile(r"(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:([ap])\.?m\.?)?")
_SERIAL_ZERO = date(1899, 12, 30)  # spreadsheets count days from here


def date_orders_in(cells: Iterable[str]) -> set[str]:
    """The date orders that these cells prove: day first ("dmy"), month first ("mdy"), or both."""
    found = filter(None, (_YEAR_LAST.fullmatch(_bare(cell)) for cell in cells))
    pairs = [(int(each[1]), int(each[3])) for each in found]
    return {"dmy" if a > 12 else "mdy" for a, b in pairs if (a > 12) != (b > 12)}


def read_date(cell: str, order: str | None) -> str:
    """A date as YYYY-MM-DD. `order`, if known, settles one that could be read either way."""
    parts = _parts(cell, order)
    if parts is None:
        raise InputError(f"{quoted(cell)} is not a date, like 2026-09-07")
    year, month, day = parts
    return str(parse_date(f"{year if len(year) > 2 else '20' + year}-{month:0>2}-{day:0>2}"))


def read_expiry(cell: str, order: str | None) -> str:
    """A time of day, or else a date."""
    if not (clock := _CLOCK.fullmatch(plain_digits(cell).lower())):
        return read_date(cell, order)
    hour = int(clock[1])
    if clock[3] and hour <= 12:
        hour = hour % 12 + 12 * (clock[3] == "p")
    return parse_time(f"{hour}{clock[2]}").isoformat().removesuffix(":00")


def _bare(cell: str) -> str:
    """A date without its weekday, ordinal suffixes or a time of midnight."""
    text = _MIDNIGHT.sub("", plain_digits(cell).lower())
    return _SUFFIX.sub(" ", _NOISE.sub("", text)).strip(" ,.()")


def _parts(cell: str, order: str | None) -> tuple[str, ...] | None:
    """Year, month and day."""
    text = _bare(cell)
    if re.fullmatch(r"\d{5}", text):
        return tuple(str(_SERIAL_ZERO + timedelta(int(text))).split("-"))
    if re.fullmatch(r"(19|20)\d{6}", text):
        return text[:4], text[4:6], text[6:]
    if year_last := _YEAR_LAST.fullmatch(text):
        first, mark, second, year = year_last.groups()
        # No country writes the month first between dots.
        order = next(iter(date_orders_in([cell])), order or ("dmy" if mark == "." else None))
        if order is None and int(first) != int(second) and int(first) <= 12:
            raise InputError(
                f"{quoted(cell)} may have the day or the month first; write it like 2026-09-07, "
                "or give the order (--dates dmy or mdy)"
            )
        return (year, first, second) if order == "mdy" else (year, second, first)
    numbers, words = re.findall(r"\d+", text), re.findall(r"[^\W\d]+", text)
    if len(numbers) == 3 and len(numbers[0]) == 4 and not words:
        return tuple(numbers)
    if len(numbers) == 2 and len(words) == 1 and (month := _month(words[0])):
        day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
        return (year, month, day) if len(year) in (2, 4) else None
    return None


def _month(word: str) -> str | None:
    for names in _MONTHS:
        for number, name in enumerate(names.split(), 1):
            if len(word) >= 3 and name.startswith(word):
                return str(number)
    return None
