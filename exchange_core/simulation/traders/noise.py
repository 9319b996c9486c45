"""Noise traders buy and sell at random, near the price that they see."""

from exchange_core.messages.terms import CARRIED, Side, Tif
from exchange_core.messages.units import date_of
from exchange_core.simulation.traders.context import BROKERS, SIDES, SIGN, AgentContext

ORDERS_KEPT = 70
CARRIED_A_DAY, CARRIED_KEPT = 3, 24
IMPATIENT = 0.3  # the share that cross the spread


class Noise:
    """The noise traders of one security, who enter, take and cancel orders at random."""

    def __init__(self, context: AgentContext) -> None:
        self._context = context
        # A market that is opened again has orders from before, which someone must look after.
        self._orders = [order for order in context.security.book.orders() if order.firm in BROKERS]

    def act(self) -> None:
        context, random = self._context, self._context.random
        self._orders = [order for order in self._orders if order.leaves_qty]
        side = random.choice(SIDES)
        if random.random() < 0.5 * (len(self._orders) / ORDERS_KEPT) ** 2:
            self._cancel_one()
        elif random.random() < 0.02:
            self._enter_carried(side)
        elif context.in_call:
            self._enter(side, random.gauss(0.35, 0.6))  # some cross, so that the call trades
        elif random.random() < IMPATIENT:
            self._take(side)
        else:
            self.rest_order(side)

    def rest_order(self, side: Side) -> None:
        """Enter a passive order a random distance behind the estimated price."""
        self._enter(side, 0.12 + self._context.random.expovariate(1 / 0.7))

    def trade_at_last(self) -> None:
        """Take a turn in the trading-at-last phase, where orders go at the closing price."""
        context = self._context
        self._orders = [order for order in self._orders if order.leaves_qty]
        if len(self._orders) > ORDERS_KEPT:
            self._cancel_one()
        elif close := context.security.statistics.close:
            context.enter(context.random.choice(SIDES), context.size(), close)

    def _take(self, side: Side) -> None:
        """Perhaps trade at the best opposite price: the worse it is, the less likely."""
        context, price = self._context, self._context.best(side.other)
        max_slippage = context.swing * context.random.uniform(0.2, 1.2)
        if price and SIGN[side] * (price - context.estimate.price) < max_slippage:
            self._send(side, context.size(), price, Tif.IOC)

    def _cancel_one(self) -> None:
        """Of a few day orders, cancel the one furthest from the market."""
        context, price = self._context, self._context.estimate.price
        day_orders = [order for order in self._orders if order.terms.tif not in CARRIED]
        if few := context.random.sample(day_orders, min(2, len(day_orders))):
            context.cancel(max(few, key=lambda order: abs((order.terms.price or 0) - price)))

    def _enter_carried(self, side: Side) -> None:
        """Enter an order that outlasts the day, far from the market, unless there are enough."""
        context = self._context
        offered = sorted(CARRIED.intersection(context.security.rules.orders.limit))
        carried = [order for order in self._orders if order.terms.tif in CARRIED]
        today = sum(date_of(order.entered) == context.venue.session.day for order in carried)
        if offered and today < CARRIED_A_DAY and len(carried) < CARRIED_KEPT:
            self._enter(side, context.random.uniform(2, 12), context.random.choice(offered))

    def _enter(self, side: Side, swings_away: float, tif: Tif = Tif.DAY) -> None:
        context = self._context
        target = context.estimate.price - SIGN[side] * swings_away * context.swing
        self._send(side, context.size(2 if tif in CARRIED else 1), target, tif)

    def _send(self, side: Side, qty: int, target: float, tif: Tif) -> None:
        context = self._context
        iceberg = tif is Tif.DAY and context.random.random() < 0.03
        if order := context.enter(side, qty, context.price(side, target), tif, iceberg=iceberg):
            self._orders.append(order)
