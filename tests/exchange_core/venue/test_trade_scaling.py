"""The rounding of unsettled trades at a split, on random webs of small trades."""

from collections import Counter
from fractions import Fraction
from math import floor
from random import Random

from exchange_core.venue.phases.trade_scaling import _Rounding


def random_days(random, lag):
    """Settled holdings, the shares sold between each pair by age, and the holdings after each."""
    settled = {name: random.choice([0, 0, 1, 5, 9, 30]) for name in "ABCDEFG"}
    holdings, sold, after = dict(settled), Counter(), {}
    for age in range(lag - 1, 0, -1):
        for _ in range(random.randint(1, 15)):
            seller, buyer = random.choices(list(holdings), k=2)
            qty = random.randint(0, holdings[seller])
            holdings[seller] -= qty
            holdings[buyer] += qty
            sold[(seller, age), (buyer, age)] += qty
        after[age] = dict(holdings)
    return settled, sold, after


def test_nobody_loses_a_whole_share_and_none_is_made():
    random, rounded_up = Random(0), 0
    for _ in range(500):
        ratio, lag = Fraction(random.randint(1, 12), random.randint(1, 12)), random.choice([2, 5])
        settled, sold, after = random_days(random, lag)
        exact = {pair: qty * ratio for pair, qty in sold.items()}
        rounding = _Rounding({name: qty * ratio for name, qty in settled.items()}, exact, lag)
        holdings = Counter({name: floor(qty * ratio) for name, qty in settled.items()})
        holdings.update(rounding.rounded_up)
        rounded_up += len(rounding.rounded_up)
        assert holdings.total() <= sum(settled.values()) * ratio
        for age, unscaled in after.items():
            for (seller, buyer), delivery in rounding.deliveries.items():
                if seller[1] == age:
                    qty = delivery.least + delivery.added
                    assert abs(qty - exact[seller, buyer]) < 1
                    holdings[seller[0]] -= qty
                    holdings[buyer[0]] += qty
            assert all(holdings[name] >= floor(qty * ratio) for name, qty in unscaled.items())
    assert rounded_up
