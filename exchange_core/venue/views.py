"""Reads a venue's state into views. Nothing here changes it."""

from collections import Counter

from exchange_core.books.book import BookSide
from exchange_core.books.order import Order
from exchange_core.messages.corrections import TradeSide
from exchange_core.messages.states import State
from exchange_core.messages.terms import PRICE_TIME, BookName, Side
from exchange_core.messages.units import divide_half_up, percent_text
from exchange_core.messages.views import (
    AonView,
    BookView,
    CashView,
    DepthLevel,
    HoldingView,
    IndexView,
    MarketView,
    OrderView,
)
from exchange_core.venue.model import index
from exchange_core.venue.model.balances import Holding
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord
from exchange_core.venue.orders import all_or_none


def book_view(security: Security, name: BookName = BookName.REGULAR) -> BookView:
    bids, asks = security.books[name].bids, security.books[name].asks
    return BookView(
        security.symbol, name, _depth(bids), _depth(asks), bids.market.qty, asks.market.qty
    )


def public_books(security: Security) -> list[BookView]:
    """The depth of each price-time book that the security has."""
    return [book_view(security, name) for name in PRICE_TIME if name in security.rules.validities]


def market_view(security: Security) -> MarketView:
    statistics, bid, ask = security.statistics, security.book.bids.best, security.book.asks.best
    uncross = security.uncross() if security.status.state is State.AUCTION else None
    dynamic_lower, dynamic_upper = security.dynamic_limits
    return MarketView(
        symbol=security.symbol,
        standing=security.status,
        last=statistics.last,
        open=statistics.open,
        high=statistics.high,
        low=statistics.low,
        close=statistics.close,
        volume=statistics.volume,
        turnover=statistics.turnover,
        bid=bid.price if bid else None,
        ask=ask.price if ask else None,
        indicative_price=uncross.price if uncross else None,
        indicative_qty=uncross.qty if uncross else None,
        dynamic_lower=dynamic_lower,
        dynamic_upper=dynamic_upper,
    )


def aon_view(venue: Venue, security: Security) -> AonView:
    first, _ = all_or_none.orders(security)
    if first is None:
        if notice := security.aon_notice:
            return AonView(security.symbol, announced_side=notice.side, announced_qty=notice.qty)
        return AonView(security.symbol)
    book, session = security.books[BookName.AON], venue.session
    # A halt can hold an auction past its day.
    day = venue.calendar.shift(session.day, session.closed)
    ends, days_left = max(day, all_or_none.last_day(venue, security, first)), 1
    while (day := venue.calendar.shift(day, 1)) <= ends:
        days_left += 1
    bid, ask = (side.best.price if side.best else None for side in (book.bids, book.asks))
    return AonView(security.symbol, first.terms.side, first.leaves_qty, bid, ask, ends, days_left)


def index_view(venue: Venue, calculator: index.IndexCalculator | None = None) -> IndexView:
    level = (calculator or index.IndexCalculator(venue)).level
    return IndexView(venue.rules.index.name, level, venue.index_previous)


def order_view(venue: Venue, order: Order) -> OrderView:
    filled = order.filled
    return OrderView(
        order_id=order.order_id,
        terms=order.terms,
        owner=venue.depository.accounts[order.terms.account].owner,
        entered=order.entered,
        status=order.status,
        filled=filled,
        open=order.leaves_qty,
        average_price=divide_half_up(order.filled_value, filled) if filled else None,
    )


def holding_view(venue: Venue, account: Account, symbol: str) -> HoldingView:
    shares = account.holdings.get(symbol) or Holding()
    return HoldingView(
        account=account.name,
        symbol=symbol,
        settled=shares.settled,
        pending_buy=shares.incoming,
        pending_sell=shares.outgoing,
        shadow=shares.held,
        available=shares.available,
        cost=shares.cost,
        realised=shares.realised,
        fees=shares.fees,
        due=shares.due(venue.rules.settlement.days),
    )


def cash_view(venue: Venue, account: Account) -> CashView:
    agreed = venue.depository.agreed_fees.get(account.owner.firm)
    lag = venue.rules.settlement.days
    due = Counter(account.cash.due(lag))
    due.subtract(account.fees.due(lag))
    return CashView(
        account=account.name,
        owner=account.owner,
        checked=account.checked,
        settled=account.cash.settled,
        receivable=account.cash.incoming,
        payable=account.cash.outgoing,
        fees_owed=account.fees.position,
        reserved=account.cash.held,
        available=account.buying_power(),
        agreed_fee=None if agreed is None else percent_text(agreed),
        self_trade=account.self_trade,
        due=dict(due),
    )


def trade_side(venue: Venue, record: TradeRecord, side: Side) -> TradeSide:
    trade, leg = record.trade, record.leg(side)
    return TradeSide(
        at=trade.at,
        number=trade.number,
        side=side,
        order_id=trade.buy_order_id if side is Side.BUY else trade.sell_order_id,
        firm=venue.depository.accounts[leg.account].owner.firm,
        account=leg.account,
        symbol=trade.symbol,
        book=trade.book,
        qty=trade.qty,
        price=trade.price,
        fee=record.fee(side),
        status=leg.status,
        claimed_for=leg.claimed_for,
        note=leg.note,
        scaled_qty=record.scaled_qty,
    )


def _depth(side: BookSide) -> list[DepthLevel]:
    return [DepthLevel(level.price, level.displayed_qty, level.count) for level in side.levels()]
