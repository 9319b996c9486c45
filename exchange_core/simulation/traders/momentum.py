"""Momentum traders buy what has been rising, and sell what has been falling."""

from exchange_core.messages.terms import Side, Tif
from exchange_core.simulation.traders.context import SIGN, AgentContext, AgentOrders

LEAST_TREND = 0.1  # swings
REACH = 0.6  # how many swings beyond the going price they will pay
MOST_HELD = 25  # usual orders; with no bound, they would chase their own trades for ever
ORDERS_KEPT = 3


class Momentum:
    def __init__(self, desk: AgentContext) -> None:
        self._desk = desk
        self.blotter = AgentOrders()

    def act(self) -> None:
        desk, trend = self._desk, self._desk.opinion.trend
        side = Side.BUY if trend > 0 else Side.SELL
        waiting = self.blotter.open_orders()
        for order in waiting:
            if order.terms.side is not side or not desk.in_call:
                desk.cancel(order)
        has_room = SIGN[side] * self.blotter.position < MOST_HELD * desk.usual
        if abs(trend) > LEAST_TREND * desk.swing and has_room and len(waiting) < ORDERS_KEPT:
            price = desk.price(side, desk.opinion.price + SIGN[side] * REACH * desk.swing)
            tif = Tif.DAY if desk.in_call else Tif.IOC
            self.blotter.add(desk.enter(side, desk.size(), price, tif))
