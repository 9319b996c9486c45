"""A small window that says why the main one is not there yet."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from ui.widgets.labels import Label

TIMEOUT = 0.5  # seconds; QSplashScreen would wait a whole one on some displays


@contextmanager
def splash(text: str) -> Iterator[None]:
    """Show `text` in a splash window while the block runs."""
    screen = Label(f"Openbell\n\n{text}", wrap=True)
    screen.setWindowFlags(Qt.WindowType.SplashScreen)
    screen.setWindowTitle(text)
    screen.setAlignment(Qt.AlignmentFlag.AlignCenter)
    screen.setFixedSize(460, 120)
    screen.show()
    deadline, handle = monotonic() + TIMEOUT, screen.windowHandle()
    while handle and not handle.isExposed() and monotonic() < deadline:
        QApplication.processEvents()
    screen.repaint()
    QApplication.processEvents()
    try:
        yield
    finally:
        screen.hide()  # closing the only window would ask the application to quit
        screen.deleteLater()
