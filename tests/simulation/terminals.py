"""What a terminal builds from its feed equals the venue's state, and it can read every message."""

import msgspec

from exchange_core.codec.decode import decode_json, read_message
from exchange_core.codec.fast_encode import to_wire_fast
from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.queries import dispatch
from exchange_core.messages import alerts, corrections, oversight, queues, requests
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.refusals import RefusalError
from exchange_core.messages.terms import CARRIED, BookName, Side
from exchange_core.venue import views
from terminal.state.terminal import TerminalState
from tests.simulation.violation import Violation, require_equal

READERS = (Sender.trader("A"), Sender.trader("B"), OPERATIONS)


def over_the_wire(messages):
    """The messages as a client reads what a server writes. They must come out unchanged."""
    records = decode_json(msgspec.json.encode([to_wire_fast(each) for each in messages]))
    try:
        read = [read_message(record) for record in records]
    except Exception as error:
        raise Violation("a client can read every message", repr(error)) from error
    require_equal(read, list(messages), "a client reads what was written")
    return read


class Terminal:
    """One reader's terminal, on a feed that goes through the wire's encoding."""

    def __init__(self, sender):
        self.sender, self.state, self._updates = sender, TerminalState(), []

    def connect(self, market):
        """Follow this market from a new snapshot, as after a restart."""
        self._market, self._feeds = market, FeedPublisher(market)
        market.on_commit = self._feeds.publish
        # The publisher logs what a reader raises, so the updates are applied outside it.
        self._feeds.subscribe(Subscription(self.sender, self._updates.append), [])

    def compare(self):
        """Call it after a commit."""
        for update in self._updates:
            update.messages = over_the_wire(update.messages)
            self.state.apply(update)
        self._updates.clear()
        expected = venue_as_seen(self._market, self.sender)
        require_equal(
            terminal_as_seen(self.state),
            expected,
            "a terminal shows the venue's state",
            self.sender,
        )

    def ask(self, dice):
        """Check that the answers to a few queries can be read."""
        venue = self._market.venue
        symbol = dice.one(*venue.securities or ["ABC"])
        queries = (
            requests.PrintsQuery(symbol),
            requests.HoldingQuery("A1"),
            requests.HistoryQuery(venue.last_order_id),
            queues.CallQuery(symbol),
            queues.QueueQuery(symbol),
            oversight.SearchOrders(oversight.OrderFilter(symbol=symbol, side=Side.BUY)),
            oversight.FirmsQuery(),
            oversight.AccountsQuery(),
            corrections.TradesQuery(symbol),
            alerts.AlertsQuery(venue.alerts.last or None),
        )
        for query in dice.sample(queries, 2):
            try:
                over_the_wire(dispatch.answer(venue, self.sender, query))
            except RefusalError:
                continue


def terminal_as_seen(state):
    """All that a terminal shows, in the form that `venue_as_seen` gives."""
    securities = {
        symbol: {
            "listing": each.listing,
            "market": each.market,
            "depth": {
                (name, side, price): level
                for name, depth in each.depth.items()
                for side, levels in ((Side.BUY, depth.bids), (Side.SELL, depth.asks))
                for price, level in levels.items()
            },
            "aon": state.aon.get(symbol) if each.rules.aon.enabled else None,
            "bars": each.tape.bars,
            "volume by price": each.tape.traded,
        }
        for symbol, each in state.securities.items()
    }
    return {
        "session": state.session,
        "calendar": _dates(state.calendar),
        "index": state.index,
        "securities": securities,
        "orders": {key: view for key, view in state.orders.items() if view.open},
        "cash": dict(state.accounts),
        "holdings": _without_empty(state.holdings),
        "corrections": dict(state.corrections),
    }


def venue_as_seen(market, sender):
    """What this reader should see of a market, read straight from its state."""
    venue = market.venue
    accounts = venue.depository.firms.get(sender.firm, [])
    sides = (
        views.trade_side(venue, record, side)
        for record in venue.trade_records.values()
        if record.corrected
        for side in record.corrected
    )
    return {
        "session": venue.session,
        "calendar": _dates(venue.calendar),
        "index": views.index_view(venue) if venue.rules.index.name else None,
        "securities": {
            symbol: _security(market, each) for symbol, each in venue.securities.items()
        },
        "orders": {
            order.order_id: views.order_view(venue, order)
            for order in venue.open_orders()
            if _follows(sender, order)
        },
        "cash": {account.name: views.cash_view(venue, account) for account in accounts},
        "holdings": _without_empty(
            {
                (account.name, symbol): views.holding_view(venue, account, symbol)
                for account in accounts
                for symbol in account.holdings
            }
        ),
        "corrections": {
            (each.number, each.side): each for each in sides if sender.may_see(each.firm)
        },
    }


def _security(market, security):
    by_price = {}
    for _, qty, price in security.statistics.prints:
        by_price[price] = by_price.get(price, 0) + qty
    return {
        "listing": security.listing,
        "market": views.market_view(security),
        "depth": {
            (book.book, side, level.price): level
            for book in views.public_books(security)
            for side, levels in ((Side.BUY, book.bids), (Side.SELL, book.asks))
            for level in levels
        },
        "aon": views.aon_view(market.venue, security) if security.rules.aon.enabled else None,
        "bars": list(market.recent_history.tapes[security.symbol].bars),
        "volume by price": by_price,
    }


def _follows(sender, order):
    if sender.operates:
        return order.terms.tif in CARRIED or order.terms.book is BookName.BLOCK
    return order.firm == sender.firm


def _dates(calendar):
    return calendar.holidays.keys() - calendar.reopened, dict(calendar.hours)


def _without_empty(holdings):
    return {
        key: view
        for key, view in holdings.items()
        if view != type(view)(view.account, view.symbol, 0, 0, 0, 0, 0)
    }
