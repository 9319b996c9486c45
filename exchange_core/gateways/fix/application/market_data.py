"""MarketDataRequest: a snapshot of price levels and figures, and then what changes."""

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

MAX_WATCHED = 2000  # symbols, over all of a session's requests
SNAPSHOT, SUBSCRIBE, UNSUBSCRIBE = "012"  # SubscriptionRequestType
BID, OFFER, TRADE, OPEN, CLOSE, HIGH, LOW, VOLUME = ENTRY_TYPES = tuple("0124578B")
_NEW, _CHANGE, _DELETE = 0, 1, 2  # MDUpdateAction
_THEORETICAL = 5  # OpenCloseSettlFlag

Entries = dict[tuple[str, Money | str], Fields]  # by type, and by a level's price


@dataclass
class _Watch:
    id: str
    types: set[str]
    book: BookName
    depth: int
    incremental: bool
    shown: dict[str, Entries] = field(default_factory=dict)  # by symbol


class MarketData:
    """The requests of one link."""

    def __init__(self, picture: MarketDataCache) -> None:
        self._picture = picture
        self._watches: dict[str, _Watch] = {}

    def answer(self, request: FixMessage) -> Iterator[Outgoing]:
        name, mode = request[Tag.MD_REQ_ID], request[Tag.SUBSCRIPTION_TYPE]
        if mode == UNSUBSCRIBE:
            if self._watches.pop(name, None) is None:
                raise BusinessError(
                    BusinessRejectReason.UNKNOWN_ID, "There is no such subscription"
                )
            return
        symbols = dict.fromkeys(each[Tag.SYMBOL] for each in request.group(Tag.NO_RELATED_SYM))
        types = {each[Tag.MD_ENTRY_TYPE] for each in request.group(Tag.NO_MD_ENTRY_TYPES)}
        if objection := self._objection(request, list(symbols), types):
            reason, text = objection
            fields: Fields = {Tag.MD_REQ_ID: name, Tag.MD_REQ_REJ_REASON: reason, Tag.TEXT: text}
            yield MsgType.MARKET_DATA_REJECT, fields
            return
        book, depth = book_of(request) or BookName.REGULAR, int(request[Tag.MARKET_DEPTH])
        watch = _Watch(name, types, book, depth, request.get(Tag.MD_UPDATE_TYPE) != "0")
        if mode == SUBSCRIBE:
            self._watches[name] = watch
        for symbol in symbols:
            watch.shown[symbol] = self._entries(watch, symbol)
            yield self._snapshot(watch, symbol)

    def changes(self, touched: dict[str, Trades]) -> Iterator[Outgoing]:
        for watch in self._watches.values():
            for symbol in filter(watch.shown.__contains__, touched):
                before, watch.shown[symbol] = watch.shown[symbol], self._entries(watch, symbol)
                changes = [
                    *self._trades(watch, touched[symbol]),
                    *_differences(before, watch.shown[symbol]),
                ]
                if changes and watch.incremental:
                    yield _increment(watch, symbol, changes)
                elif changes:
                    yield self._snapshot(watch, symbol)

    def _objection(
        self, request: FixMessage, symbols: list[str], types: set[str]
    ) -> tuple[int, str] | None:
        """With its MDReqRejReason."""
        watched = sum(len(watch.shown) for watch in self._watches.values())
        unknown = [symbol for symbol in symbols if symbol not in self._picture.markets]
        if unknown or not symbols:
            return 0, str(
                RefusalError(RejectTemplate.NO_SYMBOL, symbol=next(iter(unknown), "No symbol"))
            )
        if request[Tag.MD_REQ_ID] in self._watches:
            return 1, "This MDReqID is in use"
        if request[Tag.SUBSCRIPTION_TYPE] == SUBSCRIBE and watched + len(symbols) > MAX_WATCHED:
            return 2, f"A session watches at most {MAX_WATCHED:,} books"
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

    def _snapshot(self, watch: _Watch, symbol: str) -> Outgoing:
        entries = list(watch.shown[symbol].values())
        if TRADE in watch.types and (last := self._picture.books[symbol, watch.book].last):
            entries.append(self._trade(last))
        fields: Fields = {Tag.MD_REQ_ID: watch.id, Tag.SYMBOL: symbol, Tag.NO_MD_ENTRIES: entries}
        return MsgType.MARKET_DATA_SNAPSHOT, fields

    def _entries(self, watch: _Watch, symbol: str) -> Entries:
        book, market = self._picture.books[symbol, watch.book], self._picture.markets[symbol]
        entries: Entries = {}
        for kind, side, best in (
            (BID, book.bids, heapq.nlargest),
            (OFFER, book.asks, heapq.nsmallest),
        ):
            for price in best(watch.depth or len(side), side):
                level = side[price]
                entries[kind, price] = {
                    **_entry(kind, price, level.qty),
                    Tag.NUMBER_OF_ORDERS: level.orders,
                }
        if watch.book is BookName.REGULAR:
            prices = {OPEN: market.open, CLOSE: market.close, HIGH: market.high, LOW: market.low}
            entries |= {(kind, ""): _entry(kind, price) for kind, price in prices.items() if price}
            if market.volume:
                entries[VOLUME, ""] = {Tag.MD_ENTRY_TYPE: VOLUME, Tag.MD_ENTRY_SIZE: market.volume}
            if market.indicative_price:
                entries[OPEN, "expected"] = {
                    **_entry(OPEN, market.indicative_price, market.indicative_qty),
                    Tag.OPEN_CLOSE_FLAG: _THEORETICAL,
                }
        return {key: entry for key, entry in entries.items() if key[0] in watch.types}

    def _trades(self, watch: _Watch, trades: Trades) -> Iterator[tuple[int, Fields]]:
        for trade in trades if TRADE in watch.types else ():
            if trade.book is watch.book and isinstance(trade, Print):
                yield _NEW, {Tag.MD_ENTRY_ID: trade.number, **self._trade(trade)}
            elif trade.book is watch.book:
                entry = _entry(TRADE, trade.price, trade.qty)
                yield _DELETE, {Tag.MD_ENTRY_ID: trade.number, **entry}

    def _trade(self, trade: Print) -> Fields:
        day, time = venue_timestamp(trade.at, self._picture.zone).split("-")
        entry = _entry(TRADE, trade.price, trade.qty)
        return {**entry, Tag.MD_ENTRY_DATE: day, Tag.MD_ENTRY_TIME: time}


def _entry(kind: str, price: Money, size: int | None = None) -> Fields:
    return {Tag.MD_ENTRY_TYPE: kind, Tag.MD_ENTRY_PX: money_text(price), Tag.MD_ENTRY_SIZE: size}


def _differences(before: Entries, after: Entries) -> Iterator[tuple[int, Fields]]:
    for key, entry in before.items():
        if key not in after:
            yield _DELETE, {**entry, Tag.MD_ENTRY_SIZE: None, Tag.NUMBER_OF_ORDERS: None}
    for key, entry in after.items():
        if before.get(key) != entry:
            yield _CHANGE if key in before else _NEW, entry


def _increment(watch: _Watch, symbol: str, changes: list[tuple[int, Fields]]) -> Outgoing:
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
    return MsgType.MARKET_DATA_INCREMENT, {Tag.MD_REQ_ID: watch.id, Tag.NO_MD_ENTRIES: entries}
