"""Works out what became of requests whose answers were lost when the link dropped."""

from concurrent.futures import Future
from datetime import date
from typing import NamedTuple

from msgspec.structs import replace

from exchange_core.messages.commands import CancelOrder, CancelOrders, EnterOrder
from exchange_core.messages.events import Accepted, Cancelled, Rejected, SessionChanged
from exchange_core.messages.requests import Failure, Reply, Request, RequestError, Update
from exchange_core.messages.terms import Terms
from exchange_core.messages.views import OrderView

LOST = "The link was lost before the answer came."


class InFlight(NamedTuple):
    """A request that has been sent and not yet answered."""

    request: Request
    future: Future[Reply]
    at: float
    day: date  # the trading day on which it was sent
    is_trader: bool  # only a trader's snapshot has all of the firm's orders
    new_id: bool  # a user's own id may have been refused before, on another order

    def give_up(self, text: str, failure: Failure = Failure.UNKNOWN) -> None:
        self.future.set_exception(RequestError(text, failure))


def resolve(sent: InFlight, snapshot: Update) -> None:
    """Complete or fail a request's future, from the first snapshot after reconnecting.

    A snapshot holds the firm's orders and refusals of the day, which settles new orders and cancels
    that arrived. For anything else, the outcome is reported as unknown.
    """
    messages, request = snapshot.messages, sent.request
    today = next(each.session.day for each in messages if isinstance(each, SessionChanged))
    knows_all = sent.is_trader and today == sent.day
    if isinstance(request, EnterOrder):
        refusals: Reply = [
            each for each in messages if isinstance(each, Rejected) and each.id == request.terms.id
        ]
        if found := _about_new_order(request.terms, messages):
            sent.future.set_result(found)
        elif refusals and sent.new_id:
            sent.future.set_result(refusals[:1])
        elif knows_all:
            sent.give_up(f"{LOST} The order was not entered.", Failure.UNAVAILABLE)
        else:
            sent.give_up(f"{LOST} Look for the order {request.terms.id} before sending it again.")
    elif isinstance(request, CancelOrder | CancelOrders) and (found := _cancels(request, messages)):
        sent.future.set_result(found)
    else:
        sent.give_up(f"{LOST} What you see now is the venue's present state.")


def _about_new_order(terms: Terms, messages: Reply) -> Reply:
    """The events of the order that was accepted with these terms; empty if there is none."""
    for message in messages:
        if isinstance(message, Accepted) and _is_same(message.terms, terms):
            events = (each for each in messages if not isinstance(each, OrderView | Rejected))
            return [each for each in events if getattr(each, "order_id", None) == message.order_id]
    return []


def _is_same(accepted: Terms, sent: Terms) -> bool:
    """Whether the terms match, allowing for an expiry date that the venue filled in."""
    return accepted == replace(sent, expire_date=sent.expire_date or accepted.expire_date)


def _cancels(request: CancelOrder | CancelOrders, messages: Reply) -> Reply:
    """The request's `Cancelled` events; empty unless every order that it named is cancelled."""
    cancels = [each for each in messages if isinstance(each, Cancelled)]
    if isinstance(request, CancelOrders):
        found: Reply = [each for each in cancels if each.order_id in request.order_ids]
        return found if len(found) == len(request.order_ids) else []
    if request.order_id is None:
        return [each for each in cancels if each.id == request.id]
    return [each for each in cancels if each.order_id == request.order_id]
