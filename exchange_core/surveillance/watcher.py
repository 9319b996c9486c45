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
_PER_SECURITY = (Pattern.PRICE, Pattern.VOLUME)
# Looking a member up in its enum costs as much as a small detector.
_ORDER, _CANCEL, _TRADE, _REGULAR = (
    ActivityKind.ORDER,
    ActivityKind.CANCEL,
    ActivityKind.TRADE,
    BookName.REGULAR,
)
_USER, _UNFILLED = CancelReason.USER, CancelReason.UNFILLED


class Detection(NamedTuple):
    """A finding with its evidence, ready to be raised as an alert."""

    finding: Finding
    evidence: Evidence


class Watcher(Struct):
    """The surveillance engine: it keeps the detectors' state and runs them on each event.

    The same events always leave the same watcher, so it is recovered as the venue is. Its field
    names are stored in checkpoints.
    """

    limits: Thresholds = field(default_factory=Thresholds)
    tickers: dict[str, SecurityActivity] = field(default_factory=dict)  # by symbol
    orders: dict[int, LiveOrder] = field(default_factory=dict)
    firms: dict[str, str] = field(default_factory=dict)  # by account
    episodes: dict[str, Moment] = field(default_factory=dict)  # when each last showed itself
    reports: list[Detection] = field(default_factory=list)  # empty except during `read`

    def read(self, emitted: Iterable[Event]) -> Iterable[Detection]:
        """Process events, and return the new detections among them."""
        for event in emitted:
            if handler := _HANDLERS.get(type(event)):
                handler(self, event)
        if not self.reports:
            return ()
        reports, self.reports = self.reports, []
        return reports

    def _accepted(self, event: events.Accepted) -> None:
        terms, at = event.terms, event.at
        account, side, price, qty = terms.account, terms.side, terms.price, terms.qty
        security, in_view = (
            self.tickers[terms.symbol],
            terms.book is _REGULAR and terms.stop is None,
        )
        self.orders[event.order_id] = LiveOrder(
            account, event.owner.investor_id, side, price, qty, qty, terms.display, at, in_view
        )
        activity = security.traders.get(account) or self._add_account(security, account)
        activity.add_evidence(EvidenceItem(at, _ORDER, side, price, qty, event.order_id))
        if at - security.counted_from >= order_ratio.WINDOW:
            order_ratio.start_counting(security, at)
        activity.orders += 1
        if in_view:
            security.size.add(terms.display or qty)

    def _amended(self, event: events.Amended) -> None:
        terms, at, order = event.terms, event.at, self.orders[event.order_id]
        security = self.tickers[terms.symbol]
        activity = security.traders.get(order.account) or self._add_account(security, order.account)
        left = order.open + terms.qty - order.qty
        activity.add_evidence(
            EvidenceItem(at, _ORDER, order.side, terms.price, left, event.order_id)
        )
        withdrawn = order.open if _retreats(order, terms) else order.open - left
        self._changed(security, activity, order, withdrawn, at)
        if terms.price != order.price or left > order.open:
            order.since = at
        order.price, order.qty, order.open = terms.price, terms.qty, left

    def _triggered(self, event: events.Triggered) -> None:
        order = self.orders[event.order_id]
        order.in_view, order.since = True, event.at

    def _cancelled(self, event: events.Cancelled) -> None:
        order, reason = self.orders.pop(event.order_id), event.reason
        if reason is _USER or reason is _UNFILLED:  # the rest are not the account's doing
            security = self.tickers[event.symbol]
            activity = security.traders.get(order.account) or self._add_account(
                security, order.account
            )
            activity.add_evidence(
                EvidenceItem(event.at, _CANCEL, order.side, order.price, event.qty, event.order_id)
            )
            self._changed(security, activity, order, event.qty if reason is _USER else 0, event.at)

    def _changed(
        self,
        security: SecurityActivity,
        activity: AccountActivity,
        order: LiveOrder,
        withdrawn: int,
        at: Moment,
    ) -> None:
        """Run the detectors that look at cancels and amendments."""
        # Most withdrawals are small, so this test saves calling the detector.
        large = withdrawn >= spoofing.LEAST_LAYER * security.size.value
        if large and (
            found := spoofing.on_withdrawal(self.limits, security, activity, order, withdrawn, at)
        ):
            self._report(security, found, at)
        if found := order_ratio.on_change(self.limits, security, activity, at):
            self._report(security, found, at)

    def _trade(self, trade: events.Trade) -> None:
        security = self.tickers[trade.symbol]
        buy = self._fill(security, trade, trade.buy_order_id)
        sell = self._fill(security, trade, trade.sell_order_id)
        if trade.book is _REGULAR:
            minute = security.record(trade, buy.account, sell.account)
            low, high, surge = minute.calm
            if not low < trade.price < high or minute.volume >= surge:
                for each in abnormal.on_trade(self.limits, security, minute):
                    self._report(security, each, trade.at)
        if found := wash.on_trade(self.limits, security, trade, buy, sell):
            self._report(security, found, trade.at)

    def _fill(self, security: SecurityActivity, trade: events.Trade, order_id: int) -> LiveOrder:
        """Record one side of a trade, and return its order."""
        order, at, qty = self.orders[order_id], trade.at, trade.qty
        if qty == order.open:
            del self.orders[order_id]
        else:
            order.open -= qty
        activity = security.traders.get(order.account) or self._add_account(security, order.account)
        activity.add_evidence(EvidenceItem(at, _TRADE, order.side, trade.price, qty, order_id))
        activity.trades += 1
        activity.last_fill[order.side] = at
        suspect = trade.aggressor is None and order.in_view and activity.withdrawals
        if suspect and (
            found := spoofing.on_auction_fill(self.limits, security, activity, order.side, at)
        ):
            self._report(security, found, at)
        return order

    def _add_account(self, security: SecurityActivity, account: str) -> AccountActivity:
        activity = security.traders[account] = AccountActivity(account, self.firms[account])
        return activity

    def _breach(self, event: events.Breach) -> None:
        security = self.tickers[event.symbol]
        if found := abnormal.on_breach(self.limits, security, event):
            self._report(security, found, event.at)

    def _closing_price(self, event: events.ClosingPrice) -> None:
        security = self.tickers[event.symbol]
        if not security.closed and (found := closing.on_close(self.limits, security, event.at)):
            self._report(security, found, event.at)
        security.closed = True

    def _status_changed(self, event: events.StandingChanged) -> None:
        security, status = self._security(event.symbol), event.standing
        if not security.minutes:
            security.price = 0 if status.new_issue else status.ref
        if security.in_call != (status.state is State.AUCTION):
            security.in_call = not security.in_call
            order_ratio.start_counting(security, event.at)

    def _security(self, symbol: str) -> SecurityActivity:
        return self.tickers.setdefault(symbol, SecurityActivity(symbol))

    def _action(self, event: events.ActionApplied) -> None:
        """Reset the averages on a corporate action, since earlier sizes and prices do not fit."""
        security = self._security(event.symbol)
        security.size, security.step = Average(), Average()
        security.minute_volume, security.auction_volume = Average(), Average()

    def _day_started(self, event: events.DayStarted) -> None:
        self.episodes.clear()
        for security in self.tickers.values():
            security.start_day()

    def _account(self, event: events.AccountOpened) -> None:
        self.firms[event.account] = event.owner.firm

    def _thresholds(self, event: ThresholdsSet) -> None:
        self.limits = event.thresholds
        for security in self.tickers.values():
            for minute in security.minutes[-1:]:
                minute.calm = (0, 0, 0)

    def _report(self, security: SecurityActivity, found: Suspicion, at: Moment) -> None:
        """Queue a detection, unless its episode was last seen within `quiet_minutes`."""
        pattern, activity, started, text = found
        firm, account = (activity.firm, activity.account) if activity else ("", "")
        episode = f"{pattern}\n{security.symbol}\n{'' if pattern in _PER_SECURITY else account}"
        last_seen, self.episodes[episode] = self.episodes.get(episode), at
        if last_seen is None or at - last_seen > self.limits.quiet_minutes * MINUTE:
            finding = Finding(pattern, security.symbol, firm, account, started, text)
            self.reports.append(Detection(finding, _evidence(security, activity, started - LEAD)))


def _retreats(order: LiveOrder, terms: Terms) -> bool:
    """Whether an amendment moves the price away from the other side."""
    if order.price is None or terms.price is None:
        return terms.price is not None
    return terms.price < order.price if order.side is Side.BUY else terms.price > order.price


def _evidence(
    security: SecurityActivity, activity: AccountActivity | None, start: Moment
) -> Evidence:
    """The account's orders, cancels and trades since `start`, and the security's prices."""
    marks = [item for item in activity.marks[-MARKS_KEPT:] if item.at >= start] if activity else []
    minutes = security.since(start)
    opening = minutes[0].before if minutes else security.price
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
    events.StandingChanged: Watcher._status_changed,
    events.Listed: lambda watcher, event: watcher._security(event.listing.symbol),
    events.ActionApplied: Watcher._action,
    events.DayStarted: Watcher._day_started,
    events.AccountOpened: Watcher._account,
    ThresholdsSet: Watcher._thresholds,
}
