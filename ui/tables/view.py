"""The one table view, and the delegate that paints its cells."""

from datetime import date
from pathlib import Path
from typing import Any, Generic

from PySide6.QtCore import QByteArray, QPoint, QSettings, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QMenu,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from exchange_core.messages.units import moment_of
from terminal.language import ENGLISH, current_language, tr
from terminal.presentation import figures
from ui.framework import theme
from ui.tables import export
from ui.tables.columns import Column, Row
from ui.tables.model import LEFT, RIGHT, Index, RowsModel
from ui.widgets.actions import action

ROW_HEIGHT = 21
PADDING = 6
SELECTED = QStyle.StateFlag.State_Selected
ELIDE = Qt.TextElideMode.ElideRight
LONG_DATE = moment_of(date(2026, 12, 30))
EMPTY_FLAGS = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap


class CellPainter(QStyledItemDelegate):
    """Paints a cell with one call into Python, where the stock delegate makes seven."""

    def __init__(self, model: RowsModel[Any], view: QTableView) -> None:
        super().__init__(view)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, area = self._model.row(index.row()), option.rect
        if row is None:
            return
        if option.state & SELECTED:
            painter.fillRect(area, theme.colour("selection"))
        column = self._model.columns[index.column()]
        # A number gets no left padding, so that it is not cut short.
        area = area.adjusted(0 if column.numeric else PADDING, 0, -PADDING, 0)
        text = option.fontMetrics.elidedText(column.text(row), ELIDE, area.width() + 1)
        painter.setPen(theme.colour(column.tone(row) if column.tone else "text"))
        painter.drawText(area, RIGHT if column.numeric else LEFT, text)


class RowsView(QTableView, Generic[Row]):
    """A dense, sortable table with copy, export and saved columns.

    With no rows, it shows `empty`.
    """

    settings_key = "RowsView"

    def __init__(self, rows: RowsModel[Row], empty: str, newest_first: bool = False) -> None:
        super().__init__()
        self.rows = rows
        self.empty = empty
        rows.setParent(self)
        self.setModel(rows)
        self.setItemDelegate(CellPainter(rows, self))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(ROW_HEIGHT)
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

        header = self.horizontalHeader()
        header.setSectionsMovable(True)
        header.setHighlightSections(False)
        header.setMinimumSectionSize(28)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._show_column_menu)
        header.sectionResized.connect(self._note_resize)
        order = Qt.SortOrder.DescendingOrder if newest_first else Qt.SortOrder.AscendingOrder
        header.setSortIndicator(-1, order)
        self.setSortingEnabled(True)
        self._default_header = header.saveState()
        self._fitting = False
        self._sized_by_user = False
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        action(self, tr("Copy"), self.copy, "Ctrl+C", local=True)
        action(self, tr("Export…"), self._ask_export, "Ctrl+Shift+E", local=True)

    def selected(self) -> list[Row]:
        spans = self.selectionModel().selection()
        numbers = {number for span in spans for number in range(span.top(), span.bottom() + 1)}  # type: ignore[attr-defined]
        return [row for number in sorted(numbers) if (row := self.rows.row(number)) is not None]

    def copy(self) -> None:
        """Copy the selected rows, or all rows if none is selected."""
        export.copy(self._shown_columns(), self.selected() or self.rows.rows())

    def export(self, path: Path) -> None:
        export.export(self, self._shown_columns(), self.rows.rows(), path)

    def save(self, settings: QSettings, key: str) -> None:
        settings.setValue(self._setting(key), self.horizontalHeader().saveState())
        settings.setValue(f"{self._setting(key)}-by-hand", self._sized_by_user)

    def restore(self, settings: QSettings, key: str) -> None:
        if isinstance(saved := settings.value(self._setting(key)), QByteArray):
            self._restore_header(
                saved, bool(settings.value(f"{self._setting(key)}-by-hand", False, bool))
            )

    def reset_columns(self) -> None:
        self._restore_header(self._default_header, by_user=False)

    def require_full_width(self) -> None:
        """Never be narrower than the columns and a scroll bar."""
        columns = sum(map(self._default_width, self.rows.columns))
        self.setMinimumWidth(columns + self.verticalScrollBar().sizeHint().width())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Select the current row at the first arrow press.

        Qt would move past that row, and would select nothing in a table of one row.
        """
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and not self.selected():
            self.selectRow(max(0, self.currentIndex().row()))
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rows.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                painter.drawText(
                    self.viewport().rect().adjusted(16, 0, -16, 0), EMPTY_FLAGS, self.empty
                )

    def _ask_export(self) -> None:
        export.ask_save_path(self, self.accessibleName() or tr("Table"), self.export)

    def _shown_columns(self) -> list[Column[Row]]:
        header = self.horizontalHeader()
        places = (header.logicalIndex(place) for place in range(header.count()))
        return [self.rows.columns[number] for number in places if not self.isColumnHidden(number)]

    def _setting(self, key: str) -> str:
        return f"{key}/columns-{len(self.rows.columns)}"

    def _restore_header(self, saved: QByteArray, by_user: bool) -> None:
        header = self.horizontalHeader()
        header.restoreState(saved)
        self._sized_by_user = by_user
        self.rows.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Share spare width in proportion, until the user sizes a column."""
        if self._sized_by_user:
            return
        columns = enumerate(self.rows.columns)
        widths = {n: self._default_width(each) for n, each in columns if not self.isColumnHidden(n)}
        scale = max(1.0, self.viewport().width() / sum(widths.values()))
        self._fitting = True
        for number, width in widths.items():
            self.setColumnWidth(number, int(width * scale))
        self._fitting = False

    def _default_width(self, column: Column[Row]) -> int:
        """A column's declared width, widened if another language's heading or dates need more."""
        if current_language() is ENGLISH:
            return column.width
        has_day = column.is_moment and column.width > 100
        texts = [column.title, figures.when(LONG_DATE, 0) if has_day else ""]
        return max(column.width, *(self.fontMetrics().horizontalAdvance(t) + 14 for t in texts))

    def _note_resize(self, section: int, before: int, after: int) -> None:
        if not self._fitting and before and after:
            self._sized_by_user = True

    def _show_column_menu(self, position: QPoint) -> None:
        header = self.horizontalHeader()
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for number, column in enumerate(self.rows.columns):
            item = menu.addAction(column.title)
            item.setCheckable(True)
            item.setChecked(not self.isColumnHidden(number))
            item.setEnabled(
                not item.isChecked() or header.hiddenSectionCount() < header.count() - 1
            )
            item.toggled.connect(lambda shown, number=number: self._show_column(number, shown))
        menu.addSeparator()
        menu.addAction(tr("Reset columns"), self.reset_columns)
        menu.popup(header.mapToGlobal(position))

    def _show_column(self, number: int, shown: bool) -> None:
        self.setColumnHidden(number, not shown)
        self._fit_columns()
