"""Twin runs: two copies of a venue take different ways to what must be the same state."""

from contextlib import contextmanager

import msgspec

from exchange_core.messages import commands, corrections, events, oversight
from exchange_core.messages.parties import Owner, Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE
from exchange_core.venue import views
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.phases.scheduler import next_due
from tests.simulation.draws import controls, listings, orders
from tests.simulation.draws.situation import Situation
from tests.simulation.draws.table import with_senders
from tests.simulation.violation import Violation, require_equal

_DECODER = msgspec.json.Decoder(snapshot.Snapshot)
_DRAWS_WITH_DATES = (
    orders.enter,
    orders.cross,
    orders.all_or_none_order,
    orders.push_to_the_limit,
    controls.freeze,
    listings.announce_action,
)


class Twin:
    """A copy of a venue, which remembers what it was sent."""

    def __init__(self, venue):
        saved = _DECODER.decode(msgspec.json.encode(snapshot.take(venue)))
        self._exchange = Exchange(venue.config, saved)
        self.venue, self.sent = self._exchange.venue, []

    def send(self, *sent):
        self.sent += with_senders(list(sent))
        return [event for command in sent for event in self._exchange.apply(command)]

    def takes(self, command):
        return not any(isinstance(event, events.Rejected) for event in self.send(command))


@contextmanager
def _blaming(twin):
    try:
        yield
    except Violation as violation:
        violation.commands = twin.sent
        raise


def cancelled_trade(venue, dice):
    """A trade that is cancelled leaves the prices, limits and holdings of a run without it."""
    if venue.session.closed:
        return
    first, second = Twin(venue), Twin(venue)
    now = Situation(dice, first.venue)
    security = now.tradable()
    symbol, lot = security.symbol, security.rules.orders.lot
    held, buyer = dice.one(1, 3) * lot, dice.one("BUYER", "BUYER", "SELLER")
    for twin in (first, second):  # with no other order, no later trade can depend on this one
        twin.send(
            oversight.MassCancel(oversight.OrderFilter(symbol=symbol)),
            commands.OpenAccount("BUYER", Owner("TWIN"), 10**17 * SCALE),
            commands.OpenAccount("SELLER", Owner("TWIN")),
            commands.Deposit("SELLER", symbol, held),
        )
    price = dice.one(now.price, now.edge_price, now.edge_price)(security)
    happened = first.send(
        _order(Side.BUY, symbol, lot, price, buyer), _order(Side.SELL, symbol, lot, price)
    )
    while not (_trades(happened, symbol) or first.venue.session.closed):
        happened = _to_next_due(first, second)
    if not (trades := _trades(happened, symbol)):
        return
    if dice.chance(0.5) and not (security.status.first_price or security.has_dynamic_limits):
        side = dice.one(*Side) if held > lot else Side.BUY  # or it has nothing left to offer
        quote = _order(side, symbol, lot, now.price(second.venue.securities[symbol]))
        if all(
            each.venue.securities[symbol].status.state is not State.TRADING_AT_LAST
            for each in (first, second)
        ):
            first.send(quote), second.send(quote)
    if dice.chance(0.5):
        while not first.venue.session.closed:
            _to_next_due(first, second)
    first.send(corrections.CancelTrade(trades[0].number))
    today = venue.session.day
    with _blaming(first):
        while first.venue.session.day == today:
            if first.venue.session.closed or security.status.state is State.CONTINUOUS:
                _compare_prices(first, second, symbol)
            _to_next_due(first, second)
        _compare_prices(first, second, symbol)


def late_holiday(venue, dice):
    """A holiday declared late gives the dates of one declared early."""
    if venue.session.closed:
        return
    early, late = Twin(venue), Twin(venue)
    now = Situation(dice, early.venue)
    holiday = commands.AddHolidays({now.trading_day(1, 1, 2, 3): "Holiday"})
    early.send(holiday)
    for _ in range(12):
        for command in with_senders(dice.one(*_DRAWS_WITH_DATES)(now)):
            if early.takes(command):
                late.send(command)
    late.send(holiday)
    with _blaming(late):
        for _ in range(7 * len(venue.rules.schedule)):
            advance = commands.Advance(at=early.venue.session.ends)
            require_equal(
                late.send(advance), early.send(advance), "a late holiday gives the same dates"
            )


def _order(side, symbol, qty, price, buyer="BUYER"):
    terms = Terms(buyer if side is Side.BUY else "SELLER", side, symbol, qty, price)
    return commands.EnterOrder(terms, by=Sender.trader("TWIN"))


def _trades(happened, symbol):
    return [each for each in happened if isinstance(each, events.Trade) and each.symbol == symbol]


def _to_next_due(first, second):
    """Move both on to the next thing that falls due in either. Returns the first's events."""
    advance = commands.Advance(at=min(next_due(first.venue), next_due(second.venue)))
    second.send(advance)
    return first.send(advance)


def _compare_prices(first, second, symbol):
    found, expected = (_prices_and_holdings(each.venue, symbol) for each in (first, second))
    require_equal(found, expected, "a cancelled trade leaves nothing behind")


def _prices_and_holdings(venue, symbol):
    market = views.market_view(venue.securities[symbol])
    status, yesterday = market.standing, venue.calendar.shift(venue.session.day, -1)
    accounts = [venue.depository.accounts[name] for name in ("BUYER", "SELLER")]
    return {
        "prices": (market.last, market.open, market.high, market.low, market.close, market.volume),
        "limits": (
            status.ref,
            status.lower,
            status.upper,
            market.dynamic_lower,
            market.dynamic_upper,
        ),
        "breakers": (status.lower_breaker_spent, status.upper_breaker_spent),
        "new issue": status.new_issue,
        "runs": {
            limit: (run.days, run.last_day, run.price)
            for limit, run in status.runs.items()
            if run.last_day >= yesterday and run.days
        },
        "index": views.index_view(venue),
        "holdings": [views.holding_view(venue, account, symbol) for account in accounts],
        "cash": [views.cash_view(venue, account) for account in accounts],
    }
