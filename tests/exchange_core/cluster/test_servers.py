"""Relays, new standbys, logins, FIX and moving, through real processes."""

import re
import zlib
from contextlib import closing, suppress

import pytest
from msgspec.structs import replace

from exchange_core.cluster.address import read_address
from exchange_core.cluster.broker import Broker
from exchange_core.cluster.follower import Follower
from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream import Stream
from exchange_core.cluster.stream_records import Commit, GroupRow, Lease
from exchange_core.cluster.writer import Writer
from exchange_core.gateways.http.connection import LOGGED_OUT
from exchange_core.journal.format import checksum, encode_entries
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.requests import OrdersQuery
from terminal.connection.client import Client, RequestError
from tests.support import fix
from tests.support.cluster import free_ports, health
from tests.support.proxy import Proxy
from tests.support.server import PASSWORD, Api, eventually, openbell, order

pytestmark = pytest.mark.timeout(300)


def fix_port(server):
    return int(eventually(lambda: re.findall(r"FIX 4.4 .* port (\d+)", server.output))[-1])


def open_ids(api):
    return [each["id"] for each in api.orders() if each["open"]]


def trade(server):
    assert server.login("alder").post("/orders", order(price="1000", id="a")).status == 201
    assert server.login("birch").post("/orders", order("BIRCH", "sell", 40, "1000")).status == 201


def test_a_relay_shows_each_what_the_leader_would_and_changes_nothing(cluster):
    leader, relay = cluster.add(), cluster.add("--relay")
    cluster.leader()
    eventually(lambda: health(relay, "?for=reading") == 200)
    assert health(relay) == 503
    with relay.login("viewer").stream() as watching:
        trade(leader)
        while not any(each["event"] == "print" for each in watching.messages):
            watching.read()
        assert "ALDER" not in str(
            [each for each in watching.messages if each["event"] != "members"]
        )
    for user in ("alder", "birch", "viewer", "supervisor"):
        there = leader.login(user)
        here = Api(relay.url, there.token)
        for request, fields in [
            ("orders", {}),
            ("book", {"symbol": "ABC"}),
            ("holding", {"account": "ALDER"}),
            ("report", {"kind": "audit"}),
        ]:
            ours, theirs = here.ask(request, **fields), there.ask(request, **fields)
            assert ours.status == theirs.status
            assert ours.status != 200 or ours.body == theirs.body
    assert relay.get("/public/market").body["securities"][0]["volume"] == 40

    supervisor = relay.login("supervisor")
    for refused in (
        relay.login("alder").post("/orders", order()),
        supervisor.post("/ops/halt", {"reason": "a test"}),
        supervisor.ask("clock", paused=True),
        supervisor.ask("change_user", user="alder", disabled=True, reason="a test"),
    ):
        assert (refused.status, "is a relay" in refused.body["text"]) == (503, True)
    assert relay.login("viewer").post("/orders", order()).status == 403

    alder = relay.login("alder")
    with alder.stream() as cut_off:
        assert openbell("user", "disable", "alder", "--data", leader.data).returncode == 0
        assert cut_off.close_code() == LOGGED_OUT
    assert (alder.get("/orders").status, relay.try_login("alder").status) == (401, 401)

    nowhere = f"http://127.0.0.1:{free_ports(1)[0]}"
    with Client([nowhere, relay.url], "viewer", PASSWORD) as viewer:
        leader.kill()
        assert "lost touch" in eventually(lambda: viewer.stale)
        assert (health(relay), health(relay, "?for=reading")) == (503, 503)
        leader.start()
        assert viewer.quote("ABC").last == 1000


def test_a_new_standby_starts_from_a_snapshot_and_takes_on_logins_and_fix(cluster, nodes):
    first = cluster.add("--fix-port", 0)
    supervisor = cluster.leader().login("supervisor")
    trade(first)
    supervisor.ask("clock", skip_to="day")
    alder = first.login("alder")
    eventually(lambda: alder.orders() == [])
    while alder.post("/orders", order()).status != 201:
        supervisor.ask("clock", skip_to="phase")
    added = supervisor.ask(
        "add_user", user="cedar", role="trader", firm="ALDER", password="cedar-secret", reason="new"
    )
    assert added.status == 200
    ended = first.login("birch")
    ended.post("/logout")
    with closing(fix.Client().connect(fix_port(first))) as session:
        session.log_on().check("35=A 34=1")
        session.ask("D", fix.new_order("by-fix")).check("35=8 34=2 150=0")

        second = cluster.add("--fix-port", 0)
        assert re.search(r"from the snapshot after group \d+", second.output)
        assert health(second) == 503
        assert "standby" in Api(second.url, supervisor.token).get("/orders").body["text"]
        cancelling = first.login("birch").stream("cancel_on_disconnect=yes")
        with cancelling:
            assert "messages" in cancelling.ask("enter", **order("BIRCH", id="guarded"))
            first.kill()
        cluster.leader()

        session.connect(fix_port(second)).log_on().check("35=A 34=3")
        session.ask("2", "7=2 16=2").check("35=8 34=2 43=Y 11=by-fix")
        session.ask("F", fix.change("undo", "by-fix")).check("35=8 34=4 150=4")
    assert Api(second.url, ended.token).get("/orders").status == 401
    assert open_ids(second.login("birch")) == []
    assert second.try_login("cedar", "cedar-secret").status == 200
    yesterday = Api(second.url, supervisor.token).ask("report", kind="audit", day="2026-09-07")
    assert "BIRCH" in str(yesterday.body["rows"])
    assert openbell("verify", second.data).returncode == 0

    logins = b"".join(
        each.subject.encode() + each.data for each in nodes.messages(f"{cluster.stream}_LOGINS")
    )
    journal, parts = b"", b""
    for message in nodes.messages(cluster.stream):
        number, count = message.headers["Openbell-Part"].split("/")
        parts = message.data if number == "1" else parts + message.data
        journal += zlib.decompress(parts) if number == count else b""
    assert (b"argon2id" in logins, b"by-fix" in journal) == (True, True)
    for secret in (PASSWORD, "cedar-secret", supervisor.token):
        assert secret.encode() not in logins + journal
        assert secret.encode().hex().encode() not in logins


