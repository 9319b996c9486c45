"""Market makers quote both sides, and earn the spread unless the other side knows better."""

import math

from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.simulation.traders.context import SIDES, SIGN, AgentContext, AgentOrders

HALF_SPREAD = 0.03  # in swings, in a calm market
CAUTION = 0.4  # the share of recent surprises that is added to it
IN_A_CALL = 0.25  # swings more, since a quote there waits long and blind
MOST_SKEW = 0.08  # swings
FULL_INVENTORY = 8  # usual orders


class Maker:
    def __init__(self, desk: AgentContext, broker: str, rank: int) -> None:
        self._desk, self._broker = desk, broker
        self._keenness = HALF_SPREAD * (1 + rank)  # so that several makers make depth
        self.blotter = AgentOrders()

    def act(self) -> None:
        desk = self._desk
        half = desk.swing * (self._keenness + IN_A_CALL * desk.in_call)
        half += CAUTION * desk.opinion.surprise
        # When long it lowers both quotes, to sell sooner and buy later.
        load = math.tanh(self.blotter.position / (FULL_INVENTORY * desk.usual))
        middle = desk.opinion.price - MOST_SKEW * desk.swing * load
        for side in SIDES:
            self._quote(side, self._passive(side, middle - SIGN[side] * half), half)

    def leave(self) -> None:
        for order in self.blotter.open_orders():
            self._desk.cancel(order)

    def _passive(self, side: Side, wish: float) -> Money:
        desk = self._desk
        if not desk.in_call and (facing := desk.best(side.other)):
            wish = min(wish, facing - 1) if side is Side.BUY else max(wish, facing + 1)
        return desk.price(side, wish)

    def _quote(self, side: Side, price: Money, tolerance: float) -> None:
        """A quote that is nearly right keeps its place in the queue."""
        desk = self._desk
        for order in self.blotter.open_orders():
            if order.terms.side is side:
                if abs((order.terms.price or 0) - price) > tolerance:
                    desk.cancel(order)
                if order.leaves_qty:
                    return
        if self._broker in desk.free_brokers(side, price):
            self.blotter.add(desk.enter(side, desk.size(1.2, 0.25), price, broker=self._broker))
