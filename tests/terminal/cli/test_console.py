"""Encodings, quoting and stop signals on each system's console."""

import os
import signal
import subprocess
import sys

import pytest

from terminal.cli import console

NAME = "Алтан ខ្មែរ"


def test_pipes_carry_utf_8_whatever_the_code_page():
    legacy = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONIOENCODING"} | legacy
    program = (
        "from terminal.cli.console import prepare_streams; prepare_streams();"
        "name = input(); print(len(name), name, end='')"
    )
    command = [sys.executable, "-c", program]
    said = subprocess.check_output(command, input=NAME.encode(), env=environment)
    assert said.decode() == f"11 {NAME}"


@pytest.mark.parametrize(
    ("platform", "typed"), [("win32", r'"C:\My data"'), ("linux", r"'C:\My data'")]
)
def test_a_path_is_quoted_for_the_systems_own_shell(platform, typed, monkeypatch):
    monkeypatch.setattr(sys, "platform", platform)
    assert console.as_typed(r"C:\My data") == typed


def test_ctrl_break_stops_it_where_there_is_one(monkeypatch):
    handlers, stops = {}, []
    monkeypatch.setattr(signal, "SIGBREAK", 21, raising=False)
    monkeypatch.setattr(signal, "signal", handlers.__setitem__)
    console.on_stop(lambda: stops.append("stop"))
    handlers[21](21, None)
    assert (set(handlers), stops) == ({signal.SIGINT, signal.SIGTERM, 21}, ["stop"])
