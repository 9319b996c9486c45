"""Logins and FIX sessions that a release stored carry on after an upgrade."""

from contextlib import closing

from tests.released.releases import assert_kept, read_json
from tests.support.fix import Client, FixServerProcess, change
from tests.support.server import eventually, openbell, order


def test_logins_work_and_cancel_on_disconnect_is_carried_out(release, copy, tmp_path):
    listed = openbell("user", "list", "--data", copy("sessions")).stdout.splitlines()
    released = read_json(release / "sessions.json")["users"]
    assert list(map(str.split, listed)) == list(map(str.split, released))
    with FixServerProcess(tmp_path, setup=None) as server:
        assert server.try_login("alder", "another-password").status == 401
        assert server.try_login("gone").status == 401
        supervisor = server.login("supervisor")

        def statuses():
            return {each["id"]: each["status"] for each in supervisor.orders()}

        # CEDAR was connected by WebSocket and BIRCH by FIX, each with cancel-on-disconnect.
        eventually(lambda: "open" not in (statuses()["cedar-day"], statuses()["birch-day"]))
        assert statuses() == {
            "cedar-day": "cancelled",
            "cedar-gtc": "open",
            "first": "open",
            "birch-day": "cancelled",
            "hit": "filled",
        }


def test_a_fix_session_resumes_and_its_reports_are_sent_again(release, copy, tmp_path):
    copy("sessions")
    released = read_json(release / "sessions.json")["alder"]
    with FixServerProcess(tmp_path, setup=None) as server, closing(Client("alder")) as alder:
        alder.number = released["next to send"]
        alder.connect(server.fix_port).log_on().check(f"35=A 34={released['next to receive']}")
        assert alder.settle() == []

        alder.send("2", "7=1 16=0")
        again = [each.check("43=Y") for each in alder.settle() if each[35] == "8"]
        for report in released["reports"]:
            del report["9"], report["10"]  # the length and checksum
            report["122"] = report.pop("52")  # the first sending time
        assert_kept(released["reports"], [{str(t): v for t, v in each.items()} for each in again])

        server.login("birch").post("/orders", order("BIRCH", "sell", 50, "1000"))
        alder.read().check("150=F 11=second 32=50 14=150")
        alder.ask("F", change("third", "second")).check("150=4 11=third 41=second")
