"""Classes on a server: who gets in, what they may see, and whether the marks add up."""

import csv
import json
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from decimal import Decimal
from itertools import product
from random import Random

import pytest
from argon2 import PasswordHasher

from exchange_core.auth import throttles, users
from exchange_core.classroom import admission
from exchange_core.classroom.classroom import Classroom
from exchange_core.classroom.lessons.library import read_lesson
from exchange_core.gateways.http.server import Server
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.catalog import REQUESTS
from exchange_core.messages.events import Accepted, Trade
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import ServiceRequest
from exchange_core.messages.units import decimal_of
from tests.released.releases import FORMAT_1_LESSON
from tests.support.samples import as_json, sample
from tests.support.server import PASSWORD, Api, ServerProcess, eventually, openbell, order

FROZEN = str(FORMAT_1_LESSON)


def try_join(server, code, name, **more):
    return Api(server.url).post("/join", {"code": code, "name": name, **more})


def join(server, code, name, **more):
    answer = try_join(server, code, name, **more)
    assert answer.status == 200, answer.body
    student = Api(server.url, answer.body["token"])
    student.name, student.key = answer.body["user"], answer.body["key"]
    return student


def ask_ok(api, request, **fields):
    answer = api.ask(request, **fields)
    assert answer.status == 200, answer.body
    return answer.body["messages"]


def new_code(teacher, **fields):
    return ask_ok(teacher, "open_door", **fields)[-1]["code"]


def start(teacher):
    ask_ok(teacher, "clock", paused=False, speed=1)


def finish(teacher):
    ask_ok(teacher, "clock", paused=False, speed=3600)
    eventually(lambda: ask_ok(teacher, "lesson")[0]["stage"] == "over")


@pytest.fixture
def teacher(monkeypatch, tmp_path):
    monkeypatch.setattr(users, "_HASHER", PasswordHasher(1, 8, 1))
    classroom = Classroom(read_lesson(FROZEN), tmp_path)
    with closing(classroom.service), closing(Server(classroom.service, port=0)) as server:
        classroom.service.users.add("Teacher", Role.INSTRUCTOR, "", PASSWORD)
        classroom.service.users.add("ALDER", Role.TRADER, "ALDER", PASSWORD)
        yield Api(server.url).login("Teacher")


def test_forty_students_trade_and_their_marks_reconcile_with_the_journal(tmp_path):
    with (
        ServerProcess(tmp_path, None, ["--lesson", "first-orders"]) as server,
        ExitStack() as stack,
    ):
        printed = r"Join code.*: (\w+)\n.*with: (\S+)\n"
        code, password = eventually(lambda: re.search(printed, server.output)).groups()
        teacher = server.login("instructor", password)
        pool = stack.enter_context(ThreadPoolExecutor(40))
        students = list(pool.map(lambda n: join(server, code, f"Оюутан {n}"), range(40)))
        streams = [stack.enter_context(each.stream("feeds=executions")) for each in students]
        start(teacher)

        def work(number):
            me, ask = students[number].name, streams[number].ask
            ask("enter", **order(me, "buy", 200, "970", "ALTN", id="bid"))
            ask("amend", id="bid", qty=100)
            ask("amend", id="bid", price="971")
            ask("cancel", id="bid")
            ask("enter", **order(me, "buy", 100 + number, "market", "ALTN"))
            ask("enter", **order(me, "sell", 100, "1018", "ALTN"))
            ask("answer", task=6, choice=2)
            ask("answer", task=7, choice=2 if number % 2 else 1)
            for _ in range(number % 3):
                ask("enter", **order(me, "buy", 1, "1", "ALTN"))  # outside the band

        list(pool.map(work, range(40)))
        finish(teacher)
        live = {each["student"]: each for each in ask_ok(teacher, "marks")[1:-1]}
        assert all(each["connected"] for each in live.values())
        server.kill()

    (path,) = (server.data / "lessons").glob("*.sqlite3")
    profits, traded = accounts_in(path)
    stored = csv.DictReader(openbell("lesson", "marks", path).stdout.splitlines())
    stored = {row["Student"]: row for row in stored}
    assert len(live) == len(stored) == 40
    for number, student in enumerate(students):
        marks, row = live[student.name], stored[student.name]
        points = 60 + 10 * (number % 2) - number % 3
        assert Decimal(marks["points"]) == Decimal(row["Points"]) == points
        assert Decimal(marks["profit"]) == Decimal(row["Profit"]) == profits[student.name]
        assert marks["traded"] == int(row["Traded"]) == traded[student.name] == 200 + number
        assert Decimal(marks["inventory"]) == Decimal(row["Inventory"])
        assert Decimal(marks["against_vwap"]) == Decimal(row["Against VWAP (bp)"])


