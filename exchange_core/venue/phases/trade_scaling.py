"""The quantities of unsettled trades after a split or a stock dividend.

A trade keeps one quantity, so sellers deliver what buyers receive. What one account receives from
another on one day is rounded down as a whole. An account that bought in small lots and sold in one
can then owe more than it gets; its deliveries are cut by the difference.
"""

from collections import Counter, defaultdict, deque
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from operator import attrgetter

from exchange_core.messages.terms import Side
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord


@dataclass
class _Delivery:
    """One trade's shares, after scaling."""

    record: TradeRecord
    seller: str
    buyer: str
    qty: int


def adjusted_quantities(venue: Venue, symbol: str, ratio: Fraction) -> dict[int, int]:
    """By trade number, each new quantity that is not simply the old one scaled and rounded down."""
    balances = Counter(
        {
            name: int(account.holdings[symbol].settled * ratio)
            for name, account in venue.depository.accounts.items()
            if symbol in account.holdings
        }
    )
    lag = venue.rules.settlement.days
    pending = [each for each in venue.records_of(symbol) if each.age < lag and not each.cancelled]
    deliveries = []
    for _, one_day in groupby(pending, attrgetter("age")):
        deliveries += _settle(_scale_by_pair(list(one_day), ratio), balances)
    return {
        each.record.trade.number: each.qty
        for each in deliveries
        if each.qty != int(each.record.qty * ratio)
    }


def _scale_by_pair(records: list[TradeRecord], ratio: Fraction) -> list[_Delivery]:
    totals: Counter[tuple[str, str]] = Counter()
    deliveries = []
    for record in records:
        pair = record.leg(Side.SELL).account, record.leg(Side.BUY).account
        before = int(totals[pair] * ratio)
        totals[pair] += record.qty
        deliveries.append(_Delivery(record, *pair, int(totals[pair] * ratio) - before))
    return deliveries


def _settle(deliveries: list[_Delivery], balances: Counter[str]) -> list[_Delivery]:
    """Add one day's deliveries to the balances, and cut them until no balance is below zero."""
    sales: defaultdict[str, list[_Delivery]] = defaultdict(list)
    for delivery in deliveries:
        sales[delivery.seller].append(delivery)
        balances[delivery.seller] -= delivery.qty
        balances[delivery.buyer] += delivery.qty
    for account in list(sales):
        while balances[account] < 0 and (chain := _chain_to_a_holder(account, sales, balances)):
            holder = chain[-1].buyer
            cut = min(-balances[account], balances[holder], *(each.qty for each in chain))
            for delivery in chain:
                delivery.qty -= cut
            balances[account] += cut
            balances[holder] -= cut
    return deliveries


def _chain_to_a_holder(
    short: str, sales: defaultdict[str, list[_Delivery]], balances: Counter[str]
) -> list[_Delivery]:
    """The shortest chain of sales from an account to one that is left with shares."""
    chains: dict[str, list[_Delivery]] = {short: []}
    waiting = deque([short])
    while waiting:
        seller = waiting.popleft()
        for sale in reversed(sales[seller]):
            if sale.qty and sale.buyer not in chains:
                chains[sale.buyer] = [*chains[seller], sale]
                if balances[sale.buyer] > 0:
                    return chains[sale.buyer]
                waiting.append(sale.buyer)
    return []
