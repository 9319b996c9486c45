"""Measures each cost at its usual size and at ten times it, to show what outgrows the work."""

import gc
import json
import sys
import tracemalloc
from contextlib import closing
from datetime import time
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import process_time

import click

from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import Advance, EnterOrder, OpenAccount, SetSelfTrade
from exchange_core.messages.constants import BUY
from exchange_core.messages.events import Trade
from exchange_core.messages.parties import OPERATIONS, Owner, SelfTrade
from exchange_core.messages.states import State
from exchange_core.messages.terms import Terms
from exchange_core.messages.units import SCALE
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue import views
from tests.benchmarks.adapter import CHARTER, REFERENCE, TRADER, exchange_with, order_book, set_up

IN_THE_CALL = time(9, 45)
ORDERS_A_DAY = 400


def timed(work, times=1):
    """Milliseconds of CPU, each time."""
    gc.collect()
    started = process_time()
    for _ in range(times):
        work()
    return 1000 * (process_time() - started) / times


def enter(venue, count, overlap=100, symbol="ABC"):
    """Each side at 200 prices, of which `overlap` lie on the other side of the reference."""
    random, (add, _) = Random(count), order_book(venue.apply, [], symbol)
    for number in range(count):
        sign = 1 if number % 2 else -1
        add(0, sign > 0, REFERENCE + sign * (overlap - random.randint(1, 200)), 10)
    return venue


def market_with(path, symbols=("ABC",)):
    market = JournaledExchange(SqliteJournal(path, CHARTER))
    for command in set_up(symbols):
        market.apply(command)
    market.commit()
    return market


def next_morning(market):
    venue, today = market.venue, market.venue.session.day
    while venue.session.day == today or venue.session.scheduled is not State.CONTINUOUS:
        market.advance(venue.session.ends)
    market.commit()


def call(orders):
    exchange = enter(exchange_with(["ABC"], IN_THE_CALL), orders)
    security, end, events = exchange.venue.securities["ABC"], exchange.venue.session.ends, []
    yield "indicative price, ms", timed(lambda: views.market_view(security), times=20)
    yield "uncross, ms", timed(lambda: events.extend(exchange.apply(Advance(at=end))))
    assert any(isinstance(event, Trade) for event in events)


def guarded_call(orders):
    exchange = enter(exchange_with(["ABC"], IN_THE_CALL), orders)
    exchange.apply(OpenAccount("GUARDED", Owner(TRADER.firm), by=OPERATIONS))
    exchange.apply(SetSelfTrade("GUARDED", SelfTrade.CANCEL_RESTING, by=TRADER))
    bid = EnterOrder(Terms("GUARDED", BUY, "ABC", 10, REFERENCE * SCALE), by=TRADER)
    assert exchange.apply(bid)[0].order_id
    yield (
        "1,000 bids with self-trade prevention, ms",
        1000 * timed(lambda: exchange.apply(bid), 1000),
    )


def resting(orders):
    exchange = exchange_with()
    tracemalloc.start()
    enter(exchange, orders, overlap=0)
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    yield "memory for each, bytes", held / orders


def days_end(orders):
    with closing(enter(market_with(None), orders, overlap=0)) as market:
        market.commit()
        yield "to the next morning, ms", timed(lambda: next_morning(market))


def securities(count):
    symbols, random = [f"S{number}" for number in range(count)], Random(1)
    with closing(market_with(None, symbols)) as market:
        next_morning(market)  # a security joins the index on its second day
        feeds = FeedPublisher(market)
        feeds.subscribe(Subscription(TRADER, lambda update: None), [])
        market.on_commit = feeds.publish

        def order():
            add, _ = order_book(market.apply, [], random.choice(symbols[:50]))
            add(0, random.random() < 0.5, REFERENCE + random.randint(-5, 5), 10)
            market.commit()

        yield "one order, committed and published, ms", timed(order, times=200)
        yield "to the next morning, ms", timed(lambda: next_morning(market))


def finished_days(count):
    with TemporaryDirectory(prefix="openbell-bench-") as folder:
        path = Path(folder) / "journal.sqlite3"
        with closing(market_with(path)) as market:
            for _ in range(count):
                next_morning(enter(market, ORDERS_A_DAY))
        gc.collect()
        with_market = sys.getallocatedblocks()
        del market
        gc.collect()
        yield "memory, blocks", with_market - sys.getallocatedblocks()
        yield (
            "restart, ms",
            timed(lambda: JournaledExchange(SqliteJournal(path)).journal.close(), times=5),
        )


MEASURES = {
    "orders in a call": (call, 10_000),
    "orders in a guarded call": (guarded_call, 10_000),
    "resting orders": (resting, 10_000),
    "orders at the day's end": (days_end, 10_000),
    "securities": (securities, 500),
    "finished days": (finished_days, 25),
}


def least(runs):
    """A disturbance only ever adds."""
    return {what: min(run[what] for run in runs) for what in runs[0]}


@click.command(help=__doc__)
@click.option("--scale", default=1.0, type=click.FloatRange(0.01), help="Times every size.")
@click.option("--only", default="", help="Just the measures whose names hold this.")
@click.option("--rounds", default=5, type=click.IntRange(1, 20), help="The least of these counts.")
def main(scale, only, rounds):
    growth = {}
    for name, (measure, usual) in MEASURES.items():
        if only in name:
            size = max(1, int(usual * scale))
            runs = [(dict(measure(size)), dict(measure(10 * size))) for _ in range(rounds)]
            small, large = map(least, zip(*runs, strict=True))
            print(f"{name:44}{size:>12,}{10 * size:>12,}")
            for what in small:
                ratio = growth[f"{name}: {what}"] = round(large[what] / small[what], 1)
                print(f"  {what:42}{small[what]:>12,.2f}{large[what]:>12,.2f}{ratio:>7}×")
    print(json.dumps(growth))


if __name__ == "__main__":
    main(prog_name="dev.py bench scaling")
