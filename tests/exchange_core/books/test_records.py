"""The `record` decorator gives the same class in Python as compiled."""

import pytest

from exchange_core.books.records import record


def test_a_record_keeps_its_defaults_and_methods():
    @record(acyclic=True)
    class Lot:
        def __init__(self, qty, price=5):
            self.qty = qty
            self.price = price

        @property
        def value(self):
            return self.qty * self.price

    lot = Lot(2)
    lot.qty += 1
    assert lot.value == 15
    assert lot != Lot(3)


def test_a_record_that_the_two_cores_would_make_differently_is_refused():
    class Lot:
        def __init__(self, qty):
            self.qty = qty
            self.filled = 0

    with pytest.raises(TypeError, match="must store its arguments"):
        record(acyclic=True)(Lot)
