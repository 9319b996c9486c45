"""Simulated market abuse, for testing surveillance: ordinary commands sent amid the crowd's.

An episode sizes its orders from the book, as a person would, never from the detectors' state.
"""

from collections.abc import Iterator
from random import Random
from statistics import mean

from exchange_core.messages import commands
from exchange_core.messages.alerts import Pattern, Thresholds
from exchange_core.messages.events import Accepted
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import MINUTE, SECOND, Moment, Money
from exchange_core.scenarios.command_source import Apply
from exchange_core.simulation.crowd import BROKERS
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

DEFAULTS = Thresholds()
HOLDING = 10**10
PRICE_FORMING = (State.AUCTION, State.CONTINUOUS)

Steps = Iterator[Moment]  # each is the moment to wait for


class AbuseEpisode:
    """A `CommandSource` that carries out one abusive pattern in one security, during today.

    It opens its own two accounts. `strength` is its size as a multiple of the default threshold.
    """

    def __init__(
        self, venue: Venue, apply: Apply, pattern: Pattern, symbol: str, strength: float, seed: str
    ) -> None:
        self.pattern, self.symbol, self.strength = pattern, symbol, strength
        number = len(venue.depository.accounts)
        self.account, self.accomplice = f"PLOT{number}", f"MATE{number}"
        self.started = self.ended = 0
        self._venue, self._apply, self._random = venue, apply, Random(seed)
        self._security: Security = venue.securities[symbol]
        self._side = self._random.choice(list(Side))
        self._sign = 1 if self._side is Side.BUY else -1
        self._sent: list[int] = []
        for name in (self.account, self.accomplice):
            apply(commands.OpenAccount(name, Owner(name), by=OPERATIONS))
            apply(commands.Deposit(name, symbol, HOLDING, by=OPERATIONS))
        self._steps = self._play()
        self._due: Moment | None = venue.now

    def due(self) -> Moment | None:
        return self._due

    def act(self, fast_forward: bool) -> None:
        self._due = next(self._steps, None)

    def _play(self) -> Steps:
        """Wait for a suitable time, carry out the pattern, and cancel its remaining orders."""
        venue, day = self._venue, self._venue.session.day
        phases = [n for n, each in enumerate(venue.rules.schedule) if each.state in PRICE_FORMING]
        spans = [(venue.start_of(day, n), venue.end_of(day, n)) for n in phases]
        if self.pattern is Pattern.CLOSE:
            yield spans[-1][1] - self._seconds(4, 30)
        else:
            start, end = self._random.choice([s for s in spans if s[1] - s[0] > 12 * MINUTE])
            yield self._random.randrange(start + 6 * MINUTE, end - 6 * MINUTE)
        while self._security.status.state not in PRICE_FORMING and not venue.session.closed:
            yield venue.now + MINUTE
        if self.pattern is not Pattern.RATIO:
            yield from self._until_call_ends(self._seconds(70, 110))
        self.started = venue.now
        yield from {
            Pattern.WASH: self._wash,
            Pattern.SPOOFING: self._spoof,
            Pattern.CLOSE: lambda: self._push(DEFAULTS.close_move),
            Pattern.PRICE: lambda: self._push(DEFAULTS.price_move),
            Pattern.VOLUME: self._churn,
            Pattern.RATIO: self._flood,
        }[self.pattern]()
        yield from self._until_call_ends(0)
        self._cancel(self._sent)
        self.ended = venue.now

    def _wash(self) -> Steps:
        for _ in range(max(1, round(DEFAULTS.wash_trades * self.strength))):
            self._cross(self.account, self._size(self._random.uniform(0.3, 1)))
            yield self._venue.now + self._seconds(1, 7)

    def _churn(self) -> Steps:
        """Make a surge in volume, with one large trade against the accomplice."""
        yield from self._until_call_ends(SECOND)
        security, venue = self._security, self._venue
        if security.status.state is State.AUCTION:
            usual = uncross.qty if (uncross := security.uncross()) else 0
        else:
            recent = [record.trade for record in venue.trade_records.values() if record.age == 0]
            since = venue.now - 5 * MINUTE
            usual = sum(t.qty for t in recent if t.symbol == self.symbol and t.at > since) // 5
        qty = max(usual, self._size(4)) * DEFAULTS.volume_multiple * self.strength
        self._cross(self.accomplice, self._lots(qty))

    def _spoof(self) -> Steps:
        side, layers = self._side, self._random.randint(1, 5)
        qty = self._size(DEFAULTS.spoof_size * self.strength / layers)
        ticks, behind = self._security.rules.ticks, self._price_away(-0.01)
        bait = [
            self._send(self.account, side, qty, ticks.step(behind, -self._sign * layer))
            for layer in range(layers)
        ]
        yield self._venue.now + self._seconds(2, 30)
        self._send(self.account, side.other, self._size(1), self._price_away(-0.03))
        yield self._venue.now + self._seconds(1, 30)
        self._cancel(bait)

    def _push(self, basis_points: int) -> Steps:
        """Move the price: take all that rests up to a target, where the accomplice waits."""
        yield from self._until_call_ends(SECOND)
        book, side = self._security.book, self._side
        target = self._price_away(basis_points / 10_000 * self.strength, from_last=True)
        self._send(self.accomplice, side.other, self._size(10 * self.strength), target)
        offered = book.opposite(side).orders()
        qty = sum(
            each.leaves_qty
            for each in offered
            if book.own(side).reaches(target, each.terms.price or target)
        )
        self._send(self.account, side, qty, target)

    def _flood(self) -> Steps:
        """Enter and cancel many orders, to raise the order-to-trade ratio."""
        for _ in range(round(DEFAULTS.order_ratio * self.strength / 2)):
            order = self._send(self.account, self._side, self._size(1), self._price_away(-0.03))
            yield self._venue.now + self._seconds(0.1, 1.5)
            self._cancel([order])

    def _cross(self, seller: str, qty: int) -> None:
        """Buy from `seller` despite the queues: by price in a call, else by clearing the level."""
        if self._security.status.state is State.AUCTION:
            prices = self._price_away(0.08), self._price_away(-0.08)
            self._send(seller, Side.SELL, qty, min(prices))
            self._send(self.account, Side.BUY, qty, max(prices))
        else:
            asks = self._security.book.asks
            price = asks.best.price if asks.best else self._price_away(0)
            self._send(seller, Side.SELL, qty, price)
            self._send(
                self.account, Side.BUY, sum(each.leaves_qty for each in asks.at(price)), price
            )

    def _until_call_ends(self, lead: int) -> Steps:
        """In a call, wait until `lead` before its end."""
        status = self._security.status
        if status.state is State.AUCTION and status.call:
            yield max(self._venue.now, status.call.ends - lead)

    def _price_away(self, share: float, from_last: bool = False) -> Money:
        """The price `share` away from the indicative or last one, within the day's limits.

        A positive share is in the direction that the episode pushes.
        """
        security, status = self._security, self._security.status
        uncross = None if from_last else security.uncross()
        last = uncross.price if uncross else security.statistics.last_today or status.ref
        price = security.rules.ticks.nearest(round(last * (1 + self._sign * share)))
        return min(max(price, status.lower or price), status.upper or price)

    def _size(self, usual_orders: float) -> int:
        """A multiple of the mean size of the simulated brokers' resting orders, in whole lots."""
        sizes = [each.terms.qty for each in self._security.book.orders() if each.firm in BROKERS]
        return self._lots(mean(sizes or [1]) * usual_orders)

    def _lots(self, qty: float) -> int:
        lot = self._security.rules.orders.lot
        return max(1, round(qty / lot)) * lot

    def _seconds(self, least: float, most: float) -> int:
        return round(self._random.uniform(least, most) * SECOND)

    def _send(self, account: str, side: Side, qty: int, price: Money) -> int:
        """Enter an order. Returns its id, or 0 if the venue refused it."""
        terms = Terms(account, side, self.symbol, qty, price)
        answer = self._apply(commands.EnterOrder(terms, by=Sender.trader(account)))[0]
        self._sent.append(answer.order_id if isinstance(answer, Accepted) else 0)
        return self._sent[-1]

    def _cancel(self, order_ids: list[int]) -> None:
        for order in filter(None, map(self._venue.orders.get, order_ids)):
            if order.leaves_qty:
                self._apply(commands.CancelOrder(order.order_id, by=Sender.trader(order.firm)))
