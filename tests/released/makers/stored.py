"""Has a release's own server write journals, logins, FIX sessions, a class and a NATS stream."""

import base64
import json
import re
import shutil
from contextlib import closing
from unittest.mock import patch

from tests.released.http_api import ask, past_days, venue_state
from tests.released.makers.files import back_up, output_of, write_json
from tests.released.releases import FORMAT_1_LESSON, HERE, VENUES
from tests.support.cluster import Cluster, Nats
from tests.support.fix import Client, FixServerProcess, change, new_order
from tests.support.server import (
    LOGINS,
    OPENBELL,
    PASSWORD,
    SETUP,
    Api,
    ServerProcess,
    eventually,
    order,
)


def make_venues(release, scratch):
    for venue in VENUES:
        scenario = HERE / "scenarios" / f"{venue}.scenario"
        output_of("run", scenario)  # its checks hold, and nothing else is refused
        with ServerProcess(scratch / venue, scenario.read_text("utf-8") + LOGINS) as server:
            supervisor = server.login("supervisor")
            ask(supervisor, "clock", paused=True, reason="Stored like this")
            for alert in ask(supervisor, "alerts")[1:2]:
                ask(supervisor, "review_alert", number=alert["number"], reason="One owner")
            ask(supervisor, "set_thresholds", wash_trades=4, reason="Too many alerts")
            answers = {"state": venue_state(supervisor), "days": past_days(supervisor)}
            assert server.stop() == 0
        answers["trades.csv"] = output_of(
            "report", "trades", "--day", min(answers["days"]), "--data", server.data
        ).splitlines()
        back_up(server.data, release / "venues" / venue)
        write_json(release / "venues" / f"{venue}.json", answers)


def make_sessions(release, scratch):
    """A server as a crash would leave it, with two users connected with cancel-on-disconnect."""
    more = "account CEDAR\n" + "".join(
        f"user {name} role=trader firm=CEDAR password={PASSWORD}\n" for name in ("cedar", "gone")
    )
    with (
        FixServerProcess(scratch, SETUP + more) as server,
        closing(Client("alder")) as alder,
        closing(Client("birch")) as birch,
        server.login("cedar").stream("cancel_on_disconnect=yes") as cedar,
    ):
        ask(server.login("supervisor"), "clock", paused=True)
        output_of("user", "disable", "gone", "--data", server.data)
        cedar.ask("enter", **order("CEDAR", price="900", id="cedar-day"))
        cedar.ask("enter", **order("CEDAR", price="900", id="cedar-gtc", tif="GTC"))
        alder.connect(server.fix_port).log_on().check("35=A")
        alder.ask("D", new_order("first")).check("150=0")
        alder.ask("G", change("second", "first", "38=300 40=2 44=1000")).check("150=5")
        birch.connect(server.fix_port).log_on("8013=Y").check("35=A")
        birch.ask("D", new_order("birch-day", 2, price=1050, account="BIRCH")).check("150=0")
        birch.ask("D", new_order("hit", 2, price=1000, account="BIRCH")).check("150=0")
        alder.read().check("150=F")
        alder.log_out()
        back_up(server.data, release / "sessions")
        users = output_of("user", "list", "--data", server.data).splitlines()
    session = {
        "next to send": alder.number,
        "next to receive": int(alder.seen[-1][34]) + 1,
        "reports": [dict(each) for each in alder.seen if each[35] == "8"],
    }
    write_json(release / "sessions.json", {"users": users, "alder": session})


def make_class(release, scratch):
    """A marked round. The roster and the join code are never stored: they end with the server."""
    lesson = release / "lesson.toml"
    lesson.write_text(output_of("lesson", "show", "first-orders"), "utf-8")
    with ServerProcess(scratch, None, ["--lesson", FORMAT_1_LESSON]) as server:
        password = eventually(lambda: re.search(r"with: (\S+)\n", server.output))[1]
        teacher = server.login("instructor", password)
        code = ask(teacher, "open_door", roster=["Ann Lee", "Бат", "Absent"])[-1]["code"]
        joined = [server.post("/join", {"code": code, "name": n}).body for n in ("Ann Lee", "Бат")]
        ann, bat = (Api(server.url, each["token"]) for each in joined)
        ask(teacher, "clock", paused=False, speed=1)
        ask(ann, "enter", **order("Ann-Lee", price="1010"))
        ask(ann, "answer", task=2, choice=2)
        ask(bat, "answer", task=2, choice=1)
        assert bat.post("/orders", order("Бат", price="1011")).status == 422
        ask(teacher, "send_news", text="Half time")
        ask(teacher, "clock", speed=3600)
        eventually(lambda: ask(teacher, "lesson")[0]["stage"] == "over")
        assert server.stop() == 0
    (journal,) = (server.data / "lessons").glob("*.sqlite3")
    marks = output_of("lesson", "marks", journal).splitlines()
    shutil.rmtree(release / "class", ignore_errors=True)
    (release / "class" / "lessons").mkdir(parents=True)
    shutil.copy(journal, release / "class" / "lessons")
    played = json.loads(output_of("lesson", "run", lesson, "--json"))
    write_json(release / "class.json", {"marks": marks, "tasks": len(played["marks"][0]["done"])})


def make_stream(release, scratch):
    """Every message of a venue's stream. A lease names its host, so the host gets a plain name."""
    renamed = f"import socket; socket.gethostname = lambda: 'server'; {OPENBELL[-1]}"
    with (
        patch("tests.support.server.OPENBELL", [*OPENBELL[:-1], renamed]),
        Nats(scratch / "nats") as nodes,
        Cluster(scratch, nodes, options=["--fix-port", 0]) as cluster,
        closing(Client("alder")) as alder,
    ):
        server = cluster.add()
        port = eventually(lambda: re.search(r"FIX 4.4 .* port (\d+)", server.output))[1]
        alder.connect(int(port)).log_on().check("35=A")
        alder.ask("D", new_order("first")).check("150=0")
        alder.ask("G", change("second", "first", "38=300 40=2 44=1000")).check("150=5")
        alder.log_out()
        assert server.stop() == 0
        messages = [
            {
                "topic": each.subject.rpartition(".")[2],
                "part": each.headers["Openbell-Part"],
                "data": base64.b64encode(each.data).decode(),
            }
            for each in nodes.messages(cluster.stream)
        ]
    write_json(release / "stream.json", messages)
