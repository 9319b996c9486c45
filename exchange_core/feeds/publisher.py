"""Publishes feeds: each reader gets a snapshot, then numbered updates, of what it may see."""

import logging
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from secrets import token_hex
from typing import Protocol

from msgspec.structs import replace

from exchange_core.feeds import private
from exchange_core.feeds.depth import DepthPublisher
from exchange_core.feeds.recent_history import RecentHistory
from exchange_core.feeds.visibility import Scope, orders_in, print_of, scope_of
from exchange_core.journal.format import ClockSetting
from exchange_core.messages import events
from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.events import Event, Message
from exchange_core.messages.oversight import AonNoticeSet
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Update
from exchange_core.messages.terms import BookName
from exchange_core.messages.upkeep import HolidayRemoved, ListingChanged
from exchange_core.messages.views import MembersView, Welcome
from exchange_core.venue import views
from exchange_core.venue.model.index import IndexCalculator
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

log = logging.getLogger(__name__)


class FeedSource(Protocol):
    """What a feed is made from: a running market, or a replayed day at some step."""

    venue: Venue
    recent_history: RecentHistory

    @property
    def clock(self) -> ClockSetting: ...


@dataclass(eq=False)
class Subscription:
    """One reader's feed: who reads it, where updates go, and the last update's number."""

    sender: Sender
    deliver: Callable[[Update], None]  # called on the venue's thread, so it must not wait
    number: int = 0


class FeedPublisher:
    """Sends snapshots and updates to every subscription. Use it from one thread."""

    def __init__(self, source: FeedSource) -> None:
        self._source = source
        self._venue = source.venue
        self._subscriptions: list[Subscription] = []
        self._depth = DepthPublisher()
        self._index_calculator = IndexCalculator(source.venue)
        self._round = token_hex(4) if source.venue.config.lesson else None

    def subscribe(self, subscription: Subscription, extras: list[Message]) -> None:
        """Add a subscription and send it a snapshot that ends with `extras`.

        Subscribing again recovers from a gap. Call it only when all that has happened is committed.
        """
        if subscription not in self._subscriptions:
            self._subscriptions.append(subscription)
        sender, venue = subscription.sender, self._venue
        messages = [
            Welcome(replace(venue.config, seed=None, lesson=None), sender, self._round),
            *self._public_snapshot(),
            *private.snapshot(venue, self._source.recent_history, sender),
            *extras,
        ]
        self._send(subscription, messages, snapshot=True)

    def resend(self, extras: list[Message]) -> None:
        """Send every reader a new snapshot."""
        for subscription in list(self._subscriptions):
            self.subscribe(subscription, extras)

    def unsubscribe(self, subscription: Subscription) -> None:
        if subscription in self._subscriptions:
            self._subscriptions.remove(subscription)

    def unsubscribe_all(self) -> None:
        """Drop every subscription, without telling the readers."""
        self._subscriptions.clear()

    def publish(self, happened: list[Event]) -> None:
        """Send each reader one update, with what it may see of these committed events."""
        if not self._subscriptions:
            return
        public = list(self._public_changes(happened))
        changes = private.PrivateChanges(self._venue, happened)
        for subscription in list(self._subscriptions):
            own = changes.seen_by(subscription.sender)
            self._send(subscription, public + own if own else public)

    def announce(self, message: Message) -> None:
        """Send one message to every reader."""
        for subscription in list(self._subscriptions):
            self._send(subscription, [message])

    def _send(
        self, subscription: Subscription, messages: list[Message], snapshot: bool = False
    ) -> None:
        subscription.number += 1
        try:
            subscription.deliver(
                Update(subscription.number, self._source.clock.now, messages, snapshot)
            )
        except Exception:
            log.exception("A reader failed; it will find a gap in its feed")

    def _public_snapshot(self) -> Iterator[Message]:
        venue = self._venue
        yield from venue.calendar.events(venue.now)
        yield from self._source.recent_history.notices
        yield events.SessionChanged(venue.now, venue.session)
        yield MembersView(list(venue.depository.firms))
        for symbol, security in venue.securities.items():
            tape = self._source.recent_history.tapes[symbol]
            yield events.Listed(venue.now, security.listing)
            yield views.market_view(security)
            yield from map(self._depth.remember, views.public_books(security))
            yield tape.view(symbol)
            yield from self._aon_notice(security)
        self._index_calculator = IndexCalculator(venue)  # nothing updates it while nobody reads
        yield from self._index()

    def _public_changes(self, happened: list[Event]) -> Iterator[Message]:
        """The public events and prints, then fresh views of the securities that they changed."""
        venue = self._venue
        touched: dict[str, None] = {}
        for event in happened:
            if isinstance(event, events.Trade):
                yield print_of(event)
            elif scope_of(event) is Scope.PUBLIC:
                yield event
            if isinstance(event, events.ActionApplied):  # its share counts have been scaled
                yield ListingChanged(event.at, venue.securities[event.symbol].listing)
            if isinstance(event, events.DayStarted | events.HolidaysAdded | HolidayRemoved):
                touched = dict.fromkeys(venue.securities)
            elif isinstance(event, events.Listed | ListingChanged):
                touched[event.listing.symbol] = None
            elif isinstance(
                event, events.StandingChanged | events.ClosingPrice | TradeCancelled | AonNoticeSet
            ):
                touched[event.symbol] = None
            for order in orders_in(venue, event):
                # An update with nothing new in it would still give a hidden order away.
                hidden = order.terms.book is BookName.BLOCK or order.terms.stop is not None
                if not hidden or isinstance(event, events.Trade):
                    touched[order.terms.symbol] = None
        if any(isinstance(event, events.AccountOpened) for event in happened):
            yield MembersView(list(venue.depository.firms))
        for symbol in touched:
            security = venue.securities[symbol]
            self._index_calculator.follow(security)
            yield views.market_view(security)
            yield from filter(None, map(self._depth.change, views.public_books(security)))
            yield from self._aon_notice(security)
        if touched:
            yield from self._index()

    def _aon_notice(self, security: Security) -> Iterator[Message]:
        if security.rules.aon.enabled:
            yield views.aon_view(self._venue, security)

    def _index(self) -> Iterator[Message]:
        if self._venue.rules.index.name:
            yield views.index_view(self._venue, self._index_calculator)
