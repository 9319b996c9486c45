"""An audit that also follows corrections, withdrawals and restrictions."""

from datetime import date

from exchange_core.messages import corrections, events, oversight, upkeep
from exchange_core.messages.terms import BookName, Side
from tests.support.audit import Audit
from tests.support.supervised_flows import OWN_ACCOUNTS, OWN_SHARES


class SupervisedAudit(Audit):
    def __init__(self, flow):
        super().__init__(flow)
        self.blocked = set()
        self.today = {symbol: [] for symbol in flow.symbols}  # the trades that stand
        for name in OWN_ACCOUNTS:
            self.positions |= {(name, symbol): {date.min: OWN_SHARES} for symbol in flow.symbols}

    def note(self, event):
        super().note(event)
        self.reached.add(type(event))
        match event:
            case events.DayStarted():
                self.today = {symbol: [] for symbol in self.today}
            case events.Accepted():
                assert not {("firm", event.owner.firm), ("user", event.user)} & self.blocked
            case oversight.KillSwitchSet():
                self.blocked ^= {(event.party, event.name)}
            case events.Trade():
                self.today[event.symbol].append(event)
            case events.Deposited():
                self._move(event.account, event.symbol, event.qty, date.min)
            case upkeep.CashMoved():
                self.totals["paid in"] += event.amount
            case corrections.TakenOver(number=number, side=side):
                self._correct(number, side, -1)
                self.holders[number, side] = event.account
                self._correct(number, side, 1)
                self.totals["paid in"] += event.compensation
            case corrections.TradeCancelled():
                self._cancel(self.trades[event.number])

    def _cancel(self, trade):
        for side in Side:
            self._correct(trade.number, side, -1)
        del self.trades[trade.number]
        fees = trade.buy_fee + trade.sell_fee
        if trade.settles <= self.day:
            self.totals["paid in"] += fees
        else:
            self.totals["charged"] -= fees
        if trade in self.today[trade.symbol]:
            self.today[trade.symbol].remove(trade)
        if trade.book is BookName.REGULAR:
            self.last.pop(trade.symbol, None)

    def _correct(self, number, side, sign):
        self._book(number, side, sign)
        when = "settled" if self.trades[number].settles <= self.day else "unsettled"
        self.reached.add(f"{when} trade corrected")
