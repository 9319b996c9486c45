"""A student alone, and an instructor with a class, each at a window."""

import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from exchange_core.messages.requests import SkipTo, SteerClock
from tests.ui.user import read
from ui.classroom.debrief import Debrief
from ui.replay.window import ReplayWindow

LESSON = '''
title = "A <b>small</b> lesson"
brief = "Buy what is offered."
debrief = "It was worth more."
ends = "10:10"
scenario = """
venue mse date=2026-09-07
list ABC ref=1000 last=1000 tick=5
list XYZ ref=50 tick=0.1
account HOUSE holds=ABC:10000
at 10:00
sell 300 ABC @ 1005 account=HOUSE
"""
endowment = { cash = 1_000_000, holds = { ABC = 50 } }
traders = [{ symbol = "XYZ", makers = 1, noise = 0 }]

[[tasks]]
text = "Buy 100"
event = "execution"
where = { side = "buy" }
qty = 100

[[tasks]]
text = "Who trades first?"
choices = ["The oldest", "The largest"]
answer = 1
points = 5
'''


def open_lesson(user, key, folder, text=LESSON):
    (folder / "small.toml").write_text(text, "utf-8")
    user.press(key)
    user.dialog.add_file(folder / "small.toml")
    user.click(user.dialog.confirm)


def signs(user):
    return "".join(task.mark.text() for task in user.market_screen.lesson.tasks)


@pytest.fixture
def student(user, tmp_path):
    open_lesson(user, "Ctrl+Alt+L", tmp_path)
    user.until(lambda: signs(user) == "○○")
    return user


@pytest.fixture
def instructor(user, tmp_path):
    open_lesson(user, "Ctrl+Alt+T", tmp_path)
    admit(user)
    return user


def admit(instructor, roster=""):
    teaching = instructor.market_screen.teaching
    teaching.round.admit.trigger()
    dialog = instructor.dialog
    if dialog.port.isVisible():
        instructor.choose(dialog.reach, "This computer")
        instructor.type(dialog.port, "0")
    dialog.roster.setPlainText(roster)
    instructor.click(dialog.confirm)
    instructor.until(lambda: teaching.round.code.text() == teaching.progress.join_code.code)


def start(instructor):
    instructor.market_screen.teaching.round.run.trigger()
    instructor.until(lambda: not instructor.bar.state.clock.paused)


@pytest.fixture
def join(open_window, instructor, tmp_path):
    def type_in(name, code=None):
        user = open_window(folder=tmp_path / name)
        user.press("Ctrl+Alt+J")
        dialog = user.dialog
        user.type(dialog.address.lineEdit(), instructor.market_screen.user_session.server.url)
        user.type(dialog.user, name)
        user.type(
            dialog.password, code or instructor.market_screen.teaching.round.code.text().lower()
        )
        user.press("Return")
        user.until(lambda: user.dialog is None or user.dialog.confirm.isEnabled())
        if user.dialog is None:
            user.until(lambda: signs(user))
        return user

    return type_in


def test_a_student_alone_sees_tasks_met_and_then_a_debrief(student):
    panel = student.market_screen.lesson
    assert (panel.heading.text(), panel.stage.text()) == (
        "A <b>small</b> lesson",
        "Waiting to start",
    )
    assert student.ops is None
    student.click(panel.start)
    student.order("buy", 100, 1005)
    student.until(lambda: signs(student) == "✓○")
    student.click(panel.tasks[1].choices.button(2))
    student.click(panel.tasks[1].answer)
    student.until(lambda: signs(student) == "✓✗")
    assert panel.points.text() == "10 points"

    student.market_screen.user_session.lesson_control.send(SteerClock(skip_to=SkipTo.PHASE))
    student.until(lambda: isinstance(student.dialog, Debrief))
    debrief = student.dialog
    assert debrief.scores["Tasks"].text() == "1 of 2"
    assert debrief.scores["Profit after fees"].text().endswith("402.00")  # 0.4% of 100,500
    student.until(lambda: len(debrief.chart.fills["buy"].points()) == 1)
    debrief.close()


def test_starting_again_gives_a_fresh_market_and_the_last_can_be_replayed(student):
    student.order("buy", 100, 1005)
    student.until(lambda: signs(student) == "✓○")
    student.market_screen.lesson.again.trigger()
    student.until(lambda: signs(student) == "○○")
    student.settle()
    assert read(student.trade.orders, "Order") == []

    student.press("Ctrl+Alt+Y")
    choices = student.dialog.choices
    choices.setCurrentItem(choices.findItems("small-1", Qt.MatchFlag.MatchStartsWith)[0])
    student.click(student.dialog.confirm)
    replay = student.window.findChild(ReplayWindow)
    student.until(lambda: replay.market_screen and replay.player.lead.place.read == 100)
    replay.player.step(1000)
    student.until(
        lambda: (
            [e.qty for e in replay.market_screen.trade.context.state.executions.values()] == [100]
        )
    )
    replay.close()


