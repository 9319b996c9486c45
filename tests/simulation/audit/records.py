"""The auditor's own records of a venue, kept from its events alone.

Nothing under `audit` imports the venue's code. It reads messages and the rulebook's figures, and
works each rule out again in the plainest way.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction

from msgspec.structs import replace

from exchange_core.messages import corrections, events, oversight, upkeep
from exchange_core.messages.states import SecurityStatus, State
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.rules.parsing import parse_rulebook, rules_for

WEEK = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


@dataclass(slots=True)
class OpenOrder:
    terms: Terms
    firm: str
    user: str
    left: int


@dataclass(slots=True)
class Deal:
    """A trade, and what has become of it."""

    trade: events.Trade
    day: date
    buyer: str
    seller: str
    qty: int  # after splits
    settling_qty: int  # after those that came before it settled
    limits: tuple  # in force as it traded
    cancelled: bool = False
    settled: bool = False

    def legs(self):
        """Each side's account, its sign for shares, and its fee."""
        return (self.buyer, 1, self.trade.buy_fee), (self.seller, -1, self.trade.sell_fee)


class Records:
    """Dates, securities, open orders, trades and settled balances."""

    def __init__(self, config):
        self.config, self.rules = config, parse_rulebook(config.rulebook, config.overrides)
        self.holidays, self.days, self.session = set(), [], None
        self.listings, self.rules_of, self.statuses, self.notices = {}, {}, {}, {}
        self.owners, self.checked, self.agreed_fees, self.blocked = {}, set(), {}, set()
        self.orders, self.deals, self.unsettled = {}, {}, []
        self.today = defaultdict(list)  # deals by symbol
        self.prices = defaultdict(list)  # each symbol's regular deals, and prices that replace them
        self.shares, self.cash, self.fees_due = Counter(), Counter(), Counter()  # all settled

    def shift(self, day, trading_days):
        step = timedelta(1 if trading_days > 0 else -1)
        for _ in range(abs(trading_days)):
            day += step
            while day in self.holidays or WEEK[day.weekday()] in self.rules.calendar.weekend:
                day += step
        return day

    def prints(self, symbol):
        """Today's regular-book trades that stand."""
        deals = self.today[symbol]
        return [d.trade for d in deals if not d.cancelled and d.trade.book is BookName.REGULAR]

    def last_price(self, symbol, today_only=False):
        for each in reversed(self.prices[symbol]):
            if not isinstance(each, Deal):
                return None if today_only else each
            if not each.cancelled:
                return None if today_only and each.day != self.days[-1] else each.trade.price
        return None

    def position(self, account, symbol):
        pending = (
            sign * deal.qty
            for deal in self.unsettled
            if deal.trade.symbol == symbol
            for name, sign, _ in deal.legs()
            if name == account
        )
        return self.shares[account, symbol] + sum(pending)

    def resting(self, symbol, book):
        return [
            order
            for order in self.orders.values()
            if order.terms.symbol == symbol and order.terms.book is book and not order.terms.stop
        ]

    def read(self, event):
        if reader := _READERS.get(type(event)):
            reader(self, event)

    def _accepted(self, event):
        terms = event.terms
        self.orders[event.order_id] = OpenOrder(terms, event.owner.firm, event.user, terms.qty)

    def _amended(self, event):
        order = self.orders[event.order_id]
        order.terms, order.left = event.terms, order.left + event.terms.qty - order.terms.qty

    def _triggered(self, event):
        order = self.orders[event.order_id]
        order.terms = replace(order.terms, stop=None)

    def _ended(self, event):
        del self.orders[event.order_id]

    def _traded(self, trade):
        accounts, status = [], self.statuses[trade.symbol]
        for order_id in (trade.buy_order_id, trade.sell_order_id):
            order = self.orders[order_id]
            accounts.append(order.terms.account)
            order.left -= trade.qty
            if not order.left:
                del self.orders[order_id]
        limits = status.lower, status.upper
        deal = Deal(trade, self.days[-1], *accounts, trade.qty, trade.qty, limits)
        self.deals[trade.number] = deal
        self.unsettled.append(deal)
        self.today[trade.symbol].append(deal)
        if trade.book is BookName.REGULAR:
            self.prices[trade.symbol].append(deal)

    def _day_started(self, event):
        self.days.append(event.day)
        self.today.clear()
        due = self.days[: -self.rules.settlement.days][-1:]
        for deal in self.unsettled:
            if deal.day in due:
                deal.settled = True
                self._book_if_settled(deal, 1)
                for account, _, fee in deal.legs():
                    self.fees_due[self.owners[account].firm] += fee
        self.unsettled = [deal for deal in self.unsettled if not deal.settled]

    def _book_if_settled(self, deal, times):
        for account, sign, fee in deal.legs() if deal.settled else ():
            self.shares[account, deal.trade.symbol] += times * sign * deal.qty
            self.cash[account] -= times * (sign * deal.trade.qty * deal.trade.price + fee)

    def _trade_cancelled(self, event):
        deal = self.deals[event.number]
        self._book_if_settled(deal, -1)
        deal.cancelled = True
        self.unsettled = [each for each in self.unsettled if each is not deal]

    def _taken_over(self, event):
        deal = self.deals[event.number]
        self._book_if_settled(deal, -1)
        setattr(deal, "buyer" if event.side is Side.BUY else "seller", event.account)
        self._book_if_settled(deal, 1)
        self.cash[event.account] += event.compensation

    def _action_applied(self, event):
        self.prices[event.symbol].append(event.base)

    def _last_price_revised(self, event):
        if event.is_base:  # `Prices` checks it
            self.prices[event.symbol].append(event.price)

    def _shares_scaled(self, event):
        for key in self.shares:
            if key[1] == event.symbol:
                self.shares[key] = self.shares[key] * event.after // event.before
        self.shares.update((account, event.symbol) for account in event.rounded_up)
        for number, deal in self.deals.items():
            if deal.trade.symbol == event.symbol:
                deal.qty = event.adjusted.get(number, deal.qty * event.after // event.before)
                deal.settling_qty = deal.settling_qty if deal.settled else deal.qty
        listing = self.listings[event.symbol]
        self.listings[event.symbol] = replace(
            listing,
            shares=listing.shares and max(1, listing.shares * event.after // event.before),
            foreign_shares=listing.foreign_shares
            and listing.foreign_shares * event.after // event.before,
        )

    def _listed(self, event):
        actions = getattr(self.statuses.get(event.listing.symbol), "actions", ())
        if not self.prints(event.listing.symbol):
            self.prices[event.listing.symbol].append(event.listing.last)
        self.statuses[event.listing.symbol] = SecurityStatus(
            State.CLOSE, State.CLOSE, event.listing.ref, actions=actions
        )
        self._listing_changed(event)

    def _listing_changed(self, event):
        self.listings[event.listing.symbol] = event.listing
        self.rules_of[event.listing.symbol] = rules_for(self.config, event.listing)

    def _account_opened(self, event):
        self.owners[event.account] = event.owner
        if event.cash is not None:
            self.checked.add(event.account)
            self.cash[event.account] = event.cash

    def _fee_agreed(self, event):
        self.agreed_fees[event.firm] = event.rate and Fraction(event.rate.rstrip("%")) / 100

    def _kill_switch_set(self, event):
        self.blocked ^= {(event.party, event.name)}


_READERS = {
    events.Accepted: Records._accepted,
    events.Amended: Records._amended,
    events.Triggered: Records._triggered,
    events.Cancelled: Records._ended,
    events.Expired: Records._ended,
    events.Trade: Records._traded,
    events.DayStarted: Records._day_started,
    events.ActionApplied: Records._action_applied,
    events.SharesScaled: Records._shares_scaled,
    events.Listed: Records._listed,
    events.AccountOpened: Records._account_opened,
    events.FeeAgreed: Records._fee_agreed,
    upkeep.ListingChanged: Records._listing_changed,
    corrections.TradeCancelled: Records._trade_cancelled,
    corrections.LastPriceRevised: Records._last_price_revised,
    corrections.TakenOver: Records._taken_over,
    oversight.KillSwitchSet: Records._kill_switch_set,
    oversight.AonNoticeSet: lambda records, event: records.notices.update({event.symbol: event}),
    events.SessionChanged: lambda records, event: setattr(records, "session", event.session),
    events.StandingChanged: lambda records, e: records.statuses.update({e.symbol: e.standing}),
    events.FeesPaid: lambda records, event: records.fees_due.pop(event.firm),
    events.Deposited: lambda records, e: records.shares.update({(e.account, e.symbol): e.qty}),
    upkeep.CashMoved: lambda records, event: records.cash.update({event.account: event.amount}),
    events.HolidaysAdded: lambda records, event: records.holidays.update(event.days),
    upkeep.HolidayRemoved: lambda records, event: records.holidays.remove(event.day),
}
