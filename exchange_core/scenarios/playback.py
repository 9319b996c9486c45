"""Plays a scenario against a running clock, while a guest user trades beside it."""

from collections import deque
from itertools import count

from exchange_core.messages.commands import Advance, Deposit, OpenAccount
from exchange_core.messages.events import Listed
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.units import Moment
from exchange_core.scenarios.command_source import Apply
from exchange_core.scenarios.player import Player
from exchange_core.scenarios.script import Script, Send, Show, Step
from exchange_core.venue.model.state import Venue

GUEST_LOTS = 100_000


class Playback:
    """A `CommandSource` that plays each step of a script when the clock reaches it.

    With `with_guest`, it opens an account for the user and gives it shares in every security that
    the script lists.
    """

    def __init__(self, script: Script, venue: Venue, apply: Apply, with_guest: bool = True) -> None:
        self._venue, self._apply = venue, apply
        self._player = Player(script, venue, apply)
        self._steps = deque(step for step in script.steps if not isinstance(step.action, Show))
        self.guest = Sender.trader(_free_name(script))
        self._with_guest = with_guest
        if with_guest:
            apply(OpenAccount(self.guest.firm, Owner(self.guest.firm), by=OPERATIONS))

    def set_up(self) -> None:
        """Play through the first `at` line, which sets the time at which the clock starts."""
        while self._steps:
            moves_clock = moment_in(self._steps[0]) is not None
            self.act(fast_forward=True)
            if moves_clock:
                return

    def due(self) -> Moment | None:
        if not self._steps:
            return None
        return moment_in(self._steps[0]) or self._venue.now

    def act(self, fast_forward: bool) -> None:
        for message in self._player.play(self._steps.popleft()):
            if self._with_guest and isinstance(message, Listed):
                symbol = message.listing.symbol
                qty = GUEST_LOTS * self._venue.securities[symbol].rules.orders.lot
                self._apply(Deposit(self.guest.firm, symbol, qty, by=OPERATIONS))


def moment_in(step: Step) -> Moment | None:
    """The time to which an `at` step moves the clock; None for any other step."""
    match step.action:
        case Send([*_, Advance(at=moment)]):
            return moment
    return None


def _free_name(script: Script) -> str:
    """A name for the guest's firm and account that the script does not use."""
    taken = script.names
    names = ("YOU" if number == 1 else f"YOU{number}" for number in count(1))
    return next(name for name in names if name not in taken)
