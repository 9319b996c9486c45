"""Compiles the venue's busiest modules with mypyc, always in a copy of the source.

A compiled module left in a checkout would hide every later edit of its source.
"""

import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

# None may define a Struct, or a dataclass or NamedTuple that msgspec or the rulebook reader must
# read: compiled, they lose their options and annotations.
MODULES = {
    "books": ("book", "order"),
    "messages": ("constants",),
    "rules": ("permissions", "sizes", "tariff"),
    "venue": ("exchange",),
    "venue/ledger": ("emit", "holds", "post"),
    "venue/model": (
        *("balances", "check_cache", "depository", "price_bands"),
        *("security", "state", "statistics"),
    ),
    "venue/orders": ("checks", "entry", "fast_path", "matching", "risk_checks"),
}
_SETUP = """
import sys
from mypyc.build import mypycify
from setuptools import setup

options = ["--config-file=", "--follow-imports=silent"]
modules = mypycify(options + sys.argv[1:], opt_level="2", debug_level="0",
                   group_name="exchange_core.core")
setup(packages=[], ext_modules=modules, script_args=["--quiet", "build_ext", "--inplace"])
"""


def copy_source(root: Path, names: list[str], folder: Path) -> None:
    for name in names:
        shutil.copytree(root / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))


def compile_in(folder: Path) -> list[Path]:
    """The compiled files, each beside its source. None, with the cause shown, if it failed."""
    sources = [f"exchange_core/{part}/{name}.py" for part in MODULES for name in MODULES[part]]
    if subprocess.call([sys.executable, "-c", _SETUP, *sources], cwd=folder, stdout=sys.stderr):
        return []
    return sorted((folder / "exchange_core").rglob(f"*{EXTENSION_SUFFIXES[-1]}"))
