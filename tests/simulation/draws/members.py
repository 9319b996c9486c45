"""Draws about members: their accounts, balances, restrictions and trade errors."""

from exchange_core.messages import commands, corrections, oversight, upkeep
from exchange_core.messages.parties import Owner, Sender
from exchange_core.messages.terms import Side
from exchange_core.messages.units import MAX_QTY, SCALE


def open_account(now):
    dice = now.dice
    owner = Owner(now.firm(), foreign=dice.chance(0.3))
    return commands.OpenAccount(f"N{dice.randrange(3)}", owner, dice.one(None, 0, 10**9 * SCALE))


def deposit(now):
    """Mostly to a domestic account with few shares, since a deposit can fill the foreign room."""
    dice, symbol = now.dice, now.security().symbol
    domestic = [each for each in now.venue.depository.accounts.values() if not each.owner.foreign]
    poorest = min(domestic, key=lambda account: account.available(symbol)).name
    if dice.chance(0.7):
        return commands.Deposit(poorest, symbol, dice.one(9, 10**6, 10**6, MAX_QTY))
    return commands.Deposit(now.account(), symbol, dice.one(0, 1, 9, 1000, MAX_QTY + 1))


def withdraw(now):
    account, symbol = now.account(), now.security().symbol
    available = now.venue.depository.accounts[account].available(symbol)
    return upkeep.Withdraw(account, symbol, now.dice.one(1, 100, available, available + 1))


def move_cash(now):
    account = now.account()
    spare = min(now.venue.depository.accounts[account].spare_cash, 10**17 * SCALE)
    return upkeep.MoveCash(
        account, now.dice.one(1, 10**9 * SCALE, 10**17 * SCALE, -spare, -spare - 1)
    )


def agree_fee(now):
    return commands.AgreeFee(now.firm(), now.dice.one(None, None, "0%", "0.1234%", "30%", "99%"))


def set_kill_switch(now):
    if now.venue.blocked:
        return oversight.SetKillSwitch(*min(now.venue.blocked), engaged=False)
    switch = oversight.SetKillSwitch(now.dice.one(*oversight.Party), now.firm())
    return now.dice.maybe(0.3, switch)


def set_order_limits(now):
    dice = now.dice
    if limited := [firm for firm, limits in now.venue.order_limits.items() if any(limits)]:
        return oversight.SetOrderLimits(limited[0])
    limits = dice.maybe(0.6, dice.one(1, 1000)), dice.maybe(0.6, dice.one(1, 10**6) * SCALE)
    return oversight.SetOrderLimits(now.firm(), *limits)


def claim(now):
    number, side, firm = _side_of_a_trade(now)
    return corrections.ClaimError(number, side, f"{firm}OWN", "typo", by=Sender.trader(firm))


def decide_claim(now):
    records = now.venue.trade_records.items()
    waiting = [(number, side) for number, each in records for side in each.claimed_sides]
    number, side = now.dice.choice(waiting) if waiting else _side_of_a_trade(now)[:2]
    return corrections.DecideClaim(number, side, now.dice.chance(0.7))


def correct_exchange_error(now):
    number, side, firm = _side_of_a_trade(now)
    return corrections.CorrectExchangeError(number, side, f"{firm}OWN", now.dice.one(0, 7 * SCALE))


def cancel_trade(now):
    """One trade, or all that a security has left: which undoes its first price or its close."""
    if now.dice.chance(0.8):
        return corrections.CancelTrade(_side_of_a_trade(now)[0])
    records = [each for each in now.venue.records_of(now.security().symbol) if each.sets_price]
    return [corrections.CancelTrade(each.trade.number) for each in records[::-1][:8]]


def _side_of_a_trade(now):
    """A trade's number, one of its sides and that side's firm. It may be too old to correct."""
    dice, venue = now.dice, now.venue
    number = max(1, venue.last_trade - int(dice.expovariate(dice.one(1, 0.1, 0.02))))
    side, record = dice.one(*Side), venue.trade_records.get(number)
    firm = now.trader_of(record.leg(side).account).firm if record else now.firm()
    return number, side, firm
