"""Builds ExecutionReports. Each is about one order, and shows nothing of a trade's other side."""

from zoneinfo import ZoneInfo

from exchange_core.gateways.fix.application import orders
from exchange_core.gateways.fix.application.order_cache import OrderState
from exchange_core.gateways.fix.session.framing import Fields
from exchange_core.gateways.fix.session.tags import Tag
from exchange_core.gateways.fix.session.times import date_text, venue_timestamp
from exchange_core.messages import events
from exchange_core.messages.corrections import TakenOver, TradeCancelled
from exchange_core.messages.events import Event, Trade
from exchange_core.messages.parties import AccountKind
from exchange_core.messages.terms import BookName, OrderStatus, Side, Tif
from exchange_core.messages.units import (
    Moment,
    Money,
    date_of,
    divide_half_up,
    moment_of,
    money_text,
)

NEW, CANCELLED, REPLACED, EXPIRED, RESTATED = "0", "4", "5", "C", "D"  # ExecType
TRADE, TRADE_CORRECTED, TRADE_CANCELLED, STATUS = "F", "G", "H", "I"
AS_STATUS: Fields = {Tag.EXEC_ID: 0, Tag.EXEC_TYPE: STATUS}  # the standard gives it no ExecID
AS_RESTATED: Fields = {Tag.EXEC_TYPE: RESTATED, Tag.RESTATEMENT_REASON: 8}  # the exchange's doing

_SIDES = {side: code for code, side in orders.SIDES.items()}
_TIFS = {tif: code for code, tif in orders.TIFS.items()} | {Tif.GTT: "6"}
_ORDER_TYPES = {has: code for code, has in orders.ORDER_TYPES.items()}
_ENDED = {OrderStatus.FILLED: "2", OrderStatus.CANCELLED: "4", OrderStatus.EXPIRED: "C"}
_EXECUTING_FIRM, _ENTERING_TRADER = 1, 36  # PartyRole


def status_of(order: OrderState) -> str:
    """The order's OrdStatus."""
    return _ENDED.get(order.status) or ("1" if order.cum_qty else "0")


def price_text(price: Money | None) -> str | None:
    return None if price is None else money_text(price)


def of_order(order: OrderState, at: Moment, zone: ZoneInfo) -> Fields:
    """The order's terms and state, which every report repeats."""
    terms = order.terms
    parties = {
        _EXECUTING_FIRM: order.owner.firm,
        _ENTERING_TRADER: order.user,
        orders.CONTRA_FIRM: terms.contra,  # a block's sender named it
    }
    ends = terms.expire_time and moment_of(date_of(at), terms.expire_time)
    all_or_none = orders.ALL_OR_NONE if terms.book is BookName.AON else None
    return {
        Tag.ORDER_ID: order.order_id,
        Tag.CL_ORD_ID: order.id,
        Tag.CL_ORD_LINK_ID: terms.trade_id,
        Tag.NO_PARTY_IDS: [
            {Tag.PARTY_ID: name, Tag.PARTY_ID_SOURCE: "D", Tag.PARTY_ROLE: role}
            for role, name in parties.items()
            if name
        ],
        Tag.ORD_STATUS: status_of(order),
        Tag.ACCOUNT: terms.account,
        Tag.SYMBOL: terms.symbol,
        Tag.SIDE: _SIDES[terms.side],
        Tag.ORDER_QTY: terms.qty,
        Tag.ORD_TYPE: _ORDER_TYPES[terms.price is not None, terms.stop is not None],
        Tag.PRICE: price_text(terms.price),
        Tag.STOP_PX: price_text(terms.stop),
        Tag.TIME_IN_FORCE: _TIFS[terms.tif],
        Tag.EXPIRE_DATE: date_text(terms.expire_date) if terms.expire_date else None,
        Tag.EXPIRE_TIME: venue_timestamp(ends, zone) if ends else None,
        Tag.EXEC_INST: orders.POST_ONLY if terms.post_only else all_or_none,
        Tag.ORDER_CAPACITY: "P" if order.owner.kind is AccountKind.OWN else "A",
        Tag.TRADING_SESSION_ID: terms.book.name,
        Tag.MIN_QTY: terms.min_qty,
        Tag.MAX_FLOOR: terms.display,
        Tag.LEAVES_QTY: order.leaves_qty,
        Tag.CUM_QTY: order.cum_qty,
        Tag.AVG_PX: money_text(order.cum_qty and divide_half_up(order.value, order.cum_qty)),
        Tag.TRANSACT_TIME: venue_timestamp(at, zone),
    }


def of_event(order: OrderState, event: Event, zone: ZoneInfo) -> Fields:
    """The report of an event on an order.

    Its ExecID comes from the order's own history, so it is the same however often it is made.
    """
    return {
        **of_order(order, event.at, zone),
        Tag.EXEC_ID: f"{order.order_id}-{order.event_count}",
        **_event_fields(event, order.terms.side),
    }


def of_correction(
    order: OrderState, trade: Trade, event: TradeCancelled | TakenOver, zone: ZoneInfo
) -> Fields:
    """The report that one of the order's fills was cancelled, or moved to another account."""
    fill = _fill(trade, order.terms.side)
    exec_type = TRADE_CORRECTED if isinstance(event, TakenOver) else TRADE_CANCELLED
    return {
        **of_order(order, event.at, zone),
        **fill,
        Tag.EXEC_ID: f"{fill[Tag.EXEC_ID]}-{exec_type}",
        Tag.EXEC_REF_ID: fill[Tag.EXEC_ID],
        Tag.EXEC_TYPE: exec_type,
        Tag.ACCOUNT: event.account if isinstance(event, TakenOver) else order.terms.account,
    }


def _event_fields(event: Event, side: Side) -> Fields:
    """The ExecType of an event, and the fields that go with it."""
    match event:
        case Trade():
            return _fill(event, side)
        case events.Amended():
            return {Tag.EXEC_TYPE: REPLACED, Tag.TEXT: event.note}
        case events.Triggered():
            return {**AS_RESTATED, Tag.TEXT: f"Triggered by a trade at {money_text(event.price)}"}
        case events.Cancelled():
            text = f"{event.reason}: {event.note}" if event.note else event.reason
            return {Tag.EXEC_TYPE: CANCELLED, Tag.TEXT: text}
        case events.Expired():
            return {Tag.EXEC_TYPE: EXPIRED, Tag.TEXT: event.note}
    return {Tag.EXEC_TYPE: NEW}


def _fill(trade: Trade, side: Side) -> Fields:
    buys = side is Side.BUY
    return {
        Tag.EXEC_ID: f"T{trade.number}{'B' if buys else 'S'}",
        Tag.EXEC_TYPE: TRADE,
        Tag.SECONDARY_EXEC_ID: trade.number,
        Tag.LAST_QTY: trade.qty,
        Tag.LAST_PX: money_text(trade.price),
        Tag.COMMISSION: money_text(trade.buy_fee if buys else trade.sell_fee),
        Tag.COMM_TYPE: 3,  # an amount
        Tag.TRADE_DATE: date_text(date_of(trade.at)),
        Tag.SETTL_DATE: date_text(trade.settles),
        Tag.LAST_LIQUIDITY: trade.aggressor and (2 if trade.aggressor is side else 1),
    }
