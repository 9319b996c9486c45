"""Which `expect` lines hold, which fail, and what a failure says."""

import pytest

from exchange_core.scenarios import runner
from exchange_core.scenarios.parser import parse_scenario

START = """venue mse date=2026-09-07
list ABC ref=1000 tick=5
account A B holds=ABC:1000
at 10:00
sell 100 ABC @ 1000 account=A id=007
sell 200 ABC @ 1005 account=A id=s2
"""
SWEEP, OFF_TICK = "buy 300 ABC @ 1005 account=B", "buy 1 ABC @ 1001 account=B"


def failures(*lines):
    scripts = parse_scenario(START + "\n".join(lines))
    return [failure for outcome in runner.run(scripts) for failure in outcome.failures]


@pytest.mark.parametrize(
    "lines",
    [
        (SWEEP, "expect trade price=1000.00 sell=007 buy=-", "expect trade qty=200"),
        (SWEEP, "expect accepted", "expect no rejected"),
        ("at 13:00", "expect expired id=s2", "expect expired id=007"),
        ("at 13:00", "expect expired", "expect expired id=007"),
        ("show book ABC", "expect book bids=- asks=100@1000.0,200@1005"),
        ("show market ABC", "expect market last=- halted=no"),
        (OFF_TICK, "expect rejected reason=bad_tick tick=5 upper=-"),
        (OFF_TICK,),  # with no `expect` anywhere, a scenario is not a test
        ("venue mse date=2026-09-07", "expect holidays years=2026,2027"),
        (
            "buy 1 ABC @ 990 account=B id=9",
            "cancel order_id=9 by=B",
            "expect rejected reason=unknown_order",
        ),
    ],
)
def test_what_holds(lines):
    assert failures(*lines) == []


@pytest.mark.parametrize(
    ("lines", "line"),
    [
        ((SWEEP, "expect trade qty=200", "expect trade qty=100"), 8),
        ((SWEEP, "expect trade qty=100", "expect trade qty=201"), 9),
        ((SWEEP, "expect trade qty=100"), 8),
        ((SWEEP, "expect trade", "expect trade", "expect trade"), 10),
        ((SWEEP, "expect trade sell=7", "expect trade"), 8),
        ((SWEEP, "expect no trade"), 8),
        ((SWEEP, "expect accepted", "expect no accepted"), 8),
        ((SWEEP, "show book ABC", "expect trade"), 9),
        (("at 13:00", "expect expired id=s2", "expect expired id=s2"), 9),
        (("show book ABC", "expect book asks=100@1000"), 8),
        (("show book ABC", "expect book asks=200@1005,100@1000"), 8),
        (("show book ABC", "expect book asks=-"), 8),
        (("show market ABC", "expect market last=0"), 8),
        (("show market ABC", "expect market ref=sNaN"), 8),
        ((OFF_TICK, "expect no trade"), 7),
    ],
)
def test_what_fails_and_the_line_that_is_blamed(lines, line):
    (failure,) = failures(*lines)
    assert failure.startswith(f"scenario, line {line}: expected ")


def test_a_failure_shows_both_sides():
    assert failures("show book ABC", "expect book bids=5@990") == [
        "scenario, line 8: expected book bids=5@990\n  but found book bids=-"
    ]
