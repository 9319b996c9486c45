"""The session rules. Numbers such as 2b are those of the standard's session-level test cases."""

import pytest

from exchange_core.gateways.fix.session import outbox, session
from exchange_core.gateways.fix.session.framing import Framer
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.sqlite_store import SqliteStore
from exchange_core.gateways.fix.session.store import SessionRecord
from exchange_core.messages.parties import Sender
from tests.support.fix import cut, frame, new_order, stamp

NOON = 1_788_782_400
ORDER = new_order("a")
AGAIN = f"43=Y 122={stamp(NOON - 1)}"


class SessionHarness:
    """A `FixSession` with a clock that the test moves, and a list of what it has delivered."""

    def __init__(self):
        self.now, self.delivered, self.store = NOON, [], SqliteStore(None)
        self.record = SessionRecord(Sender("alder", "trader", "ALDER"))
        self.outbox = outbox.Outbox(self.record, self.store, lambda: self.now)

    def log_on(self, number=1, more="", interval=30):
        self.outbox.detach()
        self.outbox.wake, self.framer = lambda: None, Framer()
        self.session = session.FixSession(self.outbox, self._deliver, lambda: self.now)
        self.framer.feed(self.write("A", number, f"98=0 108={interval} {more}"))
        self.session.log_on(FixMessage(self.framer.take()))
        return self

    def write(self, kind, number, fields="", sender="alder", target="OPENBELL", skew=0, **more):
        header = f"35={kind} 49={sender} 56={target} 34={number} 52={stamp(self.now + skew)}"
        return frame(f"{header} {fields}", **more)

    def feed(self, data):
        self.framer.feed(data)
        while taken := self.framer.take():
            self.session.receive(FixMessage(taken))
        return self

    def send(self, *message, **more):
        return self.feed(self.write(*message, **more))

    def wait(self, seconds):
        self.now += seconds
        self.session.tick()
        return self

    def report(self, name):
        self.outbox.send("8", {17: name})

    def says(self, *expected):
        """Assert that the session has sent exactly these messages since the last call."""
        said, _ = cut(self.outbox.take(10**9))
        assert len(said) == len(expected), said
        return [message.check(each) for message, each in zip(said, expected, strict=True)]

    def _deliver(self, message):
        self.delivered.append(message.number)


@pytest.fixture
def fresh():
    wire = SessionHarness()
    yield wire
    wire.store.close()


@pytest.fixture
def wire(fresh):
    fresh.log_on().says("35=A 34=1 49=OPENBELL 56=alder 98=0 108=30 141= 554=")
    return fresh


def test_1a_an_early_logon_is_answered_before_the_gap_is_asked_for(fresh):
    fresh.log_on(4).says("35=A 34=1", "35=2 34=2 7=1 16=0")
    fresh.send("4", 1, "43=Y 123=Y 36=4").send("D", 5, ORDER).says()
    assert fresh.delivered == [5]


def test_a_late_logon_is_logged_out(wire):
    (logout,) = wire.log_on(1).says("35=5")
    assert logout[58] == "MsgSeqNum too low, expecting 2 but received 1"
    assert wire.session.closed


def test_no_heartbeat_takes_number_1_ahead_of_the_logon_reply(wire):
    wire.now += 3600  # long silent, so that a timer left running would be due
    wire.log_on(1, "141=Y").wait(0).says("35=A 34=1 141=Y")


def test_a_second_logon_ends_the_session_unless_it_resets(wire):
    wire.send("D", 2, ORDER).send("A", 1, "98=0 108=30 141=Y").says("35=A 34=1 141=Y")
    wire.send("D", 2, ORDER).send("A", 3, "98=0 108=30").says("35=5 34=2")
    assert wire.delivered == [2, 2]


def test_next_expected_number_takes_the_place_of_a_resend_request(wire):
    wire.report("x")
    wire.log_on(5, "789=2").says("35=A 34=3 789=2", "35=8 34=2 43=Y", "35=4 34=3 36=4")
    wire.log_on(2, "789=99").says("35=5")


def test_2b_early_messages_wait_for_one_resend_request(wire):
    wire.send("D", 4, ORDER).send("D", 5, ORDER).says("35=2 7=2 16=0")
    assert wire.delivered == []
    for number in (2, 3, 4, 5):
        wire.send("D", number, f"{AGAIN} {ORDER}").says()
    assert wire.delivered == [2, 3, 4, 5]


def test_a_second_gap_and_an_unfilled_one_are_asked_for(wire):
    wire.send("D", 3, ORDER).send("D", 6, ORDER).says("35=2 7=2")
    wire.send("0", 2).says("35=2 7=4")
    wire.wait(29).says()
    wire.wait(1).says("35=2 7=4")


def test_early_messages_are_held_only_up_to_a_bound_and_none_is_lost(wire, monkeypatch):
    monkeypatch.setattr(session, "MAX_EARLY", 1)
    wire.send("D", 3, ORDER).send("D", 4, ORDER).send("D", 2, ORDER)
    assert wire.delivered == [2, 3]
    wire.says("35=2 7=2", "35=2 7=4")


