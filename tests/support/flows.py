"""Seeded random commands that wander through a venue's states over several days."""

from datetime import timedelta
from random import Random

from exchange_core.messages import commands
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import MINUTE, SCALE, date_of, datetime_of, decimal_of
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios.verbs.setup import own_tick
from exchange_core.venue.exchange import Exchange
from tests.support.profiles import MONDAY

SHARES = {"A": 5000, "B": 5000, "C": 300, "F": 200}  # of each security; F is foreign
CASH = {"B": 400_000 * SCALE, "C": 150_000 * SCALE}
FOREIGN_SHARES = 700
_TRADING = (State.AUCTION, State.CONTINUOUS, State.TRADING_AT_LAST)
_VALIDITIES = [Tif.DAY] * 5 + [Tif.GTC] * 2 + list(Tif)


class Flow:
    """Looks at the venue only to aim its commands: at open orders, and near the last price."""

    def __init__(self, profile, seed, symbols=("ABC",)):
        self.profile, self.symbols, self.random = profile, symbols, Random(seed)
        self.config = commands.VenueConfig(
            read_rulebook(profile.rulebook), MONDAY, profile.overrides
        )
        self.exchange = Exchange(self.config)
        self.last = self.random.choice([None, profile.ref])
        self.cash = self._cash()
        self.weights = {
            self._enter: 60,
            self._amend: 14,
            self._cancel: 5,
            self._wait: 12,
            self._control: 2,
        }
        self.set_up = [self.exchange.apply(command) for command in self._set_up()]

    def play(self, count):
        """Yield each command with the events that it caused."""
        for _ in range(count):
            venue = self.exchange.venue
            security = venue.securities[self.random.choice(self.symbols)]
            [make] = self.random.choices(list(self.weights), self.weights.values())
            if security.status.state not in _TRADING:
                make = self.random.choice([make, make, self._amend, self._move_on])
            made = make(venue, security)
            for command in made if isinstance(made, list) else [made]:
                yield command, self.exchange.apply(command)

    def _cash(self):
        return CASH

    def _listing(self, symbol):
        tick = own_tick(decimal_of(self.profile.tick))
        facts = {"last": self.last, "foreign_shares": FOREIGN_SHARES, "overrides": tick}
        return Listing(symbol, self.profile.ref, **facts)

    def _set_up(self):
        for name in SHARES:
            owner = Owner(name, foreign=name == "F")
            yield commands.OpenAccount(name, owner, self.cash.get(name), by=OPERATIONS)
        for symbol in self.symbols:
            yield commands.ListSecurity(self._listing(symbol), by=OPERATIONS)
            for name, qty in SHARES.items():
                yield commands.Deposit(name, symbol, qty, by=OPERATIONS)

    def _sometimes(self, chance, value):
        return value if self.random.random() < chance else None

    def _price(self, security):
        tick, reach = self.profile.tick, self.random.choice([2, 2, 4, 14, 32])
        middle = (security.statistics.last or security.status.ref) // tick
        price = max(1, middle + self.random.randint(-reach, reach)) * tick
        return price + (self._sometimes(0.01, tick // 2) or 0)

    def _expiry(self, venue, tif):
        if tif is Tif.GTD:
            days = self.random.choice([-1, 0, 1, 2, 5, 30, 31])
            return {"expire_date": date_of(venue.now) + timedelta(days)}
        if tif is Tif.GTT:
            minutes = self.random.choice([0, 1, 5, 30, 200])
            return {"expire_time": datetime_of(venue.now + minutes * MINUTE).time()}
        return {}

    def _enter(self, venue, security):
        random = self.random
        account, tif = random.choice(list(SHARES)), random.choice(_VALIDITIES)
        qty = random.randint(0, 15) * self.profile.unit
        price = self._sometimes(0.9, self._price(security))
        terms = Terms(
            account=account,
            side=random.choice(list(Side)),
            symbol=security.symbol,
            qty=qty,
            price=price,
            id=self._sometimes(0.2, f"id{random.randrange(12)}"),
            tif=tif,
            min_qty=self._sometimes(0.1, random.randint(1, qty + 5)),
            display=self._sometimes(0.25, random.choice([5, 10, 25])),
            **self._expiry(venue, tif),
        )
        return commands.EnterOrder(terms, by=self._sender(account))

    def _sender(self, firm):
        return self.random.choices(
            [Sender.trader(firm), OPERATIONS, Sender.trader("A")], [8, 3, 1]
        )[0]

    def _amend(self, venue, security):
        if not (orders := self._amendable(venue, security)):
            return self._enter(venue, security)
        order = self.random.choice(orders)
        return commands.AmendOrder(
            order.order_id,
            qty=self._sometimes(
                0.6, order.terms.qty + self.random.randint(-6, 6) * self.profile.unit
            ),
            price=self._sometimes(0.4, self._price(security)),
            by=self._sender(order.firm),
            **self._expiry(venue, self._sometimes(0.4, order.terms.tif)),
        )

    def _amendable(self, venue, security):
        return security.book.orders()

    def _cancel(self, venue, security):
        if not venue.orders:
            return self._enter(venue, security)
        order = self.random.choice(list(venue.orders.values()))
        return commands.CancelOrder(order.order_id, by=self._sender(order.firm))

    def _wait(self, venue, security):
        """Often stops just short of a phase's end, so that calls run into it."""
        moment = venue.now + self.random.choice([1, 2, 5, 5, 20, 60]) * MINUTE
        if venue.now < (eve := venue.session.ends - 3 * MINUTE) < moment:
            moment = eve
        return commands.Advance(at=moment)

    def _move_on(self, venue, security):
        if security.status.state is not State.HALT or self.random.random() < 0.2:
            return commands.Advance(at=venue.session.ends)
        return commands.Resume(None if venue.session.halted else security.symbol, by=OPERATIONS)

    def _control(self, venue, security):
        symbol, width = security.symbol, self.random.choice([2, 10, 40]) * self.profile.tick
        middle = self._price(security) + width
        choices = [
            commands.Halt(),
            commands.Halt(symbol),
            commands.Resume(self._sometimes(0.5, symbol)),
            commands.Suspend(symbol),
            commands.SetLimits(symbol, max(1, middle - 2 * width), middle),
            commands.HaltAndClose(),
        ]
        [command] = self.random.choices(choices, [3, 3, 1, 1, 3, 1])
        command.by = OPERATIONS
        return command
