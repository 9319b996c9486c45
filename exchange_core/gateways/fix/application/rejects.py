"""Builds the rejects of orders, cancels and replacements. Text (58) always gives the reason."""

from exchange_core.gateways.fix.session.business_rejects import Outgoing
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.messages.refusals import Reason

NO_ORDER_ID = "NONE"
REJECTED = "8"  # as an ExecType and as an OrdStatus
_OTHER = 99
_ORDER_REASONS = {
    Reason.UNKNOWN_SYMBOL: 1,
    Reason.WRONG_PHASE: 2,
    Reason.NOT_TRADABLE: 2,
    Reason.INSUFFICIENT_CASH: 3,
    Reason.INSUFFICIENT_SHARES: 3,
    Reason.FOREIGN_LIMIT: 3,
    Reason.UNKNOWN_ORDER: 5,
    Reason.DUPLICATE_ID: 6,
    Reason.NOT_OFFERED: 11,
    Reason.BAD_QUANTITY: 13,
    Reason.BAD_DISPLAY: 13,
    Reason.WRONG_ACCOUNT: 15,
}
_TOO_LATE, _UNKNOWN_ORDER, _EXCHANGE_OPTION, _DUPLICATE = 0, 1, 2, 6  # CxlRejReason


def order_reject(echo: Fields, reason: Reason, text: str) -> Fields:
    """An ExecutionReport for an order that does not exist."""
    return {
        Tag.ORDER_ID: NO_ORDER_ID,
        **echo,
        Tag.EXEC_TYPE: REJECTED,
        Tag.ORD_STATUS: REJECTED,
        Tag.ORD_REJ_REASON: _ORDER_REASONS.get(reason, _OTHER),
        Tag.LEAVES_QTY: 0,
        Tag.CUM_QTY: 0,
        Tag.AVG_PX: 0,
        Tag.TEXT: text,
    }


def cancel_reject(
    kind: str, echo: Fields, order: tuple[int, str] | None, reason: Reason, text: str
) -> Outgoing:
    """An OrderCancelReject. `order` is the OrderID and OrdStatus of the order, if it was found."""
    codes = {
        Reason.UNKNOWN_ORDER: _TOO_LATE if order else _UNKNOWN_ORDER,
        Reason.DUPLICATE_ID: _DUPLICATE,
    }
    order_id, status = order or (NO_ORDER_ID, REJECTED)
    return MsgType.CANCEL_REJECT, {
        Tag.ORDER_ID: order_id,
        Tag.CL_ORD_ID: echo[Tag.CL_ORD_ID],
        Tag.ORIG_CL_ORD_ID: echo[Tag.ORIG_CL_ORD_ID],
        Tag.ORD_STATUS: status,
        Tag.CXL_REJ_RESPONSE_TO: 1 if kind == MsgType.CANCEL else 2,
        Tag.CXL_REJ_REASON: codes.get(reason, _EXCHANGE_OPTION),
        Tag.TEXT: text,
    }
