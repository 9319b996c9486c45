"""The shares, cash and foreign room that an open order ties up."""

from exchange_core.books.order import Order
from exchange_core.messages.members import SELL
from exchange_core.messages.refusals import RefusalError, Why
from exchange_core.messages.terms import Terms
from exchange_core.messages.units import Money, decimal_of
from exchange_core.rules.tariff import Tariff
from exchange_core.venue.depository import Account
from exchange_core.venue.security import Security
from exchange_core.venue.state import Venue


def tariff_for(venue: Venue, security: Security, firm: str) -> Tariff:
    agreed = venue.depository.agreed_fees
    return security.tariff.agreed(agreed[firm]) if firm in agreed else security.tariff


def check_cover(
    venue: Venue, security: Security, account: Account, terms: Terms, replaced: Order | None = None
) -> Money:
    """The cash to set aside (MSE art. 20.2.7 and 20.2.8, CSX art. 8).

    What `replaced` ties up counts as free.
    """
    needed, freed, freed_cash = terms.qty, 0, 0
    if replaced is not None:
        needed, freed, freed_cash = needed - replaced.filled, replaced.open, replaced.reserved
    if terms.side is SELL:
        available = account.available(terms.symbol) + freed
        if needed > available:
            facts = {"account": account.name, "symbol": terms.symbol}
            raise RefusalError(Why.TOO_FEW_SHARES, available=available, needed=needed, **facts)
        return 0
    if terms.price is None and security.standing.upper is None and account.checked:
        raise RefusalError(Why.UNBOUNDED_COST, symbol=terms.symbol)
    cost = cost_of(venue, security, account, terms, needed)
    # Rounded fees can overdraw an account; a cheaper order is still welcome.
    if cost > freed_cash and cost > (available := account.buying_power() + freed_cash):
        amounts = {"needed": decimal_of(cost), "available": decimal_of(available)}
        raise RefusalError(Why.TOO_LITTLE_CASH, account=account.name, **amounts)
    if account.owner.foreign and needed > freed:
        _check_foreign_room(venue, security, needed, freed)
    return cost


def cost_of(venue: Venue, security: Security, account: Account, terms: Terms, qty: int) -> Money:
    """The cash that this much of an order ties up."""
    if terms.side is SELL or not account.checked:
        return 0
    tariff = security.tariff
    if venue.depository.agreed_fees:
        tariff = tariff_for(venue, security, account.owner.firm)
    value = (terms.price or security.standing.upper or 0) * qty
    return value + tariff.highest_buy.on(value)


def _check_foreign_room(venue: Venue, security: Security, needed: int, freed: int) -> None:
    limit, symbol = security.listing.foreign_shares, security.symbol
    if limit is not None:
        room = max(0, limit - venue.depository.foreign_claim(symbol) + freed)
        if needed > room:
            raise RefusalError(Why.NO_FOREIGN_ROOM, room=room, symbol=symbol, needed=needed)
