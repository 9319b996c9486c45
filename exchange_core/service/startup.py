"""The ways to start a venue: a new practice market, a stored one, or a scenario."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.events import Rejected
from exchange_core.messages.parties import Sender
from exchange_core.messages.states import State
from exchange_core.messages.units import MINUTE, SECOND, Moment, moment_of
from exchange_core.rules.calendar import ONE_DAY, Calendar
from exchange_core.rules.library import public_holidays
from exchange_core.rules.parsing import RulebookError, parse_rulebook
from exchange_core.rules.rulebook import Rulebook
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.scenarios.playback import Playback, moment_in
from exchange_core.scenarios.player import Player
from exchange_core.scenarios.script import Script
from exchange_core.sequencer.clock import wall_clock
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.simulation import practice
from exchange_core.simulation.crowd import Crowd
from exchange_core.simulation.dealers import Dealers
from exchange_core.simulation.lobster import Recording
from exchange_core.simulation.real_flow import RealFlow, setup_script

SEED = 1
HISTORY_DAYS = 3
LEAD = 30 * SECOND  # a new market starts this long before its first auction


class RunningVenue(NamedTuple):
    """A started venue, and the trader that the local user acts as."""

    sequencer: Sequencer
    trader: Sender  # who the person at this machine trades as


def create_practice(path: Path, rulebook: str, today: date, history: int = HISTORY_DAYS) -> None:
    """Write a journal with some days of simulated trading, ending on the first day from `today`."""
    rules = parse_rulebook(rulebook)
    holidays = public_holidays(rules.calendar, range(today.year - 1, today.year + 2))
    calendar = Calendar(rules.calendar, holidays.days)
    day = calendar.shift(today - ONE_DAY, 1)
    market = JournaledExchange(
        SqliteJournal(path, VenueConfig(rulebook, calendar.shift(day, -history), seed=SEED))
    )
    try:
        for command in (holidays, *practice.accounts(rules)):
            market.apply(command)
        _list_securities(market, new_issues=False)
        crowd = _simulated_traders(market)
        if history:
            market.run(
                crowd, _first_auction(rules, calendar.shift(day, -1)) + MINUTE, fast_forward=True
            )
            for command in practice.orders_to_carry(market.venue):
                market.apply(command)
        market.run(crowd, moment_of(day), fast_forward=True)
        _list_securities(market, new_issues=True)
        market.run(crowd, _first_auction(rules, day) - LEAD, fast_forward=True)
    finally:
        market.close()


def create_served(path: Path, script: Script) -> list[str]:
    """Write a journal from a script, and return its refusals. With no `at` line, time is real."""
    market = JournaledExchange(SqliteJournal(path, script.config))
    try:
        player = Player(script, market.venue, market.apply)
        refusals = [
            f"{script.source}, line {step.line}: {message.text}"
            for step in script.steps
            for message in player.play(step)
            if isinstance(message, Rejected)
        ]
        market.clock = replace(market.clock, real=not any(map(moment_in, script.steps)))
        return refusals
    finally:
        market.close()


def replica_marker(journal: Path) -> Path:
    """The marker file whose presence says that a journal is only a copy of a venue on NATS."""
    return journal.with_suffix(".copy")


def catch_up(market: JournaledExchange) -> list[CommandSource]:
    """Catch a real clock up on its downtime, and return the market's simulated traders."""
    if market.clock.real:
        market.advance(wall_clock(market.venue.rules.venue.time_zone))
    return _simulated_traders(market)


def resume(path: Path, speed: float | None = None) -> RunningVenue:
    """Recover a stored venue and start it. A `speed` also unpauses a practice clock."""
    if replica_marker(path).exists():
        raise JournalError(
            f"{path}: is a copy of a venue on NATS. "
            "Serve it with --journal, or bring it back with `openbell move`."
        )
    journal = SqliteJournal(path)
    try:
        market = JournaledExchange(journal)
        return RunningVenue(_start(market, catch_up(market), speed), practice.TRADER)
    except BaseException as error:
        journal.close()
        if isinstance(error, RulebookError):
            raise JournalError(f"{path}: its rulebook cannot be read: {error}") from error
        raise


def play(script: Script, speed: float | None = None) -> RunningVenue:
    """Play a scenario on a venue of its own, which is never stored."""
    market = JournaledExchange(SqliteJournal(None, script.config))
    playback = Playback(script, market.venue, market.apply)
    playback.set_up()
    return RunningVenue(_start(market, [playback], speed), playback.guest)


def play_recording(recording: Recording, rulebook: str, speed: float | None = None) -> RunningVenue:
    """Play recorded order flow on a venue of its own, which is never stored."""
    stage = setup_script(recording, rulebook)
    market = JournaledExchange(SqliteJournal(None, stage.config))
    playback = Playback(stage, market.venue, market.apply)
    playback.set_up()
    source = RealFlow(recording, market.venue, market.apply)
    return RunningVenue(_start(market, [source], speed), playback.guest)


def _list_securities(market: JournaledExchange, new_issues: bool) -> None:
    for listing in practice.listings(market.venue.rules, new_issues):
        if isinstance(refusal := market.apply(listing)[0], Rejected):
            raise InputError(f"practice.securities: {refusal.text}")
        for deposit in practice.endowment(market.venue.securities[listing.listing.symbol]):
            market.apply(deposit)


def _simulated_traders(market: JournaledExchange) -> list[CommandSource]:
    venue, seed = market.venue, market.venue.config.seed
    if seed is None:
        return []
    return [Crowd(venue, market.apply, seed), Dealers(venue, market.apply, seed)]


def _start(
    market: JournaledExchange, sources: Sequence[CommandSource], speed: float | None
) -> Sequencer:
    if speed is not None and not market.clock.real:
        market.clock = replace(market.clock, speed=speed, paused=False)
    market.commit()
    return Sequencer(market, sources)


def _first_auction(rules: Rulebook, day: date) -> Moment:
    """When the day's first trade can happen."""
    for phase, following in pairwise(rules.schedule):
        if phase.state is State.AUCTION:
            return moment_of(day, following.start)
        if phase.state is State.CONTINUOUS:
            return moment_of(day, phase.start) + LEAD
    raise LookupError("a checked schedule has a phase that trades")
