"""The ledger's writers for trades that are claimed, taken over or cancelled."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from exchange_core.messages import corrections
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.events import Event
from exchange_core.messages.terms import Side
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import price_setters


def _claim(venue: Venue, event: corrections.ErrorClaimed) -> None:
    changes = {"claimed_for": event.account, "note": event.note}
    _change_side(venue, event.number, event.side, status=SideStatus.CLAIMED, **changes)


def _decline(venue: Venue, event: corrections.ClaimDeclined) -> None:
    _change_side(venue, event.number, event.side, status=SideStatus.DECLINED, note=event.note)


def _take_over(venue: Venue, event: corrections.TakenOver) -> None:
    _book_side(venue, event.number, event.side, -1)
    changes = {"account": event.account, "note": event.note}
    _change_side(venue, event.number, event.side, status=SideStatus.TAKEN_OVER, **changes)
    record, account = venue.trade_records[event.number], venue.depository.accounts[event.account]
    if event.side is Side.SELL:
        cost = account.holding(record.trade.symbol).cost_of(record.qty)
        venue.trade_records[event.number] = replace(record, sellers_cost=cost)
    _book_side(venue, event.number, event.side, 1)
    account.cash.settled += event.compensation


def _cancel_trade(venue: Venue, event: corrections.TradeCancelled) -> None:
    record = venue.trade_records[event.number]
    if record.age == 0:
        others = price_setters(venue.trade_records.values(), record)
        venue.securities[event.symbol].statistics.forget(record.trade, others)
    for side in (Side.SELL, Side.BUY):  # the reverse of its booking, as a self-trade needs
        _book_side(venue, event.number, side, -1)
        _change_side(venue, event.number, side, status=SideStatus.CANCELLED)


def _revise_last_price(venue: Venue, event: corrections.LastPriceRevised) -> None:
    security = venue.securities[event.symbol]
    statistics = security.statistics
    if event.is_base:
        security.final_price = event.price, security.final_price[1]
    statistics.last_before = event.price
    if not statistics.prints:
        statistics.last = event.price


def _change_side(venue: Venue, number: int, side: Side, **changes: Any) -> None:
    venue.trade_records[number] = venue.trade_records[number].changed(side, **changes)


def _book_side(venue: Venue, number: int, side: Side, sign: int) -> None:
    """Add one side of a trade to the account that has it, or with a sign of -1 take it out."""
    record = venue.trade_records[number]
    account = venue.depository.accounts[record.leg(side).account]
    record.book(side, account, sign, venue.rules.settlement.days)


WRITERS: dict[type[Event], Callable[[Venue, Any], None]] = {
    corrections.ErrorClaimed: _claim,
    corrections.ClaimDeclined: _decline,
    corrections.TakenOver: _take_over,
    corrections.TradeCancelled: _cancel_trade,
    corrections.LastPriceRevised: _revise_last_price,
}
