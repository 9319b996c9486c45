"""Rows and columns in one call."""

from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QScrollArea, QVBoxLayout, QWidget

_RESHAPED = (QEvent.Type.LayoutRequest, QEvent.Type.Resize)

Box = TypeVar("Box", bound=QBoxLayout)
Item = QWidget | QLayout | tuple[QWidget, int] | None  # None is a spacer; an int is a stretch


def row(*items: Item, margins: tuple[int, int] = (0, 0), spacing: int = 6) -> QHBoxLayout:
    return _fill(QHBoxLayout(), items, margins, spacing)


def column(*items: Item, margins: tuple[int, int] = (0, 0), spacing: int = 6) -> QVBoxLayout:
    return _fill(QVBoxLayout(), items, margins, spacing)


class _FittedArea(QScrollArea):
    """A scroll area that is never taller than its page."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _RESHAPED and watched is (page := self.widget()) and page:
            self.setMaximumHeight(max(page.sizeHint().height(), page.heightForWidth(page.width())))
        return super().eventFilter(watched, event)


def scrolling(page: QWidget, name: str = "", fit_height: bool = False) -> QScrollArea:
    """Wrap a page in an area that scrolls down, never sideways."""
    area = (_FittedArea if fit_height else QScrollArea)(widgetResizable=True)
    area.setAccessibleName(name)
    if not name:  # then its fields take the focus, and it follows them
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(page)
    return area


def _fill(box: Box, items: tuple[Item, ...], margins: tuple[int, int], spacing: int) -> Box:
    box.setContentsMargins(*margins, *margins)
    box.setSpacing(spacing)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, tuple):
            box.addWidget(*item)
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(item)
    return box
