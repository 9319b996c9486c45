"""The part of the ledger that writes reference data, restrictions and corrections."""

from exchange_core.inputs import parse_percent
from exchange_core.messages import corrections, events, oversight, upkeep
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.terms import Side
from exchange_core.rules.parsing import rules_for
from exchange_core.venue.model.balances import Balance
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord, price_setters


def write(venue: Venue, event: events.Event) -> None:
    _write_reference(venue, event)
    _write_restriction(venue, event)
    _write_correction(venue, event)
    venue.alerts.write(event)
    if venue.calendar.note(event):
        venue.settles = venue.calendar.shift(venue.session.day, venue.rules.settlement.days)


def _write_reference(venue: Venue, event: events.Event) -> None:
    depository, day = venue.depository, venue.session.day
    match event:
        case events.Listed(listing=listing):
            venue.securities[listing.symbol] = Security(
                listing, rules_for(venue.config, listing), day
            )
        case upkeep.ListingChanged(listing=listing):
            venue.securities[listing.symbol].relist(listing, rules_for(venue.config, listing), day)
        case events.AccountOpened(cash=cash):
            depository.add(
                Account(event.account, event.owner, cash is not None, Balance(cash or 0))
            )
        case events.Deposited():
            _deposit(venue, event)
        case upkeep.CashMoved():
            depository.accounts[event.account].cash.settled += event.amount
        case events.SelfTradeSet():
            depository.accounts[event.account].self_trade = event.choice
        case events.FeeAgreed(rate=None):
            depository.agreed_fees.pop(event.firm, None)
        case events.FeeAgreed(rate=str(rate)):
            depository.agreed_fees[event.firm] = parse_percent(rate)


def _deposit(venue: Venue, event: events.Deposited) -> None:
    holding = venue.depository.accounts[event.account].holding(event.symbol)
    if event.qty > 0:
        holding.cost += event.qty * venue.securities[event.symbol].status.ref
    else:
        holding.release_cost(-event.qty)
    holding.settled += event.qty


def _write_restriction(venue: Venue, event: events.Event) -> None:
    match event:
        case oversight.KillSwitchSet(engaged=True):
            venue.blocked.add((event.party, event.name))
        case oversight.KillSwitchSet():
            venue.blocked.discard((event.party, event.name))
        case oversight.OrderLimitsSet():
            venue.order_limits[event.firm] = event.max_qty, event.max_value


def _write_correction(venue: Venue, event: events.Event) -> None:
    if not isinstance(event, corrections.Correction):
        return
    record = venue.trade_records[event.number]
    if isinstance(event, corrections.TradeCancelled):
        if record.age == 0:
            others = price_setters(venue.trade_records.values(), record)
            venue.securities[event.symbol].statistics.forget(record.trade, others)
        for side in Side:
            _book(venue, record, side, -1)
            record = record.changed(side, status=SideStatus.CANCELLED)
    elif isinstance(event, corrections.ErrorClaimed):
        status = SideStatus.CLAIMED
        record = record.changed(
            event.side, status=status, claimed_for=event.account, note=event.note
        )
    elif isinstance(event, corrections.ClaimDeclined):
        record = record.changed(event.side, status=SideStatus.DECLINED, note=event.note)
    else:
        _book(venue, record, event.side, -1)
        status = SideStatus.TAKEN_OVER
        record = record.changed(event.side, status=status, account=event.account, note=event.note)
        _book(venue, record, event.side, 1)
        venue.depository.accounts[event.account].cash.settled += event.compensation
    venue.trade_records[event.number] = record


def _book(venue: Venue, record: TradeRecord, side: Side, sign: int) -> None:
    account = venue.depository.accounts[record.leg(side).account]
    record.book(side, account, sign, venue.rules.settlement.days)
