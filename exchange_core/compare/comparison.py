"""Runs an order flow under each of two rulebooks, and notes which orders did not fit."""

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
SLICE = 0.1  # seconds between checks that the result is still wanted
MISFITS = {
    Reason.WRONG_PHASE: "came when its hours, holidays or halts did not allow them",
    Reason.BAD_TICK: "were off its ticks",
    Reason.BAD_QUANTITY: "did not fit its lots or sizes",
    Reason.OUTSIDE_LIMITS: "were outside its price limits",
    Reason.NOT_OFFERED: "asked for something that it does not offer",
    Reason.BAD_SETUP: "could not set the market up",
}


class ComparisonRequest(NamedTuple):
    """The two rulebooks, and the order flow: a scenario, a recording or a simulated day."""

    rulebooks: tuple[str, str]  # shipped names, files, or OWN
    scenario: Path | None = None
    lobster: Path | None = None
    seed: int = 1  # of the simulated day, which is the flow if no file is


class Comparison(NamedTuple):
    """The order flow's title, its outcome under each rulebook, and notes for the reader."""

    flow: str
    outcomes: list[RulebookOutcome]
    notes: list[str]

    @property
    def symbols(self) -> list[str]:
        return sorted({symbol for outcome in self.outcomes for symbol in outcome.prices})


def compare(request: ComparisonRequest, is_wanted: Callable[[], bool] = lambda: True) -> Comparison:
    """Run a comparison. Raises CancelledError once `is_wanted` returns False."""
    texts = [None if name == OWN else read_rulebook(name) for name in request.rulebooks]
    order_flow = _order_flow(request, texts[0] if all(texts) else None)
    names = [Path(name).name for name in request.rulebooks]
    if names[0] == names[1]:
        names = [f"{name} ({number})" for number, name in enumerate(names, 1)]
    outcomes = [RulebookOutcome(name) for name in names]
    for outcome, text in zip(outcomes, texts, strict=True):
        config = order_flow.config if text is None else VenueConfig(text, order_flow.config.day)
        with closing(SqliteJournal(None, config)) as journal:
            _run(order_flow, JournaledExchange(journal), outcome, is_wanted)
    misfits = [note for outcome in outcomes for note in _misfits(outcome)]
    if misfits:
        misfits.insert(0, "No order is moved or rounded to fit a rulebook, so misfits are refused.")
    return Comparison(order_flow.title, outcomes, order_flow.notes + misfits)


def _order_flow(request: ComparisonRequest, first_rulebook: str | None) -> sources.OrderFlow:
    if request.scenario:
        return sources.scenario(request.scenario)
    if request.lobster:
        return sources.recorded(request.lobster)
    if first_rulebook is None:
        raise InputError(f"a simulated day has no rulebook of its own, so `{OWN}` does not fit")
    return sources.simulated(request.seed, first_rulebook)


def _run(
    order_flow: sources.OrderFlow,
    market: JournaledExchange,
    outcome: RulebookOutcome,
    is_wanted: Callable[[], bool],
) -> None:
    market.observers.append(outcome.note)
    command_source, venue = order_flow.start(market), market.venue
    while (due := command_source.due()) is not None:
        market.run([command_source], due - due % DAY + DAY - 1, fast_forward=False, seconds=SLICE)
        if not is_wanted():
            raise CancelledError
    # To the end of the last day, so that a call still open gets its auction.
    market.advance(venue.now - venue.now % DAY + DAY - 1)


def _misfits(outcome: RulebookOutcome) -> Iterator[str]:
    """A note for each kind of refusal that shows the orders not fitting the rulebook."""
    for reason, count in outcome.refusals.most_common():
        if reason in MISFITS:
            first = outcome.first_refusals[reason]
            yield (
                f"Under {outcome.name}, {count:,} of the commands {MISFITS[reason]}. "
                f"The first, at {datetime_of(first.at):%H:%M:%S}: {first.text}."
            )
