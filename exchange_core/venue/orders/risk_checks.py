"""Pre-trade checks of cash, shares and foreign room."""

from exchange_core.books.order import Order
from exchange_core.messages.constants import SELL
from exchange_core.messages.events import CancelReason, Reserved
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import Money, decimal_of
from exchange_core.venue.ledger.holds import cost_of
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import foreign_room
from exchange_core.venue.orders.all_or_none import cancel_with_contra


def check_funds_and_shares(
    venue: Venue, security: Security, account: Account, terms: Terms, replaced: Order | None = None
) -> Money:
    """Refuse an order that its account cannot cover, or return the cash to reserve.

    What `replaced` has reserved counts as free. See MSE art. 20.2.7 and 20.2.8, and CSX art. 8.
    """
    needed, freed, freed_cash = terms.qty, 0, 0
    if replaced is not None:
        needed, freed, freed_cash = needed - replaced.filled, replaced.leaves_qty, replaced.reserved
    if terms.side is SELL:
        available = account.available(terms.symbol) + freed
        if needed > available:
            facts = {"account": account.name, "symbol": terms.symbol}
            raise RefusalError(
                RejectTemplate.TOO_FEW_SHARES, available=available, needed=needed, **facts
            )
        return 0
    if terms.price is None and security.status.upper is None and account.checked:
        raise RefusalError(RejectTemplate.UNBOUNDED_COST, symbol=terms.symbol)
    cost = cost_of(venue, security, account, terms, needed)
    # Rounded fees can overdraw an account; a cheaper order is still welcome.
    if cost > freed_cash and cost > (available := account.buying_power() + freed_cash):
        amounts = {"needed": decimal_of(cost), "available": decimal_of(available)}
        raise RefusalError(RejectTemplate.TOO_LITTLE_CASH, account=account.name, **amounts)
    if account.owner.foreign and needed > freed:
        foreign_room.check(venue, security, terms, needed, freed)
    return cost


def recheck_buys(venue: Venue, orders: list[Order]) -> None:
    """After a limit or a fee changes, reserve cash for these buys again, or cancel them."""
    for order in orders:
        account = venue.depository.accounts[order.terms.account]
        security = venue.securities[order.terms.symbol]
        if order.terms.side is Side.SELL or not account.checked or not order.leaves_qty:
            continue
        try:
            check_funds_and_shares(venue, security, account, order.terms, order)
        except RefusalError as refusal:
            cancel_with_contra(venue, order, CancelReason.UNCOVERED, str(refusal))
        else:
            post(venue, Reserved(venue.now, order.order_id))
