"""The data folder: one journal for each market, used by one program at a time."""

import contextlib
import itertools
import os
import re
from collections.abc import Callable
from datetime import date
from pathlib import Path

import platformdirs
from filelock import FileLock, Timeout

from exchange_core.inputs import InputError
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.service.startup import create_practice

SUFFIX = ".sqlite3"


def locate(path: Path | None) -> Path:
    """The data folder that was asked for, or the user's own."""
    path = path or platformdirs.user_data_path("Openbell", appauthor=False)
    # Path.expanduser would raise for ~name where there is no such user.
    return Path(os.path.expanduser(path)).absolute()  # noqa: PTH111


def journals_in(folder: Path) -> list[Path]:
    """A data folder's journals: the last one opened, then the rest, newest first."""
    files = filter(Path.is_file, (folder / "markets").glob(f"*{SUFFIX}"))
    journals = sorted(files, key=lambda path: -path.stat().st_mtime)
    try:
        current = (folder / "current").read_text("utf-8", errors="replace").strip()
    except OSError:
        return journals
    return sorted(journals, key=lambda path: path.name != current)


class DataFolder:
    """A data folder, locked against other programs until it is closed.

    The operating system releases the lock when the program ends, however it ends.
    """

    def __init__(self, path: Path | None = None) -> None:
        self.path = locate(path)
        self._markets = self.path / "markets"
        self._lock = FileLock(self.path / "openbell.lock", thread_local=False)
        try:
            for folder in (self.path, self._markets):
                if folder.exists() and not folder.is_dir():
                    raise InputError(f"{folder}: is a file, so it cannot be the data folder")
            self._markets.mkdir(parents=True, exist_ok=True)
            self._lock.acquire(blocking=False)
        except Timeout as error:
            raise InputError(
                f"{self.path}: another Openbell is using this data folder. "
                "Close it, or pick another folder with --data DIR."
            ) from error
        except OSError as error:
            raise InputError(f"{self.path}: cannot be the data folder: {error.strerror}") from error

    def markets(self) -> list[Path]:
        return journals_in(self.path)

    def remember(self, journal: Path) -> None:
        """Record this journal as the last one opened."""
        with contextlib.suppress(OSError):  # the newest journal then stands in
            (self.path / "current").write_text(journal.name, "utf-8")

    def new_practice(self, rulebook: str, today: date) -> Path:
        code = parse_rulebook(rulebook).venue.code
        return self.new_market(code, lambda draft: create_practice(draft, rulebook, today))

    def new_market(self, code: str, create: Callable[[Path], object]) -> Path:
        """Have `create` write a new journal, and return its path.

        It is named only once complete.
        """
        journal, draft = self._free_name(code), self._markets / "new.draft"
        try:
            for leftover in self._markets.glob(f"{draft.name}*"):
                leftover.unlink()
            create(draft)
            return draft.rename(journal)
        except OSError as error:
            raise InputError(f"{journal}: cannot be made: {error.strerror}") from error

    def close(self) -> None:
        self._lock.release()

    def _free_name(self, code: str) -> Path:
        stem = re.sub(r"[^a-z0-9]+", "-", code.lower()).strip("-")[:30] or "market"
        names = (self._markets / f"{stem}-{number}{SUFFIX}" for number in itertools.count(1))
        return next(name for name in names if not any(self._markets.glob(f"{name.name}*")))
