"""Hits, misses and false alarms of the detectors, on simulated days. See docs/surveillance.md."""

import argparse
import time
from collections import Counter
from datetime import date
from random import Random

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.alerts import Pattern
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.units import MINUTE, moment_of
from exchange_core.rules.library import public_holidays, read_rulebook
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.simulation import practice
from exchange_core.simulation.abuse import AbuseEpisode
from exchange_core.simulation.crowd import Crowd
from exchange_core.simulation.dealers import Dealers
from exchange_core.surveillance.watcher import Watcher

VENUES = ("mse", "csx", "ysx", "bursa")
STRONG, WEAK = (1.3, 2.5), (0.2, 0.6)  # times the threshold
AFTERMATH = 10 * MINUTE
FIRST_UNSEEN_SEED = 1000  # tuning and the tests use lower ones


class Trial:
    """A practice market that has had one day for the detectors to learn its sizes."""

    def __init__(self, venue, seed, securities=None):
        rulebook = read_rulebook(venue)
        self.market = market = JournaledExchange(
            SqliteJournal(None, VenueConfig(rulebook, date(2026, 9, 7)))
        )
        self.venue, self.random = market.venue, Random(f"{venue} {seed}")
        rules = self.venue.rules
        listings = list(practice.listings(rules, new_issues=False))[:securities]
        holidays = public_holidays(rules.calendar, [2026, 2027])
        for command in (holidays, *practice.accounts(rules), *listings):
            market.apply(command)
        for security in self.venue.securities.values():
            for deposit in practice.endowment(security):
                market.apply(deposit)
        self.crowd = [kind(self.venue, market.apply, seed) for kind in (Crowd, Dealers)]
        self.day()

    def day(self, plans=(), fast_forward=True):
        """Each plan is a pattern and a strength. Returns the plots and the day's alerts."""
        market, venue, earlier = self.market, self.venue, self.venue.alerts.last
        market.advance(venue.session.ends)
        symbols = self.random.sample(list(venue.securities), len(plans))
        plots = [
            AbuseEpisode(venue, market.apply, pattern, symbol, strength, str(self.random.random()))
            for (pattern, strength), symbol in zip(plans, symbols, strict=True)
        ]
        market.run(
            [*self.crowd, *plots], moment_of(venue.session.day) + 1439 * MINUTE, fast_forward
        )
        return plots, [each.raised for n, each in venue.alerts.kept.items() if n > earlier]

    def plans(self, strengths):
        """Every pattern once, in days on which no security has two plots."""
        plans = [(pattern, self.random.uniform(*strengths)) for pattern in Pattern]
        most = len(self.venue.securities)
        return [plans[start : start + most] for start in range(0, len(plans), most)]


def caused(plot, alert):
    finding = alert.finding
    if finding.symbol != plot.symbol:
        return False
    if finding.pattern in (Pattern.PRICE, Pattern.VOLUME):
        return plot.started <= alert.at <= plot.ended + AFTERMATH
    return finding.account in (plot.account, plot.accomplice)


def hits(plot, alerts):
    return [each for each in alerts if each.finding.pattern is plot.pattern and caused(plot, each)]


def microseconds_an_event(market):
    market.commit()
    commands = [events for group in market.journal.groups() for _, events in group.entries]
    read, started = Watcher().read, time.process_time()
    for events in commands:
        read(events)
    return (time.process_time() - started) * 1e6 / sum(map(len, commands))


def measure(venue, seeds, full_pace, tally):
    for seed in seeds:
        trial = Trial(venue, seed)
        tally["ordinary days"] += 1
        tally.update((each.finding.pattern, "ordinary") for each in trial.day()[1])
        for strengths in (STRONG, WEAK):
            for plans in trial.plans(strengths):
                plots, alerts = trial.day(plans)
                tally["planted days"] += 1
                for plot in plots:
                    found = hits(plot, alerts)
                    outcome = ("missed", "hit") if strengths is STRONG else ("passed", "flagged")
                    tally[plot.pattern, outcome[bool(found)]] += 1
                    tally[plot.pattern, "repeated"] += len(found[1:])
                stray = [each for each in alerts if not any(caused(p, each) for p in plots)]
                tally.update((each.finding.pattern, "stray") for each in stray)
    for seed in seeds[:full_pace]:
        trial = Trial(venue, seed)
        tally["full-pace days"] += 1
        tally.update((each.finding.pattern, "full") for each in trial.day(fast_forward=False)[1])
    return microseconds_an_event(trial.market)


COLUMNS = {
    "hit": "Hits",
    "missed": "Misses",
    "repeated": "Repeats",
    "flagged": "Weak, flagged",
    "passed": "Weak, passed",
    "stray": "False: planted days",
    "ordinary": "False: ordinary days",
    "full": "False: full-pace days",
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--venues", nargs="+", choices=VENUES, default=VENUES)
    parser.add_argument("--first-seed", type=int, default=FIRST_UNSEEN_SEED)
    parser.add_argument("--seeds", type=int, default=5, help="for each venue")
    parser.add_argument("--full-pace", type=int, default=1, help="days for each venue")
    options = parser.parse_args()
    if options.seeds < 1:
        parser.error("--seeds is at least 1")
    seeds, total = range(options.first_seed, options.first_seed + options.seeds), Counter()
    for venue in options.venues:
        tally = Counter()
        cost = measure(venue, seeds, options.full_pace, tally)
        sums = (f"{key} {sum(tally[each, key] for each in Pattern)}" for key in COLUMNS)
        print(f"{venue}: {', '.join(sums)}; {cost:.1f} microseconds an event", flush=True)
        total.update(tally)
    print(", ".join(f"{count} {key}" for key, count in total.items() if isinstance(key, str)))
    print(f"| Detector | {' | '.join(COLUMNS.values())} |\n{'|---' * (len(COLUMNS) + 1)}|")
    for pattern in Pattern:
        print(f"| {pattern} | {' | '.join(str(total[pattern, key]) for key in COLUMNS)} |")


if __name__ == "__main__":
    main()
