"""The name under which a widget's dock, columns and keys are saved in the settings file."""

from PySide6.QtWidgets import QWidget


def settings_key_of(widget: QWidget) -> str:
    """The `settings_key` that the widget's own class declares.

    An inherited one is refused, since two classes would then share their settings. Users' files
    hold these keys, so a released one never changes, even if its class is renamed.
    """
    key = vars(type(widget)).get("settings_key")
    if not isinstance(key, str):
        raise TypeError(f"{type(widget).__name__} needs a settings_key of its own")
    return key
