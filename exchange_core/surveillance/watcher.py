"""Follows the venue's events, calls each detector, and reports each episode once."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from msgspec import Struct, field

from exchange_core.messages import events
from exchange_core.messages.alerts import (
    ActivityKind,
    Evidence,
    EvidenceItem,
    Finding,
    Pattern,
    PricePoint,
    Thresholds,
    ThresholdsSet,
)
from exchange_core.messages.events import CancelReason, Event
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import MINUTE, Moment
from exchange_core.surveillance import abnormal, closing, order_ratio, spoofing, wash
from exchange_core.surveillance.activity import (
    MARKS_KEPT,
    AccountActivity,
    Average,
    LiveOrder,
    SecurityActivity,
    Suspicion,
)

LEAD = 10 * MINUTE  # of evidence before an episode
_OF_THE_SECURITY = (Pattern.PRICE, Pattern.VOLUME)
# Looking a member up in its enum costs as much as a small detector.
_ORDER, _CANCEL, _TRADE, _REGULAR = (
    ActivityKind.ORDER,
    ActivityKind.CANCEL,
    ActivityKind.TRADE,
    BookName.REGULAR,
)
_USER, _UNFILLED = CancelReason.USER, CancelReason.UNFILLED


class Detection(NamedTuple):
    finding: Finding
    evidence: Evidence


class Watcher(Struct):
    """The same events always leave the same watcher, so it is recovered as the venue is."""

    limits: Thresholds = field(default_factory=Thresholds)
    tickers: dict[str, SecurityActivity] = field(default_factory=dict)
    orders: dict[int, LiveOrder] = field(default_factory=dict)
    firms: dict[str, str] = field(default_factory=dict)  # by account
    episodes: dict[str, Moment] = field(default_factory=dict)  # when each last showed itself
    reports: list[Detection] = field(default_factory=list)  # empty between two readings

    def read(self, happened: Iterable[Event]) -> Iterable[Detection]:
        for event in happened:
            if handler := _HANDLERS.get(type(event)):
                handler(self, event)
        if not self.reports:
            return ()
        reports, self.reports = self.reports, []
        return reports

    def _accepted(self, event: events.Accepted) -> None:
        terms, at = event.terms, event.at
        account, side, price, qty = terms.account, terms.side, terms.price, terms.qty
        ticker, in_view = self.tickers[terms.symbol], terms.book is _REGULAR and terms.stop is None
        self.orders[event.order_id] = LiveOrder(
            account, event.owner.investor_id, side, price, qty, qty, terms.display, at, in_view
        )
        trader = ticker.traders.get(account) or self._newcomer(ticker, account)
        trader.mark(EvidenceItem(at, _ORDER, side, price, qty, event.order_id))
        if at - ticker.counted_from >= order_ratio.WINDOW:
            order_ratio.start_counting(ticker, at)
        trader.orders += 1
        if in_view:
            ticker.size.add(terms.display or qty)

    def _amended(self, event: events.Amended) -> None:
        terms, at, order = event.terms, event.at, self.orders[event.order_id]
        ticker = self.tickers[terms.symbol]
        trader = ticker.traders.get(order.account) or self._newcomer(ticker, order.account)
        left = order.open + terms.qty - order.qty
        trader.mark(EvidenceItem(at, _ORDER, order.side, terms.price, left, event.order_id))
        withdrawn = order.open if _retreats(order, terms) else order.open - left
        self._changed(ticker, trader, order, withdrawn, at)
        if terms.price != order.price or left > order.open:
            order.since = at
        order.price, order.qty, order.open = terms.price, terms.qty, left

    def _triggered(self, event: events.Triggered) -> None:
        order = self.orders[event.order_id]
        order.in_view, order.since = True, event.at

    def _cancelled(self, event: events.Cancelled) -> None:
        order, reason = self.orders.pop(event.order_id), event.reason
        if reason is _USER or reason is _UNFILLED:  # the rest are not the account's doing
            ticker = self.tickers[event.symbol]
            trader = ticker.traders.get(order.account) or self._newcomer(ticker, order.account)
            trader.mark(
                EvidenceItem(event.at, _CANCEL, order.side, order.price, event.qty, event.order_id)
            )
            self._changed(ticker, trader, order, event.qty if reason is _USER else 0, event.at)

    def _changed(
        self,
        ticker: SecurityActivity,
        trader: AccountActivity,
        order: LiveOrder,
        withdrawn: int,
        at: Moment,
    ) -> None:
        large = withdrawn >= spoofing.LEAST_LAYER * ticker.size.value  # most are not: save the call
        if large and (
            found := spoofing.on_withdrawal(self.limits, ticker, trader, order, withdrawn, at)
        ):
            self._report(ticker, found, at)
        if found := order_ratio.on_change(self.limits, ticker, trader, at):
            self._report(ticker, found, at)

    def _trade(self, trade: events.Trade) -> None:
        ticker = self.tickers[trade.symbol]
        buy = self._fill(ticker, trade, trade.buy_order_id)
        sell = self._fill(ticker, trade, trade.sell_order_id)
        if trade.book is _REGULAR:
            minute = ticker.record(trade, buy.account, sell.account)
            low, high, surge = minute.calm
            if not low < trade.price < high or minute.volume >= surge:
                for each in abnormal.on_trade(self.limits, ticker, minute):
                    self._report(ticker, each, trade.at)
        if found := wash.on_trade(self.limits, ticker, trade, buy, sell):
            self._report(ticker, found, trade.at)

    def _fill(self, ticker: SecurityActivity, trade: events.Trade, order_id: int) -> LiveOrder:
        order, at, qty = self.orders[order_id], trade.at, trade.qty
        if qty == order.open:
            del self.orders[order_id]
        else:
            order.open -= qty
        trader = ticker.traders.get(order.account) or self._newcomer(ticker, order.account)
        trader.mark(EvidenceItem(at, _TRADE, order.side, trade.price, qty, order_id))
        trader.trades += 1
        trader.last_fill[order.side] = at
        suspect = trade.aggressor is None and order.in_view and trader.withdrawals
        if suspect and (
            found := spoofing.on_auction_fill(self.limits, ticker, trader, order.side, at)
        ):
            self._report(ticker, found, at)
        return order

    def _newcomer(self, ticker: SecurityActivity, account: str) -> AccountActivity:
        trader = ticker.traders[account] = AccountActivity(account, self.firms[account])
        return trader

    def _breach(self, event: events.Breach) -> None:
        ticker = self.tickers[event.symbol]
        if found := abnormal.on_breach(self.limits, ticker, event):
            self._report(ticker, found, event.at)

    def _closing_price(self, event: events.ClosingPrice) -> None:
        ticker = self.tickers[event.symbol]
        if not ticker.closed and (found := closing.on_close(self.limits, ticker, event.at)):
            self._report(ticker, found, event.at)
        ticker.closed = True

    def _standing(self, event: events.StandingChanged) -> None:
        ticker, status = self._ticker(event.symbol), event.standing
        if not ticker.minutes:
            ticker.price = 0 if status.new_issue else status.ref
        if ticker.in_call != (status.state is State.AUCTION):
            ticker.in_call = not ticker.in_call
            order_ratio.start_counting(ticker, event.at)

    def _ticker(self, symbol: str) -> SecurityActivity:
        return self.tickers.setdefault(symbol, SecurityActivity(symbol))

    def _action(self, event: events.ActionApplied) -> None:
        """Sizes and prices from before a split are no yardstick."""
        ticker = self._ticker(event.symbol)
        ticker.size, ticker.step = Average(), Average()
        ticker.minute_volume, ticker.auction_volume = Average(), Average()

    def _day_started(self, event: events.DayStarted) -> None:
        self.episodes.clear()
        for ticker in self.tickers.values():
            ticker.start_day()

    def _account(self, event: events.AccountOpened) -> None:
        self.firms[event.account] = event.owner.firm

    def _thresholds(self, event: ThresholdsSet) -> None:
        self.limits = event.thresholds
        for ticker in self.tickers.values():
            for minute in ticker.minutes[-1:]:
                minute.calm = (0, 0, 0)

    def _report(self, ticker: SecurityActivity, found: Suspicion, at: Moment) -> None:
        pattern, trader, started, text = found
        firm, account = (trader.firm, trader.account) if trader else ("", "")
        episode = f"{pattern}\n{ticker.symbol}\n{'' if pattern in _OF_THE_SECURITY else account}"
        last_seen, self.episodes[episode] = self.episodes.get(episode), at
        if last_seen is None or at - last_seen > self.limits.quiet_minutes * MINUTE:
            finding = Finding(pattern, ticker.symbol, firm, account, started, text)
            self.reports.append(Detection(finding, _evidence(ticker, trader, started - LEAD)))


def _retreats(order: LiveOrder, terms: Terms) -> bool:
    """Whether an amendment moves the price away from the other side."""
    if order.price is None or terms.price is None:
        return terms.price is not None
    return terms.price < order.price if order.side is Side.BUY else terms.price > order.price


def _evidence(ticker: SecurityActivity, trader: AccountActivity | None, start: Moment) -> Evidence:
    marks = [mark for mark in trader.marks[-MARKS_KEPT:] if mark.at >= start] if trader else []
    minutes = ticker.since(start)
    opening = minutes[0].before if minutes else ticker.price
    prices = [PricePoint(start, opening)] if opening else []
    for minute in minutes:
        prices += dict.fromkeys((minute.first, PricePoint(minute.last_at, minute.last)))
    return Evidence(marks, sorted(prices, key=lambda point: point.at))


_HANDLERS: dict[type[Event], Callable[[Watcher, Any], object]] = {
    events.Accepted: Watcher._accepted,
    events.Amended: Watcher._amended,
    events.Triggered: Watcher._triggered,
    events.Cancelled: Watcher._cancelled,
    events.Expired: lambda watcher, event: watcher.orders.pop(event.order_id),
    events.Trade: Watcher._trade,
    events.Breach: Watcher._breach,
    events.ClosingPrice: Watcher._closing_price,
    events.StandingChanged: Watcher._standing,
    events.Listed: lambda watcher, event: watcher._ticker(event.listing.symbol),
    events.ActionApplied: Watcher._action,
    events.DayStarted: Watcher._day_started,
    events.AccountOpened: Watcher._account,
    ThresholdsSet: Watcher._thresholds,
}
