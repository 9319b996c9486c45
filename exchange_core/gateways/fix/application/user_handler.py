"""Handles one user's application messages, answering each once and in the order received."""

from collections import deque
from collections.abc import Callable, Iterable
from functools import partial

from msgspec.structs import replace

from exchange_core.gateways.fix.application.market_cache import MarketDataCache, Trades
from exchange_core.gateways.fix.application.market_data import MarketData
from exchange_core.gateways.fix.application.order_cache import OrderCache, OrderState
from exchange_core.gateways.fix.application.order_entry import OrderEntry, echo_of
from exchange_core.gateways.fix.application.reference import StatusSubscriptions, security_list
from exchange_core.gateways.fix.session.business_rejects import (
    BusinessError,
    BusinessRejectReason,
    Outgoing,
    business_reject,
    business_reject_of,
)
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.outbox import Outbox
from exchange_core.gateways.fix.session.store import OrderCommand, PendingRequest
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.messages.commands import CancelOrders, Command
from exchange_core.messages.parties import NOBODY
from exchange_core.messages.refusals import Reason, RefusalError

MAX_IN_FLIGHT = 500
# These need not wait for earlier answers.
PIPELINED = (MsgType.NEW_ORDER, MsgType.CANCEL, MsgType.REPLACE)


class UserHandler:
    """One user's inbox, requests in flight and subscriptions.

    It lasts across connections. A message waits in the inbox for as long as its answer would
    overtake an earlier one.
    """

    def __init__(
        self,
        outbox: Outbox,
        order_cache: OrderCache,
        market_cache: MarketDataCache,
        submit: Callable[["UserHandler", PendingRequest], None],
        add_recipient: Callable[[OrderState, str], None],
    ) -> None:
        self.outbox, self.record = outbox, outbox.record
        self.order_entry = OrderEntry(self.record, order_cache, market_cache)
        self._order_cache, self._market_cache = order_cache, market_cache
        self._submit, self._add_recipient = submit, add_recipient
        self._inbox: deque[FixMessage] = deque()
        self.unsubscribe()

    @property
    def is_idle(self) -> bool:
        return not (self._inbox or self.record.requests)

    def has_room_for(self, message: FixMessage) -> bool:
        """Whether the connection may pass this message on now, or must wait before reading more."""
        return not self._inbox if message.kind in PIPELINED else self.is_idle

    def take(self, message: FixMessage) -> None:
        self._inbox.append(message)
        self.work()

    def work(self) -> None:
        """Act on the inbox until a message must wait, and record which one that is."""
        while self._inbox and self._act(self._inbox[0]):
            self._inbox.popleft()
        waiting = self._inbox[0].number if self._inbox else None
        if waiting != self.record.waiting:
            self.record.waiting = waiting
            self.outbox.save()

    def claim(self, command: Command) -> PendingRequest | None:
        """Find and retire the request that a journalled command came from, if there is one."""
        if not self.record.requests:
            return None
        plain = replace(command, at=0, by=NOBODY)
        in_flight = self.record.requests.values()
        request = next((each for each in in_flight if each.command == plain), None)
        if request is not None:
            self.retire(request)
        return request

    def retire(self, request: PendingRequest) -> None:
        """Mark a request as answered."""
        del self.record.requests[request.id]
        self.record.answered = max(self.record.answered, request.number)
        self.outbox.save()

    def refuse(self, request: PendingRequest, reason: Reason, text: str) -> None:
        order = self._order_cache.orders.get(getattr(request.command, "order_id", 0))
        self.outbox.send(*self.order_entry.refusal(request.kind, request.echo, order, reason, text))

    def give_up(self, request: PendingRequest, text: str) -> None:
        """Answer a request that the venue never took with a BusinessMessageReject."""
        self.retire(request)
        number, kind, echo = request.number, request.kind, request.echo
        self.outbox.send(
            *business_reject_of(number, kind, echo, BusinessRejectReason.UNAVAILABLE, text)
        )

    def recover(self) -> None:
        """Settle the requests that the journal lacks, once it has been read after a start.

        One that a later answer has overtaken is rejected. The others count as never received: the
        expected MsgSeqNum goes back, so that the client resends them.
        """
        record = self.record
        for request in [each for each in record.requests.values() if each.number < record.answered]:
            self.give_up(request, "The venue did not take it")
        lost = [request.number for request in record.requests.values()]
        record.next_in = min([record.waiting or record.next_in, *lost])
        record.requests, record.waiting = {}, None
        self.outbox.save()

    def publish(self, touched: dict[str, Trades]) -> None:
        """Send the market data and status updates that the user has subscribed to."""
        self._send_all(self._market_data.changes(touched))
        self._send_all(self._statuses.changes())

    def unsubscribe(self) -> None:
        """Drop all market data and status subscriptions."""
        self._market_data = MarketData(self._market_cache)
        self._statuses = StatusSubscriptions(self._market_cache)

    def _act(self, message: FixMessage) -> bool:
        """Forward or answer a message. Returns False if it must wait."""
        in_flight = self.record.requests
        try:
            if message.kind in PIPELINED or (message.kind == MsgType.MASS_CANCEL and not in_flight):
                return self._forward(message, self.order_entry.command_for(message))
            if not in_flight:
                self._send_all(self._answer(message))
        except BusinessError as error:
            if not in_flight:
                self.outbox.send(*business_reject(message, error.reason, str(error)))
        except RefusalError as refusal:  # what is in flight may be the very order that it names
            if not in_flight:
                self.outbox.send(*self._refusal(message, refusal))
        return not in_flight

    def _forward(self, message: FixMessage, command: OrderCommand) -> bool:
        """Record a request as in flight and submit its command. Returns False if it must wait."""
        in_flight, echo = self.record.requests, echo_of(message)
        name = message[Tag.CL_ORD_ID]
        if len(in_flight) >= MAX_IN_FLIGHT or name in in_flight:
            return False
        if isinstance(command, CancelOrders) and not command.order_ids:
            self.outbox.send(*self.order_entry.mass_cancelled(echo, 0))
            return True
        in_flight[name] = PendingRequest(name, message.number, message.kind, command, echo)
        self.outbox.save()
        self._submit(self, in_flight[name])
        return True

    def _refusal(self, message: FixMessage, refusal: RefusalError) -> Outgoing:
        """The reject for a message, or the order's status if the message is a resent duplicate."""
        order_entry, reason = self.order_entry, refusal.why.reason
        original = (
            order_entry.order_with_same_id(message) if reason is Reason.DUPLICATE_ID else None
        )
        if original and (message.flag(Tag.POSS_DUP) or message.flag(Tag.POSS_RESEND)):
            self._add_recipient(original, self.outbox.user)
            return order_entry.status(original, {})
        order = order_entry.target_of(message) if message.get(Tag.ORIG_CL_ORD_ID) else original
        text = self._market_cache.rules.explain(refusal)
        kind, fields = order_entry.refusal(message.kind, echo_of(message), order, reason, text)
        return kind, {**fields, Tag.CL_ORD_ID: message[Tag.CL_ORD_ID]}

    def _answer(self, message: FixMessage) -> Iterable[Outgoing]:
        answers: dict[str, Callable[[FixMessage], Iterable[Outgoing]]] = {
            MsgType.STATUS_REQUEST: self.order_entry.answer_status,
            MsgType.MASS_STATUS_REQUEST: self.order_entry.answer_mass_status,
            MsgType.MARKET_DATA_REQUEST: self._market_data.answer,
            MsgType.SECURITY_LIST_REQUEST: partial(security_list, self._market_cache),
            MsgType.SECURITY_STATUS_REQUEST: self._statuses.answer,
            MsgType.SESSION_STATUS_REQUEST: self._statuses.answer,
        }
        if message.kind not in answers:
            raise BusinessError(BusinessRejectReason.UNSUPPORTED, "Unsupported Message Type")
        return answers[message.kind](message)

    def _send_all(self, messages: Iterable[Outgoing]) -> None:
        for kind, fields in messages:
            self.outbox.send(kind, fields)
