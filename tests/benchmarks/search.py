"""Times market operations' order search through the sequencer, on a journal on disk.

python -m tests.benchmarks.search [--orders 100000] [--rounds 7]
"""

import argparse
import json
from contextlib import closing
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from exchange_core.messages.oversight import OrderFilter, SearchOrders, SortKey
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.terms import OrderStatus, Side
from exchange_core.sequencer.sequencer import Sequencer
from tests.support.markets import A, B, new_market, order

FILTERS = {
    "one id": OrderFilter(id="c7"),
    "one user": OrderFilter(user=A.user),
    "firm, side and status": OrderFilter(firm=A.firm, side=Side.BUY, status=OrderStatus.OPEN),
}


def fill(market, count):
    random = Random(1)
    for number in range(count):
        sender, side, lean = random.choice([(A, "buy", -1), (B, "sell", 1)])
        price = 1000 + lean * 5 * random.randint(-1, 8)
        market.apply(order(sender, side, random.randint(1, 9), price, id=f"c{number}"))
        if number % 500 == 0:
            market.commit()
    market.commit()
    assert len(market.venue.orders) == count


def milliseconds(sequencer, query, rounds):
    times = []
    for _ in range(rounds):
        started = perf_counter()
        totals, *_ = sequencer.submit(OPERATIONS, query).result()
        times.append(perf_counter() - started)
    return {"found": totals.found, "median_ms": round(1000 * median(times), 1)}


def measure(orders, rounds):
    queries = {name: SearchOrders(wanted) for name, wanted in FILTERS.items()}
    for key in SortKey:
        queries[f"all by {key}, up"] = SearchOrders(OrderFilter(), key, descending=False)
        queries[f"all by {key}, down"] = SearchOrders(OrderFilter(), key)
    with TemporaryDirectory() as folder:
        market = new_market(Path(folder) / "journal.sqlite3")
        fill(market, orders)
        with closing(Sequencer(market)) as sequencer:
            return {name: milliseconds(sequencer, each, rounds) for name, each in queries.items()}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=7)
    for name, result in measure(**vars(parser.parse_args())).items():
        print(json.dumps({"search": name, **result}))
