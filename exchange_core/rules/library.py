"""Finds and reads rulebook files and public holidays. No other module of `rules` does I/O."""

import zoneinfo
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

import resources
from exchange_core.inputs import InputError, quoted, read_file, unknown
from exchange_core.messages.commands import AddHolidays
from exchange_core.messages.parties import OPERATIONS
from exchange_core.rules.calendar import CalendarRules
from exchange_core.rules.parsing import RulebookError, parse_rulebook, read_alone
from exchange_core.rules.rulebook import Rulebook, VenueIdentity
from exchange_core.rules.section import Fault

MAX_MEGABYTES = 1
_SHIPPED = resources.FOLDER / "rulebooks"


def shipped_venues() -> list[str]:
    return sorted(path.stem for path in _SHIPPED.glob("*.toml"))


def read_rulebook(venue: str, folder: Path = Path()) -> str:
    """The checked text of a shipped rulebook, or of a file whose path may start at `folder`."""
    path = _find(venue, folder)
    text = read_file(path, MAX_MEGABYTES).replace("\u00a0", " ")
    identity = read_alone(text, "venue", VenueIdentity)
    faults = list(_place_faults(identity, read_alone(text, "calendar", CalendarRules)))
    try:
        parse_rulebook(text)
    except RulebookError as error:
        faults += error.faults
    if faults:
        raise InputError("\n".join(f"{path}: {line}" for line in RulebookError(faults).lines))
    return text


def check_places(rulebook: Rulebook) -> None:
    """Check the time zone, country and subdivision against those installed on this machine."""
    if faults := list(_place_faults(rulebook.venue, rulebook.calendar)):
        raise RulebookError(faults)


def public_holidays(rules: CalendarRules, years: Iterable[int]) -> AddHolidays:
    """The command that adds the country's public holidays in these years."""
    wanted = list(years)
    days: dict[date, str] = {}
    if rules.exchange or rules.country:
        import holidays  # it is wanted once a year, and would slow every start

        if rules.exchange:
            found = holidays.financial_holidays(rules.exchange, years=wanted, language="en_US")
        else:
            found = holidays.country_holidays(
                rules.country, subdiv=rules.subdivision or None, years=wanted, language="en_US"
            )
        days = dict(sorted(found.items()))
    return AddHolidays(days, wanted, by=OPERATIONS)


def _find(venue: str, folder: Path) -> Path:
    if venue.lower() in shipped_venues():
        return _SHIPPED / f"{venue.lower()}.toml"
    try:
        for path in (folder / venue, Path(venue)):
            if path.exists():
                return path
    except OSError as error:
        raise InputError(f"{quoted(venue)} cannot be read: {error.strerror}") from error
    if Path(venue).suffix or len(Path(venue).parts) > 1:
        raise InputError(f"{folder / venue}: there is no such rulebook file")
    raise InputError(unknown("venue", venue, shipped_venues()))


def _place_faults(
    identity: VenueIdentity | None, calendar: CalendarRules | None
) -> Iterator[Fault]:
    if identity:
        yield from _zone_faults(identity.time_zone)
    if calendar:
        yield from _country_faults(calendar)


def _zone_faults(zone: str) -> Iterator[Fault]:
    try:
        zoneinfo.ZoneInfo(zone)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        yield "venue.time_zone", unknown("time zone", zone, zoneinfo.available_timezones())


def _country_faults(calendar: CalendarRules) -> Iterator[Fault]:
    try:
        public_holidays(calendar, [])
    except (NotImplementedError, AttributeError, TypeError):
        import holidays

        countries = holidays.list_supported_countries()
        if calendar.exchange:
            exchanges = holidays.list_supported_financial()
            yield "calendar.exchange", unknown("exchange code", calendar.exchange, exchanges)
        elif calendar.country in countries:
            choices = countries[calendar.country]
            yield "calendar.subdivision", unknown("subdivision", calendar.subdivision, choices)
        else:
            yield "calendar.country", unknown("country code", calendar.country, countries)
