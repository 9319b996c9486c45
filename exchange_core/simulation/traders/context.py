"""What the simulated traders of one security share: a view of the market, and order entry.

They measure distances in price in swings (a usual hour's move), and sizes in usual orders.
"""

from datetime import timedelta
from itertools import takewhile
from random import Random

from exchange_core.books.order import Order
from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.events import Accepted
from exchange_core.messages.parties import Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE, Money
from exchange_core.rules.schedule import Action
from exchange_core.scenarios.command_source import Apply
from exchange_core.simulation.fair_value import usual_volatility
from exchange_core.simulation.traders.price_estimate import PriceEstimate
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

BROKERS = ("ARGA", "BORO", "CEDR", "DLTA", "EAST", "FINC")  # invented firms, an account each
SIGN = {Side.BUY: 1, Side.SELL: -1}
SIDES = tuple(Side)
ICEBERG_PARTS = 4


def usual_size(price: Money, lot: int) -> int:
    """The typical order size at a price: the higher the price, the smaller the size."""
    return min(max(round(9000 / (price / SCALE) ** 0.5), 20, 3 * lot), 5000 * lot)


class AgentContext:
    """One security's market as its simulated traders see it, with helpers to send orders.

    It holds nothing secret: the hidden value is given to informed traders alone.
    """

    def __init__(self, venue: Venue, apply: Apply, security: Security, random: Random) -> None:
        self.venue, self.security, self.random, self._apply = venue, security, random, apply
        self._usual_size = usual_size(security.listing.ref, security.rules.orders.lot)
        self._volatility = usual_volatility(security)
        self.estimate = PriceEstimate(security, self._usual_size)
        self.scale = 1  # of sizes

    @property
    def swing(self) -> float:
        """A usual hour's move: the unit in which traders measure a distance in price."""
        return self.estimate.price * self._volatility

    @property
    def usual(self) -> int:
        """The usual order size, which is larger while the clock skips ahead."""
        return self._usual_size * self.scale

    @property
    def in_call(self) -> bool:
        return self.security.status.state is State.AUCTION

    def may(self, action: Action) -> bool:
        return action in self.security.rules.permit[self.security.status.state].trader

    def best(self, side: Side) -> Money | None:
        level = self.security.book.own(side).best
        return level.price if level else None

    def size(self, times: float = 1, scatter: float = 0.85) -> int:
        """A random round size in whole lots, log-normal around `times` usual orders."""
        lot = self.security.rules.orders.lot
        shares = self.usual * times * self.random.lognormvariate(0, scatter)
        step = 10 ** max(0, len(str(round(shares))) - 2) * self.random.choice((1, 5, 10))
        return max(1, round(round(shares / step) * step / lot)) * lot

    def price(self, side: Side, target: float) -> Money:
        """The nearest tick that is no more aggressive than `target`, brought inside the limits."""
        security = self.security
        ticks = security.rules.ticks
        price = ticks.floor(round(target)) if side is Side.BUY else ticks.ceiling(round(target))
        for lower, upper in (security.dynamic_limits, security.limits):
            if lower and price < lower:
                price = ticks.ceiling(lower)
            elif upper and price > upper:
                price = ticks.floor(upper)
        return price

    def free_brokers(self, side: Side, price: Money) -> list[str]:
        """The brokers that could send this order without meeting a resting order of their own.

        Self-trade prevention would cancel such a resting order.
        """
        book = self.security.book
        own, levels = book.own(side), book.opposite(side).levels()
        reached = takewhile(lambda level: own.reaches(price, level.price), levels)
        met = {order.firm for level in reached for order in level.orders()}
        return [each for each in BROKERS if each not in met]

    def enter(
        self,
        side: Side,
        qty: int,
        price: Money,
        tif: Tif = Tif.DAY,
        broker: str = "",
        iceberg: bool = False,
    ) -> Order | None:
        """Enter a limit order, adapted to what the rulebook offers. None if it is refused.

        With no `broker`, one is picked at random. An iceberg shows `qty` and hides more behind it.
        """
        offered, expires = self.security.rules.orders, None
        if tif not in offered.limit:
            tif = Tif.DAY if Tif.DAY in offered.limit else offered.limit[0]
        if tif is Tif.GTD:
            days = self.random.randint(offered.max_days // 5, offered.max_days)
            expires = self.venue.session.day + timedelta(days=days)
        iceberg = iceberg and offered.iceberg and offered.min_display * ICEBERG_PARTS < 1
        terms = Terms(
            account=broker or self.random.choice(self.free_brokers(side, price) or BROKERS),
            side=side,
            symbol=self.security.symbol,
            qty=qty * ICEBERG_PARTS if iceberg else qty,
            price=price,
            tif=tif,
            expire_date=expires,
            display=qty if iceberg else None,
        )
        answer = self._apply(EnterOrder(terms, by=Sender.trader(terms.account)))[0]
        return self.venue.orders[answer.order_id] if isinstance(answer, Accepted) else None

    def cancel(self, order: Order) -> None:
        if order.leaves_qty and self.may(Action.CANCEL):
            self._apply(CancelOrder(order.order_id, by=Sender.trader(order.firm)))


class AgentOrders:
    """One trader's open orders and position. A broker's account holds those of many."""

    def __init__(self) -> None:
        self._orders: list[Order] = []
        self._finished_position = 0

    def add(self, order: Order | None) -> None:
        if order:
            self._orders.append(order)

    def open_orders(self) -> list[Order]:
        self._finished_position += _net_bought(
            [order for order in self._orders if not order.leaves_qty]
        )
        self._orders = [order for order in self._orders if order.leaves_qty]
        return list(self._orders)

    @property
    def position(self) -> int:
        return self._finished_position + _net_bought(self._orders)


def _net_bought(orders: list[Order]) -> int:
    return sum(SIGN[order.terms.side] * order.filled for order in orders)
