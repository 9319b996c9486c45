"""The price ladder's rows: consecutive ticks, with what rests and has traded at each."""

from dataclasses import dataclass, field

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from exchange_core.messages.views import OrderView
from terminal.state.security import SecurityState
from terminal.state.terminal import TerminalState


@dataclass(slots=True)
class LadderRow:
    """One price of the ladder: its depth, today's volume there and the firm's own orders."""

    price: Money
    bid: int
    ask: int
    traded: int
    mine: dict[Side, list[OrderView]] = field(default_factory=dict)  # oldest first


def ladder_rows(
    state: TerminalState, security: SecurityState, top: Money, count: int
) -> list[LadderRow]:
    """Up to `count` rows, one for each tick from `top` down."""
    depth, ticks = security.depth[BookName.REGULAR], security.rules.ticks
    found: dict[Money, LadderRow] = {}
    price = top
    while len(found) < count and price not in found:  # stepping stops at the lowest price
        bid, ask = depth.bids.get(price), depth.asks.get(price)
        traded = security.tape.traded.get(price, 0)
        found[price] = LadderRow(price, bid.qty if bid else 0, ask.qty if ask else 0, traded)
        price = ticks.step(price, -1)
    for side in Side:
        for row in found.values():
            if own := state.resting.at((security.symbol, BookName.REGULAR, side, row.price)):
                row.mine[side] = list(own.values())
    return list(found.values())


def middle(security: SecurityState) -> Money:
    """The tick to centre on: the mid price, or in a call or with a side empty, the present one."""
    market = security.market
    if market.bid and market.ask and not market.indicative_price:
        return security.rules.ticks.nearest((market.bid + market.ask) // 2)
    return security.rules.ticks.nearest(security.price)
