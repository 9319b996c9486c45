"""The cash that an open order reserves."""

from exchange_core.messages.constants import SELL
from exchange_core.messages.terms import Terms
from exchange_core.messages.units import Money
from exchange_core.rules.tariff import Tariff
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue


def tariff_for(venue: Venue, security: Security, firm: str) -> Tariff:
    """The fees that a firm pays on this security: its agreed rate, or the rulebook's."""
    agreed = venue.depository.agreed_fees
    return security.tariff.agreed(agreed[firm]) if firm in agreed else security.tariff


def cost_of(venue: Venue, security: Security, account: Account, terms: Terms, qty: int) -> Money:
    """The cash that `qty` of an order reserves: its highest possible value and fee."""
    if terms.side is SELL or not account.checked:
        return 0
    tariff = security.tariff
    if venue.depository.agreed_fees:
        tariff = tariff_for(venue, security, account.owner.firm)
    value = (terms.price or security.status.upper or 0) * qty
    return value + tariff.highest_buy.on(value)
