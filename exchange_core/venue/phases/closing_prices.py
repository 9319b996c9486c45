"""Closing prices of securities and of the index."""

from exchange_core.messages.events import ClosingPrice, IndexClosed
from exchange_core.messages.units import MINUTE, Moment, Money
from exchange_core.rules.limits import Bounds, inside
from exchange_core.rules.trading import CloseRule
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model import index
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue


def publish_close(venue: Venue, security: Security) -> None:
    if security.statistics.close is not None:
        return  # fixed when trading at last began
    if security.status.delisted and not security.statistics.prints:
        return
    price, basis = _closing_price(security, venue.now, venue.closing_quotes(security))
    post(venue, ClosingPrice(venue.now, security.symbol, price, basis))


def revise_close(venue: Venue, security: Security) -> None:
    """Recalculate the close after a trade is cancelled.

    It cannot move until the market has closed, since trading at last uses it.
    """
    statistics = security.statistics
    if statistics.close is None or not venue.session.closed:
        return
    price, basis = _closing_price(security, statistics.closed_at, statistics.closing_quotes)
    if price != statistics.close:
        post(venue, ClosingPrice(venue.now, security.symbol, price, f"revised: {basis}"))


def revise_index(venue: Venue) -> None:
    """Publish the index's close again if a cancelled trade has moved it."""
    if venue.session.closed and index.level(venue) != venue.index_close:
        publish_index(venue)


def publish_index(venue: Venue) -> None:
    if venue.rules.index.name:
        post(venue, IndexClosed(venue.now, index.level(venue)))


def _closing_price(security: Security, at: Moment, quotes: Bounds) -> tuple[Money, str]:
    """The closing price as of `at`, given the best bid and offer then, and its basis."""
    rules, ticks, statistics = security.rules.close, security.rules.ticks, security.statistics
    if statistics.closing_auction:
        return statistics.closing_auction, "closing auction"
    if rules.price is CloseRule.VWAP:  # MSE art. 48.1
        if price := statistics.vwap(at - rules.vwap_minutes * MINUTE, rules.step, ticks):
            return price, f"VWAP of the last {rules.vwap_minutes} minutes"
        if price := statistics.vwap(0, rules.step, ticks):
            return price, "VWAP of the day"
    if statistics.last_today:
        return statistics.last_today, "last trade"
    ref, (bid, ask) = security.status.ref, quotes
    if security.status.new_issue:  # again, perhaps, and so with other limits than at the close
        bid, ask = (each if each and inside(each, security.limits) else None for each in quotes)
    if rules.special_quotation:  # CSX art. 2
        if ask and ask < ref:
            return ask, "special quotation"
        if bid and bid > ref:
            return bid, "special quotation"
    return ref, "no trade"
