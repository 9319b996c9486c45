"""The Layouts menu: named layouts, resetting, and floating a panel."""

from functools import partial

from PySide6.QtWidgets import QApplication, QLineEdit, QMenu

from exchange_core.inputs import InputError
from terminal.language import tr
from ui.framework.workspace import Workspace
from ui.screen.market_screen import MarketScreen
from ui.widgets.actions import action
from ui.widgets.dialogs import FormDialog
from ui.widgets.labels import plain_caption


class LayoutsMenu(QMenu):
    """The current workspace's layout commands and saved layouts, listed at each opening."""

    def __init__(self, market_screen: MarketScreen, parent: QMenu) -> None:
        super().__init__(tr("&Layouts"), parent)
        self._market_screen = market_screen
        self._fixed = [
            action(
                market_screen,
                tr("Save the layout as…"),
                lambda: SaveLayoutDialog(market_screen.current).open(),
                "Ctrl+Shift+S",
            ),
            action(
                market_screen,
                tr("Reset the layout"),
                lambda: market_screen.current.reset(),
                "Ctrl+Shift+U",
            ),
            action(
                market_screen, tr("Float this panel, or dock it again"), self._float, "Ctrl+Shift+P"
            ),
        ]
        self.aboutToShow.connect(self.fill)

    def fill(self) -> None:
        workspace = self._market_screen.current
        self.clear()
        self.addActions(self._fixed)
        self.addSeparator()
        for name in workspace.layouts:
            self.addAction(plain_caption(name), partial(workspace.use_layout, name))
        if workspace.layouts:
            self.addSeparator()
        for name in workspace.layouts:
            self.addAction(
                tr("Delete {name}", name=plain_caption(name)),
                partial(workspace.delete_layout, name),
            )

    def _float(self) -> None:
        """Float or dock the panel that has the focus."""
        workspace, focus = self._market_screen.current, QApplication.focusWidget()
        for panel in workspace.docks:
            if focus is not None and (panel is focus or panel.isAncestorOf(focus)):
                workspace.toggle_floating(panel)


class SaveLayoutDialog(FormDialog):
    """Asks for a name, and saves the workspace's present layout under it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            tr("Save the layout"),
            tr("With floating panels and their screens."),
            tr("Save"),
        )
        self._workspace = workspace
        self.name = QLineEdit(maxLength=30)
        self.add(tr("Name"), self.name)

    def submit(self) -> None:
        if not self.name.text().strip():
            raise InputError(tr("Give it a name."))
        self._workspace.save_layout(self.name.text().strip())
        self.accept()
