"""The checks on a message's header that do not depend on the session's sequence numbers."""

from exchange_core.gateways.fix.session.message import (
    FixMessage,
    SessionReject,
    SessionRejectReason,
)
from exchange_core.gateways.fix.session.tags import COMP_ID, VERSION, MsgType, Tag
from exchange_core.gateways.fix.session.times import read_timestamp

MAX_SKEW = 120  # seconds between SendingTime and the server's clock
MAX_HEARTBEAT = 3600


def is_logon_for_us(message: FixMessage) -> bool:
    """Whether a first message is a FIX 4.4 Logon addressed to this acceptor.

    Any other gets no answer at all, which tells a stranger nothing.
    """
    address = (message.version, message.kind, message.get(Tag.TARGET_COMP_ID))
    return address == (VERSION, MsgType.LOGON, COMP_ID) and bool(message.get(Tag.SENDER_COMP_ID))


def logon_refusal(logon: FixMessage, now: float) -> str | None:
    """Why a Logon must be refused, or None. Its credentials are checked elsewhere."""
    if fault := logon.fault or fatal_fault(logon, logon[Tag.SENDER_COMP_ID], now):
        return str(fault)
    if logon[Tag.ENCRYPT_METHOD] != "0":
        return "EncryptMethod (98) must be 0"
    if not 0 <= int(logon[Tag.HEART_BT_INT]) <= MAX_HEARTBEAT:
        return f"HeartBtInt (108) must be from 0 to {MAX_HEARTBEAT}"
    if logon.flag(Tag.RESET_SEQ_NUM) and logon.number != 1:
        return "With ResetSeqNumFlag (141), MsgSeqNum must be 1"
    return None


def fatal_fault(message: FixMessage, user: str, now: float) -> SessionReject | None:
    """A CompID or SendingTime fault, which ends the session.

    A field that is only missing or unreadable does not end it.
    """
    for tag, expected in ((Tag.SENDER_COMP_ID, user), (Tag.TARGET_COMP_ID, COMP_ID)):
        if message.get(tag) not in (expected, None):
            return SessionReject(SessionRejectReason.COMP_ID, tag)
    if (sent := read_timestamp(message.get(Tag.SENDING_TIME) or "")) is None:
        return None
    if abs(sent - now) > MAX_SKEW:
        return SessionReject(SessionRejectReason.SENDING_TIME, Tag.SENDING_TIME)
    first_sent = read_timestamp(message.get(Tag.ORIG_SENDING_TIME) or "")
    if message.flag(Tag.POSS_DUP) and first_sent is not None and first_sent > sent:
        return SessionReject(SessionRejectReason.SENDING_TIME, Tag.ORIG_SENDING_TIME)
    return None


def duplicate_fault(message: FixMessage) -> SessionReject | None:
    """The fault of a possible duplicate that lacks OrigSendingTime.

    A gap fill is exempt: it was never sent before, so engines differ on whether it has one.
    """
    resent = message.flag(Tag.POSS_DUP) and message.kind != MsgType.SEQUENCE_RESET
    if resent and message.get(Tag.ORIG_SENDING_TIME) is None:
        return SessionReject(SessionRejectReason.MISSING, Tag.ORIG_SENDING_TIME)
    return None