def accounts_in(path):
    """Each firm's profit and volume from a journal's trades, sharing no code with the marker."""
    with closing(SqliteJournal(path)) as journal:
        events = [e for group in journal.groups() for _, each in group.entries for e in each]
    firms = {each.order_id: each.owner.firm for each in events if isinstance(each, Accepted)}
    trades = [each for each in events if isinstance(each, Trade)]
    cash, shares, traded = Counter(), Counter(), Counter()
    for trade in trades:
        buyer, seller = firms[trade.buy_order_id], firms[trade.sell_order_id]
        cash[buyer] -= trade.qty * trade.price + trade.buy_fee
        cash[seller] += trade.qty * trade.price - trade.sell_fee
        shares[buyer] += trade.qty
        shares[seller] -= trade.qty
        traded[buyer] += trade.qty
        traded[seller] += trade.qty
    return {firm: decimal_of(cash[firm] + shares[firm] * trades[-1].price) for firm in cash}, traded


def test_a_code_expires_and_a_new_one_ends_the_last(teacher, monkeypatch):
    now = [0]
    monkeypatch.setattr(admission, "monotonic", lambda: now[0])
    old, code = new_code(teacher), new_code(teacher, minutes=5)
    assert try_join(teacher, old, "Ann").status == 401
    now[0] = 299
    join(teacher, f" {code.lower()} ", "Ann")
    now[0] = 300
    assert "expired" in try_join(teacher, code, "Bo").body["text"]


def test_guessing_is_throttled_but_shuts_out_nobody_who_is_in(teacher, monkeypatch):
    now = [0]
    monkeypatch.setattr(throttles, "monotonic", lambda: now[0])
    code = new_code(teacher)
    ann = join(teacher, code, "Ann")
    assert [try_join(teacher, "000000", "Bo").status for _ in range(31)] == [401] * 30 + [429]
    assert try_join(teacher, code, "Bo").status == 429
    join(teacher, code, "Ann", key=ann.key)
    now[0] = 7
    join(teacher, code, "Bo")


def test_a_code_grants_a_traders_role_only(teacher):
    code = new_code(teacher)
    body = try_join(teacher, code, "Ann", role="instructor", firm="NORTH").body
    assert (body["role"], body["firm"]) == ("trader", "Ann")
    ann = Api(teacher.url, body["token"])
    for request in ("marks", "start_lesson", "open_door", "traders", "clock", "halt", "users"):
        assert ann.ask(request).status == 403, request
    assert ann.ask("send_news", text="Sell!").status == 403
    # RIVER is a firm in another lesson, which the class could then never go on to.
    for name in ("teacher", "ALDER", "north", "ARGA", "ops", "Lesson", "surveillance", "RIVER"):
        assert "is taken" in try_join(teacher, code, name).body["text"], name
    assert teacher.try_login("ALDER").status == 200


def test_a_roster_admits_only_its_names(teacher):
    code = new_code(teacher, roster=["Ann Lee", "Bo"])
    assert join(teacher, code, "ann  lee").name == "Ann-Lee"
    assert "not on the roster" in try_join(teacher, code, "Cy").body["text"]
    assert ask_ok(teacher, "marks")[-1]["absent"] == ["Bo"]
    assert join(teacher, new_code(teacher, roster=["Sok, Dara"]), "dara sok").name == "Sok,-Dara"


def test_nobody_trades_while_the_clock_waits_and_trying_costs_nothing(teacher):
    ann = join(teacher, new_code(teacher), "Ann")
    assert "starts the clock" in str(ann.post("/orders", order("Ann")).body)
    start(teacher)
    assert ask_ok(ann, "enter", **order("Ann", id="mine"))[0]["event"] == "accepted"
    ask_ok(teacher, "clock", paused=True)
    assert "starts the clock" in str(ann.ask("amend", id="mine", qty=1).body)
    assert ask_ok(ann, "cancel", id="mine")[0]["event"] == "cancelled"
    assert ask_ok(ann, "lesson")[1]["refusals"] == 0


