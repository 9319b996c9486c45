"""Connects FIX users to the venue: commands go in, and the journal and the feed come back."""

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

MAX_UPDATES = 5000  # beyond it the feed is dropped, and restored with a snapshot
QUIET_GROUPS = 1000  # read with nothing to report, before the cursor alone is worth a commit


class FixRouter:
    """Owns the users' handlers, and moves messages between them, the store and the venue.

    It works in turns. The venue's thread only appends to its queues and wakes it; all else runs on
    the event loop.
    """

    def __init__(self, service: Service, archive: Archive, store: Store) -> None:
        self._service, self._store = service, store
        self._loop = asyncio.get_running_loop()
        self.handlers: dict[str, UserHandler] = {}
        self.turn_ended = asyncio.Event()  # pulses at each turn: a handler may have more room
        self.is_broken = False  # once True, nothing more is stored or sent
        self._market_cache = MarketDataCache(service.sequencer.market.venue)
        self._journal_reader = JournalReader(archive, store, self.handlers, self._market_cache.zone)
        self._subscription = Subscription(NOBODY, self._deliver)
        self._updates: deque[Update] = deque()
        self._has_gap = self._wants_snapshot = self._wake_pending = False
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
        while not self._journal_reader.advance():
            self.commit()
        for handler in self.handlers.values():
            handler.recover()
        self._store.commit(self._journal_reader.cursor)
        self._disconnects.recover()
        self._turn()

    async def run(self) -> None:
        """Take a turn whenever one is scheduled, until cancelled or until a turn fails."""
        try:
            while True:
                await self._due.wait()
                self._due.clear()
                self._turn()
                await asyncio.sleep(0)
        except Exception:
            self.is_broken = True  # reports may be half made
            raise
        finally:
            self._service.unsubscribe(self._subscription)

    def handler_for(self, user: Sender) -> UserHandler:
        """The user's handler, made at their first Logon."""
        handler = self.handlers.get(user.user) or self._add(SessionRecord(user))
        if handler.record.sender != user:  # what was stored is for a former role or firm
            handler.record.sender, handler.record.drop_copy = user, False
            handler.outbox.forget_all()
        return handler

    def log_on(self, handler: UserHandler, cancel_on_disconnect: bool) -> None:
        """Note whether the Logon that has just been accepted asked for cancel-on-disconnect."""
        if cancel_on_disconnect:
            self._disconnects.connected(handler.outbox.user)
        else:
            self.set_cancel_on_disconnect(handler.outbox.user, False)

    def release(self, handler: UserHandler, cancel_on_disconnect: bool) -> None:
        """Detach a user from their connection, which has ended."""
        handler.outbox.detach()
        handler.unsubscribe()
        if cancel_on_disconnect:
            self._disconnecting.add(handler)
        self.schedule_turn()

    def is_finishing(self, user: str) -> bool:
        """Whether a user's last connection has left requests in flight, or a cancel to be sent."""
        handler = self.handlers.get(user)
        return handler is not None and (not handler.is_idle or handler in self._disconnecting)

    def cancel_on_disconnect_users(self) -> list[str]:
        return [
            user for user, handler in self.handlers.items() if handler.record.cancel_on_disconnect
        ]

    def set_cancel_on_disconnect(self, user: str, is_on: bool) -> None:
        self.handlers[user].record.cancel_on_disconnect = is_on
        self.handlers[user].outbox.save()

    def schedule_turn(self) -> None:
        self._due.set()

    def commit(self) -> None:
        """Commit the store, then post the waiting commands to the venue.

        Nothing goes to a client or to the venue until the store has it.
        """
        store, cursor = self._store, self._journal_reader.cursor
        if self.is_broken:
            raise ConnectionAbortedError
        if store.has_changes or cursor - (store.cursor or 0) >= QUIET_GROUPS:
            store.commit(cursor)
        unsent, self._unsent = self._unsent, []
        for handler, request in unsent:
            done = partial(self._from_venue, partial(self._settle, handler, request))
            self._service.post(handler.record.sender, request.command, done)

    def _turn(self) -> None:
        """Read the feed and the journal, let each handler work, and commit."""
        self._wake_pending = False
        ready = len(self._outcomes)  # the journal already has whatever these led to
        self._read_feed()
        if self._journal_reader.advance():
            for _ in range(ready):
                self._outcomes.popleft()()
        else:
            self.schedule_turn()
        for handler in self.handlers.values():
            handler.work()
        self.commit()
        # Cancel-on-disconnect waits until the connection's last orders are in.
        for handler in [each for each in self._disconnecting if each.is_idle]:
            self._disconnecting.remove(handler)
            self._disconnects.disconnected(handler.outbox.user)
        self.turn_ended.set()
        self.turn_ended.clear()

    def _read_feed(self) -> None:
        updates = [self._updates.popleft() for _ in range(len(self._updates))]
        if self._wants_snapshot:
            self._wants_snapshot = False
            self._service.subscribe(self._subscription)
        touched = self._market_cache.apply(updates)
        if any(update.messages for update in updates):
            for handler in self.handlers.values():
                handler.publish(touched)

    def _add(self, record: SessionRecord) -> UserHandler:
        outbox, reader = Outbox(record, self._store, time.time), self._journal_reader
        handler = UserHandler(
            outbox, reader.order_cache, self._market_cache, self._submit, reader.add_recipient
        )
        self.handlers[outbox.user] = handler
        return handler

    def _submit(self, handler: UserHandler, request: PendingRequest) -> None:
        """Queue a request's command, to be posted after the next commit."""
        self._unsent.append((handler, request))
        self.schedule_turn()

    def _settle(
        self, handler: UserHandler, request: PendingRequest, outcome: Reply | RequestError
    ) -> None:
        """Answer a request from the venue's reply, if it is still unanswered.

        That is so only for one that never reached the journal.
        """
        if handler.record.requests.get(request.id) is not request:
            return
        if isinstance(outcome, RequestError):
            handler.give_up(request, str(outcome))
            return
        handler.retire(request)
        if outcome and isinstance(refusal := outcome[0], events.Rejected):
            handler.refuse(request, refusal.reason, refusal.text)
        else:  # the venue has this very order already
            repeat = RefusalError(RejectTemplate.ID_IN_USE, order=request.id)
            handler.refuse(request, repeat.why.reason, self._market_cache.rules.explain(repeat))

    def _from_venue(
        self, then: Callable[[Reply | RequestError], None], outcome: Reply | RequestError
    ) -> None:
        """Pass an outcome from the venue's thread to the event loop."""
        self._call_soon(partial(then, outcome))

    def _call_soon(self, callback: Callable[[], None]) -> None:
        """Queue a callback, from any thread.

        It runs in a later turn, once the journal has been read to its end.
        """
        self._outcomes.append(callback)
        self._wake()

    def _deliver(self, update: Update) -> None:
        """Queue a feed update, on the venue's thread.

        On overflow, drop updates until a snapshot.
        """
        if update.snapshot or not (self._has_gap or len(self._updates) >= MAX_UPDATES):
            self._updates.append(update)
            self._has_gap = False
        elif not self._has_gap:
            self._has_gap = self._wants_snapshot = True
        self._wake()

    def _wake(self) -> None:
        """Schedule a turn, from any thread. However many calls come, the loop is woken once."""
        if not self._wake_pending:
            self._wake_pending = True
            with suppress(RuntimeError):  # the loop has closed, and the next start reads on
                self._loop.call_soon_threadsafe(self.schedule_turn)
