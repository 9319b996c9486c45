"""Console handling that differs between systems: encodings, stop signals and shell quoting."""

import io
import os
import shlex
import signal
import subprocess
import sys
from collections.abc import Callable


def prepare_streams() -> None:
    """Make redirected standard streams UTF-8.

    Windows would use a code page lacking most scripts.
    """
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if not stream.isatty() and "PYTHONIOENCODING" not in os.environ:
            stream.reconfigure(encoding="utf-8", errors=stream.errors)
        if stream is not sys.stdin:
            stream.reconfigure(errors="backslashreplace")  # a console may lack a name's script


def on_stop(stop: Callable[[], object]) -> None:
    """Call `stop` on Ctrl-C, SIGTERM or Ctrl-Break, which is what Windows sends for SIGTERM."""
    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: stop())


def as_typed(*words: str) -> str:
    """A command to paste into this system's shell."""
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)
