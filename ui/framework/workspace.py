"""The base class of every workspace."""

from functools import cached_property
from operator import attrgetter
from zlib import crc32

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabBar, QTabWidget, QWidget

from terminal.language import english
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.framework.preferences import load_json, save_json
from ui.framework.settings_key import settings_key_of

AREA = Qt.DockWidgetArea.TopDockWidgetArea
ACROSS, DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
LAYOUT_VERSION = 1
COMPACT_BELOW = 1180  # in a narrower window, panels share places as tabs


class Workspace(QMainWindow):
    """A set of docked panels whose layout is saved.

    A subclass gives the default layout in `arrange` and `apply_default_sizes`. Docks start locked:
    they cannot be moved or closed until the user unlocks them.
    """

    title = ""
    reserved = 0  # pixels of the window that the lesson panel takes beside it

    def __init__(self, context: WorkspaceContext, panels: list[Panel]) -> None:
        super().__init__()
        self.setWindowFlags(Qt.WindowType.Widget)
        self.setDockOptions(
            QMainWindow.DockOption.AllowNestedDocks | QMainWindow.DockOption.AllowTabbedDocks
        )
        self.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.context = context
        self.docks = {panel: self._dock(panel) for panel in panels}
        self._shown: set[Panel] = set()
        self._locked = True
        self._laid_out = False

    @property
    def compact(self) -> bool:
        """Whether the window is so narrow that more panels must share places as tabs."""
        return self.window().width() - self.reserved < COMPACT_BELOW

    def arrange(self) -> None:
        """Put every dock in its default place."""
        raise NotImplementedError

    def apply_default_sizes(self) -> None:
        """Size the docks, after `arrange` has placed them."""

    def panels(self) -> list[Panel]:
        return self.findChildren(Panel)

    @cached_property
    def _top_level_panels(self) -> list[Panel]:
        """The docked panels and the top bar. A panel inside another is ticked by its parent."""
        bar = self.menuWidget()
        return [*self.docks, bar] if isinstance(bar, Panel) else list(self.docks)

    def tick(self) -> None:
        """Run one frame: redraw the panels that can be seen."""
        # The panel that has waited longest goes first.
        for panel in sorted(self._top_level_panels, key=attrgetter("drawn_at")):
            panel.on_every_frame()
            # A dock behind another's tab still counts as visible to Qt.
            seen = panel.isVisible() and (panel in self._shown or panel not in self.docks)
            if seen or (panel.has_workspace_keys and self.isVisible()):
                panel.tick()

    def reveal(self, panel: Panel) -> None:
        """Open a panel if it is closed, bring it to the front and give it the focus."""
        dock = self.docks[panel]
        was_closed = dock.isHidden()
        dock.show()
        dock.raise_()
        if was_closed:  # it may have come back as a tab
            self._update_title_bars()
        panel.setFocus()

    def split(self, beside: Panel, panel: Panel, direction: Qt.Orientation) -> None:
        self.splitDockWidget(self.docks[beside], self.docks[panel], direction)

    def stack(self, first: Panel, *behind: Panel) -> None:
        """Make these panels tabs of one place, with `first` in front."""
        for panel in behind:
            self.tabifyDockWidget(self.docks[first], self.docks[panel])
        self.docks[first].raise_()

    def set_sizes(self, direction: Qt.Orientation, sizes: dict[Panel, int]) -> None:
        self.resizeDocks([self.docks[panel] for panel in sizes], list(sizes.values()), direction)

    def lock(self, locked: bool) -> None:
        self._locked = locked
        self._update_title_bars()

    def save(self) -> None:
        if self._laid_out:
            self.context.settings.setValue(self._key, self.saveState(LAYOUT_VERSION))
        for panel in self.panels():
            panel.save()

    @property
    def layouts(self) -> dict[str, bytes]:
        """The layouts that the user has saved, by name."""
        return load_json(self.context.settings, f"{self._key}-named", dict[str, bytes], {})

    def save_layout(self, name: str) -> None:
        state = bytes(self.saveState(LAYOUT_VERSION).data())
        save_json(self.context.settings, f"{self._key}-named", self.layouts | {name: state})

    def use_layout(self, name: str) -> None:
        self._restore(QByteArray(self.layouts[name]))

    def delete_layout(self, name: str) -> None:
        kept = {each: state for each, state in self.layouts.items() if each != name}
        save_json(self.context.settings, f"{self._key}-named", kept)

    def toggle_floating(self, panel: Panel) -> None:
        """Dock a floating panel, or float a docked one, onto the next monitor if there is one."""
        dock, screens = self.docks[panel], QGuiApplication.screens()
        dock.setFloating(not dock.isFloating())
        self._update_title_bars()
        if dock.isFloating():
            area = screens[(screens.index(self.screen()) + 1) % len(screens)].availableGeometry()
            dock.resize(dock.size().expandedTo(area.size() / 2))
            dock.move(area.center() - dock.rect().center())
        self.reveal(panel)

    def reset(self) -> None:
        """Return the layout and every panel's own choices to their defaults."""
        for panel in self.panels():
            panel.reset()
        self._apply_default_layout()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._laid_out:
            self._laid_out = True
            self._apply_default_layout()
            saved = self.context.settings.value(self._key)
            if isinstance(saved, QByteArray):
                self._restore(saved)
            else:
                self._update_title_bars()

    @property
    def _key(self) -> str:
        """The layout's settings key.

        Venues with other books have other panels, and so another key.
        """
        names = "-".join(dock.objectName() for dock in self.docks.values())
        names += "-beside" * bool(self.reserved)
        return f"{english(self.title)}/layout-{crc32(names.encode()):08x}"

    def _restore(self, layout: QByteArray) -> None:
        # Qt reopens any dock that cannot be closed, so lift the lock while it restores.
        for dock in self.docks.values():
            dock.setFeatures(dock.features() | QDockWidget.DockWidgetFeature.DockWidgetClosable)
        self.restoreState(layout, LAYOUT_VERSION)
        self._update_title_bars()

    def _apply_default_layout(self) -> None:
        # On the way, all docks stand in one row, which must not stretch the window.
        self.setMinimumSize(1, 1)
        for dock in self.docks.values():
            dock.setFloating(False)
            self.removeDockWidget(dock)
            self.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
            dock.show()
        self.arrange()
        self._update_title_bars()
        self.apply_default_sizes()
        self.setMinimumSize(0, 0)

    def _dock(self, panel: Panel) -> QDockWidget:
        dock = QDockWidget(panel.title, self)
        dock.setObjectName(settings_key_of(panel))
        dock.setWidget(panel)
        dock.visibilityChanged.connect(
            lambda shown: self._shown.add(panel) if shown else self._shown.discard(panel)
        )
        return dock

    def _update_title_bars(self) -> None:
        """Apply the lock to every dock. A locked dock that has a tab shows no title bar."""
        for bar in self.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            bar.setElideMode(Qt.TextElideMode.ElideNone)  # tabs scroll; elided ones are unreadable
        features = QDockWidget.DockWidgetFeature
        movable = features.DockWidgetMovable | features.DockWidgetFloatable
        for dock in self.docks.values():
            fixed = self._locked and not dock.isFloating()
            dock.setFeatures(
                features.NoDockWidgetFeatures if fixed else movable | features.DockWidgetClosable
            )
            if old := dock.titleBarWidget():
                old.deleteLater()
            bare = fixed and bool(self.tabifiedDockWidgets(dock))
            dock.setTitleBarWidget(QWidget() if bare else None)  # type: ignore[arg-type]
