"""One server of a cluster. It follows the stream, and unless it is a relay, leads when it may."""

import logging
import os
import socket
import threading
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from exchange_core.cluster.broker import UnansweredError
from exchange_core.cluster.fix_store import StreamStore
from exchange_core.cluster.follower import Follower
from exchange_core.cluster.leader import Leader, StreamJournal
from exchange_core.cluster.replica import Replica, replica_path
from exchange_core.cluster.shared_users import SharedUsers
from exchange_core.cluster.stream import Stream
from exchange_core.cluster.stream_records import Lease, Opened
from exchange_core.cluster.tail import POLL, Tail
from exchange_core.cluster.writer import FencedError, Writer
from exchange_core.gateways.fix.acceptor import Acceptor
from exchange_core.gateways.fix.session.sqlite_store import store_path
from exchange_core.gateways.fix.session.store import Store
from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.messages.commands import Command
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import RequestError
from exchange_core.sequencer.jobs import Done
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.recovery import Recovered
from exchange_core.sequencer.sequencer import CLOSED
from exchange_core.service import startup
from exchange_core.service.cancel_on_disconnect import DisconnectMonitor
from exchange_core.service.service import Service

log = logging.getLogger(__name__)

OpenFix = Callable[[Store], Acceptor]


def lease_for(seconds: float) -> Lease:
    """A lease in this process's name."""
    return Lease(f"{socket.gethostname()}, process {os.getpid()}", seconds)


class ClusterNode:
    """A server's replica, users and service, which switch between following and leading.

    Once made it has caught up, and its service can be put on a port. Then call `run`.
    """

    def __init__(
        self, folder: Path, stream: Stream, venue: Opened, lease: float, is_relay: bool
    ) -> None:
        self._stream, self._lease, self._is_relay = stream, lease, is_relay
        self._stop = threading.Event()
        self._fault: InputError | None = None  # of the thread that fills the replica
        with ExitStack() as stack:
            self.replica = stack.enter_context(
                closing(Replica.of(replica_path(folder, venue), stream, venue))
            )
            self._sessions = store_path(folder, self.replica.path)
            if not self.replica.is_complete:
                log.info("Starting from the snapshot after group %d", self.replica.last_group)
            self._tail = Tail(stream, self.replica, lease)
            self._tail.catch_up()
            users = stack.enter_context(closing(SharedUsers(folder, stream.broker, venue)))
            users.catch_up()
            users.start()
            self._users = users
            self._follower = Follower(self.replica, is_relay)
            self.service = stack.enter_context(closing(Service(self._follower, users)))
            filling = threading.Thread(target=self._fill, name="history", daemon=True)
            filling.start()
            stack.callback(filling.join)
            stack.callback(self._stop.set)
            self.close = stack.pop_all().close

    def run(self, stop: threading.Event, open_fix: OpenFix | None = None) -> None:
        """Follow and lead in turn until `stop` is set. Raises InputError if it cannot go on."""
        while writer := self._follow(stop):
            try:
                self._lead(writer, stop, open_fix)
            except FencedError:
                log.warning("Another server has taken the lead")
            finally:
                writer.close()
            if stop.is_set():
                return
            for listener in self.service.on_lead_lost:
                listener()
            self._tail = Tail(self._stream, self.replica, self._lease)
            self._start_following()  # afresh: the leader's memory may hold what was never stored

    def _follow(self, stop: threading.Event) -> Writer | None:
        """Follow the stream. Returns a writer once it has the lease, or None if it must stop."""
        log.info("Following as a %s", "relay" if self._is_relay else "standby")
        with closing(StreamStore(self._sessions)) as sessions:
            while not stop.is_set():
                if self._fault:
                    raise self._fault
                if (commits := self._tail.step()) and not self._follower.follow(commits):
                    self._start_following()
                self._follower.set_stale(self._tail.is_stale)
                if self.replica.is_complete:
                    sessions.catch_up(self.replica)
                if not self._is_relay and self._tail.is_vacant() and (writer := self._claim(stop)):
                    return writer
        return None

    def _start_following(self) -> None:
        self._follower = Follower(self.replica, self._is_relay)
        self.service.switch(self._follower)

    def _claim(self, stop: threading.Event) -> Writer | None:
        """Try to take the lease.

        It succeeds only if this node has read the whole stream, and it fences the old leader.
        """
        writer = Writer(self._stream, self._tail.position, lease_for(self._lease))
        writer.on_stored = self.replica.store
        writer.gives_up = lambda: stop.is_set() and writer.has_lapsed
        try:
            writer.claim()
        except JournalError as error:
            if isinstance(error, FencedError) or stop.is_set():
                return None
            raise
        return writer

    def _lead(self, writer: Writer, stop: threading.Event, open_fix: OpenFix | None) -> None:
        """Lead until `stop` is set or the leader fails. FIX opens once the replica is complete."""
        with ExitStack() as stack:
            leader = stack.enter_context(closing(self._take_over(writer)))
            log.info("Leading, from group %d", leader.market.journal.last_group)
            fix = None
            while not (leader.stopped or stop.wait(POLL)):
                if self._fault:
                    raise self._fault
                if open_fix and fix is None and self.replica.is_complete and not writer.has_lapsed:
                    fix = self._open_fix(open_fix, writer, stack)
                if fix and fix.failure and not writer.failure:
                    raise InputError(fix.failure)
        if leader.stopped != CLOSED:
            raise writer.failure or InputError(leader.stopped)

    def _take_over(self, writer: Writer) -> Leader:
        """Make a leader from the follower's venue as it stands, so a busy day takes no longer."""
        self._follower.close(quietly=True)
        followed = self._follower.market
        state = Recovered(followed.exchange, followed.recent_history, self.replica.last_group)
        journal = StreamJournal(self.replica, writer)
        try:
            market = JournaledExchange(journal, state)
            sources = startup.catch_up(market)
            self._users.refresh()
            _cancel_for_lost_connections(market, self._users)
            market.commit()
        except BaseException:
            journal.close()
            raise
        leader = Leader(market, sources, writer)
        self.service.switch(leader)
        return leader

    def _open_fix(self, open_fix: OpenFix, writer: Writer, stack: ExitStack) -> Acceptor:
        sessions = stack.enter_context(closing(StreamStore(self._sessions)))
        sessions.catch_up(self.replica)
        sessions.writer = writer
        try:
            return stack.enter_context(closing(open_fix(sessions)))
        except (InputError, RequestError) as error:
            raise writer.failure or InputError(str(error)) from error

    def _fill(self) -> None:
        """Copy the history before the replica's first snapshot, on a thread of its own."""
        try:
            with closing(Replica(self.replica.path)) as replica:
                while not (replica.is_complete or self._stop.is_set()):
                    with suppress(UnansweredError):
                        for _ in replica.fill(self._stream):
                            if self._stop.is_set():
                                return
        except InputError as error:
            self._fault = error


def _cancel_for_lost_connections(market: JournaledExchange, users: SharedUsers) -> None:
    """Apply cancel-on-disconnect for the connections that ended with the last leader.

    Their orders go before the new leader takes any.
    """

    def apply(sender: Sender, command: Command, done: Done) -> None:
        market.apply_now(command, sender)
        market.commit()
        done([])

    DisconnectMonitor(users, apply, call_soon=lambda callback: callback()).recover()
