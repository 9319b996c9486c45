"""Who may see what. The public sees no owners, iceberg reserves, stops or block orders."""

from exchange_core.books.order import Order
from exchange_core.messages import corrections, events, oversight, upkeep
from exchange_core.messages.constants import BUY
from exchange_core.messages.events import Accepted, Event, Message, Trade
from exchange_core.messages.parties import Sender
from exchange_core.messages.views import BlockOffer, Execution, Print
from exchange_core.venue.model.state import Venue

PUBLIC = (
    corrections.TradeCancelled,
    oversight.NoticePosted,
    upkeep.HolidayRemoved,
    upkeep.HoursChanged,
    upkeep.ListingChanged,
    events.ActionApplied,
    events.IndexClosed,
    events.Auction,
    events.Breach,
    events.ClosingPrice,
    events.DayStarted,
    events.HolidaysAdded,
    events.Listed,
    events.SessionChanged,
    events.StandingChanged,
)
_TOLD_TO_ANY_SENDER = (events.Rejected, events.SelfTradeSet, corrections.ErrorClaimed, *PUBLIC)
OF_ONE_ORDER = (
    events.Accepted,
    events.Amended,
    events.Cancelled,
    events.Expired,
    events.Reserved,
    events.Triggered,
)


def print_of(trade: Trade) -> Print:
    return Print(
        trade.at, trade.number, trade.symbol, trade.book, trade.qty, trade.price, trade.aggressor
    )


def orders_in(venue: Venue, event: Event) -> tuple[Order, ...]:
    if type(event) is Trade:
        return venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]
    if isinstance(event, OF_ONE_ORDER) and (order := venue.orders.get(event.order_id)):
        return (order,)
    return ()


def as_owner_sees(order: Order, event: Event) -> Message:
    return _execution(order, event) if type(event) is Trade else event


def _execution(order: Order, event: Trade) -> Execution:
    """A trade shows its owner nothing of the other side."""
    terms = order.terms
    return Execution(
        event.at,
        event.number,
        order.order_id,
        terms.account,
        terms.side,
        event.symbol,
        event.book,
        event.qty,
        event.price,
        event.buy_fee if terms.side is BUY else event.sell_fee,
        event.settles,
    )


def block_offers(order: Order) -> dict[str, BlockOffer]:
    """By contra firm. One that an amendment has dropped sees only that its offer has gone."""
    offers = {}
    for event in order.history:
        if isinstance(event, events.Accepted | events.Amended) and (contra := event.terms.contra):
            terms = event.terms
            offers[contra] = BlockOffer(
                order_id=order.order_id,
                firm=order.firm,
                side=terms.side,
                symbol=terms.symbol,
                qty=terms.qty,
                price=terms.price or 0,
                trade_id=terms.trade_id or "",
                pending=bool(order.leaves_qty) and contra == order.terms.contra,
            )
    return offers


def reply_to(sender: Sender, venue: Venue, happened: list[Event]) -> list[Message]:
    """What a command's sender is told of its outcome."""
    told: list[Message] = []
    for event in happened:
        if type(event) is Accepted:  # the venue takes only the sender's own orders
            told.append(event)
        elif type(event) is Trade:
            for order in venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]:
                if sender.may_see(order.firm):
                    told.append(_execution(order, event))
        elif orders := orders_in(venue, event):
            if sender.may_see(orders[0].firm):
                told.append(event)
        elif sender.operates or isinstance(event, _TOLD_TO_ANY_SENDER):
            told.append(event)
    return told
