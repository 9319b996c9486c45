"""Real NATS nodes and `openbell serve` processes on loopback, and an order load to run on them."""

import asyncio
import json
import secrets
import socket
import subprocess
import sys
import threading
import time
from collections import Counter
from contextlib import ExitStack, closing, suppress
from http.client import HTTPException
from itertools import count
from pathlib import Path

import nats

from exchange_core.messages.requests import Failure
from terminal.connection.client import Client, RequestError
from tests.support.server import PASSWORD, PATIENCE, SETUP, ServerProcess, eventually

NATS_SERVER = Path(sys.executable).with_name("nats-server")


def free_ports(number):
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(number)]
        return [each.getsockname()[1] for each in held]


class Nats:
    """Three nodes that sync every write. `more` goes into each one's configuration."""

    def __init__(self, folder, more=""):
        self._folder, self._processes = folder, {}
        ports = free_ports(6)
        self.ports = ports[:3]
        self.urls = [f"nats://127.0.0.1:{port}" for port in self.ports]
        routes = ", ".join(f'"nats://127.0.0.1:{port}"' for port in ports[3:])
        folder.mkdir(parents=True, exist_ok=True)
        for node in range(3):
            store = json.dumps(str(folder / str(node)))
            (folder / f"{node}.conf").write_text(f"""
                server_name: n{node}
                listen: "127.0.0.1:{ports[node]}"
                jetstream {{ store_dir: {store}, sync_interval: always }}
                cluster {{ name: drill, listen: "127.0.0.1:{ports[3 + node]}", routes: [{routes}]
                    no_advertise: true }}
                {more}
            """)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *error):
        self.kill(*self._processes)

    def start(self):
        """Start the nodes that are not running."""
        for node in {0, 1, 2} - set(self._processes):
            with (self._folder / f"{node}.log").open("ab") as log:
                command = [NATS_SERVER, "-c", self._folder / f"{node}.conf"]
                self._processes[node] = subprocess.Popen(command, stdout=log, stderr=log)

    def kill(self, *nodes):
        for node in nodes:
            process = self._processes.pop(node)
            process.kill()
            process.wait()

    def ask(self, question):
        """Await `question` with a plain JetStream client, retrying until the nodes answer."""

        async def quiet(error):
            pass

        async def attempt():
            urls = [self.urls[node] for node in self._processes]
            async with await nats.connect(urls, error_cb=quiet) as client:
                return [await question(client.jetstream(timeout=2))]

        def look():
            with suppress(nats.errors.Error, OSError):
                return asyncio.run(attempt())

        return eventually(look)[0]

    def leader_of(self, stream):
        """The number of the node that leads a stream."""
        info = lambda js: js.stream_info(stream)  # noqa: E731
        return int(eventually(lambda: self.ask(info).cluster.leader)[1:])

    def settle(self, stream):
        """Waits until all three replicas are up to date."""

        def is_whole():
            others = self.ask(lambda js: js.stream_info(stream)).cluster.replicas or []
            return [each.current for each in others] == [True, True]

        eventually(is_whole)

    def messages(self, stream):
        async def everything(js):
            last, found = (await js.stream_info(stream)).state.last_seq, []
            reader = await js.subscribe(">", stream=stream, ordered_consumer=True)
            while not found or found[-1].metadata.sequence.stream < last:
                found.append(await reader.next_msg(5))
            return found

        return self.ask(everything)


def health(server, query=""):
    """The status of a server's /health, or None if it cannot be reached."""
    with suppress(OSError, HTTPException):
        return server.get(f"/health{query}").status


class Cluster(ExitStack):
    """The Openbell servers of one venue, which has a random name on the NATS nodes."""

    def __init__(self, folder, nodes, setup=SETUP, options=()):
        super().__init__()
        self._folder, self._setup, self._options = folder, setup, options
        self.nodes, self.servers, self._numbers = nodes, [], count()
        self.name = name = secrets.token_hex(4)
        self.url, self.stream = f"{','.join(nodes.urls)}/{name}", f"OPENBELL_{name}"

    def add(self, *options, folder=None, url=None):
        """Start a server. A relay is not listed in `servers`."""
        is_relay = "--relay" in options
        folder = folder or self._folder / f"server-{next(self._numbers)}"
        options = ["--journal", url or self.url, *self._options, *options]
        server = self.enter_context(
            ServerProcess(folder, None if is_relay else self._setup, options)
        )
        self.servers += [] if is_relay else [server]
        return server

    def leader(self, among=None):
        """Wait for a server that takes orders, and return it."""
        among = among or self.servers
        return eventually(lambda: next((each for each in among if health(each) == 200), None))

    def standby(self):
        leader = self.leader()
        return next(each for each in self.servers if each is not leader)

    def client(self, user, **options):
        urls = [each.url for each in self.servers]
        return Client(urls, user, PASSWORD, **{"timeout": PATIENCE, **options})

    def terms(self):
        """The writers in the order of their commits. Fails if one wrote after the next began."""
        writers = []
        for message in self.nodes.messages(self.stream):
            writer = message.headers["Openbell-Writer"]
            if writer not in writers[-1:]:
                assert writer not in writers, "two leaders committed at once"
                assert not writers or message.subject.endswith(".lease"), "it wrote with no lease"
                writers.append(writer)
        return writers


class Load:
    """Two firms that trade with each other through the Python client, as fast as it answers."""

    def __init__(self, cluster, each=2):
        self._cluster, self._stop = cluster, threading.Event()
        self.acknowledged, self.refused, self.unknown = {}, {}, set()
        self._sent_at, self._errors = [], []
        sides = [("alder", "buy"), ("birch", "sell")] * each
        self._threads = [
            threading.Thread(target=self._trade, args=(cluster.client(user), user, side, number))
            for number, (user, side) in enumerate(sides)
        ]

    def __enter__(self):
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *error):
        self._stop.set()
        for thread in self._threads:
            thread.join()
        assert not self._errors

    def goes_on(self, orders=40, since=lambda: True):
        """Wait until this many orders, sent after `since` holds, are acknowledged.

        Returns the seconds until the first of them was.
        """
        began = time.monotonic()
        eventually(since)
        now, seen = time.monotonic(), len(self._sent_at)

        def later():
            assert not self._errors
            answers = [answered for sent, answered in self._sent_at[seen:] if sent > now]
            return len(answers) >= orders and min(answers)

        return eventually(later) - began

    def check(self):
        """Assert that the venue has each acknowledged order once, by its id, and none refused."""
        with closing(self._cluster.client("supervisor")) as client:
            held, after = [], 0
            while page := client.request("orders", after=after):
                held, after = held + page, page[-1]["order_id"]
        held = [each for each in held if each["account"] in ("ALDER", "BIRCH")]
        ids = {each["id"]: each["order_id"] for each in held}
        assert [id for id, n in Counter(each["id"] for each in held).items() if n > 1] == []
        assert {id: ids.get(id) for id in self.acknowledged} == self.acknowledged
        assert set(ids) - self.unknown == set(self.acknowledged)

    def _trade(self, client, user, side, number):
        with client:
            for id in (f"{number}-{n}" for n in count()):
                if self._stop.wait(0.005):
                    return
                sent = time.monotonic()
                try:
                    self.acknowledged[id] = client.enter(user.upper(), side, 1, "ABC", 1000, id=id)
                    self._sent_at.append((sent, time.monotonic()))
                except RequestError as error:
                    if error.failure is Failure.UNKNOWN:
                        self.unknown.add(id)
                    else:
                        self.refused[id] = str(error)
                except Exception as error:
                    self._errors.append(error)
                    return
