"""All the logged-in WebSockets of one server."""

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

HEARTBEAT = 5.0  # seconds
PACE = 0.00025  # seconds between rounds of the feed, for each reader: 200 get 20 rounds a second
TOKEN_CHECK = 0.2  # `openbell user disable` is another process, so the file is watched


@dataclass(frozen=True)
class ConnectionOptions:
    """The token and the query options with which a WebSocket was opened."""

    token: str
    name: str  # the `link` parameter: chosen by the client, and the same when it reconnects
    cancel_on_disconnect: bool


class WebSocketConnections:
    """Accepts WebSockets, paces their feeds, and closes those that are slow or logged out."""

    def __init__(self, context: HttpContext) -> None:
        self._context, self._service = context, context.service
        self._loop = asyncio.get_running_loop()
        self._connections: dict[WebSocketConnection, ConnectionOptions] = {}
        self._disconnects = DisconnectMonitor(
            self._service.users, self._service.post, self._call_soon
        )
        self._urgent: deque[WebSocketConnection] = deque()
        self._wake_pending = self._round_due = False
        self._next_round = 0.0
        self._encodings = Encodings()
        self._service.user_admin.on_logins_ended.append(self._users_changed)
        self._service.on_lead_lost.append(self._lead_lost)
        self._token_watcher = asyncio.create_task(self._watch_tokens())
        self._disconnects.recover()

    async def serve(self, request: web.Request) -> web.StreamResponse:
        """The WebSocket for requests and feeds."""
        sender, limits = request[SENDER], self._context.limits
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
            raise RequestError(cause)  # this server could not cancel the orders
        options = ConnectionOptions(
            token_of(request), request.query.get("link", ""), cancel_on_disconnect
        )
        self._close_replaced(sender, options.name)
        if self._service.connections[sender.user] >= limits.sockets_a_user:
            raise RequestError(
                f"A user has at most {limits.sockets_a_user} sockets", Failure.TOO_FAST
            )

        connection = WebSocketConnection(
            self._context, socket, sender, kinds, self._wake, self._encodings
        )
        self._register(connection, options)
        try:
            await socket.prepare(request)
            await connection.run()
        finally:
            self._unregister(connection)
        await connection.close()
        if request.transport is not None and request.transport.get_write_buffer_size():
            request.transport.abort()  # a reader that has stopped would hold it for ever
        return socket

    def close(self) -> None:
        self._token_watcher.cancel()
        self._service.user_admin.on_logins_ended.remove(self._users_changed)
        self._service.on_lead_lost.remove(self._lead_lost)
        self._end_all("The server is shutting down")

    def _lead_lost(self) -> None:
        self._loop.call_soon_threadsafe(self._end_all, "Another server has taken the lead")

    def _end_all(self, reason: str) -> None:
        for connection in self._connections:
            connection.end(WSCloseCode.GOING_AWAY, reason)

    def _close_replaced(self, sender: Sender, name: str) -> None:
        """Close the user's earlier socket of this name.

        So once a client has reconnected, nothing that it sent on its old socket can still arrive.
        """
        for connection, options in list(self._connections.items()):
            if name and (connection.sender.user, options.name) == (sender.user, name):
                connection.end(REPLACED, "This link was opened again")
                self._unregister(connection)

    def _register(self, connection: WebSocketConnection, options: ConnectionOptions) -> None:
        user = connection.sender.user
        if options.cancel_on_disconnect:
            self._disconnects.connected(user)
        self._connections[connection] = options
        self._service.connections[user] += 1

    def _unregister(self, connection: WebSocketConnection) -> None:
        if (options := self._connections.pop(connection, None)) is None:
            return
        user = connection.sender.user
        self._service.connections[user] -= 1
        if options.cancel_on_disconnect:
            self._disconnects.disconnected(user)

    def _call_soon(self, callback: Callable[[], None]) -> None:
        with contextlib.suppress(RuntimeError):  # the loop has closed, and the next start recovers
            self._loop.call_soon_threadsafe(callback)

    def _wake(self, connection: WebSocketConnection, urgent: bool) -> None:
        """Schedule a flush, from any thread.

        An urgent connection is flushed at once, and the others in the next round of the feed.
        However many calls come meanwhile, the loop is woken once.
        """
        if urgent:
            self._urgent.append(connection)
            if not self._wake_pending:
                self._wake_pending = True
                self._loop.call_soon_threadsafe(self._wake_urgent)
        elif not self._round_due:
            self._round_due = True
            self._loop.call_soon_threadsafe(
                lambda: self._loop.call_at(self._next_round, self._flush_feeds)
            )

    def _wake_urgent(self) -> None:
        self._wake_pending = False
        while self._urgent:
            self._urgent.popleft().has_output.set()

    def _flush_feeds(self) -> None:
        """Start a round of the feed: have every connection write, and end those too far behind."""
        self._round_due = False
        self._encodings.clear()
        self._next_round = self._loop.time() + PACE * len(self._connections)
        for connection in self._connections:
            connection.has_output.set()
            if connection.is_behind:
                self._context.counts["slow_readers"] += 1
                connection.end(TOO_SLOW, "This reader fell too far behind")

    def _users_changed(self) -> None:
        self._loop.call_soon_threadsafe(self._check_tokens)

    async def _watch_tokens(self) -> None:
        while True:
            await asyncio.sleep(TOKEN_CHECK)
            self._check_tokens()

    def _check_tokens(self) -> None:
        """End the connections whose logins have ended."""
        try:
            valid = self._service.users.valid({each.token for each in self._connections.values()})
        except InputError as error:
            log.error("%s", error)
            return
        for connection, options in self._connections.items():
            if options.token not in valid:
                connection.end(LOGGED_OUT, "The login has ended")
