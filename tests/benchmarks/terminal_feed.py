"""A busy firm's feed, made up from a seed, so that no venue's cost is in the figures."""

import random
from collections import Counter

from msgspec.structs import replace

from exchange_core.messages import events, views
from exchange_core.messages.requests import Update
from exchange_core.messages.terms import BookName, OrderStatus, Side, Terms
from exchange_core.messages.units import SCALE, SECOND
from terminal.connection.base import Connection

SYMBOLS = [f"S{number:02}" for number in range(20)]
MARKET = "\n".join(
    [
        "venue mse date=2026-09-07",
        *(f"list {symbol} ref=1000 last=1000 tick=1" for symbol in SYMBOLS),
        "at 10:00",
    ]
)
FIRM = "YOU"  # a scenario's guest, and its one account
REGULAR = BookName.REGULAR
LEVELS = 40
MOST_OPEN = 5000
STEP = SECOND // 80  # of the venue's clock, so that a million events last over an hour


class FedConnection(Connection):
    """Updates reach it as they do a remote connection, from any thread."""

    description = "Benchmark feed"

    def __init__(self, snapshot, venue):
        super().__init__()
        self._venue, self.receive = venue, self._receive
        self.receive(snapshot)
        self.pump()

    def send(self, request):
        return self._venue.send(request)

    def close(self):
        pass

    def _ask_for_snapshot(self):
        raise RuntimeError("The terminal fell behind its feed and lost updates")


class Feed:
    """Each update is one order, cancellation or trade, with the views that a venue sends for it."""

    def __init__(self, state, number):
        self._chance, self._number, self._now = random.Random(1), number, state.now
        self._markets = {symbol: each.market for symbol, each in state.securities.items()}
        self._cash, self._holdings = state.accounts[FIRM], dict(state.holdings)
        self._day, self._open = state.session.day, []
        self.orders = self.trades = 0
        self.mix = Counter()

    def blotter(self, rows):
        """The firm's day so far."""
        while self.orders < rows:
            messages = self._enter()
            if len(self._open) > MOST_OPEN:
                messages += self._chance.choice([self._fill, self._cancel])()
            yield self._update(messages)

    def take(self, count):
        """Updates that hold this many events, or a few more."""
        makers = [self._quote, self._print, self._enter, self._fill, self._cancel]
        updates = []
        while count > 0:
            (make,) = self._chance.choices(makers, [45, 15, 20, 10, 10])
            updates.append(self._update(make() if self._open else self._enter()))
            self.mix.update(type(message).__name__ for message in updates[-1].messages)
            count -= len(updates[-1].messages)
        return updates

    def _update(self, messages):
        self._number += 1
        self._now += STEP
        return Update(self._number, self._now, messages)

    def _terms(self):
        """Half of all the flow is in the security on the screen."""
        chance, side = self._chance, self._chance.choice([Side.BUY, Side.SELL])
        symbol = SYMBOLS[0] if chance.random() < 0.5 else chance.choice(SYMBOLS)
        away = min(LEVELS, 1 + int(chance.expovariate(1 / 6)))
        price = (1000 - away if side is Side.BUY else 1000 + away) * SCALE
        return Terms(FIRM, side, symbol, 10 * chance.randint(1, 90), price, f"c{self._number}")

    def _quote(self, terms=None):
        terms = terms or self._terms()
        level = [views.DepthLevel(terms.price, 100 * self._chance.randint(1, 900), 5)]
        bids, asks = (level, []) if terms.side is Side.BUY else ([], level)
        return [self._markets[terms.symbol], views.DepthChange(terms.symbol, REGULAR, bids, asks)]

    def _print(self, terms=None):
        terms = terms or self._terms()
        symbol, qty, price, was = terms.symbol, terms.qty, terms.price, self._markets[terms.symbol]
        self.trades += 1
        self._markets[symbol] = replace(
            was,
            last=price,
            open=was.open or price,
            high=max(was.high or price, price),
            low=min(was.low or price, price),
            volume=was.volume + qty,
            turnover=was.turnover + qty * price,
            bid=999 * SCALE,
            ask=1001 * SCALE,
        )
        trade = views.Print(self._now, self.trades, symbol, REGULAR, qty, price, terms.side.other)
        return [trade, *self._quote(terms)]

    def _enter(self):
        self.orders += 1
        terms, owner = self._terms(), replace(self._cash.owner)
        order = views.OrderView(
            self.orders, terms, owner, self._now, OrderStatus.OPEN, 0, terms.qty, None
        )
        self._open.append(order)
        accepted = events.Accepted(self._now, order.order_id, terms, owner, FIRM)
        return [*self._quote(terms), accepted, order, *self._balances(terms)]

    def _fill(self):
        order = self._pick()
        t, fee = order.terms, order.terms.qty * order.terms.price // 250
        public = self._print(t)
        record = (order.order_id, FIRM, t.side, t.symbol, REGULAR, t.qty, t.price, fee, self._day)
        done = replace(
            order, status=OrderStatus.FILLED, filled=t.qty, open=0, average_price=t.price
        )
        return [*public, views.Execution(self._now, self.trades, *record), done, *self._balances(t)]

    def _cancel(self):
        order = self._pick()
        t, why = order.terms, next(iter(events.CancelReason))
        cancelled = events.Cancelled(self._now, order.order_id, t.id, t.symbol, t.qty, why)
        done = replace(order, status=OrderStatus.CANCELLED, open=0)
        return [*self._quote(t), cancelled, done, *self._balances(t)]

    def _pick(self):
        return self._open.pop(self._chance.randrange(len(self._open)))

    def _balances(self, terms):
        return [
            replace(self._cash, reserved=terms.qty * terms.price),
            replace(self._holdings[FIRM, terms.symbol], shadow=terms.qty),
        ]
