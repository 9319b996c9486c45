"""LOBSTER files: reading them, playing them, and as a lesson's background."""

import gzip
from contextlib import closing
from datetime import date

import pytest

from exchange_core.classroom.lessons.library import parse_lesson
from exchange_core.classroom.round import Round
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.units import MINUTE, money_text
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios.playback import Playback
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.simulation.lobster import RULEBOOK, read_lobster
from exchange_core.simulation.real_flow import RealFlow, setup_script
from tests.support.lobster import NAME, ROWS, write_lobster

LESSON = f'''
title = "Real"
brief = "Trade."
ends = "11:05"
lobster = {{ file = "{NAME}", symbol = "ALTN" }}
scenario = """
venue mse date=2026-09-07
list ALTN ref=100
at 11:00
"""
'''


def played(path):
    recording = read_lobster(path)
    stage = setup_script(recording, read_rulebook(RULEBOOK))
    market = JournaledExchange(SqliteJournal(None, stage.config))
    Playback(stage, market.venue, market.apply).set_up()
    market.run([RealFlow(recording, market.venue, market.apply)], market.venue.now + MINUTE, False)
    return market.venue.securities["ABC"]


def prints(security):
    return [(qty, money_text(price)) for _, qty, price in security.statistics.prints]


def test_the_visible_trades_and_the_book_are_rebuilt(tmp_path):
    security = played(write_lobster(tmp_path))
    assert prints(security) == [(60, "100"), (30, "100.05"), (100, "100.05")]
    assert [order.leaves_qty for order in security.book.orders()] == [100 - 60, 200 - 20 - 30 - 100]


def test_an_order_filled_out_of_turn_in_the_file_does_not_linger(tmp_path):
    rows = "1,1,1,100,50000,1\n2,1,2,40,50000,1\n3,4,2,40,50000,1\n4,3,1,100,50000,1\n"
    security = played(write_lobster(tmp_path, rows))
    assert (prints(security), security.book.orders()) == ([(40, "5")], [])


@pytest.mark.parametrize(
    "data",
    [
        ROWS.replace("\n", "\r\n").encode("utf-16"),
        ROWS.replace("36601,1,", "3.6601E+04,1.0,").encode(),
        ROWS.replace(",", ";").replace(".", ",").encode(),
        ("Time,Type,Order,Size,Price,Direction\n\n" + ROWS.replace("\n", ",null\n")).encode(),
    ],
)
def test_other_ways_of_saving_it_read_the_same(tmp_path, data):
    (path := tmp_path / f"{NAME}.gz").write_bytes(gzip.compress(data))
    recording = read_lobster(path)
    assert recording == read_lobster(write_lobster(tmp_path))
    assert (recording.symbol, recording.day) == ("ABC", date(2026, 9, 7))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("36700,1,20,100", "has 6 columns"),
        ("10:15,1,20,100,1000000,1", "not seconds after midnight"),
        ("86400,1,20,100,1000000,1", "not seconds after midnight"),
        ("36000,1,20,100,1000000,1", "before that of the row above"),
        ("36700,8,20,100,1000000,1", "type is from 1 to 7"),
        ("36700,1,20,0,1000000,1", "size is from 1"),
        ("36700,1,20,100,100.5,1", "price '100.5' is not a whole number"),
        ("36700,1,20,100,-5,1", "price is from 1"),
        ("36700,1,20,100,1000000,0", "direction is 1"),
        ("36700,7,0,0,2,-1", "halt's price"),
    ],
)
def test_a_faulty_row_is_refused_with_its_line(tmp_path, row, cause):
    with pytest.raises(InputError, match=f"{NAME}, line 14: .*{cause}"):
        read_lobster(write_lobster(tmp_path, ROWS + row))


def test_an_empty_or_cut_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="nothing to play"):
        read_lobster(write_lobster(tmp_path, ""))
    (path := tmp_path / "cut.gz").write_bytes(gzip.compress(ROWS.encode())[:-20])
    with pytest.raises(InputError, match="not a whole gzip file"):
        read_lobster(path)


def test_a_lesson_plays_it_from_its_own_start_in_its_own_security(tmp_path):
    write_lobster(tmp_path, ROWS[: ROWS.index("36608")])
    plan = parse_lesson(LESSON, "real", "real.toml", tmp_path)
    lesson = Round(plan, 1, None)
    with closing(lesson.market) as market:
        market.run(lesson.sources, plan.starts + MINUTE, fast_forward=False)
        assert prints(market.venue.securities["ALTN"]) == [(60, "100"), (30, "100.05")]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ('"ALTN" }', '"ALT" }', "lobster.symbol: unknown symbol"),
        ("ref=100", "ref=1000", "lobster.symbol: the file starts at 100,"),
        (NAME, "gone.csv", "lobster.file: .*cannot be read"),
    ],
)
def test_a_lesson_that_does_not_fit_its_file_is_refused(tmp_path, right, wrong, cause):
    write_lobster(tmp_path)
    with pytest.raises(InputError, match=cause):
        parse_lesson(LESSON.replace(right, wrong), "real", "real.toml", tmp_path)
