"""Balances of cash and shares, with the amounts that await settlement."""

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from exchange_core.messages.units import Money


@dataclass
class Balance:
    """An amount of cash or shares: settled, due in, due out, and held for open orders."""

    settled: int = 0
    incoming: int = 0
    outgoing: int = 0
    held: int = 0  # for open orders: the shadow balance, or reserved cash
    earlier: list[tuple[int, int]] = field(default_factory=list)  # past days' flows, oldest first

    @property
    def position(self) -> int:
        """The amount once every trade has settled."""
        return self.settled + self.incoming - self.outgoing

    @property
    def available(self) -> int:
        """The position, less what open orders hold."""
        return self.settled + self.incoming - self.outgoing - self.held

    @property
    def net_flows(self) -> list[int]:
        """What each settlement to come adds. Today's is the last."""
        return [
            received - delivered for received, delivered in (*self.earlier, self._latest_flow())
        ]

    @property
    def lowest(self) -> int:
        """The least that will be settled, now or after any settlement to come."""
        return min(accumulate(self.net_flows, initial=self.settled))

    @property
    def withdrawable(self) -> int:
        return max(0, min(self.lowest, self.available))

    def due(self, lag: int) -> dict[int, int]:
        """What settles, by the trading days from now."""
        flows = enumerate((self._latest_flow(), *reversed(self.earlier)))
        return {lag - age: got - given for age, (got, given) in flows if got != given}

    def adjust(self, age: int, lag: int, received: int, delivered: int) -> None:
        """Add to what was received and delivered in the trades of `age` trading days ago."""
        if age >= lag:
            self.settled += received - delivered
            return
        self.incoming += received
        self.outgoing += delivered
        if age:
            self.earlier[:0] = [(0, 0)] * (age - len(self.earlier))
            before = self.earlier[-age]
            self.earlier[-age] = before[0] + received, before[1] + delivered
        if not (self.incoming or self.outgoing):
            self.earlier.clear()

    def start_day(self, lag: int) -> None:
        """Settle the trades of `lag` trading days ago."""
        if not (self.incoming or self.outgoing):
            return
        self.earlier.append(self._latest_flow())
        if len(self.earlier) < lag:
            return
        received, delivered = self.earlier.pop(0)
        self.incoming -= received
        self.outgoing -= delivered
        self.settled += received - delivered
        if not (self.incoming or self.outgoing):
            self.earlier.clear()

    def scale(self, ratio: Fraction) -> None:
        """Apply a split.

        The position after each settlement is rounded down, so none is negative.
        """
        flows = [*self.earlier, self._latest_flow()]
        old, self.settled = self.settled, int(self.settled * ratio)
        new, scaled = self.settled, []
        for received, delivered in flows:
            old += received - delivered
            net = int(old * ratio) - new
            new += net
            sold = max(int(delivered * ratio), -net) if received else -net
            scaled.append((net + sold, sold))
        self.incoming, self.outgoing = map(sum, zip(*scaled, strict=True))
        self.earlier = scaled[:-1] if self.incoming or self.outgoing else []

    def _latest_flow(self) -> tuple[int, int]:
        """What today's trades will receive and deliver."""
        return (
            self.incoming - sum(received for received, _ in self.earlier),
            self.outgoing - sum(delivered for _, delivered in self.earlier),
        )


@dataclass
class Holding(Balance):
    """An account's shares of one security, with what it paid: at average cost and after fees."""

    cost: Money = 0  # of the shares still held; those deposited count at that day's reference
    realised: Money = 0
    fees: Money = 0

    def cost_of(self, qty: int) -> Money:
        """The average cost of `qty` shares."""
        owned = self.settled + self.incoming - self.outgoing
        return self.cost * qty // owned if qty < owned else self.cost

    def release_cost(self, qty: int) -> Money:
        """Remove and return the average cost of `qty` shares. Call it before they leave."""
        share = self.cost_of(qty)
        self.cost -= share
        return share

    def correct_purchase(self, qty: int, value: Money, fee: Money) -> None:
        """Book a corrected purchase, before the shares move. Negative arguments undo one."""
        self.cost += value + fee
        self.fees += fee
        if self.position == -qty or self.cost < 0:
            # No share is left to bear the cost, or some of it had gone into earlier sales.
            self.realised, self.cost = self.realised - self.cost, 0

    def correct_sale(self, qty: int, value: Money, fee: Money, cost: Money) -> None:
        """Book a corrected sale of shares with this cost. Negative arguments undo one."""
        if self.position == qty:  # no share is left to bear any cost
            cost = self.cost
        self.cost -= cost
        self.realised += value - fee - cost
        self.fees += fee
