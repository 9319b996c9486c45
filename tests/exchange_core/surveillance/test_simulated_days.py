"""An ordinary day, then planted abuse amid the crowd, on every venue."""

import pytest

from exchange_core.messages.alerts import Pattern
from tests.benchmarks.surveillance import STRONG, VENUES, WEAK, Trial, hits

# A limit or a wide price step can blunt abuse of the price or volume, so those may be missed.
CONDUCT = {Pattern.WASH, Pattern.SPOOFING, Pattern.RATIO}


def alerts_for_each_episode(trial, strengths):
    caught = {}
    for plans in trial.plans(strengths):
        episodes, alerts = trial.day(plans)
        assert all(episode.ended for episode in episodes)
        caught |= {episode.pattern: len(hits(episode, alerts)) for episode in episodes}
    return caught


@pytest.mark.parametrize("venue", VENUES)
def test_the_crowd_and_weak_abuse_pass_and_strong_abuse_is_caught_once(venue):
    trial = Trial(venue, seed=2)
    trade_records = trial.venue.trade_records.values()
    assert len(trade_records) > 100
    assert not [record for record in trade_records if record.buyer == record.seller]
    ordinary = [alert.raised.finding.pattern for alert in trial.venue.alerts.kept.values()]
    assert len(ordinary) <= 2
    assert not CONDUCT.intersection(ordinary)

    strong = alerts_for_each_episode(trial, STRONG)
    assert {strong[pattern] for pattern in CONDUCT} == {1}
    assert max(strong.values()) == 1
    assert sum(strong.values()) >= 4
    assert not any(alerts_for_each_episode(trial, WEAK).values())
