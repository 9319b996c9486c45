"""A member of the index. It is stored in snapshots, so this module must not be compiled."""

from typing import NamedTuple

from exchange_core.messages.units import Money


class Constituent(NamedTuple):
    """One security's figures in the index."""

    shares: int | None
    ref: Money
    price: Money
