"""A stored day behind the interface of a live venue, and the controls that move through it."""

from concurrent.futures import Future
from datetime import date
from time import monotonic
from typing import Any

from msgspec.structs import replace

from exchange_core.codec.shapes import shapes_of
from exchange_core.messages.events import Rejected, SessionChanged
from exchange_core.messages.replay import FINISHED, ReplayAsk, ReplayPlace, ReplaySeek
from exchange_core.messages.requests import (
    Reply,
    Request,
    RequestError,
    Update,
    UsersQuery,
)
from exchange_core.messages.units import SECOND, Moment
from exchange_core.messages.views import Welcome
from terminal.connection.base import Connection, failed
from terminal.connection.user_session import UserSession
from terminal.language import tr, tr_lazy
from terminal.state.news import StatusChanges, news_in
from terminal.state.terminal import TerminalState

READ_ONLY = "This is a replay, so nothing can be changed"
NO_LOGINS = "Logins are not stored by day, so a replay has none"
FRAME = 0.1  # seconds between seeks while playing
RETRY = 2.0  # and after one has failed

_FIELDS = {shape.struct: name for name, shape in shapes_of(ReplayAsk).items() if shape.struct}


class _PastState(TerminalState):
    """The terminal's state in a replay, whose snapshots also bring the day's earlier news."""

    def apply(self, update: Update) -> None:
        """Apply an update. Messages before a snapshot's `Welcome` are only listed as news."""
        messages = update.messages
        start = next((n for n, each in enumerate(messages) if isinstance(each, Welcome)), 0)
        super().apply(replace(update, messages=messages[start:]))
        self.round = None  # a lesson's past is only a market, with no tasks to do
        if update.snapshot:
            # A snapshot's `SessionChanged` is dated now, when nothing happened, so it is no news.
            own = (i.message for i in self.news.values() if type(i.message) is not SessionChanged)
            news = [*news_in(messages[:start], StatusChanges()), *own]
            self.news.replace({})
            for message in sorted(news, key=self._time_of):
                self._add_news(message)


class ReplayConnection(Connection):
    """A read-only `Connection` to a place in a stored day, served through a live connection.

    One seek is in flight at a time. Of those asked for meanwhile, only the last is sent.
    """

    def __init__(self, live: Connection) -> None:
        super().__init__()
        self.state = _PastState()
        self.place: ReplayPlace | None = None
        self.error = ""  # why the last seek failed
        self.finished = FINISHED  # the most finished orders that a snapshot is to hold
        self.left_out = 0  # finished orders that the last snapshot did not hold
        self._live, self._number = live, 0
        self._wanted: ReplaySeek | None = None
        self._sent: Future[Reply] | None = None
        self._goal: ReplaySeek | None = None  # where to go once the day has been read that far
        self._has_snapshot = self._loading_more = False
        self._failed_at = 0.0

    @property
    def description(self) -> str:
        return tr("Replay · read-only")

    @property
    def busy(self) -> bool:
        """Whether a seek is unanswered. One that only loads more of the day does not count."""
        return bool(self._wanted or (self._sent and not self._loading_more))

    def seek(self, day: date | None, step: int | None = None, moment: Moment | None = None) -> None:
        self._wanted = self._goal = ReplaySeek(day, step, moment)
        self._send_wanted()

    def step(self, count: int) -> None:
        """Move by `count` steps from where any pending seek leads, so no quick press is lost."""
        if place := self.place:
            heading = self._goal.step if self.busy and self._goal else None
            start = place.step if heading is None else heading
            self.seek(place.day, min(max(start + count, 0), place.steps))

    def list_finished(self, most: int) -> None:
        """Fetch a new snapshot, with up to `most` finished orders."""
        self.finished = most
        self._ask_for_snapshot()

    def send(self, request: Request) -> Future[Reply]:
        name, place = _FIELDS.get(type(request)), self.place
        if name is None or place is None:
            return failed(RequestError(NO_LOGINS if isinstance(request, UsersQuery) else READ_ONLY))
        asked: dict[str, Any] = {name: request}
        return self._live.send(ReplayAsk(place.day, place.step, place.at, **asked))

    def pump(self) -> list[Update]:
        if self._sent and self._sent.done():
            future, self._sent = self._sent, None
            self._apply_answer(future)
        self._send_wanted()
        if self.place and self.place.read < 100 and not self._sent and self._may_retry:
            self._wanted = self._goal
            self._send_wanted()
            self._loading_more = True
        return super().pump()

    def close(self) -> None:
        """Drop any pending seek. The live connection is left for its owner to close."""
        self._wanted = self._goal = self._sent = None

    @property
    def _may_retry(self) -> bool:
        return not self.error or monotonic() - self._failed_at > RETRY

    def _ask_for_snapshot(self) -> None:
        if place := self.place:
            self._has_snapshot, self._sent = False, None
            self.seek(place.day, place.step, place.at)

    def _send_wanted(self) -> None:
        if self._wanted is None or self._sent is not None:
            return
        seek, self._wanted, place = self._wanted, None, self.place
        since = place.step if place and place.day == seek.day and self._has_snapshot else None
        seek = replace(seek, since=since, finished=self.finished)
        self._sent, self._loading_more = self._live.send(seek), False

    def _apply_answer(self, future: Future[Reply]) -> None:
        error = future.exception()
        place, *messages = [None] if error else future.result()
        if not isinstance(place, ReplayPlace):
            self.error = place.text if isinstance(place, Rejected) else str(error)
            self._failed_at = monotonic()
            return
        if self._goal and self._goal.day is None:
            self._goal = replace(self._goal, day=place.day)
        self.place, self.error, self._has_snapshot = place, "", True
        self.left_out = place.left_out if place.snapshot else self.left_out
        self._number += 1
        self._receive(Update(self._number, place.at, list(filter(None, messages)), place.snapshot))


