"""`openbell serve` and `openbell user`, as real processes."""

import hashlib
import socket
import sqlite3
import ssl
import sys
from contextlib import closing

import pytest

from exchange_core.auth.tls import is_loopback, self_signed_identity
from exchange_core.gateways.http.connection import LOGGED_OUT
from exchange_core.gateways.http.server import Server
from tests.support.server import PASSWORD, ServerProcess, eventually, openbell, order

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals")


@pytest.fixture
def server(tmp_path):
    with ServerProcess(tmp_path, options=["--rate", 10**6]) as running:
        yield running


def test_a_first_start_its_users_and_their_secrets(tmp_path):
    with ServerProcess(tmp_path, setup=None) as server:
        eventually(lambda: "openbell user add NAME --role supervisor" in server.output)
        data = ("--data", server.data)
        added = openbell("user", "add", "sara", "--role", "supervisor", *data, typed=PASSWORD)
        sara = server.login("sara")
        assert sara.ask("clock", speed=2).status == 422  # the clock is the real one
        sara.ask("add_user", user="vic", role="viewer", password="vics-own-secret")
        server.try_login("vics-own-secret", "typed in the wrong box")
        vic = server.login("vic", "vics-own-secret")
        with vic.stream() as stream:
            assert openbell("user", "disable", "vic", *data).returncode == 0
            assert vic.get("/orders").status == 401
            assert stream.close_code() == LOGGED_OUT
        listed = openbell("user", "list", *data).stdout
        assert listed.split() == ["sara", "supervisor", "vic", "viewer", "disabled"]
    kept = b"".join(path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
    assert b"$argon2id$" in kept
    for secret in (PASSWORD, "vics-own-secret", sara.token, vic.token):
        assert secret.encode() not in kept + (added.stdout + added.stderr).encode()


def test_a_setups_passwords_are_not_kept(server):
    server.login("alder").post("/orders", order())
    kept = b"".join(path.read_bytes() for path in server.data.rglob("*.sqlite3*"))
    assert b"ALDER" in kept
    assert PASSWORD.encode() not in kept + server.output.encode()


def test_kill_9_under_load_loses_and_doubles_nothing(server):
    alder, sent, acknowledged = server.login("alder"), {}, set()
    for round_ in range(3):
        with alder.stream("feeds=") as stream:
            names = {}
            while len(stream.replies) < 150:
                for number in range(len(names), len(names) + 100):
                    name = f"{round_}-{number}"
                    sent[name] = order(side=("buy", "sell")[number % 2], id=name, price="1000")
                    names[stream.send("enter", **sent[name])] = name
                stream.read()
            server.kill()
            stream.close_code()
        acknowledged |= {names[reply["seq"]] for reply in stream.replies if reply["messages"]}
        server.start()
        assert acknowledged <= {each["id"] for each in alder.orders()}
    with alder.stream("feeds=") as stream:
        for fields in sent.values():
            stream.ask("enter", **fields) if fields["id"].endswith("99") else stream.send(
                "enter", **fields
            )
    orders = alder.orders()
    assert sorted(each["id"] for each in orders) == sorted(sent)
    assert {each["status"] for each in orders} == {"filled"}
    assert openbell("verify", server.data).returncode == 0


def test_cancel_on_disconnect_holds_across_a_crash(server):
    alder = server.login("alder")
    with alder.stream("cancel_on_disconnect=yes") as stream:
        stream.ask("enter", **order())
        stream.ask("enter", **order(tif="GTC"))
        server.restart()
    assert [each["status"] for each in alder.orders()] == ["cancelled", "open"]


@posix
def test_a_clean_shutdown_closes_streams_and_keeps_the_clock(server):
    alder = server.login("alder")
    server.login("supervisor").ask("clock", skip_to="phase")
    eventually(lambda: server.get("/public/market").body["at"] >= "2026-09-07T13:00")
    with alder.stream() as stream:
        server.process.terminate()
        assert stream.close_code() == 1001
    assert server.stop() == 0
    assert list(server.journal.parent.iterdir()) == [server.journal]
    server.start()
    assert server.get("/public/market").body["at"].startswith("2026-09-07T13:0")
    assert "passed over" in server.output
    assert "Traceback" not in server.output


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
def test_a_full_disk_stops_the_venue_and_loses_nothing(server):
    import resource

    alder, taken = server.login("alder"), 0
    room = max(path.stat().st_size for path in server.journal.parent.iterdir()) + 100_000
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (room, room))
    while (answer := alder.post("/orders", order())).status == 201:
        taken += 1
    assert (answer.status, server.get("/health").status) == (503, 503)
    assert f"{server.journal}: cannot be written" in answer.body["text"]
    assert server.stop() == 1
    assert "Traceback" not in server.output
    server.start()
    assert len(alder.orders()) == taken > 0
    assert alder.post("/orders", order()).status == 201


