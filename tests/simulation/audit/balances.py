"""Shares, cash and fees are conserved, and only open orders reserve any."""

import math
from collections import Counter
from fractions import Fraction

from exchange_core.messages.terms import Side
from tests.simulation.audit.check import Check
from tests.simulation.violation import require, require_equal


class Balances(Check):
    def __init__(self, records):
        super().__init__(records)
        self._rounding = Counter()  # how far the rounding of fees may have overdrawn each account
        self._splits = []  # of this command, each with the positions before it

    def on_trade(self, trade):
        for order_id, fee in (
            (trade.buy_order_id, trade.buy_fee),
            (trade.sell_order_id, trade.sell_fee),
        ):
            order, value = self.records.orders[order_id], trade.qty * trade.price
            rates = self._rates(trade.symbol, order.firm, order.terms.side)
            rate = next(rate for stop, rate in rates if stop is None or value < stop)
            require_equal(fee, self._fee(trade.symbol, value, rate), "fees follow the scale", trade)
            self._rounding[order.terms.account] += self.records.rules_of[trade.symbol].fees.step
        settles = self.records.shift(self.records.days[-1], self.records.rules.settlement.days)
        require_equal(trade.settles, settles, "settlement follows the calendar")

    def on_fees_paid(self, event):
        require_equal(event.amount, self.records.fees_due[event.firm], "fees due are paid", event)

    def on_day(self, event):
        require(not any(self.records.fees_due.values()), "fees are paid on their day", event)

    def on_shares_scaled(self, event):
        positions = {
            name: self.records.position(name, event.symbol) for name in self.records.owners
        }
        self._splits.append((event, positions))

    def after_command(self, command, happened, venue):
        for event, before in {split[0].symbol: split for split in self._splits}.values():
            self._check_split(event, before)
        self._splits = []

    def compare(self, venue):
        records = self.records
        shares, cash = self._pending()
        for order in records.orders.values():
            terms = order.terms
            if terms.side is Side.SELL:
                shares[terms.account, terms.symbol, "held"] += order.left
            elif terms.account in records.checked:
                cash[terms.account, "held"] += self._reserve(order)
        for name, account in venue.depository.accounts.items():
            self._compare_cash(name, account, cash)
            for symbol in records.listings:
                self._compare_shares((name, symbol), account.holdings.get(symbol), shares)

    def _check_split(self, event, before):
        """Each account has at least its new holding rounded down, and no share comes of nothing."""
        records, ratio = self.records, Fraction(event.after, event.before)
        after = {name: records.position(name, event.symbol) for name in before}
        for name, position in before.items():
            require(after[name] > position * ratio - 1, "a split rounds each account", event, name)
        require(sum(after.values()) <= sum(before.values()) * ratio, "a split adds nothing", event)

    def _pending(self):
        shares, cash = Counter(), Counter()
        for deal in self.records.unsettled:
            trade = deal.trade
            shares[deal.buyer, trade.symbol, "in"] += deal.qty
            shares[deal.seller, trade.symbol, "out"] += deal.qty
            cash[deal.buyer, "out"] += trade.qty * trade.price
            cash[deal.seller, "in"] += trade.qty * trade.price
            cash[deal.buyer, "fees"] += trade.buy_fee
            cash[deal.seller, "fees"] += trade.sell_fee
        return shares, cash

    def _compare_shares(self, key, holding, pending):
        found = (0, 0, 0, 0)
        if holding:
            found = holding.settled, holding.incoming, holding.outgoing, holding.held
        settled, (bought, sold, held) = self.records.shares[key], found[1:]
        require_equal(
            found[:3],
            (settled, pending[*key, "in"], pending[*key, "out"]),
            "shares are conserved",
            key,
        )
        require_equal(held, pending[*key, "held"], "only open orders reserve shares", key)
        require(min(settled, settled + bought - sold - held) >= 0, "nobody is short", key, found)
        if holding:
            has_shares = settled + bought - sold > 0
            require(
                holding.cost >= 0 if has_shares else not holding.cost,
                "cost lies on shares",
                key,
                holding,
            )

    def _compare_cash(self, name, account, pending):
        cash, fees, settled = account.cash, account.fees, self.records.cash[name]
        found = cash.settled - fees.settled, cash.incoming, cash.outgoing, fees.incoming
        expected = settled, pending[name, "in"], pending[name, "out"], pending[name, "fees"]
        require_equal(found, expected, "cash and fees are conserved", name)
        require_equal(cash.held, pending[name, "held"], "only open orders reserve cash", name)
        if name in self.records.checked:
            free = settled + cash.incoming - cash.outgoing - fees.incoming - cash.held
            require(free >= -self._rounding[name], "only rounding overdraws", name, free)

    def _reserve(self, order):
        """A buy's highest value, and its fee at the highest rate."""
        symbol = order.terms.symbol
        value = order.left * (order.terms.price or self.records.statuses[symbol].upper)
        rate = max(rate for _, rate in self._rates(symbol, order.firm, Side.BUY))
        return value + self._fee(symbol, value, rate)

    def _rates(self, symbol, firm, side):
        """Each row of the scale in force: the value at which it stops, and its rate."""
        records = self.records
        if (agreed := records.agreed_fees.get(firm)) is not None:
            return [(None, agreed)]
        listing, today = records.listings[symbol], records.days[-1]
        for scale in records.rules_of[symbol].fees.scales:
            if (
                scale.class_ in (None, listing.security_class)
                and scale.market in (None, listing.market)
                and scale.first_day <= today <= scale.last_day
            ):
                return [(row.stop, getattr(row, side)) for row in scale.table]
        return [(None, 0)]

    def _fee(self, symbol, value, rate):
        fees = self.records.rules_of[symbol].fees
        if not rate:
            return 0
        steps = Fraction(value * rate.numerator, rate.denominator * fees.step)
        return fees.step * (math.ceil(steps) if fees.rounding == "up" else (2 * steps + 1) // 2)
