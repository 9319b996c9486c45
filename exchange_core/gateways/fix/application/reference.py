"""Reference data: SecurityList, SecurityStatus and TradingSessionStatus."""

from collections.abc import Iterator

from exchange_core.gateways.fix.application.execution_reports import price_text
from exchange_core.gateways.fix.application.market_cache import MarketDataCache
from exchange_core.gateways.fix.application.market_data import (
    MAX_SUBSCRIBED,
    SUBSCRIBE,
    UNSUBSCRIBE,
)
from exchange_core.gateways.fix.application.orders import BOOKS
from exchange_core.gateways.fix.session.business_rejects import (
    BusinessError,
    BusinessRejectReason,
    Outgoing,
)
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from exchange_core.gateways.fix.session.times import venue_timestamp
from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName

FRAGMENT = 100  # securities in one SecurityList
_BY_SYMBOL, _ALL = "0", "4"  # SecurityListRequestType
_PRODUCTS = {
    SecurityClass.EQUITY: 5,
    SecurityClass.GOVERNMENT_BOND: 6,
    SecurityClass.CORPORATE_BOND: 3,
    SecurityClass.BOND_ETF: 12,
}
_NOT_AVAILABLE, _UNKNOWN = 18, 20
_SECURITY_STATUS = {
    State.HALT: 2,
    State.CONTINUOUS: 17,
    State.TRADING_AT_LAST: 17,
    State.PRE_TRADING: 21,
    State.AUCTION: 21,
}
_HALTED, _OPEN, _CLOSED, _PRE_OPEN, _PRE_CLOSE, _REFUSED = range(1, 7)
_SESSION_STATUS = {
    State.CONTINUOUS: _OPEN,
    State.TRADING_AT_LAST: _OPEN,
    State.PRE_TRADING: _PRE_OPEN,
    State.AUCTION: _PRE_OPEN,
}


def security_list(market_cache: MarketDataCache, request: FixMessage) -> Iterator[Outgoing]:
    """Answer a SecurityListRequest, in fragments."""
    kind = request[Tag.SECURITY_LIST_TYPE]
    listed = [symbol for symbol, each in market_cache.markets.items() if not each.standing.delisted]
    if kind != _ALL:
        listed = [each for each in listed if (kind, each) == (_BY_SYMBOL, request.get(Tag.SYMBOL))]
    result = 0 if listed else 2 if kind in (_BY_SYMBOL, _ALL) else 1
    for start in range(0, len(listed) or 1, FRAGMENT):
        fields: Fields = {
            Tag.SECURITY_REQ_ID: request[Tag.SECURITY_REQ_ID],
            Tag.SECURITY_RESPONSE_ID: f"{request.number}-{start // FRAGMENT + 1}",
            Tag.SECURITY_REQUEST_RESULT: result,
            Tag.TOT_NO_RELATED_SYM: len(listed),
            Tag.LAST_FRAGMENT: start + FRAGMENT >= len(listed),
            Tag.NO_RELATED_SYM: [
                _security(market_cache, s) for s in listed[start : start + FRAGMENT]
            ]
            or None,
        }
        yield MsgType.SECURITY_LIST, fields


def _security(market_cache: MarketDataCache, symbol: str) -> Fields:
    listing = market_cache.listings[symbol]
    return {
        Tag.SYMBOL: symbol,
        Tag.PRODUCT: _PRODUCTS[listing.security_class],
        Tag.SECURITY_DESC: listing.name,
        Tag.CURRENCY: market_cache.rules.venue.currency,
        Tag.ROUND_LOT: market_cache.lot(symbol),
    }


class StatusSubscriptions:
    """One connection's requests for the status of a security or of the market."""

    def __init__(self, market_cache: MarketDataCache) -> None:
        self._market_cache = market_cache
        # By the answer's type and the request's id: the symbol or book, and what was last sent.
        self._subscriptions: dict[tuple[MsgType, str], tuple[str, Fields]] = {}

    def answer(self, request: FixMessage) -> Iterator[Outgoing]:
        if request.kind == MsgType.SECURITY_STATUS_REQUEST:
            key = MsgType.SECURITY_STATUS, request[Tag.SECURITY_STATUS_REQ_ID]
            subject = request[Tag.SYMBOL]
        else:
            key = MsgType.SESSION_STATUS, request[Tag.SESSION_REQ_ID]
            subject = request.get(Tag.TRADING_SESSION_ID) or BookName.REGULAR.name
        mode, status = request[Tag.SUBSCRIPTION_TYPE], self._status(*key, subject)
        if mode == UNSUBSCRIBE:
            if self._subscriptions.pop(key, None) is None:
                raise BusinessError(
                    BusinessRejectReason.UNKNOWN_ID, "There is no such subscription"
                )
            return
        if mode == SUBSCRIBE:
            if len(self._subscriptions) >= MAX_SUBSCRIBED:
                raise BusinessError(
                    BusinessRejectReason.OTHER, f"At most {MAX_SUBSCRIBED:,} statuses are watched"
                )
            self._subscriptions[key] = subject, status
        yield key[0], status

    def changes(self) -> Iterator[Outgoing]:
        """An unsolicited message for each subscribed status that has changed."""
        for key, (subject, shown) in self._subscriptions.items():
            if (status := self._status(*key, subject)) != shown:
                self._subscriptions[key] = subject, status
                yield key[0], {**status, Tag.UNSOLICITED: True}

    def _status(self, kind: MsgType, name: str, subject: str) -> Fields:
        if kind is MsgType.SECURITY_STATUS:
            return {
                Tag.SECURITY_STATUS_REQ_ID: name,
                Tag.SYMBOL: subject,
                **self._security_status(subject),
            }
        status = self._session_status() if subject in BOOKS else _NO_SUCH_SESSION
        return {Tag.SESSION_REQ_ID: name, Tag.TRADING_SESSION_ID: subject, **status}

    def _security_status(self, symbol: str) -> Fields:
        if (market := self._market_cache.markets.get(symbol)) is None:
            text = str(RefusalError(RejectTemplate.NO_SYMBOL, symbol=symbol))
            return {Tag.SECURITY_TRADING_STATUS: _UNKNOWN, Tag.TEXT: text}
        status = market.standing
        return {
            Tag.TRADING_SESSION_SUB_ID: status.state,
            Tag.SECURITY_TRADING_STATUS: _SECURITY_STATUS.get(status.state, _NOT_AVAILABLE),
            Tag.HIGH_PX: price_text(status.upper),
            Tag.LOW_PX: price_text(status.lower),
            Tag.TEXT: status.cause,
        }

    def _session_status(self) -> Fields:
        market_cache, session = self._market_cache, self._market_cache.session
        state = session.scheduled if session.halted else session.state
        status = _SESSION_STATUS.get(state, _CLOSED)
        following = market_cache.rules.schedule[
            (session.phase + 1) % len(market_cache.rules.schedule)
        ]
        is_last_call = (
            following.state in (State.CLOSE, State.TRADING_AT_LAST) and not session.reopens
        )
        if status == _PRE_OPEN and is_last_call:
            status = _PRE_CLOSE
        return {
            Tag.TRADING_SESSION_SUB_ID: state,
            Tag.SESSION_STATUS: _HALTED if session.halted and not session.closed else status,
            Tag.SESSION_END_TIME: venue_timestamp(
                session.reopens or session.ends, market_cache.zone
            ),
            Tag.TEXT: session.cause,
        }


_NO_SUCH_SESSION: Fields = {Tag.SESSION_STATUS: _REFUSED, Tag.SESSION_STATUS_REJ_REASON: 1}
