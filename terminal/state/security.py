"""What a terminal knows of one security."""

from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction

from exchange_core.messages.listing import Listing
from exchange_core.messages.states import SecurityStatus, State
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Moment, Money
from exchange_core.messages.views import BookView, DepthChange, DepthLevel, MarketView
from exchange_core.reports.tape import PRINTS_KEPT, Tape
from exchange_core.rules.rulebook import Rulebook
from terminal.state.trade_history import TradeHistory


@dataclass
class Depth:
    """One book's price levels, and the market orders waiting in a call."""

    bids: dict[Money, DepthLevel] = field(default_factory=dict)
    asks: dict[Money, DepthLevel] = field(default_factory=dict)
    market_buy: int = 0
    market_sell: int = 0

    def apply(self, change: BookView | DepthChange) -> None:
        for side, levels in ((self.bids, change.bids), (self.asks, change.asks)):
            for level in levels:
                if level.qty:
                    side[level.price] = level
                else:
                    side.pop(level.price, None)
        self.market_buy, self.market_sell = change.market_buy, change.market_sell


class SecurityState:
    """One security's listing, rules, market data, depth and tape, as the feed has given them."""

    def __init__(self, listing: Listing, rules: Rulebook) -> None:
        self.symbol = listing.symbol
        self.listing = listing
        self.rules = rules
        self.market = MarketView(
            listing.symbol, SecurityStatus(State.CLOSE, State.CLOSE, listing.ref)
        )
        self.depth: dict[BookName, Depth] = defaultdict(Depth)
        self.tape = Tape()
        self.history: TradeHistory | None = None  # once the user has scrolled or paged back
        self.own_fills: set[tuple[Side, Moment, Money]] = set()  # today's, by the minute
        self.version = 0  # rises with every change
        self.tape_version = 0

    @property
    def status(self) -> SecurityStatus:
        return self.market.standing

    @property
    def price(self) -> Money:
        """The present price: the indicative one, else today's last, else the reference."""
        return self.market.indicative_price or self.last_today or self.status.ref

    @property
    def last_today(self) -> Money | None:
        return self.market.last if self.market.open is not None else None

    @property
    def has_earlier_trades(self) -> bool:
        """Whether today seems to have trades that are older than any held here."""
        if self.history:
            return not self.history.complete
        prints = self.tape.prints
        if len(prints) >= PRINTS_KEPT:
            return True
        # A cancellation shortens a full tape.
        held = sum(trade.qty for trade in prints if trade.book is BookName.REGULAR)
        return held < sum(self.tape.traded.values())

    @property
    def change(self) -> Fraction:
        """The present price's change from the reference, as a fraction."""
        return Fraction(self.price, self.status.ref) - 1
