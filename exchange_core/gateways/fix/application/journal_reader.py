"""Reads the journal, and turns order events into reports for the users who may see them.

The reports and the position reached in the journal are committed together. So after a crash,
reading starts again at the first group whose reports were lost, and no other.
"""

from zoneinfo import ZoneInfo

from exchange_core.gateways.fix.application import execution_reports
from exchange_core.gateways.fix.application.order_cache import OrderCache, OrderState
from exchange_core.gateways.fix.application.user_handler import UserHandler
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.store import Alias, PendingRequest, Store, StoreError
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.history.archive import Archive
from exchange_core.messages import events
from exchange_core.messages.commands import CancelOrders, Command, EnterOrder
from exchange_core.messages.corrections import TakenOver, TradeCancelled
from exchange_core.messages.events import Event, Trade
from exchange_core.messages.terms import Side

GROUPS_PER_TURN = 20  # groups read before the connections get a turn
_OUTCOMES: dict[str, type[Event]] = {
    MsgType.NEW_ORDER: events.Accepted,
    MsgType.REPLACE: events.Amended,
    MsgType.CANCEL: events.Cancelled,
}


class JournalReader:
    """Follows the journal from `cursor`, keeping the order cache and filling users' outboxes."""

    def __init__(
        self, archive: Archive, store: Store, handlers: dict[str, UserHandler], zone: ZoneInfo
    ) -> None:
        self._archive, self._store, self._handlers, self._zone = archive, store, handlers, zone
        self._drop_copies: list[UserHandler] = []
        latest = archive.latest()
        self.cursor = latest if store.cursor is None else store.cursor
        if self.cursor > latest:
            raise StoreError(
                f"{store.name}: has reported group {self.cursor}, and the journal ends at {latest}."
                " Restore both from one backup, or move this file away to start FIX afresh."
            )
        self.order_cache = OrderCache()
        for span in archive.spans(self.cursor)[-1:]:
            self.order_cache.load(archive, span, store)

    def advance(self) -> bool:
        """Report the next few groups. Returns True once it has reached the journal's end."""
        latest = self._archive.latest()
        self._drop_copies = [
            handler for handler in self._handlers.values() if handler.record.drop_copy
        ]
        last = min(latest, self.cursor + GROUPS_PER_TURN)
        for command, happened in self._archive.entries(self.cursor + 1, last):
            self._report(command, happened, last)
        self.cursor = last
        return last == latest

    def add_recipient(self, order: OrderState, user: str, client_id: str | None = None) -> None:
        """Send the order's later reports to this user, and note any new ClOrdID."""
        if client_id is not None or user not in order.recipients:
            alias = Alias(order.order_id, user, client_id)
            self.order_cache.add_alias(alias)
            self._store.add_alias(alias)

    def _report(self, command: Command, happened: list[Event], as_of: int) -> None:
        """Send the reports for one command, and answer any FIX request that it came from."""
        handler = self._handlers.get(command.by.user)
        request = handler.claim(command) if handler else None
        if handler and request:
            self._answer(handler, request, happened)
        for event in happened:
            if isinstance(event, TradeCancelled | TakenOver):
                self._correct(event, as_of)
            for order in self.order_cache.apply(event):
                if handler and request and _is_outcome(request, event, order):
                    self._confirm(handler, request, order, event)
                    request = None
                elif order.recipients or self._drop_copies:
                    self._distribute(order, execution_reports.of_event(order, event, self._zone))

    def _answer(self, handler: UserHandler, request: PendingRequest, happened: list[Event]) -> None:
        """Send a request's reject or OrderMassCancelReport. ExecutionReports of changes follow."""
        refusals = [event for event in happened if isinstance(event, events.Rejected)]
        asked = request.command.order_ids if isinstance(request.command, CancelOrders) else []
        if len(asked) > len(refusals):
            for order_id in filter(self.order_cache.orders.__contains__, asked):
                self.add_recipient(self.order_cache.orders[order_id], handler.outbox.user)
            text = f"{len(refusals)} refused: {refusals[0].text}" if refusals else ""
            count = len(asked) - len(refusals)
            handler.outbox.send(*handler.order_entry.mass_cancelled(request.echo, count, text))
        elif refusals:
            handler.refuse(request, refusals[0].reason, refusals[0].text)

    def _confirm(
        self, handler: UserHandler, request: PendingRequest, order: OrderState, event: Event
    ) -> None:
        """Send the ExecutionReport that answers a request, and report to the other recipients."""
        sender, former = handler.record.sender, order.id
        # Market operations act on a firm's order without taking its name away from the firm.
        renames = request.kind != MsgType.NEW_ORDER and sender.firm == order.owner.firm
        self.add_recipient(order, sender.user, request.id if renames else None)
        report = execution_reports.of_event(order, event, self._zone)
        ids: Fields = {tag: request.echo.get(tag) for tag in (Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)}
        if renames and former:  # the last that was accepted, whichever the request gave
            ids = {**ids, Tag.ORIG_CL_ORD_ID: former}
        handler.outbox.send(MsgType.EXECUTION_REPORT, {**report, **ids})
        self._distribute(
            order, {**report, Tag.ORIG_CL_ORD_ID: former if renames else None}, but=handler
        )

    def _distribute(
        self, order: OrderState, report: Fields, but: UserHandler | None = None
    ) -> None:
        """Send a report to the order's recipients and to the drop copies that may see it."""
        recipients = [self._handlers[user] for user in order.recipients]
        for handler in dict.fromkeys(recipients + self._drop_copies):
            if handler is but or not handler.record.sender.may_see(order.owner.firm):
                continue
            marks: Fields = {}
            if handler not in recipients:
                marks = {Tag.COPY_MSG_INDICATOR: True}
            elif report[Tag.EXEC_TYPE] == execution_reports.REPLACED:
                # This session did not ask for the replacement.
                marks = execution_reports.AS_RESTATED
            handler.outbox.send(MsgType.EXECUTION_REPORT, {**report, **marks})

    def _correct(self, event: TradeCancelled | TakenOver, as_of: int) -> None:
        """Report a trade correction on the orders that made the trade."""
        fills = self._fills_with(event.number, as_of) if self._handlers else {}
        for side in [event.side] if isinstance(event, TakenOver) else Side:
            if fill := fills.get((event.number, side)):
                trade, order = fill
                order = self.order_cache.orders.get(order.order_id, order)
                self._distribute(
                    order, execution_reports.of_correction(order, trade, event, self._zone)
                )

    def _fills_with(
        self, number: int, as_of: int
    ) -> dict[tuple[int, Side], tuple[Trade, OrderState]]:
        """The fills of the day on which this trade was made.

        Corrections are rare, so an earlier day is simply read again.
        """
        order_cache, spans = self.order_cache, self._archive.spans(as_of)
        while spans and not all((number, side) in order_cache.fills for side in Side):
            order_cache = OrderCache()
            order_cache.load(self._archive, spans.pop(), self._store)
        return order_cache.fills


def _is_outcome(request: PendingRequest, event: Event, order: OrderState) -> bool:
    """Whether this event on this order is the one that the request asked for."""
    if request.kind not in _OUTCOMES or not isinstance(event, _OUTCOMES[request.kind]):
        return False
    command = request.command
    return isinstance(command, EnterOrder) or order.order_id == getattr(command, "order_id", None)
