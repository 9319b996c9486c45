"""A dialog that shows a fixed list of rows."""

from collections.abc import Sequence
from typing import Generic

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QWidget

from terminal.language import tr
from terminal.state.tables import Table
from ui.tables.columns import Column, Row
from ui.tables.model import RowsModel
from ui.tables.view import RowsView
from ui.widgets.labels import Label
from ui.widgets.layouts import column, row


class TableDialog(QDialog, Generic[Row]):
    """A filterable table of fixed rows, under a title and some lines of detail."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        rows: Sequence[Row],
        columns: list[Column[Row]],
        empty: str = "",
        details: Sequence[str] = (),
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.resize(sum(each.width for each in columns) + 56, 380)
        source: Table[int, Row] = Table()
        source.replace(dict(enumerate(rows)))
        self.table = RowsView(RowsModel(source, columns), empty)
        self.table.setAccessibleName(title)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        search = QLineEdit(placeholderText=tr("Filter…"), clearButtonEnabled=True)
        search.setAccessibleName(tr("Filter"))
        search.textChanged.connect(self.table.rows.search)
        lines = (Label(text, "muted", wrap=True) for text in details)
        self.setLayout(
            column(
                Label(title, role="large"),
                *lines,
                self.table,
                row(search, buttons),
                margins=(16, 12),
            )
        )
