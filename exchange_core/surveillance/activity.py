"""The detectors' state: what they remember of each security and of each account in it.

All of it is plain data that goes into checkpoints, so the field names are a stored format. Averages
and ratios are floats: they are yardsticks, never prices or amounts.
"""

from bisect import bisect_left
from operator import attrgetter
from typing import NamedTuple

from msgspec import Struct, field

from exchange_core.messages.alerts import EvidenceItem, Pattern, PricePoint
from exchange_core.messages.events import Trade
from exchange_core.messages.terms import Side
from exchange_core.messages.units import MINUTE, Moment, Money

MARKS_KEPT = 100  # items of evidence, for each account in each security
MINUTES_KEPT = 61
ORDERS_TO_LEARN = 10
AVERAGE_WINDOW = 50  # an average follows about this many of the latest values
OUTLIER = 4  # a value counts as at most this many averages, so abuse cannot move its yardstick


class Average(Struct, gc=False):
    """A running mean that becomes exponential after `AVERAGE_WINDOW` values, and caps outliers."""

    value: float = 0.0
    count: int = 0

    def add(self, value: float) -> None:
        mean, count = self.value, self.count
        if count < AVERAGE_WINDOW:
            self.count = count = count + 1
        if value > OUTLIER * mean and count > ORDERS_TO_LEARN:
            value = OUTLIER * mean
        self.value = mean + (value - mean) / count


class LiveOrder(Struct, gc=False):
    """An open order, as far as the detectors need to know it."""

    account: str
    investor: str | None
    side: Side
    price: Money | None
    qty: int
    open: int
    display: int | None
    since: Moment  # when it took its present place in the book
    in_view: bool  # whether the market can see it, in the regular book


class Withdrawal(Struct, gc=False):
    """A large displayed quantity that rested from `since` until it was withdrawn, `at`."""

    at: Moment
    since: Moment
    side: Side
    price: Money | None
    qty: int


class AccountActivity(Struct):
    """One account's day in one security."""

    account: str
    firm: str
    marks: list[EvidenceItem] = field(default_factory=list)  # its recent orders, cancels and trades
    last_fill: dict[Side, Moment] = field(default_factory=dict)
    withdrawals: list[Withdrawal] = field(default_factory=list)
    washes: int = 0  # the number of wash trades
    washed: int = 0  # their quantity
    first_wash: Moment = 0
    orders: int = 0  # these three count from `SecurityActivity.counted_from`
    changes: int = 0
    trades: int = 0

    def add_evidence(self, item: EvidenceItem) -> None:
        marks = self.marks
        marks.append(item)
        if len(marks) > 2 * MARKS_KEPT:
            del marks[:-MARKS_KEPT]


class Minute(Struct):
    """A minute of continuous trading in which something traded, or one auction."""

    first: PricePoint
    ends: Moment
    auction: bool
    before: Money  # the price that it started from
    step: float  # the usual price step until then
    last_at: Moment
    last: Money
    volume: int = 0
    net: dict[str, int] = field(default_factory=dict)  # bought less sold, by account
    # The lowest price, highest price and largest volume that need no check for being abnormal.
    calm: tuple[float, float, float] = (0, 0, 0)


class SecurityActivity(Struct):
    """One security's usual sizes and volumes, its recent minutes and each account's activity."""

    symbol: str
    price: Money = 0  # the day's last, or its reference price; 0 for a new issue
    in_call: bool = False
    closed: bool = False
    counted_from: Moment = 0  # the start of the order-to-trade window
    size: Average = field(default_factory=Average)  # of orders, as displayed
    step: Average = field(default_factory=Average)  # between one price and a different next one
    minute_volume: Average = field(default_factory=Average)
    auction_volume: Average = field(default_factory=Average)
    minutes: list[Minute] = field(default_factory=list)
    traders: dict[str, AccountActivity] = field(default_factory=dict)  # by account

    def in_usual_orders(self, qty: int) -> float:
        """A quantity as a multiple of the mean order size; 0 until enough orders have been seen."""
        return qty / self.size.value if self.size.count >= ORDERS_TO_LEARN else 0

    def usual_volume(self, minute: Minute) -> Average:
        return self.auction_volume if minute.auction else self.minute_volume

    def since(self, moment: Moment) -> list[Minute]:
        """The minutes whose last trade was at `moment` or later."""
        return self.minutes[bisect_left(self.minutes, moment, key=attrgetter("last_at")) :]

    def record(self, trade: Trade, buyer: str, seller: str) -> Minute:
        """Add a regular-book trade to its minute, starting one if need be, and return that."""
        at, price, qty, auction = trade.at, trade.price, trade.qty, trade.aggressor is None
        minute = self.minutes[-1] if self.minutes else None
        if minute is None or at >= minute.ends or auction is not minute.auction:
            self._learn_volume()
            ends, before = at + (1 if auction else MINUTE), self.price or price
            minute = Minute(
                PricePoint(at, price), ends, auction, before, self.step.value, at, price
            )
            self.minutes = [*self.minutes[1 - MINUTES_KEPT :], minute]
        if self.price and price != self.price:
            self.step.add(abs(price - self.price))
        minute.last_at = at
        minute.last = self.price = price
        minute.volume += qty
        net = minute.net
        net[buyer] = net.get(buyer, 0) + qty
        net[seller] = net.get(seller, 0) - qty
        return minute

    def start_day(self) -> None:
        self._learn_volume()
        self.price, self.closed, self.minutes, self.traders = 0, False, [], {}

    def _learn_volume(self) -> None:
        for minute in self.minutes[-1:]:
            self.usual_volume(minute).add(minute.volume)


class Suspicion(NamedTuple):
    """A detector's result. The watcher makes it an alert unless the episode has had one."""

    pattern: Pattern
    activity: AccountActivity | None
    started: Moment
    text: str


def top_net_account(minutes: list[Minute], sign: int) -> tuple[str, int]:
    """The account that bought most on balance, or for a sign of -1 sold most, and how much."""
    totals: dict[str, int] = {}
    for minute in minutes:
        for account, qty in minute.net.items():
            totals[account] = totals.get(account, 0) + sign * qty
    return max(totals.items(), key=lambda pair: pair[1])


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