def test_a_damaged_journal_is_named_and_left_alone(server):
    server.login("alder").post("/orders", order())
    server.kill()
    with closing(sqlite3.connect(server.journal)) as db, db:
        db.execute("UPDATE groups SET checksum = 0 WHERE number = (SELECT last_group FROM head)")
    for damaged in (server.journal.read_bytes(), b"not a database" * 100):
        server.journal.write_bytes(damaged)
        setup = server.data.parent / "setup.scenario"
        result = openbell("serve", "--data", server.data, "--port", 0, "--setup", setup)
        assert (result.returncode, server.journal.read_bytes()) == (2, damaged)
        assert result.stderr.splitlines()[-1].startswith(f"openbell: {server.journal}: ")


def presented(server):
    der = ssl.PEM_cert_to_DER_cert(ssl.get_server_certificate(("127.0.0.1", server.port)))
    return hashlib.sha256(der).digest().hex(":").upper()


def test_tls_with_its_own_certificate_which_lasts(tmp_path):
    with ServerProcess(tmp_path, options=["--tls"]) as server:
        fingerprint = presented(server)
        eventually(lambda: fingerprint in server.output)
        with server.login("alder").stream() as stream:
            assert stream.ask("enter", **order())["messages"][0]["event"] == "accepted"
        assert presented(server.restart()) == fingerprint


def test_tls_with_a_given_certificate(tmp_path):
    given = self_signed_identity(tmp_path)
    certificate, mark, key = (tmp_path / "tls/server.pem").read_text().partition("-----BEGIN PRIV")
    (tmp_path / "cert").write_text(certificate)
    (tmp_path / "key").write_text(mark + key)
    options = ["--cert", tmp_path / "cert", "--key", tmp_path / "key"]
    with ServerProcess(tmp_path, options=options) as server:
        assert (presented(server), server.get("/health").status) == (given.fingerprint, 200)


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "localhost.example"])
def test_any_other_address_needs_tls(host, monkeypatch):
    monkeypatch.setattr("exchange_core.gateways.http.server.listen", pytest.fail)
    assert not is_loopback(host)
    with pytest.raises(ValueError, match="needs TLS"):
        Server(None, host)


@pytest.mark.parametrize(
    ("arguments", "typed", "cause"),
    [
        ("serve --port {port}", "", "cannot listen on 127.0.0.1 port"),
        ("serve --port {port} --key k", "", "--key goes with --cert"),
        ("serve --port {port} --cert missing.pem", "", "missing.pem: No such file"),
        ("user add tom --role trader", PASSWORD, "A trader needs a firm"),
        ("user add tom --role viewer", "short", "at least 8 characters"),
        ("user add tom --role viewer", "x" * 501, "at most 500 characters"),
        ("user disable tom", "", "has no users"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_gets_one_line(tmp_path, arguments, typed, cause):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        words = arguments.format(port=taken.getsockname()[1]).split()
        result = openbell(*words, "--data", tmp_path, typed=typed)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, cause in line) == (2, True), line
