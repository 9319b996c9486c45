"""Small structured settings, kept as JSON in the settings file."""

from typing import TypeVar

import msgspec
from PySide6.QtCore import QSettings

Value = TypeVar("Value")


def recall(settings: QSettings, key: str, kind: type[Value], usual: Value) -> Value:
    try:
        return msgspec.json.decode(str(settings.value(key, "")), type=kind)
    except msgspec.DecodeError:
        return usual


def remember(settings: QSettings, key: str, value: object) -> None:
    settings.setValue(key, msgspec.json.encode(value).decode())
