"""Filters for market operations' review of orders carried from day to day (MSE art. 24.2)."""

from dataclasses import dataclass

from exchange_core.messages.terms import CARRIED, PRICE_TIME, OrderStatus, Tif
from exchange_core.messages.units import date_of
from exchange_core.messages.views import OrderView
from terminal.language import tr
from terminal.state.terminal import TerminalState


def age(state: TerminalState, order: OrderView) -> int:
    """Calendar days since entry."""
    return (date_of(state.now) - date_of(order.entered)).days


def band_flag(state: TerminalState, order: OrderView) -> str:
    """A label for an order priced outside today's limits; empty for any other."""
    price, status = order.terms.price, state.securities[order.terms.symbol].status
    if price is None or order.terms.book not in PRICE_TIME or status.within_limits(price):
        return ""
    return tr("below band") if status.lower and price < status.lower else tr("above band")


@dataclass(frozen=True)
class CarriedFilter:
    """Selects open orders whose validity outlasts the day. A criterion of None matches all."""

    firm: str | None = None
    symbol: str | None = None
    tif: Tif | None = None
    least_age: int = 0
    outside_only: bool = False

    def admits(self, state: TerminalState, order: OrderView) -> bool:
        terms = order.terms
        return (
            order.status is OrderStatus.OPEN
            and terms.tif in CARRIED
            and self.firm in (None, order.owner.firm)
            and self.symbol in (None, terms.symbol)
            and self.tif in (None, terms.tif)
            and age(state, order) >= self.least_age
            and not (self.outside_only and not band_flag(state, order))
        )
