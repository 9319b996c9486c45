"""The FIX session rules for one link. It has no socket and no clock of its own."""

from collections.abc import Callable

from exchange_core.gateways.fix.session import header_checks
from exchange_core.gateways.fix.session.business_rejects import (
    BusinessRejectReason,
    business_reject,
)
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.message import (
    FixMessage,
    SessionReject,
    SessionRejectReason,
)
from exchange_core.gateways.fix.session.outbox import Outbox
from exchange_core.gateways.fix.session.tags import VERSION, MsgType, Tag

GRACE = 1.2  # of the heartbeat interval, before a TestRequest and again before giving up
LOGOUT_SECONDS = 2.0
ASK_AGAIN_SECONDS = 10.0  # for a gap that is not being filled
MAX_EARLY = 1024 * 1024  # bytes held beyond a gap; the ResendRequest covers any that are dropped


class FixSession:
    def __init__(
        self, mailbox: Outbox, deliver: Callable[[FixMessage], None], clock: Callable[[], float]
    ) -> None:
        """`deliver` gets each application message once, in order. `clock` never steps back."""
        self.closed = False  # the link ends once the mailbox is empty
        self._mailbox, self._record = mailbox, mailbox.record
        self._deliver, self._clock = deliver, clock
        self._interval = 0
        self._heard = self._spoke = self._progressed = clock()
        self._spoke_up_to = 0
        self._tested = False
        self._early: dict[int, FixMessage | None] = {}  # None for one that has been acted on
        self._early_size = 0
        self._asked_up_to = 0
        self._highest = 0
        self.leaving = False  # our Logout has gone
        self._deadline: float | None = None

    def log_on(self, logon: FixMessage) -> bool:
        """Given a Logon that raised no objection, from a user who has proved who they are."""
        record, resets = self._record, logon.flag(Tag.RESET_SEQ_NUM)
        owed = self._mailbox.start_again() if resets else []
        wanted = int(logon.get(Tag.NEXT_EXPECTED_SEQ_NUM) or 0)
        if logon.number < record.next_in:
            self._end(self._too_low(logon))
        elif wanted > record.next_out:
            self._end(f"NextExpectedMsgSeqNum is {wanted}, but the next is {record.next_out}")
        if self.closed:
            self._mailbox.carry_over(owed)
            return False
        self._early.clear()
        self._early_size = self._asked_up_to = self._highest = 0
        self._interval = int(logon[Tag.HEART_BT_INT])
        self._count(logon)
        missed = 0 < wanted < record.next_out
        reply: Fields = {
            Tag.ENCRYPT_METHOD: 0,
            Tag.HEART_BT_INT: self._interval,
            Tag.RESET_SEQ_NUM: resets or None,
            Tag.NEXT_EXPECTED_SEQ_NUM: record.next_in if wanted else None,
        }
        self._send(MsgType.LOGON, reply)
        self._mailbox.carry_over(owed)
        if missed:
            self._mailbox.resend(wanted, record.next_out)
        if logon.number >= record.next_in:
            self._asked_up_to = logon.number if wanted else 0  # the reply has said what is missing
            self._hold(logon.number, None)
            self._mind_the_gap()
        return True

    def receive(self, message: FixMessage) -> None:
        if self.closed:
            return
        self._heard, self._tested = self._clock(), False
        if message.version != VERSION:
            self.log_out(f"Incorrect BeginString: this is {VERSION}")
        elif message.number < 0:
            self.log_out("MsgSeqNum (34) is missing or is not a number")
        elif fault := header_checks.fatal_fault(message, self._mailbox.user, self._mailbox.now()):
            self._count(message)
            if not self.leaving:
                self._reject(message, fault)
                self.log_out(str(fault))
        else:
            self._place(message)
            self._mind_the_gap()
        if message.kind == MsgType.LOGOUT and self.leaving:
            self.closed = True

    def log_out(self, text: str) -> None:
        """The link stays up for the reply, whose number must be counted like any other."""
        if not self.leaving:
            self._send(MsgType.LOGOUT, {Tag.TEXT: text})
            self.leaving, self._deadline = True, self._clock() + LOGOUT_SECONDS

    def tick(self) -> None:
        now, interval = self._clock(), self._interval
        if self._spoke_up_to != self._record.next_out:  # the application has sent something
            self._spoke, self._spoke_up_to = now, self._record.next_out
        if self.closed or self._deadline is not None:
            if self._deadline is not None and now >= self._deadline:
                self._end("")
            return
        if self._asked_up_to >= self._record.next_in and (
            now - self._progressed >= max(ASK_AGAIN_SECONDS, interval)
        ):
            self._asked_up_to = 0
            self._mind_the_gap()
        if not interval:
            return
        if self._tested and now - self._heard >= 2 * GRACE * interval:
            self._end("No answer to a TestRequest")
        elif not self._tested and now - self._heard >= GRACE * interval:
            self._tested, self._heard = True, now - GRACE * interval
            self._send(MsgType.TEST_REQUEST, {Tag.TEST_REQ_ID: f"TEST-{self._record.next_out}"})
        elif now - self._spoke >= interval:
            self._send(MsgType.HEARTBEAT, {})

    def _place(self, message: FixMessage) -> None:
        """Decide by its number what becomes of a message."""
        kind, number, expected = message.kind, message.number, self._record.next_in
        if kind == MsgType.SEQUENCE_RESET and not message.flag(Tag.GAP_FILL):
            self._skip(message, lowest=expected)  # its own number does not matter
        elif kind == MsgType.LOGON and message.flag(Tag.RESET_SEQ_NUM) and not self.leaving:
            if objection := header_checks.objection_to(message, self._mailbox.now()):
                self.log_out(objection)
            else:
                self.log_on(message)
        elif number == expected:
            self._act(message)
        elif number < expected:
            if not message.flag(Tag.POSS_DUP):
                self.log_out(self._too_low(message))
            elif fault := header_checks.duplicate_fault(message):
                self._reject(message, fault)
        elif kind == MsgType.RESEND_REQUEST and not message.fault:
            # Served now, and only once: if each side waited for its own gap, neither would move.
            if number not in self._early:
                self._resend(message)
            self._hold(number, None)
        else:
            if kind == MsgType.LOGOUT:
                self._deadline = self._deadline or self._clock() + LOGOUT_SECONDS
            self._hold(number, message)

    def _act(self, message: FixMessage) -> None:
        if message.kind == MsgType.SEQUENCE_RESET and not message.fault:
            self._skip(message, lowest=message.number + 1)
            return
        self._count(message)
        if fault := message.fault or header_checks.duplicate_fault(message):
            self._reject(message, fault)
            return
        match message.kind:
            case MsgType.HEARTBEAT | MsgType.REJECT | MsgType.BUSINESS_REJECT:
                pass
            case MsgType.TEST_REQUEST:
                self._send(MsgType.HEARTBEAT, {Tag.TEST_REQ_ID: message[Tag.TEST_REQ_ID]})
            case MsgType.RESEND_REQUEST:
                self._resend(message)
            case MsgType.LOGOUT:
                self._end("")
            case MsgType.LOGON:
                self.log_out("This session is already logged on")
            case _ if self.leaving:
                text = "The session is logging out"
                self._send(*business_reject(message, BusinessRejectReason.UNAVAILABLE, text))
            case _:
                self._deliver(message)

    def _skip(self, message: FixMessage, lowest: int) -> None:
        if message.fault:
            self._reject(message, message.fault)
        elif (new := int(message[Tag.NEW_SEQ_NO])) < lowest:
            self._reject(message, SessionReject(SessionRejectReason.OUT_OF_RANGE, Tag.NEW_SEQ_NO))
        else:
            self._expect(new)

    def _resend(self, request: FixMessage) -> None:
        first, last = int(request[Tag.BEGIN_SEQ_NO]), int(request[Tag.END_SEQ_NO])
        if not 0 < first < self._record.next_out:
            self._reject(request, SessionReject(SessionRejectReason.OUT_OF_RANGE, Tag.BEGIN_SEQ_NO))
        elif 0 < last < first:
            self._reject(request, SessionReject(SessionRejectReason.OUT_OF_RANGE, Tag.END_SEQ_NO))
        else:
            self._mailbox.resend(first, last or self._record.next_out)

    def _hold(self, number: int, message: FixMessage | None) -> None:
        self._highest = max(self._highest, number)
        if number not in self._early and self._early_size < MAX_EARLY:
            self._early[number] = message
            self._early_size += message.size if message else 100

    def _mind_the_gap(self) -> None:
        """Act on early messages whose turn has come, and ask once for what is still missing."""
        record = self._record
        while record.next_in in self._early and not self.closed:
            if message := self._early.pop(record.next_in):
                self._act(message)
            else:
                self._expect(record.next_in + 1)
        if self._highest < record.next_in:
            self._early.clear()
            self._early_size = 0
        elif self._asked_up_to < record.next_in and not self.leaving:
            self._asked_up_to, self._progressed = self._highest, self._clock()
            self._send(
                MsgType.RESEND_REQUEST, {Tag.BEGIN_SEQ_NO: record.next_in, Tag.END_SEQ_NO: 0}
            )

    def _count(self, message: FixMessage) -> None:
        if message.number == self._record.next_in:
            self._expect(message.number + 1)

    def _expect(self, number: int) -> None:
        self._record.next_in, self._progressed = number, self._clock()
        self._mailbox.save()

    def _too_low(self, message: FixMessage) -> str:
        return f"MsgSeqNum too low, expecting {self._record.next_in} but received {message.number}"

    def _reject(self, message: FixMessage, fault: SessionReject) -> None:
        fields: Fields = {
            Tag.REF_SEQ_NUM: message.number,
            Tag.REF_TAG_ID: fault.tag,
            Tag.REF_MSG_TYPE: message.kind[:16],
            Tag.SESSION_REJECT_REASON: fault.flaw.code,
            Tag.TEXT: str(fault),
        }
        self._send(MsgType.REJECT, fields)

    def _end(self, text: str) -> None:
        self.log_out(text)
        self.closed = True

    def _send(self, kind: str, fields: Fields) -> None:
        self._mailbox.send(kind, fields)
        self._spoke, self._spoke_up_to = self._clock(), self._record.next_out
