"""A blocking NATS JetStream client. Each call is one attempt, and leaves no state in NATS.

Streams are read by sequence number and not through consumers, which would have to be rebuilt
whenever a node was lost.
"""

import asyncio
import logging
import threading
import time
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

import msgspec
import nats.errors
from nats.aio.client import Client
from nats.aio.msg import Msg
from nats.js.errors import APIError, NotFoundError

from exchange_core.cluster.address import Address
from exchange_core.journal.format import JournalError

log = logging.getLogger(__name__)

REPLICAS = 3
ATTEMPT_SECONDS = 1.0  # seconds for one answer
RETRY_SECONDS = (
    30.0  # seconds for which a start or a move keeps trying; an election takes about five
)
RETRY_PAUSE = 0.05  # seconds between attempts
BATCH, BATCH_BYTES = 500, 4 << 20
CONNECT_SECONDS = 8
DENIED = (
    "NATS refused access. Check OPENBELL_NATS_USER and OPENBELL_NATS_PASSWORD, "
    "OPENBELL_NATS_TOKEN or --nats-creds."
)
_NO_MESSAGE = 10037

Result = TypeVar("Result")


class UnansweredError(JournalError):
    """NATS gave no usable answer. If the call was a write, it may still take effect."""


class StoredMessage(NamedTuple):
    """A message read from a stream."""

    seq: int
    subject: str
    headers: dict[str, str]
    data: bytes


def with_retries(attempt: Callable[[], Result]) -> Result:
    """Call `attempt` until NATS answers, for up to RETRY_SECONDS."""
    deadline = time.monotonic() + RETRY_SECONDS
    while time.monotonic() < deadline:
        with suppress(UnansweredError):
            return attempt()
        time.sleep(RETRY_PAUSE)
    return attempt()


async def _within(seconds: float, work: Coroutine[Any, Any, None]) -> None:
    """Await `work` with a timeout, and then cancel it until it stops.

    `wait_for` cancels only once. The NATS client can miss that, and retry for ever.
    """
    task = asyncio.create_task(work)
    done, _ = await asyncio.wait([task], timeout=seconds)
    if done:
        return task.result()
    while task.cancel():
        await asyncio.wait([task], timeout=RETRY_PAUSE)
    if not task.cancelled():
        task.exception()  # or asyncio would log it as forgotten
    raise TimeoutError


