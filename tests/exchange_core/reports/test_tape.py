"""The tape's prints and bars, and how many of them it keeps."""

from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import DAY, MINUTE, SECOND
from exchange_core.messages.views import Bar, Print
from exchange_core.reports.tape import Tape, merge_bars


def tape_of(*trades, book=BookName.REGULAR):
    tape = Tape()
    for number, (moment, qty, price) in enumerate(trades, 1):
        tape.record(Print(moment, number, "ABC", book, qty, price, None))
    return tape


def test_trades_make_bars_of_a_minute_and_bars_merge():
    first_minute = [(0, 1, 10), (SECOND, 2, 14), (2 * SECOND, 3, 8), (MINUTE - 1, 4, 9)]
    bars = tape_of(*first_minute, (MINUTE, 5, 15), (5 * MINUTE, 6, 7)).bars
    assert bars[:2] == [Bar(0, 10, 14, 8, 9, 10, 98), Bar(MINUTE, 15, 15, 15, 15, 5, 75)]
    assert merge_bars(bars, 5) == [
        Bar(0, 10, 15, 8, 15, 15, 173),
        Bar(5 * MINUTE, 7, 7, 7, 7, 6, 42),
    ]


def test_a_block_trade_prints_but_draws_no_bar():
    tape = tape_of((0, 1, 10), book=BookName.BLOCK)
    assert (len(tape.prints), tape.bars) == (1, [])


def cancellation(number, traded, qty, price):
    return TradeCancelled(2 * DAY, number, traded, "ABC", BookName.REGULAR, qty, price, None)


def test_a_cancelled_trade_leaves_the_volume_at_its_price_when_no_print_is_held():
    tape = tape_of(*[(minute * MINUTE, 2, 10) for minute in range(302)])
    for number in range(302, 2, -1):
        tape.cancel(cancellation(number, (number - 1) * MINUTE, 2, 10))
    assert (tape.prints, tape.traded) == ([], {10: 4})
    tape.cancel(cancellation(1, 0, 2, 10))
    assert (tape.traded, [bar.start for bar in tape.bars]) == ({10: 2}, [MINUTE])


def test_cancelling_an_earlier_days_trade_removes_its_bar_and_spares_todays_volume():
    tape = tape_of((0, 2, 10), (MINUTE, 3, 10))
    tape.start_day()
    tape.cancel(cancellation(1, 0, 2, 10))
    tape.record(Print(DAY, 3, "ABC", BookName.REGULAR, 7, 10, None))
    tape.cancel(cancellation(2, MINUTE, 3, 10))
    assert (tape.traded, [bar.start for bar in tape.bars]) == ({10: 7}, [DAY])


def test_the_last_300_prints_and_five_days_of_bars_are_kept():
    tape = tape_of(*[(day * DAY, 1, 10) for day in range(301)])
    assert [trade.number for trade in tape.prints] == list(range(2, 302))
    tape.start_day()
    assert (tape.prints, [bar.start // DAY for bar in tape.bars]) == ([], list(range(296, 301)))
