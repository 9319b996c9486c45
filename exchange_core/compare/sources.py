"""The order flows that can be compared. Each sends the same orders under any rulebook."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import date
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.commands import (
    AddHolidays,
    CancelOrder,
    Command,
    ListSecurity,
    VenueConfig,
)
from exchange_core.messages.events import Accepted, Event
from exchange_core.messages.units import DAY, Moment, moment_of
from exchange_core.rules.calendar import ONE_DAY, Calendar
from exchange_core.rules.library import public_holidays, read_rulebook
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.scenarios.parser import read_scenario
from exchange_core.scenarios.playback import Playback
from exchange_core.scenarios.script import Script, Send
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.simulation import lobster, practice
from exchange_core.simulation.crowd import Crowd
from exchange_core.simulation.real_flow import RealFlow, setup_script

SIMULATED_FROM = date(2026, 9, 7)
OWN_RULES = "A security's own tick, lot or limits go with it, under both rulebooks."


class OrderFlow(NamedTuple):
    """A stream of orders that can be played on a new market, once for each rulebook."""

    title: str
    config: VenueConfig  # with the flow's own rulebook
    start: Callable[[JournaledExchange], CommandSource]  # sets a new market up
    notes: list[str]


def scenario(path: Path) -> OrderFlow:
    """The order flow of a scenario file."""
    script, *others = read_scenario(path)
    if others:
        raise InputError(f"{path}: has {len(others) + 1} `venue` lines, and a comparison needs one")
    notes = _override_notes(
        [command for sent in _send_actions(script) for command in sent.commands]
    )
    if script.config.overrides:
        notes.append("The keys on the scenario's `venue` line apply only under `own`.")

    def start(market: JournaledExchange) -> CommandSource:
        for sent in _send_actions(script):
            sent.commands = [_with_local_holidays(command, market) for command in sent.commands]
        return Playback(script, market.venue, market.apply, with_guest=False)

    return OrderFlow(path.name, script.config, start, notes)


def recorded(path: Path) -> OrderFlow:
    """The order flow of a LOBSTER message file."""
    recording = lobster.read_lobster(path)
    starts = moment_of(recording.day) + recording.rows[0].time

    def start(market: JournaledExchange) -> CommandSource:
        venue = market.venue
        stage = setup_script(recording, venue.config.rulebook)
        Playback(stage, venue, market.apply, with_guest=False).set_up()
        return RealFlow(recording, venue, market.apply, starts)

    config = VenueConfig(read_rulebook(lobster.RULEBOOK), recording.day)
    return OrderFlow(path.name, config, start, [])


def simulated(seed: int, rulebook: str) -> OrderFlow:
    """The order flow of a simulated day in a rulebook's practice market, recorded to be resent."""
    rules = parse_rulebook(rulebook)
    holidays = public_holidays(rules.calendar, [SIMULATED_FROM.year, SIMULATED_FROM.year + 1])
    day = Calendar(rules.calendar, holidays.days).shift(SIMULATED_FROM - ONE_DAY, 1)
    config, sent = VenueConfig(rulebook, day), []
    with closing(SqliteJournal(None, config)) as journal:
        market = JournaledExchange(journal)

        def send(command: Command) -> list[Event]:
            events = market.apply(command)
            entered = [each.order_id for each in events[:1] if isinstance(each, Accepted)]
            sent.append(SentCommand(replace(command, at=market.venue.now), *entered))
            return events

        for command in (holidays, *practice.accounts(rules), *practice.listings(rules, False)):
            send(command)
        for security in market.venue.securities.values():
            for deposit in practice.endowment(security):
                send(deposit)
        market.run([Crowd(market.venue, send, seed)], moment_of(day) + DAY - 1, fast_forward=True)
    notes = [
        "The traders made their orders for the first rulebook, and do not adapt to the second."
    ]
    notes += _override_notes([each.command for each in sent])
    return OrderFlow(
        f"A simulated day, seed {seed}", config, lambda on: CommandResender(sent, on), notes
    )


class SentCommand(NamedTuple):
    """A command recorded from the simulated day."""

    command: Command
    order_id: int | None = None  # of the order that it became


class CommandResender:
    """A `CommandSource` that resends recorded commands, mapping cancels to the new order ids."""

    def __init__(self, sent: list[SentCommand], market: JournaledExchange) -> None:
        self._waiting, self._market = deque(sent), market
        self._orders: dict[int | None, Order] = {}  # by the id that each had the first time

    def due(self) -> Moment | None:
        return self._waiting[0].command.at if self._waiting else None

    def act(self, fast_forward: bool) -> None:
        (command, order_id), market = self._waiting.popleft(), self._market
        if not isinstance(command, CancelOrder):
            for answer in market.apply(_with_local_holidays(command, market))[:1]:
                if isinstance(answer, Accepted):
                    self._orders[order_id] = market.venue.orders[answer.order_id]
        elif (order := self._orders.get(command.order_id)) and order.leaves_qty:
            market.apply(replace(command, order_id=order.order_id))


def _send_actions(script: Script) -> Iterator[Send]:
    return (step.action for step in script.steps if isinstance(step.action, Send))


def _with_local_holidays(command: Command, market: JournaledExchange) -> Command:
    """Replace a command that adds public holidays with one for this market's own country."""
    if isinstance(command, AddHolidays) and command.years:
        return public_holidays(market.venue.rules.calendar, command.years)
    return command


def _override_notes(commands: list[Command]) -> list[str]:
    listings = (each.listing for each in commands if isinstance(each, ListSecurity))
    return [OWN_RULES] if any(listing.overrides for listing in listings) else []
