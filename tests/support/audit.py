"""Follows a flow's events with books of its own, and checks each one as it comes."""

from collections import Counter
from datetime import date
from fractions import Fraction
from math import floor

from exchange_core.messages import events
from exchange_core.messages.states import State
from exchange_core.messages.terms import PRICE_TIME, BookName, Side
from tests.support.flows import SHARES
from tests.support.naive_venue import next_trading_day
from tests.support.wide_flows import PREVENTION

_STATES = {  # in which each book may trade
    BookName.REGULAR: (State.CONTINUOUS, State.TRADING_AT_LAST, State.AUCTION),
    BookName.ODD: (State.CONTINUOUS,),
    BookName.BLOCK: (State.CONTINUOUS, State.AUCTION),
    BookName.AON: (State.CONTINUOUS, State.AUCTION),
}


class Audit:
    def __init__(self, flow):
        self.profile, self.totals, self.reached = flow.profile, Counter(), set()
        securities = flow.exchange.venue.securities
        self.statuses = {symbol: each.status for symbol, each in securities.items()}
        self.terms, self.last, self.close, self.day = {}, {}, {}, None
        self.trades, self.quantities, self.holders = {}, {}, {}  # of the trades that stand
        self.positions = {  # after each settlement day
            (name, symbol): {date.min: qty} for name, qty in SHARES.items() for symbol in securities
        }

    def position(self, account, symbol, day=date.max):
        steps = self.positions[account, symbol]
        return steps[max(each for each in steps if each <= day)]

    def note(self, event):
        match event:
            case events.DayStarted():
                self.day = event.day
            case events.StandingChanged():
                self._restate(event.symbol, event.standing)
            case events.Accepted():
                self.terms[event.order_id] = event.terms
                assert event.order_id == len(self.terms)
            case events.Amended():
                self.terms[event.order_id] = event.terms
            case events.FeesPaid():
                self.totals["paid"] += event.amount
                self.reached.add("fees paid")
            case events.Trade():
                self._check_trade(event)
                self._book_trade(event)
            case events.ActionApplied():
                self.last[event.symbol] = event.base
            case events.SharesScaled():
                self._split(event)
            case events.ClosingPrice():
                self.close[event.symbol] = event.price
            case events.Auction():
                status = self.statuses[event.symbol]
                if event.price in (status.lower, status.upper):
                    self.reached.add("auction at a limit")
            case events.Cancelled():
                self.reached.add(event.reason)
            case events.Triggered():
                self.reached.add("stop set off")
            case events.Breach():
                self.reached.add("breach")
            case events.Rejected(sentence="would_trade"):
                self.reached.add("post-only refused")

    def _restate(self, symbol, status):
        marks = {
            "first price": self.statuses[symbol].new_issue and not status.new_issue,
            "dynamic limits changed": status.dynamic_width,
            "frozen": any(
                run.last_day < self.day <= (run.frozen_until or date.min)
                and status.upper == run.price
                for run in status.runs.values()
            ),
        }
        self.reached.update(name for name, holds in marks.items() if holds)
        self.statuses[symbol] = status

    def _check_trade(self, trade):
        status, price = self.statuses[trade.symbol], trade.price
        buy, sell = self.terms[trade.buy_order_id], self.terms[trade.sell_order_id]
        assert buy.book is sell.book is trade.book
        assert (sell.price or price) <= price <= (buy.price or price)
        assert status.state in _STATES[trade.book]
        if trade.book in PRICE_TIME:
            assert status.lower <= price <= status.upper
            if status.state is not State.TRADING_AT_LAST:  # where a lifted halt also uncrosses
                assert (trade.aggressor is None) == (status.state is State.AUCTION)
            if self.profile.prevents_self_trades and buy.account in PREVENTION:
                assert buy.account != sell.account
        else:
            assert buy.qty == sell.qty == trade.qty
        if trade.book is BookName.BLOCK:
            assert (buy.contra, buy.trade_id) == (sell.account, sell.trade_id)
            assert (sell.contra, sell.price) == (buy.account, buy.price)
        if trade.aggressor:
            assert not (buy if trade.aggressor is Side.BUY else sell).post_only
        if status.state is State.TRADING_AT_LAST:
            assert price == self.close[trade.symbol]
            self.reached.add("trade at last")
        if buy.stop or sell.stop:
            self.reached.add("stop traded")
        self.reached.add(f"{trade.book} trade")

    def _book_trade(self, trade):
        self.totals.update(trades=1, charged=trade.buy_fee + trade.sell_fee)
        assert trade.number == self.totals["trades"]
        settles = self.day
        for _ in range(self.profile.settlement_days):
            settles = next_trading_day(settles)
        assert trade.settles == settles
        self.trades[trade.number], self.quantities[trade.number] = trade, trade.qty
        for side, order_id in ((Side.BUY, trade.buy_order_id), (Side.SELL, trade.sell_order_id)):
            self.holders[trade.number, side] = self.terms[order_id].account
            self._book(trade.number, side, 1)
        if trade.book is BookName.REGULAR:
            self.last[trade.symbol] = trade.price

    def _book(self, number, side, sign):
        trade = self.trades[number]
        gain = sign * self.quantities[number] * (1 if side is Side.BUY else -1)
        self._move(self.holders[number, side], trade.symbol, gain, trade.settles)

    def _move(self, account, symbol, gain, since):
        steps = self.positions[account, symbol]
        steps[since] = self.position(account, symbol, since)
        steps.update({day: qty + gain for day, qty in steps.items() if day >= since})

    def _split(self, event):
        """Round each settled holding down, and book the unsettled trades again as scaled."""
        symbol, ratio = event.symbol, Fraction(event.after, event.before)
        names = {name for name, _ in self.positions}
        for name in names:
            settled = self.position(name, symbol, self.day)
            self.positions[name, symbol] = {
                date.min: floor(settled * ratio) + (name in event.rounded_up)
            }
        for number, trade in self.trades.items():
            if trade.symbol != symbol:
                continue
            scaled = self.quantities[number] * ratio
            self.quantities[number] = event.adjusted.get(number, floor(scaled))
            assert abs(self.quantities[number] - scaled) < 1
            if trade.settles > self.day:
                self.reached.add("split before settlement")
                for side in Side:
                    self._book(number, side, 1)
