"""One simulated venue, from its seed to its last step.

A run is a list of steps. Each is a command, or a `Probe` such as a restart or a twin run. The
auditor reads every command. A terminal, the reports and a replay cost ten times as much, so only
every fourth seed has them.
"""

from itertools import islice
from typing import NamedTuple

import msgspec

from exchange_core.feeds.visibility import reply_to
from exchange_core.history.archive import Archive
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import Advance
from exchange_core.rules.library import public_holidays
from exchange_core.sequencer import recovery
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from tests.simulation import twins
from tests.simulation.audit.auditor import Auditor
from tests.simulation.dice import Dice
from tests.simulation.draws import table
from tests.simulation.draws.situation import Situation
from tests.simulation.history import History
from tests.simulation.rulebooks import venue_for
from tests.simulation.terminals import READERS, Terminal, over_the_wire
from tests.simulation.violation import require_equal

LENGTH = 4000  # commands, which take about a month of the venue's time
PROBE_EVERY = 25  # commands, on average
PROBE_WEIGHTS = {
    "compare": 100,
    "restart": 2,
    "cancelled_trade": 3,
    "late_holiday": 1,
    "history": 3,
}


class Probe(NamedTuple):
    """A step that looks at the venue or restarts it: the method `probe_<name>` of a run."""

    name: str
    seed: int


class Plan(NamedTuple):
    """All that a run starts from."""

    kind: str
    config: object
    reader: object  # whose terminal follows the venue; None for no terminal, reports or replay

    @classmethod
    def of(cls, seed):
        dice = Dice(seed)
        return cls(*venue_for(seed, dice), dice.choice(READERS) if seed % 4 == 0 else None)

    def first_command(self, venue):
        """The public holidays, which a scenario's `venue` line also adds."""
        year = self.config.day.year
        return public_holidays(venue.rules.calendar, [year, year + 1])


class Run:
    """A journalled venue under every check. Taking a step raises when one of them fails."""

    def __init__(self, plan):
        self.plan, self.steps, self.auditor = plan, [], Auditor(plan.config)
        self._journal = SqliteJournal(None, plan.config)
        self._never_restarted = Exchange(plan.config)
        self._terminal = plan.reader and Terminal(plan.reader)
        self._history = plan.reader and History(self._journal, self.auditor)
        self._start()
        self.market.apply(plan.first_command(self.market.venue))

    def play(self, seed, length=LENGTH):
        """Draw this many commands and take them, with probes in between."""
        dice = Dice(f"steps {seed}")
        situation = Situation(dice, self._never_restarted.venue)
        for command in table.set_up(situation):
            self.take(command)
        for command in islice(table.endless(situation), length):
            self.take(command)
            if dice.chance(1 / PROBE_EVERY):
                (name,) = dice.choices(list(PROBE_WEIGHTS), PROBE_WEIGHTS.values())
                self.take(Probe(name, dice.getrandbits(32)))
        for name in ("history", "restart"):
            self.take(Probe(name, seed))

    def take(self, step):
        self.steps.append(step)
        if isinstance(step, Probe):
            self.probe_compare()
            if step.name != "compare":
                getattr(self, f"probe_{step.name}")(Dice(step.seed))
        elif isinstance(step, Advance):
            self.market.advance(step.at)
            self._never_restarted.apply(step)
        else:
            happened = self.market.apply(step)
            if self._terminal:
                over_the_wire(reply_to(step.by, self.market.venue, happened))

    def close(self):
        self._journal.close()

    def probe_compare(self):
        self.market.commit()
        self.auditor.compare(self.market.venue)
        if self._terminal:
            self._terminal.compare()

    def probe_restart(self, dice):
        """A restart changes nothing: after a crash, after a clean stop, or from events alone."""
        market = self.market
        if self.auditor.records.days:
            require_equal(
                _saved(self._from_events()), _saved(market.venue), "the events alone give the state"
            )
        if dice.chance(0.5):
            checkpoint = recovery.save(market.exchange, market.recent_history)
            self._journal.save_checkpoint(checkpoint, snapshot.FORMAT, None)
        self._start()
        require_equal(
            _saved(self.market.venue),
            _saved(self._never_restarted.venue),
            "a restart changes nothing",
        )
        found, expected = (
            msgspec.to_builtins(each.recent_history) for each in (self.market, market)
        )
        require_equal(found, expected, "a restart keeps the recent history")

    def probe_cancelled_trade(self, dice):
        twins.cancelled_trade(self.market.venue, dice)

    def probe_late_holiday(self, dice):
        twins.late_holiday(self.market.venue, dice)

    def probe_history(self, dice):
        if self._history:
            self._terminal.ask(dice)
            self._history.check_reports(dice)
            self._history.check_replay(self.market, self.plan.reader)

    def _start(self):
        self.market = JournaledExchange(self._journal)
        self.market.observers.append(self._observe)
        if self._terminal:
            self._terminal.connect(self.market)

    def _observe(self, command, happened):
        """Every journalled command comes here, those of the clock and of surveillance too."""
        require_equal(
            happened, self._never_restarted.apply(command), "a restart changes no outcome", command
        )
        self.auditor.read(command, happened, self.market.venue)

    def _from_events(self):
        archive = Archive(self._journal)
        span = archive.span(None)
        venue = archive.beginning(span)
        for _, stored in archive.entries(span.first + 1, span.last):
            apply_events(venue, stored)
        venue.now = self.market.venue.now  # the journal keeps the clock beside the events
        return venue


def _saved(venue):
    return msgspec.to_builtins(snapshot.take(venue))
