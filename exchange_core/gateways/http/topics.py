"""The feeds that a socket can choose from."""

from exchange_core.inputs import InputError, unknown
from exchange_core.messages import corrections, events, views
from exchange_core.messages.catalog import MESSAGES
from exchange_core.messages.events import Message

Kinds = frozenset[type[Message]]

_TOPICS: dict[str, Kinds] = {
    "depth": frozenset({views.BookView, views.DepthChange, views.AonView}),
    "trades": frozenset({views.Print, views.TapeView, events.Auction, corrections.TradeCancelled}),
    "orders": frozenset(
        {
            *(events.Accepted, events.Amended, events.Cancelled, events.Expired, events.Rejected),
            *(events.Reserved, events.Triggered, views.OrderView, views.BlockOffer),
        }
    ),
    "executions": frozenset(
        {
            views.Execution,
            corrections.TradeSide,
            corrections.ErrorClaimed,
            corrections.ClaimDeclined,
            corrections.TakenOver,
        }
    ),
    "holdings": frozenset({views.HoldingView, views.CashView, events.FeesPaid, events.FeeAgreed}),
}
_ALWAYS: Kinds = frozenset({views.Welcome, views.Alarm})
TOPICS = {**_TOPICS, "states": frozenset(MESSAGES.values()).difference(*_TOPICS.values())}


def kinds_in(feeds: str | None) -> Kinds:
    """The message types of the feeds in a list like "depth,trades".

    None means all feeds, and an empty string means none.
    """
    names = list(TOPICS) if feeds is None else list(filter(None, feeds.split(",")))
    for name in names:
        if name not in TOPICS:
            raise InputError(unknown("feed", name, TOPICS))
    return _ALWAYS.union(*(TOPICS[name] for name in names)) if names else frozenset()
