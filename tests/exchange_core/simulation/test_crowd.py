"""Each kind of simulated trader, by what it does to the market."""

import os
import subprocess
import sys
from fractions import Fraction
from itertools import pairwise
from random import Random
from statistics import mean, pstdev

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.classroom import Mix
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.events import Accepted, Auction, Rejected, Trade
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import MINUTE, SCALE, SECOND
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.playback import Playback
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.simulation.crowd import BROKERS, Crowd
from exchange_core.simulation.traders.context import AgentContext
from exchange_core.simulation.traders.makers import Maker

ALL = Mix(makers=3, noise=5, momentum=2, informed=3)
LISTINGS = {
    "mse": "ref=1000 last=1000 tick=0.1",
    "csx": "ref=7200 last=7200",
    "ysx": "ref=8600 last=8600",
    "bursa": "ref=4.36 last=4.36",
}


class CrowdMarket:
    """A market with two securities, in which the crowd trades ABC."""

    def __init__(self, mix, venue="mse", start="10:01", seed=1):
        accounts = "\n".join(f"account {each} holds=ABC:100000000" for each in BROKERS)
        (script,) = parse_scenario(
            f"venue {venue} date=2026-09-07\nlist ABC {LISTINGS[venue]}\n"
            f"list XYZ {LISTINGS[venue]}\n{accounts}\nat {start}"
        )
        self.market = market = JournaledExchange(SqliteJournal(None, script.config))
        Playback(script, market.venue, market.apply).set_up()
        self.events, self.mixes = [], {"ABC": mix}
        market.observers.append(lambda _, events: self.events.extend(events))
        self.crowd = Crowd(market.venue, market.apply, seed, self.mixes)
        self.security = market.venue.securities["ABC"]
        self.book = self.security.book

    def run(self, minutes):
        self.market.run([self.crowd], self.market.venue.now + round(minutes * MINUTE), False)
        return self

    def sample(self, measure, minutes, seconds=10):
        return [
            measure(self.run(seconds * SECOND / MINUTE)) for _ in range(minutes * 60 // seconds)
        ]

    def send(self, side, qty, price):
        terms = Terms("YOU", side, "ABC", qty, price, tif=Tif.IOC)
        self.market.apply(EnterOrder(terms, by=Sender.trader("YOU")))

    def events_of(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    def spread(self):
        bid, ask = self.book.bids.best, self.book.asks.best
        return bid and ask and ask.price - bid.price

    def middle(self):
        return (self.book.asks.best.price + self.book.bids.best.price) / 2

    def mispricing(self):
        return abs(self.security.statistics.last / self.crowd.value("ABC") - 1)


def mean_spread(mix):
    return mean(filter(None, CrowdMarket(mix).sample(CrowdMarket.spread, 10)))


def test_makers_narrow_the_spread():
    assert mean_spread(Mix(makers=5, noise=4)) < 0.7 * mean_spread(Mix(noise=4))


def test_the_spread_widens_when_the_price_is_volatile():
    calm, wild = (mean_spread(Mix(5, 3, 0, 3, volatility)) for volatility in (0, 1000))
    assert wild > 1.5 * calm


def test_a_maker_who_is_long_quotes_below_the_going_price():
    sim = CrowdMarket(Mix())
    context = AgentContext(sim.market.venue, sim.market.apply, sim.security, Random(1))
    maker = Maker(context, BROKERS[0], rank=0)  # its estimate is fixed: only inventory counts
    maker.act()
    assert sim.middle() == 1000 * SCALE
    for _ in range(8):
        sim.send(Side.SELL, sim.book.bids.best.qty, sim.book.bids.best.price)
        maker.act()
    assert maker.orders.position > 0
    assert sim.middle() < 999.7 * SCALE


@pytest.mark.parametrize(("venue", "minutes"), [("mse", 4), ("bursa", 4), ("csx", 60), ("ysx", 60)])
@pytest.mark.parametrize("news", [Fraction(6, 100), Fraction(-6, 100)])
def test_news_reaches_the_price_through_informed_traders_alone(venue, minutes, news):
    def mispricing(informed):
        sim = CrowdMarket(Mix(2, 3, 0, informed, volatility=0), venue).run(1)
        sim.crowd.shock("ABC", news)
        assert sim.crowd.value("ABC") == sim.security.listing.ref * (1 + news)
        return sim.run(minutes).mispricing()

    assert mispricing(informed=3) < 0.015
    assert mispricing(informed=0) > 0.035


@pytest.mark.parametrize(("side", "sign"), [(Side.BUY, 1), (Side.SELL, -1)])
def test_momentum_traders_carry_a_move_on(side, sign):
    def aftermath(momentum):
        sim = CrowdMarket(Mix(2, 4, momentum)).run(1)
        sim.send(side, 5000, (1000 + 5 * sign) * SCALE)
        sim.events.clear()
        trades = sim.run(1).events_of(Trade)
        pressure = sum(each.qty if each.aggressor is side else -each.qty for each in trades)
        return pressure, sign * sim.middle()

    (chased, further), (alone, usual) = aftermath(6), aftermath(0)
    assert chased > abs(alone)
    assert further > usual


def test_volatility_scales_the_walk_of_the_value():
    def scatter(volatility):
        sim = CrowdMarket(Mix(informed=6, volatility=volatility))
        values = sim.sample(lambda each: each.crowd.value("ABC"), 5)
        return pstdev(after - before for before, after in pairwise(values))

    assert scatter(0) == 0
    assert scatter(300) / scatter(100) == pytest.approx(3, rel=0.1)


@pytest.mark.parametrize(
    ("venue", "start"),
    [("mse", "09:52"), ("csx", "08:52"), ("ysx", "09:52"), ("bursa", "08:52"), ("bursa", "16:42")],
)
def test_a_call_uncrosses_near_the_value_and_nothing_is_refused(venue, start):
    sim = CrowdMarket(ALL, venue, start).run(15)
    (auction,) = sim.events_of(Auction)
    assert auction.qty > 0
    assert auction.price == pytest.approx(sim.crowd.value("ABC"), rel=0.03)
    assert not sim.events_of(Rejected)
    assert {event.terms.symbol for event in sim.events_of(Accepted)} == {"ABC"}


def test_news_beyond_the_limit_leaves_buyers_queueing_at_it():
    sim = CrowdMarket(ALL, "csx")
    sim.crowd.shock("ABC", Fraction(1, 5))
    sim.run(60)
    assert sim.security.statistics.last == sim.book.bids.best.price == sim.security.status.upper
    assert not sim.events_of(Rejected)


def test_a_mix_can_be_changed_while_it_runs():
    sim = CrowdMarket(Mix(makers=3)).run(1)
    assert len(sim.book.orders()) == 6
    assert sim.middle() == pytest.approx(1000 * SCALE, rel=0.001)
    sim.mixes["ABC"] = Mix()
    assert not sim.run(1).book.orders()
    sim.mixes["ABC"] = ALL
    assert sim.run(1).events_of(Trade)


def test_looking_at_the_value_changes_nothing():
    watched = CrowdMarket(ALL)
    watched.sample(lambda each: (each.crowd.value("ABC"), each.crowd.value("XYZ")), 2, seconds=60)
    assert watched.events == CrowdMarket(ALL).run(2).events


def test_a_seed_gives_the_same_market_in_any_process():
    code = f"from {CrowdMarket.__module__} import *; print(CrowdMarket(ALL).run(2).events)"
    there = subprocess.check_output(
        [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": "7"}, text=True
    )
    assert (
        there.strip()
        == str(CrowdMarket(ALL).run(2).events)
        != str(CrowdMarket(ALL, seed=2).run(2).events)
    )
