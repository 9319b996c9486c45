"""Correcting and cancelling trades (CSX art. 15)."""

import copy

from exchange_core.messages import corrections
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.parties import AccountKind, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import MINUTE, Money, date_of, datetime_of, decimal_of, moment_of
from exchange_core.messages.views import Bar
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord, price_setters
from exchange_core.venue.operations.price_revisions import revise_prices
from exchange_core.venue.orders import checks


def claim(venue: Venue, command: corrections.ClaimError) -> None:
    """Record a firm's application to take its side of a trade into its own account."""
    record, account = _find_side(venue, command.trade, command.side, command.by)
    own = _own_account(venue, account, command.account, command.by)
    rules = venue.rules.trade_errors
    if record.leg(command.side).status is SideStatus.CLAIMED:
        raise RefusalError(RejectTemplate.EXISTS, name="An application for this trade")
    deadline = moment_of(venue.calendar.shift(date_of(record.trade.at), 1), rules.claim_by)
    if venue.now > deadline:
        raise RefusalError(
            RejectTemplate.CLAIM_TOO_LATE,
            rules.article,
            expire=f"{datetime_of(deadline):%Y-%m-%d %H:%M}",
        )
    if not command.reason.strip():
        raise RefusalError(
            RejectTemplate.BAD_VALUE, rules.article, cause="An application states its causes"
        )
    firm = account.owner.firm
    event = corrections.ErrorClaimed(
        venue.now, command.trade, command.side, firm, own.name, command.reason
    )
    post(venue, event)


def decide(venue: Venue, command: corrections.DecideClaim) -> None:
    """Approve or decline a waiting application."""
    record, account = _find_side(venue, command.trade, command.side, command.by)
    leg = record.leg(command.side)
    if leg.status is not SideStatus.CLAIMED or leg.claimed_for is None:
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause="No application waits on this side of the trade"
        )
    if command.approve:
        own = venue.depository.accounts[leg.claimed_for]
        _take_over(venue, record, command.side, own, 0, command.reason)
    else:
        firm = account.owner.firm
        post(
            venue,
            corrections.ClaimDeclined(venue.now, command.trade, command.side, firm, command.reason),
        )


def correct_exchange_error(venue: Venue, command: corrections.CorrectExchangeError) -> None:
    record, account = _find_side(venue, command.trade, command.side, command.by)
    own = _own_account(venue, account, command.account, command.by)
    if command.compensation < 0:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="Compensation cannot be below 0")
    _take_over(venue, record, command.side, own, command.compensation, command.reason)


def cancel_trade(venue: Venue, command: corrections.CancelTrade) -> None:
    record = venue.trade_records.get(command.trade)
    if record is None or record.cancelled:
        raise RefusalError(RejectTemplate.NO_TRADE, order=command.trade)
    if record.age >= venue.correctable_days:  # kept only for its application
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"Trade {command.trade} has settled")
    trade, accounts = record.trade, venue.depository.accounts
    buyer, seller = record.leg(Side.BUY).account, record.leg(Side.SELL).account
    for name in dict.fromkeys((buyer, seller)):
        sides = [side for side in Side if record.leg(side).account == name]
        _check_not_left_short(venue, accounts[name], record, sides, -1)
    _check_foreign_room(venue, record, accounts[seller], accounts[buyer], Side.SELL)
    event = corrections.TradeCancelled(
        venue.now,
        trade.number,
        trade.at,
        trade.symbol,
        trade.book,
        trade.qty,
        trade.price,
        _bar_without(venue, record),
    )
    post(venue, event)
    if trade.book is BookName.REGULAR:
        revise_prices(venue, record)


