#!/usr/bin/env python3
"""Set up a checkout of Openbell, then run, test, measure or package it.

dev.py run [ARGS]           start `openbell` with these arguments
dev.py test [ARGS]          ruff, mypy, import-linter, the wheel, then pytest with these arguments
dev.py test --quick [ARGS]  the same in about a minute: without the wheel and the slow tests
dev.py lint [NAME...]       only ruff, format, mypy or imports; with no name, all four
dev.py hooks                have git run those four before each commit
dev.py soak [ARGS]          simulate whole venues under every check; --help lists the choices
dev.py wheel                build the wheel and sdist in dist/, and try the wheel
dev.py bundle               build a folder that needs no Python in dist/, and on Debian a .deb
dev.py bench NAME [ARGS]    run tests/benchmarks/NAME.py with these arguments
dev.py compiled ARGS        `test` or `bench NAME`, on a copy with the core compiled
dev.py cluster [ARGS]       start NATS, a leader, a standby and a relay, and time a take-over
dev.py screenshots [ARGS]   remake the images in docs/images; --help lists the choices
dev.py translations         gather the texts into resources/translations, and compile them
"""

from __future__ import annotations  # an old Python must get as far as being told so

import hashlib
import os
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import system_packages

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
BENCHMARKS = ROOT / "tests" / "benchmarks"
STAMP = VENV / "openbell-installed"
WINDOWS = os.name == "nt"
OLDEST_PYTHON = (3, 11)
COMMANDS_WITHOUT_A_WINDOW = {
    "run",
    "rules",
    "serve",
    "user",
    "lesson",
    "report",
    "convert",
    "compare",
    "backup",
    "verify",
    "move",
    "--help",
    "-h",
    "--version",
}
LINTERS = {
    "ruff": ["ruff", "check"],
    "format": ["ruff", "format", "--check"],
    "mypy": ["mypy"],
    "imports": ["lint-imports"],
}
OPTIONS_WITH_A_VALUE = {"--connect", "--data", "--scenario", "--speed", "--venue"}


def tool(name: str) -> str:
    return str(VENV / (f"Scripts/{name}.exe" if WINDOWS else f"bin/{name}"))


def pip_install() -> list[str]:
    return [tool("python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]


def say(text: str) -> None:
    """Report on standard error, which keeps `run --json` clean."""
    print(text, file=sys.stderr, flush=True)


def make_venv() -> None:
    try:
        subprocess.run([tool("python"), "-m", "pip", "-V"], capture_output=True, check=True)
        return
    except (OSError, subprocess.CalledProcessError):
        say("Making .venv")
    if not system_packages.ensure_venv_module():
        sys.exit(1)
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)], stdout=sys.stderr):
        sys.exit(f"Could not make {VENV}: see the message above.")


def install() -> None:
    """Install the pinned dependencies, unless this checkout has these very pins."""
    pins = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes()
    wanted = hashlib.sha256(pins + os.fsencode(ROOT)).hexdigest()
    # An upgrade of the system's Python can leave the link to it dangling.
    if STAMP.exists() and STAMP.read_text() == wanted and Path(tool("python")).exists():
        return
    make_venv()
    say("Installing the dependencies. This happens once and takes a minute or two.")
    command = [*pip_install(), "--constraint", str(CONSTRAINTS), "--editable", ".[dev]"]
    if subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        sys.exit("Could not install the dependencies: see pip's message above.")
    STAMP.write_text(wanted)


def opens_window(arguments: list[str]) -> bool:
    return not any(
        word in COMMANDS_WITHOUT_A_WINDOW and before not in OPTIONS_WITH_A_VALUE
        for before, word in zip(["", *arguments], arguments, strict=False)
    )


def run(arguments: list[str]) -> int:
    install()
    # With no display, `openbell` itself says what to do instead.
    needs_qt = opens_window(arguments) and system_packages.has_display()
    if needs_qt and not system_packages.ensure_qt(VENV):
        return 1
    command = [tool("openbell"), *arguments]
    if not WINDOWS:
        os.execv(command[0], command)  # so that signals reach the terminal itself
    return subprocess.call(command)


