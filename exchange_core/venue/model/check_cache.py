"""A cache of the accounts, quantities and prices that have passed a security's checks.

For a trader's day limit order, the checks of the quantity and of the price each depend only on that
value, the rulebook and the security's status. Markets come back to the same few values, so the fast
path checks each once. A new rulebook or status clears the cache.
"""

from exchange_core.messages.terms import Terms
from exchange_core.messages.units import Money
from exchange_core.venue.model.depository import Account


class CheckCache:
    """What has passed one security's checks since its status last changed."""

    def __init__(self) -> None:
        self.accounts: dict[str, Account] = {}  # whose firm is still compared each time
        self.quantities: set[int] = set()
        self.prices: set[Money | None] = set()
        self.may_cancel = False  # a trader may cancel in the regular book

    def add(self, account: Account, terms: Terms) -> None:
        self.accounts[account.name] = account
        self.quantities.add(terms.qty)
        self.prices.add(terms.price)
