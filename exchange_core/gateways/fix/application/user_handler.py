"""One user's application messages, each answered once and in the order in which they came."""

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
PIPELINED = (
    MsgType.NEW_ORDER,
    MsgType.CANCEL,
    MsgType.REPLACE,
)  # these need not wait for earlier answers


class UserHandler:
    """It outlives any link. A message waits in its inbox while its answer would overtake one."""

    def __init__(
        self,
        mailbox: Outbox,
        blotter: OrderCache,
        picture: MarketDataCache,
        submit: Callable[["UserHandler", PendingRequest], None],
        follow: Callable[[OrderState, str], None],
    ) -> None:
        self.mailbox, self.record = mailbox, mailbox.record
        self.trader = OrderEntry(self.record, blotter, picture)
        self._blotter, self._picture = blotter, picture
        self._submit, self._follow = submit, follow
        self._inbox: deque[FixMessage] = deque()
        self.unsubscribe()

    @property
    def is_idle(self) -> bool:
        return not (self._inbox or self.record.requests)

    def has_room_for(self, message: FixMessage) -> bool:
        return not self._inbox if message.kind in PIPELINED else self.is_idle

    def take(self, message: FixMessage) -> None:
        self._inbox.append(message)
        self.work()

    def work(self) -> None:
        while self._inbox and self._act(self._inbox[0]):
            self._inbox.popleft()
        waiting = self._inbox[0].number if self._inbox else None
        if waiting != self.record.waiting:
            self.record.waiting = waiting
            self.mailbox.save()

    def claim(self, command: Command) -> PendingRequest | None:
        """The request that a journalled command came from, which now counts as answered."""
        if not self.record.requests:
            return None
        plain = replace(command, at=0, by=NOBODY)
        in_flight = self.record.requests.values()
        request = next((each for each in in_flight if each.command == plain), None)
        if request is not None:
            self.retire(request)
        return request

    def retire(self, request: PendingRequest) -> None:
        del self.record.requests[request.id]
        self.record.answered = max(self.record.answered, request.number)
        self.mailbox.save()

    def refuse(self, request: PendingRequest, reason: Reason, text: str) -> None:
        ticket = self._blotter.tickets.get(getattr(request.command, "order_id", 0))
        self.mailbox.send(*self.trader.refusal(request.kind, request.echo, ticket, reason, text))

    def give_up(self, request: PendingRequest, text: str) -> None:
        """The venue never took it."""
        self.retire(request)
        number, kind, echo = request.number, request.kind, request.echo
        self.mailbox.send(
            *business_reject_of(number, kind, echo, BusinessRejectReason.UNAVAILABLE, text)
        )

    def recover(self) -> None:
        """Once the journal has been read after a start: what it lacks counts as never received."""
        record = self.record
        for request in [each for each in record.requests.values() if each.number < record.answered]:
            self.give_up(request, "The venue did not take it")
        lost = [request.number for request in record.requests.values()]
        record.next_in = min([record.waiting or record.next_in, *lost])
        record.requests, record.waiting = {}, None
        self.mailbox.save()

    def publish(self, touched: dict[str, Trades]) -> None:
        self._send_all(self._market_data.changes(touched))
        self._send_all(self._statuses.changes())

    def unsubscribe(self) -> None:
        self._market_data, self._statuses = (
            MarketData(self._picture),
            StatusSubscriptions(self._picture),
        )

    def _act(self, message: FixMessage) -> bool:
        """False if it must wait."""
        in_flight = self.record.requests
        try:
            if message.kind in PIPELINED or (message.kind == MsgType.MASS_CANCEL and not in_flight):
                return self._forward(message, self.trader.command_for(message))
            if not in_flight:
                self._send_all(self._answer(message))
        except BusinessError as error:
            if not in_flight:
                self.mailbox.send(*business_reject(message, error.reason, str(error)))
        except RefusalError as refusal:  # what is in flight may be the very order that it names
            if not in_flight:
                self.mailbox.send(*self._refusal(message, refusal))
        return not in_flight

    def _forward(self, message: FixMessage, command: OrderCommand) -> bool:
        in_flight, echo = self.record.requests, echo_of(message)
        name = message[Tag.CL_ORD_ID]
        if len(in_flight) >= MAX_IN_FLIGHT or name in in_flight:
            return False
        if isinstance(command, CancelOrders) and not command.order_ids:
            self.mailbox.send(*self.trader.mass_cancelled(echo, 0))
            return True
        in_flight[name] = PendingRequest(name, message.number, message.kind, command, echo)
        self.mailbox.save()
        self._submit(self, in_flight[name])
        return True

    def _refusal(self, message: FixMessage, refusal: RefusalError) -> Outgoing:
        trader, reason = self.trader, refusal.why.reason
        bearer = trader.bearer_of(message) if reason is Reason.DUPLICATE_ID else None
        if bearer and (message.flag(Tag.POSS_DUP) or message.flag(Tag.POSS_RESEND)):
            self._follow(bearer, self.mailbox.user)
            return trader.status(bearer, {})
        ticket = trader.subject_of(message) if message.get(Tag.ORIG_CL_ORD_ID) else bearer
        text = self._picture.rules.explain(refusal)
        kind, fields = trader.refusal(message.kind, echo_of(message), ticket, reason, text)
        return kind, {**fields, Tag.CL_ORD_ID: message[Tag.CL_ORD_ID]}

    def _answer(self, message: FixMessage) -> Iterable[Outgoing]:
        answers: dict[str, Callable[[FixMessage], Iterable[Outgoing]]] = {
            MsgType.STATUS_REQUEST: self.trader.answer_status,
            MsgType.MASS_STATUS_REQUEST: self.trader.answer_mass_status,
            MsgType.MARKET_DATA_REQUEST: self._market_data.answer,
            MsgType.SECURITY_LIST_REQUEST: partial(security_list, self._picture),
            MsgType.SECURITY_STATUS_REQUEST: self._statuses.answer,
            MsgType.SESSION_STATUS_REQUEST: self._statuses.answer,
        }
        if message.kind not in answers:
            raise BusinessError(BusinessRejectReason.UNSUPPORTED, "Unsupported Message Type")
        return answers[message.kind](message)

    def _send_all(self, messages: Iterable[Outgoing]) -> None:
        for kind, fields in messages:
            self.mailbox.send(kind, fields)
