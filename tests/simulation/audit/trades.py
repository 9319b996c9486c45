"""No trade prints outside the limits and breakers in force, and no resting order blocks a book."""

from fractions import Fraction

from exchange_core.messages.states import CallKind, State
from exchange_core.messages.terms import IMMEDIATE, PRICE_TIME, BookName, Side
from exchange_core.messages.units import SCALE, date_of
from tests.simulation.audit.check import Check
from tests.simulation.violation import require, require_equal

_MATCHING = (State.CONTINUOUS, State.TRADING_AT_LAST)


def within(price, middle, share):
    """Whether a price is at most this share from `middle`. With either None, any price is."""
    if middle is None or share is None:
        return True
    return abs(price - middle) * share.denominator <= middle * share.numerator


def width_of(table, middle):
    """How far a table of limits lets a price move from `middle`."""
    row = next(row for row in table if row.stop is None or middle < row.stop)
    return row.amount or middle * row.percent


def tick_at(rules, price):
    return next(row.tick for row in rules.ticks.table if row.stop is None or price < row.stop)


class Trades(Check):
    def __init__(self, records):
        super().__init__(records)
        self._rules_changed = set()  # symbols and days
        self._arrived = None, None  # the last price, and today's, as the latest order came in

    def on_accepted(self, event):
        records, symbol = self.records, event.terms.symbol
        require(
            not {("firm", event.owner.firm), ("user", event.user)} & records.blocked,
            "a kill switch stops orders",
            event,
        )
        self._note_arrival(symbol)
        if event.terms.book is BookName.AON and records.rules_of[symbol].aon.needs_notice:
            self._check_notice(event)

    def on_amended(self, event):
        self._note_arrival(event.terms.symbol)

    def on_triggered(self, event):
        self._note_arrival(event.symbol)

    def on_cancelled(self, event):
        require_equal(event.qty, self.records.orders[event.order_id].left, "an order ends whole")

    on_expired = on_cancelled

    def on_auction(self, auction):
        """MSE art. 25.4 and 25.6: a price beyond the static breaker needs the call's full time."""
        records, status = self.records, self.records.statuses[auction.symbol]
        if self._static_allows(auction.symbol, auction.price):
            return
        if status.state is State.TRADING_AT_LAST:  # at the closing price, which was checked
            return
        session, call = records.session, status.call
        require(call, "a price beyond the breaker needs a call", auction)
        if records.rules_of[auction.symbol].auction.max_extensions:
            require(call.extensions, "a price beyond the breaker needs an extension", auction)
        if call.kind is CallKind.REOPENING and auction.at >= session.ends:
            following = records.rules.schedule[session.phase + 1].state
            is_cut_short = (
                session.scheduled is State.CONTINUOUS and following is not State.CONTINUOUS
            )
            require(not is_cut_short, "a call that is cut short keeps to the breaker", auction)

    def on_trade(self, trade):
        records, price = self.records, trade.price
        status, rules = records.statuses[trade.symbol], records.rules_of[trade.symbol]
        buy, sell = records.orders[trade.buy_order_id], records.orders[trade.sell_order_id]
        for order in (buy, sell):
            terms = order.terms
            require(0 < trade.qty <= order.left and not terms.stop, "an open order trades", trade)
            require(terms.book is trade.book, "books do not mix", trade)
            require(
                (terms.expire_date or records.days[-1]) >= records.days[-1],
                "an expired order does not trade",
                trade,
            )
        require(
            (sell.terms.price or 0) <= price <= (buy.terms.price or price),
            "an order's price holds",
            trade,
        )
        require(status.state is not State.HALT, "a halted security does not trade", trade)
        require(date_of(trade.at) not in records.holidays, "nothing trades on a holiday", trade)
        if trade.book not in PRICE_TIME:
            require(
                buy.left == sell.left == trade.qty, "a block or an AON order trades whole", trade
            )
            return
        require(status.state in (*_MATCHING, State.AUCTION), "trades need a trading state", trade)
        require(
            (status.lower or 0) <= price <= (status.upper or price),
            "trades keep to the limits",
            trade,
            status,
        )
        require(price % tick_at(rules, price) == 0, "trades are on the tick", trade)
        if trade.aggressor and trade.book is BookName.REGULAR and status.state is State.CONTINUOUS:
            last, last_today = self._arrived
            require(
                self._static_allows(trade.symbol, price),
                "trades keep to the static breaker",
                trade,
                status,
            )
            require(
                within(price, last, rules.breakers.dynamic),
                "trades keep to the dynamic breaker",
                trade,
                last,
            )
            require(
                self._dynamic_allows(trade.symbol, price, last_today),
                "trades keep to the dynamic limits",
                trade,
                last_today,
            )

    def on_listing_changed(self, event):
        self._rules_changed.add((event.listing.symbol, date_of(event.at)))

    on_listed = on_listing_changed

    def on_breach(self, breach):
        if (breach.symbol, date_of(breach.at)) in self._rules_changed:
            return  # earlier trades may have passed a breaker that was not yet there to be spent
        rules = self.records.rules_of[breach.symbol]
        is_allowed = self._static_allows(breach.symbol, breach.price) and within(
            breach.price, self._arrived[0], rules.breakers.dynamic
        )
        require(not is_allowed, "only a breach halts trading", breach, self._arrived)

    def after_command(self, command, happened, venue):
        for symbol, security in venue.securities.items():
            if security.status.state is State.CONTINUOUS:
                self._check_not_blocked(symbol, security)

    def compare(self, venue):
        records = self.records
        found = {order.order_id: order.leaves_qty for order in venue.open_orders()}
        expected = {order_id: order.left for order_id, order in records.orders.items()}
        require_equal(found, expected, "the open orders are those that the events leave")
        books = [book for each in venue.securities.values() for book in each.books.values()]
        resting = {order.order_id for book in books for order in book.orders()}
        for order_id, order in records.orders.items():
            terms = order.terms
            require((order_id in resting) != bool(terms.stop), "an open order rests", order)
            require(terms.tif not in IMMEDIATE, "an immediate order never rests", order)
            outlasts_today = terms.expire_date or terms.book is BookName.AON
            require(
                outlasts_today or not records.session.closed, "day orders end at the close", order
            )
            require(not records.statuses[terms.symbol].delisted, "a delisting ends orders", order)
        for symbol, security in venue.securities.items():
            found = security.statistics.last
            require_equal(
                found,
                records.last_price(symbol),
                "the last price is that of a trade that stands",
                symbol,
            )

    def _note_arrival(self, symbol):
        self._arrived = self.records.last_price(symbol), self.records.last_price(symbol, True)

    def _check_notice(self, accepted):
        """MSE art. 37.1: to start an auction takes a notice, and a block's size."""
        records, terms = self.records, accepted.terms
        if not records.resting(terms.symbol, BookName.AON):
            notice = records.notices.get(terms.symbol)
            announced = notice and (notice.firm, notice.side, notice.qty)
            require(
                announced == (accepted.owner.firm, terms.side, terms.qty),
                "an AON auction needs its notice",
                accepted,
            )
            require(
                terms.qty >= records.rules_of[terms.symbol].block.min_qty,
                "an AON auction has a block's size",
                accepted,
            )

    def _static_allows(self, symbol, price):
        """Whether a price is inside the static breaker, or on a side that a trade has passed."""
        records = self.records
        ref, share = records.statuses[symbol].ref, records.rules_of[symbol].breakers.static
        return within(price, ref, share) or any(
            (trade.price > ref) == (price > ref) and not within(trade.price, ref, share)
            for trade in records.prints(symbol)
        )

    def _dynamic_allows(self, symbol, price, last_today):
        status, rules = self.records.statuses[symbol], self.records.rules_of[symbol]
        middle, by_hand = last_today or status.ref, status.dynamic_width
        if not rules.dynamic_limits.table or by_hand == "none":
            return True
        if by_hand is None:
            width = width_of(rules.dynamic_limits.table, middle)
        elif by_hand.endswith("%"):
            width = middle * Fraction(by_hand[:-1]) / 100
        else:
            width = Fraction(by_hand) * SCALE
        # Limits that hold no valid price leave the nearest one.
        is_nearest = middle % tick_at(rules, middle) and abs(price - middle) <= tick_at(
            rules, price
        )
        return abs(price - middle) <= width or is_nearest

    def _check_not_blocked(self, symbol, security):
        """The best order of each side must be one that the other side could trade with."""
        status = security.status
        for name in PRICE_TIME:
            book = security.books[name]
            bid, ask = (side.best and side.best.price for side in (book.bids, book.asks))
            require(not (bid and ask and bid >= ask), "a book is not crossed", symbol, name)
            require(
                not (book.bids.market.qty or book.asks.market.qty), "no market order rests", symbol
            )
            require(
                not (bid and status.upper and bid > status.upper),
                "no bid blocks a book",
                symbol,
                bid,
            )
            require(
                not (ask and status.lower and ask < status.lower),
                "no offer blocks a book",
                symbol,
                ask,
            )
        if self.records.rules_of[symbol].dynamic_limits.table:
            last = self.records.last_price(symbol, today_only=True)
            for side in Side:
                best = security.book.own(side).best
                if best and (best.price > (last or status.ref)) == (side is Side.BUY):
                    allowed = self._dynamic_allows(symbol, best.price, last)
                    require(
                        allowed,
                        "no order outside the dynamic limits blocks",
                        symbol,
                        side,
                        best.price,
                    )