def test_2c_a_late_message_is_logged_out(wire):
    (logout,) = wire.send("0", 2).send("D", 2, ORDER).says("35=5")
    assert logout[58] == "MsgSeqNum too low, expecting 3 but received 2"
    assert (wire.wait(2).session.closed, wire.delivered) == (True, [])


@pytest.mark.parametrize(
    "garble",
    [
        lambda good: good[:-4] + b"%03d\x01" % ((int(good[-4:-1]) + 1) % 256),
        lambda good: good[:-4] + b"7\x01",
        lambda good: good[:-7],
        lambda good: good[:40],
        lambda good: good.replace(b"\x019=", b"\x019=9", 1),
        lambda good: good.replace(b"\x019=1", b"\x019=", 1),
        lambda good: good.replace(b"\x019=", b"\x019=99999999", 1),
        lambda good: frame("49=alder 35=0 56=OPENBELL 34=2"),
        lambda good: frame("35=0 4garbled9=alder 56=OPENBELL 34=2"),
        lambda good: frame("35=0 34=2 354=99 355=short"),
        lambda good: b"\x00\xffnoise 8=FIX",
    ],
)
def test_2d_2m_2t_3b_a_garbled_message_is_ignored_and_not_counted(wire, garble):
    wire.feed(garble(wire.write("D", 2, ORDER))).says()
    wire.send("1", 2, "112=next").says("35=0 112=next")
    assert wire.delivered == []


def test_2e_a_duplicate_is_ignored(wire):
    wire.send("D", 2, ORDER).send("D", 2, f"{AGAIN} {ORDER}").says()
    assert (wire.delivered, wire.record.next_in) == ([2], 3)


def test_2f_a_duplicate_first_sent_later_is_rejected(wire):
    wire.send("D", 2, f"43=Y 122={stamp(NOON + 1)} {ORDER}").says("35=3 45=2 373=10", "35=5")
    assert (wire.delivered, wire.record.next_in) == ([], 3)


def test_2g_a_duplicate_needs_its_first_time(wire):
    for _ in ("in its turn", "late"):
        wire.send("D", 2, f"43=Y {ORDER}").says("35=3 45=2 371=122 373=1")
    assert (wire.delivered, wire.record.next_in) == ([], 3)


def test_2i_another_version_is_logged_out(wire):
    wire.send("D", 2, ORDER, version="FIX.4.2").says("35=5")
    assert wire.delivered == []


@pytest.mark.parametrize(
    ("wrong", "reason"),
    [({"sender": "birch"}, 9), ({"target": "NYSE"}, 9), ({"skew": 121}, 10), ({"skew": -121}, 10)],
)
def test_2k_2o_a_wrong_address_or_time_is_rejected_counted_and_logged_out(wire, wrong, reason):
    wire.send("D", 2, ORDER, **wrong).says(f"35=3 45=2 373={reason}", "35=5")
    assert (wire.delivered, wire.record.next_in) == ([], 3)


def test_a_message_with_no_number_is_logged_out(wire):
    wire.send("0", "x").says("35=5")


@pytest.mark.parametrize(
    ("kind", "fields", "tag", "reason"),
    [
        ("ZZ", "", 35, 11),
        ("0", "999=x", 999, 0),
        ("0", "0=x", 0, 0),
        ("D", ORDER.replace("54=1", ""), 54, 1),
        ("0", "55=ABC", 55, 2),
        ("D", f"{ORDER} 59=", 59, 4),
        ("D", f"{ORDER} 59=X", 59, 5),
        ("D", new_order("a", qty="+100"), 38, 6),
        ("D", new_order("a", price="1e3"), 44, 6),
        ("D", f"{ORDER} 126=20260231-10:00:00", 126, 6),
        ("D", f"{ORDER} 432=202699", 432, 6),
        ("D", f"{ORDER} 44=995", 44, 13),
        ("D", f"{ORDER} 34=2", 34, 13),
        ("D", f"{ORDER} 97=N", 97, 14),
        ("D", f"{ORDER} 453=1 452=17 448=BIRCH", 453, 15),
        ("D", f"{ORDER} 386=2 336=ODD", 386, 16),
    ],
)
def test_2q_14_a_faulty_message_is_rejected_and_counted(wire, kind, fields, tag, reason):
    wire.send(kind, 2, fields).says(f"35=3 45=2 371={tag} 372={kind} 373={reason}")
    wire.send("D", 3, ORDER).says()
    assert wire.delivered == [3]


def test_4a_a_heartbeat_fills_only_a_silence(wire):
    wire.wait(20).send("0", 2).report("x")
    wire.wait(0).wait(29).send("0", 3).says("35=8")
    wire.wait(1).says("35=0 112=")


