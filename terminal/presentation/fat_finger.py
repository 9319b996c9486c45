"""The fat-finger check: a warning before an order with an unusual price or size is sent."""

from statistics import median
from typing import NamedTuple

from exchange_core.messages.terms import PRICE_TIME, Terms
from terminal.language import tr
from terminal.presentation.wording import amount
from terminal.state.terminal import TerminalState

ENOUGH_TRADES = 10  # for their median size to mean something


class FatFingerLimits(NamedTuple):
    """The user's thresholds for the price and size warnings; 0 switches one off."""

    percent: int = 5  # from the present price
    times: int = 50  # the median size of the security's recent trades today


def fat_finger_warning(state: TerminalState, terms: Terms, limits: FatFingerLimits) -> str | None:
    """The warning for an order that is far from the market or unusually large, or None.

    There is none outside the price-time books, for a price within three ticks of the market, or for
    an order beyond the day's limits, which the venue will refuse anyway.
    """
    security, price = state.securities[terms.symbol], terms.price
    if terms.book not in PRICE_TIME or (price and not security.status.within_limits(price)):
        return None
    market = security.price
    near = abs((price or market) - market) <= 3 * security.rules.ticks.at(market)
    if (
        price
        and limits.percent
        and not near
        and abs(price - market) * 100 > market * limits.percent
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
    if limits.times and len(sizes) >= ENOUGH_TRADES and terms.qty > limits.times * median(sizes):
        times = terms.qty / median(sizes)
        return tr("{qty:,} is {times:,.0f} times today's usual trade.", qty=terms.qty, times=times)
    return None
