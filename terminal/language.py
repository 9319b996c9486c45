"""The language that the terminal speaks. It is English until the window says otherwise.

A text is a whole sentence, with its facts named: `tr("{symbol} is halted", symbol=symbol)`.
Where one English word has two senses, the rarer follows a bar: `tr("Open|the day's first price")`.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from string import Formatter, digits
from typing import Any, Self, TypeVar

Key = TypeVar("Key")

NAMES = {"en": "English", "mn": "Монгол", "km": "ខ្មែរ", "my": "မြန်မာ", "ms": "Bahasa Melayu"}
SENSE = "|"


@dataclass(frozen=True)
class Language:
    """A language's translations, and how it writes figures and dates. The defaults are English."""

    code: str = "en"
    translate: Callable[[str], str] = lambda text: ""  # empty where there is no translation
    digits: str = digits
    group: str = ","
    point: str = "."
    weekdays: tuple[str, ...] = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
    months: tuple[str, ...] = tuple("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split())  # noqa: SIM905

    long_date: Callable[[date], str] = lambda day: f"{day:%A %d %B %Y}"

    @cached_property
    def numerals(self) -> dict[int, str]:
        """Only those that differ from English."""
        pairs = zip(f"{digits},.", [*self.digits, self.group, self.point], strict=True)
        return {ord(usual): own for usual, own in pairs if usual != own}


ENGLISH = Language()
# Other threads, which serve the venue and write files, go on in English.
_current = ContextVar("language", default=ENGLISH)
current_language, set_language = _current.get, _current.set


@contextmanager
def in_english() -> Iterator[None]:
    """For whatever is stored or exported."""
    before = set_language(ENGLISH)
    try:
        yield
    finally:
        _current.reset(before)


class Translation(str):
    """Equal to its English, so that a caption serves as a key whatever the language."""

    english: str

    def __new__(cls, shown: str, english: str) -> Self:
        made = super().__new__(cls, shown)
        made.english = english
        return made

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str) and self.english == english(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.english)


def english(text: str) -> str:
    """What a text from `tr` was before: the name under which a setting is kept."""
    return text.english if isinstance(text, Translation) else text


def tr(text: str, /, **facts: object) -> str:
    """Of the facts, only the core's enums are translated; numbers with a format are localised."""
    usual = text.partition(SENSE)[0] if SENSE in text else text
    if (language := current_language()) is ENGLISH:
        return usual.format(**facts) if facts else str(usual)
    own = language.translate(str(text)) or usual
    if facts:
        return Translation(_FILLER.format(own, **facts), usual.format(**facts))
    return Translation(own, str(usual))


def numerals(figure: str) -> str:
    """A number or a time, as English writes it, in the language's digits and separators."""
    own = current_language().numerals
    return figure.translate(own) if own else figure


class LazyText(str):
    """An English text that, as a class attribute, is translated each time it is read."""

    def __get__(self, instance: object, owner: type | None = None) -> str:
        return tr(self)


def tr_lazy(text: str) -> str:
    """Marks a text that is written before the language is known.

    As an attribute of a class, it is translated whenever it is read. Elsewhere, give it to `tr`.
    """
    return LazyText(text)


def translated(table: Mapping[Key, str]) -> dict[Key, str]:
    return {key: tr(text) for key, text in table.items()}


class _Filler(Formatter):
    """Fills a template, translating enum values and writing figures in the present language."""

    def format_field(self, value: Any, format_spec: str) -> str:
        written = format(tr(value) if isinstance(value, StrEnum) else value, format_spec)
        is_figure = format_spec and isinstance(value, int | float | Decimal)
        return numerals(written) if is_figure else written


_FILLER = _Filler()
