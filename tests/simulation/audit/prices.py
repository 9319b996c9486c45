"""Closing prices, the index, and the reference price and limits that each day starts with."""

from collections import defaultdict
from fractions import Fraction

from exchange_core.messages.commands import FreezeLimit
from exchange_core.messages.events import Rejected
from exchange_core.messages.listing import SecurityClass
from exchange_core.messages.states import CallKind, Limit, State
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import MAX_PRICE, MINUTE, SCALE
from tests.simulation.audit.check import Check
from tests.simulation.audit.records import Deal
from tests.simulation.audit.trades import tick_at, width_of, within
from tests.simulation.violation import require, require_equal


class Prices(Check):
    def __init__(self, records):
        super().__init__(records)
        self.closes = defaultdict(dict)  # by day, then symbol
        self._at_the_close = {}  # by symbol: when it closed today, and its best bid and offer then
        self._closing_auctions = {}  # by symbol: the moment of today's
        self._opening = {}  # by symbol: the reference price that its next status must have
        self._listed_today, self._changed_since_the_close = set(), set()
        self._index = self._index_before = records.rules.index.base
        self._is_ipo = {}  # by symbol; a relisting that only undoes a delisting changes nothing
        self._members = None  # of the index as it closed: their shares
        self._freezes = {}  # by symbol and limit: the run's last day, and the days granted

    def on_day(self, event):
        records = self.records
        closes = self.closes[records.days[-1]] if records.days else {}
        for symbol, status in records.statuses.items():
            self._opening[symbol] = (
                status.ref if status.new_issue else closes.get(symbol, status.ref)
            )
        self._at_the_close, self._closing_auctions, self._listed_today = {}, {}, set()
        self._changed_since_the_close = set()
        self._index_before, self._members = self._index, None

    def on_listed(self, event):
        records, symbol = self.records, event.listing.symbol
        self._freezes = {key: value for key, value in self._freezes.items() if key[0] != symbol}
        if records.prints(symbol):
            self.on_listing_changed(event)
        else:
            self._listed_today.add(symbol)
            self._is_ipo[symbol] = event.listing.ipo
            self._at_the_close.pop(symbol, None)
            if records.days:
                self.closes[records.days[-1]].pop(symbol, None)

    def on_listing_changed(self, event):
        if event.listing.symbol in self._at_the_close:  # its close stands, by the old rules
            self._changed_since_the_close.add(event.listing.symbol)

    def on_ex_date(self, event):
        """CSX art. 11: the new base keeps the issue's value, rounded up by less than a tick."""
        action, rules = event.action, self.records.rules_of[event.symbol]
        added = (action.price or 0) * (action.after - action.before)
        exact = min(
            Fraction(self._opening[event.symbol] * action.before + added, action.after), MAX_PRICE
        )
        is_right = 0 <= event.base - exact < 2 * tick_at(
            rules, event.base
        ) or MAX_PRICE - event.base < tick_at(rules, event.base)
        require(is_right, "a corporate action keeps the issue's value", event, float(exact))
        self._opening[event.symbol] = event.base
        self._freezes = {
            key: value for key, value in self._freezes.items() if key[0] != event.symbol
        }

    def on_state(self, event):
        symbol, status = event.symbol, event.standing
        if (ref := self._opening.pop(symbol, None)) is not None:
            require_equal(status.ref, ref, "the close becomes the reference", event)
            self._check_opening_limits(symbol, status)

    def on_auction(self, auction):
        if auction.kind is CallKind.CLOSING:
            self._closing_auctions[auction.symbol] = auction.at

    def on_closing_price(self, event):
        if event.symbol not in self._at_the_close:
            self._at_the_close[event.symbol] = event.at, *self._quotes(event.symbol)
        self.closes[self.records.days[-1]][event.symbol] = event.price
        if event.symbol not in self._changed_since_the_close:
            self._check_close(event.symbol)

    def on_trade(self, trade):
        if (
            trade.book is BookName.REGULAR
            and self.records.statuses[trade.symbol].state is State.TRADING_AT_LAST
        ):
            close = self.closes[self.records.days[-1]][trade.symbol]
            require_equal(trade.price, close, "trading at last is at the close", trade)
            self._closing_auctions.setdefault(trade.symbol, self._at_the_close[trade.symbol][0])

    def on_last_price_revised(self, event):
        """Only a new issue that has lost every trade goes back to an adjusted offer price."""
        if event.is_base:
            first = self.records.statuses[event.symbol].first_price
            deals = [each for each in self.records.prices[event.symbol] if isinstance(each, Deal)]
            standing = [each for each in deals if each.day >= first.day and not each.cancelled]
            require(not standing and event.price == first.offer, "a first price stands", event)

    def on_index_close(self, event):
        records, self._index = self.records, event.value
        if self._members is None:
            self._members = {
                symbol: listing.shares
                for symbol, listing in records.listings.items()
                if listing.security_class is SecurityClass.EQUITY
                and symbol not in self._listed_today
                and (records.prints(symbol) or not records.statuses[symbol].delisted)
            }

    def after_command(self, command, happened, venue):
        for symbol, ref in self._opening.items():  # whose status has not changed
            require_equal(self.records.statuses[symbol].ref, ref, "the close becomes the reference")
        self._opening = {}
        if type(command) is FreezeLimit:
            self._note_freeze(command, happened)

    def compare(self, venue):
        records = self.records
        for symbol, security in venue.securities.items():
            self._compare_figures(symbol, security.statistics)
            self._check_first_price(symbol)
        for (symbol, limit), (after, days) in self._freezes.items():
            run = records.statuses[symbol].runs.get(limit)
            if run and run.frozen_after == after:
                until = records.shift(after, days)
                require_equal(run.frozen_until, until, "a freeze follows the calendar", symbol)
        if records.days and records.session.closed:
            for symbol in self._at_the_close.keys() - self._changed_since_the_close:
                self._check_close(symbol)
            self._check_index()

    def _check_opening_limits(self, symbol, status):
        rules, today = self.records.rules_of[symbol], self.records.days[-1]
        frozen = {
            limit: run.frozen_price
            for limit, run in status.runs.items()
            if run.frozen_until and run.frozen_until >= today
            if (run.frozen_price - status.ref) * (1 if limit is Limit.UPPER else -1) >= 0
            if run.frozen_price % tick_at(rules, run.frozen_price) == 0
        }
        if status.limits_set_on == today or not (rules.limits.table or status.new_issue):
            return
        if frozen:
            held = [getattr(status, limit) == price for limit, price in frozen.items()]
            require(any(held) or status.new_issue, "a frozen limit keeps its price", symbol, status)
            return
        if status.new_issue:
            lower, upper = status.ref * rules.new_issue.lower, status.ref * rules.new_issue.upper
        else:
            width = width_of(rules.limits.table, status.ref)
            lower, upper = max(0, status.ref - width), status.ref + width
        tick = max(tick_at(rules, upper), tick_at(rules, status.upper))
        is_inward = 0 <= status.lower - lower <= 2 * tick and 0 <= upper - status.upper <= 2 * tick
        is_nearest = status.lower == status.upper and abs(status.upper - status.ref) <= 2 * tick
        require(is_inward or is_nearest, "the limits follow from the reference", symbol, status)

    def _quotes(self, symbol):
        """The best bid and offer that could trade. CSX art. 4: a suspension leaves none."""
        status, rules = self.records.statuses[symbol], self.records.rules_of[symbol]
        is_halted = status.state is State.HALT or self.records.session.halted
        resting = [] if is_halted else self.records.resting(symbol, BookName.REGULAR)
        quotes = []
        for side, best_of in ((Side.BUY, max), (Side.SELL, min)):
            prices = [each.terms.price for each in resting if each.terms.side is side]
            best = best_of(filter(None, prices), default=None)
            can_trade = best and (status.lower or 0) <= best <= (status.upper or best)
            quotes.append(
                best if can_trade and within(best, status.ref, rules.breakers.static) else None
            )
        return quotes

    def _check_close(self, symbol):
        records, (at, bid, ask) = self.records, self._at_the_close[symbol]
        rules, ref, prints = (
            records.rules_of[symbol],
            records.statuses[symbol].ref,
            records.prints(symbol),
        )
        status = records.statuses[symbol]
        if status.new_issue:
            bid, ask = (
                each if each and status.within_limits(each) else None for each in (bid, ask)
            )
        close, slack = self.closes[records.days[-1]][symbol], 0
        auction_at = self._closing_auctions.get(symbol)
        if auction_at and prints and prints[-1].at >= auction_at:
            expected = next(trade.price for trade in prints[::-1] if trade.at >= auction_at)
        elif prints and rules.close.price == "vwap":
            counted = [
                t for t in prints if t.at >= at - rules.close.vwap_minutes * MINUTE
            ] or prints
            expected = Fraction(sum(t.qty * t.price for t in counted), sum(t.qty for t in counted))
            slack = Fraction(min(rules.close.step, tick_at(rules, expected)), 2)
        elif prints:
            expected = prints[-1].price
        elif rules.close.special_quotation:
            expected = ask if ask and ask < ref else bid if bid and bid > ref else ref
        else:
            expected = ref
        require(
            abs(close - expected) <= slack,
            "the close follows the trades that stand",
            symbol,
            close,
            float(expected),
        )

    def _check_index(self):
        """MSE art. 3.1, 36 and 42: only equities count, and only their regular-book prices."""
        records = self.records
        if not self._members or self._listed_today & self._members.keys():
            return  # a relisting has replaced the figures that it closed with
        members = [
            (shares, records.statuses[symbol].ref, self._index_price(symbol))
            for symbol, shares in self._members.items()
        ]
        by_value = all(shares for shares, _, _ in members)
        weights = [
            (shares * ref if by_value else 1, Fraction(price, ref))
            for shares, ref, price in members
        ]
        move = sum(weight * each for weight, each in weights) / sum(weight for weight, _ in weights)
        require(
            abs(self._index - self._index_before * move) <= SCALE // 100,
            "the index follows its equities",
            self._index,
            members,
        )

    def _index_price(self, symbol):
        records, status = self.records, self.records.statuses[symbol]
        close = self.closes[records.days[-1]].get(symbol) or records.last_price(symbol, True)
        return status.ref if status.new_issue else close or status.ref

    def _compare_figures(self, symbol, figures):
        trades = [deal.trade for deal in self.records.today[symbol] if not deal.cancelled]
        prices = [trade.price for trade in self.records.prints(symbol)]
        found = figures.volume, figures.turnover, figures.open, figures.high, figures.low
        expected = (
            sum(trade.qty for trade in trades),
            sum(trade.qty * trade.price for trade in trades),
            *((prices[0], max(prices), min(prices)) if prices else (None, None, None)),
        )
        require_equal(found, expected, "the day's figures count the trades that stand", symbol)

    def _check_first_price(self, symbol):
        """CSX art. 16: an issue is new until it has a trade that stands."""
        records = self.records
        status, prices = records.statuses[symbol], records.prices[symbol]
        if self._is_ipo[symbol] and records.rules_of[symbol].new_issue.enabled:
            if records.last_price(symbol) is None and not status.delisted:
                require(status.new_issue, "an issue with no trade is new", symbol, prices[-3:])
            elif records.prints(symbol):
                require(
                    not status.new_issue or status.delisted,
                    "an issue that has traded is not new",
                    symbol,
                )

    def _note_freeze(self, command, happened):
        """Bursa rule 8.13(5): trades that stand must have reached the limit on enough days."""
        records = self.records
        if any(type(event) is Rejected for event in happened):
            return
        run = records.statuses[command.symbol].runs[command.limit]
        reached = {
            deal.day
            for deal in records.prices[command.symbol]
            if isinstance(deal, Deal)
            and not deal.cancelled
            and deal.trade.price == deal.limits[command.limit is Limit.UPPER]
        }
        days = records.days[: records.days.index(run.last_day) + 1][
            -records.rules.freeze.after_days :
        ]
        require(reached.issuperset(days), "a freeze needs its run of days", command, days, reached)
        self._freezes[command.symbol, command.limit] = run.last_day, command.days
