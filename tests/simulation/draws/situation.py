"""What a draw may look at, and the edge-seeking choices that several draws share."""

from exchange_core.messages.parties import AccountKind, Owner, Sender
from exchange_core.messages.terms import Side
from exchange_core.messages.units import MAX_PRICE, MAX_QTY, SCALE

# Each account's owner, and its cash if that is checked. Firm F has foreign accounts only.
ACCOUNTS = {
    "A1": (Owner("A"), None),
    "AF": (Owner("A", foreign=True), None),
    "AOWN": (Owner("A", AccountKind.OWN), 10**12 * SCALE),
    "B1": (Owner("B"), 10**12 * SCALE),
    "B2": (Owner("B"), 10**6 * SCALE),
    "BOWN": (Owner("B", AccountKind.OWN), None),
    "F1": (Owner("F", foreign=True), None),
}
FIRMS = ("A", "B", "F")
SYMBOLS = ("ABC", "DEF", "GHI", "JKL")


class Situation:
    """A venue as it stands, with the dice. Draws read the venue freely: they judge nothing."""

    def __init__(self, dice, venue):
        self.dice, self.venue = dice, venue
        self.daring = dice.one(0.02, 0.1, 0.3)  # how often a price or a size is at an edge
        self._serial = 0

    def serial(self):
        self._serial += 1
        return self._serial

    def security(self, prefer=None):
        """A security, which is nearly always one that `prefer` accepts if there is any."""
        listed = list(self.venue.securities.values())
        preferred = prefer and [each for each in listed if prefer(each)]
        return self.dice.choice(preferred if preferred and self.dice.chance(0.95) else listed)

    def tradable(self):
        return self.security(lambda each: not (each.status.suspended or each.status.halted))

    def account(self):
        return self.dice.one(*self.venue.depository.accounts)

    def account_to(self, side, symbol):
        """An account for an order. A seller is nearly always one that has shares."""
        accounts = self.venue.depository.accounts
        for _ in range(4):
            name = self.account()
            if side is Side.BUY or accounts[name].available(symbol) > 100:
                break
        return name

    def firm(self):
        return self.dice.one(*FIRMS)

    def trader_of(self, account):
        return Sender.trader(self.venue.depository.accounts[account].owner.firm)

    def trading_day(self, *offsets):
        """A trading day that is one of these numbers of trading days from today."""
        return self.venue.calendar.shift(self.venue.session.day, self.dice.one(*offsets))

    def recent_order(self):
        """An order that is nearly always open, or None if there has been none lately."""
        venue = self.venue
        for _ in range(12):
            order = venue.orders.get(venue.last_order_id - int(self.dice.expovariate(0.06)))
            if order and (order.leaves_qty or self.dice.chance(0.02)):
                return order
        return next(iter(venue.orders.values()), None)

    def price(self, security):
        dice, statistics, ticks = self.dice, security.statistics, security.rules.ticks
        if dice.chance(self.daring):
            return self.edge_price(security)
        if statistics.close:  # trading at last takes no other
            return statistics.close
        middle = ticks.nearest(statistics.last_today or security.status.ref)
        price, (lower, upper) = (
            ticks.step(middle, dice.one(-3, -2, -1, 0, 0, 1, 2, 3)),
            security.limits,
        )
        return max(lower or 0, min(price, upper or MAX_PRICE))

    def edge_price(self, security):
        """A price at or next to a limit, a breaker or the end of all prices."""
        dice, ticks = self.dice, security.rules.ticks
        edges = [*security.limits, *security.static_breaker, *security.dynamic_limits]
        edges = [each for each in edges if each and each > 0]
        if not edges or dice.chance(0.03):
            edges = [1, MAX_PRICE, security.status.ref * 2, security.status.ref // 2]
        return ticks.step(ticks.nearest(dice.choice(edges)), dice.one(-1, 0, 0, 0, 1))

    def qty(self, security):
        dice, lot = self.dice, security.rules.orders.lot
        if dice.chance(self.daring / 3):
            return dice.one(1, lot, lot + 1, 10**5 * lot, 10**8 * lot, MAX_QTY, MAX_QTY + 1, 0)
        return lot * dice.one(1, 2, 3, 7, 15, 40, 99)
