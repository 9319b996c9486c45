"""Answers MarketDataRequests with a snapshot of levels and statistics, and then with updates."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field

from exchange_core.gateways.fix.application.market_cache import MarketDataCache, Trades
from exchange_core.gateways.fix.application.orders import NO_SUCH_BOOK, book_of
from exchange_core.gateways.fix.session.business_rejects import (
    BusinessError,
    BusinessRejectReason,
    Outgoing,
)
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.gateways.fix.session.times import venue_timestamp
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Money, money_text
from exchange_core.messages.views import Print

MAX_SUBSCRIBED = 2000  # symbols, over all of a session's requests
SNAPSHOT, SUBSCRIBE, UNSUBSCRIBE = "012"  # SubscriptionRequestType
BID, OFFER, TRADE, OPEN, CLOSE, HIGH, LOW, VOLUME = ENTRY_TYPES = tuple("0124578B")
_NEW, _CHANGE, _DELETE = 0, 1, 2  # MDUpdateAction
_THEORETICAL = 5  # OpenCloseSettlFlag

Entries = dict[tuple[str, Money | str], Fields]  # by type, and by a level's price


@dataclass
class _Subscription:
    """One MarketDataRequest, and the entries last sent for it."""

    id: str
    types: set[str]
    book: BookName
    depth: int
    incremental: bool
    shown: dict[str, Entries] = field(default_factory=dict)  # by symbol


class MarketData:
    """The market data subscriptions of one connection."""

    def __init__(self, market_cache: MarketDataCache) -> None:
        self._market_cache = market_cache
        self._subscriptions: dict[str, _Subscription] = {}

    def answer(self, request: FixMessage) -> Iterator[Outgoing]:
        name, mode = request[Tag.MD_REQ_ID], request[Tag.SUBSCRIPTION_TYPE]
        if mode == UNSUBSCRIBE:
            if self._subscriptions.pop(name, None) is None:
                raise BusinessError(
                    BusinessRejectReason.UNKNOWN_ID, "There is no such subscription"
                )
            return
        symbols = dict.fromkeys(each[Tag.SYMBOL] for each in request.group(Tag.NO_RELATED_SYM))
        types = {each[Tag.MD_ENTRY_TYPE] for each in request.group(Tag.NO_MD_ENTRY_TYPES)}
        if refusal := self._reject_reason(request, list(symbols), types):
            reason, text = refusal
            fields: Fields = {Tag.MD_REQ_ID: name, Tag.MD_REQ_REJ_REASON: reason, Tag.TEXT: text}
            yield MsgType.MARKET_DATA_REJECT, fields
            return
        book, depth = book_of(request) or BookName.REGULAR, int(request[Tag.MARKET_DEPTH])
        subscription = _Subscription(
            name, types, book, depth, request.get(Tag.MD_UPDATE_TYPE) != "0"
        )
        if mode == SUBSCRIBE:
            self._subscriptions[name] = subscription
        for symbol in symbols:
            subscription.shown[symbol] = self._entries(subscription, symbol)
            yield self._snapshot(subscription, symbol)

    def changes(self, touched: dict[str, Trades]) -> Iterator[Outgoing]:
        """The refreshes that are due for these symbols, incremental or full as each was asked."""
        for subscription in self._subscriptions.values():
            for symbol in filter(subscription.shown.__contains__, touched):
                before, subscription.shown[symbol] = (
                    subscription.shown[symbol],
                    self._entries(subscription, symbol),
                )
                changes = [
                    *self._trades(subscription, touched[symbol]),
                    *_differences(before, subscription.shown[symbol]),
                ]
                if changes and subscription.incremental:
                    yield _increment(subscription, symbol, changes)
                elif changes:
                    yield self._snapshot(subscription, symbol)

    def _reject_reason(
        self, request: FixMessage, symbols: list[str], types: set[str]
    ) -> tuple[int, str] | None:
        """The MDReqRejReason and the text, if the request cannot be served."""
        subscribed = sum(len(subscription.shown) for subscription in self._subscriptions.values())
        unknown = [symbol for symbol in symbols if symbol not in self._market_cache.markets]
        if unknown or not symbols:
            return 0, str(
                RefusalError(RejectTemplate.NO_SYMBOL, symbol=next(iter(unknown), "No symbol"))
            )
        if request[Tag.MD_REQ_ID] in self._subscriptions:
            return 1, "This MDReqID is in use"
        if (
            request[Tag.SUBSCRIPTION_TYPE] == SUBSCRIBE
            and subscribed + len(symbols) > MAX_SUBSCRIBED
        ):
            return 2, f"A session watches at most {MAX_SUBSCRIBED:,} books"
        if int(request[Tag.MARKET_DEPTH]) < 0:
            return 5, "MarketDepth (264) is a number of levels, or 0 for all"
        if request.get(Tag.AGGREGATED_BOOK) == "N":
            return 7, "Books are shown by price level only"
        if types.isdisjoint(ENTRY_TYPES):
            return 8, f"MDEntryType (269) is one of {', '.join(ENTRY_TYPES)}"
        try:
            book_of(request)
        except RefusalError:
            return 9, NO_SUCH_BOOK
        return None

    def _snapshot(self, subscription: _Subscription, symbol: str) -> Outgoing:
        entries = list(subscription.shown[symbol].values())
        if TRADE in subscription.types and (
            last := self._market_cache.books[symbol, subscription.book].last
        ):
            entries.append(self._trade(last))
        fields: Fields = {
            Tag.MD_REQ_ID: subscription.id,
            Tag.SYMBOL: symbol,
            Tag.NO_MD_ENTRIES: entries,
        }
        return MsgType.MARKET_DATA_SNAPSHOT, fields

    def _entries(self, subscription: _Subscription, symbol: str) -> Entries:
        """The price levels and statistics that a subscription should show now."""
        book, market = (
            self._market_cache.books[symbol, subscription.book],
            self._market_cache.markets[symbol],
        )
        entries: Entries = {}
        for kind, side, best in (
            (BID, book.bids, heapq.nlargest),
            (OFFER, book.asks, heapq.nsmallest),
        ):
            for price in best(subscription.depth or len(side), side):
                level = side[price]
                entries[kind, price] = {
                    **_entry(kind, price, level.qty),
                    Tag.NUMBER_OF_ORDERS: level.orders,
                }
        if subscription.book is BookName.REGULAR:
            prices = {OPEN: market.open, CLOSE: market.close, HIGH: market.high, LOW: market.low}
            entries |= {(kind, ""): _entry(kind, price) for kind, price in prices.items() if price}
            if market.volume:
                entries[VOLUME, ""] = {Tag.MD_ENTRY_TYPE: VOLUME, Tag.MD_ENTRY_SIZE: market.volume}
            if market.indicative_price:
                entries[OPEN, "expected"] = {
                    **_entry(OPEN, market.indicative_price, market.indicative_qty),
                    Tag.OPEN_CLOSE_FLAG: _THEORETICAL,
                }
        return {key: entry for key, entry in entries.items() if key[0] in subscription.types}

    def _trades(self, subscription: _Subscription, trades: Trades) -> Iterator[tuple[int, Fields]]:
        """New and cancelled trades, each as an MDUpdateAction and an entry."""
        for trade in trades if TRADE in subscription.types else ():
            if trade.book is subscription.book and isinstance(trade, Print):
                yield _NEW, {Tag.MD_ENTRY_ID: trade.number, **self._trade(trade)}
            elif trade.book is subscription.book:
                entry = _entry(TRADE, trade.price, trade.qty)
                yield _DELETE, {Tag.MD_ENTRY_ID: trade.number, **entry}

    def _trade(self, trade: Print) -> Fields:
        day, time = venue_timestamp(trade.at, self._market_cache.zone).split("-")
        entry = _entry(TRADE, trade.price, trade.qty)
        return {**entry, Tag.MD_ENTRY_DATE: day, Tag.MD_ENTRY_TIME: time}


def _entry(kind: str, price: Money, size: int | None = None) -> Fields:
    return {Tag.MD_ENTRY_TYPE: kind, Tag.MD_ENTRY_PX: money_text(price), Tag.MD_ENTRY_SIZE: size}


def _differences(before: Entries, after: Entries) -> Iterator[tuple[int, Fields]]:
    """The MDUpdateActions and entries that turn `before` into `after`."""
    for key, entry in before.items():
        if key not in after:
            yield _DELETE, {**entry, Tag.MD_ENTRY_SIZE: None, Tag.NUMBER_OF_ORDERS: None}
    for key, entry in after.items():
        if before.get(key) != entry:
            yield _CHANGE if key in before else _NEW, entry


def _increment(
    subscription: _Subscription, symbol: str, changes: list[tuple[int, Fields]]
) -> Outgoing:
    entries: list[Fields] = [
        {
            Tag.MD_UPDATE_ACTION: action,
            Tag.MD_ENTRY_TYPE: None,  # these two hold their places: a group's order is fixed
            Tag.MD_ENTRY_ID: None,
            Tag.SYMBOL: symbol,
            **entry,
        }
        for action, entry in changes
    ]
    return MsgType.MARKET_DATA_INCREMENT, {
        Tag.MD_REQ_ID: subscription.id,
        Tag.NO_MD_ENTRIES: entries,
    }
