"""Joins every user's desk to the venue: commands go in, and the journal and the feed come back."""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from exchange_core.feeds.publisher import Subscription
from exchange_core.gateways.fix.application.journal_reader import JournalReader
from exchange_core.gateways.fix.application.market_cache import MarketDataCache
from exchange_core.gateways.fix.application.user_handler import UserHandler
from exchange_core.gateways.fix.session.outbox import Outbox
from exchange_core.gateways.fix.session.store import PendingRequest, SessionRecord, Store
from exchange_core.history.archive import Archive
from exchange_core.messages import events
from exchange_core.messages.parties import NOBODY, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import Reply, RequestError, Update
from exchange_core.service.cancel_on_disconnect import DisconnectMonitor
from exchange_core.service.service import Service

MAX_UPDATES = 5000  # beyond it the feed is dropped, and mended with a snapshot
QUIET_GROUPS = 1000  # read with nothing to report, before the place alone is worth a commit


class FixRouter:
    """The venue's thread only appends to its queues and rings; all else is on the event loop."""

    def __init__(self, service: Service, archive: Archive, store: Store) -> None:
        self._service, self._store = service, store
        self._loop = asyncio.get_running_loop()
        self.desks: dict[str, UserHandler] = {}
        self.moved = asyncio.Event()  # pulses whenever a desk may have more room
        self.is_broken = False
        self._picture = MarketDataCache(service.sequencer.market.venue)
        self._follower = JournalReader(archive, store, self.desks, self._picture.zone)
        self._subscription = Subscription(NOBODY, self._deliver)
        self._updates: deque[Update] = deque()
        self._has_gap = self._wants_snapshot = self._rung = False
        self._unsent: list[tuple[UserHandler, PendingRequest]] = []
        self._outcomes: deque[Callable[[], None]] = deque()
        self._disconnecting: set[UserHandler] = set()
        self._disconnects = DisconnectMonitor(self, service.post, self._call_soon)
        self._due = asyncio.Event()

    async def open(self) -> None:
        """Report what happened while the acceptor was down, and settle what was in flight."""
        for record in self._store.sessions():
            self._add(record)
        await asyncio.wrap_future(self._service.subscribe(self._subscription))
        self._read_feed()
        while not self._follower.advance():
            self.commit()
        for desk in self.desks.values():
            desk.recover()
        self._store.commit(self._follower.cursor)
        self._disconnects.recover()
        self._turn()

    async def run(self) -> None:
        """Until it is cancelled, or fails."""
        try:
            while True:
                await self._due.wait()
                self._due.clear()
                self._turn()
                await asyncio.sleep(0)
        except Exception:
            self.is_broken = True  # reports may be half made, so nothing more is stored or sent
            raise
        finally:
            self._service.unsubscribe(self._subscription)

    def desk_of(self, user: Sender) -> UserHandler:
        desk = self.desks.get(user.user) or self._add(SessionRecord(user))
        if desk.record.sender != user:  # what was kept is for a role or a firm that it has left
            desk.record.sender, desk.record.drop_copy = user, False
            desk.mailbox.forget_all()
        return desk

    def log_on(self, desk: UserHandler, cancel_on_disconnect: bool) -> None:
        """Note whether the Logon that has just been accepted asked for cancel-on-disconnect."""
        if cancel_on_disconnect:
            self._disconnects.connected(desk.mailbox.user)
        else:
            self.set_cancel_on_disconnect(desk.mailbox.user, False)

    def release(self, desk: UserHandler, cancel_on_disconnect: bool) -> None:
        """Detach a user from their connection, which has ended."""
        desk.mailbox.detach()
        desk.unsubscribe()
        if cancel_on_disconnect:
            self._disconnecting.add(desk)
        self.stir()

    def is_finishing(self, user: str) -> bool:
        """Whether a user's last connection has left requests in flight, or a cancel to be sent."""
        desk = self.desks.get(user)
        return desk is not None and (not desk.is_idle or desk in self._disconnecting)

    def cancel_on_disconnect_users(self) -> list[str]:
        return [user for user, desk in self.desks.items() if desk.record.cancel_on_disconnect]

    def set_cancel_on_disconnect(self, user: str, is_on: bool) -> None:
        self.desks[user].record.cancel_on_disconnect = is_on
        self.desks[user].mailbox.save()

    def stir(self) -> None:
        self._due.set()

    def commit(self) -> None:
        """Nothing goes to a client or to the venue until the store has it."""
        store, cursor = self._store, self._follower.cursor
        if self.is_broken:
            raise ConnectionAbortedError
        if store.has_changes or cursor - (store.cursor or 0) >= QUIET_GROUPS:
            store.commit(cursor)
        unsent, self._unsent = self._unsent, []
        for desk, request in unsent:
            done = partial(self._from_venue, partial(self._settle, desk, request))
            self._service.post(desk.record.sender, request.command, done)

    def _turn(self) -> None:
        self._rung = False
        ready = len(self._outcomes)  # the journal already has whatever these led to
        self._read_feed()
        if self._follower.advance():
            for _ in range(ready):
                self._outcomes.popleft()()
        else:
            self.stir()
        for desk in self.desks.values():
            desk.work()
        self.commit()
        for desk in [
            each for each in self._disconnecting if each.is_idle
        ]:  # its last orders are in
            self._disconnecting.remove(desk)
            self._disconnects.disconnected(desk.mailbox.user)
        self.moved.set()
        self.moved.clear()

    def _read_feed(self) -> None:
        updates = [self._updates.popleft() for _ in range(len(self._updates))]
        if self._wants_snapshot:
            self._wants_snapshot = False
            self._service.subscribe(self._subscription)
        touched = self._picture.apply(updates)
        if any(update.messages for update in updates):
            for desk in self.desks.values():
                desk.publish(touched)

    def _add(self, record: SessionRecord) -> UserHandler:
        mailbox, follower = Outbox(record, self._store, time.time), self._follower
        desk = UserHandler(mailbox, follower.blotter, self._picture, self._submit, follower.follow)
        self.desks[mailbox.user] = desk
        return desk

    def _submit(self, desk: UserHandler, request: PendingRequest) -> None:
        self._unsent.append((desk, request))
        self.stir()

    def _settle(
        self, desk: UserHandler, request: PendingRequest, outcome: Reply | RequestError
    ) -> None:
        """Only a request that never reached the journal is still unanswered."""
        if desk.record.requests.get(request.id) is not request:
            return
        if isinstance(outcome, RequestError):
            desk.give_up(request, str(outcome))
            return
        desk.retire(request)
        if outcome and isinstance(refusal := outcome[0], events.Rejected):
            desk.refuse(request, refusal.reason, refusal.text)
        else:  # the venue has this very order already
            repeat = RefusalError(RejectTemplate.ID_IN_USE, order=request.id)
            desk.refuse(request, repeat.why.reason, self._picture.rules.explain(repeat))

    def _from_venue(
        self, then: Callable[[Reply | RequestError], None], outcome: Reply | RequestError
    ) -> None:
        self._call_soon(partial(then, outcome))

    def _call_soon(self, callback: Callable[[], None]) -> None:
        """From any thread. It runs in a later turn, once the journal has been read to its end."""
        self._outcomes.append(callback)
        self._ring()

    def _deliver(self, update: Update) -> None:
        if update.snapshot or not (self._has_gap or len(self._updates) >= MAX_UPDATES):
            self._updates.append(update)
            self._has_gap = False
        elif not self._has_gap:
            self._has_gap = self._wants_snapshot = True
        self._ring()

    def _ring(self) -> None:
        """From any thread. However much has happened, the loop is woken once."""
        if not self._rung:
            self._rung = True
            with suppress(RuntimeError):  # the loop has closed, and the next start reads on
                self._loop.call_soon_threadsafe(self.stir)
