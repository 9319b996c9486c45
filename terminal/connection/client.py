"""The Python client, with which a program trades on a served venue. This module is public.

    with Client("http://127.0.0.1:8700", "alder", password) as venue:
        order_id = venue.enter("ALDER", "buy", 100, "ABC", 990)
        venue.cancel(order_id)

Prices are returned as `Decimal`, and may be given as a `Decimal`, an `int` or a `str`.
"""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from time import monotonic
from typing import NamedTuple, Self

import msgspec

from exchange_core.codec.decode import read_request
from exchange_core.codec.encode import Record, to_wire
from exchange_core.inputs import InputError, unknown
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.events import Accepted, Rejected
from exchange_core.messages.requests import PRINTS_PAGE, Failure, Reply, RequestError
from exchange_core.messages.units import Money, datetime_of, decimal_of
from exchange_core.messages.views import OrderView, Print
from terminal.connection.address import Credentials, normal_url
from terminal.connection.remote import RemoteConnection
from terminal.state.terminal import TerminalState

__all__ = [
    "Client",
    "Fill",
    "InputError",
    "MarketTrade",
    "Order",
    "Quote",
    "RefusedError",
    "RequestError",
]

Price = Decimal | int | str


class RefusedError(Exception):
    """The venue refused a request.

    `reason` is a code for programs, such as "bad_tick"; `rule` is the rulebook article, if one
    applies; and the message is a sentence for people.
    """

    def __init__(self, refusal: Rejected) -> None:
        super().__init__(refusal.text)
        self.reason: str = refusal.reason.value
        self.rule = refusal.rule


class Quote(NamedTuple):
    """A security's trading state and prices. A price is None while there is no such price."""

    symbol: str
    state: str  # such as "AUCTION" or "CONTINUOUS"
    ref: Decimal  # the day's reference price
    tick: Decimal  # the price step at the present price
    last: Decimal | None
    bid: Decimal | None
    ask: Decimal | None
    indicative: Decimal | None  # during a call, the price at which the auction would trade now


class Order(NamedTuple):
    """One of the firm's orders, as it now stands."""

    order_id: int  # the exchange's
    id: str | None  # the sender's own; `enter` makes one up if it is given none
    account: str
    side: str
    symbol: str
    price: Decimal | None  # None for a market order
    filled: int
    open: int  # the quantity still to fill
    status: str  # "open", "filled", "cancelled" or "expired"


class Fill(NamedTuple):
    """The firm's side of one trade."""

    order_id: int
    side: str
    symbol: str
    qty: int
    price: Decimal
    fee: Decimal


class MarketTrade(NamedTuple):
    """One trade in the market's public record. It names no firm."""

    number: int
    at: datetime  # in the venue's local time
    symbol: str
    qty: int
    price: Decimal
    aggressor: str | None  # "buy" or "sell"; None if neither side took, as in an auction
    book: str  # "regular", "block", "aon" or "odd"


