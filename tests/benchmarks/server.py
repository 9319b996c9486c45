"""`dev.py bench server`: the real `openbell serve` beside a bare echo, both on loopback."""

import asyncio
import json
import os
import sqlite3
from collections import defaultdict
from contextlib import AsyncExitStack, closing, suppress
from itertools import islice
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import aiohttp
import click
import numpy

from exchange_core.gateways.http.context import HttpLimits
from tests.benchmarks.parts.echo import echo_process
from tests.benchmarks.parts.orders import MARKET, Client, order_frames
from tests.benchmarks.parts.readers import Reader
from tests.support.server import PASSWORD, PATIENCE, ServerProcess

LEAST_RATE, MOST_ROUND_TRIP = 0.3, 2  # times the yardstick
UNTHROTTLED = ("--rate", 1_000_000)
NO_FEED, EVERY_FEED = "?feeds=", ""


class Sockets(AsyncExitStack):
    async def __aenter__(self):
        self._session = await self.enter_async_context(
            aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0))
        )
        return self

    async def open(self, url, **headers):
        opening = self._session.ws_connect(url, headers=headers, max_msg_size=0)
        return await self.enter_async_context(opening)

    async def stream(self, api, feeds):
        url = f"{api.url}/api/v1/stream{feeds}"
        return await self.open(url, Authorization=f"Bearer {api.token}")


def commits(path, frames):
    """Seconds for each bare SQLite commit of one order, as durable as the journal's."""
    seconds = []
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA journal_mode = WAL")
        db.execute("PRAGMA synchronous = FULL")
        db.execute("CREATE TABLE IF NOT EXISTS orders (body BLOB)")
        for frame in frames:
            started = perf_counter()
            with db:
                db.execute("INSERT INTO orders VALUES (?)", (frame,))
            seconds.append(perf_counter() - started)
    return seconds


async def beside_an_echo(folder, rounds, orders, trips):
    """A feed costs the venue even while its reader idles, so each client has its own server."""
    rates, times, source = defaultdict(list), defaultdict(list), order_frames()
    async with Sockets() as sockets:
        urls = {"echo": sockets.enter_context(echo_process())}
        traders = {}
        for name, feeds in (("no_feed", NO_FEED), ("every_feed", EVERY_FEED)):
            server = sockets.enter_context(ServerProcess(folder / name, MARKET, UNTHROTTLED))
            traders[name] = server.login("trader"), feeds
        clients = {name: Client(await sockets.open(url)) for name, url in urls.items()}
        for name, (api, feeds) in traders.items():
            clients[name] = Client(await sockets.stream(api, feeds))
        for _ in range(rounds):
            burst, singles = list(islice(source, orders)), list(islice(source, trips))
            for name, client in clients.items():
                async with asyncio.timeout(PATIENCE):
                    rates[name].append(await client.rate(burst))
                    times[name] += await client.round_trips(singles)
            times["commit"] += commits(folder / "commits.sqlite3", singles)
    rate = {name: round(median(each)) for name, each in rates.items()}
    trip = {name: round(median(each) * 1e6) for name, each in times.items()}
    return {
        "a_second": rate,
        "rate_ratio": {name: round(rate[name] / rate["echo"], 3) for name in traders},
        "median_us": trip,
        "trip_ratio": {
            name: round(trip[name] / (trip["echo"] + trip["commit"]), 2) for name in traders
        },
    }


