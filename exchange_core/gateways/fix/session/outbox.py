"""Everything that goes to one user: numbered, kept for resending, and queued for the link."""

from collections import deque
from collections.abc import Callable, Iterator

from exchange_core.gateways.fix.session.framing import Fields, enclose, encode
from exchange_core.gateways.fix.session.store import SentMessage, SessionRecord, Store
from exchange_core.gateways.fix.session.tags import COMP_ID, MsgType, Tag
from exchange_core.gateways.fix.session.times import timestamp

KEPT_MESSAGES = 100_000  # for each user
PAGE = 200  # messages read from the store at a time
REPLAY_WEIGHT = 64 * 1024  # what a waiting resend counts for in the backlog
# All else is about the link or the market as they were then, and is replaced by a gap fill.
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
    """It outlives any link. What `take` gives may be written only once the store has committed."""

    def __init__(self, record: SessionRecord, store: Store, now: Callable[[], float]) -> None:
        self.record, self.now = record, now
        self.user = record.sender.user
        self.backlog = 0  # bytes
        self.ring: Callable[[], None] | None = None  # set while a link is there to carry messages
        self._store = store
        self._queue: deque[tuple[int, bytes] | Iterator[bytes]] = deque()

    def save(self) -> None:
        self._store.save(self.record)

    def send(self, kind: str, fields: Fields) -> None:
        sent = self._number(kind, encode(fields))
        if self.ring is not None:
            frame = seal(self.user, sent)
            self._enqueue((sent.number, frame), len(frame))
        elif kind in _KEPT:
            self._owe(sent.number, sent.number)

    def resend(self, first: int, last: int) -> None:
        """The store is read only as fast as the link takes it, however long the range."""
        self._enqueue(self._replay(first, min(last, self.record.next_out - 1)), REPLAY_WEIGHT)

    def start_again(self) -> list[SentMessage]:
        """Both counters go back to 1. Returns what no link ever carried, for `carry_over`."""
        record = self.record
        self._drop_queue()
        owed = self._store.sent(self.user, *record.owed, KEPT_MESSAGES) if record.owed else []
        self.forget_all()
        record.next_in = record.next_out = 1
        record.answered = 0
        return [each for each in owed if each.kind == MsgType.EXECUTION_REPORT]

    def carry_over(self, reports: list[SentMessage]) -> None:
        if reports:
            numbers = [self._number(each.kind, each.body).number for each in reports]
            self._owe(numbers[0], numbers[-1])
            self._enqueue(self._first_delivery(numbers[0], numbers[-1]), REPLAY_WEIGHT)

    def forget_all(self) -> None:
        self._store.forget(self.user, self.record.next_out)
        self.record.owed = None
        self.save()

    def take(self, size: int) -> bytes:
        """Whole messages, up to about this many bytes."""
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
        self._drop_queue()
        self.ring = None

    def _number(self, kind: str, body: bytes) -> SentMessage:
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
        if self.ring is not None:
            self.ring()

    def _drop_queue(self) -> None:
        if numbers := [item[0] for item in self._queue if isinstance(item, tuple)]:
            self._owe(numbers[0], numbers[-1])
        self._queue.clear()
        self.backlog = 0

    def _owe(self, first: int, last: int) -> None:
        earlier = self.record.owed or (first, last)
        self.record.owed = min(first, earlier[0]), max(last, earlier[1])
        self.save()

    def _carried(self, first: int, last: int) -> None:
        if (owed := self.record.owed) and first <= owed[0] <= last:
            self.record.owed = (last + 1, owed[1]) if last < owed[1] else None
            self.save()

    def _stored(self, first: int, last: int) -> Iterator[SentMessage]:
        position = first
        while page := self._store.sent(self.user, position, last, PAGE):
            for sent in page:
                self._carried(first, sent.number)
                yield sent
            position = page[-1].number + 1
        self._carried(first, last)

    def _replay(self, position: int, last: int) -> Iterator[bytes]:
        for sent in self._stored(position, last):
            if position < sent.number:
                yield self._gap_fill(position, sent.number)
            yield self._again(sent)
            position = sent.number + 1
        if position <= last:
            yield self._gap_fill(position, last + 1)

    def _first_delivery(self, first: int, last: int) -> Iterator[bytes]:
        for sent in self._stored(first, last):
            now = timestamp(self.now())
            yield seal(self.user, sent._replace(time=now), {Tag.POSS_RESEND: True})

    def _gap_fill(self, number: int, new: int) -> bytes:
        body = encode({Tag.GAP_FILL: True, Tag.NEW_SEQ_NO: new})
        return self._again(SentMessage(number, MsgType.SEQUENCE_RESET, timestamp(self.now()), body))

    def _again(self, sent: SentMessage) -> bytes:
        now = max(sent.time, timestamp(self.now()))  # the system's clock may have been set back
        flags: Fields = {Tag.POSS_DUP: True, Tag.ORIG_SENDING_TIME: sent.time}
        return seal(self.user, sent._replace(time=now), flags)


def seal(user: str, sent: SentMessage, flags: Fields | None = None) -> bytes:
    header: Fields = {
        Tag.MSG_TYPE: sent.kind,
        Tag.MSG_SEQ_NUM: sent.number,
        Tag.SENDER_COMP_ID: COMP_ID,
        Tag.SENDING_TIME: sent.time,
        Tag.TARGET_COMP_ID: user,
        **(flags or {}),
    }
    return enclose(encode(header) + sent.body)
