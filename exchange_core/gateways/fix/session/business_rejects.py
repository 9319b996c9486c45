"""BusinessMessageReject, which answers an application message that cannot be acted on."""

from collections.abc import Mapping
from enum import IntEnum

from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag

Outgoing = tuple[MsgType, Fields]
_REQUEST_IDS = (
    Tag.CL_ORD_ID,
    Tag.MD_REQ_ID,
    Tag.SECURITY_REQ_ID,
    Tag.SECURITY_STATUS_REQ_ID,
    Tag.SESSION_REQ_ID,
    Tag.MASS_STATUS_REQ_ID,
)


class BusinessRejectReason(IntEnum):
    """The values of BusinessRejectReason (380) that the acceptor sends."""

    OTHER = 0
    UNKNOWN_ID = 1
    UNSUPPORTED = 3
    UNAVAILABLE = 4
    FIELD_MISSING = 5


class BusinessError(Exception):
    """An error that is answered with a BusinessMessageReject."""

    def __init__(self, reason: BusinessRejectReason, text: str) -> None:
        super().__init__(text)
        self.reason = reason


def business_reject(message: FixMessage, reason: BusinessRejectReason, text: str) -> Outgoing:
    return business_reject_of(message.number, message.kind, message.values, reason, text)


def business_reject_of(
    number: int, kind: str, values: Mapping[int, str], reason: BusinessRejectReason, text: str
) -> Outgoing:
    """A BusinessMessageReject for a message of which only these parts were kept."""
    return MsgType.BUSINESS_REJECT, {
        Tag.REF_SEQ_NUM: number,
        Tag.REF_MSG_TYPE: kind,
        Tag.BUSINESS_REJECT_REF_ID: next(filter(None, map(values.get, _REQUEST_IDS)), None),
        Tag.BUSINESS_REJECT_REASON: reason,
        Tag.TEXT: text,
    }
