"""The markets that this machine can open."""

from collections.abc import Callable
from contextlib import closing
from datetime import date
from pathlib import Path
from typing import NamedTuple, Self

from exchange_core.auth.users import Users
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.units import Moment
from exchange_core.rules.library import read_rulebook
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.scenarios.parser import read_scenario
from exchange_core.service import startup
from exchange_core.service.data_folder import DataFolder, locate
from exchange_core.simulation import lobster
from terminal.connection.user_session import UserSession
from terminal.language import tr_lazy

FIRST_VENUE = "mse"


class StoredMarket(NamedTuple):
    """A market in the data folder, as listed for the user. `error` says why it cannot open."""

    path: Path
    name: str
    rulebook: str = ""
    now: Moment = 0
    is_open: bool = False
    error: str = ""


class Markets:
    """Opens local markets as user sessions: stored ones, new ones, scenarios and recordings.

    The data folder is locked only once a stored market is wanted; a scenario needs none.
    """

    def __init__(self, path: Path | None = None, speed: float | None = None) -> None:
        self.path = locate(path)
        self._speed = speed
        self._folder: DataFolder | None = None
        self._open: set[Path] = set()
        self.settings_file = self.path / "settings.ini"
        self.log_file = self.path / "openbell.log"
        self.before_making: Callable[[], None] = lambda: None  # a new market takes a few seconds

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._folder is not None:
            self._folder.close()

    @property
    def folder(self) -> DataFolder:
        if self._folder is None:
            self._folder = DataFolder(self.path)
        return self._folder

    def stored(self) -> list[StoredMarket]:
        """The data folder's markets, the last used first."""
        return [self._describe(path) for path in self.folder.markets()]

    def open_current(self) -> UserSession:
        """Open the market last used; on a first start, a new one."""
        stored = self.folder.markets()
        return self.open(stored[0]) if stored else self.create()

    def open_venue(self, venue: str) -> UserSession:
        """Open the latest market with exactly this rulebook, or else a new one."""
        rulebook = read_rulebook(venue)
        same = [market for market in self.stored() if market.rulebook == rulebook]
        return self.open(same[0].path) if same else self.create(venue)

    def create(self, venue: str | None = None) -> UserSession:
        rulebook, folder = read_rulebook(venue or FIRST_VENUE), self.folder
        self.before_making()
        return self.open(folder.new_practice(rulebook, date.today()))

    def open(self, journal: Path) -> UserSession:
        if journal in self._open:
            raise InputError(f"{journal}: is already open")
        running = startup.resume(journal, self._take_speed())
        user_session = UserSession.embedded(tr_lazy("practice"), running, Users(self.path))
        user_session.journal = journal
        user_session.closing.callback(self._open.remove, journal)
        self._open.add(journal)
        self.folder.remember(journal)
        return user_session

    def play(self, scenario: Path) -> UserSession:
        """Play a scenario's first `venue` block against the clock, in memory."""
        first, *others = read_scenario(scenario)
        title = f"{scenario.stem} (first of {len(others) + 1})" if others else scenario.stem
        return UserSession.embedded(title, startup.play(first, self._take_speed()))

    def play_lobster(self, path: Path, venue: str | None = None) -> UserSession:
        rulebook, recording = read_rulebook(venue or lobster.RULEBOOK), lobster.read_lobster(path)
        running = startup.play_recording(recording, rulebook, self._take_speed())
        return UserSession.embedded(f"{recording.symbol} on {recording.day}", running)

    def _describe(self, path: Path) -> StoredMarket:
        try:
            with closing(SqliteJournal(path)) as journal:
                text = journal.config.rulebook
                name = parse_rulebook(text).venue.name
                return StoredMarket(path, name, text, journal.clock.now, path in self._open)
        except InputError as error:
            return StoredMarket(path, "Cannot be opened", error=str(error))

    def _take_speed(self) -> float | None:
        """The command line's speed, once: it applies only to the first market opened."""
        speed, self._speed = self._speed, None
        return speed
