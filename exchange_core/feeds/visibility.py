"""Who may see each kind of event. The feeds, the replies and replay all follow `VISIBILITY`.

The public sees no owners, iceberg reserves, stop orders or block orders.
"""

from enum import Enum, auto
from typing import Any, NamedTuple

from exchange_core.books.order import Order
from exchange_core.messages import alerts, classroom, corrections, events, oversight, upkeep
from exchange_core.messages.constants import BUY
from exchange_core.messages.events import Accepted, Event, Message, Trade
from exchange_core.messages.parties import Sender
from exchange_core.messages.views import BlockOffer, Execution, Print
from exchange_core.venue.model.state import Venue


class Scope(Enum):
    """Whose feed carries an event, and in what form."""

    PUBLIC = auto()  # everyone's
    TRADE = auto()  # everyone's as a print, and each side's as an execution
    ORDER = auto()  # that of the order's firm, and of market operations if it is carried or a block
    FIRM = auto()  # that of the firm that it names
    FIRM_AND_OPERATIONS = auto()
    ACCOUNT = auto()  # the account's firm gets its new balances, and not the event
    OPERATIONS = auto()
    NOBODY = auto()


class Visibility(NamedTuple):
    """How one kind of event is shown. Market operations see all that their own commands cause."""

    scope: Scope
    in_reply: bool = False  # a trader whose command caused it gets it, whatever the scope
    replay_news: bool = True  # if public or a firm's, it is listed before a replay's snapshot


VISIBILITY: dict[type[Event], Visibility] = {
    events.Trade: Visibility(Scope.TRADE),
    events.Accepted: Visibility(Scope.ORDER),
    events.Amended: Visibility(Scope.ORDER),
    events.Cancelled: Visibility(Scope.ORDER),
    events.Expired: Visibility(Scope.ORDER),
    events.Reserved: Visibility(Scope.ORDER),
    events.Triggered: Visibility(Scope.ORDER),
    events.ActionApplied: Visibility(Scope.PUBLIC),
    events.Auction: Visibility(Scope.PUBLIC),
    events.Breach: Visibility(Scope.PUBLIC),
    events.ClosingPrice: Visibility(Scope.PUBLIC),
    events.DayStarted: Visibility(Scope.PUBLIC),
    events.IndexClosed: Visibility(Scope.PUBLIC),
    events.Listed: Visibility(Scope.PUBLIC),
    events.SessionChanged: Visibility(Scope.PUBLIC),
    events.StandingChanged: Visibility(Scope.PUBLIC),
    corrections.TradeCancelled: Visibility(Scope.PUBLIC),
    upkeep.HolidayRemoved: Visibility(Scope.PUBLIC),
    upkeep.ListingChanged: Visibility(Scope.PUBLIC),
    events.FeeAgreed: Visibility(Scope.FIRM),
    events.FeesPaid: Visibility(Scope.FIRM),
    oversight.KillSwitchSet: Visibility(Scope.FIRM),  # but see `scope_of`
    oversight.AonNoticeSet: Visibility(Scope.FIRM_AND_OPERATIONS),
    corrections.ClaimDeclined: Visibility(Scope.FIRM_AND_OPERATIONS),
    corrections.ErrorClaimed: Visibility(Scope.FIRM_AND_OPERATIONS, in_reply=True),
    corrections.TakenOver: Visibility(Scope.FIRM_AND_OPERATIONS),
    # A snapshot repeats these five, so a replay need not list them as well.
    events.HolidaysAdded: Visibility(Scope.PUBLIC),
    oversight.NoticePosted: Visibility(Scope.PUBLIC, replay_news=False),
    upkeep.HoursChanged: Visibility(Scope.PUBLIC, replay_news=False),
    events.Rejected: Visibility(Scope.FIRM, in_reply=True, replay_news=False),
    classroom.News: Visibility(Scope.FIRM_AND_OPERATIONS, replay_news=False),  # see `scope_of`
    events.AccountOpened: Visibility(Scope.ACCOUNT),
    events.Deposited: Visibility(Scope.ACCOUNT),
    events.SelfTradeSet: Visibility(Scope.ACCOUNT, in_reply=True),
    upkeep.CashMoved: Visibility(Scope.ACCOUNT),
    alerts.AlertRaised: Visibility(Scope.OPERATIONS),
    alerts.AlertReviewed: Visibility(Scope.OPERATIONS),
    alerts.ThresholdsSet: Visibility(Scope.OPERATIONS),
    events.SharesScaled: Visibility(Scope.NOBODY),  # balances are sent as each day starts
    corrections.LastPriceRevised: Visibility(Scope.NOBODY),  # the market view shows it
    classroom.Answered: Visibility(Scope.NOBODY),
    oversight.Noted: Visibility(Scope.NOBODY),
    oversight.OrderLimitsSet: Visibility(Scope.NOBODY),
}


def kinds_in(*scopes: Scope) -> frozenset[type[Event]]:
    """The kinds of event that have any of these scopes."""
    return frozenset(kind for kind, visibility in VISIBILITY.items() if visibility.scope in scopes)


ORDER_EVENTS = kinds_in(Scope.ORDER)


def scope_of(event: Event) -> Scope:
    """The scope of its kind, except for news to everyone and for a user's kill switch."""
    if type(event) is classroom.News and event.firm is None:
        return Scope.PUBLIC
    if type(event) is oversight.KillSwitchSet and event.party is oversight.Party.USER:
        return Scope.NOBODY
    return VISIBILITY[type(event)].scope


def firm_named_in(event: Any) -> str:
    """The firm that an event of the scope FIRM or FIRM_AND_OPERATIONS is about."""
    return str(event.name if type(event) is oversight.KillSwitchSet else event.firm)


def print_of(trade: Trade) -> Print:
    return Print(
        trade.at, trade.number, trade.symbol, trade.book, trade.qty, trade.price, trade.aggressor
    )


def orders_in(venue: Venue, event: Any) -> tuple[Order, ...]:
    """The orders that an event is about: two for a trade, one or none for any other."""
    if type(event) is Trade:
        return venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]
    if type(event) in ORDER_EVENTS and (order := venue.orders.get(event.order_id)):
        return (order,)
    return ()


def as_owner_sees(order: Order, event: Event) -> Message:
    """An order's event as its firm sees it: a trade becomes an execution."""
    return _execution(order, event) if type(event) is Trade else event


def _execution(order: Order, event: Trade) -> Execution:
    """This order's side of a trade, which shows nothing of the other side."""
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
    """A block order as each firm that is or was its contra sees it, by firm.

    A contra firm that an amendment has dropped sees only that its offer has gone.
    """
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
    """The reply to a command: those of its events that its sender may see."""
    reply: list[Message] = []
    for event in happened:
        if type(event) is Accepted:  # the venue takes only the sender's own orders
            reply.append(event)
        elif type(event) is Trade:
            for order in venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]:
                if sender.may_see(order.firm):
                    reply.append(_execution(order, event))
        elif orders := orders_in(venue, event):
            if sender.may_see(orders[0].firm):
                reply.append(event)
        elif sender.operates or VISIBILITY[type(event)].in_reply or scope_of(event) is Scope.PUBLIC:
            reply.append(event)
    return reply
