"""A book laid out as rows, highest price first. In a call, bids and asks share rows."""

from dataclasses import dataclass

from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from terminal.state.security import SecurityState
from terminal.state.terminal import TerminalState


@dataclass(slots=True)
class DepthRow:
    """One price of the depth view: its quantities, their running totals and the firm's own part."""

    price: Money | None  # None for the market orders in a call
    bid: int = 0
    ask: int = 0
    demand: int = 0  # all that is bid at this price or better
    supply: int = 0
    my_bid: int = 0
    my_ask: int = 0


def depth_rows(
    state: TerminalState, security: SecurityState, book: BookName = BookName.REGULAR
) -> list[DepthRow]:
    depth = security.depth[book]

    def mine(side: Side, price: Money | None) -> int:
        return state.resting.qty[security.symbol, book, side, price]

    prices = depth.bids.keys() | depth.asks.keys()
    if book is BookName.REGULAR and security.market.indicative_price:
        prices.add(security.market.indicative_price)
    rows = [
        DepthRow(
            price,
            bid=depth.bids[price].qty if price in depth.bids else 0,
            ask=depth.asks[price].qty if price in depth.asks else 0,
            my_bid=mine(Side.BUY, price),
            my_ask=mine(Side.SELL, price),
        )
        for price in sorted(prices, reverse=True)
    ]
    if depth.market_buy:
        rows.insert(0, DepthRow(None, bid=depth.market_buy, my_bid=mine(Side.BUY, None)))
    if depth.market_sell:
        rows.append(DepthRow(None, ask=depth.market_sell, my_ask=mine(Side.SELL, None)))

    demand, supply = 0, sum(row.ask for row in rows)
    for row in rows:
        demand += row.bid
        row.demand, row.supply = demand, supply
        supply -= row.ask
    return rows


def centre_of(rows: list[DepthRow], indicative: Money | None) -> int:
    """The index of the row to centre on: the indicative price, or else the best bid.

    With neither, it is the number of rows.
    """
    for number, row in enumerate(rows):
        if row.price == indicative if indicative else row.bid and row.price:
            return number
    return len(rows)
