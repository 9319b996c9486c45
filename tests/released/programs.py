"""Runs the programs that were written against a release, each in a process of its own."""

import subprocess
import sys

from tests.support.server import PASSWORD, PATIENCE, ServerProcess


def run_exchange_program(release):
    return _run(release / "programs" / "drive_exchange.py", release / "rulebook.toml")


def run_client_program(release, folder):
    with ServerProcess(folder) as server:
        return _run(release / "programs" / "drive_client.py", server.url, PASSWORD)


def _run(*arguments):
    # With -c, the program imports the code in the current folder, as the server does.
    start = "import runpy, sys; del sys.argv[0]; runpy.run_path(sys.argv[0])"
    command = [sys.executable, "-c", start, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()