class Client:
    """A blocking connection to a venue, for use from one thread. Close it, or use it in `with`.

    Reading calls use a local copy of the market, which a feed keeps current. A trading call returns
    once the venue has stored its outcome, and reading calls then include it.

    A call raises RefusedError if the venue refuses it, InputError for a wrong argument, and
    RequestError if no answer comes. If that error's `failure` is "unknown", the request may still
    have been carried out.

    The client reconnects by itself, and never sends an order twice. Calls wait while it does so.
    """

    def __init__(
        self,
        url: str | Sequence[str],
        user: str,
        password: str,
        *,
        fingerprint: str | Sequence[str] | None = None,
        cancel_on_disconnect: bool = False,
        timeout: float = 30,
    ) -> None:
        """Log in and load a snapshot of the market. Raises InputError if that fails.

        `url` is one server, or a list of one venue's servers; the client then finds the leader and
        follows it. `fingerprint` is the SHA-256 that an https server prints as it starts, one for
        all or a list in the same order. Without it, a certificate authority must vouch for the
        server.

        With `cancel_on_disconnect`, the venue cancels the user's orders, except GTC and GTD, when
        the connection ends. `timeout` is the seconds that a call waits for a lost connection, and
        then for its answer.
        """
        pins = None if fingerprint is None else _comma_joined(fingerprint)
        credentials = Credentials(
            normal_url(_comma_joined(url)), user, password, pins, cancel_on_disconnect
        )
        self._connection = RemoteConnection(credentials)
        self._timeout = timeout

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    @property
    def stale(self) -> str | None:
        """None while the local copy is current; otherwise the reason why calls would wait."""
        self._connection.pump()
        return self._connection.state.stale

    @property
    def accounts(self) -> list[str]:
        """The names of the firm's accounts."""
        return list(self._fresh_state().accounts)

    @property
    def symbols(self) -> list[str]:
        """The symbols of the listed securities."""
        return list(self._fresh_state().securities)

    def quote(self, symbol: str) -> Quote:
        """A security's present quote. Raises InputError for an unknown symbol."""
        securities = self._fresh_state().securities
        if symbol not in securities:
            raise InputError(unknown("symbol", symbol, securities))
        security = securities[symbol]
        market, tick = security.market, security.rules.ticks.at(security.price)
        prices = map(_decimal, (market.last, market.bid, market.ask, market.indicative_price))
        ref = decimal_of(market.standing.ref)
        return Quote(symbol, market.standing.state.value, ref, decimal_of(tick), *prices)

    def quotes(self, symbol: str, seconds: float | None = None) -> Iterator[Quote]:
        """Yield the present quote and then each change, for `seconds` or for ever.

        A slow reader gets the latest quote, not a backlog.
        """
        until, last = None if seconds is None else monotonic() + seconds, None
        while until is None or monotonic() < until:
            if (quote := self.quote(symbol)) != last:
                yield (last := quote)
            else:
                self._connection.wait(0.1)

    def orders(self) -> list[Order]:
        """The firm's orders: today's, whether open or not, and those carried from earlier days."""
        return list(map(_order, self._fresh_state().orders.values()))

    def fills(self) -> list[Fill]:
        """The firm's fills today, leaving out those of cancelled trades."""
        state = self._fresh_state()
        sides = state.corrections.items()
        cancelled = {key for key, side in sides if side.status is SideStatus.CANCELLED}
        return [
            Fill(f.order_id, f.side.value, f.symbol, f.qty, decimal_of(f.price), decimal_of(f.fee))
            for key, f in state.executions.items()
            if key not in cancelled
        ]

    def trades(self, symbol: str) -> Iterator[MarketTrade]:
        """Yield all of the market's trades in a security today, newest first.

        They are fetched from the venue a page at a time, as they are read. Cancelled trades are
        left out. Raises RefusedError for an unknown symbol.
        """
        before = None
        while True:
            reply = self._ask("prints", symbol=symbol, before=before)
            page = [each for each in reply if isinstance(each, Print)]
            yield from map(_trade, page)
            if len(page) < PRINTS_PAGE:
                return
            before = page[-1].number

    def available(self, account: str, symbol: str) -> int:
        """The number of shares that the account can sell now."""
        holding = self._fresh_state().holdings.get((account, symbol))
        return holding.available if holding else 0

    def enter(
        self,
        account: str,
        side: str,
        qty: int,
        symbol: str,
        price: Price | None,
        *,
        id: str | None = None,
        tif: str = "DAY",
        expire: date | time | None = None,
        min_qty: int | None = None,
        display: int | None = None,
        book: str = "regular",
        contra: str | None = None,
        trade_id: str | None = None,
        stop: Price | None = None,
        post_only: bool = False,
    ) -> int:
        """Enter an order, and return the exchange's order id.

        `side` is "buy" or "sell", and a `price` of None makes a market order. `id` is your own name
        for the order: the same order with the same id is entered only once, so a retry is safe.
        `expire` is a date if `tif` is "GTD", and a time if it is "GTT".

        `min_qty` is a minimum fill, `display` the part that an iceberg shows, and `stop` a trigger
        price. A `post_only` order may only rest. `contra` and `trade_id` name the other firm and
        the agreed trade in the "block" book. The rulebook decides which of these a venue offers.
        """
        expiry = {"expire_time" if isinstance(expire, time) else "expire_date": expire}
        what = {"account": account, "side": side, "qty": qty, "symbol": symbol, "price": price}
        how = {"tif": tif, "min_qty": min_qty, "display": display, "stop": stop}
        where = {"book": book, "contra": contra, "trade_id": trade_id}
        reply = self._ask("enter", id=id, post_only=post_only, **what, **how, **where, **expiry)
        accepted = reply[0]
        assert isinstance(accepted, Accepted)
        return accepted.order_id

    def amend(self, order_id: int, *, qty: int | None = None, price: Price | None = None) -> None:
        """Change an open order. `qty` is the new total, fills included.

        A new price or a larger quantity loses time priority.
        """
        self._ask("amend", order_id=order_id, qty=qty, price=price)

    def cancel(self, order_id: int) -> None:
        """Cancel what is left of an open order."""
        self._ask("cancel", order_id=order_id)

    def request(self, name: str, /, **fields: object) -> list[Record]:
        """Send any command or query of the API, and return the reply's messages as dictionaries.

        The server's /openapi.json lists names and fields, as in `request("book", symbol="ABC")`.
        """
        return [msgspec.to_builtins(to_wire(message)) for message in self._ask(name, **fields)]

    def _fresh_state(self) -> TerminalState:
        """The state, waiting while it is stale: unlike a person, a program sees no warning."""
        until = monotonic() + self._timeout
        while cause := self.stale:
            self._connection.check_alive()
            if monotonic() > until:
                raise RequestError(cause)
            self._connection.wait(0.1)
        return self._connection.state

    def _ask(self, name: str, /, **fields: object) -> Reply:
        request = read_request(name, {key: _json_value(value) for key, value in fields.items()})
        self._fresh_state()
        try:
            reply = self._connection.send(request).result(self._timeout)
        except TimeoutError:
            text = "No answer has come. Look at your orders before sending it again."
            raise RequestError(text, Failure.UNKNOWN) from None
        if len(reply) == 1 and isinstance(reply[0], Rejected):
            raise RefusedError(reply[0])
        return reply


def _comma_joined(given: str | Sequence[str]) -> str:
    return given if isinstance(given, str) else ",".join(given)


def _order(view: OrderView) -> Order:
    terms = view.terms
    what = (terms.id, terms.account, terms.side.value, terms.symbol, _decimal(terms.price))
    return Order(view.order_id, *what, view.filled, view.open, view.status.value)


def _trade(trade: Print) -> MarketTrade:
    aggressor = trade.aggressor.value if trade.aggressor else None
    what = (trade.symbol, trade.qty, decimal_of(trade.price), aggressor, trade.book.value)
    return MarketTrade(trade.number, datetime_of(trade.at), *what)


def _decimal(amount: Money | None) -> Decimal | None:
    return None if amount is None else decimal_of(amount)


def _json_value(value: object) -> object:
    """A value as JSON takes it. A Decimal is written in full, since 1E+3 is not a price."""
    return f"{value:f}" if isinstance(value, Decimal) else msgspec.to_builtins(value)
