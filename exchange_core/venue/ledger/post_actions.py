"""The ledger's writers for splits, stock dividends and rights issues."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from msgspec.structs import replace

from exchange_core.messages.events import ActionApplied, Event, SharesScaled
from exchange_core.messages.listing import ActionKind
from exchange_core.messages.terms import Side
from exchange_core.venue.model.balances import Holding
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord


def _apply_action(venue: Venue, event: ActionApplied) -> None:
    security = venue.securities[event.symbol]
    if event.last is not None:
        security.set_final_price(event.last, venue.last_trade)
    elif event.action.kind is not ActionKind.RIGHTS:
        _split_as_in_0_1_0(venue, security, event)


def _scale_shares(venue: Venue, event: SharesScaled) -> None:
    """Scale each unsettled trade as a whole, so that its two sides stay equal."""
    records = [each for each in venue.records_of(event.symbol) if not each.cancelled]
    for record in records:
        _add_pending_shares(venue, record, -record.qty)
    _scale_issue(venue, venue.securities[event.symbol], Fraction(event.after, event.before))
    for name in event.rounded_up:
        venue.depository.accounts[name].holding(event.symbol).settled += 1
    for record in records:
        number = record.trade.number
        qty = event.trade_qty(number, record.qty)
        venue.trade_records[number] = replace(record, scaled_qty=qty)
        _add_pending_shares(venue, record, qty)
    for holding in _holdings_of(venue, event.symbol):
        if not holding.position:  # it was rounded away
            holding.realised, holding.cost = holding.realised - holding.cost, 0


def _split_as_in_0_1_0(venue: Venue, security: Security, event: ActionApplied) -> None:
    """Restore a split that release 0.1.0 stored, with no `SharesScaled` after it.

    That release rounded each account by itself, and ended corrections of earlier trades. Later
    events rely on the holdings that this gave, so they are kept.
    """
    last = security.statistics.last
    moves_last = last is not None and security.rules.breakers.dynamic is not None
    security.set_final_price(event.base if moves_last else last, venue.last_trade)
    for record in venue.records_of(event.symbol):
        del venue.trade_records[record.trade.number]
    _scale_issue(venue, security, Fraction(event.action.after, event.action.before))


def _scale_issue(venue: Venue, security: Security, ratio: Fraction) -> None:
    """Scale the number of shares in issue, the foreign limit and every holding."""
    listing = security.listing
    security.listing = replace(
        listing,
        shares=listing.shares and max(1, int(listing.shares * ratio)),
        foreign_shares=listing.foreign_shares and int(listing.foreign_shares * ratio),
    )
    for holding in _holdings_of(venue, security.symbol):
        holding.scale(ratio)


def _add_pending_shares(venue: Venue, record: TradeRecord, qty: int) -> None:
    """Add to what a trade's buyer will receive and its seller deliver, if it has not settled."""
    lag = venue.rules.settlement.days
    if record.age < lag:
        for side, flow in ((Side.BUY, (qty, 0)), (Side.SELL, (0, qty))):
            account = venue.depository.accounts[record.leg(side).account]
            account.holding(record.trade.symbol).adjust(record.age, lag, *flow)


def _holdings_of(venue: Venue, symbol: str) -> list[Holding]:
    accounts = venue.depository.accounts.values()
    return [account.holdings[symbol] for account in accounts if symbol in account.holdings]


WRITERS: dict[type[Event], Callable[[Venue, Any], None]] = {
    ActionApplied: _apply_action,
    SharesScaled: _scale_shares,
}
