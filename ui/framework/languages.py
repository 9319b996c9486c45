"""Loads Qt's translations and locales for `terminal.language`, and checks for their fonts."""

import sys
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QDate, QLocale, QSettings, QTranslator
from PySide6.QtGui import QFontDatabase

import resources
from terminal.language import ENGLISH, NAMES, SENSE, Language, current_language, set_language, tr

FOLDER = resources.FOLDER / "translations"
CONTEXT = "Openbell"
SETTING = "language"


class ScriptFonts(NamedTuple):
    """A writing system, and the font that shows it on Windows, on macOS and elsewhere."""

    system: QFontDatabase.WritingSystem
    windows: str
    macos: str
    noto: str


# By the first word of a letter's Unicode name. Latin and Cyrillic come with the terminal's font.
SCRIPTS = {
    "KHMER": ScriptFonts(
        QFontDatabase.WritingSystem.Khmer, "Leelawadee UI", "Khmer Sangam MN", "Noto Sans Khmer"
    ),
    "MYANMAR": ScriptFonts(
        QFontDatabase.WritingSystem.Myanmar,
        "Myanmar Text",
        "Myanmar Sangam MN",
        "Noto Sans Myanmar",
    ),
}


def saved_language(settings: QSettings) -> str:
    code = str(settings.value(SETTING, ENGLISH.code))
    return code if code in NAMES else ENGLISH.code


def use_if_font_exists(code: str) -> str:
    """Switch language if a font can show it. Returns which font to install, or "" on success."""
    if not (advice := missing_font([NAMES[code]])):
        use(code)
    return advice


def use(code: str) -> None:
    """Switch to a language. Widgets that already exist keep their texts."""
    is_english = code == ENGLISH.code
    QLocale.setDefault(QLocale.system() if is_english else QLocale(code))
    set_language(ENGLISH if is_english else load(code))


def load(code: str) -> Language:
    """The `Language` for a code, from its compiled catalogue and Qt's locale."""
    translator, locale, short = QTranslator(), QLocale(code), QLocale.FormatType.ShortFormat
    translator.load(str(FOLDER / f"{code}.qm"))

    @cache
    def translate(text: str) -> str:
        source, _, sense = text.partition(SENSE)
        return translator.translate(CONTEXT, source, sense) or ""

    return Language(
        code,
        translate,
        digits="".join(locale.toString(digit) for digit in range(10)),
        group=locale.groupSeparator(),
        point=locale.decimalPoint(),
        weekdays=tuple(locale.dayName(day, short) for day in range(1, 8)),
        months=tuple(locale.monthName(month, short) for month in range(1, 13)),
        long_date=lambda day: locale.toString(QDate(day.year, day.month, day.day)),
    )


def missing_font(texts: Iterable[str]) -> str:
    """Advice on which fonts to install to read these texts, or "" if none is missing."""
    letters = {letter for text in texts if not text.isascii() for letter in text}
    used = {unicodedata.name(letter, "").partition(" ")[0] for letter in letters}
    return " ".join(
        _install_advice(name) for name in SCRIPTS if name in used and not has_font(name)
    )


def tall_script_style() -> str:
    """A style sheet for one-line captions, whose height in Inter would cut off stacked letters."""
    script = SCRIPTS.get(unicodedata.name(NAMES[current_language().code][0]).partition(" ")[0])
    installed = QFontDatabase.families(script.system) if script else []
    if not (script and installed):
        return ""
    family = next((each for each in script[1:] if each in installed), installed[0])
    return f'QDockWidget, QLabel[role="caption"] {{ font-family: "{family}", Inter; }}'


@cache
def has_font(script: str) -> bool:
    return bool(QFontDatabase.families(SCRIPTS[script].system))


def _install_advice(name: str) -> str:
    script = SCRIPTS[name]
    if font := {"win32": script.windows, "darwin": script.macos}.get(sys.platform):
        return tr(
            "No font here has the {script} script. Install {font}, then start Openbell again.",
            script=name.capitalize(),
            font=font,
        )
    return tr(
        "No font here has the {script} script. Install {font} (on Debian and Ubuntu, the "
        "package fonts-noto-core), then start Openbell again.",
        script=name.capitalize(),
        font=script.noto,
    )