def test(arguments: list[str]) -> int:
    install()
    if not system_packages.ensure_qt(VENV):
        return 1
    # A file's tests stay on one worker, where they share its servers.
    pytest = ["pytest", "-n", "2", "--dist", "loadfile"]
    if "--quick" in arguments:
        options = [each for each in arguments if each != "--quick"]
        return run_checks([*LINTERS.values(), [*pytest, "-m", "not slow", *options]])
    system_packages.offer_virtual_screen()
    system_packages.offer_web_clients()
    wheel = ["python", "packaging/distributions.py"]
    return run_checks([*LINTERS.values(), wheel, [*pytest, *arguments]])


def lint(names: list[str]) -> int:
    if not LINTERS.keys() >= set(names):
        say(f"Name any of {', '.join(LINTERS)}.")
        return 2
    install()
    return run_checks([LINTERS[name] for name in names or LINTERS])


def hooks(arguments: list[str]) -> int:
    install()
    return run_checks([["pre-commit", "install", *arguments]])


def run_checks(checks: list[list[str]]) -> int:
    """Run these tools of the environment in turn, and stop at the first that fails."""
    for name, *options in checks:
        say(" ".join(["==", name, *options]))
        if status := subprocess.call([tool(name), *options], cwd=ROOT):
            return status
    return 0


def importing_from(source: Path) -> dict[str, str]:
    return {**os.environ, "PYTHONPATH": str(source)}


def bench(arguments: list[str], source: Path = ROOT) -> int:
    # Tests and the parts of a benchmark have an underscore in their names.
    names = sorted(path.stem for path in BENCHMARKS.glob("*.py") if "_" not in path.name)
    if not arguments or arguments[0] not in names:
        say(f"Name a benchmark: {', '.join(names)}.")
        return 2
    install()
    name, *options = arguments
    if (peers := BENCHMARKS / f"{name}.txt").exists():  # if that fails, they are left out
        subprocess.call([*pip_install(), "--requirement", str(peers)], stdout=sys.stderr)
    # -P keeps the working folder off the path, where it could hide `source`.
    command = [tool("python"), "-P", "-m", f"tests.benchmarks.{name}", *options]
    return subprocess.call(command, env=importing_from(source))


def soak(arguments: list[str]) -> int:
    install()
    command = [tool("python"), "-P", "-m", "tests.simulation.soak", *arguments]
    return subprocess.call(command, env=importing_from(ROOT))


def cluster(arguments: list[str]) -> int:
    return bench(["cluster", *arguments])


def compiled(arguments: list[str]) -> int:
    install()
    return subprocess.call([tool("python"), str(ROOT / "packaging" / "compiled.py"), *arguments])


def script(name: str, arguments: list[str]) -> int:
    """Run one of the scripts beside this one. Each opens a window."""
    install()
    if not system_packages.ensure_qt(VENV):
        return 1
    system_packages.offer_virtual_screen()
    return subprocess.call([tool("python"), str(ROOT / "packaging" / name), *arguments])


def translations(arguments: list[str]) -> int:
    install()
    return subprocess.call([tool("python"), str(ROOT / "packaging" / "translations.py")])


def main() -> int:
    # Or each of the many processes that tests start would compile the whole source again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Openbell needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    commands: dict[str, Callable[[list[str]], int]] = {
        "run": run,
        "test": test,
        "lint": lint,
        "hooks": hooks,
        "soak": soak,
        "bench": bench,
        "cluster": cluster,
        "compiled": compiled,
        "wheel": partial(script, "distributions.py"),
        "bundle": partial(script, "bundle.py"),
        "screenshots": partial(script, "screenshots.py"),
        "translations": translations,
    }
    name = sys.argv[1] if len(sys.argv) > 1 else ""
    if name not in commands:
        say(__doc__)
        return 0 if name in ("-h", "--help") else 2
    try:
        return commands[name](sys.argv[2:])
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        sys.exit(f"{error.filename or VENV}: {error.strerror}. Delete {VENV} and try again.")


if __name__ == "__main__":
    sys.exit(main())
