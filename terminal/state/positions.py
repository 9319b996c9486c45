"""Each holding's cost and profit, and what settles when."""

from datetime import date
from typing import NamedTuple

from exchange_core.messages.units import Money
from exchange_core.messages.views import HoldingView
from terminal.state.terminal import TerminalState


class Position(NamedTuple):
    """A holding valued at its mark price."""

    holding: HoldingView
    mark: Money  # the close once there is one, else today's last price, else the reference

    @property
    def qty(self) -> int:
        return self.holding.available + self.holding.shadow

    @property
    def average_cost(self) -> Money | None:
        return self.holding.cost // self.qty if self.qty else None

    @property
    def unrealised(self) -> Money:
        return self.qty * self.mark - self.holding.cost

    @property
    def profit(self) -> Money:
        return self.unrealised + self.holding.realised


class Settlement(NamedTuple):
    """The cash and shares due to settle in one account on one day."""

    day: date
    account: str
    cash: Money
    shares: dict[str, int]


def position(state: TerminalState, holding: HoldingView) -> Position:
    security = state.securities[holding.symbol]
    return Position(holding, security.market.close or security.last_today or security.status.ref)


def settlements(state: TerminalState) -> list[Settlement]:
    """What is still to settle, by day and then by account."""
    found = []
    for days in range(1, state.rules.settlement.days + 1):
        for account, cash in state.accounts.items():
            shares = {
                held.symbol: held.due[days]
                for held in state.holdings.values()
                if held.account == account and days in held.due
            }
            if shares or cash.due.get(days):
                day = state.calendar.shift(state.session.day, days)
                found.append(Settlement(day, account, cash.due.get(days, 0), shares))
    return found
