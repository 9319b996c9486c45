"""All-or-nothing batches. Each is tried on a copy of the venue before it is applied."""

import logging
from collections.abc import Callable
from time import monotonic, thread_time

import msgspec
from msgspec.structs import replace

from exchange_core.auth.throttles import Throttle
from exchange_core.messages.batches import MAX_BASKET, Batch, BatchOutcome, RowRefused
from exchange_core.messages.commands import Command, EnterOrder
from exchange_core.messages.events import Event, Rejected
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError
from exchange_core.messages.requests import Failure, Reply, RequestError
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.emit import rejection
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import entry

log = logging.getLogger(__name__)

TRADERS_SHARE = 0.1  # of the venue's time, for all traders' baskets together
TRADERS_BURST = 0.5  # seconds of it that may be spent ahead
KNOCK_ON = "It would be refused once the rows above it had taken effect; send it separately"

Rows = list[tuple[int, Command]]


class Batches:
    """Serves batches on the venue's thread, so nothing comes between a trial and the real run."""

    def __init__(self, market: JournaledExchange) -> None:
        self._market = market
        self._throttle = Throttle(burst=10, per_second=1)
        self._budget_restored_at = 0.0  # when the time spent on traders' baskets is made up

    def serve(self, sender: Sender, batch: Batch) -> Reply | RequestError:
        """Try a batch and apply it if no row is refused. Traders' baskets are rate limited."""
        rows = [
            (item.row, _stamped(command, sender, batch.reason))
            for item in batch.items
            for command in item.carried()
        ]
        if sender.operates:
            return self._try_then_apply(sender, batch, rows)
        if len(rows) > MAX_BASKET:
            return RequestError(f"A basket holds at most {MAX_BASKET} orders", Failure.MALFORMED)
        owed = max(0.0, self._budget_restored_at - monotonic())
        if self._throttle.take(sender.firm) or owed * TRADERS_SHARE > TRADERS_BURST:
            return RequestError("Too many baskets at once; try again shortly", Failure.TOO_FAST)
        started = thread_time()
        reply = self._try_then_apply(sender, batch, rows)
        self._budget_restored_at = monotonic() + owed + (thread_time() - started) / TRADERS_SHARE
        return reply

    def _try_then_apply(self, sender: Sender, batch: Batch, rows: Rows) -> Reply | RequestError:
        try:
            refused = _dry_run(self._market.venue, rows, batch.preview)
        except Exception as error:  # only the copy is harmed, so the venue goes on
            log.exception("A batch could not be tried")
            return RequestError(f"The venue could not try the batch: {error}")
        if refused or batch.preview:
            return batch_reply(refused, applied=False)
        if sender.operates and rows:
            count = len({row for row, _ in rows})
            self._market.apply(Note(f"Imported rows: {count:,}", batch.reason, by=sender))
        for _, command in rows:
            self._market.apply(command)
        return batch_reply([], applied=True)


def batch_reply(refused: list[RowRefused], applied: bool) -> Reply:
    """The reply to a batch: each refused row, then the outcome."""
    return [*refused, BatchOutcome(applied, len({each.row for each in refused}))]


def _stamped(command: Command, sender: Sender, reason: str) -> Command:
    """The command as this sender's, for now, with the batch's reason if it takes one."""
    extra = {"reason": reason} if reason and hasattr(command, "reason") else {}
    return replace(command, at=0, by=sender, **extra)


def _dry_run(venue: Venue, rows: Rows, preview: bool) -> list[RowRefused]:
    """The rows that would be refused, found on copies of the venue.

    Orders are first checked with no matching. A refusal's figures would otherwise reveal what the
    rows above had traded, and so let anyone measure an iceberg for free.
    """
    copy = _copier(venue, rows)
    unmatched = copy()
    refused = [
        RowRefused(row, refusal.text, refusal.rule)
        for row, command in rows
        if (refusal := _refusal_in(_without_matching(unmatched, command)))
    ]
    if refused or preview or not any(isinstance(command, EnterOrder) for _, command in rows):
        return refused
    matched = copy()
    for row, command in rows:
        if _refusal_in(matched.apply(command)):
            return [RowRefused(row, KNOCK_ON)]
    return []


def _without_matching(exchange: Exchange, command: Command) -> list[Event]:
    """Apply a command, but only check and accept a new order, without placing it."""
    if not isinstance(command, EnterOrder):
        return exchange.apply(command)
    venue, terms = exchange.venue, command.terms
    try:
        entry.admit(venue, venue.security(terms.symbol), terms, command.by)
    except RefusalError as refusal:
        return [rejection(venue, refusal, command)]
    return []


def _refusal_in(events: list[Event]) -> Rejected | None:
    return next((event for event in events if isinstance(event, Rejected)), None)


def _copier(venue: Venue, rows: Rows) -> Callable[[], Exchange]:
    """A function that makes copies of the venue, without finished orders or trade records.

    Those are most of a busy day. An order whose client id the batch reuses is kept.
    """
    ids = {each.terms.id for _, each in rows if isinstance(each, EnterOrder)} - {None}
    orders = [order for order in venue.orders.values() if order.leaves_qty or order.terms.id in ids]
    saved = msgspec.json.encode(replace(snapshot.take(venue, orders), trade_records=[]))
    return lambda: Exchange(venue.config, msgspec.json.decode(saved, type=snapshot.Snapshot))