def test_a_faulty_lesson_is_refused_where_it_is_chosen(user, tmp_path):
    (tmp_path / "bad.toml").write_text(LESSON.replace("answer = 1", "answer = 3"), "utf-8")
    user.press("Ctrl+Alt+L")
    user.dialog.add_file(tmp_path / "bad.toml")
    assert "tasks[2].answer: must be from 1 to 2" in user.dialog.problem.text()


def test_an_instructor_follows_a_student_and_exports_the_marks(instructor, join, tmp_path):
    teaching, student = instructor.market_screen.teaching, join("=first one")
    assert (student.market_screen.teaching, student.ops) == (None, None)
    start(instructor)
    student.order("buy", 100, 1005)
    shown = [("=first-one", "here", "1 of 2")]
    instructor.until(lambda: read(teaching.students, "Student", "Link", "Tasks") == shown)
    instructor.click_cell(teaching.students, 0, "Student")
    instructor.until(lambda: read(teaching.orders, "Quantity", "Status") == [("100", "Filled")])
    teaching.reveal(teaching.position)
    instructor.until(lambda: read(teaching.position, "Symbol", "Position") == [("ABC", "150")])

    teaching.students.save_marks(tmp_path / "marks.csv")
    _, marks = csv.reader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines())
    assert "'=first-one" in marks

    teaching.round.project.trigger()
    instructor.until(lambda: teaching.round.projector.places[0][1].text() == "=first-one")
    assert teaching.round.projector.code.text() == teaching.round.code.text()


def test_private_news_reaches_only_the_selected_student(instructor, join):
    teaching, selected, other = instructor.market_screen.teaching, join("told"), join("other")
    steering = teaching.steering
    instructor.until(lambda: len(read(teaching.students, "Student")) == 2)
    instructor.click_cell(
        teaching.students, read(teaching.students, "Student").index("told"), "Student"
    )
    for audience, text in (("To those", "A secret"), ("To everyone", "A headline")):
        instructor.choose(steering.audience, audience)
        instructor.type(steering.text, text)
        instructor.click(steering.send)
    for student in (selected, other):
        student.until(
            lambda student=student: "A headline" in student.market_screen.lesson.news.text()
        )
    assert "A secret" in selected.market_screen.lesson.news.text()
    assert "A secret" not in other.market_screen.lesson.news.text()


def test_a_slider_adjusts_the_simulated_traders(instructor):
    steering = instructor.market_screen.teaching.steering
    instructor.until(lambda: steering.symbol.count())
    instructor.choose(steering.symbol, "XYZ")
    assert steering.sliders[0].value() == 1
    QTest.keyClick(steering.sliders[1], Qt.Key.Key_End)
    instructor.settle()
    mix = instructor.market_screen.user_session.classroom.round.crowd.mixes["XYZ"]
    assert (mix.makers, mix.noise, mix.volatility) == (1, 10, 100)


def test_the_class_and_the_projector_go_on_to_another_venue(instructor, join):
    student = join("stays")
    instructor.market_screen.teaching.round.project.trigger()
    instructor.market_screen.teaching.round.another.trigger()
    choices = instructor.dialog.choices
    choices.setCurrentItem(choices.findItems("CSX", Qt.MatchFlag.MatchContains)[0])
    instructor.dialog.confirm.click()
    for user in (instructor, student):
        user.until(lambda user=user: "Cambodia" in user.window.windowTitle())
    student.until(lambda: signs(student))
    assert list(student.trade.context.state.accounts) == ["stays"]
    assert instructor.market_screen.teaching.round.projector.isVisible()


def test_the_roster_and_the_code_keep_strangers_out(instructor, join):
    admit(instructor, "Name,Email\nOn List,a@example.org\n")
    assert "awaited: On-List" in instructor.market_screen.teaching.round.joining.text()
    assert "not on the roster" in join("stranger").dialog.problem.text()
    assert "not the join code" in join("guesser", "WRONG1").dialog.problem.text()
    assert join("on list").trade.context.state.sender.user == "On-List"


def test_a_student_comes_back_to_the_same_account_from_the_same_computer(instructor, join):
    first = join("returns")
    start(instructor)
    first.order("buy", 100, 990)
    first.window.close()
    teaching = instructor.market_screen.teaching
    instructor.until(lambda: read(teaching.students, "Link") == ["away"])
    assert "has joined already" in join("RETURNS ").dialog.problem.text()  # with another folder
    again = join("returns")
    again.settle()
    assert read(again.trade.orders, "Quantity", "Status") == [("100", "Open")]
