"""Decodes a text file, working out its code page if it is not Unicode.

A code page is chosen if it alone turns the bytes into words of some language, or else if statistics
clearly favour it. Otherwise the user is asked.
"""

import codecs
import re
import unicodedata
from contextlib import suppress

from exchange_core.inputs import InputError, encoding_of

_RUSSIAN = "".join(map(chr, range(0x430, 0x450))) + "ё"
# For each Windows code page, the letters beyond ASCII of each language that is saved in it.
_ALPHABETS = {
    "cp1252": "àâæçèéêëîïôœùûü äöüßé áéíñóúüºª àáâãçéêíóôõúºª àèéìòù åäöé æøåé",
    "cp1251": f"{_RUSSIAN}єї {_RUSSIAN}ґєіїў {_RUSSIAN}ђјљњћџѓќѕ",
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű ăâîşţ čćđšž",
    "cp1254": "çğıi̇öşüâ",  # noqa: RUF001
}
_CYRILLIC_VOWELS = re.compile("[аеёиоуыэюяєії]")
_WORD = re.compile(r"[^\W\d_]+")
_SIGNS = frozenset("\u00a0\u00ad€£¥№«»‘’‚“”„–—…•·°©®™§×")  # noqa: RUF001
_SIGN_IN_WORD = re.compile(r"[£¥€©§][^\W\d]|[^\W\d][£¥€©§«»„…•°×™®][^\W\d]")
_SAMPLE = 2000  # distinct stretches of text
_ENOUGH_FOR_STATISTICS = 100  # bytes beyond ASCII


class CodePageError(InputError):
    """The file's encoding is wrong or cannot be told.

    `text` is the file with U+FFFD for each doubtful byte, so that a cell can be named.
    """

    def __init__(self, cause: str, text: str) -> None:
        super().__init__(cause)
        self.text = text


def decode(data: bytes, encoding: str | None) -> tuple[str, str | None]:
    """The text, and the code page if one had to be worked out."""
    page, unicode_form = None, encoding_of(data)
    marked = unicode_form != "utf-8" or data.startswith(codecs.BOM_UTF8)
    chosen = unicode_form if marked or not encoding else encoding
    try:
        text = data.decode(chosen)
    except LookupError as error:
        raise InputError(f"{encoding!r} is not an encoding, like cp1251") from error
    except UnicodeError as error:
        if b"\0" in data and not marked:
            raise InputError("is neither a text file nor an XLSX workbook") from error
        readable = data.decode(unicode_form, "replace")
        if marked or encoding or _is_mostly_unicode(readable):
            raise CodePageError(f"is not {chosen} text; type this cell again", readable) from error
        page = _code_page(data)
        text = data.decode(page, "replace")
    if "\0" in text:
        raise InputError("is neither a text file nor an XLSX workbook")
    return text.replace("\ufeff", "").removesuffix("\x1a"), page


def _is_mostly_unicode(text: str) -> bool:
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) > 3 * damaged


def _code_page(data: bytes) -> str:
    stretches = dict.fromkeys(each for each in re.split(rb"[\t\r\n,;]", data) if not each.isascii())
    sample, readings = b"\n".join(list(stretches)[:_SAMPLE]), dict[str, str]()
    for page, alphabets in _ALPHABETS.items():
        with suppress(UnicodeError):
            if _is_spelt(text := sample.decode(page), alphabets):
                readings.setdefault(text, page)
    if len(readings) == 1:
        return next(iter(readings.values()))
    western = sample.decode("cp1252", "replace")  # names from several of its languages
    if not readings and _is_spelt(western, _ALPHABETS["cp1252"].replace(" ", "")):
        return "cp1252"
    if not readings and (likely := _by_statistics(sample)):
        return likely
    pages = " or ".join(readings.values())
    raise CodePageError(
        f"is not UTF-8, and its code page cannot be told{f' ({pages})' if pages else ''}; save the "
        "file as CSV UTF-8, or give its encoding (--encoding cp1251, for example)",
        data.decode("utf-8", "replace"),
    )


def _is_spelt(text: str, alphabets: str) -> bool:
    """Whether text looks like real words in one of these space-separated alphabets."""
    letters = set("".join(each.lower() for each in set(text) - _SIGNS if not each.isascii()))
    if _SIGN_IN_WORD.search(text) or not any(letters <= set(each) for each in alphabets.split()):
        return False
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    spelt = "".join(words).lower()
    if not spelt:
        return True
    plain = sum(map(str.isascii, spelt)) / len(spelt)
    if not any("CYRILLIC" in unicodedata.name(letter, "") for letter in letters):
        return plain >= 0.25  # a Latin word is seldom all accents
    # Other scripts, read as Cyrillic, lack vowels or change case in mid-word.
    odd = sum(not (word.isupper() or word[1:] == word[1:].lower()) for word in words)
    spoken = "".join(word for word in words if len(word) > 3 or not word.isupper()).lower()
    vowels = len(_CYRILLIC_VOWELS.findall(spoken))  # initials need none
    return (
        plain < 0.25 and odd <= len(words) / 4 and 0.2 * len(spoken) <= vowels <= 0.7 * len(spoken)
    )


def _by_statistics(sample: bytes) -> str | None:
    """The code page of another script, if there is enough text and one reading is clearly best."""
    if sum(byte > 127 for byte in sample) < _ENOUGH_FOR_STATISTICS:
        return None
    from charset_normalizer import from_bytes  # loaded late, as few files need it

    pages = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp866", "koi8_r", "gb18030", "cp949"]
    found = [each for each in from_bytes(sample, cp_isolation=pages) if each.chaos < 0.05]
    found.sort(key=lambda each: -each.coherence)
    runner_up = found[1].coherence if len(found) > 1 else 0
    return found[0].encoding if found and found[0].coherence - runner_up >= 0.3 else None
