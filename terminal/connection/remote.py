"""A connection to a served venue. It reconnects by itself, and never sends an order twice."""

import asyncio
import contextlib
import itertools
import logging
import secrets
import threading
from concurrent.futures import Future
from time import monotonic

import aiohttp
import msgspec
from msgspec.structs import replace

from exchange_core.codec.decode import MAX_MESSAGE, read_message, read_moment
from exchange_core.codec.encode import Record
from exchange_core.inputs import InputError
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import (
    Failure,
    Reply,
    Request,
    RequestError,
    Update,
)
from terminal.connection.address import TIMEOUT, Credentials, LoginError, unreachable
from terminal.connection.base import Connection, encode_request, failed
from terminal.connection.in_flight import InFlight, resolve
from terminal.connection.servers import Servers

log = logging.getLogger(__name__)

HEARTBEAT = 4.0
CLOSE_TIMEOUT = 0.5  # seconds; a frozen server never answers a close
LOGGED_OUT = "You have been logged out: your user was disabled, or its password was changed"
_TRANSIENT_ERRORS = (aiohttp.ClientError, OSError, InputError, LookupError, TypeError, ValueError)


class RemoteConnection(Connection):
    """A `Connection` over a WebSocket, which runs on a thread of its own.

    The constructor waits for the first snapshot, and raises InputError if that attempt fails. After
    that, a lost link is retried until the login is refused or the connection is closed.
    """

    def __init__(self, credentials: Credentials) -> None:
        super().__init__()
        self._servers, self.url = Servers(credentials), credentials.url
        self._link = secrets.token_hex(8)  # by this id, the server shuts our earlier socket
        self._token: str | None = None
        self._seqs = itertools.count(1)
        self._lock = threading.Lock()
        self._down: str | None = "Not connected yet"  # why the link is down; None while it is up
        self._sent: dict[int, InFlight] = {}
        self._in_doubt: list[InFlight] = []
        self._outbox: asyncio.Queue[bytes] = asyncio.Queue()
        self._round_trip: float | None = None
        self._ready: Future[None] = Future()
        self._loop = asyncio.new_event_loop()
        self._task = self._loop.create_task(self._keep_linked())
        self._thread = threading.Thread(target=self._run, name="link", daemon=True)
        self._thread.start()
        try:
            self._ready.result()
        except BaseException:
            self.close()
            raise
        self.pump()

    @property
    def description(self) -> str:
        delay = "" if self._round_trip is None else f" · {self._round_trip * 1000:.0f} ms"
        return f"{self._servers.current.url}{delay}"

    def send(self, request: Request) -> Future[Reply]:
        new_id = False
        if isinstance(request, EnterOrder) and request.terms.id is None:
            # An id lets it be found again if the link is lost before the answer.
            request = replace(request, terms=replace(request.terms, id=f"t{secrets.token_hex(5)}"))
            new_id = True
        seq = next(self._seqs)
        try:
            frame = encode_request(request, seq=seq)
            if len(frame) >= MAX_MESSAGE:
                raise InputError(f"A message is at most {MAX_MESSAGE:,} bytes")
        except InputError as error:
            return failed(RequestError(str(error), Failure.MALFORMED))
        day, is_trader = self.state.session.day, self.state.sender.role is Role.TRADER
        sent = InFlight(request, Future(), monotonic(), day, is_trader, new_id)
        sent.future.set_running_or_notify_cancel()
        with self._lock:
            if self._down:
                return failed(RequestError(f"{self._down}. Nothing was sent."))
            self._sent[seq] = sent
            self._loop.call_soon_threadsafe(self._outbox.put_nowait, frame)
        return sent.future

    def check_alive(self) -> None:
        """Raise RequestError if it has given up for good, as when its user has been disabled."""
        if not self._thread.is_alive():
            raise RequestError(self._down or "")

    def close(self) -> None:
        with self._lock:
            if not self._loop.is_closed():
                self._loop.call_soon_threadsafe(self._task.cancel)
        self._thread.join()

    def _ask_for_snapshot(self) -> None:
        with self._lock:
            if not self._down:
                self._loop.call_soon_threadsafe(self._outbox.put_nowait, b'{"request":"snapshot"}')

    def _run(self) -> None:
        cause = "The connection has been closed"
        try:
            self._loop.run_until_complete(self._task)
        except asyncio.CancelledError:
            pass
        except Exception as error:
            cause = str(error)
            if not self._ready.done():
                self._ready.set_exception(error)
        self._lose_link(cause)
        for sent in self._in_doubt:
            sent.give_up(f"{cause}, and the answer never came. Check your orders.")
        self._loop.run_until_complete(self._loop.shutdown_default_executor())
        with self._lock:
            self._loop.close()

    async def _keep_linked(self) -> None:
        """Choose a server, connect, and reconnect after each loss, until a fatal error."""
        servers = self._servers
        connector, delays = aiohttp.TCPConnector(force_close=True), iter(servers.retries)
        async with aiohttp.ClientSession(
            connector=connector, timeout=aiohttp.ClientTimeout(TIMEOUT)
        ) as http:
            while True:
                if not self._ready.done():
                    await servers.choose_first(http)
                elif not await servers.choose(http):
                    await asyncio.sleep(next(delays, servers.retries[-1]))
                    continue
                url = servers.current.url
                try:
                    await servers.while_chosen(http, self._use_link(http))
                except LoginError as error:
                    if self._ready.done():
                        raise LoginError(LOGGED_OUT) from error
                    raise
                except aiohttp.ServerFingerprintMismatch as error:
                    raise LoginError(
                        f"{url} has another certificate than the one trusted"
                    ) from error
                except aiohttp.ClientConnectorCertificateError as error:
                    raise LoginError(
                        f"No authority vouches for {url}; give its fingerprint"
                    ) from error
                except _TRANSIENT_ERRORS as error:
                    if not self._ready.done():
                        raise InputError(_first_failure(url, error)) from error
                    if not self._down:
                        log.warning("The link to %s was dropped: %r", url, error)
                if not self._ready.done():
                    raise InputError(f"{url} closed the connection")
                if not self._down:
                    delays = iter(servers.retries)
                    self._lose_link("The link is down. Reconnecting")
                await asyncio.sleep(next(delays, servers.retries[-1]))

    async def _use_link(self, http: aiohttp.ClientSession) -> None:
        """Log in if need be, open the stream, and read it until it closes."""
        credentials = self._servers.current
        self._token = self._token or await credentials.log_in(http)
        try:
            socket = await http.ws_connect(
                f"{credentials.url}/api/v1/stream",
                params={
                    "link": self._link,
                    "cancel_on_disconnect": str(credentials.cancel_on_disconnect),
                },
                headers={"Authorization": f"Bearer {self._token}"},
                heartbeat=HEARTBEAT,
                max_msg_size=0,
                ssl=credentials.trust,
                timeout=aiohttp.ClientWSTimeout(ws_close=CLOSE_TIMEOUT),
            )
        except aiohttp.WSServerHandshakeError as error:
            self._token = None if error.status == 401 else self._token
            raise
        self._outbox = asyncio.Queue()  # what was meant for the old link must never go on this one
        writing = asyncio.create_task(self._write(socket))
        try:
            async with socket:
                async for frame in socket:
                    if frame.type is aiohttp.WSMsgType.TEXT:
                        self._on_frame(msgspec.json.decode(frame.data))
        finally:
            writing.cancel()

    async def _write(self, socket: aiohttp.ClientWebSocketResponse) -> None:
        with contextlib.suppress(OSError, aiohttp.ClientError):
            while True:
                await socket.send_frame(await self._outbox.get(), aiohttp.WSMsgType.TEXT)

    def _on_frame(self, frame: Record) -> None:
        if frame["type"] == "update":
            self._servers.last_update = monotonic()
            update = Update(
                frame["number"], read_moment(frame["at"]), _messages(frame), frame["snapshot"]
            )
            if self._down and update.snapshot:
                self._regain_link(update)
            else:
                self._receive(update)
        elif frame["type"] == "replies":
            for reply in frame["replies"]:
                self._on_reply(reply)

    def _on_reply(self, reply: Record) -> None:
        with self._lock:
            sent = self._sent.pop(reply["seq"], None)
        if sent is None:
            if "error" in reply:  # a snapshot was refused, and only a new link will bring one
                raise InputError(reply["text"])
        elif "error" in reply:
            sent.future.set_exception(RequestError(reply["text"], Failure(reply["error"])))
        else:
            self._round_trip = monotonic() - sent.at
            sent.future.set_result(_messages(reply))

    def _lose_link(self, cause: str) -> None:
        """Mark the link down, and put every unanswered request in doubt."""
        with self._lock:
            self._down = cause
            self._in_doubt += self._sent.values()
            self._sent = {}
        self._receive(cause)

    def _regain_link(self, snapshot: Update) -> None:
        """Mark the link up, and resolve the requests in doubt from the new snapshot.

        The server has shut the old socket, so the snapshot reflects all that was sent on it.
        """
        self._down = None  # first, so that whoever sees the snapshot or an answer can send at once
        self._receive(snapshot)
        while self._in_doubt:
            resolve(self._in_doubt.pop(0), snapshot)
        if not self._ready.done():
            self._ready.set_result(None)


def _messages(record: Record) -> Reply:
    return [message for each in record["messages"] if (message := read_message(each)) is not None]


def _first_failure(url: str, error: Exception) -> str:
    """The message for a failure of the first attempt to connect."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, aiohttp.WSServerHandshakeError):
        return f"{url} refused the connection with status {error.status}"
    if isinstance(error, aiohttp.ClientResponseError | LookupError | TypeError | ValueError):
        return f"{url} does not answer as an Openbell server"
    if isinstance(error, aiohttp.ServerDisconnectedError) and url.startswith("http://"):
        return f"{url} closed the connection; if it uses TLS, try https"
    return unreachable(url, error)
