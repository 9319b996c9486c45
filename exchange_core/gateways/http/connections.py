"""All of a server's sockets: admits them, paces their feeds, and cuts off those who must go."""

import asyncio
import contextlib
import logging
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from aiohttp import WSCloseCode, web

from exchange_core.gateways.http.connection import (
    LOGGED_OUT,
    REPLACED,
    TOO_SLOW,
    WebSocketConnection,
)
from exchange_core.gateways.http.context import HttpContext, check_upgrade
from exchange_core.gateways.http.encodings import Encodings
from exchange_core.gateways.http.routes import SENDER, token_of
from exchange_core.gateways.http.topics import kinds_in
from exchange_core.inputs import InputError, parse_switch
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Failure, RequestError
from exchange_core.service.cancel_on_disconnect import DisconnectMonitor

log = logging.getLogger(__name__)

HEARTBEAT = 5.0
PACE = 0.00025  # seconds between rounds of the feed, for each reader: 200 get 20 rounds a second
TOKEN_CHECK = 0.2  # `openbell user disable` is another process, so the file is watched


@dataclass(frozen=True)
class ConnectionOptions:
    token: str
    name: str  # chosen by the client, and the same across its reconnections
    cancel_on_disconnect: bool


class WebSocketConnections:
    def __init__(self, gateway: HttpContext) -> None:
        self._gateway, self._service = gateway, gateway.service
        self._loop = asyncio.get_running_loop()
        self.links: dict[WebSocketConnection, ConnectionOptions] = {}
        self._disconnects = DisconnectMonitor(
            self._service.users, self._service.post, self._call_soon
        )
        self._urgent: deque[WebSocketConnection] = deque()
        self._rung = self._round_due = False
        self._next_round = 0.0
        self._encodings = Encodings()
        self._service.user_admin.on_logins_ended.append(self._users_changed)
        self._service.on_lead_lost.append(self._lead_lost)
        self._watch = asyncio.create_task(self._watch_tokens())
        self._disconnects.recover()

    async def serve(self, request: web.Request) -> web.StreamResponse:
        """The WebSocket for requests and feeds."""
        sender, limits = request[SENDER], self._gateway.limits
        socket = web.WebSocketResponse(
            heartbeat=HEARTBEAT, compress=False, max_msg_size=limits.message_bytes
        )
        check_upgrade(socket, request)  # first, since a failed attempt must cancel no order
        try:
            kinds = kinds_in(request.query.get("feeds"))
            cancel_on_disconnect = parse_switch(request.query.get("cancel_on_disconnect", "no"))
        except InputError as error:
            raise RequestError(str(error), Failure.MALFORMED) from error
        if cancel_on_disconnect and (cause := self._service.sequencer.not_trading):
            raise RequestError(cause)  # it could not keep the promise
        admission = ConnectionOptions(
            token_of(request), request.query.get("link", ""), cancel_on_disconnect
        )
        self._fence(sender, admission.name)
        if self._service.connections[sender.user] >= limits.sockets_a_user:
            raise RequestError(
                f"A user has at most {limits.sockets_a_user} sockets", Failure.TOO_FAST
            )

        link = WebSocketConnection(
            self._gateway, socket, sender, kinds, self._ring, self._encodings
        )
        self._admit(link, admission)
        try:
            await socket.prepare(request)
            await link.run()
        finally:
            self._dismiss(link)
        await link.close()
        if request.transport is not None and request.transport.get_write_buffer_size():
            request.transport.abort()  # a reader that has stopped would hold it for ever
        return socket

    def close(self) -> None:
        self._watch.cancel()
        self._service.user_admin.on_logins_ended.remove(self._users_changed)
        self._service.on_lead_lost.remove(self._lead_lost)
        self._end_all("The server is shutting down")

    def _lead_lost(self) -> None:
        self._loop.call_soon_threadsafe(self._end_all, "Another server has taken the lead")

    def _end_all(self, reason: str) -> None:
        for link in self.links:
            link.end(WSCloseCode.GOING_AWAY, reason)

    def _fence(self, sender: Sender, name: str) -> None:
        """Once a client is back, nothing that it sent on its old socket can still arrive."""
        for link, admission in list(self.links.items()):
            if name and (link.sender.user, admission.name) == (sender.user, name):
                link.end(REPLACED, "This link was opened again")
                self._dismiss(link)

    def _admit(self, link: WebSocketConnection, admission: ConnectionOptions) -> None:
        user = link.sender.user
        if admission.cancel_on_disconnect:
            self._disconnects.connected(user)
        self.links[link] = admission
        self._service.connections[user] += 1

    def _dismiss(self, link: WebSocketConnection) -> None:
        if (admission := self.links.pop(link, None)) is None:
            return
        user = link.sender.user
        self._service.connections[user] -= 1
        if admission.cancel_on_disconnect:
            self._disconnects.disconnected(user)

    def _call_soon(self, callback: Callable[[], None]) -> None:
        with contextlib.suppress(RuntimeError):  # the loop has closed, and the next start recovers
            self._loop.call_soon_threadsafe(callback)

    def _ring(self, link: WebSocketConnection, urgent: bool) -> None:
        """From any thread. However much has happened, the loop is woken once."""
        if urgent:
            self._urgent.append(link)
            if not self._rung:
                self._rung = True
                self._loop.call_soon_threadsafe(self._wake_urgent)
        elif not self._round_due:
            self._round_due = True
            self._loop.call_soon_threadsafe(
                lambda: self._loop.call_at(self._next_round, self._round)
            )

    def _wake_urgent(self) -> None:
        self._rung = False
        while self._urgent:
            self._urgent.popleft().has_output.set()

    def _round(self) -> None:
        self._round_due = False
        self._encodings.clear()
        self._next_round = self._loop.time() + PACE * len(self.links)
        for link in self.links:
            link.has_output.set()
            if link.is_behind:
                self._gateway.counts["slow_readers"] += 1
                link.end(TOO_SLOW, "This reader fell too far behind")

    def _users_changed(self) -> None:
        self._loop.call_soon_threadsafe(self._check_tokens)

    async def _watch_tokens(self) -> None:
        while True:
            await asyncio.sleep(TOKEN_CHECK)
            self._check_tokens()

    def _check_tokens(self) -> None:
        try:
            valid = self._service.users.valid({each.token for each in self.links.values()})
        except InputError as error:
            log.error("%s", error)
            return
        for link, admission in self.links.items():
            if admission.token not in valid:
                link.end(LOGGED_OUT, "The login has ended")
