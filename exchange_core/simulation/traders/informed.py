"""Informed traders know the hidden value. Their trades are how the price finds it."""

from exchange_core.books.order import Order
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.simulation.fair_value import FairValue
from exchange_core.simulation.traders.context import SIGN, AgentContext, AgentOrders

MARGIN = 0.03  # swings: the least profit that is worth an order
REACH = 1.0  # swings beyond the going price, so that one order does not give the news away
MOST_SIZE = 4  # usual orders; in a call, where all are filled at one price, they dare more
ORDERS_KEPT = 12


class Informed:
    def __init__(self, desk: AgentContext, fair: FairValue) -> None:
        self._desk, self._fair = desk, fair
        self.blotter = AgentOrders()

    def act(self) -> None:
        desk, value = self._desk, self._fair.value
        gap = (value - desk.opinion.price) / desk.swing
        side = Side.BUY if gap > 0 else Side.SELL
        worth = abs(gap) - MARGIN - desk.random.expovariate(1 / 0.1)
        swings = worth if desk.in_call else min(worth, REACH)
        price = desk.price(side, desk.opinion.price + SIGN[side] * swings * desk.swing)
        waiting = sorted(self.blotter.open_orders(), key=self._profit)
        for order in waiting:
            if self._profit(order) < 0:
                desk.cancel(order)
        if len(waiting) >= ORDERS_KEPT:
            if waiting[-1].terms.price != price:  # the least likely to trade makes room
                desk.cancel(waiting[-1])
        elif SIGN[side] * (value - price) >= 0:
            qty = desk.size(min(0.7 + abs(gap), MOST_SIZE * (2 if desk.in_call else 1)), 0.4)
            self.blotter.add(desk.enter(side, qty, price))

    def _profit(self, order: Order) -> Money:
        return SIGN[order.terms.side] * (self._fair.value - (order.terms.price or 0))
