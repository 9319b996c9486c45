"""A small stored market, and ways to drive it and look at it."""

import time
from datetime import date, timedelta
from datetime import time as clock

import msgspec

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE, moment_of
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.player import Player
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue.ledger import snapshot

MONDAY = date(2026, 9, 7)
A, B = Sender.trader("ALDER"), Sender.trader("BIRCH")
SETUP = """
venue mse date=2026-09-07
list ABC ref=1000 last=1000 tick=5
list XYZ ref=1000 tick=5
account ALDER holds=ABC:1000000 cash=900000000
account BIRCH holds=ABC:1000000,XYZ:1000000
at 10:00
"""


def at(text, days=0):
    return moment_of(MONDAY + timedelta(days), clock.fromisoformat(text))


def new_market(path=None, setup=SETUP):
    """With its clock paused. The usual set-up is in continuous trading on a Monday."""
    (script,) = parse_scenario(setup)
    market = JournaledExchange(SqliteJournal(path, script.config))
    player = Player(script, market.venue, market.apply)
    for step in script.steps:
        player.play(step)
    market.clock = msgspec.structs.replace(market.clock, paused=True)
    market.commit()
    return market


def order(sender, side, qty, price, symbol="ABC", **more):
    terms = Terms(sender.firm, Side(side), symbol, qty, price and price * SCALE, **more)
    return commands.EnterOrder(terms, by=sender)


def random_command(random, last_order_id):
    """Mostly orders near the price; some amendments, cancels and halts; a share refused."""
    sender, symbol = random.choice((A, B)), random.choice(("ABC", "ABC", "XYZ"))
    qty, price = random.randint(1, 9) * 100, 1000 + 5 * random.randint(-4, 4)
    recent, chance = max(1, last_order_id - random.randrange(8)), random.random()
    if chance < 0.65:
        tif = random.choice((Tif.DAY, Tif.DAY, Tif.GTC, Tif.GTC, Tif.IOC))
        display = 100 if qty > 500 and tif is Tif.DAY else None
        price = random.choice([price] * 20 + [1080, None])
        side = random.choice(("buy", "sell"))
        return order(sender, side, qty, price, symbol, tif=tif, display=display)
    if chance < 0.8:
        change = random.choice(({"qty": qty}, {"price": price * SCALE}))
        return commands.AmendOrder(recent, **change, by=sender)
    if chance < 0.9:
        return commands.CancelOrder(recent, by=random.choice((sender, OPERATIONS)))
    rare = (
        commands.Halt(symbol),
        *[commands.Resume(symbol)] * 3,
        commands.SetLimits(symbol, 990 * SCALE, 1100 * SCALE),
        commands.AgreeFee(A.firm, "0.1%"),
        commands.Deposit(A.firm, "ABC", qty),
    )
    return msgspec.structs.replace(random.choice(rare), by=OPERATIONS)


def those(kind, messages):
    return [message for message in messages if isinstance(message, kind)]


def full_state(market):
    """Books in queue order, orders with their histories, holdings, the clock and the tapes."""
    return msgspec.to_builtins((snapshot.take(market.venue), market.recent_history))


def wait_until(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.002)
