"""The one table model, which sorts and filters by itself: Qt's proxy takes 250 times as long."""

from bisect import bisect_left, insort
from collections.abc import Callable, Hashable, Iterable
from typing import Any, Generic

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from terminal.state.tables import Table
from ui.tables.columns import Column, Row
from ui.widgets.labels import plain_tip

Index = QModelIndex | QPersistentModelIndex
SortKey = tuple[bool, Any, Any]  # has a value, the value, and the row's key to settle ties

# Looking these up on `Qt` inside `data` costs more than all the rest of it.
DISPLAY, TOOLTIP = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole
ALIGNMENT, ACCESSIBLE_TEXT = Qt.ItemDataRole.TextAlignmentRole, Qt.ItemDataRole.AccessibleTextRole
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
TOP = QModelIndex()


class RowsModel(QAbstractTableModel, Generic[Row]):
    """A sorted, filtered Qt model of a keyed `Table`. `sync` applies only the rows that changed."""

    def __init__(self, source: Table[Any, Row], columns: list[Column[Row]]) -> None:
        super().__init__()
        self.columns = columns
        self._source = source
        self._wanted: Callable[[Row], bool] = lambda row: True
        self._search_terms: list[str] = []
        self._sorted_by: int = -1  # no column: the rows' own keys
        self._descending = False
        self._sort_keys: list[SortKey] = []  # always ascending
        self._shown: dict[Hashable, tuple[SortKey, Row]] = {}
        self._count = 0  # the rows that Qt has been told of
        self._version = -1
        self._summed: list[Callable[[Row], int]] = []
        self.sums: list[int] = []

    def row(self, number: int) -> Row | None:
        if not 0 <= number < len(self._sort_keys):
            return None
        return self._shown[self._key_at(number)][1]

    def rows(self) -> list[Row]:
        """The rows shown, in their order on screen."""
        sort_keys = reversed(self._sort_keys) if self._descending else self._sort_keys
        return [self._shown[key][1] for _, _, key in sort_keys]

    def number_of(self, key: Hashable) -> int | None:
        """The position on screen of the row with this key, or None if it is not shown."""
        if key not in self._shown:
            return None
        number = bisect_left(self._sort_keys, self._shown[key][0])
        return len(self._sort_keys) - 1 - number if self._descending else number

    def filter(self, admits: Callable[[Row], bool]) -> None:
        self._wanted = admits
        self._rearrange(self._rebuild)

    def keep_sums(self, *amounts: Callable[[Row], int]) -> None:
        """Keep `sums` of these over the rows shown, so that a total never walks them all."""
        self._summed = list(amounts)
        self._rearrange(self._rebuild)

    def search(self, text: str) -> None:
        """Show only rows whose cells hold every word."""
        self._search_terms = text.casefold().split()
        self._rearrange(self._rebuild)

    def sync(self) -> None:
        """Take in what has changed in the source."""
        changed = self._source.changed_since(self._version)
        self._version = self._source.version
        if changed is None:
            self._rearrange(self._rebuild)
        elif moved := [key for key in changed if not self._update_in_place(key)]:
            self._rearrange(lambda: self._move(moved))
        elif changed and self._count:
            self.dataChanged.emit(
                self.index(0, 0), self.index(self._count - 1, len(self.columns) - 1)
            )

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def resort() -> None:
            self._sorted_by, self._descending = column, order is Qt.SortOrder.DescendingOrder
            self._rebuild()

        self._rearrange(resort)

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = DISPLAY) -> Any:
        if (
            role not in (DISPLAY, ACCESSIBLE_TEXT, TOOLTIP)
            or (row := self.row(index.row())) is None
        ):
            return None
        column = self.columns[index.column()]
        if role != TOOLTIP:
            return column.text(row)
        return plain_tip(text) if len(text := column.text(row)) > 12 else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = DISPLAY) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return None
        if role == ALIGNMENT:
            return RIGHT if self.columns[section].numeric else LEFT
        return self.columns[section].title if role == DISPLAY else None

    def _admits(self, row: Row) -> bool:
        if not self._search_terms or not self._wanted(row):
            return self._wanted(row)
        text = " ".join([column.text(row) for column in self.columns]).casefold()
        return all(term in text for term in self._search_terms)

    def _key_at(self, number: int) -> Any:
        return self._sort_keys[-1 - number if self._descending else number][2]

    def _sort_key(self, key: Hashable, row: Row) -> SortKey:
        value = None if self._sorted_by < 0 else self.columns[self._sorted_by].value(row)
        return (False, 0, key) if value is None else (True, value, key)

    def _update_in_place(self, key: Hashable) -> bool:
        """Take in a changed row if that moves no row. Returns whether it did."""
        row, before = self._source[key], self._shown.get(key)
        if not self._admits(row):
            return before is None
        if before is None or before[0] != self._sort_key(key, row):
            return False
        self._shown[key] = before[0], row
        self._add_to_sums(before[1], -1)
        self._add_to_sums(row, 1)
        return True

    def _add_to_sums(self, row: Row, sign: int) -> None:
        for number, amount in enumerate(self._summed):
            self.sums[number] += sign * amount(row)

    def _move(self, keys: Iterable[Hashable]) -> None:
        for key in keys:
            if before := self._shown.pop(key, None):
                del self._sort_keys[bisect_left(self._sort_keys, before[0])]
                self._add_to_sums(before[1], -1)
            if self._admits(row := self._source[key]):
                self._shown[key] = self._sort_key(key, row), row
                insort(self._sort_keys, self._shown[key][0])
                self._add_to_sums(row, 1)

    def _rebuild(self) -> None:
        self._version = self._source.version
        admitted = ((key, row) for key, row in self._source.items() if self._admits(row))
        self._shown = {key: (self._sort_key(key, row), row) for key, row in admitted}
        self._sort_keys = sorted(sort_key for sort_key, _ in self._shown.values())
        self.sums = [sum(amount(row) for _, row in self._shown.values()) for amount in self._summed]

    def _rearrange(self, change: Callable[[], None]) -> None:
        """Run a change that moves rows. Qt is notified once, and the selection follows its rows."""
        self.layoutAboutToBeChanged.emit()
        persistent = self.persistentIndexList()
        keys = [self._key_at(index.row()) for index in persistent]
        change()
        numbers = [self.number_of(key) for key in keys]
        moved = [
            TOP if number is None else self.createIndex(number, index.column())
            for index, number in zip(persistent, numbers, strict=True)
        ]
        self._count = len(self._sort_keys)
        self.changePersistentIndexList(persistent, moved)
        self.layoutChanged.emit()
