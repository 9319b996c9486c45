"""The `openbell` command as a real process."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, closing, contextmanager
from datetime import date

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.rules.library import read_rulebook
from exchange_core.service.data_folder import DataFolder
from exchange_core.service.startup import create_practice
from terminal.connection.markets import Markets

COMMAND = [sys.executable, "-c", "from terminal.cli.main import main; main()"]
DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
DESKTOP = ("GIO_LAUNCHED_DESKTOP_FILE", "DESKTOP_STARTUP_ID", "XDG_ACTIVATION_TOKEN")
BARE = {name: value for name, value in os.environ.items() if name not in DISPLAYS + DESKTOP}


def refusal(*arguments, platform="offscreen"):
    env = BARE | ({"QT_QPA_PLATFORM": platform} if platform else {})
    done = subprocess.run(
        [*COMMAND, *arguments], env=env, capture_output=True, text=True, timeout=60, check=False
    )
    assert done.returncode == 2
    (line,) = done.stderr.splitlines()
    return line


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("platform", [None, "absent"])
def test_no_display_points_to_the_runner(tmp_path, platform):
    assert "`openbell run FILE`" in refusal("--data", tmp_path, platform=platform)


def test_a_bad_scenario(tmp_path):
    bad = tmp_path / "bad.scenario"
    bad.write_text("venue mse date=2026-09-07\nlsit ABC ref=1\n")
    message = refusal("--data", tmp_path, "--scenario", bad)
    assert all(part in message for part in ("bad.scenario", "2", "lsit", "list"))


def test_a_bad_data_folder(tmp_path):
    file = tmp_path / "notes"
    file.write_text("mine")
    assert f"{file}: is a file" in refusal("--data", file)
    assert file.read_text() == "mine"


def test_a_second_copy(tmp_path):
    with closing(DataFolder(tmp_path)):
        assert "another Openbell is using" in refusal("--data", tmp_path)


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def is_journalled(journal, client_id):
    with closing(SqliteJournal(journal)) as stored:
        return any(repr(client_id) in repr(group) for group in list(stored.groups()))


@pytest.mark.skipif(not all(map(shutil.which, ("Xvfb", "xdotool"))), reason="needs Xvfb, xdotool")
def test_an_order_typed_in_a_real_window_survives_a_kill(tmp_path):
    journal = tmp_path / "markets" / "mse-1.sqlite3"
    journal.parent.mkdir()
    create_practice(journal, read_rulebook("mse"), date(2026, 9, 7), history=0)
    with ExitStack() as stack:
        server = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
        screen = stack.enter_context(running(server, stdout=subprocess.PIPE, text=True))
        env = BARE | {"DISPLAY": f":{screen.stdout.readline().strip()}"}
        app = stack.enter_context(running([*COMMAND, "--data", tmp_path], env=env))

        def xdotool(*arguments):
            return subprocess.check_output(["xdotool", *arguments], env=env, text=True, timeout=60)

        window = xdotool("search", "--sync", "--onlyvisible", "--name", "Openbell").split()[-1]
        deadline = time.monotonic() + 60
        while not is_journalled(journal, "typed"):  # keys are lost until the window has the focus
            assert time.monotonic() < deadline
            xdotool("windowfocus", "--sync", window)
            xdotool("key", "--delay", "40", "ctrl+b", "7", "7", *["Tab"] * 5, *"typed", "Return")
            time.sleep(0.5)
        app.kill()
        app.wait()

    with Markets(tmp_path) as markets, closing(markets.open_current()) as user_session:
        orders = [order.terms for order in user_session.trader.state.orders.values()]
    assert [(terms.side, terms.qty) for terms in orders if terms.id == "typed"] == [("buy", 77)]
