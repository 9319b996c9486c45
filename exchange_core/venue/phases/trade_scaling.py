"""How a split or a stock dividend rounds holdings and the trades that have not settled.

Two things must hold. Sellers deliver exactly what buyers receive. And after each settlement to
come, every account has at least its exact new holding rounded down, however it came by it.

So everything is first rounded down. Where that leaves an account short, one share is brought to it
along a chain of deliveries that can be rounded up, from an account that has one to spare. This is
flow rounding by augmenting paths: the exact amounts are a solution, so a whole one exists.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, inf

from exchange_core.messages.events import SharesScaled
from exchange_core.messages.listing import CorporateAction
from exchange_core.messages.terms import Side
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord

# An account at the settlement of the trades that are this many trading days old.
Node = tuple[str, int]


@dataclass(eq=False)
class _Flow:
    """Shares that go from one account to another, or that stay in one until the next settlement."""

    source: Node
    target: Node
    least: int
    most: float
    added: int = 0  # to `least`


def scaled_shares(venue: Venue, symbol: str, action: CorporateAction) -> SharesScaled:
    """The event that scales a security's shares, with all that is not simply rounded down."""
    ratio, lag = Fraction(action.after, action.before), venue.rules.settlement.days
    trades: defaultdict[tuple[Node, Node], list[TradeRecord]] = defaultdict(list)
    for record in venue.records_of(symbol):
        if record.age < lag and not record.cancelled:
            seller, buyer = record.leg(Side.SELL).account, record.leg(Side.BUY).account
            trades[(seller, record.age), (buyer, record.age)].append(record)
    exact = {pair: sum(each.qty for each in trades[pair]) * ratio for pair in trades}
    accounts = venue.depository.accounts
    settled = {
        name: accounts[name].holdings[symbol].settled * ratio for pair in trades for name, _ in pair
    }
    rounding = _Rounding(settled, exact, lag)
    adjusted = {
        number: qty
        for pair, delivery in rounding.deliveries.items()
        for number, qty in _rounded_up(trades[pair], ratio, delivery.least + delivery.added)
    }
    return SharesScaled(
        venue.now, symbol, action.before, action.after, adjusted, rounding.rounded_up
    )


class _Rounding:
    """Whole deliveries for these exact ones, and the settled holdings that must be rounded up."""

    def __init__(
        self, settled: dict[str, Fraction], exact: dict[tuple[Node, Node], Fraction], lag: int
    ) -> None:
        self.rounded_up: list[str] = []
        self._spare: Counter[Node] = Counter()  # what comes in, less what must go out
        self._flows: defaultdict[Node, list[_Flow]] = defaultdict(list)
        self._can_round_up = {(name, lag - 1) for name, qty in settled.items() if qty % 1}
        self.deliveries = {pair: self._add(*pair, qty, ceil(qty)) for pair, qty in exact.items()}
        net: defaultdict[Node, Fraction] = defaultdict(Fraction)
        for (seller, buyer), qty in exact.items():
            net[seller] -= qty
            net[buyer] += qty
        for name, holding in settled.items():
            self._spare[name, lag - 1] += floor(holding)
            for age in range(lag - 1, 0, -1):  # the day has just begun, so none is of age 0
                holding += net[name, age]
                self._add((name, age), (name, age - 1), holding, inf)
            self._spare[name, 0] = 0  # that last flow is what the account keeps
        for node in list(self._spare):
            while self._spare[node] < 0:
                self._bring_a_share_to(node)

    def _add(self, source: Node, target: Node, exact: Fraction, most: float) -> _Flow:
        flow = _Flow(source, target, floor(exact), most)
        self._spare[source] -= flow.least
        self._spare[target] += flow.least
        self._flows[source].append(flow)
        self._flows[target].append(flow)
        return flow

    def _bring_a_share_to(self, short: Node) -> None:
        """From the nearest spare share, or with none by rounding up the nearest settled holding."""
        towards: dict[Node, _Flow] = {}
        reached = []
        for node in self._suppliers(short, towards):
            if self._spare[node] > 0:
                self._spare[node] -= 1
                break
            reached.append(node)
        else:
            node = next(each for each in reached if each in self._can_round_up)
            self._can_round_up.remove(node)
            self.rounded_up.append(node[0])
        self._spare[short] += 1
        while node != short:
            flow = towards[node]
            flow.added += 1 if flow.source == node else -1
            node = flow.target if flow.source == node else flow.source

    def _suppliers(self, short: Node, towards: dict[Node, _Flow]) -> Iterator[Node]:
        """Each node that could pass a share on, nearest first. `towards` gets its first step."""
        yield short
        waiting = deque([short])
        while waiting:
            node = waiting.popleft()
            for flow in self._flows[node]:
                if flow.target == node:
                    other, has_room = flow.source, flow.least + flow.added < flow.most
                else:  # it can take back a share that it was given to send
                    other, has_room = flow.target, flow.added > 0
                if has_room and other != short and other not in towards:
                    towards[other] = flow
                    waiting.append(other)
                    yield other


def _rounded_up(records: list[TradeRecord], ratio: Fraction, total: int) -> list[tuple[int, int]]:
    """The trades to round up so that all add up to `total`: those with the largest fractions."""
    missing = total - sum(floor(each.qty * ratio) for each in records)
    by_fraction = sorted(records, key=lambda each: (each.qty * ratio % 1, each.trade.number))
    return [(each.trade.number, ceil(each.qty * ratio)) for each in by_fraction[::-1][:missing]]
