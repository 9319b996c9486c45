"""A keyed collection that lets any number of readers ask what has changed."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Row = TypeVar("Row")


class Table(Mapping[Key, Row], Generic[Key, Row]):
    """A mapping whose version rises with each write, so a reader can fetch only the changes."""

    def __init__(self) -> None:
        self._rows: dict[Key, Row] = {}
        self._written: dict[Key, int] = {}  # the version of each row's last change, oldest first
        self._rebuilt = 0  # the version of the last `replace`
        self.version = 0

    def __getitem__(self, key: Key) -> Row:
        return self._rows[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def put(self, key: Key, row: Row) -> None:
        self.version += 1
        self._rows[key] = row
        self._written.pop(key, None)
        self._written[key] = self.version

    def replace(self, rows: Mapping[Key, Row]) -> None:
        self.version += 1
        self._rows, self._written, self._rebuilt = dict(rows), {}, self.version

    def changed_since(self, version: int) -> list[Key] | None:
        """The keys written since `version`, oldest change first.

        None if the table has been replaced since, so that all of it must be read again.
        """
        if version < self._rebuilt:
            return None
        changed = []
        for key, written in reversed(self._written.items()):
            if written <= version:
                break
            changed.append(key)
        return changed[::-1]
