"""The dialog that makes or changes one of the user's lists of securities."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from exchange_core.inputs import InputError
from terminal.language import tr
from terminal.state.terminal import TerminalState
from ui.widgets.dialogs import FormDialog

CHECKED, UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class WatchlistDialog(FormDialog):
    """Asks for a watchlist's name and securities, and passes them to `on_save`."""

    def __init__(
        self,
        parent: QWidget,
        state: TerminalState,
        name: str,
        symbols: list[str],
        on_save: Callable[[str, list[str]], None],
    ) -> None:
        super().__init__(
            parent, tr("Watchlist"), tr("Tick the securities that it shows."), tr("Save")
        )
        self._on_save, self._symbols = on_save, list(state.securities)
        self.name, self.choices = QLineEdit(name, maxLength=30), QListWidget()
        for symbol, security in state.securities.items():
            item = QListWidgetItem(f"{symbol}   {security.listing.name}", self.choices)
            item.setCheckState(CHECKED if symbol in symbols else UNCHECKED)
        self.add_fields({tr("Name"): self.name, tr("Securities"): self.choices})

    def submit(self) -> None:
        ticked = [
            each
            for n, each in enumerate(self._symbols)
            if self.choices.item(n).checkState() is CHECKED
        ]
        if not (self.name.text().strip() and ticked):
            raise InputError(tr("Give it a name and at least one security."))
        self._on_save(self.name.text().strip(), ticked)
        self.accept()
