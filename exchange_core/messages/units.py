"""Prices, money and time as integers.

A price or an amount counts millionths of the currency. A moment counts microseconds from
1970-01-01 on the venue's own wall clock.
"""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Annotated

from exchange_core.inputs import InputError, quoted

MONEY, MOMENT, INLINE = "money", "moment", "inline"  # annotations that `codec` reads

Money = Annotated[int, MONEY]
Moment = Annotated[int, MOMENT]

DECIMALS = 6
SCALE = 1_000_000
MAX_PRICE = 10**12 * SCALE
MAX_QTY = 10**12

SECOND = 1_000_000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR

_EPOCH = datetime(1970, 1, 1)
_DECIMAL = re.compile(r"([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,30}))?")


def parse_money(text: str, digits: int = 18) -> Money:
    """Read an exact amount that has at most `digits` before its point."""
    if not (match := _DECIMAL.fullmatch(text)) or len(match[2]) > digits:
        raise InputError(f"{quoted(text)} is not a number of up to {digits} digits, like 1250.50")
    sign, whole, fraction = match.groups("")
    if int(fraction[DECIMALS:] or 0):
        raise InputError(f"{quoted(text)} has more than {DECIMALS} decimals")
    return int(sign + whole + fraction[:DECIMALS].ljust(DECIMALS, "0"))


def money_text(amount: Money) -> str:
    """The exact amount, with no trailing zeros."""
    whole, fraction = divmod(abs(amount), SCALE)
    digits = f"{whole}.{fraction:0{DECIMALS}d}".rstrip("0") if fraction else str(whole)
    return f"-{digits}" if amount < 0 else digits


def decimal_of(amount: Money) -> Decimal:
    return Decimal(money_text(amount))


def percent_text(share: Fraction) -> str:
    return f"{decimal_of(round(share * 100 * SCALE))}%"


def divide_half_up(dividend: int, divisor: int, step: int = 1) -> int:
    """The quotient, rounded half up to a multiple of `step`."""
    return (2 * dividend + divisor * step) // (2 * divisor * step) * step


def divide_up(dividend: int, divisor: int, step: int = 1) -> int:
    """The quotient, rounded up to a multiple of `step`."""
    return -(-dividend // (divisor * step)) * step


def moment_of(day: date, clock: time = time.min) -> Moment:
    return (datetime.combine(day, clock) - _EPOCH) // timedelta.resolution


def datetime_of(moment: Moment) -> datetime:
    return _EPOCH + timedelta(microseconds=moment)


def date_of(moment: Moment) -> date:
    return datetime_of(moment).date()


@lru_cache(maxsize=4096)  # a group's messages mostly share one moment
def moment_text(moment: Moment) -> str:
    return datetime_of(moment).isoformat()