def test_a_student_returns_to_their_account_and_nobody_at_that_address_takes_it(teacher):
    ann = join(teacher, new_code(teacher), "Ann")
    start(teacher)
    ann.post("/orders", order("Ann", id="mine"))
    code = new_code(teacher)
    bo = join(teacher, code, "Bo")
    for more in ({}, {"key": bo.key}):
        assert "has joined already" in try_join(teacher, code, "ann", **more).body["text"]
    back = join(teacher, "", "Ann", key=ann.key)
    assert [each["id"] for each in back.orders()] == ["mine"]

    ask_ok(teacher, "release_name", student="Ann")
    assert back.get("/orders").status == 401
    assert [each["id"] for each in join(teacher, code, "Ann").orders()] == ["mine"]
    assert try_join(teacher, code, "Ann", key=ann.key).status == 401


def test_a_student_hears_nothing_that_is_not_theirs(teacher):
    code = new_code(teacher)
    ann, bo = join(teacher, code, "Ann"), join(teacher, code, "Bob")
    with ann.stream() as hers, bo.stream() as his:
        ask_ok(
            teacher, "send_news", text="WHISPER", students=["Ann"], symbol="XYZ", basis_points=99
        )
        ask_ok(teacher, "send_news", text="HEADLINE")
        ask_ok(teacher, "adjust_traders", symbol="XYZ", makers=2)
        ann.ask("answer", task=2, choice=2)
        before = ask_ok(bo, "lesson", student="Ann")
        finish(teacher)
        for stream in (hers, his):
            stream.ask("snapshot")
    assert all(word in json.dumps(hers.messages) for word in ("TIP", "WHISPER", "HEADLINE"))
    assert [each["student"] for each in before[1:]] == ["Bob"]
    assert set(before[0]["tasks"][1]) == {"text", "points", "choices"}
    # The list of member firms is public, and it names every student.
    heard = json.dumps([[each for each in his.messages if each["event"] != "members"], before])
    assert "HEADLINE" in heard
    assert '"Ann"' not in heard
    assert "DEBRIEF" not in heard
    queries = {name: kind for name, kind in REQUESTS.items() if issubclass(kind, ServiceRequest)}
    for (name, kind), seed in product(queries.items(), range(4)):
        heard += str(bo.ask(name, **as_json(sample(kind, Random(seed), fullness=0))).body)
    for secret in ("TIP", "WHISPER", "HIDDEN-ANSWER", "Adjusted", "makers"):
        assert secret not in heard, secret


def test_marks_are_final_once_the_debrief_shows(teacher):
    ann = join(teacher, new_code(teacher), "Ann")
    finish(teacher)
    ann.ask("answer", task=2, choice=2)
    assert ann.post("/orders", order("Ann")).status == 422
    lesson, marks = ask_ok(ann, "lesson")
    assert (lesson["debrief"], marks["points"], marks["refusals"]) == ("DEBRIEF: it rose.", "0", 0)


def test_a_new_round_keeps_students_connected_and_the_public_page_follows(teacher):
    ann, page = join(teacher, new_code(teacher), "Ann"), Api(teacher.url)
    assert page.get("/public/market").body["currency"] == "MNT"
    start(teacher)
    assert ann.post("/orders", order("Ann")).status < 300
    with ann.stream() as stream:
        ask_ok(teacher, "start_lesson")
        assert ann.orders() == []
        ask_ok(teacher, "start_lesson", lesson="limit-up")
        start(teacher)
        reply = stream.ask("enter", **order("Ann", price="7560", symbol="BAYN"))
        assert reply["messages"][0]["event"] == "accepted"
        while not any(
            each.get("price") == "7560" and "account" in each for each in stream.messages
        ):
            stream.read()
    shown = page.get("/public/market").body
    assert shown["currency"] == "KHR"
    assert [each["symbol"] for each in shown["securities"]] == ["BAYN", "MEKP"]


@pytest.mark.parametrize("lesson", ["spoofer", FORMAT_1_LESSON.name])
def test_a_round_cannot_be_a_supervisors_lesson_or_a_file_on_the_host(teacher, monkeypatch, lesson):
    monkeypatch.chdir(FORMAT_1_LESSON.parent)
    assert teacher.ask("start_lesson", lesson=lesson).status == 422
