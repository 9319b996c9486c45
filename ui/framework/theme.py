"""The colours and the font, for widgets, custom painting and plots alike.

A "tone" is a colour's name in resources/themes/colours.toml, such as "buy", "halt" or "muted".
"""

import tomllib
from fractions import Fraction
from functools import cache
from string import Template

from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

import resources
from exchange_core.messages.states import State

NAMES = ("dark", "light")
_FOLDER = resources.FOLDER / "themes"
_STATE_TONES = {
    State.PRE_TRADING: "accent",
    State.AUCTION: "auction",
    State.CONTINUOUS: "trading",
    State.TRADING_AT_LAST: "trading",
    State.HALT: "halt",
}
_PALETTE = {
    QPalette.ColorRole.Window: "window",
    QPalette.ColorRole.Base: "panel",
    QPalette.ColorRole.AlternateBase: "raised",
    QPalette.ColorRole.Button: "raised",
    QPalette.ColorRole.WindowText: "text",
    QPalette.ColorRole.Text: "text",
    QPalette.ColorRole.ButtonText: "text",
    QPalette.ColorRole.HighlightedText: "text",
    QPalette.ColorRole.Highlight: "selection",
    QPalette.ColorRole.PlaceholderText: "muted",
    QPalette.ColorRole.Link: "accent",
}

_tones: dict[str, str] = {}


def apply(name: str = "dark", colour_blind: bool = False, building: bool = False) -> None:
    """Apply a theme to the whole application. For `building`, see `style_widgets`."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    themes = tomllib.loads((_FOLDER / "colours.toml").read_text("utf-8"))
    name = name if name in NAMES else NAMES[0]
    tones = themes[name] | (themes["colour_blind"][name] if colour_blind else {})
    if tones == _tones:
        return
    if not _tones:
        app.setStyle("Fusion")
        app.setFont(_load_font())
        app.setWindowIcon(QIcon(str(resources.FOLDER / "icons" / "openbell.svg")))
    _tones.update(tones)
    colour.cache_clear()
    palette = QPalette(colour("raised"), colour("window"))
    for role, tone in _PALETTE.items():
        palette.setColor(role, colour(tone))
    palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text, colour("muted"))
    palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole.WindowText, colour("muted"))
    app.setPalette(palette)
    if app.styleSheet() or not building:
        style_widgets()


def style_widgets() -> None:
    """Install the theme's style sheet.

    Under a style sheet, Qt restyles a widget's whole tree each time that it gets a parent. So the
    first window is built with `apply(building=True)`, and this is called once it is complete.
    """
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    images = {path.stem: f'"{path.as_posix()}"' for path in _FOLDER.glob("*.svg")}
    sheet = Template((_FOLDER / "widgets.qss").read_text("utf-8")).substitute(_tones | images)
    if sheet != app.styleSheet():
        app.setStyleSheet(sheet)


@cache
def colour(tone: str, alpha: int = 255) -> QColor:
    made = QColor(_tones[tone])
    made.setAlpha(alpha)
    return made


def icon(name: str, tone: str = "text") -> QIcon:
    svg, made = (resources.FOLDER / "icons" / f"{name}.svg").read_text("utf-8"), QIcon()
    for mode, shade in ((QIcon.Mode.Normal, tone), (QIcon.Mode.Disabled, "line")):
        pixmap = QPixmap()
        pixmap.loadFromData(svg.replace("currentColor", colour(shade).name()).encode())
        made.addPixmap(pixmap, mode)
    return made


def state_tone(state: State) -> str:
    return _STATE_TONES.get(state, "closed")


def sign_tone(number: float | Fraction) -> str:
    return "buy" if number > 0 else "sell" if number < 0 else "muted"


def _load_font() -> QFont:
    for path in (resources.FOLDER / "fonts").glob("*.otf"):
        QFontDatabase.addApplicationFont(str(path))
    font = QFont("Inter")
    font.setPixelSize(12)
    font.setFeature(QFont.Tag("tnum"), 1)  # figures of one width, so that columns line up
    return font
