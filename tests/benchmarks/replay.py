"""Times a replay of a large day: python -m tests.benchmarks.replay [EVENTS]"""

import gc
import os
import resource
import sys
import tempfile
import threading
from contextlib import closing
from datetime import time
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter, process_time, sleep

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands
from exchange_core.messages.events import Accepted
from exchange_core.messages.listing import Listing
from exchange_core.messages.oversight import OrderFilter, SearchOrders
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import MINUTE, SCALE, moment_of
from exchange_core.rules.library import read_rulebook
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from terminal.connection.embedded import EmbeddedConnection
from terminal.connection.replay import ReplayConnection
from tests.support.report_days import MONDAY, TUESDAY, send

FIRMS = [f"F{number}" for number in range(20)]
SYMBOLS = [f"S{number}" for number in range(10)]
RESTING = 5000
START, LENGTH = moment_of(MONDAY, time(10)), 150 * MINUTE


def order(random):
    firm, side = random.choice(FIRMS), random.choice(list(Side))
    price = 1000 + random.randint(-3, 10) * (-1 if side is Side.BUY else 1)
    terms = Terms(firm, side, random.choice(SYMBOLS), random.randint(1, 9), price * SCALE)
    return commands.EnterOrder(terms, by=Sender.trader(firm))


def large_day(path, wanted):
    market = JournaledExchange(
        SqliteJournal(path, commands.VenueConfig(read_rulebook("mse"), MONDAY))
    )
    for firm in FIRMS:
        send(market, commands.OpenAccount(firm, Owner(firm)))
    for symbol in SYMBOLS:
        send(market, commands.ListSecurity(Listing(symbol, 1000 * SCALE)))
        for firm in FIRMS:
            send(market, commands.Deposit(firm, symbol, 10**7))
    market.advance(START)
    market.commit()
    random, count, entered = Random(0), 0, []
    while count < wanted:
        command = order(random)
        if len(entered) > RESTING and (old := market.venue.orders[entered.pop(0)]).leaves_qty:
            command = commands.CancelOrder(old.order_id, by=Sender.trader(old.firm))
        command.at = START + LENGTH * count // wanted
        happened = market.apply(command)
        entered += [each.order_id for each in happened if isinstance(each, Accepted)]
        count += len(happened)
        if random.random() < 0.02:
            market.commit()
    market.advance(moment_of(TUESDAY, time(11)))
    return market


def timed(replay, move, whole=False):
    """Seconds by the clock and on the processor, until the terminal's state holds the answer."""
    started, used = perf_counter(), process_time()
    move()
    while replay.busy or (whole and replay.place.read < 100):
        sleep(0.002)
        replay.pump()
        assert not replay.error, replay.error
    return perf_counter() - started, process_time() - used


def tell(name, times):
    seconds, used = zip(*times, strict=True)
    spread = f"median {median(seconds):7.3f} s   worst {max(seconds):7.3f} s"
    print(f"{name:34}{spread}   processor {median(used):7.3f} s", flush=True)


def measure(service, name, sender):
    replay, random = ReplayConnection(EmbeddedConnection(service, sender)), Random(1)
    tell(f"{name}: first picture", [timed(replay, lambda: replay.seek(MONDAY))])
    tell(f"{name}: the whole day read", [timed(replay, lambda: None, whole=True)])
    moves = {
        "seek": lambda: replay.seek(MONDAY, moment=START + random.randrange(LENGTH)),
        "step forward": lambda: replay.step(1),
        "step back": lambda: replay.step(-1),
        "order search": lambda: replay.send(SearchOrders(OrderFilter())).result(),
    }
    for what, move in moves.items():
        timed(replay, lambda: replay.seek(MONDAY, moment=START + LENGTH - MINUTE))
        tell(f"{name}: {what}", [timed(replay, move) for _ in range(9)])


def main(count, folder):
    gc.set_threshold(20_000)  # as `openbell serve` does
    with closing(Service(Sequencer(large_day(folder / "journal", count)))) as service:
        waits, over, random = [], threading.Event(), Random(2)

        def trade():
            while not over.wait(0.05):
                command, sent = order(random), perf_counter()
                service.submit(command.by, command).result()
                waits.append(perf_counter() - sent)

        trader = threading.Thread(target=trade, daemon=True)
        trader.start()
        measure(service, "trader", Sender.trader(FIRMS[0]))
        measure(service, "supervisor", OPERATIONS)
        over.set()
        trader.join()
    print(f"a live order meanwhile: median {median(waits):.3f} s, worst {max(waits):.3f} s")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"peak memory {peak} MB, load average {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(int(sys.argv[1]) if sys.argv[1:] else 1_000_000, Path(scratch))
