"""A restart at any point changes nothing, from a snapshot or from events alone."""

from dataclasses import fields
from inspect import signature
from random import Random

import msgspec
import pytest

from exchange_core.books.order import Order
from exchange_core.messages.events import Event
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.ledger.snapshot_types import (
    SavedAccount,
    SavedBalance,
    SavedHolding,
    SavedOrder,
    SavedStatistics,
)
from exchange_core.venue.model.balances import Balance, Holding
from exchange_core.venue.model.depository import Account
from exchange_core.venue.model.statistics import Statistics
from tests.support.profiles import PROFILES
from tests.support.storage import stored
from tests.support.supervised_flows import SUPERVISED, SupervisedFlow
from tests.support.wide_flows import LENGTH, SEEDS, WideFlow


def saved(exchange):
    return msgspec.json.encode(snapshot.take(exchange.venue))


def from_snapshot(flow, history):
    state = msgspec.json.decode(saved(flow.exchange), type=snapshot.Snapshot)
    return Exchange(flow.config, state)


def from_events(flow, history):
    exchange = Exchange(flow.config)
    for found in history:
        apply_events(exchange.venue, found)
    exchange.venue.now = flow.exchange.venue.now  # the journal keeps the clock beside the events
    return exchange


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("profile", PROFILES, ids=lambda profile: profile.name)
def test_a_restarted_venue_has_the_same_state_and_the_same_future(profile, seed):
    check_restarts(WideFlow(profile, seed), Random(seed))


@pytest.mark.parametrize("profile", SUPERVISED, ids=lambda profile: profile.name)
def test_a_restart_keeps_all_that_market_operations_did(profile):
    check_restarts(SupervisedFlow(profile, seed=0), Random(0))


def check_restarts(flow, random):
    history = [stored(found, Event) for found in flow.set_up]
    twins = {restart: restart(flow, history) for restart in (from_snapshot, from_events)}
    for step, (command, found) in enumerate(flow.play(LENGTH)):
        history.append(stored(found, Event))
        for restart, twin in twins.items():
            where = f"{restart.__name__}, step {step}: {command}"
            assert twin.apply(command) == found, where
            if random.random() < 0.02:
                assert saved(twin) == saved(flow.exchange), f"drifted: {where}"
                twins[restart] = restart(flow, history)
                assert saved(twins[restart]) == saved(flow.exchange), where


@pytest.mark.parametrize(
    ("live", "twin"),
    [
        (Account, SavedAccount),
        (Balance, SavedBalance),
        (Holding, SavedHolding),
        (Statistics, SavedStatistics),
    ],
)
def test_a_snapshot_leaves_out_nothing(live, twin):
    assert tuple(each.name for each in fields(live)) == twin.__struct_fields__


def test_a_snapshot_leaves_out_nothing_of_an_order_but_its_slot():
    assert tuple(signature(Order).parameters) == (*SavedOrder.__struct_fields__, "slot")
