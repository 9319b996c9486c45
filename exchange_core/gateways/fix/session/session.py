"""The FIX session protocol for one connection. It has no socket and no clock of its own."""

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

GRACE = 1.2  # heartbeat intervals of silence before a TestRequest, and again before disconnecting
LOGOUT_SECONDS = 2.0
ASK_AGAIN_SECONDS = 10.0  # for a gap that is not being filled
MAX_EARLY = 1024 * 1024  # bytes held beyond a gap; the ResendRequest covers any that are dropped


class FixSession:
    """The session state machine: logon, sequence numbers, resends, heartbeats and logout."""

    def __init__(
        self, outbox: Outbox, deliver: Callable[[FixMessage], None], clock: Callable[[], float]
    ) -> None:
        """`deliver` gets each application message once, in order. `clock` never steps back."""
        self.closed = False  # the connection ends once the outbox is empty
        self._outbox, self._record = outbox, outbox.record
        self._deliver, self._clock = deliver, clock
        self._interval = 0
        self._received_at = self._sent_at = self._progressed_at = clock()
        self._seen_next_out = 0
        self._test_request_sent = False
        self._early: dict[int, FixMessage | None] = {}  # None for one that has been acted on
        self._early_size = 0
        self._requested_up_to = 0
        self._highest_received = 0
        self.logout_sent = False
        self._deadline: float | None = None

    def log_on(self, logon: FixMessage) -> bool:
        """Answer a Logon. Returns False if its sequence numbers end the session.

        The caller has checked it with `logon_refusal`, and has authenticated the user.
        """
        record, resets = self._record, logon.flag(Tag.RESET_SEQ_NUM)
        undelivered = self._outbox.reset_sequence_numbers() if resets else []
        wanted = int(logon.get(Tag.NEXT_EXPECTED_SEQ_NUM) or 0)
        if logon.number < record.next_in:
            self._end(self._too_low(logon))
        elif wanted > record.next_out:
            self._end(f"NextExpectedMsgSeqNum is {wanted}, but the next is {record.next_out}")
        if self.closed:
            self._outbox.carry_over(undelivered)
            return False
        self._early.clear()
        self._early_size = self._requested_up_to = self._highest_received = 0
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
        self._outbox.carry_over(undelivered)
        if missed:
            self._outbox.resend(wanted, record.next_out)
        if logon.number >= record.next_in:
            self._requested_up_to = (
                logon.number if wanted else 0
            )  # the reply has said what is missing
            self._hold(logon.number, None)
            self._resolve_gap()
        return True

    def receive(self, message: FixMessage) -> None:
        if self.closed:
            return
        self._received_at, self._test_request_sent = self._clock(), False
        if message.version != VERSION:
            self.log_out(f"Incorrect BeginString: this is {VERSION}")
        elif message.number < 0:
            self.log_out("MsgSeqNum (34) is missing or is not a number")
        elif fault := header_checks.fatal_fault(message, self._outbox.user, self._outbox.now()):
            self._count(message)
            if not self.logout_sent:
                self._reject(message, fault)
                self.log_out(str(fault))
        else:
            self._check_sequence(message)
            self._resolve_gap()
        if message.kind == MsgType.LOGOUT and self.logout_sent:
            self.closed = True

    def log_out(self, text: str) -> None:
        """Send a Logout. The connection stays up for the reply, whose number must be counted."""
        if not self.logout_sent:
            self._send(MsgType.LOGOUT, {Tag.TEXT: text})
            self.logout_sent, self._deadline = True, self._clock() + LOGOUT_SECONDS

    def tick(self) -> None:
        """Run the timers: heartbeat, TestRequest, repeated ResendRequest and logout deadline."""
        now, interval = self._clock(), self._interval
        if self._seen_next_out != self._record.next_out:  # the application has sent something
            self._sent_at, self._seen_next_out = now, self._record.next_out
        if self.closed or self._deadline is not None:
            if self._deadline is not None and now >= self._deadline:
                self._end("")
            return
        if self._requested_up_to >= self._record.next_in and (
            now - self._progressed_at >= max(ASK_AGAIN_SECONDS, interval)
        ):
            self._requested_up_to = 0
            self._resolve_gap()
        if not interval:
            return
        if self._test_request_sent and now - self._received_at >= 2 * GRACE * interval:
            self._end("No answer to a TestRequest")
        elif not self._test_request_sent and now - self._received_at >= GRACE * interval:
            self._test_request_sent, self._received_at = True, now - GRACE * interval
            self._send(MsgType.TEST_REQUEST, {Tag.TEST_REQ_ID: f"TEST-{self._record.next_out}"})
        elif now - self._sent_at >= interval:
            self._send(MsgType.HEARTBEAT, {})

    def _check_sequence(self, message: FixMessage) -> None:
        """Act on a message, hold it, ignore it or log out, according to its MsgSeqNum."""
        kind, number, expected = message.kind, message.number, self._record.next_in
        if kind == MsgType.SEQUENCE_RESET and not message.flag(Tag.GAP_FILL):
            self._sequence_reset(message, lowest=expected)  # its own number does not matter
        elif kind == MsgType.LOGON and message.flag(Tag.RESET_SEQ_NUM) and not self.logout_sent:
            if refusal := header_checks.logon_refusal(message, self._outbox.now()):
                self.log_out(refusal)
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
        """Process the message whose MsgSeqNum is the expected one."""
        if message.kind == MsgType.SEQUENCE_RESET and not message.fault:
            self._sequence_reset(message, lowest=message.number + 1)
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
            case _ if self.logout_sent:
                text = "The session is logging out"
                self._send(*business_reject(message, BusinessRejectReason.UNAVAILABLE, text))
            case _:
                self._deliver(message)

    def _sequence_reset(self, message: FixMessage, lowest: int) -> None:
        """Apply a SequenceReset, or reject it if its NewSeqNo is below `lowest`."""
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
            self._outbox.resend(first, last or self._record.next_out)

    def _hold(self, number: int, message: FixMessage | None) -> None:
        """Keep a message that came beyond a gap, if there is room, until its turn comes."""
        self._highest_received = max(self._highest_received, number)
        if number not in self._early and self._early_size < MAX_EARLY:
            self._early[number] = message
            self._early_size += message.size if message else 100

    def _resolve_gap(self) -> None:
        """Act on early messages whose turn has come, and ask once for what is still missing."""
        record = self._record
        while record.next_in in self._early and not self.closed:
            if message := self._early.pop(record.next_in):
                self._act(message)
            else:
                self._expect(record.next_in + 1)
        if self._highest_received < record.next_in:
            self._early.clear()
            self._early_size = 0
        elif self._requested_up_to < record.next_in and not self.logout_sent:
            self._requested_up_to, self._progressed_at = self._highest_received, self._clock()
            self._send(
                MsgType.RESEND_REQUEST, {Tag.BEGIN_SEQ_NO: record.next_in, Tag.END_SEQ_NO: 0}
            )

    def _count(self, message: FixMessage) -> None:
        """Advance the expected MsgSeqNum, if this message has it."""
        if message.number == self._record.next_in:
            self._expect(message.number + 1)

    def _expect(self, number: int) -> None:
        self._record.next_in, self._progressed_at = number, self._clock()
        self._outbox.save()

    def _too_low(self, message: FixMessage) -> str:
        return f"MsgSeqNum too low, expecting {self._record.next_in} but received {message.number}"

    def _reject(self, message: FixMessage, fault: SessionReject) -> None:
        fields: Fields = {
            Tag.REF_SEQ_NUM: message.number,
            Tag.REF_TAG_ID: fault.tag,
            Tag.REF_MSG_TYPE: message.kind[:16],
            Tag.SESSION_REJECT_REASON: fault.reason.code,
            Tag.TEXT: str(fault),
        }
        self._send(MsgType.REJECT, fields)

    def _end(self, text: str) -> None:
        """Send a Logout, unless one has gone, and close without waiting for the reply."""
        self.log_out(text)
        self.closed = True

    def _send(self, kind: str, fields: Fields) -> None:
        self._outbox.send(kind, fields)
        self._sent_at, self._seen_next_out = self._clock(), self._record.next_out