def _find_side(
    venue: Venue, number: int, side: Side, sender: Sender
) -> tuple[TradeRecord, Account]:
    """The record and account of a side that the sender may see and that can be corrected."""
    record = venue.trade_records.get(number)
    account = None if record is None else venue.depository.accounts[record.leg(side).account]
    if record is None or account is None or not sender.may_see(account.owner.firm):
        raise RefusalError(RejectTemplate.NO_TRADE, order=number)
    if record.leg(side).status in (SideStatus.CANCELLED, SideStatus.TAKEN_OVER):
        raise RefusalError(
            RejectTemplate.BAD_VALUE,
            cause=f"This side of trade {number} has been corrected already",
        )
    return record, account


def _own_account(venue: Venue, former: Account, name: str, sender: Sender) -> Account:
    """The named account, which must be an own account of the firm that has `former`."""
    own, firm = checks.find_account(venue, name, sender), former.owner.firm
    if (own.owner.firm, own.owner.kind) != (firm, AccountKind.OWN):
        raise RefusalError(
            RejectTemplate.NOT_OWN_ACCOUNT,
            venue.rules.trade_errors.article,
            account=name,
            name=firm,
        )
    return own


def _take_over(
    venue: Venue, record: TradeRecord, side: Side, own: Account, compensation: int, note: str
) -> None:
    former = venue.depository.accounts[record.leg(side).account]
    if own is not former:
        _check_not_left_short(venue, former, record, [side], -1)
        _check_not_left_short(venue, own, record, [side], 1, compensation)
        if side is Side.BUY:
            _check_foreign_room(venue, record, own, former, side)
        else:
            _check_foreign_room(venue, record, former, own, side)
    number, firm = record.trade.number, own.owner.firm
    post(
        venue,
        corrections.TakenOver(
            venue.now, number, side, firm, former.name, own.name, compensation, note
        ),
    )


def _check_not_left_short(
    venue: Venue,
    account: Account,
    record: TradeRecord,
    sides: list[Side],
    sign: int,
    paid: Money = 0,
) -> None:
    """Refuse a correction that leaves the account short for its orders or a settlement."""
    symbol, after = record.trade.symbol, copy.deepcopy(account)
    for side in sides:
        record.book(side, after, sign, venue.rules.settlement.days)
    after.cash.settled += paid
    shares, name = after.holding(symbol), account.name
    if (short := -min(shares.available, shares.lowest)) > 0:
        raise RefusalError(RejectTemplate.WOULD_BE_SHORT, account=name, needed=short, symbol=symbol)
    if account.checked and after.spare_cash < min(0, account.spare_cash):  # rounding can overdraw
        raise RefusalError(
            RejectTemplate.WOULD_OVERDRAW, account=name, needed=decimal_of(-after.spare_cash)
        )


def _check_foreign_room(
    venue: Venue, record: TradeRecord, gains: Account, loses: Account, side: Side
) -> None:
    """Refuse a correction of this side that gives a foreign account more than there is room for."""
    symbol, qty, depository = record.trade.symbol, record.qty, venue.depository
    limit = venue.securities[symbol].listing.foreign_shares
    if limit is None or loses.owner.foreign or not gains.owner.foreign:
        return
    room = limit - depository.foreign_claim(symbol)
    if side is Side.SELL and record.age < venue.rules.settlement.days:
        room += depository.foreign_sales(symbol)  # they keep their room until they settle
    if qty > room:
        raise RefusalError(
            RejectTemplate.NO_FOREIGN_ROOM, room=max(0, room), symbol=symbol, needed=qty
        )


def _bar_without(venue: Venue, cancelled: TradeRecord) -> Bar | None:
    """The bar of a cancelled trade's minute without that trade, or None if it is empty."""
    start = cancelled.trade.at - cancelled.trade.at % MINUTE
    others = price_setters(venue.trade_records.values(), cancelled)
    trades = [trade for trade in others if start <= trade.at < start + MINUTE]
    if not trades:
        return None
    prices = [trade.price for trade in trades]
    volume, value = sum(t.qty for t in trades), sum(t.qty * t.price for t in trades)
    return Bar(start, prices[0], max(prices), min(prices), prices[-1], volume, value)