class Broker:
    """A connection to NATS that any thread may use.

    Making one raises JournalError if it cannot connect. After that it reconnects by itself.
    """

    def __init__(self, address: Address) -> None:
        self.address = address
        self._client = Client()
        self._streams = self._client.jetstream(timeout=ATTEMPT_SECONDS)
        self._last_error = "no answer"
        self._is_denied = False  # kept apart, since the next error is that NATS hangs up
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, name="nats", daemon=True)
        self._thread.start()
        try:
            self._call(_within(CONNECT_SECONDS, self._connect()))
        except UnansweredError as error:
            self.close()
            cause = DENIED if self._is_denied else self._last_error
            raise JournalError(f"{address}: cannot connect: {cause}") from error

    @property
    def largest_message(self) -> int:
        return self._client.max_payload

    def ensure_stream(self, name: str, subjects: str, **settings: Any) -> None:
        """Create a stream if there is none. Raises JournalError if it could lose messages."""
        self._call(self._ensure_stream(name, subjects, settings))

    def publish(self, subject: str, data: bytes, headers: dict[str, str]) -> int:
        """Publish a message. Returns its sequence number once a majority of replicas have it."""
        return self._call(
            self._streams.publish(subject, data, ATTEMPT_SECONDS, headers=headers)
        ).seq

    def get(
        self, stream: str, seq: int | None = None, last_of: str | None = None
    ) -> StoredMessage | None:
        """The message with this number, or the last on a subject.

        The stream's own leader answers, so that None is not merely a replica's lag.
        """
        return self._call(self._get(stream, seq, last_of))

    def read(self, stream: str, first: int) -> list[StoredMessage]:
        """A batch of messages from `first` on.

        Any replica may answer, so it may lag, but all that it gives is committed.
        """
        return self._call(self._read(stream, first))

    def listen(self, subject: str, on_message: Callable[[int], None]) -> None:
        """Call back with the number of each message that a stream republishes. Some may be lost."""

        async def notify(message: Msg) -> None:
            on_message(int((message.headers or {}).get("Nats-Sequence", 0)))

        self._call(self._client.subscribe(subject, cb=notify))

    def close(self) -> None:
        with suppress(UnansweredError):
            self._call(self._close())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def _call(self, work: Coroutine[Any, Any, Result]) -> Result:
        """Run a coroutine on the client's event loop, wait for it, and translate its errors."""
        try:
            return asyncio.run_coroutine_threadsafe(work, self._loop).result()
        except nats.errors.ConnectionClosedError as error:  # for good, as when access is withdrawn
            cause = str(self._client.last_error or error)
            raise JournalError(f"{self.address}: NATS closed the connection: {cause}") from error
        except (nats.errors.Error, OSError) as error:
            cause = getattr(error, "description", None) or str(error) or "no answer"
            raise UnansweredError(f"{self.address}: {cause}") from error

    async def _connect(self) -> None:
        async def note(error: Exception) -> None:
            cause = str(error) or "no answer"
            if cause != self._last_error and self._client.is_connected:
                log.warning("NATS: %s", cause)
            refused = isinstance(error, ConnectionRefusedError)
            self._last_error = "nothing is listening there" if refused else cause
            self._is_denied |= "authorization violation" in cause.lower()

        await self._client.connect(
            list(self.address.servers),
            name="openbell",
            error_cb=note,
            max_reconnect_attempts=-1,
            reconnect_time_wait=0.25,  # type: ignore[arg-type]
            ping_interval=1,
            max_outstanding_pings=3,
            **self.address.access,
        )

    async def _close(self) -> None:
        try:
            await _within(ATTEMPT_SECONDS, self._client.close())
        finally:
            others = asyncio.all_tasks() - {asyncio.current_task()}
            for task in others:
                task.cancel()
            if others:
                await asyncio.wait(others, timeout=ATTEMPT_SECONDS)

    async def _ensure_stream(self, name: str, subjects: str, settings: dict[str, Any]) -> None:
        try:
            config = (await self._streams.stream_info(name)).config
        except NotFoundError:
            made = await self._streams.add_stream(
                name=name, subjects=[subjects], num_replicas=REPLICAS, allow_direct=True, **settings
            )
            config = made.config
        limited = config.max_age or max(config.max_msgs or 0, config.max_bytes or 0) > 0
        if limited or (config.num_replicas or 1) < REPLICAS or config.storage != "file":
            needs = f"{REPLICAS} replicas, file storage and no limit of age or size"
            raise JournalError(f"{self.address}: the stream {name} must have {needs}")

    async def _get(self, stream: str, seq: int | None, last_of: str | None) -> StoredMessage | None:
        try:
            found = await self._streams.get_msg(stream, seq, last_of)
        except APIError as error:
            if error.err_code == _NO_MESSAGE:
                return None
            raise
        return StoredMessage(
            found.seq or 0, found.subject or "", found.headers or {}, found.data or b""
        )

    async def _read(self, stream: str, first: int) -> list[StoredMessage]:
        inbox = await self._client.subscribe(self._client.new_inbox())
        request = {"seq": first, "next_by_subj": ">", "batch": BATCH, "max_bytes": BATCH_BYTES}
        found: list[StoredMessage] = []
        try:
            await self._client.publish(
                f"$JS.API.DIRECT.GET.{stream}", msgspec.json.encode(request), inbox.subject
            )
            while True:
                message = await inbox.next_msg(ATTEMPT_SECONDS)
                headers = message.headers or {}
                if headers.get("Status") in ("204", "404"):  # the batch's end; nothing there
                    return found
                if "Status" in headers:
                    raise nats.errors.NoRespondersError
                seq, subject = int(headers["Nats-Sequence"]), headers["Nats-Subject"]
                found.append(StoredMessage(seq, subject, headers, message.data))
        finally:
            await inbox.unsubscribe()
