"""One FIX connection: authenticates its Logon, then carries bytes to and from its session."""

import asyncio
import logging
import time
from contextlib import suppress
from dataclasses import dataclass, field

from exchange_core.auth.logins import ThrottledError
from exchange_core.auth.throttles import Throttle
from exchange_core.gateways.fix.application.router import FixRouter
from exchange_core.gateways.fix.application.user_handler import UserHandler
from exchange_core.gateways.fix.session import header_checks
from exchange_core.gateways.fix.session.framing import MAX_GARBAGE, Framer, encode
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.outbox import frame_message
from exchange_core.gateways.fix.session.session import LOGOUT_SECONDS, FixSession
from exchange_core.gateways.fix.session.store import SentMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.gateways.fix.session.times import timestamp
from exchange_core.messages.parties import Sender
from exchange_core.service.service import Service

log = logging.getLogger(__name__)

CHUNK = 32 * 1024
DROP_COPY = "DROPCOPY"  # as the Logon's TargetSubID
_TOKEN_SECONDS = 365 * 24 * 3600  # it never leaves the server, and ends with its connection


@dataclass(frozen=True)
class FixLimits:
    """The limits of an acceptor on rates, connections, times and unread output."""

    requests_a_second: int = 1000  # for each user, with a burst of two seconds' worth
    connections: int = 500
    logon_seconds: float = 10
    pause_bytes: int = 1024 * 1024  # with this much unread by a client, it is not read either
    unread_bytes: int = 32 * 1024 * 1024  # beyond it, the client is dropped


@dataclass(frozen=True)
class AcceptorContext:
    """What all the connections of one acceptor share."""

    service: Service
    router: FixRouter
    limits: FixLimits
    rate: Throttle
    sessions: dict[str, FixSession] = field(default_factory=dict)  # by user


