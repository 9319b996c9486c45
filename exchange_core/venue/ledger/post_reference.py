"""The ledger's writers for reference data, restrictions, the calendar and alerts."""

from collections.abc import Callable
from typing import Any

from exchange_core.inputs import parse_percent
from exchange_core.messages import alerts, events, oversight, upkeep
from exchange_core.rules.parsing import rules_for
from exchange_core.venue.model.balances import Balance
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue


def _list_security(venue: Venue, event: events.Listed) -> None:
    listing, rules = event.listing, rules_for(venue.config, event.listing)
    if delisted := venue.securities.get(listing.symbol):
        delisted.relist(listing, rules, venue.session.day, venue.last_trade)
    else:
        venue.securities[listing.symbol] = Security(listing, rules, venue.session.day)


def _change_listing(venue: Venue, event: upkeep.ListingChanged) -> None:
    listing, rules = event.listing, rules_for(venue.config, event.listing)
    security = venue.securities[listing.symbol]
    if rules.breakers.static != security.rules.breakers.static:
        security.statistics.breaker_set_after = venue.last_trade
    security.change_listing(listing, rules, venue.session.day)


def _open_account(venue: Venue, event: events.AccountOpened) -> None:
    cash = event.cash
    venue.depository.add(Account(event.account, event.owner, cash is not None, Balance(cash or 0)))


def _move_shares(venue: Venue, event: events.Deposited) -> None:
    holding = venue.depository.accounts[event.account].holding(event.symbol)
    if event.qty > 0:
        holding.cost += event.qty * venue.securities[event.symbol].status.ref
    else:
        holding.release_cost(-event.qty)
    holding.settled += event.qty


def _move_cash(venue: Venue, event: upkeep.CashMoved) -> None:
    venue.depository.accounts[event.account].cash.settled += event.amount


def _set_self_trade(venue: Venue, event: events.SelfTradeSet) -> None:
    venue.depository.accounts[event.account].self_trade = event.choice


def _agree_fee(venue: Venue, event: events.FeeAgreed) -> None:
    if event.rate is None:
        venue.depository.agreed_fees.pop(event.firm, None)
    else:
        venue.depository.agreed_fees[event.firm] = parse_percent(event.rate)


def _set_kill_switch(venue: Venue, event: oversight.KillSwitchSet) -> None:
    if event.engaged:
        venue.blocked.add((event.party, event.name))
    else:
        venue.blocked.discard((event.party, event.name))


def _set_order_limits(venue: Venue, event: oversight.OrderLimitsSet) -> None:
    venue.order_limits[event.firm] = event.max_qty, event.max_value


def _set_aon_notice(venue: Venue, event: oversight.AonNoticeSet) -> None:
    venue.securities[event.symbol].aon_notice = None if event.qty is None else event


def _change_calendar(venue: Venue, event: events.Event) -> None:
    venue.calendar.apply_event(event)
    venue.settles = venue.calendar.shift(venue.session.day, venue.rules.settlement.days)


def _log_alert(venue: Venue, event: events.Event) -> None:
    venue.alerts.write(event)


WRITERS: dict[type[events.Event], Callable[[Venue, Any], None]] = {
    events.Listed: _list_security,
    upkeep.ListingChanged: _change_listing,
    events.AccountOpened: _open_account,
    events.Deposited: _move_shares,
    upkeep.CashMoved: _move_cash,
    events.SelfTradeSet: _set_self_trade,
    events.FeeAgreed: _agree_fee,
    oversight.KillSwitchSet: _set_kill_switch,
    oversight.OrderLimitsSet: _set_order_limits,
    oversight.AonNoticeSet: _set_aon_notice,
    events.HolidaysAdded: _change_calendar,
    upkeep.HolidayRemoved: _change_calendar,
    upkeep.HoursChanged: _change_calendar,
    alerts.AlertRaised: _log_alert,
    alerts.AlertReviewed: _log_alert,
    alerts.ThresholdsSet: _log_alert,
}
