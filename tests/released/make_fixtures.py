"""Pins a release: `python tests/released/make_fixtures.py COMMIT [PART...]`.

It exports the commit, and has that code write `tests/released/VERSION/`. The parts are those of
`makers/main.py`; with none named, it makes them all. Then raise `__version__`.

The programs in `VERSION/programs/` are the only files there that a person writes. A new release
starts with copies of the last one's: extend them, and make the part `programs` again.

The makers use some internal names. To make an old release's fixtures again, run this file from the
commit that added them. Never do that to make a test pass: users still hold the old files.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent


def main(commit, *parts):
    with TemporaryDirectory() as scratch:
        code, archive = Path(scratch, "code"), Path(scratch, "code.zip")
        subprocess.run(["git", "archive", "-o", archive, commit], cwd=HERE.parents[1], check=True)
        shutil.unpack_archive(archive, code)
        shutil.copytree(HERE, code / "tests" / "released", dirs_exist_ok=True)
        source = (code / "exchange_core" / "__init__.py").read_text("utf-8")
        release = HERE / re.search(r'__version__ = "(.+)"', source)[1]
        if not (release / "programs").exists():
            shutil.copytree(max(HERE.glob("*/programs"), key=_version), release / "programs")
        environment = os.environ | {"PYTHONPATH": str(code), "QT_QPA_PLATFORM": "offscreen"}
        command = [sys.executable, "-m", "tests.released.makers.main", release, *parts]
        return subprocess.run(command, cwd=code, env=environment).returncode


def _version(programs):
    return [int(number) for number in re.findall(r"\d+", programs.parent.name)]


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
