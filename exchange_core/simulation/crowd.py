"""The crowd: seeded simulated traders who keep a market active with ordinary commands."""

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
# While the clock skips ahead, the crowd acts this many times less often, in larger sizes.
FAST_FORWARD_DIVISOR, FAST_FORWARD_SIZE = 14, 4
MOST_MAKERS = 4


class SecurityAgents:
    """The simulated traders of one security."""

    def __init__(self, context: AgentContext, fair: FairValue) -> None:
        self.context, self.fair = context, fair
        brokers = context.random.sample(BROKERS, MOST_MAKERS)
        self._makers = [Maker(context, broker, rank) for rank, broker in enumerate(brokers)]
        self._noise, self._momentum = Noise(context), Momentum(context)
        self._informed = Informed(context, fair)
        self._is_new = True

    def take_turn(self, mix: Mix) -> None:
        """Move the hidden value on, and let one trader act, picked by the weights in `mix`."""
        context, state = self.context, self.context.security.status.state
        self.fair.walk(context.venue.now, mix.volatility / 100)
        if (
            state not in TRADING
            or context.security.status.suspended
            or not context.may(Action.ENTER)
        ):
            return
        context.estimate.catch_up()
        if state is State.TRADING_AT_LAST:
            if mix.noise:
                self._noise.trade_at_last()
        elif self._is_new and not context.in_call:
            self._fill_book(mix)
        else:
            maker = context.random.choice(self._makers[: mix.makers or 1])
            kinds = (maker.act, self._noise.act, self._momentum.act, self._informed.act)
            context.random.choices(kinds, _levels(mix))[0]()
        self._is_new = False

    def withdraw_makers(self, kept: int) -> None:
        """Cancel the quotes of all but the first `kept` market makers."""
        for maker in self._makers[kept:]:
            maker.withdraw_quotes()

    def _fill_book(self, mix: Mix) -> None:
        """Seed the book with orders, so that a lesson in mid-session does not start empty."""
        for maker in self._makers[: mix.makers]:
            maker.act()
        for side in SIDES * 3 * mix.noise:
            self._noise.rest_order(side)


class Crowd:
    """A `CommandSource` that runs every security's simulated traders, at random intervals.

    With `mixes`, only those symbols trade, and the caller may change the mixes at any time.
    Without, every security trades with `PRACTICE_MIX`.
    """

    def __init__(
        self, venue: Venue, apply: Apply, seed: int, mixes: dict[str, Mix] | None = None
    ) -> None:
        self.mixes = {} if mixes is None else mixes
        self._is_practice = mixes is None
        self._venue, self._apply = venue, apply
        self._seed = f"{seed} {venue.now}"  # a string gives the same seed in every process
        self._random = Random(self._seed)
        self._agents: dict[str, SecurityAgents] = {}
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
            if symbol in self._agents:
                self._agents[symbol].withdraw_makers(mix.makers)
        rates = self._turn_rates()
        turns = sum(rates.values()) / (FAST_FORWARD_DIVISOR if fast_forward else 1)
        pause = random.expovariate(turns) if turns else 1  # a mix may yet be turned up
        self._due = min(venue.now + 1 + round(pause * SECOND), venue.session.ends)
        if turns:
            (symbol,) = random.choices(list(rates), list(rates.values()))
            agents = self._agents_for(symbol)
            agents.context.scale = FAST_FORWARD_SIZE if fast_forward else 1
            agents.take_turn(self.mixes.get(symbol, PRACTICE_MIX))

    def value(self, symbol: str) -> Money:
        """A security's hidden value. Reading it does not affect the simulation."""
        if agents := self._agents.get(symbol):
            return agents.fair.value
        return self._fair_value(symbol).value

    def shock(self, symbol: str, move: Fraction) -> None:
        """Move the hidden value, as news does. Only informed traders know of it at once."""
        self._agents_for(symbol).fair.shock(float(move))

    def _turn_rates(self) -> dict[str, float]:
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

    def _agents_for(self, symbol: str) -> SecurityAgents:
        if symbol not in self._agents:
            security, random = self._venue.securities[symbol], Random(f"{self._seed} {symbol}")
            context = AgentContext(self._venue, self._apply, security, random)
            self._agents[symbol] = SecurityAgents(context, self._fair_value(symbol))
        return self._agents[symbol]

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
