"""Reads and writes FIX dates and timestamps. FIX uses UTC, and a venue its local time."""

import re
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

from exchange_core.messages.units import Moment, datetime_of

_TIMESTAMP = re.compile(r"(\d{4})(\d\d)(\d\d)-(\d\d):(\d\d):([0-5]\d|60)(\.\d{1,12})?", re.ASCII)


def read_timestamp(text: str) -> float | None:
    """Seconds since 1970, or None if it is not a UTCTimestamp."""
    if not (match := _TIMESTAMP.fullmatch(text)):
        return None
    year, month, day, hour, minute, second = map(int, match.groups()[:6])
    try:
        start = datetime(year, month, day, hour, minute, tzinfo=UTC)
    except ValueError:
        return None
    return start.timestamp() + second + float(match[7] or 0)


def timestamp(seconds: float) -> str:
    """The UTCTimestamp, to the millisecond, of so many seconds since 1970."""
    return datetime.fromtimestamp(seconds, UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def venue_timestamp(moment: Moment, zone: ZoneInfo) -> str:
    """The UTCTimestamp of a moment in the venue's local time."""
    return timestamp(datetime_of(moment).replace(tzinfo=zone).timestamp())


def date_text(day: date) -> str:
    return day.strftime("%Y%m%d")
