"""The Python client: a served venue from a program. This module is public."""

from collections.abc import Iterator, Sequence
from datetime import date, time
from decimal import Decimal
from time import monotonic
from typing import NamedTuple, Self

import msgspec

from exchange_core.codec.decode import read_request
from exchange_core.codec.encode import Record, to_wire
from exchange_core.inputs import InputError, unknown
from exchange_core.messages.events import Accepted, Rejected
from exchange_core.messages.requests import Failure, Reply, RequestError
from exchange_core.messages.units import Money, decimal_of
from exchange_core.messages.views import OrderView
from terminal.connection.address import Credentials, normal_url
from terminal.connection.remote import RemoteConnection
from terminal.state.terminal import TerminalState

__all__ = ["Client", "Fill", "InputError", "Order", "Quote", "RefusedError", "RequestError"]

Price = Decimal | int | str


class RefusedError(Exception):
    """The venue said no. `reason` is for programs, and the message for people."""

    def __init__(self, refusal: Rejected) -> None:
        super().__init__(refusal.text)
        self.reason: str = refusal.reason.value
        self.rule = refusal.rule


class Quote(NamedTuple):
    symbol: str
    state: str
    ref: Decimal
    tick: Decimal  # at the present price
    last: Decimal | None
    bid: Decimal | None
    ask: Decimal | None
    indicative: Decimal | None


class Order(NamedTuple):
    order_id: int
    id: str | None
    account: str
    side: str
    symbol: str
    price: Decimal | None
    filled: int
    open: int
    status: str


class Fill(NamedTuple):
    order_id: int
    side: str
    symbol: str
    qty: int
    price: Decimal
    fee: Decimal


class Client:
    """For one thread. Each call returns once its outcome is durable.

    While a lost link is being mended, calls wait. After `timeout` seconds they raise RequestError.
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
        """With a list of one venue's servers, it finds the leader and follows it."""
        pins = None if fingerprint is None else _listed(fingerprint)
        credentials = Credentials(
            normal_url(_listed(url)), user, password, pins, cancel_on_disconnect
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
        """Why other calls would have to wait, while they would."""
        self._connection.pump()
        return self._connection.state.stale

    @property
    def accounts(self) -> list[str]:
        return list(self._present().accounts)

    @property
    def symbols(self) -> list[str]:
        return list(self._present().securities)

    def quote(self, symbol: str) -> Quote:
        securities = self._present().securities
        if symbol not in securities:
            raise InputError(unknown("symbol", symbol, securities))
        security = securities[symbol]
        market, tick = security.market, security.rules.ticks.at(security.price)
        prices = map(_decimal, (market.last, market.bid, market.ask, market.indicative_price))
        ref = decimal_of(market.standing.ref)
        return Quote(symbol, market.standing.state.value, ref, decimal_of(tick), *prices)

    def quotes(self, symbol: str, seconds: float | None = None) -> Iterator[Quote]:
        """The present quote and then each change, for so many seconds or for ever."""
        until, last = None if seconds is None else monotonic() + seconds, None
        while until is None or monotonic() < until:
            if (quote := self.quote(symbol)) != last:
                yield (last := quote)
            else:
                self._connection.wait(0.1)

    def orders(self) -> list[Order]:
        """The firm's, today's and carried."""
        return list(map(_order, self._present().orders.values()))

    def fills(self) -> list[Fill]:
        """The firm's, today."""
        return [
            Fill(f.order_id, f.side.value, f.symbol, f.qty, decimal_of(f.price), decimal_of(f.fee))
            for f in self._present().executions.values()
        ]

    def available(self, account: str, symbol: str) -> int:
        """Shares that the account can sell now."""
        holding = self._present().holdings.get((account, symbol))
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
        """A price of None is a market order. Returns the exchange's order id."""
        expiry = {"expire_time" if isinstance(expire, time) else "expire_date": expire}
        what = {"account": account, "side": side, "qty": qty, "symbol": symbol, "price": price}
        how = {"tif": tif, "min_qty": min_qty, "display": display, "stop": stop}
        where = {"book": book, "contra": contra, "trade_id": trade_id}
        accepted = self._ask("enter", id=id, post_only=post_only, **what, **how, **where, **expiry)[
            0
        ]
        assert isinstance(accepted, Accepted)
        return accepted.order_id

    def amend(self, order_id: int, *, qty: int | None = None, price: Price | None = None) -> None:
        self._ask("amend", order_id=order_id, qty=qty, price=price)

    def cancel(self, order_id: int) -> None:
        self._ask("cancel", order_id=order_id)

    def request(self, name: str, /, **fields: object) -> list[Record]:
        """Any command or query of the API, with its fields as the API writes them."""
        return [msgspec.to_builtins(to_wire(message)) for message in self._ask(name, **fields)]

    def _present(self) -> TerminalState:
        """A program cannot see a stale banner, so it is never given stale data."""
        until = monotonic() + self._timeout
        while cause := self.stale:
            self._connection.check_alive()
            if monotonic() > until:
                raise RequestError(cause)
            self._connection.wait(0.1)
        return self._connection.state

    def _ask(self, name: str, /, **fields: object) -> Reply:
        request = read_request(name, {key: _plain(value) for key, value in fields.items()})
        self._present()
        try:
            reply = self._connection.send(request).result(self._timeout)
        except TimeoutError:
            text = "No answer has come. Look at your orders before sending it again."
            raise RequestError(text, Failure.UNKNOWN) from None
        if len(reply) == 1 and isinstance(reply[0], Rejected):
            raise RefusedError(reply[0])
        return reply


def _listed(given: str | Sequence[str]) -> str:
    return given if isinstance(given, str) else ",".join(given)


def _order(view: OrderView) -> Order:
    terms = view.terms
    what = (terms.id, terms.account, terms.side.value, terms.symbol, _decimal(terms.price))
    return Order(view.order_id, *what, view.filled, view.open, view.status.value)


def _decimal(amount: Money | None) -> Decimal | None:
    return None if amount is None else decimal_of(amount)


def _plain(value: object) -> object:
    """A Decimal may print itself as 1E+3, which is not a price."""
    return f"{value:f}" if isinstance(value, Decimal) else msgspec.to_builtins(value)
