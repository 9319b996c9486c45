"""The private part of a feed: a firm's own orders, executions and balances.

An audience is a firm's name, or `OPERATIONS_AUDIENCE`. Market operations see carried and block
orders, alerts, accounts and corrections.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from exchange_core.books.order import Order
from exchange_core.feeds.alerts import alert_snapshot
from exchange_core.feeds.recent_history import RecentHistory
from exchange_core.feeds.visibility import (
    Scope,
    as_owner_sees,
    block_offers,
    firm_named_in,
    orders_in,
    scope_of,
)
from exchange_core.messages import alerts, events
from exchange_core.messages.corrections import Correction, SideStatus, TradeSide
from exchange_core.messages.events import Event, Message
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.terms import CARRIED, BookName, Side
from exchange_core.messages.units import moment_of
from exchange_core.messages.views import AccountView, BlockOffer
from exchange_core.venue import views
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord

STANDS = SideStatus.STANDS
_ORDER_SCOPES = (Scope.ORDER, Scope.TRADE)
OPERATIONS_AUDIENCE = ""  # market operations belong to no firm


def snapshot(venue: Venue, recent_history: RecentHistory, sender: Sender) -> Iterator[Message]:
    """The private part of this reader's snapshot."""
    audience = audience_of(sender)
    yield from (
        news for news in recent_history.news if news.firm is None or sender.may_see(news.firm)
    )
    if audience is None:
        return
    orders = [order for order in venue.orders.values() if audience in audiences_following(order)]
    midnight = moment_of(venue.session.day)
    today = [(e.at, as_owner_sees(o, e)) for o in orders for e in o.history if e.at >= midnight]
    today += [(refusal.at, refusal) for refusal in recent_history.refusals.get(audience, [])]
    yield from (message for _, message in sorted(today, key=lambda pair: pair[0]))
    yield from (views.order_view(venue, order) for order in orders)
    if audience == OPERATIONS_AUDIENCE:
        yield from alert_snapshot(venue)
        yield from (
            AccountView(each.name, each.owner) for each in venue.depository.accounts.values()
        )
    yield from (
        side for side in _all_corrected(venue) if audience in (side.firm, OPERATIONS_AUDIENCE)
    )
    for order in venue.open_orders():
        if order.terms.contra == audience:
            yield block_offers(order)[audience]
    for account in venue.depository.firms.get(audience, []):
        yield from balances(venue, account, account.holdings)


def balances(venue: Venue, account: Account, symbols: Iterable[str]) -> Iterator[Message]:
    """An account's cash, then its holding of each of these securities."""
    yield views.cash_view(venue, account)
    yield from (views.holding_view(venue, account, symbol) for symbol in symbols)


@dataclass
class _AudienceChanges:
    """What one audience must be sent for a group of events."""

    events: list[tuple[Order | None, Event]] = field(default_factory=list)
    holdings: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    offers: dict[int, BlockOffer] = field(default_factory=dict)
    views: list[Message] = field(default_factory=list)
    resend_all_balances: bool = False


