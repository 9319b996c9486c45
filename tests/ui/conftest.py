"""Windows on small, paused venues. pytest-qt fails a test for any exception in a slot."""

import os
import threading

import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication

from tests.support.server import eventually
from tests.ui.user import CONTINUOUS, User

os.environ["QT_QPA_PLATFORM"] = os.environ.get("OPENBELL_TEST_PLATFORM", "offscreen")


@pytest.fixture
def open_window(qtbot, tmp_path):
    """Opens a window on a scenario's lines, and checks that closing it leaves nothing behind."""
    threads, users = set(threading.enumerate()), []

    def open_one(lines=CONTINUOUS, size=(1366, 768), folder=tmp_path):
        folder.mkdir(exist_ok=True)
        users.append(User(qtbot, folder, lines, size))
        return users[-1]

    yield open_one
    running = []
    for user in users:
        user.window.close()
        timers = user.window.findChildren(QTimer)
        running += [each for each in timers if each.isActive() and not each.isSingleShot()]
        user.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not running
    eventually(lambda: set(threading.enumerate()) <= threads)
    assert not [type(widget).__name__ for widget in QApplication.topLevelWidgets()]


@pytest.fixture
def user(open_window):
    return open_window()
