"""One WebSocket connection: requests come in, and replies and a numbered feed go out."""

import asyncio
import contextlib
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from aiohttp import WSCloseCode, WSMsgType, web
from msgspec import Struct

from exchange_core.codec.decode import MAX_NAME
from exchange_core.codec.fast_encode import to_wire_fast
from exchange_core.feeds.publisher import Subscription
from exchange_core.gateways.http.context import HttpContext, encode, read_object
from exchange_core.gateways.http.encodings import Encodings
from exchange_core.gateways.http.fast_decoder import Seq, read_order_frame
from exchange_core.gateways.http.topics import Kinds
from exchange_core.messages.commands import Command
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Failure, Reply, RequestError, Update
from exchange_core.messages.units import moment_text
from exchange_core.sequencer.jobs import Burst

LOGGED_OUT, TOO_SLOW, REPLACED = 4401, 4408, 4409  # close codes
BURST = 100  # the most orders that are posted as one job
_WITH_DATA = (WSMsgType.TEXT, WSMsgType.BINARY)


class WebSocketConnection:
    """A logged-in WebSocket, with its queues of replies and feed updates.

    The venue's thread only appends to the queues and calls `wake`. All else runs on the event loop.
    """

    def __init__(
        self,
        context: HttpContext,
        socket: web.WebSocketResponse,
        sender: Sender,
        kinds: Kinds,
        wake: Callable[["WebSocketConnection", bool], None],  # given True if it is urgent
        encodings: Encodings,
    ) -> None:
        self._context, self._socket, self._kinds = context, socket, kinds
        self._wake, self._encodings = wake, encodings
        self.sender = sender
        self.subscription = Subscription(sender, self._deliver)
        self._updates: deque[Update] = deque()
        self._orders: list[tuple[Seq, Command]] = []
        self._replies: deque[tuple[int, bytes]] = deque()  # how many, and their JSON
        self._wake_pending = False  # for the replies that are waiting
        self._unanswered = 0
        self._number = 0
        self._ending: tuple[int, str] | None = None
        self.has_output, self._has_room = asyncio.Event(), asyncio.Event()
        self._ended = asyncio.Event()

    @property
    def is_behind(self) -> bool:
        """Whether the client has left so many updates unread that it must be dropped."""
        return len(self._updates) >= self._context.limits.unread_updates

    def end(self, code: int, reason: str) -> None:
        """Make `run` return, and take no more requests. The first close code given stands."""
        self._ending = self._ending or (code, reason)
        self._ended.set()

    async def run(self) -> None:
        """Read requests and write output until either side ends the connection."""
        if self._kinds:
            self._context.service.subscribe(self.subscription).add_done_callback(self._subscribed)
        tasks = [
            asyncio.create_task(job) for job in (self._read(), self._write(), self._ended.wait())
        ]
        try:
            await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            self.end(WSCloseCode.OK, "")
            if self._kinds:
                self._context.service.unsubscribe(self.subscription)
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    async def close(self) -> None:
        """Send what is still queued, unless the client was too slow, and close the socket."""
        code, reason = self._ending or (WSCloseCode.OK, "")
        with contextlib.suppress(OSError, TimeoutError):
            async with asyncio.timeout(1):
                if code != TOO_SLOW:
                    await self._flush()
                await self._socket.close(code=code, message=reason.encode()[:120])

    async def _read(self) -> None:
        most = self._context.limits.unanswered
        while True:
            kind, data, _ = await self._socket.receive()
            if self._ending or kind not in _WITH_DATA:
                self._post_orders()
                return
            self._unanswered += 1
            if isinstance(data, str) and (order := read_order_frame(data)):
                self._queue_order(order)
            else:
                self._post_orders()
                self._handle_request(data)
            while self._unanswered >= most:
                self._has_room.clear()
                await self._has_room.wait()

    def _queue_order(self, order: tuple[Seq, Command]) -> None:
        """Collect orders that have already arrived into one burst. A lone order goes at once."""
        self._orders.append(order)
        if self._unanswered == 1 or len(self._orders) == BURST:
            self._post_orders()
        elif len(self._orders) == 1:
            asyncio.get_running_loop().call_soon(self._post_orders)

    def _post_orders(self) -> None:
        """Post the collected orders as a burst, or one by one if the burst is not taken."""
        orders, self._orders = self._orders, []
        if self._ending or not orders:
            return
        seqs, burst = [seq for seq, _ in orders], Burst([command for _, command in orders])
        if not self._context.post_burst(
            self.sender, burst, partial(self._send_burst_replies, seqs, burst)
        ):
            for seq, command in orders:
                self._context.post_parsed(self.sender, command, partial(self._send_reply, seq))

    def _handle_request(self, data: bytes | str) -> None:
        """Decode and post a frame that the fast decoder did not take."""
        seq = None
        try:
            fields = read_object(data)
            seq, name = fields.pop("seq", None), fields.pop("request", None)
            is_short = isinstance(seq, str) and len(seq) <= MAX_NAME
            if not isinstance(name, str) or not (is_short or isinstance(seq, int | None)):
                seq = None
                raise RequestError("Send `request`, a name, and `seq`, a number", Failure.MALFORMED)
        except RequestError as error:
            self._send_reply(seq, error)
            return
        if name == "snapshot" and self._kinds:
            self._context.resubscribe(self.subscription, partial(self._send_reply, seq))
        else:
            self._context.post(self.sender, name, fields, partial(self._send_reply, seq))

    def _subscribed(self, outcome: Any) -> None:
        if error := outcome.exception():
            self._send_reply(None, error)

    def _send_reply(self, seq: Seq, outcome: Reply | RequestError) -> None:
        self._send([_reply(seq, outcome)])

    def _send_burst_replies(
        self, seqs: list[Seq], burst: Burst, outcome: Reply | RequestError
    ) -> None:
        if isinstance(outcome, RequestError):
            self._send([_reply(seq, outcome) for seq in seqs])
        else:
            self._send(list(map(_reply, seqs, burst.replies)))

    def _send(self, replies: list[object]) -> None:
        """Queue replies, from any thread.

        The thread that made them encodes them, while they are still in its processor's cache.
        """
        self._replies.append((len(replies), encode(replies)[1:-1]))
        if not self._wake_pending:
            self._wake_pending = True
            self._wake(self, True)

    def _deliver(self, update: Update) -> None:
        """Queue a feed update. Called on the venue's thread."""
        if not self.is_behind:
            self._updates.append(update)
        self._wake(self, update.snapshot)

    async def _write(self) -> None:
        while True:
            await self.has_output.wait()
            self.has_output.clear()
            await self._flush()

    async def _flush(self) -> None:
        """Send the queued updates, each snapshot in a frame of its own, and then the replies."""
        # Replies are taken first and sent last, so that each follows the update that it caused.
        self._wake_pending = False  # first, so that a reply during this flush wakes it again
        replies = [self._replies.popleft() for _ in range(len(self._replies))]
        if self.is_behind:
            self.end(TOO_SLOW, "This reader fell too far behind")
            return
        updates = [self._updates.popleft() for _ in range(len(self._updates))]
        start = 0
        for number, update in enumerate(updates, 1):
            if update.snapshot or number == len(updates) or updates[number].snapshot:
                await self._socket.send_frame(self._frame(updates[start:number]), WSMsgType.TEXT)
                start = number
        if replies:
            body = b'{"type":"replies","replies":[%b]}' % b",".join([text for _, text in replies])
            await self._socket.send_frame(body, WSMsgType.TEXT)
            self._unanswered -= sum(count for count, _ in replies)
            self._has_room.set()

    def _frame(self, updates: list[Update]) -> bytes:
        """Encode updates as one numbered frame, so a busy venue costs a reader no more frames."""
        self._number += 1
        parts = [self._encodings.of(each.messages, self._kinds) for each in updates]
        body, last = b",".join(filter(None, parts)), updates[-1]
        snapshot = b"true" if last.snapshot else b"false"
        return b'{"type":"update","number":%d,"at":"%b","snapshot":%b,"messages":[%b]}' % (
            (self._number, moment_text(last.at).encode(), snapshot, body)
        )


class _Answer(Struct, gc=False):
    """The reply to a request that did not fail, as it is sent."""

    seq: Seq
    messages: list[object]


def _reply(seq: Seq, outcome: Reply | RequestError) -> object:
    if isinstance(outcome, RequestError):
        return {"seq": seq, "error": outcome.failure, "text": str(outcome)}
    return _Answer(seq, [to_wire_fast(each) for each in outcome])