async def fan_out(folder, clients, rate, seconds):
    viewers = [f"viewer{number // HttpLimits.sockets_a_user}" for number in range(clients)]
    logins = "".join(f"user {name} role=viewer password={PASSWORD}\n" for name in set(viewers))
    frames, readers = list(islice(order_frames(), rate * seconds)), [Reader() for _ in viewers]
    async with asyncio.timeout(seconds + 2 * PATIENCE), Sockets() as sockets:
        server = sockets.enter_context(ServerProcess(folder, MARKET + logins, UNTHROTTLED))
        apis = {name: server.login(name) for name in {"trader", *viewers}}
        for name, reader in zip(viewers, readers, strict=True):
            socket = await sockets.stream(apis[name], EVERY_FEED)
            reader.take(await socket.receive_str())
            sockets.callback(asyncio.create_task(reader.follow(socket)).cancel)
        trader = Client(await sockets.stream(apis["trader"], NO_FEED))
        started = perf_counter()
        due = await trader.pace(frames, rate)
        achieved = len(frames) / (perf_counter() - started)
        book = (await asyncio.to_thread(apis["trader"].get, "/book/ABC")).body

        def complete():
            alike = [each for each in readers if each.digest == readers[0].digest]
            return [each for each in alike if each.agrees_with(book, len(due))]

        with suppress(TimeoutError):
            async with asyncio.timeout(10):
                while len(complete()) < clients:
                    await asyncio.sleep(0.05)
        whole = len(complete())
    sent = numpy.array([due[number] for number in sorted(due)])
    delays = numpy.concatenate([each.arrivals - sent[: len(each.arrivals)] for each in readers])
    return {
        "clients": clients,
        "orders_a_second": round(achieved),
        "seconds": seconds,
        "trades": len(due),
        "gaps": sum(each.gaps for each in readers),
        "saw_every_change": whole,
        "median_ms": round(numpy.median(delays) * 1000, 1),
        "p99_ms": round(numpy.percentile(delays, 99) * 1000, 1),
    }


def report(beside, fan, rate):
    met = {
        "rate": beside["rate_ratio"]["no_feed"] >= LEAST_RATE,
        "round_trip": beside["trip_ratio"]["no_feed"] <= MOST_ROUND_TRIP,
        "fan_out": not fan["gaps"]
        and fan["saw_every_change"] == fan["clients"]
        and fan["orders_a_second"] >= 0.99 * rate,
    }
    rates, trips = beside["a_second"], beside["median_us"]
    print(f"Echo: {rates['echo']:,} a second; round trip {trips['echo']} us")
    print(f"One SQLite commit: {trips['commit']} us")
    for name, ratio in beside["rate_ratio"].items():
        print(
            f"Trader with {name.replace('_', ' ')}: {rates[name]:,} a second ({ratio}x echo);"
            f" round trip {trips[name]} us ({beside['trip_ratio'][name]}x echo plus commit)"
        )
    print(
        "{clients} viewers with every feed, at {orders_a_second} orders a second for {seconds} s:"
        " {gaps} gaps; {saw_every_change} saw every change;"
        " delay median {median_ms} ms, p99 {p99_ms} ms".format(**fan)
    )
    load = round(os.getloadavg()[0], 2) if hasattr(os, "getloadavg") else None
    print(json.dumps({**beside, "fan_out": fan, "met": met, "load_average": load}))


def _count(name, default, most, text):
    kind = click.IntRange(1, most)
    return click.option(name, type=kind, default=default, show_default=True, help=text)


@click.command(help=__doc__)
@_count("--rounds", 7, 20, "Turns that the echo and the venue each take.")
@_count("--orders", 20_000, 50_000, "Pipelined orders in a round.")
@_count("--trips", 500, 5000, "Single orders in a round.")
@_count("--clients", 200, 900, "Subscribed clients.")
@_count("--rate", 500, 5000, "Orders a second while they watch.")
@_count("--seconds", 60, 300, "How long they watch.")
def main(rounds, orders, trips, clients, rate, seconds):
    with TemporaryDirectory(prefix="openbell-bench-") as name:
        beside = asyncio.run(beside_an_echo(Path(name), rounds, orders, trips))
        fan = asyncio.run(fan_out(Path(name) / "fan_out", clients, rate, seconds))
    report(beside, fan, rate)


if __name__ == "__main__":
    main(prog_name="dev.py bench server")
