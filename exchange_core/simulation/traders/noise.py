"""Noise traders buy and sell for reasons of their own, near the price that they see."""

from exchange_core.messages.terms import CARRIED, Side, Tif
from exchange_core.messages.units import date_of
from exchange_core.simulation.traders.context import BROKERS, SIDES, SIGN, AgentContext

ORDERS_KEPT = 70
CARRIED_A_DAY, CARRIED_KEPT = 3, 24
IMPATIENT = 0.3  # the share that cross the spread


class Noise:
    def __init__(self, desk: AgentContext) -> None:
        self._desk = desk
        # A market that is opened again has orders from before, which someone must look after.
        self._orders = [order for order in desk.security.book.orders() if order.firm in BROKERS]

    def act(self) -> None:
        desk, random = self._desk, self._desk.random
        self._orders = [order for order in self._orders if order.leaves_qty]
        side = random.choice(SIDES)
        if random.random() < 0.5 * (len(self._orders) / ORDERS_KEPT) ** 2:
            self._withdraw()
        elif random.random() < 0.02:
            self._leave_for_days(side)
        elif desk.in_call:
            self._enter(side, random.gauss(0.35, 0.6))  # some cross, so that the call trades
        elif random.random() < IMPATIENT:
            self._take(side)
        else:
            self.wait(side)

    def wait(self, side: Side) -> None:
        self._enter(side, 0.12 + self._desk.random.expovariate(1 / 0.7))

    def trade_at_last(self) -> None:
        desk = self._desk
        self._orders = [order for order in self._orders if order.leaves_qty]
        if len(self._orders) > ORDERS_KEPT:
            self._withdraw()
        elif close := desk.security.statistics.close:
            desk.enter(desk.random.choice(SIDES), desk.size(), close)

    def _take(self, side: Side) -> None:
        """The worse the price, the fewer accept it."""
        desk, price = self._desk, self._desk.best(side.other)
        bearable = desk.swing * desk.random.uniform(0.2, 1.2)
        if price and SIGN[side] * (price - desk.opinion.price) < bearable:
            self._send(side, desk.size(), price, Tif.IOC)

    def _withdraw(self) -> None:
        """Of a few day orders, cancel the one furthest from the market."""
        desk, price = self._desk, self._desk.opinion.price
        passing = [order for order in self._orders if order.terms.tif not in CARRIED]
        if few := desk.random.sample(passing, min(2, len(passing))):
            desk.cancel(max(few, key=lambda order: abs((order.terms.price or 0) - price)))

    def _leave_for_days(self, side: Side) -> None:
        desk = self._desk
        offered = sorted(CARRIED.intersection(desk.security.rules.orders.limit))
        status = [order for order in self._orders if order.terms.tif in CARRIED]
        today = sum(date_of(order.entered) == desk.venue.session.day for order in status)
        if offered and today < CARRIED_A_DAY and len(status) < CARRIED_KEPT:
            self._enter(side, desk.random.uniform(2, 12), desk.random.choice(offered))

    def _enter(self, side: Side, swings_away: float, tif: Tif = Tif.DAY) -> None:
        desk = self._desk
        wish = desk.opinion.price - SIGN[side] * swings_away * desk.swing
        self._send(side, desk.size(2 if tif in CARRIED else 1), wish, tif)

    def _send(self, side: Side, qty: int, wish: float, tif: Tif) -> None:
        desk = self._desk
        hides = tif is Tif.DAY and desk.random.random() < 0.03
        if order := desk.enter(side, qty, desk.price(side, wish), tif, hides=hides):
            self._orders.append(order)