def test_a_relay_takes_the_stored_events_where_it_would_decide_otherwise(cluster):
    leader, relay = cluster.add(), cluster.add("--relay")
    cluster.leader().login("alder").post("/orders", order(id="first"))
    leader.stop()
    with closing(SqliteJournal(leader.journal)) as journal:
        command, (accepted,) = list(journal.groups())[-1].entries[-1]
        number, clock = journal.last_group + 1, journal.clock
    terms = replace(command.terms, id="off-the-tick", price=991_000_000)
    body = encode_entries(
        [(replace(command, terms=terms), [replace(accepted, terms=terms, order_id=2)])]
    )
    commit = Commit(clock, [GroupRow(number, "2026-09-07", "9.9", checksum(body), body)])
    with closing(Replica(leader.journal)) as replica, closing(Follower(replica, True)) as follower:
        assert not follower.follow([commit])
        with pytest.raises(RequestError, match="reloading"):  # its own decision is shown to nobody
            follower.submit(Sender("sam", Role.SUPERVISOR), OrdersQuery()).result()
    with closing(Broker(read_address(cluster.url))) as broker:
        stream = Stream(broker)
        Writer(stream, stream.end(), Lease("a later release", 60)).write(commit)
    eventually(lambda: "release 9.9 decided otherwise" in relay.output)
    leader.start()
    alder = relay.login("alder")
    eventually(lambda: alder.get("/orders/off-the-tick").body.get("price") == "991")


def test_a_client_leaves_a_leader_that_is_cut_off_from_nats(cluster, nodes):
    with closing(Proxy(nodes.ports[0])) as proxy:
        cut_off = cluster.add(url=f"nats://127.0.0.1:{proxy.port}/{cluster.name}")
        cluster.leader()
        cluster.add()
        with cluster.client("alder") as client:
            client.enter("ALDER", "buy", 100, "ABC", 990, id="before")
            proxy.cut()
            cluster.leader(cluster.servers[1:])

            def enter():
                with suppress(RequestError):  # it is refused until the client has moved
                    return client.enter("ALDER", "buy", 100, "ABC", 990, id="after")

            assert eventually(enter) == 2
            proxy.mend()
            eventually(lambda: "Another server has taken the lead" in cut_off.output)
            assert [each.id for each in client.orders()] == ["before", "after"]


def test_a_venue_moves_to_nats_and_back_and_is_never_in_both(cluster, tmp_path):
    home, back = tmp_path / "home", tmp_path / "back"
    with fix.FixServerProcess(home) as alone, closing(fix.Client()) as session:
        trade(alone)
        token = alone.login("alder").token
        session.connect(alone.fix_port).log_on().check("34=1")
        session.log_out()
        assert "is using this data folder" in openbell("move", alone.data, cluster.url).stderr
        alone.kill()
        moved = openbell("move", alone.data, cluster.url)
        assert "replayed with no difference" in moved.stdout, moved.stderr
        assert "is a copy" in openbell("serve", "--data", alone.data, "--port", 0).stderr

        leader = cluster.add(folder=home)
        alder = Api(cluster.leader().url, token)
        assert alder.post("/orders", order(id="b")).status == 201
        assert "has a leader" in openbell("move", cluster.url, back / "data").stderr
        assert leader.stop() == 0
        moved = openbell("move", cluster.url, back / "data")
        assert "replayed with no difference" in moved.stdout, moved.stderr
        again = openbell("serve", "--data", leader.data, "--port", 0, "--journal", cluster.url)
        assert (again.returncode, "has moved to" in again.stderr) == (2, True)

        with fix.FixServerProcess(back, None) as returned:
            assert open_ids(Api(returned.url, token)) == ["a", "b"]
            session.connect(returned.fix_port).log_on().check("35=A 34=3")
