"""The shipped lessons, the marks, and lesson files good and bad."""

from pathlib import Path

import pytest

from exchange_core.classroom.headless import play, refused_lines
from exchange_core.classroom.lessons.library import parse_lesson, read_lesson, shipped_lessons
from exchange_core.inputs import InputError
from exchange_core.messages.units import MINUTE, parse_money
from tests.released.releases import FORMAT_1_LESSON

TEXT = FORMAT_1_LESSON.read_text("utf-8")


def edited(old, new):
    assert old in TEXT
    return parse_lesson(TEXT.replace(old, new, 1), "mine", "mine.toml", Path())


def marks_for(lines):
    plan = edited("[answers]", f'[answers]\nmine = """\n{lines}\n"""')
    return play(plan, 1, {"Ann": "mine"}).marks("Ann")


@pytest.mark.parametrize("name", shipped_lessons())
def test_the_right_answer_passes_and_the_wrong_one_does_not(name):
    plan = read_lesson(name)
    assert 5 <= (plan.ends - plan.starts) / MINUTE / plan.lesson.speed <= 15
    assert list(refused_lines(plan)) == []
    alone = play(plan, 1, {"Ann": "right"}).marks("Ann")
    assert all(alone.done)

    # A supervisor works alone. Traders share a market with classmates who get it wrong.
    answers = ["wrong", "right", "right", "right"] * 10
    answers = answers if plan.lesson.role == "trader" else ["wrong"]
    students = {f"s{number}": answer for number, answer in enumerate(answers)}
    played = play(plan, 2, students)
    for student, answer in students.items():
        marks = played.marks(student)
        assert all(marks.done) == (answer == "right"), student
        assert answer == "right" or marks.points < alone.points / 2


@pytest.mark.parametrize(
    ("name", "traded", "price"),
    [
        ("opening-auction", 200, "990"),  # art. 26.1: 700,000 trade there, 300,000 a tick away
        ("circuit-breaker", 1000, "1110"),  # art. 26.1.3: sellers are left, so the lowest price
        ("limit-up", 1600, "7560"),  # art. 12 and 13: 7,200 + 5%, and 100 + 500 + 1,000
    ],
)
def test_a_debriefs_figures_are_what_a_whole_class_gets(name, traded, price):
    played = play(read_lesson(name), 3, {f"s{number}": "right" for number in range(40)})
    for sheet in played.marker.sheets.values():
        assert sum(abs(fill.qty) for fill in sheet.fills.values()) == traded
        assert {fill.price for fill in sheet.fills.values()} == {parse_money(price)}


def test_a_format_1_file_opens_and_is_marked_as_on_paper():
    marks = play(read_lesson(str(FORMAT_1_LESSON)), 7, {"Ann": "right"}).marks("Ann")
    # 100 bought at 1,010 for a fee of 0.4%; then others trade 300 at 1,030, so VWAP is 1,025.
    assert (marks.done, marks.traded, marks.refusals) == ([True, True], 100, 1)
    assert marks.profit == parse_money("1596")  # 100 * 20 - 404
    assert marks.against_vwap == parse_money("146.34")  # 15 / 1,025
    assert marks.against_arrival == -parse_money("100")  # 10 / 1,000
    assert marks.inventory == parse_money("80000")  # 100 * 1,000, for 8 minutes of 10
    assert marks.points == parse_money("53.48")  # 20 + 10 + 7.98 + 10 + 5 + 2 - 1.5


def test_the_scales_give_nothing_without_the_tasks_that_they_need():
    marks = marks_for("buy 10 ABC @ 1010 account=YOU")
    assert (marks.profit, marks.points) == (parse_money("159.6"), 0)


def test_only_the_first_real_answer_counts():
    assert marks_for("answer 9 1\nanswer 1 1\nanswer 2 3\nanswer 2 1\nanswer 2 2").answers == {2: 1}


def test_a_refusal_costs_its_sender_and_never_the_owner_of_the_order():
    mine = 'owner = "buy 1 ABC @ 900 account=YOU"\nother = """\nat 10:03\n'
    mine += "".join(f"cancel order_id={number}\n" for number in range(1, 30))
    played = play(edited("[answers]", f'[answers]\n{mine}"""'), 1, {"A": "owner", "B": "other"})
    assert [played.marks(each).refusals for each in "AB"] == [0, 29]


def line_of(words):
    return TEXT[: TEXT.index(words)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 1", "format = 2", "format 2 needs a later release"),
        ("speed = 10", "speed = ", f"not valid TOML.*line {line_of('speed')}"),
        ("speed = 10", "sped = 10", "sped: .*speed"),
        ('title = "A frozen lesson"', "", "title: is missing"),
        ('"A frozen lesson"', '""', "title: is empty"),
        ("sell 300", "sel 300", f"line {line_of('sell 300')}: .*sell"),
        ("answer 2 2", "answer 2", f"line {line_of('answer 2 2')}: .*a choice"),
        ("NORTH SOUTH", "NORTH SOUTH ARGA", f"line {line_of('NORTH')}: ARGA is a simulated"),
        ('ends = "10:10"', 'ends = "09:10"', "ends: must come after the start"),
        ('starts = "10:00"', 'starts = "09:00"', "starts: must be within a day after"),
        ("{ ABC = 500 }", "{ ABD = 500 }", "endowment.holds.ABD: .*symbol"),
        ("makers = 1", "makers = 11", r"traders\[1\].makers: must be at most 10"),
        ('at = "10:01"', 'at = "11:01"', r"news\[1\].at: lies outside"),
        ('"execution"', '"trade"', r"tasks\[1\].event: "),
        ('side = "buy"', 'sidee = "buy"', r"tasks\[1\].where.sidee: .*side"),
        ('symbol = "ABC"', 'symbol = "ABD"', r"tasks\[1\].where.symbol: "),
        ("most = 2", "most = 0", r"tasks\[1\].most: is below `count`"),
        ("answer = 2", "answer = 3", r"tasks\[2\].answer: must be from 1 to 2"),
        ("needs = [1]", "needs = [3]", "scoring.needs: there are only 2 tasks"),
        ("full = 2000", "full = 0", "scoring.profit.full: must differ"),
    ],
)
def test_a_faulty_file_is_refused_with_place_and_cause(old, new, cause):
    with pytest.raises(InputError, match=f"^mine.toml.*{cause}"):
        edited(old, new)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_keeps_its_line_numbers(tmp_path, encoding):
    path = tmp_path / "mine.toml"
    path.write_text(TEXT.replace("sell 300", "sel 300"), encoding, newline="\r\n")
    with pytest.raises(InputError, match=f"line {line_of('sell 300')}: "):
        read_lesson(str(path))


def test_dealers_keep_out_of_a_security_with_no_simulated_traders():
    text = '''
title = "Two books"
brief = "Watch."
ends = "09:32"
traders = [{ symbol = "BUSY" }]
scenario = """
venue bursa date=2026-09-07
list BUSY ref=2.00 last=2.00
list QUIET ref=2.00 last=2.00
at 09:30
"""
'''
    orders = play(parse_lesson(text, "mine", "mine.toml", Path()), 1, {}).market.venue.orders
    assert {each.terms.symbol for each in orders.values() if each.terms.book == "odd"} == {"BUSY"}
