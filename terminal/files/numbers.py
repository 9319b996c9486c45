"""Parses the numbers in spreadsheet cells. Other cells settle what a point or a comma means."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from exchange_core.inputs import InputError, quoted
from terminal.files.grids import Number

_OTHER = {".": ",", ",": "."}
_MARKS = str.maketrans("\u066b\u066c\u2212\u2019\u066a", ".'-'%")
_CURRENCY = r"[$€£¥₮៛₽]|MNT|KHR|MMK|MYR|USD|EUR|RM|Ks"
_WITH_UNITS = re.compile(rf"(?:{_CURRENCY})? ?([+-]?) ?(.*?) ?(?:{_CURRENCY}|%)?", re.DOTALL)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_EXPONENT = re.compile(r"(\d(?:[.,]\d{1,16})?)[eE]([+-]?\d\d?)")
_FORMS = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?:(?:[ '{other}]\d\d)*|(?:[ '{other}]\d{{3}})*)[ '{other}]\d{{3}})"
        rf"(?:[{mark}](\d*))?"
    )
    for mark, other in _OTHER.items()
}
_LONGEST = 60


def plain_digits(text: str) -> str:
    """Khmer, Burmese, full-width and other digits as 0 to 9, and any space as a plain one."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_MARKS)
        text = "".join(str(unicodedata.decimal(each, each)) for each in text)
    return " ".join(text.split())


def decimal_marks_in(cells: Iterable[str], whole: bool = False) -> set[str]:
    """The decimal marks that these cells prove. In a count, 1,500 proves the point."""
    marks = set()
    for cell in cells:
        if isinstance(cell, Number) or len(cell) > _LONGEST:
            continue
        digits = _sign_and_digits(cell)[1]
        fitting = [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]
        if len(fitting) == 1:
            marks.add(fitting[0])
        elif whole and (ambiguous := _AMBIGUOUS.fullmatch(digits)):
            marks.add(_OTHER[ambiguous[1]])
    return marks


def is_doubtful(cell: str) -> bool:
    """Whether a cell is like 1,500, whose mark may be a decimal or a thousands mark."""
    return not isinstance(cell, Number) and bool(_AMBIGUOUS.fullmatch(_sign_and_digits(cell)[1]))


def read_number(cell: str, mark: str | None) -> str:
    """A number as a scenario writes it. `mark` is the decimal mark, if it is known."""
    sign, digits = _sign_and_digits(cell)
    if power := _EXPONENT.fullmatch(digits):
        mantissa = Decimal(power[1].replace(",", "."))
        digits, mark = f"{mantissa.scaleb(int(power[2])):f}", "."
    elif isinstance(cell, Number):
        mark = "."
    elif not _AMBIGUOUS.fullmatch(digits):
        mark = next(iter(decimal_marks_in([cell])), ".")  # the cell itself shows its mark
    elif mark is None:
        raise InputError(
            f"{quoted(cell)} may be {re.sub('[.,]', '', digits)} or a number with decimals; write "
            "it without a thousands mark, or give the decimal mark (--decimal point or comma)"
        )
    form = _FORMS[mark].fullmatch(digits) if len(digits) <= _LONGEST else None
    if not form or not digits.strip(".,"):
        raise InputError(f"{quoted(cell)} is not a number")
    whole, fraction = int(re.sub(r"\D", "", form[1]) or 0), (form[2] or "").rstrip("0")
    return f"{sign.strip('+')}{whole}.{fraction}".rstrip(".")


def _sign_and_digits(cell: str) -> tuple[str, str]:
    """A number's sign and the rest of it, without any currency or percent sign."""
    found = _WITH_UNITS.fullmatch(plain_digits(cell))
    assert found  # every part of the pattern is optional
    return found[1], found[2]
