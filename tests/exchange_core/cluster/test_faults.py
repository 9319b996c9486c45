"""Processes fail under load. No acknowledged order is lost or doubled, and one server commits."""

import signal
import sys

import pytest

from tests.support.cluster import Load, health
from tests.support.server import PATIENCE, Api, eventually, openbell, order

pytestmark = [
    pytest.mark.timeout(300),
    pytest.mark.skipif(sys.platform == "win32", reason="needs SIGSTOP"),
]


@pytest.fixture(autouse=True)
def pair(cluster):
    cluster.add()
    cluster.add()


def check(cluster, load, least_leaders):
    load.check()
    assert not load.unknown
    assert len(cluster.terms()) >= 1 + least_leaders  # the first writer made the venue
    verified = openbell("verify", cluster.leader().data)
    assert verified.returncode == 0, verified.stderr
    assert not any("Traceback" in server.output for server in cluster.servers)


def fill_disk(server):
    """Only Linux can limit another process's files, so elsewhere it is just killed."""
    if sys.platform != "linux":
        server.kill()
        return
    import resource

    room = len(server.output) + 4096  # for its last log lines, and far less than its replica
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (room, room))
    assert server.process.wait(PATIENCE) == 1
    assert "cannot go on" in server.output


def test_a_standby_takes_over_from_a_killed_leader_and_from_one_whose_disk_is_full(cluster):
    first, second = cluster.leader(), cluster.standby()
    token = first.login("alder").token
    with Load(cluster) as load:
        load.goes_on()
        first.kill()
        load.goes_on()
        assert eventually(lambda: Api(second.url, token).get("/book/ABC").status == 200)
        first.start()
        fill_disk(second)
        load.goes_on()
    check(cluster, load, least_leaders=3)


def test_a_frozen_leader_commits_nothing_when_it_wakes(cluster):
    frozen, other = cluster.leader(), cluster.standby()
    with frozen.login("alder").stream("feeds=") as left_behind, Load(cluster) as load:
        load.goes_on()
        frozen.process.send_signal(signal.SIGSTOP)
        cluster.leader([other])
        left_behind.send("enter", **order(id="sent-to-the-frozen-one"))
        load.goes_on()
        frozen.process.send_signal(signal.SIGCONT)
        left_behind.close_code()
        assert not any("messages" in reply for reply in left_behind.replies)
        eventually(lambda: "Another server has taken the lead" in frozen.output)
        load.goes_on()
        other.kill()  # what the woken one held in memory must not come back with it
        load.goes_on()
    check(cluster, load, least_leaders=3)


def test_trading_outlives_the_nats_node_that_led_the_stream(cluster, nodes):
    nodes.settle(cluster.stream)
    with Load(cluster) as load:
        load.goes_on()
        nodes.kill(nodes.leader_of(cluster.stream))
        load.goes_on()
    nodes.start()
    check(cluster, load, least_leaders=1)


def test_without_a_quorum_orders_are_refused_and_trading_returns_with_it(cluster, nodes):
    leader = cluster.leader()
    alder = leader.login("alder")
    with alder.stream("feeds=&cancel_on_disconnect=yes") as cancelling, Load(cluster) as load:
        accepted = cancelling.ask("enter", **order(id="guarded"))["messages"][0]
        load.acknowledged["guarded"] = accepted["order_id"]
        load.goes_on()
        survivor = nodes.leader_of(cluster.stream)  # which takes writes that it cannot confirm
        nodes.kill(*({0, 1, 2} - {survivor}))
        eventually(lambda: [health(each) for each in cluster.servers] == [503, 503])
        refused = alder.post("/orders", order(id="during-the-outage"))
        assert refused.status == 503
        assert "no quorum" in refused.body["text"]
        assert "Nothing was done" in refused.body["text"]
        cancelling.socket.shutdown()
        nodes.start()
        load.goes_on()
    eventually(lambda: cluster.leader().login("alder").get("/orders/guarded").body.get("open") == 0)
    check(cluster, load, least_leaders=1)
