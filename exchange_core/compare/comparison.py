"""Runs a flow under each of two rulebooks, and says why the results differ."""

from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from exchange_core.compare import sources
from exchange_core.compare.outcome import RulebookOutcome
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.refusals import Reason
from exchange_core.messages.units import DAY, datetime_of
from exchange_core.rules.library import read_rulebook
from exchange_core.sequencer.journaled_exchange import JournaledExchange

OWN = "own"  # stands for the rulebook that a scenario or a recording comes with
SLICE = 0.1  # seconds between looks at whether the answer is still wanted
MISFITS = {
    Reason.WRONG_PHASE: "came when its hours, holidays or halts did not allow them",
    Reason.BAD_TICK: "were off its ticks",
    Reason.BAD_QUANTITY: "did not fit its lots or sizes",
    Reason.OUTSIDE_LIMITS: "were outside its price limits",
    Reason.NOT_OFFERED: "asked for something that it does not offer",
    Reason.BAD_SETUP: "could not set the market up",
}


class ComparisonRequest(NamedTuple):
    rulebooks: tuple[str, str]  # shipped names, files, or OWN
    scenario: Path | None = None
    lobster: Path | None = None
    seed: int = 1  # of the simulated day, which is the flow if no file is


class Comparison(NamedTuple):
    flow: str
    outcomes: list[RulebookOutcome]
    notes: list[str]

    @property
    def symbols(self) -> list[str]:
        return sorted({symbol for outcome in self.outcomes for symbol in outcome.prices})


def compare(
    question: ComparisonRequest, is_wanted: Callable[[], bool] = lambda: True
) -> Comparison:
    texts = [None if name == OWN else read_rulebook(name) for name in question.rulebooks]
    source = _source(question, texts[0] if all(texts) else None)
    names = [Path(name).name for name in question.rulebooks]
    if names[0] == names[1]:
        names = [f"{name} ({number})" for number, name in enumerate(names, 1)]
    outcomes = [RulebookOutcome(name) for name in names]
    for outcome, text in zip(outcomes, texts, strict=True):
        config = source.config if text is None else VenueConfig(text, source.config.day)
        with closing(SqliteJournal(None, config)) as journal:
            _run(source, JournaledExchange(journal), outcome, is_wanted)
    misfits = [note for outcome in outcomes for note in _misfits(outcome)]
    if misfits:
        misfits.insert(0, "No order is moved or rounded to fit a rulebook, so misfits are refused.")
    return Comparison(source.title, outcomes, source.notes + misfits)


def _source(question: ComparisonRequest, first_rulebook: str | None) -> sources.OrderFlow:
    if question.scenario:
        return sources.scenario(question.scenario)
    if question.lobster:
        return sources.recorded(question.lobster)
    if first_rulebook is None:
        raise InputError(f"a simulated day has no rulebook of its own, so `{OWN}` does not fit")
    return sources.simulated(question.seed, first_rulebook)


def _run(
    source: sources.OrderFlow,
    market: JournaledExchange,
    outcome: RulebookOutcome,
    is_wanted: Callable[[], bool],
) -> None:
    market.observers.append(outcome.note)
    flow, venue = source.start(market), market.venue
    while (due := flow.due()) is not None:
        market.run([flow], due - due % DAY + DAY - 1, fast_forward=False, seconds=SLICE)
        if not is_wanted():
            raise CancelledError
    # To the end of the last day, so that a call still open gets its auction.
    market.advance(venue.now - venue.now % DAY + DAY - 1)


def _misfits(outcome: RulebookOutcome) -> Iterator[str]:
    for reason, count in outcome.refusals.most_common():
        if reason in MISFITS:
            first = outcome.first_refusals[reason]
            yield (
                f"Under {outcome.name}, {count:,} of the commands {MISFITS[reason]}. "
                f"The first, at {datetime_of(first.at):%H:%M:%S}: {first.text}."
            )
