"""Turns one user's order messages into commands, and builds their rejects and status reports."""

from collections.abc import Iterator

from exchange_core.codec.decode import MAX_NAME
from exchange_core.gateways.fix.application import execution_reports, orders, rejects
from exchange_core.gateways.fix.application.market_cache import MarketDataCache
from exchange_core.gateways.fix.application.order_cache import OrderCache, OrderState
from exchange_core.gateways.fix.session.business_rejects import (
    BusinessError,
    BusinessRejectReason,
    Outgoing,
)
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.store import OrderCommand, SessionRecord
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.gateways.fix.session.times import venue_timestamp
from exchange_core.messages.commands import CancelOrder, CancelOrders
from exchange_core.messages.parties import Role
from exchange_core.messages.refusals import Reason, RefusalError, RejectTemplate

MAX_REFUSED = 500  # ClOrdIDs remembered: as many as can be in flight
_ONE_SECURITY, _ONE_BOOK, _ALL = "1", "6", "7"  # in a mass cancel or a mass status request
_ECHOED = {
    MsgType.NEW_ORDER: (Tag.ACCOUNT, Tag.SYMBOL, Tag.SIDE, Tag.ORDER_QTY, Tag.ORD_TYPE, Tag.PRICE),
    MsgType.CANCEL: (Tag.ORIG_CL_ORD_ID,),
    MsgType.REPLACE: (Tag.ORIG_CL_ORD_ID,),
    MsgType.MASS_CANCEL: (Tag.MASS_CANCEL_TYPE, Tag.SYMBOL, Tag.SIDE),
    MsgType.STATUS_REQUEST: (Tag.SYMBOL, Tag.SIDE, Tag.STATUS_REQ_ID),
}


def echo_of(message: FixMessage) -> dict[int, str]:
    """The fields of a request that its answer repeats."""
    tags = (Tag.CL_ORD_ID, *_ECHOED[MsgType(message.kind)])
    return {int(tag): value for tag in tags if (value := message.get(tag))}


