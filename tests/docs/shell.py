"""Runs a page's examples from top to bottom in one shell, as a reader who pastes them would.

An `sh` or `python` block must succeed. If a `text` block follows it, it must print that text, where
`…` stands for any part of one line. A comment on the line above a block changes how it is treated:

    <!-- not run: REASON -->         It is skipped.
    <!-- test: keeps running -->     It is a server, which runs until the end of the page.
    <!-- test: save as NAME -->      It is written to that file.

Nothing is changed in an example but its ports, which are replaced by free ones.
"""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from tests.docs.markdown import ROOT, blocks
from tests.support.cluster import free_ports

NOT_RUN, KEEPS_RUNNING, SAVE_AS = "not run: ", "test: keeps running", "test: save as "
DEFAULT_PORT = "8700"
PORTS = (DEFAULT_PORT, "8701", "8702", "9878", "4221", "4222", "4223", "6221", "6222", "6223")
TIMEOUT = 45  # seconds for one block


class ExampleError(AssertionError):
    """An example failed, or printed something other than what its page shows."""


def run_page(text, folder):
    shell = Shell(folder)
    try:
        for block in blocks(text):
            if not block.mark.startswith(NOT_RUN):
                shell.run(block)
    finally:
        shell.close()


def matches(shown, printed):
    pattern = ".*".join(map(re.escape, shown.strip().split("…")))
    return re.fullmatch(pattern, printed.strip()) is not None


class Shell:
    """A bash process in an empty folder that has the checkout's `docs/examples` and `.venv`."""

    def __init__(self, folder):
        self._folder, self._work = folder, folder / "checkout"
        (self._work / "docs").mkdir(parents=True)
        (self._work / "docs" / "examples").symlink_to(ROOT / "docs" / "examples")
        (self._work / ".venv").symlink_to(sys.prefix)
        self._ports = dict(zip(PORTS, map(str, free_ports(len(PORTS))), strict=True))
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        own_files = {"HOME": str(folder), "XDG_DATA_HOME": str(folder)}
        self._bash = subprocess.Popen(
            ["bash", "-e", "-o", "pipefail"],
            stdin=subprocess.PIPE,
            text=True,
            cwd=self._work,
            env=os.environ | own_files | {"PATH": path, "no_proxy": "127.0.0.1"},
            start_new_session=True,
        )

    def run(self, block):
        code = self._with_free_ports(block.code)
        if block.mark.startswith(SAVE_AS):
            (self._work / block.mark.removeprefix(SAVE_AS)).write_text(code, "utf-8")
            return
        if block.language not in ("sh", "python") or block.mark not in ("", KEEPS_RUNNING):
            raise ExampleError(f"line {block.line}: this block can neither be run nor is it marked")
        script, out, err, done = (
            self._folder / f"line-{block.line}.{kind}" for kind in ("code", "out", "err", "done")
        )
        script.write_text(code, "utf-8")
        out.touch()
        program = "python" if block.language == "python" else "source"
        command = f"{program} '{script}' </dev/null >'{out}' 2>'{err}'"

        def error(what):
            printed = out.read_text("utf-8") + err.read_text("utf-8")
            return ExampleError(f"line {block.line}: {what}\n{code}\nIt printed:\n{printed}")

        if block.mark == KEEPS_RUNNING:
            self._type(f"(set +e; {command}; : >'{done}') &")
            self._wait(lambda: done.exists() or re.search("Serving .*\n", out.read_text("utf-8")))
            if done.exists() or "Serving" not in out.read_text("utf-8"):
                raise error("the server did not start")
        else:
            self._type(f"{command}; : >'{done}'")
            self._wait(done.exists)
            if not done.exists():
                raise error("it timed out" if self._bash.poll() is None else "it failed")
        shown = block.output and self._with_free_ports(block.output)
        if shown and not matches(shown, out.read_text("utf-8")):
            raise error(f"the page shows other output:\n{shown}")

    def close(self):
        """Ends the shell and every process that the examples left running."""
        with suppress(ProcessLookupError):
            os.killpg(self._bash.pid, signal.SIGKILL)
        self._bash.communicate()

    def _with_free_ports(self, code):
        if "--port" not in code:
            code = code.replace("openbell serve", f"openbell serve --port {DEFAULT_PORT}")
        if unknown := set(re.findall(r"(?:127\.0\.0\.1:|[pP]ort[ =])(\d+)", code)) - set(PORTS):
            raise ExampleError(f"Use one of the ports {PORTS}, and not {unknown}")
        return re.sub(rf"\b({'|'.join(PORTS)})\b", lambda port: self._ports[port[0]], code)

    def _type(self, line):
        print(line, file=self._bash.stdin, flush=True)

    def _wait(self, is_ready):
        deadline = time.monotonic() + TIMEOUT
        while not is_ready() and self._bash.poll() is None and time.monotonic() < deadline:
            time.sleep(0.02)
