"""A price's queue, against a plain list."""

from random import Random

import pytest

from exchange_core.books.book import SPARE_GAPS, BookSide
from exchange_core.books.order import Order
from exchange_core.messages.constants import BUY
from exchange_core.messages.terms import Terms


@pytest.mark.parametrize("seed", range(5))
def test_a_queue_keeps_its_order_and_few_gaps(seed):
    random, side, plain = Random(seed), BookSide(BUY), []
    for number in range(3000):
        filling = number // 500 % 2 == 0
        if not plain or random.random() < (0.7 if filling else 0.2):
            plain.append(Order.hypothetical(number, Terms("A", BUY, "ABC", 1000, 5, display=1)))
            side.add(plain[-1])
        elif random.random() < 0.6:
            side.remove(plain.pop(random.randrange(len(plain))))
        else:  # the first one's shown part is used up
            side.fill(plain[0], 1)
            plain[0].leaves_qty -= 1
            plain.append(plain.pop(0))
        assert list(side.orders()) == plain
        if level := side.best:
            assert (level.first(), level.count) == (plain[0], len(plain))
            assert len(level.slots) <= 2 * len(plain) + SPARE_GAPS