class OrderEntry:
    """Interprets one user's order messages against the order cache. It sends nothing itself."""

    def __init__(
        self, record: SessionRecord, order_cache: OrderCache, market_cache: MarketDataCache
    ) -> None:
        self._record, self._order_cache, self._market_cache = record, order_cache, market_cache
        # A client may name an order by a replacement's ClOrdID before it hears that it was refused.
        self._refused: dict[str, int] = {}

    def command_for(self, message: FixMessage) -> OrderCommand:
        """The venue's command for an order message. Raises RefusalError or BusinessError."""
        client_id = message[Tag.CL_ORD_ID]
        self._refused.pop(client_id, None)
        if self._record.sender.role is Role.VIEWER:
            raise RefusalError(RejectTemplate.ONLY_WATCHING)
        orders.checked(CancelOrder, "cancel", {"id": client_id})  # any ClOrdID may become an id
        if message.kind == MsgType.MASS_CANCEL:
            return self._mass_cancel(message)
        if self.order_with_same_id(message):
            raise RefusalError(RejectTemplate.ID_IN_USE, order=client_id)
        if message.kind == MsgType.NEW_ORDER:
            return orders.new_order(message, self._market_cache)
        order = self.target_of(message)
        if order is None or not order.leaves_qty:
            raise RefusalError(RejectTemplate.NO_ORDER, order=message[Tag.ORIG_CL_ORD_ID])
        if message.kind == MsgType.REPLACE:
            return orders.amendment(message, order, self._market_cache)
        orders.check_unchanged(orders.identity(message), order.terms)
        return CancelOrder(order.order_id)

    def order_with_same_id(self, message: FixMessage) -> OrderState | None:
        """The order that already has this message's ClOrdID."""
        named = self._order_cache.find(self._record.sender.firm, message[Tag.CL_ORD_ID])
        return named[0] if named else None

    def target_of(self, message: FixMessage) -> OrderState | None:
        """The order that a message refers to, if the user may see it.

        Any ClOrdID that the order has had will find it. OrderID settles a tie, or stands in for
        one.
        """
        sender, order_id = self._record.sender, message.get(Tag.ORDER_ID) or ""
        name = message.get(Tag.ORIG_CL_ORD_ID) or message[Tag.CL_ORD_ID]
        named = self._order_cache.find(sender.firm, name)
        number = int(order_id) if order_id.isdecimal() and len(order_id) < 20 else 0
        order = self._order_cache.orders.get(number or self._refused.get(name, 0))
        if named and order not in named:
            order = named[0]
        return order if order and sender.may_see(order.owner.firm) else None

    def refusal(
        self, kind: str, echo: Fields, order: OrderState | None, reason: Reason, text: str
    ) -> Outgoing:
        """The reject for a request of this kind, in the message type that FIX gives it."""
        if kind in (MsgType.CANCEL, MsgType.REPLACE):
            return self._cancel_reject(kind, echo, order, reason, text)
        if kind == MsgType.MASS_CANCEL:
            code = 1 if reason is Reason.UNKNOWN_SYMBOL else 0
            refused: Fields = {Tag.MASS_CANCEL_RESPONSE: 0, Tag.MASS_CANCEL_REJECT_REASON: code}
            return self._mass_report({**echo, **refused, Tag.TEXT: text})
        return MsgType.EXECUTION_REPORT, {
            **rejects.order_reject(echo, reason, text),
            # A duplicate's refusal must not read as the end of the order that has its ClOrdID.
            **(
                execution_reports.of_order(order, self._market_cache.now, self._market_cache.zone)
                if order
                else {}
            ),
            Tag.EXEC_ID: self._new_id(),
            Tag.TRANSACT_TIME: venue_timestamp(self._market_cache.now, self._market_cache.zone),
        }

    def mass_cancelled(self, echo: Fields, count: int, text: str = "") -> Outgoing:
        """The OrderMassCancelReport for a request that was carried out."""
        response = echo[Tag.MASS_CANCEL_TYPE]
        outcome: Fields = {Tag.MASS_CANCEL_RESPONSE: response, Tag.TOTAL_AFFECTED_ORDERS: count}
        return self._mass_report({**echo, **outcome, Tag.TEXT: text})

    def status(self, order: OrderState, more: Fields) -> Outgoing:
        """An ExecutionReport of the order's present status, with `more` fields added."""
        state = execution_reports.of_order(order, self._market_cache.now, self._market_cache.zone)
        return MsgType.EXECUTION_REPORT, {**state, **execution_reports.AS_STATUS, **more}

    def answer_status(self, request: FixMessage) -> Iterator[Outgoing]:
        if order := self.target_of(request):
            yield self.status(order, {Tag.STATUS_REQ_ID: request.get(Tag.STATUS_REQ_ID)})
        else:
            refusal = RefusalError(RejectTemplate.NO_RECORD, order=request[Tag.CL_ORD_ID])
            yield _no_status(echo_of(request), self._market_cache.rules.explain(refusal))

    def answer_mass_status(self, request: FixMessage) -> Iterator[Outgoing]:
        try:
            matching = self._matching(request, request[Tag.MASS_STATUS_TYPE])
        except RefusalError as refusal:
            raise BusinessError(BusinessRejectReason.OTHER, str(refusal)) from refusal
        series: Fields = {
            Tag.MASS_STATUS_REQ_ID: request[Tag.MASS_STATUS_REQ_ID],
            Tag.TOT_NUM_REPORTS: len(matching),
        }
        for order in matching:
            yield self.status(order, {**series, Tag.LAST_RPT_REQUESTED: order is matching[-1]})
        if not matching:  # a report must have a symbol and a side, so these stand for none
            nothing: Fields = {Tag.SYMBOL: "[N/A]", Tag.SIDE: 7, Tag.LAST_RPT_REQUESTED: True}
            yield _no_status({**series, **nothing}, "There is no open order that matches")

    def _cancel_reject(
        self, kind: str, echo: Fields, order: OrderState | None, reason: Reason, text: str
    ) -> Outgoing:
        """An OrderCancelReject. The refused ClOrdID is remembered as a name for the order."""
        if order is None:
            return rejects.cancel_reject(kind, echo, None, reason, text)
        if len(name := str(echo[Tag.CL_ORD_ID])) <= MAX_NAME and reason is not Reason.DUPLICATE_ID:
            self._refused[name] = order.order_id
        if len(self._refused) > MAX_REFUSED:
            del self._refused[next(iter(self._refused))]
        if order.id and order.owner.firm == self._record.sender.firm:
            echo = {**echo, Tag.ORIG_CL_ORD_ID: order.id}  # the last that was accepted
        state = order.order_id, execution_reports.status_of(order)
        return rejects.cancel_reject(kind, echo, state, reason, text)

    def _mass_cancel(self, request: FixMessage) -> CancelOrders:
        """The command for a mass cancel. It covers the whole firm, like a terminal's Cancel all."""
        if self._record.sender.operates:  # "all" would be the whole market's
            raise RefusalError(
                RejectTemplate.BAD_VALUE, cause="Market operations cancel orders one by one"
            )
        matching = self._matching(request, request[Tag.MASS_CANCEL_TYPE])
        return CancelOrders([order.order_id for order in matching])

    def _matching(self, request: FixMessage, scope: str) -> list[OrderState]:
        """The open orders that a mass cancel or a mass status request selects."""
        symbol = request.get(Tag.SYMBOL) if scope == _ONE_SECURITY else None
        if scope not in (_ONE_SECURITY, _ONE_BOOK, _ALL):
            cause = "Ask for one security (1), one book (6) or all orders (7)"
            raise RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
        if scope == _ONE_SECURITY and symbol not in self._market_cache.markets:
            raise RefusalError(RejectTemplate.NO_SYMBOL, symbol=symbol or "No symbol")
        side, account = request.get(Tag.SIDE), request.get(Tag.ACCOUNT)
        book = request.get(Tag.TRADING_SESSION_ID)
        if (book or scope == _ONE_BOOK) and book not in orders.BOOKS:
            raise RefusalError(RejectTemplate.BAD_VALUE, cause=orders.NO_SUCH_BOOK)
        return [
            order
            for order in self._order_cache.open_to(self._record.sender)
            if symbol in (None, order.terms.symbol)
            and account in (None, order.terms.account)
            and book in (None, order.terms.book.name)
            and (side is None or orders.SIDES.get(side) is order.terms.side)
        ]

    def _mass_report(self, fields: Fields) -> Outgoing:
        return MsgType.MASS_CANCEL_REPORT, {Tag.ORDER_ID: self._new_id(), **fields}

    def _new_id(self) -> str:
        """A new ExecID or OrderID, for an answer that belongs to no order."""
        self._record.last_id += 1
        return f"{self._record.sender.user}-R{self._record.last_id}"


def _no_status(fields: Fields, text: str) -> Outgoing:
    """The status report for an order that was not found."""
    unknown = rejects.order_reject(fields, Reason.UNKNOWN_ORDER, text)
    return MsgType.EXECUTION_REPORT, {**unknown, **execution_reports.AS_STATUS}
