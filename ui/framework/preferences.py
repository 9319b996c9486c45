"""Small structured settings, kept as JSON in the settings file."""

from typing import TypeVar

import msgspec
from PySide6.QtCore import QSettings

Value = TypeVar("Value")


def load_json(settings: QSettings, key: str, kind: type[Value], default: Value) -> Value:
    """The setting under `key`, or `default` if it is missing or is not a valid `kind`."""
    try:
        return msgspec.json.decode(str(settings.value(key, "")), type=kind)
    except msgspec.DecodeError:
        return default


def save_json(settings: QSettings, key: str, value: object) -> None:
    settings.setValue(key, msgspec.json.encode(value).decode())
