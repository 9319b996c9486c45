"""What the command line asks of the window."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from exchange_core.inputs import InputError

if TYPE_CHECKING:  # the venue is loaded with the window, while the collector is off
    from terminal.connection.markets import Markets
    from terminal.connection.user_session import UserSession

WITHOUT_WINDOW = "`openbell run FILE` runs a scenario without one."


@dataclass(frozen=True)
class Launch:
    """The options of `openbell` with no command, which say what the window opens."""

    data: Path | None = None
    scenario: Path | None = None
    speed: float | None = None
    venue: str | None = None
    new: bool = False
    connect: str | None = None
    lobster: Path | None = None
    join: str | None = None
    learn: str | None = None
    teach: str | None = None
    language: str | None = None

    def open_in(self, markets: "Markets") -> "UserSession":
        """Open the local market, scenario, recording or lesson that the options name."""
        if lesson := self.learn or self.teach:
            from terminal.connection import lessons  # most starts need none

            return (lessons.learn if self.learn else lessons.teach)(lesson, markets.path)
        if self.lobster:
            return markets.play_lobster(self.lobster, self.venue)
        if self.scenario:
            return markets.play(self.scenario)
        if self.new:
            return markets.create(self.venue)
        return markets.open_venue(self.venue) if self.venue else markets.open_current()


def check_display() -> None:
    """Raise InputError if there is no display, where Qt would abort the process."""
    names = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform not in ("win32", "darwin") and not any(map(os.environ.get, names)):
        raise InputError(f"there is no display, so the window cannot open. {WITHOUT_WINDOW}")
