"""Market makers quote both sides, and earn the spread unless the other side knows better."""

import math

from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from exchange_core.simulation.traders.context import SIDES, SIGN, AgentContext, AgentOrders

HALF_SPREAD = 0.03  # in swings, in a calm market
SURPRISE_WEIGHT = 0.4  # the share of recent surprises that is added to it
IN_A_CALL = 0.25  # swings more, since a quote there rests long with no trades to go by
MOST_SKEW = 0.08  # swings
FULL_INVENTORY = 8  # usual orders


class Maker:
    """One market maker, with a quote on each side. The higher its `rank`, the wider it quotes."""

    def __init__(self, context: AgentContext, broker: str, rank: int) -> None:
        self._context, self._broker = context, broker
        self._half_spread = HALF_SPREAD * (1 + rank)  # so that several makers make depth
        self.orders = AgentOrders()

    def act(self) -> None:
        context = self._context
        half = context.swing * (self._half_spread + IN_A_CALL * context.in_call)
        half += SURPRISE_WEIGHT * context.estimate.surprise
        # When long it lowers both quotes, to sell sooner and buy later.
        load = math.tanh(self.orders.position / (FULL_INVENTORY * context.usual))
        middle = context.estimate.price - MOST_SKEW * context.swing * load
        for side in SIDES:
            self._quote(side, self._passive(side, middle - SIGN[side] * half), half)

    def withdraw_quotes(self) -> None:
        for order in self.orders.open_orders():
            self._context.cancel(order)

    def _passive(self, side: Side, target: float) -> Money:
        """A quote price near `target`, held back from crossing the spread outside a call."""
        context = self._context
        if not context.in_call and (facing := context.best(side.other)):
            target = min(target, facing - 1) if side is Side.BUY else max(target, facing + 1)
        return context.price(side, target)

    def _quote(self, side: Side, price: Money, tolerance: float) -> None:
        """Replace one side's quote, unless it is within `tolerance` and so keeps its priority."""
        context = self._context
        for order in self.orders.open_orders():
            if order.terms.side is side:
                if abs((order.terms.price or 0) - price) > tolerance:
                    context.cancel(order)
                if order.leaves_qty:
                    return
        if self._broker in context.free_brokers(side, price):
            self.orders.add(
                context.enter(side, context.size(1.2, 0.25), price, broker=self._broker)
            )
