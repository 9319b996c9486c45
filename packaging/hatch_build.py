"""Adds the compiled core to a wheel that is built with OPENBELL_COMPILE=1."""

import os
import runpy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

WANTED = os.environ.get("OPENBELL_COMPILE") == "1"
# mypyc needs the types of what the core imports.
TOOLS = ["holidays", "msgspec", "mypy>=1.20", "setuptools", "sortedcontainers-stubs"]


class CompiledCore(BuildHookInterface):  # type: ignore[misc]
    _scratch: TemporaryDirectory[str] | None = None

    def dependencies(self) -> list[str]:
        return TOOLS if WANTED else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if not WANTED or version == "editable":
            return
        root = Path(self.root)
        core = runpy.run_path(str(root / "packaging" / "compiled_core.py"))
        self._scratch = TemporaryDirectory(prefix="openbell-core-")
        folder = Path(self._scratch.name)
        core["copy_source"](root, ["exchange_core", "resources"], folder)
        if not (compiled := core["compile_in"](folder)):
            self.app.display_warning("The core could not be compiled. This wheel is pure Python.")
            return
        build_data.update(pure_python=False, infer_tag=True)
        for path in compiled:
            build_data["force_include"][str(path)] = path.relative_to(folder).as_posix()

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self._scratch is not None:
            self._scratch.cleanup()
