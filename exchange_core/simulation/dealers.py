"""Simulated brokers in the other books: odd lots, blocks and all-or-none auctions."""

from collections.abc import Container
from random import Random

from exchange_core.books.order import Order
from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import MINUTE, SECOND, Moment, Money
from exchange_core.rules.schedule import TRADING
from exchange_core.scenarios.command_source import Apply
from exchange_core.simulation.crowd import BROKERS, usual_size
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import all_or_none

PAUSE, FAST_FORWARD_PAUSE = 4 * SECOND, 3 * MINUTE
TOLERANCE = 0.03  # how much worse than the market a price a dealer will accept
ODD_ORDERS_KEPT = 14
CLERK = Sender("simulation", Role.SUPERVISOR)  # keys in blocks where only market operations may


class Dealers:
    """A `CommandSource` that deals in the other books of `symbols`, or of every security."""

    def __init__(
        self, venue: Venue, apply: Apply, seed: int, symbols: Container[str] | None = None
    ) -> None:
        self._venue, self._apply = venue, apply
        self._symbols = venue.securities if symbols is None else symbols
        self._random = Random(f"dealers {seed} {venue.now}")
        self._due = venue.now

    def due(self) -> Moment:
        return self._due

    def act(self, fast_forward: bool) -> None:
        venue, pause = self._venue, FAST_FORWARD_PAUSE if fast_forward else PAUSE
        trading = venue.session.scheduled in TRADING
        self._due = min(venue.now + pause, venue.session.ends) if trading else venue.session.ends
        for rank, security in enumerate(venue.securities.values()):
            if security.symbol not in self._symbols or security.status.state not in TRADING:
                continue
            rules, minutes = security.rules, pause / MINUTE
            if rules.odd_lots.enabled and security.status.state is State.CONTINUOUS:
                self._quote_odd_lot(security)
            if rules.block.enabled:
                self._answer_blocks(security)
                if self._random.random() < minutes / 600:
                    self._cross_block(security)
            if rules.aon.enabled:
                self._join_auction(security, minutes, may_start=rank == 2)

    def _quote_odd_lot(self, security: Security) -> None:
        random, lot = self._random, security.rules.orders.lot
        own = [order for order in security.books[BookName.ODD].orders() if order.firm in BROKERS]
        if len(own) >= ODD_ORDERS_KEPT:
            oldest = min(own, key=lambda order: order.order_id)
            self._apply(CancelOrder(oldest.order_id, by=Sender.trader(oldest.firm)))
        if lot > 1:
            side = random.choice(list(Side))
            ticks = random.randint(0, 6) * (-1 if side is Side.BUY else 1)
            price = security.rules.ticks.step(_market_price(security), ticks)
            self._send(
                security,
                random.choice(BROKERS),
                side,
                random.randrange(1, lot),
                price,
                BookName.ODD,
            )

    def _answer_blocks(self, security: Security) -> None:
        """Enter the other side of a block that names a broker, if its price is fair."""
        if security.rules.block.operations_only:
            return
        for order in security.books[BookName.BLOCK].orders():
            terms = order.terms
            if (
                order.leaves_qty
                and terms.contra in BROKERS
                and terms.price
                and _is_fair(security, order)
            ):
                details = (terms.side.other, order.leaves_qty, terms.price, BookName.BLOCK)
                self._send(
                    security, terms.contra, *details, contra=order.firm, trade_id=terms.trade_id
                )

    def _cross_block(self, security: Security) -> None:
        """Enter both sides of a block trade between two brokers."""
        buyer, seller = self._random.sample(BROKERS, 2)
        qty, trade_id = self._block_size(security), f"B{self._venue.last_order_id}"
        for side, firm, contra in ((Side.BUY, buyer, seller), (Side.SELL, seller, buyer)):
            details = (side, qty, _market_price(security), BookName.BLOCK)
            self._send(security, firm, *details, contra=contra, trade_id=trade_id)

    def _join_auction(self, security: Security, minutes: float, may_start: bool) -> None:
        """Perhaps bid in the all-or-none auction, or with `may_start` open one if there is none."""
        first, best_contra = all_or_none.orders(security)
        others = [each for each in BROKERS if first is None or each != first.firm]
        firm, ticks = self._random.choice(others), security.rules.ticks
        if first is None:
            if may_start:
                price = ticks.nearest(round(_market_price(security) * (1 - 2 * TOLERANCE)))
                self._send(
                    security, firm, Side.SELL, self._block_size(security), price, BookName.AON
                )
            return
        side, sign = first.terms.side.other, 1 if first.terms.side is Side.SELL else -1
        price = ticks.step((best_contra or first).terms.price or 0, sign if best_contra else 0)
        eager = self._random.random() < (minutes / 40 if best_contra else minutes * 2)
        if eager and sign * (price / _market_price(security) - 1) <= 0:
            self._send(security, firm, side, first.leaves_qty, price, BookName.AON)

    def _block_size(self, security: Security) -> int:
        """A round quantity that is large enough for a block."""
        rules = security.rules
        least = max(rules.block.min_qty, 20 * usual_size(security.listing.ref, rules.orders.lot))
        step: int = 10 ** (len(str(least)) - 1) * rules.orders.lot
        return -(-least // step) * step * self._random.randint(1, 3)

    def _send(
        self,
        security: Security,
        firm: str,
        side: Side,
        qty: int,
        price: Money,
        book: BookName,
        contra: str | None = None,
        trade_id: str | None = None,
    ) -> None:
        tif = security.rules.validities[book][0]
        terms = Terms(
            firm,
            side,
            security.symbol,
            qty,
            price,
            tif=tif,
            book=book,
            contra=contra,
            trade_id=trade_id,
        )
        keyed_in = book is BookName.BLOCK and security.rules.block.operations_only
        self._apply(EnterOrder(terms, by=CLERK if keyed_in else Sender.trader(firm)))


def _market_price(security: Security) -> Money:
    return security.rules.ticks.nearest(security.statistics.last_today or security.status.ref)


def _is_fair(security: Security, order: Order) -> bool:
    """Whether an order's price is within `TOLERANCE` for a dealer who takes the other side."""
    above = (order.terms.price or 0) / _market_price(security) - 1
    return (above if order.terms.side is Side.SELL else -above) <= TOLERANCE
