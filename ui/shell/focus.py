"""Where Tab goes, and how the focus shows on what has no frame of its own."""

from functools import cmp_to_key

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QRegion
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDockWidget,
    QLineEdit,
    QPushButton,
    QTabBar,
    QToolButton,
    QWidget,
)

from terminal.language import tr
from ui.framework import theme

# These show the focus on their own frames.
_FRAMED = (QAbstractSpinBox, QComboBox, QLineEdit, QPushButton, QToolButton)


def tab_stops(window: QWidget) -> list[QWidget]:
    """The widgets that Tab visits, panel by panel in reading order.

    Qt's own order would include panels that are behind others' tabs.
    """

    def area(widget: QWidget) -> QRect:
        return QRect(widget.mapTo(window, QPoint()), widget.size())

    def compare(one: QWidget, other: QWidget) -> int:
        a, b = area(one), area(other)
        side_by_side = (
            a.top() < b.center().y() < a.bottom() or b.top() < a.center().y() < b.bottom()
        )
        return a.left() - b.left() if side_by_side else a.top() - b.top()

    def visible(kind: type[QWidget]) -> list[QWidget]:
        return [w for w in window.findChildren(kind) if w.isVisible() and w.window() is window]

    # Qt keeps a dock that is behind a tab "visible", far outside the window.
    docks = visible(QDockWidget)
    behind = [dock for dock in docks if dock.geometry().right() < 0]
    places = {dock: area(dock) for dock in docks if dock not in behind}
    stops = [
        widget
        for widget in visible(QWidget)
        if widget.isEnabled()
        and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        and widget.focusProxy() is None
        and not any(dock.isAncestorOf(widget) for dock in behind)
    ]
    dock_of = {stop: dock for stop in stops for dock in places if dock.isAncestorOf(stop)}
    for bar in (stop for stop in stops if isinstance(stop, QTabBar) and stop not in dock_of):
        if not bar.accessibleName():  # Qt makes the docks' tab bars by itself
            bar.setAccessibleName(tr("Panels"))
        for dock, place in places.items():
            if place.contains(area(bar).bottomLeft() + QPoint(8, 8)):
                dock_of[bar], places[dock] = dock, place.united(area(bar))

    def by_panel(stop: QWidget) -> tuple[int, int]:
        if stop in dock_of:
            return places[dock_of[stop]].top(), places[dock_of[stop]].left()
        return (-1 if area(stop).top() < window.height() // 2 else window.height()), 0

    groups: dict[tuple[int, int], list[QWidget]] = {}
    for stop in stops:
        groups.setdefault(by_panel(stop), []).append(stop)
    return [stop for key in sorted(groups) for stop in sorted(groups[key], key=cmp_to_key(compare))]


class FocusRing(QWidget):
    """A one-pixel outline that shows while its parent has the focus."""

    def __init__(self, around: QWidget) -> None:
        super().__init__(around)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._around = around
        around.installEventFilter(self)
        self._follow()

    @classmethod
    def put_on(cls, widget: QWidget | None) -> None:
        """Give a widget an outline, if it is a tab stop that needs one and has none yet."""
        if widget is None or isinstance(widget, _FRAMED) or widget.isWindow():
            return
        is_stop = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        if is_stop and not any(isinstance(child, cls) for child in widget.children()):
            cls(widget)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut, QEvent.Type.Resize):
            self._follow()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("accent"))

    def _follow(self) -> None:
        edge = self._around.rect()
        self.setGeometry(edge)
        self.setMask(QRegion(edge).subtracted(QRegion(edge.adjusted(1, 1, -1, -1))))
        self.setVisible(self._around.hasFocus())
        self.raise_()
