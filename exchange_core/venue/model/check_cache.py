"""What has already passed a security's checks, and so would pass them again.

For a trader's plain order, the checks of the quantity and of the price each depend on that one
value, the rulebook and the security's standing. Markets come back to the same few values, so each
is checked once. A new rulebook or standing voids them all.
"""

from exchange_core.messages.terms import Terms
from exchange_core.messages.units import Money
from exchange_core.venue.model.depository import Account


class CheckCache:
    def __init__(self) -> None:
        self.accounts: dict[str, Account] = {}  # whose firm is still compared each time
        self.quantities: set[int] = set()
        self.prices: set[Money | None] = set()
        self.may_cancel = False  # a trader, in the regular book

    def add(self, account: Account, terms: Terms) -> None:
        self.accounts[account.name] = account
        self.quantities.add(terms.qty)
        self.prices.add(terms.price)
