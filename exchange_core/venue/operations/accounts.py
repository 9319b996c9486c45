"""Accounts: opening them, moving shares and cash, agreed fees and self-trade prevention."""

from msgspec.structs import replace

from exchange_core.inputs import InputError, parse_percent
from exchange_core.messages import commands, events, upkeep
from exchange_core.messages.parties import OPERATIONS, AccountKind, SelfTrade
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.units import MAX_QTY, decimal_of
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import checks, risk_checks, self_trade


def open_account(venue: Venue, command: commands.OpenAccount) -> None:
    if command.account in venue.depository.accounts:
        raise RefusalError(RejectTemplate.EXISTS, name=command.account)
    if not command.account.strip():
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="An account needs a name")
    if command.owner.firm in ("", OPERATIONS.user):
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"A firm cannot be named {command.owner.firm!r}"
        )
    if command.cash is not None and command.cash < 0:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="An account cannot open with a debt")
    owner = command.owner
    if venue.rules.orders.investor_details:  # CSX art. 9 wants them on every order
        usual_class = "member" if owner.kind is AccountKind.OWN else "individual"
        owner = replace(
            owner,
            investor_id=owner.investor_id or command.account,
            investor_class=owner.investor_class or usual_class,
        )
    post(venue, events.AccountOpened(venue.now, command.account, owner, command.cash))


def deposit(venue: Venue, command: commands.Deposit) -> None:
    venue.security(command.symbol)
    checks.find_account(venue, command.account, command.by)
    if command.qty <= 0:
        raise RefusalError(RejectTemplate.NOT_POSITIVE, qty=command.qty)
    if command.qty > MAX_QTY:
        raise RefusalError(RejectTemplate.TOO_MANY, qty=command.qty, most=MAX_QTY)
    post(venue, events.Deposited(venue.now, command.account, command.symbol, command.qty))


def withdraw(venue: Venue, command: upkeep.Withdraw) -> None:
    symbol = venue.security(command.symbol).symbol
    account = checks.find_account(venue, command.account, command.by)
    if command.qty <= 0:
        raise RefusalError(RejectTemplate.NOT_POSITIVE, qty=command.qty)
    free = account.holdings[symbol].withdrawable if symbol in account.holdings else 0
    if command.qty > free:
        raise RefusalError(
            RejectTemplate.TOO_FEW_FREE,
            account=account.name,
            available=free,
            symbol=symbol,
            needed=command.qty,
        )
    post(venue, events.Deposited(venue.now, account.name, symbol, -command.qty))


def move_cash(venue: Venue, command: upkeep.MoveCash) -> None:
    account = checks.find_account(venue, command.account, command.by)
    if not command.amount:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="An amount is above or below 0")
    free = max(0, account.spare_cash)
    if -command.amount > free:
        amounts = {"available": decimal_of(free), "needed": decimal_of(-command.amount)}
        raise RefusalError(RejectTemplate.TOO_LITTLE_FREE, account=account.name, **amounts)
    post(venue, upkeep.CashMoved(venue.now, account.name, command.amount))


def agree_fee(venue: Venue, command: commands.AgreeFee) -> None:
    venue.firm(command.firm)
    try:
        if command.rate is not None and parse_percent(command.rate) >= 1:
            raise InputError("A fee must be below 100%")
    except InputError as error:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=str(error)) from error
    post(venue, events.FeeAgreed(venue.now, command.firm, command.rate))
    risk_checks.recheck_buys(
        venue, [order for order in venue.open_orders() if order.firm == command.firm]
    )


def set_self_trade(venue: Venue, command: commands.SetSelfTrade) -> None:
    checks.find_account(venue, command.account, command.by)
    post(venue, events.SelfTradeSet(venue.now, command.account, command.choice))
    if command.choice is not SelfTrade.ALLOW:
        self_trade.clear_account(venue, command.account, command.choice)