class ReplayPlayer:
    """Play, pause, step and seek for a user session's replay, with a connection for each role.

    The controls move only `lead`. The other connection catches up when it becomes the lead.
    """

    def __init__(self, live: UserSession) -> None:
        self.lead = trader = ReplayConnection(live.trader)
        operations = None
        if live.operations is not None:
            same = live.operations is live.trader
            operations = trader if same else ReplayConnection(live.operations)
        self.user_session = UserSession(tr_lazy("replay"), trader, operations)
        self.connections = list(dict.fromkeys(filter(None, (trader, operations))))
        self.speed = 10.0
        self._playing: tuple[float, float] | None = None  # the moment reached, and when
        self._asked_at = 0.0
        self.open(None)

    @property
    def playing(self) -> bool:
        return self._playing is not None

    @property
    def day(self) -> date | None:
        """The day that every connection shows; None until they all show the same."""
        days = {each.place.day if each.place else None for each in self.connections}
        return days.pop() if len(days) == 1 else None

    def open(self, day: date | None) -> None:
        """Pause at the opening of a stored day, or with None of the latest."""
        self._playing = None
        for connection in self.connections:
            connection.seek(day)

    def follow(self, connection: Connection) -> None:
        """Make a connection the lead, at the same time of day: step numbers differ by role."""
        if connection is not self.lead and isinstance(connection, ReplayConnection):
            place, self.lead = self.lead.place, connection
            if place:
                connection.seek(place.day, moment=place.at)

    def seek(self, moment: Moment) -> None:
        if place := self.lead.place:
            self.lead.seek(place.day, moment=moment)
            self._playing = self._playing and (moment, monotonic())

    def step(self, count: int) -> None:
        self._playing = None
        self.lead.step(count)

    def toggle(self) -> None:
        """Play or pause."""
        place = self.lead.place
        self._playing = (place.at, monotonic()) if place and not self._playing else None

    def tick(self) -> None:
        """Pump the connections and, while playing, seek onward. It is called for each frame."""
        for connection in self.connections:
            connection.pump()
        place, now = self.lead.place, monotonic()
        if self._playing is None or place is None:
            return
        moment = self._playing[0] + (now - self._playing[1]) * self.speed * SECOND
        self._playing = moment, now
        if self.lead.busy or now - self._asked_at < FRAME:
            return
        self._asked_at = now
        self.lead.seek(place.day, moment=round(moment))
        if self.lead.error or (moment >= place.ends and place.read == 100):
            self._playing = None