def test_6_a_silent_client_is_tested_and_then_dropped(wire):
    wire.wait(30).wait(6).says("35=0", "35=1")
    wire.send("0", 2, "112=TEST-3").wait(36).says("35=1")
    wire.wait(36).says("35=5")
    assert wire.session.closed


def test_an_interval_of_0_means_no_heartbeats(fresh):
    fresh.log_on(interval=0).wait(9999).says("35=A 108=0")


def test_7_a_reject_is_counted_and_not_answered(wire):
    wire.send("3", 2, "45=1").send("j", 3, "372=8 380=0").says()
    assert (wire.delivered, wire.record.next_in) == ([], 4)


def test_8_reports_are_resent_and_all_else_is_gap_filled(wire):
    wire.send("1", 2, "112=a").report("x")
    wire.outbox.send("W", {55: "ABC"})
    wire.says("35=0", "35=8", "35=W")
    wire.wait(5).send("2", 3, "7=1 16=0").says(
        "35=4 34=1 43=Y 123=Y 36=3",
        f"35=8 34=3 43=Y 17=x 122={stamp(NOON)} 52={stamp(NOON + 5)}",
        "35=4 34=4 43=Y 123=Y 36=5",
    )
    wire.send("2", 4, "7=2 16=2").says("35=4 34=2 36=3")
    wire.send("2", 5, "7=4 16=999999999").says("35=4 34=4 36=5")
    assert wire.record.next_out == 5


@pytest.mark.parametrize("wanted", ["7=0 16=0", "7=9 16=0", "7=2 16=1"])
def test_a_range_that_was_never_sent_is_rejected(wire, wanted):
    wire.send("1", 2, "112=a").send("2", 3, wanted).says("35=0", "35=3 373=5")


def test_a_long_resend_is_read_as_it_is_taken_and_old_messages_are_let_go(wire, monkeypatch):
    monkeypatch.setattr(outbox, "KEPT_MESSAGES", 500)
    for number in range(999):
        wire.report(number)
    wire.outbox.take(10**9)
    wire.send("2", 2, "7=1 16=0")
    first = wire.outbox.take(1000)
    assert len(first) < 1200
    resent, _ = cut(first + wire.outbox.take(10**9))
    resent[0].check("35=4 34=1 36=500")
    assert [int(each[34]) for each in resent[1:]] == list(range(500, 1001))


def test_20_a_resend_request_beyond_a_gap_is_served_once_and_starts_no_loop(wire):
    wire.report("x")
    wire.send("2", 4, "7=2 16=0").says("35=8", "35=8 34=2 43=Y", "35=2 34=3 7=2 16=0")
    wire.send("2", 5, "7=3 16=0").says("35=4 34=3 36=4")  # and no second request of ours
    wire.send("4", 2, "43=Y 123=Y 36=4").send("D", 6, ORDER).says()
    assert wire.delivered == [6]


def test_10_gap_fills(wire):
    wire.send("4", 2, "123=Y 36=5").says()
    wire.send("4", 2, f"{AGAIN} 123=Y 36=9").says()
    wire.send("4", 5, "123=Y 36=5").says("35=3 45=5 371=36 373=5")
    wire.send("4", 7, "123=Y 36=9").says("35=2 7=5")
    wire.send("4", 2, "123=Y 36=9").says("35=5")
    assert wire.record.next_in == 5


def test_11_a_reset_ignores_its_own_number_and_never_goes_back(wire):
    wire.send("4", 99, "36=10").send("4", 0, "123=N 36=10").says()
    wire.send("4", 10, "36=9").says("35=3 373=5")
    assert wire.record.next_in == 10


def test_12_the_reply_to_our_logout_is_counted(wire):
    wire.session.log_out("Goodbye")
    wire.send("D", 2, ORDER).send("5", 3).says("35=5 58=Goodbye", "35=j 380=4")
    assert (wire.session.closed, wire.delivered) == (True, [])
    wire.log_on(4).says("35=A 34=4")


def test_13_a_logout_is_answered_once_any_gap_is_filled(wire):
    wire.send("5", 3).says("35=2 7=2")
    wire.send("D", 2, f"{AGAIN} {ORDER}").says("35=5")
    assert (wire.session.closed, wire.delivered) == (True, [2])
    wire.log_on(4).send("5", 9).wait(2).says("35=A", "35=2", "35=5")


def test_a_reset_carries_over_only_the_reports_that_were_never_delivered(wire):
    wire.report("seen")
    wire.says("17=seen")
    wire.outbox.detach()
    wire.report("resent")
    wire.log_on(2).send("2", 3, "7=3 16=0").says("35=A", "17=resent", "35=4")
    wire.report("queued")
    wire.outbox.detach()
    wire.report("missed")
    wire.log_on(1, "141=Y").says("35=A 34=1", "34=2 17=queued 97=Y 43=", "34=3 17=missed")
    wire.log_on(1, "141=Y").says("35=A 34=1")
