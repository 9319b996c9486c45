"""An order's terms, and the enums of side, time in force, book and status."""

from datetime import date, time
from enum import StrEnum

from msgspec import Struct

from exchange_core.messages.units import Money


class Side(StrEnum):
    """Buy or sell."""

    BUY = "buy"
    SELL = "sell"

    @property
    def other(self) -> "Side":
        return _OPPOSITES[self]


_OPPOSITES = {Side.BUY: Side.SELL, Side.SELL: Side.BUY}


class Tif(StrEnum):
    """Time in force."""

    DAY = "DAY"
    GTC = "GTC"
    GTD = "GTD"
    GTT = "GTT"
    IOC = "IOC"
    FOK = "FOK"
    OPG = "OPG"


IMMEDIATE = frozenset({Tif.IOC, Tif.FOK})
CARRIED = frozenset({Tif.GTC, Tif.GTD})


class BookName(StrEnum):
    """A security's books: regular, block trades, all-or-none auctions and odd lots."""

    REGULAR = "regular"
    BLOCK = "block"
    AON = "aon"
    ODD = "odd"


# The books that match by price and time, inside the day's limits.
PRICE_TIME = (BookName.REGULAR, BookName.ODD)


class OrderStatus(StrEnum):
    """Whether an order is open or how it ended. A partly filled order is open."""

    OPEN = "open"
    FILLED = "filled"
    CANCELLED = "cancelled"
    EXPIRED = "expired"


class Terms(Struct, frozen=True, omit_defaults=True, gc=False):
    """An order as its sender wrote it. One object serves the command, the order and its events."""

    account: str
    side: Side
    symbol: str
    qty: int
    price: Money | None  # None for a market order
    id: str | None = None  # the client's own id
    tif: Tif = Tif.DAY
    expire_date: date | None = None
    expire_time: time | None = None
    min_qty: int | None = None
    display: int | None = None
    book: BookName = BookName.REGULAR
    contra: str | None = None
    trade_id: str | None = None
    stop: Money | None = None  # it waits unseen until a trade prints at or through this price
    post_only: bool = False
