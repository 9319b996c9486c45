"""Sentences for the messages that only a scenario's run or the audit trail shows."""

from types import SimpleNamespace

import pytest

from exchange_core.messages import LastPriceRevised, SharesScaled, Side
from exchange_core.messages.units import SCALE
from exchange_core.messages.views import AonView
from terminal.presentation.narration import narrate
from terminal.presentation.wording import scaled_words


@pytest.mark.parametrize(
    ("message", "sentence"),
    [
        (
            SharesScaled(0, "ABC", 1000, 1500, {}),
            "ABC: holdings and unsettled trades are scaled, 3 for 2",
        ),
        (LastPriceRevised(0, "ABC", 990 * SCALE), "The last price of ABC is revised to 990"),
        (LastPriceRevised(0, "ABC", None), "ABC no longer has a last price"),
        (
            AonView("ABC", announced_side=Side.BUY, announced_qty=10_000),
            "An all-or-none auction to buy 10,000 ABC is announced, and has not started",
        ),
    ],
)
def test_the_sentence(message, sentence):
    assert narrate(message) == sentence


def test_one_share_is_singular():
    side = SimpleNamespace(scaled_qty=1)
    assert scaled_words(side) == "now 1 share, after a corporate action"
