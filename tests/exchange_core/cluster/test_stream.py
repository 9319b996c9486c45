"""The log itself, on real NATS nodes: fencing, parts, and writes whose answer is lost."""

import random
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest

from exchange_core.cluster.address import read_address
from exchange_core.cluster.broker import Broker
from exchange_core.cluster.stream import Stream, StreamReader
from exchange_core.cluster.stream_records import FixChanges, Lease
from exchange_core.cluster.writer import FencedError, Writer
from exchange_core.journal.format import JournalError
from tests.support.proxy import Proxy
from tests.support.server import eventually

LEASE = Lease("a test", 60)
LARGE = FixChanges(random.Random(1).randbytes(20_000))  # six messages, at the nodes' limit


@pytest.fixture
def connect(cluster):
    with ExitStack() as stack:
        yield lambda url=cluster.url: Stream(
            stack.enter_context(closing(Broker(read_address(url))))
        )


@pytest.fixture
def proxy(nodes):
    with closing(Proxy(nodes.ports[0])) as proxy:
        yield proxy


def everything(stream):
    return [record for _, record in StreamReader(stream, 0).until(stream.end())]


def test_whoever_writes_next_shuts_the_old_writer_out_though_its_lease_runs(connect):
    stream = connect()
    old = Writer(stream, 0, LEASE)
    old.write(FixChanges(b"old"))
    Writer(stream, 1, LEASE).write(FixChanges(b"new"))
    assert not old.has_lapsed
    for _ in range(2):
        with pytest.raises(FencedError):
            old.write(FixChanges(b"too late"))
    assert not old.in_doubt
    assert everything(stream) == [FixChanges(b"old"), FixChanges(b"new")]


def test_a_large_record_is_read_whole_or_not_at_all(connect):
    stream = connect()
    assert Writer(stream, 0, LEASE).write(LARGE) == 6
    for message in list(stream.messages_of(LARGE))[:4]:  # and here its writer dies
        stream.broker.publish(*message)
    Writer(stream, 10, LEASE).write(LEASE)
    assert everything(stream) == [LARGE, LEASE]


@pytest.mark.parametrize("lost", ["up", "down"])
def test_a_write_is_stored_once_whether_it_or_its_answer_is_lost(connect, cluster, proxy, lost):
    writer = Writer(connect(f"nats://127.0.0.1:{proxy.port}/{cluster.name}"), 0, LEASE)
    direct = connect()
    proxy.lose = {lost}
    with ThreadPoolExecutor(1) as pool:
        written = pool.submit(writer.write, FixChanges(b"once"))
        eventually(lambda: proxy.lost[lost] and direct.end() == (lost == "down"))
        assert not written.done()
        proxy.cut()
        proxy.mend()
        assert written.result() == 1
    assert everything(direct) == [FixChanges(b"once")]


def test_a_writer_that_gives_up_says_that_it_does_not_know(connect, cluster, proxy):
    writer = Writer(connect(f"nats://127.0.0.1:{proxy.port}/{cluster.name}"), 0, LEASE)
    writer.gives_up, proxy.lose = lambda: True, {"down"}
    with pytest.raises(JournalError, match="may yet be stored"):
        writer.write(LEASE)
    assert writer.in_doubt


def test_a_stream_that_would_forget_is_refused(connect, cluster, nodes):
    subjects = [f"openbell.{cluster.name}.journal.*"]
    nodes.ask(
        lambda js: js.add_stream(
            name=cluster.stream, subjects=subjects, num_replicas=3, max_age=600
        )
    )
    with pytest.raises(JournalError, match="no limit of age or size"):
        connect()
