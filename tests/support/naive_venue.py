"""A slow, plain venue with one security. It shares no logic with the product."""

from dataclasses import dataclass, fields, replace
from datetime import datetime, timedelta

from exchange_core.messages import commands
from exchange_core.messages.units import datetime_of
from tests.support.naive_book import NaiveBook, NaiveOrder
from tests.support.profiles import MONDAY

MINUTE, DAY = timedelta(minutes=1), timedelta(days=1)
_ALL = ("enter", "amend", "cancel")
_PERMITS = {  # to a trader, and to market operations
    "PRE_TRADING": ((), ("amend", "cancel")),
    "AUCTION": (_ALL, _ALL),
    "CONTINUOUS": (_ALL, _ALL),
    "HALT": (("cancel",), ("cancel",)),
    "CLOSE": ((), ("cancel",)),
    "POST_CLOSE": (("cancel",), ("amend", "cancel")),
}


class RefusedError(Exception):
    pass


def require(condition, reason):
    if not condition:
        raise RefusedError(reason)


def next_trading_day(day):
    return day + DAY * {4: 3, 5: 2}.get(day.weekday(), 1)


@dataclass
class NaiveCall:
    kind: str
    ends: datetime
    extensions: int = 0


class NaiveVenue:
    def __init__(self, profile, last):
        self.profile, self.book = profile, NaiveBook(profile, last)
        self.now, self.today = datetime(*MONDAY.timetuple()[:3]), MONDAY - DAY
        self.phase, self.closed, self.agenda = "CLOSE", True, self._agenda(MONDAY)
        self.call = self.close = self.limits_day = None
        self.stops = set()  # of "market", "security" and "suspension"
        self.used_ids, self.count = set(), 0

    @property
    def state(self):
        if self.phase == "CLOSE":
            return "CLOSE"
        return "HALT" if self.stops else "AUCTION" if self.call else self.phase

    def apply(self, command):
        self.book.events = []
        self._advance(max(self.now, datetime_of(command.at)))
        try:
            self._carry_out(command)
        except RefusedError as refusal:
            self.book.events.append(("rejected", str(refusal)))
        return self.book.events

    def _carry_out(self, command):
        match command:
            case commands.EnterOrder():
                self._enter(command.terms, command.by)
            case commands.AmendOrder():
                self._amend(self._find(command), command)
            case commands.CancelOrder():
                order = self._find(command)
                self._permit("cancel", command.by)
                self.book.end(order, "cancelled", "operator" if command.by.operates else "user")
            case commands.Halt():
                require(command.symbol or not self.closed, "wrong_phase")
                self._stop("security" if command.symbol else "market")
            case commands.Suspend():
                self._stop("suspension")
            case commands.Resume():
                self._resume({"security", "suspension"} if command.symbol else {"market"})
            case commands.HaltAndClose():
                require(not self.closed, "wrong_phase")
                self.phase, self.agenda = "CLOSE", self._agenda(next_trading_day(self.today))
                self._close()
            case commands.SetLimits():
                self._set_limits(command.lower, command.upper)

    def _agenda(self, day):
        return [(datetime.combine(day, start), state) for start, state in self.profile.phases]

    def _advance(self, to):
        book = self.book
        while True:
            timed = {
                o: datetime.combine(self.today, o.expire_time) for o in book.queue if o.tif == "GTT"
            }
            due = min(
                [self.agenda[0][0], *timed.values(), *([self.call.ends] if self.call else [])]
            )
            self.now = min(due, to)
            if due > to:
                return
            book.expire(lambda order, timed=timed: timed.get(order) == self.now)
            if self.call and self.call.ends == due:
                self._end_call()
            if self.agenda[0][0] == due:
                self._next_phase()

    def _continuous_ends(self):
        return next(start for start, state in self.agenda if state != "CONTINUOUS")

    def _end_call(self):
        book, call = self.book, self.call
        if not self.stops and self.agenda[0] != (self.now, "AUCTION"):
            found, latest = book.indicative(), self._continuous_ends()
            out_of_time = self.now >= latest
            if (
                found
                and book.calls_for_extension(*found)
                and call.extensions < 2
                and not out_of_time
            ):
                call.ends, call.extensions = min(self.now + 2 * MINUTE, latest), call.extensions + 1
                return
            if found and out_of_time and book.beyond_static(found[0]):  # art. 25.4
                book.cancel_market_orders()
            elif book.uncross(self.now) and call.kind == "closing":
                self.close = book.last
        book.expire(lambda order: order.tif == "OPG")
        self.call = None

    def _next_phase(self):
        before, self.phase = self.phase, self.agenda.pop(0)[1]
        self.agenda = self.agenda or self._agenda(next_trading_day(self.today))
        if self.today != self.now.date():
            self._start_day()
        if self.phase == "AUCTION":
            kind = "closing" if before == "CONTINUOUS" else "opening"
            self.call = NaiveCall(kind, self.agenda[0][0])
            self.book.expire_beyond_band()
        elif self.phase == "CLOSE" and not self.closed:
            self._close()

    def _start_day(self):
        book = self.book
        book.ref, book.prints, book.spent = self.close or book.ref, [], set()
        book.foreign_sales.append(0)
        self.today, self.closed, self.close = self.now.date(), False, None
        self.used_ids = {(order.account, order.id) for order in book.queue}
        if self.limits_day != self.today:
            book.set_band()

    def _close(self):
        book, tomorrow = self.book, next_trading_day(self.today)
        self.closed, self.call = True, None
        self.stops.discard("market")
        vwap = book.vwap(self.now - 60 * MINUTE) or book.vwap(datetime.min)
        self.close = self.close or vwap or book.ref
        book.events.append(("closing_price", self.close))
        book.expire(lambda order: (order.expire_date or self.today) < tomorrow)

    def _stop(self, cause):
        require(cause not in self.stops, "wrong_phase")
        self.stops.add(cause)

    def _resume(self, causes):
        require(causes & self.stops, "wrong_phase")
        self.stops -= causes
        if self.phase == "CONTINUOUS" and not self.stops:
            self.book.expire(lambda order: order.tif == "OPG")
            self._reopen()

    def _reopen(self):
        self.call = NaiveCall("re-opening", min(self.now + 5 * MINUTE, self._continuous_ends()))

    def _set_limits(self, lower, upper):
        book, tick = self.book, self.profile.tick
        valid = [price for price in range(tick, upper + 1, tick) if price >= lower]
        market_buys = [order for order in book.ranked("buy") if order.price is None]
        for order in market_buys:
            order.ceiling = book.upper
        book.lower, book.upper, self.limits_day = valid[0], valid[-1], self.now.date()
        book.expire_beyond_band()
        for order in market_buys:  # oldest first, each must now be covered at the new limit
            if book.shortfall(replace(order, ceiling=None), order):
                book.end(order, "cancelled", "uncovered")
            order.ceiling = None

    def _find(self, command):
        order = next((o for o in self.book.queue if o.number == command.order_id), None)
        require(
            order and (command.by.operates or command.by.firm == order.account), "unknown_order"
        )
        return order

    def _permit(self, action, sender):
        for state in (self.state, self.phase):
            require(action in _PERMITS[state][sender.operates], "wrong_phase")

    def _enter(self, terms, sender):
        named = {
            f.name: getattr(terms, f.name) for f in fields(NaiveOrder) if hasattr(terms, f.name)
        }
        order = NaiveOrder(**named, entered=self.now)
        require(sender.operates or sender.firm == order.account, "wrong_account")
        require(order.id is None or (order.account, order.id) not in self.used_ids, "duplicate_id")
        require("suspension" not in self.stops, "not_tradable")
        if order.price is None:
            require(order.tif in ("DAY", "IOC", "FOK", "OPG") and not order.display, "not_offered")
        self._permit("enter", sender)
        require(order.tif != "OPG" or (self.call and self.call.kind == "opening"), "wrong_phase")
        require(not (self.call and (order.tif in ("IOC", "FOK") or order.min_qty)), "wrong_phase")
        if order.tif == "GTC":
            order.expire_date = self.today + 30 * DAY
        self._check(order, None)
        order.number = self.count = self.count + 1
        self.used_ids.add((order.account, order.id))
        self.book.events.append(("accepted", order.number))
        self._place(order)

    def _amend(self, old, command):
        require("suspension" not in self.stops, "not_tradable")
        self._permit("amend", command.by)
        asked = {
            name: getattr(command, name) for name in ("qty", "price", "expire_date", "expire_time")
        }
        new = replace(old, min_qty=None, **{k: v for k, v in asked.items() if v is not None})
        self._check(new, old)
        self.book.events.append(("amended", new.number))
        if new.price == old.price and new.qty <= old.qty:
            new.shown = min(old.shown, new.open)
            self.book.queue[self.book.queue.index(old)] = new
        else:
            self.book.queue.remove(old)
            self._place(new)

    def _check(self, order, old):
        if order.expire_date and (old is None or old.expire_date != order.expire_date):
            first = next_trading_day(self.today) if self.closed else self.today
            require(first <= order.expire_date <= order.entered.date() + 30 * DAY, "bad_expiry")
        if order.tif == "GTT":
            require(order.expire_time > self.now.time(), "bad_expiry")
        require(order.open > 0 and (order.min_qty or 0) <= order.qty, "bad_quantity")
        require(order.display is None or order.display * 20 > order.qty, "bad_display")
        if order.price and (old is None or old.price != order.price):
            require(order.price % self.profile.tick == 0, "bad_tick")
            require(self.book.within_band(order.price), "outside_limits")
        shortfall = self.book.shortfall(order, old)
        require(not shortfall, shortfall)

    def _place(self, order):
        if self.state != "CONTINUOUS":
            self.book.join(order)
        elif self.book.match(order, self.now):
            self._reopen()
