"""A few seeds of the whole-venue simulation. `dev.py soak` runs as many as it is asked."""

import ast
from contextlib import closing
from pathlib import Path

import pytest

from exchange_core.messages.catalog import COMMANDS, EVENTS
from exchange_core.messages.events import Rejected
from tests.simulation.rulebooks import KINDS
from tests.simulation.run import Plan, Run

SEEDS = range(2 * len(KINDS))


@pytest.fixture(scope="module")
def play():
    """Plays a seed once. Returns its trading days and its journal's entries."""
    played = {}

    def once(seed):
        if seed not in played:
            with closing(Run(Plan.of(seed))) as run:
                run.play(seed)
                entries = [each for group in run.market.journal.groups() for each in group.entries]
            played[seed] = run.auditor.records.days, entries
        return played[seed]

    return once


@pytest.mark.parametrize("seed", SEEDS)
def test_every_rule_holds_for_weeks(play, seed):
    days, _ = play(seed)
    assert len(days) >= 10


def test_every_command_is_drawn_and_carried_out(play):
    """If this fails for a new command, give it a draw in `draws/table.py`."""
    entries = [entry for seed in SEEDS for entry in play(seed)[1]]
    assert {type(command) for command, _ in entries} == set(COMMANDS.values())
    carried_out = {
        type(command)
        for command, happened in entries
        if happened and not isinstance(happened[-1], Rejected)
    }
    assert set(COMMANDS.values()) - carried_out == set()
    assert set(EVENTS.values()) - {type(e) for _, happened in entries for e in happened} == set()


def test_a_seed_decides_the_whole_run():
    def steps(seed):
        with closing(Run(Plan.of(seed))) as run:
            run.play(seed, 300)
            return run.steps

    assert steps(1) == steps(1) != steps(1 + len(KINDS))


def test_the_auditor_shares_no_code_with_the_venue():
    imported = {
        node.module
        for path in Path(__file__).with_name("audit").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("exchange_core")
    }
    beyond_messages = {name for name in imported if not name.startswith("exchange_core.messages")}
    assert beyond_messages == {"exchange_core.rules.parsing"}