class PrivateChanges:
    """One group's events, sorted by audience. Views are built only for audiences being read."""

    def __init__(self, venue: Venue, happened: list[Event]) -> None:
        self._venue = venue
        self._audiences: dict[str, _AudienceChanges] = defaultdict(_AudienceChanges)
        self._built: dict[str | None, list[Message]] = {None: []}
        for event in happened:
            self._route(event)

    @property
    def audiences(self) -> list[str]:
        """The audiences that have anything to receive."""
        return list(self._audiences)

    def seen_by(self, sender: Sender) -> list[Message]:
        """The private messages for this reader, built once for each audience."""
        audience = audience_of(sender)
        if audience is not None and audience not in self._built:
            self._built[audience] = (
                list(self._messages(audience)) if audience in self._audiences else []
            )
        return self._built[audience]

    def _route(self, event: Event) -> None:
        scope = scope_of(event)
        if scope in _ORDER_SCOPES:
            for order in orders_in(self._venue, event):
                self._route_order_event(order, event)
            return
        if scope in (Scope.FIRM, Scope.FIRM_AND_OPERATIONS):
            self._audiences[firm_named_in(event)].events.append((None, event))
        if scope is Scope.FIRM_AND_OPERATIONS:
            self._audiences[OPERATIONS_AUDIENCE].events.append((None, event))
        elif scope is Scope.OPERATIONS:
            self._audiences[OPERATIONS_AUDIENCE].views.append(self._as_operations_see(event))
        elif scope is Scope.ACCOUNT:
            self._resend_balances_of(event)
        self._add_derived_views(event)

    def _route_order_event(self, order: Order, event: Event) -> None:
        for audience in audiences_following(order):
            self._audiences[audience].events.append((order, event))
        self._audiences[order.firm].holdings[order.terms.account].add(order.terms.symbol)
        if order.terms.contra is not None:
            for contra, offer in block_offers(order).items():
                self._audiences[contra].offers[order.order_id] = offer

    def _as_operations_see(self, event: Event) -> Message:
        """An alert is sent without its evidence, which a query fetches."""
        if isinstance(event, alerts.AlertRaised | alerts.AlertReviewed):
            return self._venue.alerts.kept[event.number].view()
        return event

    def _resend_balances_of(self, event: Any) -> None:
        firm = self._venue.depository.accounts[event.account].owner.firm
        self._audiences[firm].resend_all_balances = True

    def _add_derived_views(self, event: Event) -> None:
        """Send again the balances and trade sides that an event has changed."""
        venue = self._venue
        match event:
            case events.AccountOpened():
                view = AccountView(event.account, event.owner)
                self._audiences[OPERATIONS_AUDIENCE].views.append(view)
            case events.FeesPaid() | events.FeeAgreed():
                self._audiences[event.firm].resend_all_balances = True
            case events.DayStarted():
                for firm in venue.depository.firms:
                    self._audiences[firm].resend_all_balances = True
                self._show_sides(_all_corrected(venue))  # a terminal drops yesterday's
            case _ if isinstance(event, Correction) and event.number in venue.trade_records:
                self._show_sides(_corrected(venue, venue.trade_records[event.number]))

    def _show_sides(self, sides: Iterable[TradeSide]) -> None:
        for side in sides:
            self._audiences[side.firm].resend_all_balances = True
            for audience in (side.firm, OPERATIONS_AUDIENCE):
                self._audiences[audience].views.append(side)

    def _messages(self, audience: str) -> Iterator[Message]:
        venue, changes = self._venue, self._audiences[audience]
        for order, event in changes.events:
            yield event if order is None else as_owner_sees(order, event)
        for order in dict.fromkeys(order for order, _ in changes.events if order is not None):
            yield views.order_view(venue, order)
        yield from changes.offers.values()
        yield from changes.views
        for account in venue.depository.firms.get(audience, []):
            if changes.resend_all_balances:
                yield from balances(venue, account, account.holdings)
            elif account.name in changes.holdings:
                held = changes.holdings[account.name] & account.holdings.keys()
                yield from balances(venue, account, sorted(held))


def _all_corrected(venue: Venue) -> Iterator[TradeSide]:
    for record in venue.trade_records.values():
        if record.corrected:
            yield from _corrected(venue, record)


def _corrected(venue: Venue, record: TradeRecord) -> list[TradeSide]:
    """The sides of a trade that have been claimed or corrected."""
    return [
        views.trade_side(venue, record, side)
        for side in Side
        if record.leg(side).status is not STANDS
    ]


def audience_of(sender: Sender) -> str | None:
    """The audience that a reader belongs to, or None if it gets only the public feed."""
    if sender.operates:
        return OPERATIONS_AUDIENCE
    return sender.firm if sender.role is Role.TRADER and sender.firm else None


def audiences_following(order: Order) -> tuple[str, ...]:
    """The audiences that see an order: its firm, and operations if carried or a block."""
    supervised = order.terms.tif in CARRIED or order.terms.book is BookName.BLOCK
    return (order.firm, OPERATIONS_AUDIENCE) if supervised else (order.firm,)
