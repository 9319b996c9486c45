"""Plays a script's steps on an exchange."""

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.inputs import InputError
from exchange_core.messages.commands import Command
from exchange_core.messages.events import Accepted, Event, Message
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.scenarios.command_source import Apply
from exchange_core.scenarios.script import Script, Send, SendAsOwner, Show, Step
from exchange_core.venue import views
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import checks


class Player:
    """Carries out one script's steps, remembering its orders so that later lines can name them."""

    def __init__(self, script: Script, venue: Venue, apply: Apply) -> None:
        self._script = script
        self._venue = venue
        self._apply = apply
        # The venue forgets an order the day after it ends, but a later line may still name it.
        # `order_id=N` counts the script's own orders, so it holds while a person trades beside it.
        self._orders: list[Order] = []
        self._by_client_id: dict[str, dict[str, Order]] = {}  # then by firm

    def play(self, step: Step) -> list[Message]:
        """Carry out a step. Returns the events that it caused, or the view that it asked for."""
        try:
            match step.action:
                case Send(commands):
                    return [event for command in commands for event in self._send(command)]
                case SendAsOwner() as action:
                    return list(self._send_as_owner(action))
                case Show() as show:
                    return [self._show(show)]
        except RefusalError as refusal:
            return [emit.rejection(self._venue, refusal, Command(by=OPERATIONS))]
        except InputError as error:
            raise InputError(f"{self._script.source}, line {step.line}: {error}") from error

    def _send(self, command: Command) -> list[Event]:
        events = self._apply(command)
        for event in events:
            if isinstance(event, Accepted):
                order = self._venue.orders[event.order_id]
                self._orders.append(order)
                if order.terms.id is not None:
                    self._by_client_id.setdefault(order.terms.id, {})[order.firm] = order
        return events

    def _send_as_owner(self, action: SendAsOwner) -> list[Event]:
        """Send an amendment or a cancel, from the order's firm unless the line names a sender."""
        command, sender = action.command, action.sender
        if sender is not None and not sender.operates and command.order_id is None:
            return self._send(replace(command, by=sender))
        order = self._find(command.order_id, command.id)
        if order is None:  # refused here, since the number could be that of a guest's order
            refusal = RefusalError(
                RejectTemplate.NO_ORDER, order=command.id or str(command.order_id)
            )
            refused = replace(command, by=sender or OPERATIONS)
            return [emit.rejection(self._venue, refusal, refused)]
        by = sender or Sender.trader(order.firm)
        return self._send(replace(command, order_id=order.order_id, id=order.terms.id, by=by))

    def _find(self, order_id: int | None, client_id: str | None) -> Order | None:
        """The script's order with this number or client id.

        Where several firms have used a client id, the open order is meant, or else the latest.
        """
        if order_id is not None:
            return self._orders[order_id - 1] if 0 < order_id <= len(self._orders) else None
        same_id = self._by_client_id.get(client_id or "", {}).values()
        still_open = [order for order in same_id if order.leaves_qty]
        if len(still_open) > 1:
            choices = " or ".join(f"order_id={each.order_id} ({each.firm})" for each in still_open)
            raise InputError(f"several firms have an open order {client_id}; say {choices}")
        return max(still_open or same_id, key=lambda order: order.order_id, default=None)

    def _show(self, show: Show) -> Message:
        venue = self._venue
        if show.what == "order":
            if order := self._find(show.order_id, show.id):
                return views.order_view(venue, order)
            raise RefusalError(RejectTemplate.NO_RECORD, order=show.id or str(show.order_id))
        if show.what == "index":
            return views.index_view(venue)
        if show.what == "cash":
            return views.cash_view(venue, checks.find_account(venue, show.account, OPERATIONS))
        security = venue.security(show.symbol)
        if show.what == "book":
            return views.book_view(security, show.book)
        if show.what == "aon":
            return views.aon_view(venue, security)
        if show.what == "market":
            return views.market_view(security)
        return views.holding_view(
            venue, checks.find_account(venue, show.account, OPERATIONS), show.symbol
        )