class FixConnection:
    """A client's TCP connection. It has a `session` from its Logon until it ends."""

    def __init__(
        self, context: AcceptorContext, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._context, self._router, self._limits = context, context.router, context.limits
        self._access_limits = context.service.access_limits
        self._reader, self._writer = reader, writer
        self._framer = Framer()
        self._has_output, self._ended = asyncio.Event(), asyncio.Event()
        self._handler: UserHandler | None = None
        self.session: FixSession | None = None
        self.token: str | None = None  # so that this login can be ended like any other

    async def run(self) -> None:
        with suppress(OSError, EOFError):
            async with asyncio.timeout(self._limits.logon_seconds):
                logon = await self._next_message(garbage=0)
            if header_checks.is_logon_for_us(logon) and (sender := await self._authenticate(logon)):
                await self._serve(sender, logon)

    def tick(self) -> None:
        """Run the session's timers, and end the connection if it has closed or is too slow."""
        if self.session and self._handler and not self._ended.is_set():
            self.session.tick()
            if self._handler.outbox.backlog > self._limits.unread_bytes:
                log.warning("%s fell too far behind over FIX", self._handler.outbox.user)
                self._access_limits.counts["slow_readers"] += 1
                self.abort()
            elif self.session.closed:
                self._ended.set()

    def abort(self) -> None:
        self._writer.transport.abort()
        self._ended.set()

    async def _authenticate(self, logon: FixMessage) -> Sender | None:
        """The user of a valid Logon. Any other is answered with a Logout, and gives None."""
        user, password = logon[Tag.SENDER_COMP_ID], logon.get(Tag.PASSWORD)
        refusal = header_checks.logon_refusal(logon, time.time())
        if refusal is None and (logon.get(Tag.USERNAME) != user or password is None):
            refusal = "Logon needs Username (553), the same as SenderCompID, and Password (554)"
        if refusal is None:
            address = self._writer.get_extra_info("peername")[0]
            try:
                if sender := await self._access_limits.logins.verify(user, password or "", address):
                    return sender
                self._access_limits.counts["failed_logins"] += 1
                refusal = "Wrong user or password"
            except ThrottledError as error:
                refusal = str(error)
        # It is outside any session, so that a stranger moves nobody's sequence numbers.
        logout = SentMessage(1, MsgType.LOGOUT, timestamp(time.time()), encode({Tag.TEXT: refusal}))
        self._writer.write(frame_message(user, logout))
        return None

    async def _serve(self, sender: Sender, logon: FixMessage) -> None:
        """Run the user's session until it ends. A user has only one at a time."""
        service, sessions, user = self._context.service, self._context.sessions, sender.user
        while self._is_finishing(user):
            await self._router.turn_ended.wait()
        if user in sessions:
            log.warning("%s is already logged on over FIX", user)
            return  # in silence: any answer would take a number from the session that is running
        self.token = token = service.users.issue_token(user, _TOKEN_SECONDS)
        self._handler = handler = self._router.handler_for(sender)
        self.session = sessions[user] = FixSession(handler.outbox, handler.take, time.monotonic)
        service.connections[user] += 1
        self._access_limits.counts["fix_sessions"] += 1
        cancel_on_disconnect = False
        try:
            # No await lies between these, so nothing can be numbered ahead of the Logon reply.
            handler.outbox.wake = self._has_output.set
            if self.session.log_on(logon):
                handler.record.drop_copy = (
                    sender.operates or logon.get(Tag.TARGET_SUB_ID) == DROP_COPY
                )
                cancel_on_disconnect = logon.flag(Tag.CANCEL_ON_DISCONNECT)
                self._router.log_on(handler, cancel_on_disconnect)
            await self._exchange_messages(self.session, handler)
        finally:
            del sessions[user]
            self.session = self.token = None
            self._router.release(handler, cancel_on_disconnect)
            self._access_limits.counts["fix_sessions"] -= 1
            service.connections[user] -= 1
            service.users.revoke(token)

    def _is_finishing(self, user: str) -> bool:
        """Whether the user's earlier connection is logging out, or has left requests in flight."""
        if session := self._context.sessions.get(user):
            return session.logout_sent
        return self._router.is_finishing(user)

    async def _exchange_messages(self, session: FixSession, handler: UserHandler) -> None:
        jobs = (self._read(session, handler), self._write(handler), self._ended.wait())
        tasks = [asyncio.create_task(job) for job in jobs]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
        for task in done:
            task.result()
        async with asyncio.timeout(LOGOUT_SECONDS):
            await self._flush(handler)

    async def _read(self, session: FixSession, handler: UserHandler) -> None:
        while not session.closed:
            message = await self._next_message(MAX_GARBAGE)
            while wait := self._context.rate.take(handler.outbox.user):
                await asyncio.sleep(wait)
            while (
                not handler.has_room_for(message)
                or handler.outbox.backlog > self._limits.pause_bytes
            ):
                await self._router.turn_ended.wait()
            session.receive(message)
            self._router.schedule_turn()

    async def _next_message(self, garbage: int) -> FixMessage:
        """Read the next message.

        Raises EOFError if the connection ends first, or more than `garbage` bytes are garbled.
        """
        while True:
            frame = self._framer.take()
            if frame is not None:
                return FixMessage(frame)
            if self._framer.garbage > garbage or not (data := await self._reader.read(CHUNK)):
                raise EOFError
            self._framer.feed(data)
            await asyncio.sleep(0)  # a read that need not wait gives no other connection a turn

    async def _write(self, handler: UserHandler) -> None:
        while True:
            await self._has_output.wait()
            self._has_output.clear()
            await self._flush(handler)

    async def _flush(self, handler: UserHandler) -> None:
        """Write the outbox to the socket, committing the store before each write."""
        while handler.outbox.backlog and not self._writer.is_closing():
            self._router.commit()
            self._writer.write(handler.outbox.take(CHUNK))
            self._router.schedule_turn()
            await self._writer.drain()
            await asyncio.sleep(0)
