"""Queries and views of a book order by order, with no owners: queue places and call books."""

from datetime import date

from msgspec import Struct

from exchange_core.messages.requests import Query
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Moment, Money
from exchange_core.messages.views import View


class QueueQuery(Query, tag="queue"):
    """Returns the queue position of the firm's resting orders in one security."""

    symbol: str


class QueuePlace(View, tag="queue_place"):
    """A resting order's queue position: the displayed quantity ahead of it at its price."""

    order_id: int
    ahead: int  # the quantity shown before it at its price


class CallQuery(Query, tag="call"):
    """Returns a security's regular book order by order, with the price it would uncross at now."""

    symbol: str


class AuctionsQuery(Query, tag="auctions"):
    """Returns a security's book as it stood before each auction of a stored day."""

    symbol: str
    day: date


class Waiting(Struct, frozen=True, gc=False):
    """One order in a call book, as the reader may see it."""

    side: Side
    price: Money | None
    qty: int  # of another firm's iceberg, only what is shown or has since been seen to trade
    order_id: int | None  # only of the reader's own
    own_account: bool  # revealed only where it decides an allocation


class CallBook(View, tag="call_book"):
    """The orders and reference prices that go into an auction, with its price and quantity."""

    at: Moment
    symbol: str
    orders: list[Waiting]  # each side in priority
    ref: Money
    lower: Money | None
    upper: Money | None
    last: Money | None
    last_today: Money | None
    price: Money | None  # as the venue works it out, with every reserve
    qty: int
    at_the_close: bool = False  # it had to trade at the closing price, whatever the rule gave
