"""The sequencer of a standby or a relay, which replays the leader's commits."""

from functools import partial

from msgspec.structs import replace

from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream_records import Commit
from exchange_core.journal.format import decode_entries
from exchange_core.messages.batches import Batch
from exchange_core.messages.commands import Command
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.requests import Reply, Request, RequestError, SteerClock
from exchange_core.messages.views import Alarm
from exchange_core.sequencer import recovery
from exchange_core.sequencer.clock import Clock
from exchange_core.sequencer.jobs import Burst, Done, Job
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer

STANDBY = "This server is a standby. Use the leader."
RELAY = "This server is a relay, which changes nothing. Use the leader."
STALE = "This server has lost touch with the leader, so its data may be old"
RELOADING = "This server is reloading the venue. Try again shortly."


class _FollowerExchange(JournaledExchange):
    """An exchange that neither writes nor closes its journal.

    The journal is the replica, which `Tail` writes and which outlives this object.
    """

    def commit(self) -> None:
        pass

    def close(self) -> None:
        pass


class Follower(Sequencer):
    """A sequencer that applies the leader's commands again, and takes no command itself."""

    def __init__(self, replica: Replica, is_relay: bool, start: recovery.Recovered | None = None):
        self._is_relay, self._is_stale, self._has_diverged = is_relay, False, False
        super().__init__(_FollowerExchange(replica, start))

    @property
    def not_serving(self) -> str | None:
        if not self._is_relay:
            return STANDBY
        return self.stopped or (STALE if self._is_stale else None)

    @property
    def not_trading(self) -> str | None:
        return RELAY if self._is_relay else STANDBY

    def post(self, sender: Sender, request: Request | Burst, done: Done) -> None:
        changes = isinstance(request, Command | Burst | Batch | SteerClock)
        if changes and sender.role is not Role.VIEWER:
            done(RequestError(self.not_trading or ""))
        else:
            super().post(sender, request, done)

    def follow(self, commits: list[Commit]) -> bool:
        """Replay commits.

        Returns False if this release produces other events than the leader's did. The follower must
        then be replaced.
        """
        return self.call(lambda: all(map(self._follow, commits)))

    def set_stale(self, is_stale: bool) -> None:
        """Tell subscribers when contact with the leader is lost, and when it is back."""
        if is_stale != self._is_stale:
            self._is_stale = is_stale
            if is_stale:
                self.call(partial(self._feeds.announce, Alarm(STALE, stopped=True)))
            else:
                self.call(lambda: self._feeds.resend([self._clock.view]))

    def _enqueue(self, job: Job) -> None:
        """Queue a job that is refused if the follower has diverged by the time it runs.

        A diverged venue holds state that was never stored, which nobody may see.
        """

        def work() -> Reply | RequestError | None:
            return RequestError(RELOADING) if self._has_diverged else job.work()

        super()._enqueue(replace(job, work=work))

    def _move_clock(self) -> bool:
        return True  # time comes with the leader's commits

    def _follow(self, commit: Commit) -> bool:
        market, happened = self.market, []
        for row in commit.rows:
            for command, stored in decode_entries(row.entries):
                if not recovery.agree(market.exchange.apply(command), stored):
                    self._has_diverged = True
                    self._feeds.unsubscribe_all()
                    return False
                market.recent_history.record_stored(stored)
                happened += stored
        market.venue.now = max(market.venue.now, commit.clock.now)
        market.clock, shown = commit.clock, self._clock.setting
        self._feeds.publish(happened)
        if (shown.speed, shown.paused) != (commit.clock.speed, commit.clock.paused):
            self._clock = Clock(commit.clock, market.venue.rules.venue.time_zone)
            self._feeds.announce(self._clock.view)
        return True
