"""Informed traders know the hidden value. Their trades are how the price finds it."""

from exchange_core.books.order import Order
from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.simulation.fair_value import FairValue
from exchange_core.simulation.traders.context import SIGN, AgentContext, AgentOrders

MARGIN = 0.03  # swings: the least profit that is worth an order
REACH = 1.0  # swings beyond the going price, so that one order does not give the news away
MOST_SIZE = 4  # usual orders; twice that in a call, where all fill at one price
ORDERS_KEPT = 12


class Informed:
    """The informed traders of one security, who trade towards its hidden value."""

    def __init__(self, context: AgentContext, fair: FairValue) -> None:
        self._context, self._fair = context, fair
        self.orders = AgentOrders()

    def act(self) -> None:
        context, value = self._context, self._fair.value
        gap = (value - context.estimate.price) / context.swing
        side = Side.BUY if gap > 0 else Side.SELL
        worth = abs(gap) - MARGIN - context.random.expovariate(1 / 0.1)
        swings = worth if context.in_call else min(worth, REACH)
        price = context.price(side, context.estimate.price + SIGN[side] * swings * context.swing)
        waiting = sorted(self.orders.open_orders(), key=self._profit)
        for order in waiting:
            if self._profit(order) < 0:
                context.cancel(order)
        if len(waiting) >= ORDERS_KEPT:
            if waiting[-1].terms.price != price:  # the least likely to trade makes room
                context.cancel(waiting[-1])
        elif SIGN[side] * (value - price) >= 0:
            qty = context.size(min(0.7 + abs(gap), MOST_SIZE * (2 if context.in_call else 1)), 0.4)
            self.orders.add(context.enter(side, qty, price))

    def _profit(self, order: Order) -> Money:
        return SIGN[order.terms.side] * (self._fair.value - (order.terms.price or 0))
