"""Cell readers: each turns one kind of cell into a scenario value, or raises InputError."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from exchange_core.inputs import InputError, parse_percent, quoted
from exchange_core.messages.units import parse_money
from exchange_core.scenarios import tokens
from exchange_core.scenarios.verbs import setup
from terminal.files import dates
from terminal.files.grids import Number
from terminal.files.numbers import plain_digits, read_number

_ROUNDED = re.compile(r"\d[.,]\d+E\+\d\d")


class Style(NamedTuple):
    """A column's decimal mark and date order, as far as they are known."""

    decimal: str | None = None  # "." or ","
    dates: str | None = None  # "dmy" or "mdy"


Reader = Callable[[str, Style], str]


def folded(text: str) -> str:
    """Text without case, spaces or punctuation, so that `Min. qty` matches `min_qty`."""
    return re.sub(r"[\s_\-./'’*:?]", "", plain_digits(text).casefold())


def name(cell: str, style: Style) -> str:
    if _ROUNDED.fullmatch(cell):
        raise InputError(f"{quoted(cell)} was rounded by a spreadsheet; format the column as text")
    return tokens.name(" ".join(cell.split()))


def word(cell: str, style: Style) -> str:
    """A name that stands alone on its line, where `=` would make it a key."""
    if "=" in cell:
        raise InputError(f"{quoted(cell)} cannot be a name, because it holds =")
    return name(cell, style)


def text(cell: str, style: Style) -> str:
    return tokens.sentence(cell)


def secret(cell: str, style: Style) -> str:
    """A password, which no error message may quote."""
    if re.search(r"[\x00-\x1f\x7f-\x9f]", cell):
        raise InputError("holds a line break or another control character")
    return cell.replace("\u00a0", " ")  # which nobody could type at the login


def amount(cell: str, style: Style) -> str:
    if "%" in cell:
        raise InputError(f"{quoted(cell)} is a percentage, where a plain number belongs")
    number = read_number(cell, style.decimal)
    if parse_money(number) < 0:
        raise InputError(f"{quoted(cell)} is negative")
    return number


def price(cell: str, style: Style) -> str:
    setup.price(number := amount(cell, style))
    return number


def order_price(cell: str, style: Style) -> str:
    return "market" if folded(cell) in ("market", "mkt", "atmarket") else price(cell, style)


def held(cell: str, style: Style) -> str:
    """A quantity held, which may be zero."""
    return str(setup.count(amount(cell, style), least=0))


def count(cell: str, style: Style) -> str:
    return str(setup.count(held(cell, style)))


def percent(cell: str, style: Style) -> str:
    number = read_number(cell, style.decimal)
    if "%" not in plain_digits(cell) and 0 < float(number) <= 1:
        raise InputError(f"{quoted(cell)} may be a fraction or a percentage; write it with %")
    if parse_percent(f"{number}%") > 1:
        raise InputError(f"{quoted(cell)} is above 100%")
    return f"{number}%"


def rule(cell: str, style: Style) -> str:
    """The value of a dotted rulebook key, which only the venue can check."""
    if isinstance(cell, Number) or not re.fullmatch(r"[\d.,\s]+%?", cell):
        return tokens.sentence(cell)
    return read_number(cell, style.decimal) + "%" * cell.endswith("%")


def day(cell: str, style: Style) -> str:
    return dates.read_date(cell, style.dates)


def expiry(cell: str, style: Style) -> str:
    return dates.read_expiry(cell, style.dates)


def holdings_in(cell: str) -> list[tuple[str, str]]:
    """Symbols and quantities from `ALTN:1,500; GOVI:20`. Empty if it is not like that."""
    first, *rest = (part.strip(" ,;|") for part in re.split("[:=]", " ".join(cell.split())))
    parts = [first]
    for between in rest[:-1]:
        cut = max(0, *map(between.rfind, ",;| "))  # between a quantity and the next symbol
        parts += [between[:cut].strip(" ,;|"), between[cut + 1 :]]
    parts += rest[-1:]
    return list(zip(parts[::2], parts[1::2], strict=True)) if rest and all(parts) else []


def holdings(cell: str, style: Style) -> str:
    items = holdings_in(cell)
    if not items or "," in items[0][0]:
        raise InputError(f"{quoted(cell)} is not like ALTN:500,GOVI:20")
    return ",".join(f"{name(symbol, style)}:{held(qty, style)}" for symbol, qty in items)


def choice(values: Iterable[str], **synonyms: str) -> Reader:
    """A reader for one of these values or their synonyms, which are separated by spaces.

    Its error does not quote the cell: in a row whose cells have slipped, that may be a password.
    """
    listed = list(map(str, values))
    known = {folded(value): value for value in listed}
    known |= {each: value for value, others in synonyms.items() for each in others.split()}

    def read(cell: str, style: Style) -> str:
        if folded(cell) not in known:
            raise InputError(f"must be one of {', '.join(listed)}")
        return known[folded(cell)]

    return read


switch = choice(["yes", "no"], yes="y true on 1 x да тийм", no="n false off 0 нет үгүй")
COUNTS = (count, held, holdings)
NUMBERS = (*COUNTS, amount, price, order_price, percent, rule)
DATES = (day, expiry)
