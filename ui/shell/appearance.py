"""The user's choice of theme, colours, language and toasts, kept in the settings file."""

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from terminal.language import tr
from ui.framework import languages, theme
from ui.widgets.dialogs import show_warning


class Appearance(QObject):
    """Saves and applies each choice, then signals it so that the window can redraw."""

    theme_changed = Signal()
    language_changed = Signal()
    toasts_toggled = Signal(bool)

    def __init__(self, window: QWidget, settings: QSettings) -> None:
        super().__init__(window)
        self._window, self._settings = window, settings

    @property
    def theme_name(self) -> str:
        return str(self._settings.value("theme", theme.NAMES[0]))

    @property
    def colour_blind(self) -> bool:
        return bool(self._settings.value("colour_blind", False, bool))

    @property
    def shows_toasts(self) -> bool:
        return bool(self._settings.value("toasts", True, bool))

    def apply_saved(self, language: str | None) -> str:
        """Apply the saved theme, and `language` or else the saved one, before anything is built.

        Returns which font to install if the language cannot be shown, and otherwise "".
        """
        font_advice = self._use_language(language or languages.saved_language(self._settings))
        theme.apply(self.theme_name, self.colour_blind, building=True)
        return font_advice

    def set_theme(self, name: str) -> None:
        self._settings.setValue("theme", name)
        theme.apply(name, self.colour_blind)
        self.theme_changed.emit()

    def toggle_colour_blind(self) -> None:
        self._settings.setValue("colour_blind", not self.colour_blind)
        self.set_theme(self.theme_name)

    def set_language(self, code: str) -> None:
        """Switch to a language, or say which font it needs if none here can show it."""
        if font_advice := self._use_language(code):
            self.warn_of_missing_font(font_advice)
        else:
            self.language_changed.emit()

    def show_toasts(self, shown: bool) -> None:
        self._settings.setValue("toasts", shown)
        self.toasts_toggled.emit(shown)

    def warn_of_missing_font(self, font_advice: str) -> None:
        show_warning(self._window, tr("A font is missing"), font_advice)

    def _use_language(self, code: str) -> str:
        if not (font_advice := languages.use_if_font_exists(code)):
            self._settings.setValue(languages.SETTING, code)
        return font_advice
