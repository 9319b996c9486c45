"""Momentum traders buy what has been rising, and sell what has been falling."""

from exchange_core.messages.terms import Side, Tif
from exchange_core.simulation.traders.context import SIGN, AgentContext, AgentOrders

LEAST_TREND = 0.1  # swings
REACH = 0.6  # how many swings beyond the going price they will pay
MOST_HELD = 25  # usual orders; with no bound, they would chase their own trades for ever
ORDERS_KEPT = 3


class Momentum:
    """The momentum traders of one security, who follow its recent trend up to a position limit."""

    def __init__(self, context: AgentContext) -> None:
        self._context = context
        self.orders = AgentOrders()

    def act(self) -> None:
        context, trend = self._context, self._context.estimate.trend
        side = Side.BUY if trend > 0 else Side.SELL
        waiting = self.orders.open_orders()
        for order in waiting:
            if order.terms.side is not side or not context.in_call:
                context.cancel(order)
        has_room = SIGN[side] * self.orders.position < MOST_HELD * context.usual
        if abs(trend) > LEAST_TREND * context.swing and has_room and len(waiting) < ORDERS_KEPT:
            price = context.price(side, context.estimate.price + SIGN[side] * REACH * context.swing)
            tif = Tif.DAY if context.in_call else Tif.IOC
            self.orders.add(context.enter(side, context.size(), price, tif))
