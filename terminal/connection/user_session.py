"""One user's session at a venue."""

from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from exchange_core.auth.users import Users
from exchange_core.messages.parties import OPERATIONS
from exchange_core.service.service import Service
from exchange_core.service.startup import RunningVenue
from terminal.connection.base import Connection
from terminal.connection.embedded import EmbeddedConnection
from terminal.language import LazyText, tr, tr_lazy

if TYPE_CHECKING:  # loaded only by those who host or teach
    from exchange_core.classroom.classroom import Classroom
    from exchange_core.gateways.http.server import Server


@dataclass
class UserSession:
    """A connection for each role that one user holds at a venue, and all that closes with them."""

    title: str  # like "practice" or a scenario's name
    trader: Connection  # for someone who does not trade, it only watches
    operations: Connection | None
    service: Service | None = None  # if the venue runs in this process
    journal: Path | None = None  # where the market is stored, if it is stored here
    closing: ExitStack = field(default_factory=ExitStack)  # what else ends with the session
    server: "Server | None" = None  # while this market is hosted
    classroom: "Classroom | None" = None  # if this person teaches a class that runs here
    lesson_control: Connection | None = None  # for a student alone, to run the clock and restart

    @classmethod
    def embedded(
        cls, title: str, running: RunningVenue, users: Users | None = None
    ) -> "UserSession":
        """A session at a venue in this process, as both a trader and market operations."""
        service = Service(running.sequencer, users)
        trader = EmbeddedConnection(service, running.trader)
        user_session = cls(title, trader, EmbeddedConnection(service, OPERATIONS), service)
        user_session.closing.callback(service.close)
        return user_session

    @classmethod
    def remote(cls, connection: Connection) -> "UserSession":
        """A session at a served venue, with the one role that the login has."""
        state = connection.state
        title = (
            tr_lazy("shared practice") if state.clock.practice else tr_lazy("live|a real market")
        )
        title = tr_lazy("class") if state.round else title
        return cls(title, connection, connection if state.sender.operates else None)

    @property
    def caption(self) -> str:
        """The title to show: translated, unless it comes from a file's name."""
        return tr(self.title) if isinstance(self.title, LazyText) else self.title

    def stop_hosting(self) -> None:
        if self.server is not None:
            self.server.close()
            self.server = None

    def close(self) -> None:
        self.stop_hosting()
        for connection in filter(None, [self.trader, self.operations, self.lesson_control]):
            connection.close()
        self.closing.close()
