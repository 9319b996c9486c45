"""FIX connections: logon, authentication, limits and slow clients."""

import socket
import time
from contextlib import closing

import pytest

from exchange_core.gateways.fix.acceptor import Acceptor
from exchange_core.gateways.fix.session.framing import MAX_GARBAGE
from exchange_core.gateways.http.context import HttpLimits
from exchange_core.gateways.http.server import Server
from tests.support.fix import frame, new_order, stamp
from tests.support.server import PASSWORD, Api, eventually

LOGON = f"35=A 49=alder 56=OPENBELL 34=1 52=NOW 98=0 108=30 553=alder 554={PASSWORD}"


def answers_to_first_message(venue, text, **more):
    """All that the acceptor sends on a new connection that starts with this message."""
    client = venue.dial()
    client.socket.sendall(frame(text.replace("NOW", stamp(time.time())), **more))
    return client.read_to_end()


def test_1s_2s_a_stranger_gets_silence(venue):
    assert answers_to_first_message(venue, LOGON.replace("OPENBELL", "NYSE")) == []
    assert answers_to_first_message(venue, LOGON, version="FIX.4.2") == []
    assert answers_to_first_message(venue, "35=0 49=alder 56=OPENBELL 34=1 52=NOW") == []
    assert answers_to_first_message(venue, "garbled " * 9) == []


@pytest.mark.parametrize(
    ("right", "wrong", "text"),
    [
        (PASSWORD, "guess", "Wrong user or password"),
        ("=alder", "=nobody", "Wrong user or password"),
        ("49=alder", "49=birch", "the same as SenderCompID"),
        (f"554={PASSWORD}", "", "Password (554)"),
        ("108=30", "", "Required tag missing (tag 108)"),
        ("108=30", "108=-1", "HeartBtInt"),
        ("98=0", "98=1", "EncryptMethod"),
        ("NOW", "20010101-00:00:00", "SendingTime"),
        ("34=1 52=NOW", "34=2 52=NOW 141=Y", "must be 1"),
    ],
)
def test_a_refused_logon_says_why_and_moves_no_number(venue, right, wrong, text):
    (logout,) = answers_to_first_message(venue, LOGON.replace(right, wrong))
    assert text in logout.check("35=5")[58]
    venue.dial().log_on().check("35=A 34=1")


def test_guesses_by_fix_and_by_http_are_throttled_together(venue):
    with closing(Server(venue.service, port=0)) as server:
        api = Api(server.url)
        assert [api.try_login("alder", "guess").status for _ in range(3)] == [401] * 3
        texts = [venue.dial().log_on(password="guess")[58] for _ in range(3)]
        assert texts[1] == "Wrong user or password"
        assert texts[2].startswith("Too many attempts")
        assert api.try_login("alder").status == 429
        assert "openbell_failed_logins_total 5.0" in api.get("/metrics").body


def test_fix_and_http_draw_on_one_rate(open_venue, monkeypatch):
    monkeypatch.setattr("exchange_core.auth.throttles.monotonic", lambda: 0)
    venue = open_venue(requests_a_second=1)
    with closing(Server(venue.service, port=0, limits=HttpLimits(requests_a_second=1))) as server:
        api = Api(server.url).login("alder")
        venue.log_on().ask("D", new_order("a")).check("150=0")
        assert [api.get("/orders").status for _ in range(2)] == [200, 429]


def test_the_metrics_count_sessions(venue, alder):
    with closing(Server(venue.service, port=0)) as server:
        assert "openbell_fix_sessions 1.0" in Api(server.url).get("/metrics").body
        venue.drop(alder)
        assert "openbell_fix_sessions 0.0" in Api(server.url).get("/metrics").body


def test_a_second_connection_for_one_user_leaves_the_first_alone(venue, alder):
    assert venue.dial().log_on("141=Y") is None
    alder.ask("1", "112=x").check("35=0 34=2")
    assert venue.service.connections["alder"] == 1


@pytest.mark.parametrize("change", [{"disabled": True}, {"password": "another-one"}])
def test_a_session_ends_with_its_login(venue, alder, change):
    venue.service.users.change("alder", **change)
    alder.read().check("35=5")
    alder.ask("D", new_order("a")).check("35=j 380=4")
    assert alder.ask("5") is None
    assert alder.connect(venue.port).log_on()[58] == "Wrong user or password"


def test_a_user_who_changes_firm_cannot_have_the_old_firms_reports_resent(venue, alder):
    alder.ask("D", new_order("a"))
    venue.drop(alder)
    venue.service.users.add("alder", venue.ask("users")[0].role, "BIRCH", PASSWORD, replace=True)
    alder.connect(venue.port).log_on()
    venue.enter("BIRCH", "sell", 100, 990)
    alder.send("2", "7=1 16=0")
    assert [each[35] for each in alder.settle()] == ["4"]


def test_the_timers_run(venue):
    alder = venue.dial()
    alder.log_on(heartbeat=1)
    assert [each[35] for each in alder.read_to_end() if each[35] != "0"] == ["1", "5"]


def test_silence_before_logon_is_cut_off(open_venue):
    venue = open_venue(logon_seconds=0.2)
    assert venue.dial().read() is None


def test_connections_are_limited(open_venue):
    venue = open_venue(connections=1)
    alder = venue.log_on()
    assert venue.dial("birch").read() is None
    assert alder.settle() == []


def test_endless_garbage_ends_the_connection(alder):
    alder.socket.sendall(b"x" * (MAX_GARBAGE + 100))
    assert alder.read() is None


def test_messages_over_the_rate_wait_their_turn(open_venue):
    alder, started = open_venue(requests_a_second=20).log_on(), time.monotonic()
    alder.socket.sendall(b"".join(alder.write("D", new_order(name)) for name in range(50)))
    assert [each[150] for each in alder.settle()] == ["0"] * 50
    assert time.monotonic() - started > 0.5  # a burst of 40, and then 11 more at 20 a second


def test_a_logon_waits_for_a_connection_that_is_logging_out(venue, alder):
    alder.send("0", number=1)
    alder.read().check("35=5")
    again = venue.dial()
    again.send("A", f"98=0 108=30 553=alder 554={PASSWORD}", number=3)
    alder.send("5")
    again.read().check("35=A 34=3")
    again.number = 4
    assert again.settle() == []  # so the reply to the Logout was counted


def test_a_slow_reader_is_dropped_and_delays_nobody(open_venue):
    venue = open_venue(unread_bytes=100_000, requests_a_second=10**6, pause_bytes=10**9)
    alder, birch = venue.log_on(), venue.log_on("birch")
    alder.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)

    def dropped():
        try:
            for _ in range(20):
                alder.send("1", f"112={'x' * 30_000}")
        except OSError:
            return True

    eventually(dropped)
    birch.ask("D", new_order("a", account="BIRCH")).check("150=0")


def test_plain_fix_is_only_for_loopback(venue):
    with pytest.raises(ValueError, match="TLS"):
        Acceptor(venue.service, venue.store, "0.0.0.0", 0)
