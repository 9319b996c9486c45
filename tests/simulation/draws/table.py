"""Every draw with its weight, and the commands that they give a run.

A draw takes a `Situation` and returns a command, a list of them, or None. A command that names no
sender comes from market operations. To add a command to the simulation, add its draw here.
"""

from itertools import accumulate

from exchange_core.messages import commands
from exchange_core.messages.parties import NOBODY, OPERATIONS, Sender
from exchange_core.rules.schedule import TRADING
from tests.simulation.draws import controls, listings, members, notices, orders
from tests.simulation.draws.situation import ACCOUNTS, SYMBOLS

WEIGHTS = {
    orders.enter: 380,
    orders.cross: 60,
    orders.push_to_the_limit: 8,
    orders.block: 25,
    orders.all_or_none_order: 25,
    orders.announce_all_or_none: 10,
    orders.amend: 70,
    orders.cancel: 50,
    orders.cancel_many: 5,
    orders.disconnect: 2,
    orders.mass_cancel: 5,
    orders.set_self_trade: 3,
    controls.advance: 70,
    controls.halt: 5,
    controls.resume: 25,
    controls.halt_and_close: 0.5,
    controls.suspend: 3,
    controls.set_limits: 3,
    controls.set_dynamic_limits: 3,
    controls.freeze: 12,
    controls.move_call: 6,
    controls.set_hours: 4,
    controls.add_holiday: 2,
    controls.remove_holiday: 1.5,
    listings.list_security: 5,
    listings.change_listing: 2,
    listings.delist: 1,
    listings.announce_action: 5,
    listings.withdraw_action: 1,
    members.open_account: 0.5,
    members.deposit: 12,
    members.withdraw: 3,
    members.move_cash: 4,
    members.agree_fee: 2,
    members.set_kill_switch: 5,
    members.set_order_limits: 2,
    members.claim: 10,
    members.decide_claim: 6,
    members.correct_exchange_error: 5,
    members.cancel_trade: 12,
    notices.post_notice: 1,
    notices.note: 1,
    notices.publish_news: 1,
    notices.give_answer: 1,
    notices.raise_alert: 1,
    notices.review_alert: 1,
    notices.set_thresholds: 1,
}
_NEVER_REWEIGHTED = (controls.advance, controls.resume, members.deposit, listings.list_security)


def set_up(now):
    """The commands that list the first securities, open the accounts and give them shares."""
    dice, symbols = now.dice, SYMBOLS[: now.dice.one(1, 2, 3)]
    sent = [commands.ListSecurity(listings.new_listing(now, symbol)) for symbol in symbols]
    for name, (owner, cash) in ACCOUNTS.items():
        sent.append(commands.OpenAccount(name, owner, cash))
        sizes = (15, 10_000) if owner.foreign else (9, 10**6, 10**6, 10**9)
        sent += [commands.Deposit(name, symbol, dice.one(*sizes)) for symbol in symbols]
    return with_senders(sent)


def endless(now):
    """Commands without end. Each run has its own mix: a rare pair of rules needs a lopsided one."""
    dice, draws = now.dice, list(WEIGHTS)
    weights = list(
        accumulate(
            weight * (1 if draw in _NEVER_REWEIGHTED else dice.one(0.1, 1, 1, 1, 4))
            for draw, weight in WEIGHTS.items()
        )
    )
    while True:
        for draw in dice.choices(draws, cum_weights=weights, k=100):
            if dice.chance(0.1):
                draw = _way_back_to_trading(now.venue) or draw
            for command in with_senders(draw(now)):
                if command.by is OPERATIONS and dice.chance(0.01):
                    command.by = Sender.trader(now.firm())  # who may not, as a rule
                yield command


def _way_back_to_trading(venue):
    """The draw that ends what is keeping orders out, if anything is. Most runs should trade."""
    statuses = [each.status for each in venue.securities.values()]
    if venue.session.scheduled not in TRADING:
        return controls.next_phase
    if all(status.delisted for status in statuses):
        return listings.list_security
    if all(status.state not in TRADING for status in statuses):
        return controls.resume
    if venue.blocked:
        return members.set_kill_switch
    return members.set_order_limits if any(map(any, venue.order_limits.values())) else None


def with_senders(drawn):
    """What a draw returned, as a list of commands that all have a sender."""
    sent = drawn if isinstance(drawn, list) else [drawn] if drawn else []
    for command in sent:
        if command.by is NOBODY and not isinstance(command, commands.Advance):
            command.by = OPERATIONS
    return sent
