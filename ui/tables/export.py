"""Copies any table's rows to the clipboard, or saves them to a file."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.units import datetime_of, decimal_of
from terminal.language import english, in_english, tr
from terminal.presentation.figures import NOTHING
from ui.tables.columns import Column
from ui.widgets.dialogs import show_warning

_FORMULA_STARTS = ("=", "+", "-", "@")


def cell(column: Column[Any], row: Any) -> Any:
    """A cell's value for export: a number or a time where it is one, and otherwise English text."""
    value = column.value(row)
    if column.is_moment:
        return datetime_of(value)
    if column.is_money and value is not None:
        return decimal_of(value)
    if column.numeric and type(value) is int:
        return value
    with in_english():
        text = english(column.text(row))
    return None if text == NOTHING else text


def copy(columns: list[Column[Any]], rows: list[Any]) -> None:
    """Put rows on the clipboard as tab-separated text.

    Text that looks like a formula is escaped.
    """

    def text(value: Any) -> str:
        if not isinstance(value, str):
            return "" if value is None else str(value)
        flat = " ".join(value.split())
        return f"'{flat}" if flat.lstrip('"').startswith(_FORMULA_STARTS) else flat

    lines = [
        [english(column.title) for column in columns],
        *([text(cell(c, row)) for c in columns] for row in rows),
    ]
    QGuiApplication.clipboard().setText("\n".join(map("\t".join, lines)))


def export(parent: QWidget, columns: list[Column[Any]], rows: list[Any], path: Path) -> None:
    """Save rows as XLSX or CSV, and show a warning if that fails."""
    from terminal.files.export import write_table  # openpyxl would slow every start

    try:
        cells = ([cell(column, row) for column in columns] for row in rows)
        write_table(path, [english(column.title) for column in columns], cells)
    except InputError as error:
        show_warning(parent, tr("That cannot be saved"), str(error))


def ask_save_path(parent: QWidget, name: str, chosen: Callable[[Path], None]) -> None:
    dialog = QFileDialog(
        parent, tr("Export {name}", name=name), f"{name}.xlsx", "Excel (*.xlsx);;CSV (*.csv)"
    )
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix("xlsx")
    dialog.filterSelected.connect(
        lambda kind: dialog.setDefaultSuffix("csv" if "csv" in kind else "xlsx")
    )
    dialog.fileSelected.connect(lambda path: chosen(Path(path)))
    dialog.open()
