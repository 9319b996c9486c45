"""Accounts, with their shares and cash from order to settlement (MSE art. 53)."""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate, zip_longest

from exchange_core.messages.constants import SELL
from exchange_core.messages.parties import Owner, SelfTrade
from exchange_core.messages.terms import Terms
from exchange_core.messages.units import Money
from exchange_core.venue.model.balances import Balance, Holding


@dataclass
class Account:
    """One account's cash, fees and holdings."""

    name: str
    owner: Owner
    checked: bool  # whether buy orders must be covered by cash
    cash: Balance
    fees: Balance = field(default_factory=Balance)  # `settled` is due, `incoming` not yet
    holdings: dict[str, Holding] = field(default_factory=dict)
    bidding: dict[str, int] = field(default_factory=dict)  # open buys, kept for foreign accounts
    self_trade: SelfTrade = SelfTrade.ALLOW

    def buying_power(self) -> Money:
        """The cash available for new buy orders, after the fees owed."""
        # This is `cash.available - fees.position`, inlined for speed.
        cash, fees = self.cash, self.fees
        owed = fees.settled + fees.incoming - fees.outgoing
        return cash.settled + cash.incoming - cash.outgoing - cash.held - owed

    @property
    def spare_cash(self) -> Money:
        """The cash that no open order or coming settlement, with its fees, will need."""
        days = zip_longest(self.cash.net_flows[::-1], self.fees.net_flows[::-1], fillvalue=0)
        flows = [cash - fees for cash, fees in days][::-1]
        return min(
            self.buying_power(), *accumulate(flows, initial=self.cash.settled - self.fees.settled)
        )

    def reserve(self, terms: Terms, qty: int, cost: Money) -> None:
        """Reserve shares or cash for `qty` more of an order. Negative amounts release them."""
        if terms.side is SELL:
            self.holdings[terms.symbol].held += qty
            return
        self.cash.held += cost
        if self.owner.foreign:
            self.bidding[terms.symbol] = self.bidding.get(terms.symbol, 0) + qty

    def buy(self, symbol: str, qty: int, value: Money, fee: Money, freed: Money) -> None:
        """Book a purchase. `freed` is the cash that the order no longer reserves."""
        shares, cash = self.holdings.get(symbol) or self.holding(symbol), self.cash
        shares.incoming += qty
        shares.cost += value + fee
        shares.fees += fee
        cash.held -= freed
        cash.outgoing += value
        self.fees.incoming += fee
        if self.owner.foreign:
            self.bidding[symbol] -= qty

    def sell(self, symbol: str, qty: int, value: Money, fee: Money) -> Money:
        """Book a sale of shares that its order had reserved. Returns what they had cost."""
        shares = self.holdings[symbol]
        cost = shares.release_cost(qty)
        shares.realised += value - fee - cost
        shares.fees += fee
        shares.held -= qty
        shares.outgoing += qty
        self.cash.incoming += value
        self.fees.incoming += fee
        return cost

    def holding(self, symbol: str) -> Holding:
        """The holding of a security, created empty if there is none."""
        if symbol not in self.holdings:
            self.holdings[symbol] = Holding()
        return self.holdings[symbol]

    def available(self, symbol: str) -> int:
        """The shares that a new order can sell."""
        shares = self.holdings.get(symbol)
        if shares is None:
            return 0
        return shares.settled + shares.incoming - shares.outgoing - shares.held


class Depository:
    """Every account, by name and by firm, and the firms' agreed fee rates."""

    def __init__(self) -> None:
        self.accounts: dict[str, Account] = {}
        self.firms: dict[str, list[Account]] = {}
        self.agreed_fees: dict[str, Fraction] = {}  # by firm
        self._foreign: list[Account] = []

    def add(self, account: Account) -> None:
        self.accounts[account.name] = account
        self.firms.setdefault(account.owner.firm, []).append(account)
        if account.owner.foreign:
            self._foreign.append(account)

    def foreign_claim(self, symbol: str) -> int:
        """What foreign accounts own, have bought or bid for. A sale frees room once it settles."""
        claim = 0
        for account in self._foreign:
            shares = account.holdings.get(symbol) or Balance()
            claim += shares.settled + shares.incoming + account.bidding.get(symbol, 0)
        return claim

    def foreign_sales(self, symbol: str) -> int:
        """What foreign accounts have sold and not yet delivered."""
        holdings = [account.holdings.get(symbol) for account in self._foreign]
        return sum(holding.outgoing for holding in holdings if holding)

    def start_day(self, lag: int) -> None:
        for account in self.accounts.values():
            for balance in (account.cash, account.fees, *account.holdings.values()):
                balance.start_day(lag)

    def fees_due(self) -> dict[str, Money]:
        """The fees on settled trades, for each firm that owes any."""
        due: Counter[str] = Counter()
        for account in self.accounts.values():
            due[account.owner.firm] += account.fees.settled
        return +due

    def collect_fees(self, firm: str) -> None:
        for account in self.firms[firm]:
            account.cash.settled -= account.fees.settled
            account.fees.settled = 0
