"""One user's outbound messages: numbered, stored for resending, and queued for the connection."""

from collections import deque
from collections.abc import Callable, Iterator

from exchange_core.gateways.fix.session.framing import Fields, enclose, encode
from exchange_core.gateways.fix.session.store import SentMessage, SessionRecord, Store
from exchange_core.gateways.fix.session.tags import COMP_ID, MsgType, Tag
from exchange_core.gateways.fix.session.times import timestamp

KEPT_MESSAGES = 100_000  # for each user
PAGE = 200  # messages read from the store at a time
REPLAY_WEIGHT = 64 * 1024  # what a waiting resend counts for in the backlog
# The types that are stored for resending. Any other is stale by then, and gets a gap fill.
_KEPT = frozenset(
    {
        MsgType.EXECUTION_REPORT,
        MsgType.CANCEL_REJECT,
        MsgType.MASS_CANCEL_REPORT,
        MsgType.BUSINESS_REJECT,
        MsgType.REJECT,
    }
)


class Outbox:
    """Numbers, stores and queues one user's messages.

    It lasts across connections. What `take` returns may be written to a socket only once the store
    has committed.
    """

    def __init__(self, record: SessionRecord, store: Store, now: Callable[[], float]) -> None:
        self.record, self.now = record, now
        self.user = record.sender.user
        self.backlog = 0  # bytes
        self.wake: Callable[[], None] | None = None  # set while a connection is attached
        self._store = store
        self._queue: deque[tuple[int, bytes] | Iterator[bytes]] = deque()

    def save(self) -> None:
        """Have the session record written at the store's next commit."""
        self._store.save(self.record)

    def send(self, kind: str, fields: Fields) -> None:
        """Number a message and queue it. With no connection, a stored one counts as undelivered."""
        sent = self._number(kind, encode(fields))
        if self.wake is not None:
            frame = frame_message(self.user, sent)
            self._enqueue((sent.number, frame), len(frame))
        elif kind in _KEPT:
            self._mark_undelivered(sent.number, sent.number)

    def resend(self, first: int, last: int) -> None:
        """Queue a range for resending.

        The store is read only as fast as the connection takes it.
        """
        self._enqueue(self._replay(first, min(last, self.record.next_out - 1)), REPLAY_WEIGHT)

    def reset_sequence_numbers(self) -> list[SentMessage]:
        """Set both numbers back to 1. Returns the undelivered reports, for `carry_over`."""
        record = self.record
        self._drop_queue()
        owed = self._store.sent(self.user, *record.owed, KEPT_MESSAGES) if record.owed else []
        self.forget_all()
        record.next_in = record.next_out = 1
        record.answered = 0
        return [each for each in owed if each.kind == MsgType.EXECUTION_REPORT]

    def carry_over(self, reports: list[SentMessage]) -> None:
        """Give undelivered reports new numbers after a reset, and queue them with PossResend."""
        if reports:
            numbers = [self._number(each.kind, each.body).number for each in reports]
            self._mark_undelivered(numbers[0], numbers[-1])
            self._enqueue(self._first_delivery(numbers[0], numbers[-1]), REPLAY_WEIGHT)

    def forget_all(self) -> None:
        """Delete every stored message, so that none can be resent."""
        self._store.forget(self.user, self.record.next_out)
        self.record.owed = None
        self.save()

    def take(self, size: int) -> bytes:
        """Remove and return whole messages from the queue, up to about this many bytes."""
        taken = bytearray()
        while self._queue and len(taken) < size:
            head = self._queue[0]
            if isinstance(head, tuple):
                self._queue.popleft()
                self.backlog -= len(head[1])
                taken += head[1]
            elif frame := next(head, None):
                taken += frame
            else:
                self._queue.popleft()
                self.backlog -= REPLAY_WEIGHT
        return bytes(taken)

    def detach(self) -> None:
        """Note that the connection has ended. What was still queued counts as undelivered."""
        self._drop_queue()
        self.wake = None

    def _number(self, kind: str, body: bytes) -> SentMessage:
        """Give a message the next MsgSeqNum, and store it if its type is resent."""
        sent = SentMessage(self.record.next_out, kind, timestamp(self.now()), body)
        self.record.next_out += 1
        self.save()
        if kind in _KEPT:
            self._store.keep(self.user, sent)
        if not sent.number % PAGE:
            self._store.forget(self.user, sent.number - KEPT_MESSAGES)
        return sent

    def _enqueue(self, item: tuple[int, bytes] | Iterator[bytes], weight: int) -> None:
        self._queue.append(item)
        self.backlog += weight
        if self.wake is not None:
            self.wake()

    def _drop_queue(self) -> None:
        if numbers := [item[0] for item in self._queue if isinstance(item, tuple)]:
            self._mark_undelivered(numbers[0], numbers[-1])
        self._queue.clear()
        self.backlog = 0

    def _mark_undelivered(self, first: int, last: int) -> None:
        earlier = self.record.owed or (first, last)
        self.record.owed = min(first, earlier[0]), max(last, earlier[1])
        self.save()

    def _mark_delivered(self, first: int, last: int) -> None:
        if (owed := self.record.owed) and first <= owed[0] <= last:
            self.record.owed = (last + 1, owed[1]) if last < owed[1] else None
            self.save()

    def _stored(self, first: int, last: int) -> Iterator[SentMessage]:
        """The stored messages in a range, each marked as delivered as it is taken."""
        position = first
        while page := self._store.sent(self.user, position, last, PAGE):
            for sent in page:
                self._mark_delivered(first, sent.number)
                yield sent
            position = page[-1].number + 1
        self._mark_delivered(first, last)

    def _replay(self, position: int, last: int) -> Iterator[bytes]:
        """The frames that answer a ResendRequest: stored messages, with gap fills between."""
        for sent in self._stored(position, last):
            if position < sent.number:
                yield self._gap_fill(position, sent.number)
            yield self._as_poss_dup(sent)
            position = sent.number + 1
        if position <= last:
            yield self._gap_fill(position, last + 1)

    def _first_delivery(self, first: int, last: int) -> Iterator[bytes]:
        for sent in self._stored(first, last):
            now = timestamp(self.now())
            yield frame_message(self.user, sent._replace(time=now), {Tag.POSS_RESEND: True})

    def _gap_fill(self, number: int, new: int) -> bytes:
        body = encode({Tag.GAP_FILL: True, Tag.NEW_SEQ_NO: new})
        return self._as_poss_dup(
            SentMessage(number, MsgType.SEQUENCE_RESET, timestamp(self.now()), body)
        )

    def _as_poss_dup(self, sent: SentMessage) -> bytes:
        now = max(sent.time, timestamp(self.now()))  # the system's clock may have been set back
        flags: Fields = {Tag.POSS_DUP: True, Tag.ORIG_SENDING_TIME: sent.time}
        return frame_message(self.user, sent._replace(time=now), flags)


def frame_message(user: str, sent: SentMessage, flags: Fields | None = None) -> bytes:
    """The bytes of a message to a user, with its header and trailer. `flags` join the header."""
    header: Fields = {
        Tag.MSG_TYPE: sent.kind,
        Tag.MSG_SEQ_NUM: sent.number,
        Tag.SENDER_COMP_ID: COMP_ID,
        Tag.SENDING_TIME: sent.time,
        Tag.TARGET_COMP_ID: user,
        **(flags or {}),
    }
    return enclose(encode(header) + sent.body)
