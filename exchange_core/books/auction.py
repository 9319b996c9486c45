"""The price at which a call book uncrosses."""

from collections.abc import Callable, Iterator
from enum import StrEnum
from typing import NamedTuple

from exchange_core.books.book import Book, BookSide
from exchange_core.messages.units import Money
from exchange_core.rules.limits import Bounds, inside
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.ticks import Ticks
from exchange_core.rules.trading import Candidates, PriceRule


class Span(NamedTuple):
    """A run of candidate prices over which demand and supply stay the same."""

    lowest: Money
    highest: Money
    demand: int
    supply: int
    bid_here: int = 0  # the part of demand that is priced at exactly this price
    offered_here: int = 0

    @property
    def volume(self) -> int:
        return min(self.demand, self.supply)

    @property
    def surplus(self) -> int:
        """Positive when buyers are left over."""
        return self.demand - self.supply


class Uncross(NamedTuple):
    """An auction's price and the quantity that trades at it."""

    price: Money
    qty: int


class Anchors(NamedTuple):
    """The prices that settle a tie."""

    ref: Money
    last: Money | None  # of any day
    last_today: Money | None


class PriceRuleStep(StrEnum):
    """The steps of the price rules. Each keeps some of the prices that the one before left."""

    MOST_VOLUME = "most_volume"
    LEAST_SURPLUS = "least_surplus"
    BUY_PRESSURE = "buy_pressure"
    SELL_PRESSURE = "sell_pressure"
    BETTER_ORDERS_FILL = "better_orders_fill"
    SOME_FILL_AT_PRICE = "some_fill_at_price"
    NEAREST = "nearest"
    HIGHEST = "highest"


Narrowing = Iterator[tuple[PriceRuleStep, list[Span]]]


def find_uncross(book: Book, rules: Rulebook, limits: Bounds, anchors: Anchors) -> Uncross | None:
    """The auction price and quantity under the rulebook's price rule, or None for no trade."""
    spans = list(candidate_spans(book, rules, limits))
    if not spans:
        return _market_orders_only(book, rules.ticks, limits, anchors)
    steps = narrow(spans, rules, anchors)
    return Uncross(steps[-1][1][0].lowest, steps[-1][1][0].volume) if steps else None


def narrow(
    spans: list[Span], rules: Rulebook, anchors: Anchors
) -> list[tuple[PriceRuleStep, list[Span]]]:
    """Each step with what it leaves, until one price is left. Empty if nothing would trade."""
    volume = max((span.volume for span in spans), default=0)
    if not volume:
        return []
    steps = [(PriceRuleStep.MOST_VOLUME, [span for span in spans if span.volume == volume])]
    further = _TIE_BREAKS[rules.auction.price](steps[0][1], rules.ticks, anchors)
    while (left := steps[-1][1])[0].lowest != left[-1].highest:
        steps.append(next(further))
    return steps


def candidate_spans(book: Book, rules: Rulebook, limits: Bounds) -> Iterator[Span]:
    """A span for each order price and each gap between two, rising. No tick is walked."""
    bids, asks = _tradable(book.bids, limits), _tradable(book.asks, limits)
    demand, supply = book.bids.market.qty + sum(bids.values()), book.asks.market.qty
    previous = None
    for price in sorted(bids.keys() | asks.keys()):
        if previous is not None and rules.auction.candidates is Candidates.TICKS:
            lowest = rules.ticks.ceiling(previous + 1)
            if lowest < price:
                yield Span(lowest, rules.ticks.floor(price - 1), demand, supply)
        bid_here, offered_here = bids.get(price, 0), asks.get(price, 0)
        supply += offered_here
        yield Span(price, price, demand, supply, bid_here, offered_here)
        demand -= bid_here
        previous = price


def _tradable(side: BookSide, limits: Bounds) -> dict[Money, int]:
    """The quantity at each of a side's prices that is inside the limits."""
    return {level.price: level.qty for level in side.levels() if inside(level.price, limits)}


def _market_orders_only(
    book: Book, ticks: Ticks, limits: Bounds, anchors: Anchors
) -> Uncross | None:
    """With no limit orders, market orders cross at the last or the reference price."""
    qty = min(book.bids.market.qty, book.asks.market.qty)
    price = ticks.nearest(anchors.last or anchors.ref)
    lower, upper = limits
    return Uncross(min(max(price, lower or price), upper or price), qty) if qty else None


def _maximum_volume(spans: list[Span], ticks: Ticks, anchors: Anchors) -> Narrowing:
    """The tie-breaks of the maximum-volume rule (MSE art. 26.1.2 to 26.1.5)."""
    least = min(abs(span.surplus) for span in spans)
    spans = [span for span in spans if abs(span.surplus) == least]
    yield PriceRuleStep.LEAST_SURPLUS, spans
    if all(span.surplus < 0 for span in spans):
        yield PriceRuleStep.SELL_PRESSURE, _only(spans[0], spans[0].lowest)
    elif all(span.surplus > 0 for span in spans):
        yield PriceRuleStep.BUY_PRESSURE, _only(spans[-1], spans[-1].highest)
    elif anchors.last is None:
        yield PriceRuleStep.HIGHEST, _only(spans[-1], spans[-1].highest)
    else:
        yield PriceRuleStep.NEAREST, _nearest(spans, ticks, anchors.last)


def _matched_price(spans: list[Span], ticks: Ticks, anchors: Anchors) -> Narrowing:
    """The tie-breaks of the matched-price rule (CSX art. 14).

    A step that would leave no price is skipped, or a crossed book could stall.
    """
    tests = {
        PriceRuleStep.BETTER_ORDERS_FILL: _fills_better_orders,
        PriceRuleStep.SOME_FILL_AT_PRICE: _fills_some_at_the_price,
    }
    for step, passes in tests.items():
        if kept := list(filter(passes, spans)):
            yield step, (spans := kept)
    yield PriceRuleStep.NEAREST, _nearest(spans, ticks, anchors.last_today or anchors.ref)


def _fills_better_orders(span: Span) -> bool:
    return max(span.demand - span.bid_here, span.supply - span.offered_here) <= span.volume


def _fills_some_at_the_price(span: Span) -> bool:
    sides = ((span.demand, span.bid_here), (span.supply, span.offered_here))
    return all(span.volume > total - here for total, here in sides if here)


def _nearest(spans: list[Span], ticks: Ticks, target: Money) -> list[Span]:
    """The candidate nearest the target, the higher of two."""
    on_tick = ticks.nearest(target)
    choices = ((span, min(max(on_tick, span.lowest), span.highest)) for span in spans)
    return _only(*min(choices, key=lambda choice: (abs(choice[1] - target), -choice[1])))


def _only(span: Span, price: Money) -> list[Span]:
    return [span._replace(lowest=price, highest=price)]


_TIE_BREAKS: dict[PriceRule, Callable[[list[Span], Ticks, Anchors], Narrowing]] = {
    PriceRule.MAXIMUM_VOLUME: _maximum_volume,
    PriceRule.MATCHED_PRICE: _matched_price,
}
