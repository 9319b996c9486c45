"""The leader's sequencer, and its journal, which writes to the stream."""

import logging
import zlib
from collections.abc import Callable, Sequence
from datetime import date

from exchange_core import __version__
from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream_records import Commit, GroupRow, SnapshotRecord
from exchange_core.cluster.writer import Writer
from exchange_core.journal.format import ClockSetting, Entry, checksum, encode_entries
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Failure, Reply, Request, RequestError
from exchange_core.messages.views import Alarm
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.sequencer.jobs import Burst, Done, is_essential
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer

log = logging.getLogger(__name__)

NO_QUORUM = "The journal's servers have no quorum, or cannot be reached, so trading has paused"
REFUSED = f"{NO_QUORUM}. Nothing was done."


class StreamJournal(Replica):
    """A journal that reads the replica and writes the stream.

    The writer then puts each record in the replica.
    """

    def __init__(self, replica: Replica, writer: Writer) -> None:
        self._writer = writer
        self.waiting: Callable[[], None] = lambda: None
        super().__init__(replica.path)

    def append(self, day: date, entries: list[Entry], clock: ClockSetting) -> None:
        rows = []
        if entries:
            body = encode_entries(entries)
            rows = [
                GroupRow(self.last_group + 1, day.isoformat(), __version__, checksum(body), body)
            ]
        self._writer.write(Commit(clock, rows), self.waiting)
        self.last_group, self.clock = self.last_group + len(rows), clock

    def save_checkpoint(self, state: bytes, version: int, day: date | None) -> None:
        when, packed = day.isoformat() if day else None, zlib.compress(state, 1)
        saved = SnapshotRecord(self.clock, self.last_group, when, version, packed)
        self._writer.write(saved, self.waiting)


class Leader(Sequencer):
    """The sequencer of the server that holds the lease.

    While the lease has lapsed it may have been replaced, so it takes and shows nothing.
    """

    def __init__(
        self, market: JournaledExchange, sources: Sequence[CommandSource], writer: Writer
    ) -> None:
        self._writer = writer
        self._is_paused = False
        super().__init__(market, sources)
        assert isinstance(market.journal, StreamJournal)
        market.journal.waiting = self._pause

    @property
    def not_serving(self) -> str | None:
        return self.stopped or (REFUSED if self._writer.has_lapsed else None)

    def post(self, sender: Sender, request: Request | Burst, done: Done) -> None:
        def answer(outcome: Reply | RequestError) -> None:
            if isinstance(outcome, RequestError) and self.stopped and self._writer.in_doubt:
                outcome = RequestError(str(outcome), Failure.UNKNOWN)
            done(outcome)

        if (cause := self.not_serving) and not is_essential(request):
            done(RequestError(cause))
        else:
            super().post(sender, request, answer)

    def _serve(self) -> None:
        if self._writer.failure:  # even if there is nothing to write
            raise self._writer.failure
        super()._serve()
        self._pause()
        if self._is_paused and not self._writer.has_lapsed:
            log.info("The journal is back, and so is trading")
            self._is_paused = False
            self._feeds.resend([self._clock.view])

    def _pause(self) -> None:
        """If the lease has lapsed, announce the pause and refuse the queued commands.

        The group being written must await its outcome, but the orders behind it need not.
        """
        if not self._writer.has_lapsed or self._writer.failure:
            return
        if not self._is_paused:
            log.warning(NO_QUORUM)
            self._is_paused = True
            self._feeds.announce(Alarm(NO_QUORUM, stopped=True))
        self.refuse_queued_commands(REFUSED)
