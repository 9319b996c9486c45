"""One connection: its Logon, and then the bytes to and from its session."""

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
from exchange_core.gateways.fix.session.outbox import seal
from exchange_core.gateways.fix.session.session import LOGOUT_SECONDS, FixSession
from exchange_core.gateways.fix.session.store import SentMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.gateways.fix.session.times import timestamp
from exchange_core.messages.parties import Sender
from exchange_core.service.service import Service

log = logging.getLogger(__name__)

CHUNK = 32 * 1024
DROP_COPY = "DROPCOPY"  # as the Logon's TargetSubID
_TOKEN_SECONDS = 365 * 24 * 3600  # it never leaves the server, and ends with its link


@dataclass(frozen=True)
class FixLimits:
    requests_a_second: int = 1000  # for each user, with a burst of two seconds' worth
    connections: int = 500
    logon_seconds: float = 10
    pause_bytes: int = 1024 * 1024  # with this much unread by a client, it is not read either
    unread_bytes: int = 32 * 1024 * 1024  # beyond it, the client is dropped


@dataclass(frozen=True)
class AcceptorContext:
    """What all the links of one acceptor use."""

    service: Service
    floor: FixRouter
    limits: FixLimits
    rate: Throttle
    sessions: dict[str, FixSession] = field(default_factory=dict)  # by user


class FixConnection:
    def __init__(
        self, shared: AcceptorContext, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._shared, self._floor, self._limits = shared, shared.floor, shared.limits
        self._gate = shared.service.access_limits
        self._reader, self._writer = reader, writer
        self._framer = Framer()
        self._has_output, self._ended = asyncio.Event(), asyncio.Event()
        self._desk: UserHandler | None = None
        self.session: FixSession | None = None
        self.token: str | None = None  # stands for the login, so that it ends as any other does

    async def run(self) -> None:
        with suppress(OSError, EOFError):
            async with asyncio.timeout(self._limits.logon_seconds):
                logon = await self._next_message(garbage=0)
            if header_checks.is_logon_for_us(logon) and (sender := await self._authenticate(logon)):
                await self._serve(sender, logon)

    def tick(self) -> None:
        if self.session and self._desk and not self._ended.is_set():
            self.session.tick()
            if self._desk.mailbox.backlog > self._limits.unread_bytes:
                log.warning("%s fell too far behind over FIX", self._desk.mailbox.user)
                self._gate.counts["slow_readers"] += 1
                self.abort()
            elif self.session.closed:
                self._ended.set()

    def abort(self) -> None:
        self._writer.transport.abort()
        self._ended.set()

    async def _authenticate(self, logon: FixMessage) -> Sender | None:
        user, password = logon[Tag.SENDER_COMP_ID], logon.get(Tag.PASSWORD)
        objection = header_checks.objection_to(logon, time.time())
        if objection is None and (logon.get(Tag.USERNAME) != user or password is None):
            objection = "Logon needs Username (553), the same as SenderCompID, and Password (554)"
        if objection is None:
            address = self._writer.get_extra_info("peername")[0]
            try:
                if sender := await self._gate.logins.verify(user, password or "", address):
                    return sender
                self._gate.counts["failed_logins"] += 1
                objection = "Wrong user or password"
            except ThrottledError as error:
                objection = str(error)
        # It is outside any session, so that a stranger moves nobody's sequence numbers.
        logout = SentMessage(
            1, MsgType.LOGOUT, timestamp(time.time()), encode({Tag.TEXT: objection})
        )
        self._writer.write(seal(user, logout))
        return None

    async def _serve(self, sender: Sender, logon: FixMessage) -> None:
        service, sessions, user = self._shared.service, self._shared.sessions, sender.user
        while self._is_finishing(user):
            await self._floor.moved.wait()
        if user in sessions:
            log.warning("%s is already logged on over FIX", user)
            return  # in silence: any answer would take a number from the session that is running
        self.token = token = service.users.issue_token(user, _TOKEN_SECONDS)
        self._desk = desk = self._floor.desk_of(sender)
        self.session = sessions[user] = FixSession(desk.mailbox, desk.take, time.monotonic)
        service.connections[user] += 1
        self._gate.counts["fix_sessions"] += 1
        cancel_on_disconnect = False
        try:
            # No await lies between these, so nothing can be numbered ahead of the Logon reply.
            desk.mailbox.ring = self._has_output.set
            if self.session.log_on(logon):
                desk.record.drop_copy = sender.operates or logon.get(Tag.TARGET_SUB_ID) == DROP_COPY
                cancel_on_disconnect = logon.flag(Tag.CANCEL_ON_DISCONNECT)
                self._floor.log_on(desk, cancel_on_disconnect)
            await self._converse(self.session, desk)
        finally:
            del sessions[user]
            self.session = self.token = None
            self._floor.release(desk, cancel_on_disconnect)
            self._gate.counts["fix_sessions"] -= 1
            service.connections[user] -= 1
            service.users.revoke(token)

    def _is_finishing(self, user: str) -> bool:
        """Whether an earlier link of theirs is logging out, or has left requests in flight."""
        if session := self._shared.sessions.get(user):
            return session.leaving
        return self._floor.is_finishing(user)

    async def _converse(self, session: FixSession, desk: UserHandler) -> None:
        jobs = (self._read(session, desk), self._write(desk), self._ended.wait())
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
            await self._flush(desk)

    async def _read(self, session: FixSession, desk: UserHandler) -> None:
        while not session.closed:
            message = await self._next_message(MAX_GARBAGE)
            while wait := self._shared.rate.take(desk.mailbox.user):
                await asyncio.sleep(wait)
            while not desk.has_room_for(message) or desk.mailbox.backlog > self._limits.pause_bytes:
                await self._floor.moved.wait()
            session.receive(message)
            self._floor.stir()

    async def _next_message(self, garbage: int) -> FixMessage:
        """Raises EOFError if the link ends first, or more than `garbage` bytes are garbled."""
        while True:
            frame = self._framer.take()
            if frame is not None:
                return FixMessage(frame)
            if self._framer.garbage > garbage or not (data := await self._reader.read(CHUNK)):
                raise EOFError
            self._framer.feed(data)
            await asyncio.sleep(0)  # a read that need not wait gives no other link a turn

    async def _write(self, desk: UserHandler) -> None:
        while True:
            await self._has_output.wait()
            self._has_output.clear()
            await self._flush(desk)

    async def _flush(self, desk: UserHandler) -> None:
        while desk.mailbox.backlog and not self._writer.is_closing():
            self._floor.commit()
            self._writer.write(desk.mailbox.take(CHUNK))
            self._floor.stir()
            await self._writer.drain()
            await asyncio.sleep(0)
