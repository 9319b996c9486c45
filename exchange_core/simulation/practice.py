"""What a practice market starts with: securities, brokers, and an account for its user."""

from collections.abc import Iterator
from datetime import timedelta

from exchange_core.messages import commands
from exchange_core.messages.commands import Command
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner, Sender
from exchange_core.messages.terms import CARRIED, Side, Terms, Tif
from exchange_core.messages.units import MAX_QTY, SCALE, decimal_of
from exchange_core.rules.practice import PracticeSecurity
from exchange_core.rules.rulebook import Rulebook
from exchange_core.scenarios.verbs.setup import own_tick
from exchange_core.simulation.crowd import BROKERS, usual_size
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue

TRADER = Sender.trader("YOU")
CLIENT_ACCOUNT, HOUSE_ACCOUNT = "CLIENT", "HOUSE"
_DEFAULT_NAMES = ("Alder Mills", "Birch Bank", "Cedar Power", "Dune Foods", "Elm Telecom")


def listings(rules: Rulebook, new_issues: bool) -> Iterator[commands.ListSecurity]:
    """The commands that list either the new issues or the other securities.

    New issues are listed separately, so that their first auction is still to come.
    """
    for security in rules.practice.securities or _default_securities(rules):
        if security.ipo != new_issues:
            continue
        listing = Listing(
            symbol=security.symbol,
            ref=security.ref,
            name=security.name,
            last=None if security.ipo else security.ref,
            ipo=security.ipo,
            security_class=security.class_,
            shares=security.shares,
            overrides=own_tick(decimal_of(security.tick)) if security.tick else {},
        )
        yield commands.ListSecurity(listing, by=OPERATIONS)


def accounts(rules: Rulebook) -> Iterator[Command]:
    """The commands that open the user's two accounts and the simulated brokers'.

    The user has cash for at least a hundred usual orders. The brokers' cash is not checked.
    """
    securities = rules.practice.securities or _default_securities(rules)
    usual_value = max(usual_size(each.ref, rules.orders.lot) * each.ref for each in securities)
    cash = 10 ** len(str(100 * usual_value))
    yield commands.OpenAccount(CLIENT_ACCOUNT, Owner(TRADER.firm), cash, by=OPERATIONS)
    house = Owner(TRADER.firm, AccountKind.OWN)
    yield commands.OpenAccount(HOUSE_ACCOUNT, house, cash // 2, by=OPERATIONS)
    for broker in BROKERS:
        yield commands.OpenAccount(broker, Owner(broker), by=OPERATIONS)


def endowment(security: Security) -> Iterator[Command]:
    """The deposits that give the user and the brokers shares in one security."""
    size = _round_size(security)
    enough_for_a_block = 3 * security.rules.block.min_qty * security.rules.orders.lot
    shares = {CLIENT_ACCOUNT: max(100 * size, enough_for_a_block), HOUSE_ACCOUNT: 50 * size}
    for account, qty in (shares | dict.fromkeys(BROKERS, min(MAX_QTY, 1_000_000 * size))).items():
        yield commands.Deposit(account, security.symbol, qty, by=OPERATIONS)


def orders_to_carry(venue: Venue) -> Iterator[Command]:
    """A few orders for the user, far enough from the price to be carried into the first day."""
    for security, side in zip(venue.securities.values(), (*Side, Side.BUY), strict=False):
        rules, ref = security.rules, security.status.ref
        for tif in sorted(CARRIED.intersection(rules.orders.limit))[:1]:
            price = rules.ticks.nearest(ref * (94 if side is Side.BUY else 106) // 100)
            until = venue.session.day + timedelta(days=rules.orders.max_days)
            terms = Terms(
                CLIENT_ACCOUNT,
                side,
                security.symbol,
                _round_size(security),
                price,
                tif=tif,
                expire_date=until if tif is Tif.GTD else None,
            )
            yield commands.EnterOrder(terms, by=TRADER)


def _round_size(security: Security) -> int:
    lot = security.rules.orders.lot
    return int(round(max(1, usual_size(security.listing.ref, lot) // lot), -1) or 1) * lot


def _default_securities(rules: Rulebook) -> Iterator[PracticeSecurity]:
    """Invented securities for a rulebook that has no practice list, priced to suit its ticks."""
    base = max(rules.ticks.table[0].tick * 200, SCALE // 100)
    for name, multiple in zip(_DEFAULT_NAMES, (5, 2, 12, 3, 25), strict=True):
        ref = rules.ticks.nearest(base * multiple)
        yield PracticeSecurity(symbol=name[:4].upper().strip(), name=name, ref=ref)
