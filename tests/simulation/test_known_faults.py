"""The simulation finds each known fault when it is put back."""

import pytest

from exchange_core import core_kind
from tests.simulation.known_faults import FAULTS
from tests.simulation.run import Plan
from tests.simulation.shrink import rule_of
from tests.simulation.soak import simulate

SEEDS = range(300)


@pytest.mark.skipif(core_kind() == "compiled", reason="compiled code cannot be patched")
@pytest.mark.parametrize("name", FAULTS)
def test_the_simulation_finds(name, monkeypatch):
    put_back, rule, venues = FAULTS[name]
    put_back(monkeypatch)
    seeds = [seed for seed in SEEDS if Plan.of(seed).kind in venues]
    assert any(rule_of(simulate(seed)[1]) == rule for seed in seeds)
