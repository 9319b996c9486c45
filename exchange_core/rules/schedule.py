"""The phases of a trading day, and what each state permits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import time
from enum import StrEnum
from itertools import pairwise

from exchange_core.messages.states import State
from exchange_core.rules.section import Fault, Section

TRADING = frozenset({State.AUCTION, State.CONTINUOUS, State.TRADING_AT_LAST})


@dataclass(frozen=True, kw_only=True)
class Phase(Section):
    """One phase of the day, lasting until the next. An AUCTION phase is uncrossed at its end."""

    start: time
    state: State
    name: str = ""


@dataclass(frozen=True, kw_only=True)
class ClosingAuction(Section):
    """A switch that ends continuous trading with a call, whose price becomes the close."""

    enabled: bool = False
    start: time | None = None

    def faults(self) -> Iterator[Fault]:
        if self.enabled and self.start is None:
            yield "start", "is needed when the closing auction is enabled"


class Action(StrEnum):
    """What can be done to an order."""

    ENTER = "enter"
    AMEND = "amend"
    CANCEL = "cancel"


@dataclass(frozen=True, kw_only=True)
class Permit(Section):
    """The actions that traders and market operations may take in one trading state."""

    trader: tuple[Action, ...] = ()
    operations: tuple[Action, ...] = ()

    def allows(self, action: Action, operates: bool) -> bool:
        return action in (self.operations if operates else self.trader)


def usual_permit(state: State) -> Permit:
    """The default permit, for a state that the rulebook's `permits` leave out."""
    if state in TRADING:
        return Permit(trader=tuple(Action), operations=tuple(Action))
    by_traders = () if state in (State.CLOSE, State.PRE_TRADING) else (Action.CANCEL,)
    return Permit(trader=by_traders, operations=(Action.CANCEL,))


def schedule_faults(phases: Sequence[Phase]) -> Iterator[Fault]:
    for number, (before, phase) in enumerate(pairwise(phases), 2):
        if phase.start <= before.start:
            cause = f"out of order: {phase.start:%H:%M} is not after {before.start:%H:%M}"
            yield f"phases[{number}].start", cause
    closed = False
    for number, phase in enumerate(phases, 1):
        key = f"phases[{number}].state"
        if phase.state is State.HALT:
            yield key, "HALT cannot be scheduled; use BREAK"
        elif closed and phase.state not in (State.CLOSE, State.POST_CLOSE):
            yield key, f"out of order: {phase.state} cannot follow the close; use BREAK for a pause"
        elif not closed and phase.state is State.POST_CLOSE:
            yield key, "out of order: POST_CLOSE must follow a CLOSE"
        closed = closed or phase.state is State.CLOSE
    if not any(phase.state in (State.AUCTION, State.CONTINUOUS) for phase in phases):
        yield "phases", "the day has no AUCTION or CONTINUOUS phase"
    elif phases[-1].state is not State.CLOSE:
        yield f"phases[{len(phases)}].state", "the day must end with CLOSE"
