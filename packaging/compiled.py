"""Tests or measures the compiled core, in a copy of the checkout that is then deleted.

dev.py compiled test [ARGS]         swap journals with the pure core, then pytest
dev.py compiled bench NAME [ARGS]   as `dev.py bench`
"""

import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import dev
from compiled_core import compile_in, copy_source

FOLDERS = ["docs", "exchange_core", "packaging", "resources", "terminal", "tests", "ui"]


def test(options: list[str], copy: Path) -> int:
    for name in ("pyproject.toml", ".pre-commit-config.yaml", "README.md", "CONTRIBUTING.md"):
        shutil.copy(dev.ROOT / name, copy)
    for module in (
        ["tests.support.two_cores", str(dev.ROOT), str(copy)],
        ["pytest", "-n", "2", "--dist", "loadfile", *options],
    ):
        command = [sys.executable, "-m", *module]
        if status := subprocess.call(command, cwd=copy, env=dev.importing_from(copy)):
            return status
    return 0


def main(arguments: list[str]) -> int:
    commands: dict[str, Callable[[list[str], Path], int]] = {"test": test, "bench": dev.bench}
    if not arguments or arguments[0] not in commands:
        dev.say(__doc__)
        return 2
    with TemporaryDirectory(prefix="openbell-compiled-") as folder:
        dev.say("Compiling the core.")
        copy_source(dev.ROOT, FOLDERS, Path(folder))
        if not compile_in(Path(folder)):
            sys.exit("Could not compile the core: see the message above.")
        return commands[arguments[0]](arguments[1:], Path(folder))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
