"""One security's orders, trades and balances in plain lists, worked out afresh each time."""

from dataclasses import dataclass
from datetime import date, datetime, time
from fractions import Fraction
from math import floor

from exchange_core.messages.units import SCALE
from tests.support.flows import CASH, FOREIGN_SHARES, SHARES
from tests.support.naive_auction import maximum_volume, nearest

CENT = SCALE // 100


def to_cents(amount):
    return floor(Fraction(amount) / CENT + Fraction(1, 2)) * CENT


@dataclass(eq=False)
class NaiveOrder:
    account: str
    side: str
    qty: int
    price: int | None
    id: str | None
    tif: str
    expire_date: date | None
    expire_time: time | None
    min_qty: int | None
    display: int | None
    entered: datetime
    number: int = 0
    filled: int = 0
    shown: int = 0
    ceiling: int | None = None  # a market buy's old upper limit, while the limits change

    @property
    def open(self):
        return self.qty - self.filled

    def accepts(self, price):
        if self.price is None:
            return True
        return price <= self.price if self.side == "buy" else price >= self.price


class NaiveBook:
    def __init__(self, profile, last):
        self.profile, self.last, self.ref = profile, last, profile.ref
        self.queue = []  # both sides, oldest first
        self.shares, self.cash = dict(SHARES), dict(CASH)  # with unsettled trades
        self.foreign_sales = [0]  # by trading day
        self.prints, self.events, self.spent = [], [], set()
        self.set_band()

    def set_band(self):
        tick, width = self.profile.tick, self.ref * self.profile.band
        valid = [p for p in range(tick, 2 * self.ref, tick) if abs(p - self.ref) <= width]
        self.lower, self.upper = valid[0], valid[-1]

    def ranked(self, side):
        sign = -1 if side == "buy" else 1
        orders = [order for order in self.queue if order.side == side]
        return sorted(
            orders, key=lambda order: (order.price is not None, sign * (order.price or 0))
        )

    def join(self, order):
        order.shown = min(order.display or order.open, order.open)
        self.queue.append(order)

    def end(self, order, how, *why):
        if order in self.queue:
            self.queue.remove(order)
        self.events.append((how, order.number, order.open, *why))

    def expire(self, is_due):
        for order in [order for order in self.queue if is_due(order)]:
            self.end(order, "expired")

    def cost(self, order):
        value = order.open * (order.price or order.ceiling or self.upper)
        return value + to_cents(value * self.profile.fee)

    def shortfall(self, order, replaced=None):
        mine = [o for o in self.queue if (o.account, o.side) == (order.account, order.side)]
        others = [each for each in mine if each is not replaced]
        wanted = order.open + sum(each.open for each in others)
        if order.side == "sell":
            return "insufficient_shares" if wanted > self.shares[order.account] else None
        dearer = replaced is None or self.cost(order) > self.cost(replaced)
        if order.account in self.cash and dearer:
            needed = sum(map(self.cost, [order, *others]))
            return "insufficient_cash" if needed > self.cash[order.account] else None
        if order.account == "F" and (replaced is None or order.open > replaced.open):
            claim = self.shares["F"] + sum(self.foreign_sales[-self.profile.settlement_days :])
            return "foreign_limit" if claim + wanted > FOREIGN_SHARES else None
        return None

    def trade(self, buy, sell, qty, price, now):
        fee = to_cents(qty * price * self.profile.fee)
        self.events.append(("trade", buy.number, sell.number, qty, price, fee, fee))
        self.prints.append((now, qty, price))
        self.last = price
        self.foreign_sales[-1] += qty if sell.account == "F" else 0
        for order, gain in ((buy, qty), (sell, -qty)):
            self.shares[order.account] += gain
            if order.account in self.cash:
                self.cash[order.account] -= gain * price + fee
            order.filled += qty
            order.shown -= qty
            if order in self.queue and order.shown <= 0:
                self.queue.remove(order)
                if order.open:
                    self.join(order)

    def beyond_static(self, price):
        far = abs(price - self.ref) > self.ref * self.profile.static
        return far and (price > self.ref) not in self.spent

    def breaches(self, price, last):
        moved = last is not None and abs(price - last) > last * self.profile.dynamic
        return moved or self.beyond_static(price)

    def reachable(self, order):
        opposite = self.ranked("sell" if order.side == "buy" else "buy")
        return [o for o in opposite if order.accepts(o.price) and self.within_band(o.price)]

    def within_band(self, price):
        return self.lower <= price <= self.upper

    def match(self, order, now):
        """Continuous trading. Returns whether a circuit breaker stopped it."""
        last, breached, on_offer = self.last, False, 0
        for other in self.reachable(order):
            if self.breaches(other.price, last):
                break
            on_offer += other.open
        if on_offer < (order.open if order.tif == "FOK" else order.min_qty or 0):
            self.end(order, "cancelled", "unfilled")
            return False
        while order.open and (others := self.reachable(order)):
            best = others[0]
            if breached := self.breaches(best.price, last):
                break
            buy, sell = (order, best) if order.side == "buy" else (best, order)
            self.trade(buy, sell, min(order.open, best.shown), best.price, now)
        if order.open and (order.price is None or order.tif in ("IOC", "FOK")):
            self.end(order, "cancelled", "unfilled")
        elif order.open:
            self.join(order)
        return breached

    def indicative(self):
        orders = [o for o in self.queue if o.price is None or self.within_band(o.price)]
        buys, sells = ([(o.price, o.open) for o in orders if o.side == s] for s in ("buy", "sell"))
        ticks = range(self.lower, self.upper + 1, self.profile.tick)
        if prices := [order.price for order in orders if order.price]:
            candidates = [price for price in ticks if min(prices) <= price <= max(prices)]
        else:
            candidates = [nearest(ticks, self.last or self.ref)]
        return maximum_volume(buys, sells, candidates, self.last)

    def calls_for_extension(self, price, qty):
        """Art. 25.6: whether this auction is one to put off."""
        market = [order for order in self.queue if order.price is None]
        waiting = [sum(o.open for o in market if o.side == side) for side in ("buy", "sell")]
        return self.beyond_static(price) or max(waiting) > qty

    def uncross(self, now):
        if found := self.indicative():
            price, left = found
            self.events.append(("auction", price, left))
            buys, sells = self.ranked("buy"), self.ranked("sell")
            while left:
                buy, sell = (next(o for o in side if o.open) for side in (buys, sells))
                qty = min(buy.open, sell.open, left)
                self.trade(buy, sell, qty, price, now)
                left -= qty
            if self.beyond_static(price):
                self.spent.add(price > self.ref)
        self.cancel_market_orders()
        return found

    def cancel_market_orders(self):
        for order in [order for order in self.queue if order.price is None]:
            self.end(order, "cancelled", "unfilled")

    def expire_beyond_band(self):
        self.expire(
            lambda o: (
                o.price and (o.price > self.upper if o.side == "buy" else o.price < self.lower)
            )
        )

    def vwap(self, since):
        prints = [(qty, price) for at, qty, price in self.prints if at >= since]
        volume = sum(qty for qty, _ in prints)
        return volume and to_cents(Fraction(sum(qty * price for qty, price in prints), volume))
