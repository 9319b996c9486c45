"""A failing seed shrinks to a short scenario, which shows the fault."""

from contextlib import closing

import pytest

from exchange_core import core_kind
from exchange_core.messages.catalog import tag_of
from exchange_core.messages.events import Accepted, Cancelled, Trade
from exchange_core.scenarios import runner
from exchange_core.scenarios.parser import parse_scenario, read_scenario
from exchange_core.venue.exchange import Exchange
from tests.simulation.known_faults import FAULTS
from tests.simulation.rulebooks import KINDS
from tests.simulation.run import Plan, Probe, Run
from tests.simulation.scenario import write_scenario
from tests.simulation.shrink import rule_of
from tests.simulation.soak import save_case, simulate


def played(scripts):
    return [message for outcome in runner.run(scripts) for message in outcome.messages]


@pytest.mark.skipif(core_kind() == "compiled", reason="compiled code cannot be patched")
def test_a_failing_seed_becomes_a_short_scenario_that_shows_the_fault(tmp_path):
    def cancelled_by_dynamic_limits():
        messages = played(read_scenario(path))
        return sum(isinstance(m, Cancelled) and m.reason == "dynamic_limit" for m in messages)

    put_back, rule, venues = FAULTS["a_bid_left_from_the_call_blocks_the_book"]
    with pytest.MonkeyPatch.context() as patch:
        put_back(patch)
        seeds = (seed for seed in range(100) if Plan.of(seed).kind in venues)
        path = save_case(next(s for s in seeds if rule_of(simulate(s)[1]) == rule), tmp_path)
        with_the_fault = cancelled_by_dynamic_limits()
    lines = path.read_text("utf-8").splitlines()
    assert lines[0].startswith(f"# {rule}")
    assert len(lines) <= 15
    assert cancelled_by_dynamic_limits() > with_the_fault


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_a_run_written_as_a_scenario_gives_the_same_orders_and_trades(seed, tmp_path):
    plan = Plan.of(seed)._replace(reader=None)
    with closing(Run(plan)) as run:
        run.play(seed, 1000)
    exchange, kept, expected = Exchange(plan.config), [], []
    exchange.apply(plan.first_command(exchange.venue))
    for step in run.steps:
        if isinstance(step, Probe) or tag_of(type(step)) == "disconnect":  # which has no line
            continue
        happened = exchange.apply(step)
        # A scenario with a line that cannot be right is refused whole, so leave refusals out.
        if any(tag_of(type(event)) != "rejected" for event in happened) or step.at:
            kept.append(step)
            expected += happened
    (tmp_path / "rules.toml").write_text(plan.config.rulebook, "utf-8")
    found = played(parse_scenario(write_scenario(plan, kept, "rules.toml"), folder=tmp_path))
    assert [each for each in found if isinstance(each, Accepted | Trade)] == [
        each for each in expected if isinstance(each, Accepted | Trade)
    ]
