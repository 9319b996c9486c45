"""A second thought before an order that looks like a slip of the hand."""

from statistics import median
from typing import NamedTuple

from exchange_core.messages.terms import PRICE_TIME, Terms
from terminal.language import tr
from terminal.presentation.wording import amount
from terminal.state.terminal import TerminalState

ENOUGH_TRADES = 10


class FatFingerLimits(NamedTuple):
    """0 switches a warning off."""

    percent: int = 5  # from the present price
    times: int = 50  # the security's median trade today


def fat_finger_warning(state: TerminalState, terms: Terms, bounds: FatFingerLimits) -> str | None:
    """None for an ordinary order, and for one that the venue will refuse anyway."""
    security, price = state.securities[terms.symbol], terms.price
    if terms.book not in PRICE_TIME or (price and not security.status.within_limits(price)):
        return None
    market = security.price
    near = abs((price or market) - market) <= 3 * security.rules.ticks.at(market)
    if (
        price
        and bounds.percent
        and not near
        and abs(price - market) * 100 > market * bounds.percent
    ):
        gap = abs(price / market - 1)
        if price > market:
            return tr(
                "{price} is {gap:.1%} above the market's {market}.",
                price=amount(price),
                gap=gap,
                market=amount(market),
            )
        return tr(
            "{price} is {gap:.1%} below the market's {market}.",
            price=amount(price),
            gap=gap,
            market=amount(market),
        )
    sizes = [trade.qty for trade in security.tape.prints if trade.book is terms.book]
    if bounds.times and len(sizes) >= ENOUGH_TRADES and terms.qty > bounds.times * median(sizes):
        times = terms.qty / median(sizes)
        return tr("{qty:,} is {times:,.0f} times today's usual trade.", qty=terms.qty, times=times)
    return None
