"""Draws that list, change and delist securities, and announce corporate actions."""

from msgspec.structs import replace

from exchange_core.messages import commands, upkeep
from exchange_core.messages.listing import ActionKind, CorporateAction, Listing, SecurityClass
from exchange_core.messages.units import MAX_PRICE, MAX_QTY, SCALE
from tests.simulation.draws.situation import SYMBOLS

_OWN_RULES = (
    {"ticks.table": "[{ tick = 0.001 }]"},
    {"ticks.table": "[{ tick = 5 }]"},
    {"orders.lot": "10"},
    {"limits.table": "none"},
    {"limits.table": '[{ percent = "3%" }]'},
    {"breakers.static": "2%"},
    {"dynamic_limits.table": '[{ percent = "1%" }]'},
)
_RATIOS = ((1, 2), (3, 7), (7, 3), (10, 11), (13, 14), (100, 1), (10_000, 1), (1, 10_000))


def list_security(now):
    """A new security, or a delisted one again."""
    securities = now.venue.securities
    free = [each for each in SYMBOLS if each not in securities or securities[each].status.delisted]
    listing = new_listing(now, free[0] if free else SYMBOLS[0])
    if listing.symbol in securities and now.dice.chance(0.3):  # to undo its delisting
        listing = replace(listing, ref=securities[listing.symbol].status.ref)
    return commands.ListSecurity(listing)


def new_listing(now, symbol):
    dice = now.dice
    ref = dice.one(1, 10, 200, 1000, 1000, 4000, 5000) * SCALE
    if dice.chance(now.daring):
        ref = dice.one(1, 14_000, 995_000, MAX_PRICE // 3, MAX_PRICE)
    ipo = dice.chance(0.3)
    last = None if ipo else dice.one(None, ref, ref, min(MAX_PRICE, ref + ref * 9 // 100))
    return _with_terms(dice, Listing(symbol, ref, last=last, ipo=ipo))


def change_listing(now):
    return upkeep.ChangeListing(_with_terms(now.dice, Listing(now.security().symbol, 0)))


def delist(now):
    return upkeep.Delist(now.security().symbol, "test")


def announce_action(now):
    dice, security = now.dice, now.security()
    kind, (before, after) = dice.one(*ActionKind), dice.choice(_RATIOS)
    price = security.status.ref // dice.one(2, 1000) if kind is ActionKind.RIGHTS else None
    ex_date = now.trading_day(0, 1, 1, 1, 2)
    record = now.venue.calendar.shift(ex_date, now.venue.rules.corporate_actions.days_before_record)
    return commands.AnnounceAction(
        security.symbol, CorporateAction(kind, before, after, record, price)
    )


def withdraw_action(now):
    security = now.security(lambda each: each.status.actions)
    actions = security.status.actions
    return actions and upkeep.WithdrawAction(security.symbol, now.dice.choice(actions))


def _with_terms(dice, listing):
    shares = dice.one(None, 100_000, 100_000, 10**9, MAX_QTY)
    return replace(
        listing,
        security_class=dice.one(*SecurityClass) if dice.chance(0.25) else SecurityClass.EQUITY,
        shares=shares,
        foreign_shares=shares and dice.maybe(0.7, shares * dice.one(0, 30, 49) // 100),
        overrides=dice.choice(_OWN_RULES) if dice.chance(0.3) else {},
    )
