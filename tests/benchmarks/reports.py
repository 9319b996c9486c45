"""Times reports on a large day: python -m tests.benchmarks.reports [ORDERS]"""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter, sleep

from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.reports import ReportKind, ReportQuery
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from terminal.files.reports import save_report
from tests.support.report_days import two_days


def order(random):
    firm, side = random.choice([("A", Side.BUY), ("B", Side.SELL)])
    terms = Terms(firm, side, "ABC", random.randint(1, 9), random.randint(1000, 1010) * SCALE)
    return EnterOrder(terms, by=Sender.trader(firm))


def measure(service, name, work):
    """Orders keep arriving, so that any delay to them shows."""
    random, waits, started = Random(1), [], perf_counter()
    with ThreadPoolExecutor(1) as worker:
        job = worker.submit(lambda: (work(), perf_counter() - started))
        while not (waits and job.done()):
            command, sent = order(random), perf_counter()
            service.submit(command.by, command).result()
            waits.append(1000 * (perf_counter() - sent))
            sleep(0.02)
    page, seconds = job.result()
    delay = f"an order waits {median(waits):.0f} ms, at worst {max(waits):.0f}"
    print(f"{name:18}{page.found if page else 0:9,} rows {seconds:6.2f} s   {delay}")


def main(count, folder):
    market, random = two_days(folder / "journal"), Random(0)
    for number in range(1, count + 1):
        market.apply(order(random))
        if number % 20 == 0:
            market.commit()
    with closing(Service(Sequencer(market))) as service:

        def ask(query):
            return service.submit(OPERATIONS, query).result()[0]

        measure(service, "no report", lambda: sleep(1))
        for kind in ReportKind:
            measure(service, kind, lambda kind=kind: ask(ReportQuery(kind)))
        orders = ReportQuery(ReportKind.ORDERS)
        for name in ("orders.csv", "orders.xlsx"):
            measure(service, name, lambda name=name: save_report(folder / name, ask, orders))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(int(sys.argv[1]) if sys.argv[1:] else 100_000, Path(scratch))
