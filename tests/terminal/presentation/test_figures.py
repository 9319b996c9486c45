"""Formatting and parsing of prices, changes and countdowns."""

from fractions import Fraction

import pytest

from exchange_core.inputs import InputError
from exchange_core.messages.units import DAY, HOUR, SCALE, SECOND
from terminal.presentation import figures


def test_a_price_never_loses_decimals():
    assert figures.price(1250 * SCALE, 2) == "1,250.00"
    assert figures.price(1250 * SCALE + SCALE // 4, 0) == "1,250.25"
    assert figures.price(None) == figures.NOTHING


def test_a_change_has_an_arrow():
    shown = [figures.change(Fraction(n, 200)) for n in (3, -1, 0)]
    assert shown == ["▲1.50%", "▼0.50%", "0.00%"]


@pytest.mark.parametrize(
    ("left", "text"),
    [(-SECOND, "0:00"), (27 * SECOND, "0:27"), (HOUR, "1:00:00"), (2 * DAY + HOUR, "2 d 1 h")],
)
def test_countdown(left, text):
    assert figures.countdown(DAY, DAY + left) == text


@pytest.mark.parametrize("text", ["1,250.5", "1250.50", " 1 250.5 "])
def test_a_price_is_read_with_or_without_groups(text):
    assert figures.read_price(text) == 1250 * SCALE + SCALE // 2


@pytest.mark.parametrize("text", ["990,5", "0,500", "1,25,000", "nan", "abc"])
def test_a_doubtful_price_is_refused(text):
    with pytest.raises(InputError):
        figures.read_price(text)
