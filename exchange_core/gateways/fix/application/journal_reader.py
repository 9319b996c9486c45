"""Reads the journal, and turns what happened to orders into reports for those who may see them.

The reports and the place reached in the journal are committed together. So after a crash, reading
starts again at the first group whose reports were lost, and no other.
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

STRETCH = 20  # groups read before the links get a turn
_OUTCOMES: dict[str, type[Event]] = {
    MsgType.NEW_ORDER: events.Accepted,
    MsgType.REPLACE: events.Amended,
    MsgType.CANCEL: events.Cancelled,
}


class JournalReader:
    def __init__(
        self, archive: Archive, store: Store, desks: dict[str, UserHandler], zone: ZoneInfo
    ) -> None:
        self._archive, self._store, self._desks, self._zone = archive, store, desks, zone
        self._copied: list[UserHandler] = []
        latest = archive.latest()
        self.cursor = latest if store.cursor is None else store.cursor
        if self.cursor > latest:
            raise StoreError(
                f"{store.name}: has reported group {self.cursor}, and the journal ends at {latest}."
                " Restore both from one backup, or move this file away to start FIX afresh."
            )
        self.blotter = OrderCache()
        for span in archive.spans(self.cursor)[-1:]:
            self.blotter.load(archive, span, store)

    def advance(self) -> bool:
        """True once it has reached the journal's end."""
        latest = self._archive.latest()
        self._copied = [desk for desk in self._desks.values() if desk.record.drop_copy]
        last = min(latest, self.cursor + STRETCH)
        for command, happened in self._archive.entries(self.cursor + 1, last):
            self._report(command, happened, last)
        self.cursor = last
        return last == latest

    def follow(self, ticket: OrderState, user: str, client_id: str | None = None) -> None:
        if client_id is not None or user not in ticket.followers:
            alias = Alias(ticket.order_id, user, client_id)
            self.blotter.name(alias)
            self._store.add_alias(alias)

    def _report(self, command: Command, happened: list[Event], as_of: int) -> None:
        desk = self._desks.get(command.by.user)
        request = desk.claim(command) if desk else None
        if desk and request:
            self._answer(desk, request, happened)
        for event in happened:
            if isinstance(event, TradeCancelled | TakenOver):
                self._correct(event, as_of)
            for ticket in self.blotter.post(event):
                if desk and request and _is_outcome(request, event, ticket):
                    self._confirm(desk, request, ticket, event)
                    request = None
                elif ticket.followers or self._copied:
                    self._tell(ticket, execution_reports.of_event(ticket, event, self._zone))

    def _answer(self, desk: UserHandler, request: PendingRequest, happened: list[Event]) -> None:
        """All but the reports on the orders themselves."""
        refusals = [event for event in happened if isinstance(event, events.Rejected)]
        asked = request.command.order_ids if isinstance(request.command, CancelOrders) else []
        if len(asked) > len(refusals):
            for order_id in filter(self.blotter.tickets.__contains__, asked):
                self.follow(self.blotter.tickets[order_id], desk.mailbox.user)
            text = f"{len(refusals)} refused: {refusals[0].text}" if refusals else ""
            count = len(asked) - len(refusals)
            desk.mailbox.send(*desk.trader.mass_cancelled(request.echo, count, text))
        elif refusals:
            desk.refuse(request, refusals[0].reason, refusals[0].text)

    def _confirm(
        self, desk: UserHandler, request: PendingRequest, ticket: OrderState, event: Event
    ) -> None:
        sender, former = desk.record.sender, ticket.id
        # Market operations act on a firm's order without taking its name away from the firm.
        renames = request.kind != MsgType.NEW_ORDER and sender.firm == ticket.owner.firm
        self.follow(ticket, sender.user, request.id if renames else None)
        report = execution_reports.of_event(ticket, event, self._zone)
        ids: Fields = {tag: request.echo.get(tag) for tag in (Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)}
        if renames and former:  # the last that was accepted, whichever the request gave
            ids = {**ids, Tag.ORIG_CL_ORD_ID: former}
        desk.mailbox.send(MsgType.EXECUTION_REPORT, {**report, **ids})
        self._tell(ticket, {**report, Tag.ORIG_CL_ORD_ID: former if renames else None}, but=desk)

    def _tell(self, ticket: OrderState, report: Fields, but: UserHandler | None = None) -> None:
        followers = [self._desks[user] for user in ticket.followers]
        for desk in dict.fromkeys(followers + self._copied):
            if desk is but or not desk.record.sender.may_see(ticket.owner.firm):
                continue
            marks: Fields = {}
            if desk not in followers:
                marks = {Tag.COPY_MSG_INDICATOR: True}
            elif (
                report[Tag.EXEC_TYPE] == execution_reports.REPLACED
            ):  # this session asked for no replacement
                marks = execution_reports.AS_RESTATED
            desk.mailbox.send(MsgType.EXECUTION_REPORT, {**report, **marks})

    def _correct(self, event: TradeCancelled | TakenOver, as_of: int) -> None:
        fills = self._fills_with(event.number, as_of) if self._desks else {}
        for side in [event.side] if isinstance(event, TakenOver) else Side:
            if fill := fills.get((event.number, side)):
                trade, ticket = fill
                ticket = self.blotter.tickets.get(ticket.order_id, ticket)
                self._tell(
                    ticket, execution_reports.of_correction(ticket, trade, event, self._zone)
                )

    def _fills_with(
        self, number: int, as_of: int
    ) -> dict[tuple[int, Side], tuple[Trade, OrderState]]:
        """Those of the trade's own day. Corrections are rare, so an earlier day is read again."""
        blotter, spans = self.blotter, self._archive.spans(as_of)
        while spans and not all((number, side) in blotter.fills for side in Side):
            blotter = OrderCache()
            blotter.load(self._archive, spans.pop(), self._store)
        return blotter.fills


def _is_outcome(request: PendingRequest, event: Event, ticket: OrderState) -> bool:
    if request.kind not in _OUTCOMES or not isinstance(event, _OUTCOMES[request.kind]):
        return False
    command = request.command
    return isinstance(command, EnterOrder) or ticket.order_id == getattr(command, "order_id", None)
