"""The fast path and the venue's caches always agree with working everything out afresh."""

from copy import copy
from datetime import time
from unittest.mock import patch

import pytest
from msgspec.json import encode
from msgspec.structs import replace

from exchange_core.messages import commands, oversight
from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.events import Accepted, Cancelled, Rejected
from exchange_core.messages.parties import OPERATIONS, Owner, Role, Sender
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import SCALE
from exchange_core.venue import exchange
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.model import index
from exchange_core.venue.orders import entry
from tests.benchmarks.adapter import MONDAY, TRADER, exchange_with
from tests.support.profiles import PROFILES
from tests.support.supervised_flows import SUPERVISED, SupervisedFlow
from tests.support.wide_flows import WideFlow

FLOWS = [(WideFlow, each) for each in PROFILES] + [(SupervisedFlow, each) for each in SUPERVISED]


def apply_with_full_checks(twin, command):
    """Apply a command through `entry`, with the check caches cleared."""
    for security in twin.venue.securities.values():
        security.set_status(security.status)
    with patch.dict(exchange._FOR_ANYONE, {EnterOrder: entry.enter, CancelOrder: entry.cancel}):
        return twin.apply(command)


def saved(venue):
    return encode(snapshot.take(venue))


@pytest.mark.parametrize(("kind", "profile"), FLOWS)
def test_the_fast_path_the_index_and_an_accounts_orders_never_go_stale(kind, profile):
    flow = kind(profile, seed=7)
    venue, twin = flow.exchange.venue, Exchange(flow.config)
    for found in flow.set_up:
        apply_events(twin.venue, found)
    basket = index.IndexCalculator(venue)
    for command, found in flow.play(300):
        assert apply_with_full_checks(twin, command) == found, command
        assert saved(twin.venue) == saved(venue), command
        for security in venue.securities.values():
            basket.follow(security)
            for side in (security.book.bids, security.book.asks):
                kept = sorted(side.orders_of("A"), key=lambda each: each.terms.price or 0)
                walked = [each for each in side.orders() if each.terms.account == "A"]
                assert kept == sorted(walked, key=lambda each: each.terms.price or 0)
        assert basket.level == index.level(venue)


PLAIN = Terms("BUYER", Side.BUY, "ABC", 10, 9_990 * SCALE, "first")
OTHERWISE = {
    "account": "NOBODY",
    "side": Side.SELL,
    "symbol": "XYZ",
    "qty": 0,
    "price": 9_990 * SCALE + 1,
    "id": "first",
    "tif": Tif.IOC,
    "expire_date": MONDAY,
    "expire_time": time(11),
    "min_qty": 5,
    "display": 0,
    "book": BookName.BLOCK,
    "contra": "ALDER",
    "trade_id": "T1",
    "stop": 9_000 * SCALE,
    "post_only": True,
}


def with_warm_cache(*script):
    """Fill the check cache, then return the last command's events, which both paths agree on."""
    fast, full = exchange_with(), exchange_with()
    warm_up = EnterOrder(PLAIN, by=TRADER), EnterOrder(replace(PLAIN, id=None), by=TRADER)
    for command in (*warm_up, CancelOrder(2, by=TRADER), *script):
        found = fast.apply(command)
        assert found == apply_with_full_checks(full, command)
        assert saved(fast.venue) == saved(full.venue)
    return found


@pytest.mark.parametrize("field", Terms.__struct_fields__)
def test_the_check_cache_lets_no_other_terms_through(field):
    terms = replace(PLAIN, **{"id": None, field: OTHERWISE[field]})
    assert type(with_warm_cache(EnterOrder(terms, by=TRADER))[-1]) in (Rejected, Cancelled)


@pytest.mark.parametrize("sender", [Sender.trader("BIRCH"), Sender("eye", Role.VIEWER, "ALDER")])
@pytest.mark.parametrize("command", [EnterOrder(replace(PLAIN, id=None)), CancelOrder(1)])
def test_the_check_cache_lets_no_other_sender_through(command, sender):
    assert type(*with_warm_cache(replace(command, by=sender))) is Rejected


@pytest.mark.parametrize(
    "change",
    [
        commands.Suspend("ABC"),
        commands.SetLimits("ABC", 9_995 * SCALE, 10_005 * SCALE),
        oversight.SetKillSwitch(oversight.Party.FIRM, "ALDER", True),
        oversight.SetOrderLimits("ALDER", 9, None),
    ],
)
def test_the_check_cache_yields_to_market_operations(change):
    again = EnterOrder(replace(PLAIN, id=None), by=TRADER)
    assert type(*with_warm_cache(replace(change, by=OPERATIONS), again)) is Rejected


def test_the_check_cache_skips_no_check_of_cash_or_shares():
    account = commands.OpenAccount("POOR", Owner("ALDER"), 150_000 * SCALE, by=OPERATIONS)
    shares = commands.Deposit("POOR", "ABC", 15, by=OPERATIONS)
    for side in Side:
        terms = Terms("POOR", side, "ABC", 10, 9_995 * SCALE)
        order = EnterOrder(terms, by=TRADER)
        assert type(*with_warm_cache(account, shares, order)) is Accepted
        assert type(*with_warm_cache(account, shares, order, order)) is Rejected


def test_a_copy_of_a_venue_shares_all_of_its_state():
    flow = WideFlow(PROFILES[0], seed=1)
    list(flow.play(50))
    venue, twin = flow.exchange.venue, copy(flow.exchange.venue)
    assert twin.orders is venue.orders
    assert saved(twin) == saved(venue)
