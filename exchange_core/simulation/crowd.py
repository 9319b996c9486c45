"""Seeded traders who keep a market lively, with ordinary commands under its rules."""

from fractions import Fraction
from random import Random

from exchange_core.messages.classroom import Mix
from exchange_core.messages.commands import SetSelfTrade
from exchange_core.messages.parties import SelfTrade, Sender
from exchange_core.messages.states import State
from exchange_core.messages.units import SECOND, Moment, Money
from exchange_core.rules.schedule import TRADING, Action
from exchange_core.scenarios.command_source import Apply
from exchange_core.simulation.fair_value import FairValue
from exchange_core.simulation.traders.context import BROKERS, SIDES, AgentContext, usual_size
from exchange_core.simulation.traders.informed import Informed
from exchange_core.simulation.traders.makers import Maker
from exchange_core.simulation.traders.momentum import Momentum
from exchange_core.simulation.traders.noise import Noise
from exchange_core.venue.model.state import Venue

__all__ = ["BROKERS", "PRACTICE_MIX", "Crowd", "usual_size"]

PRACTICE_MIX = Mix(makers=3, noise=8, momentum=1, informed=2)
PRACTICE_TURNS = 5.5  # a second, shared among all the securities
TURNS_A_LEVEL = 1 / 6  # a second, for each level of each kind in a mix
HURRY, HURRIED_SIZE = 14, 4  # when hurried, the crowd acts less often, and in larger sizes
MOST_MAKERS = 4


class SecurityAgents:
    """The simulated traders of one security."""

    def __init__(self, desk: AgentContext, fair: FairValue) -> None:
        self.desk, self.fair = desk, fair
        brokers = desk.random.sample(BROKERS, MOST_MAKERS)
        self._makers = [Maker(desk, broker, rank) for rank, broker in enumerate(brokers)]
        self._noise, self._momentum = Noise(desk), Momentum(desk)
        self._informed = Informed(desk, fair)
        self._is_new = True

    def take_turn(self, mix: Mix) -> None:
        desk, state = self.desk, self.desk.security.status.state
        self.fair.walk(desk.venue.now, mix.volatility / 100)
        if state not in TRADING or desk.security.status.suspended or not desk.may(Action.ENTER):
            return
        desk.opinion.catch_up()
        if state is State.TRADING_AT_LAST:
            if mix.noise:
                self._noise.trade_at_last()
        elif self._is_new and not desk.in_call:
            self._fill_book(mix)
        else:
            maker = desk.random.choice(self._makers[: mix.makers or 1])
            kinds = (maker.act, self._noise.act, self._momentum.act, self._informed.act)
            desk.random.choices(kinds, _levels(mix))[0]()
        self._is_new = False

    def dismiss_makers(self, kept: int) -> None:
        for maker in self._makers[kept:]:
            maker.leave()

    def _fill_book(self, mix: Mix) -> None:
        """A lesson that starts in mid-session should not start with an empty book."""
        for maker in self._makers[: mix.makers]:
            maker.act()
        for side in SIDES * 3 * mix.noise:
            self._noise.wait(side)


class Crowd:
    """With `mixes`, only those symbols trade, and the caller may change them at any time."""

    def __init__(
        self, venue: Venue, apply: Apply, seed: int, mixes: dict[str, Mix] | None = None
    ) -> None:
        self.mixes = {} if mixes is None else mixes
        self._is_practice = mixes is None
        self._venue, self._apply = venue, apply
        self._seed = f"{seed} {venue.now}"  # a text seeds alike in every process
        self._random = Random(self._seed)
        self._pits: dict[str, SecurityAgents] = {}
        self._due = venue.now
        self._has_begun = False

    def due(self) -> Moment:
        return self._due

    def act(self, fast_forward: bool) -> None:
        venue, random = self._venue, self._random
        if venue.session.scheduled not in TRADING or not venue.securities:
            self._due = venue.session.ends
            return
        if not self._has_begun:
            self._has_begun = True
            self._prevent_self_trades()
        for symbol, mix in self.mixes.items():
            if symbol in self._pits:
                self._pits[symbol].dismiss_makers(mix.makers)
        paces = self._paces()
        turns = sum(paces.values()) / (HURRY if fast_forward else 1)
        pause = random.expovariate(turns) if turns else 1  # a mix may yet be turned up
        self._due = min(venue.now + 1 + round(pause * SECOND), venue.session.ends)
        if turns:
            (symbol,) = random.choices(list(paces), list(paces.values()))
            pit = self._pit(symbol)
            pit.desk.scale = HURRIED_SIZE if fast_forward else 1
            pit.take_turn(self.mixes.get(symbol, PRACTICE_MIX))

    def value(self, symbol: str) -> Money:
        """Looking changes nothing that follows."""
        if pit := self._pits.get(symbol):
            return pit.fair.value
        return self._fair_value(symbol).value

    def shock(self, symbol: str, move: Fraction) -> None:
        """News moves the hidden value. Informed traders know at once, the rest from trades."""
        self._pit(symbol).fair.shock(float(move))

    def _paces(self) -> dict[str, float]:
        """Turns a second, by symbol. In a practice market, earlier listings are busier."""
        listed = self._venue.securities
        if self._is_practice:
            weights = {symbol: 1 / (rank + 1.5) for rank, symbol in enumerate(listed)}
            share = PRACTICE_TURNS / sum(weights.values())
            return {symbol: weight * share for symbol, weight in weights.items()}
        return {
            symbol: sum(_levels(mix)) * TURNS_A_LEVEL
            for symbol, mix in self.mixes.items()
            if symbol in listed
        }

    def _pit(self, symbol: str) -> SecurityAgents:
        if symbol not in self._pits:
            security, random = self._venue.securities[symbol], Random(f"{self._seed} {symbol}")
            desk = AgentContext(self._venue, self._apply, security, random)
            self._pits[symbol] = SecurityAgents(desk, self._fair_value(symbol))
        return self._pits[symbol]

    def _fair_value(self, symbol: str) -> FairValue:
        random = Random(f"{self._seed} {symbol} value")
        return FairValue(self._venue.securities[symbol], self._venue.now, random)

    def _prevent_self_trades(self) -> None:
        for broker in BROKERS:
            if self._venue.depository.accounts[broker].self_trade is SelfTrade.ALLOW:
                self._apply(
                    SetSelfTrade(broker, SelfTrade.CANCEL_RESTING, by=Sender.trader(broker))
                )


def _levels(mix: Mix) -> tuple[int, ...]:
    return mix.makers, mix.noise, mix.momentum, mix.informed
