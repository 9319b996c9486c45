"""The keys with which students rejoin a class. They are secrets, so not kept in the settings."""

from contextlib import suppress
from pathlib import Path

import msgspec

KEPT = 20


class ClassKeys:
    """The latest rejoin keys, by server and student name, in a file that only the user can read.

    With no folder, or one that cannot be written, they are kept in memory only.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self._path = folder and folder / "class-keys.json"
        self._keys: dict[str, str] = {}

    def get(self, url: str, name: str) -> str:
        return self._read().get(_entry_name(url, name), "")

    def put(self, url: str, name: str, key: str) -> None:
        others = [each for each in self._read().items() if each[0] != _entry_name(url, name)]
        self._keys = dict([*others[1 - KEPT :], (_entry_name(url, name), key)])
        if self._path:
            with suppress(OSError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                self._path.touch(0o600)
                self._path.write_bytes(msgspec.json.encode(self._keys))

    def _read(self) -> dict[str, str]:
        if self._path:
            with suppress(OSError, msgspec.DecodeError):
                self._keys |= msgspec.json.decode(self._path.read_bytes(), type=dict[str, str])
        return self._keys


def _entry_name(url: str, name: str) -> str:
    return f"{url} {'-'.join(name.casefold().split())}"
