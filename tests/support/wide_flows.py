"""Flows that also use every other book, switch and control that a rulebook has."""

from msgspec.structs import replace

from exchange_core.messages import commands
from exchange_core.messages.listing import ActionKind, CorporateAction, Listing
from exchange_core.messages.parties import OPERATIONS, SelfTrade
from exchange_core.messages.states import Limit
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.venue.orders import all_or_none
from tests.support.flows import FOREIGN_SHARES, SHARES, Flow

SEEDS, LENGTH = range(3), 1200  # enough for each profile to reach all its situations
NEW_ISSUE = "XYZ"
PREVENTION = {"A": SelfTrade.CANCEL_RESTING, "B": SelfTrade.CANCEL_INCOMING}
_ACTIONS = [  # ratios that leave fractions of a share
    (ActionKind.SPLIT, 3, 7),
    (ActionKind.SPLIT, 7, 3),
    (ActionKind.DIVIDEND, 13, 14),
    (ActionKind.RIGHTS, 4, 5),
]


class WideFlow(Flow):
    def __init__(self, profile, seed):
        super().__init__(profile, seed, ("ABC", NEW_ISSUE))
        rules = self.exchange.venue.rules
        self.weights |= {
            self._move_on: 2,
            self._agree_fee: 1,
            self._announce: 0.5,
            self._trade_at_the_limit: 2,
            self._block: 4 * rules.block.enabled,
            self._aon: 5 * rules.aon.enabled,
            self._odd_lot: 10 * rules.odd_lots.enabled,
            self._set_dynamic_limits: bool(rules.dynamic_limits.table),
            self._stop: 14 * rules.orders.stop,
            self._post_only: 4 * rules.orders.post_only,
        }

    def _cash(self):
        order = 10 * self.profile.unit * self.profile.ref
        return {"B": 20 * order, "C": 2 * order}

    def _listing(self, symbol):
        ref, ipo = self.profile.ref, symbol == NEW_ISSUE
        last = None if ipo else self.last
        return Listing(symbol, ref, last=last, ipo=ipo, foreign_shares=FOREIGN_SHARES)

    def _set_up(self):
        yield from super()._set_up()
        if self.profile.prevents_self_trades:
            for account, choice in PREVENTION.items():
                yield commands.SetSelfTrade(account, choice, by=OPERATIONS)

    def _price(self, security):
        statistics, reach = security.statistics, self.random.choice([0, 1, 2, 2, 4, 14])
        if statistics.close and self.random.random() < 0.8:  # trading at last takes no other
            return statistics.close
        ticks, middle = security.rules.ticks, statistics.last_today or security.status.ref
        return ticks.step(ticks.nearest(middle), self.random.randint(-reach, reach))

    def _amendable(self, venue, security):
        return [order for order in venue.open_orders() if order.terms.symbol == security.symbol]

    def _enter(self, venue, security):
        """Mostly cut down to what the venue offers."""
        command, offered = super()._enter(venue, security), security.rules.orders
        terms = command.terms
        if self.random.random() < 0.95:
            if terms.tif not in offered.limit:
                terms = replace(terms, tif=Tif.DAY, expire_date=None, expire_time=None)
            if not offered.iceberg:
                terms = replace(terms, display=None, min_qty=None)
        return replace(command, terms=terms)

    def _plain(self, venue, security, book=BookName.REGULAR, **changes):
        """A limit order of any validity that the book takes."""
        random = self.random
        account, side = random.choice(list(SHARES)), random.choice(list(Side))
        qty, price = random.randint(5, 9) * self.profile.unit, self._price(security)
        tif = changes.pop("tif", None) or random.choice(security.rules.validities[book])
        expiry = self._expiry(venue, tif)
        terms = Terms(account, side, security.symbol, qty, price, tif=tif, book=book, **expiry)
        terms = replace(terms, **changes)
        return commands.EnterOrder(terms, by=self._sender(terms.account))

    def _odd_lot(self, venue, security):
        return self._plain(venue, security, BookName.ODD, qty=self.random.randint(1, 105))

    def _post_only(self, venue, security):
        return self._plain(venue, security, post_only=True)

    def _stop(self, venue, security):
        side, stop = self.random.choice(list(Side)), self._price(security)
        price = security.rules.ticks.step(stop, 3 if side is Side.BUY else -3)
        tif = self.random.choice([Tif.DAY, Tif.DAY, Tif.GTD, None])
        terms = {"side": side, "stop": stop, "price": self._sometimes(0.7, price), "tif": tif}
        return self._plain(venue, security, **terms)

    def _block(self, venue, security):
        """Starts a block, or enters or amends towards the other side of one."""
        waiting = security.books[BookName.BLOCK].orders()
        record = {"contra": self.random.choice(list(SHARES)), "trade_id": "T1"}
        if waiting and self.random.random() < 0.7:
            order = self.random.choice(waiting)
            terms = order.terms
            if terms.trade_id != "T1":
                return commands.AmendOrder(order.order_id, trade_id="T1", by=OPERATIONS)
            record = {
                "account": terms.contra,
                "contra": order.firm,
                "side": terms.side.other,
                "qty": terms.qty,
                "price": terms.price,
                "trade_id": self.random.choice(["T1", "T1", "mistyped"]),
            }
        command = self._plain(venue, security, BookName.BLOCK, **record)
        return replace(command, by=OPERATIONS) if security.rules.block.operations_only else command

    def _aon(self, venue, security):
        first, _ = all_or_none.orders(security)
        answer = {"side": first.terms.side.other, "qty": first.leaves_qty} if first else {}
        return self._plain(venue, security, BookName.AON, **answer)

    def _trade_at_the_limit(self, venue, security):
        """Brings the upper limit down to the market, trades there, and asks for a freeze."""
        symbol, ask = security.symbol, security.book.asks.best
        price = ask.price if ask else self._price(security)
        record = {"price": price, "qty": self.profile.unit, "tif": Tif.DAY}
        return [
            commands.SetLimits(symbol, price * 4 // 5, price, by=OPERATIONS),
            self._plain(venue, security, account="B", side=Side.SELL, **record),
            self._plain(venue, security, account="A", side=Side.BUY, **record),
            commands.FreezeLimit(symbol, Limit.UPPER, self.random.randint(1, 2), by=OPERATIONS),
        ]

    def _set_dynamic_limits(self, venue, security):
        width = self.random.choice([None, "none", "2%", "0.02"])
        return commands.SetDynamicLimits(security.symbol, width, by=OPERATIONS)

    def _announce(self, venue, security):
        kind, before, after = self.random.choice(_ACTIONS)
        record = venue.calendar.shift(venue.session.day, self.random.randint(1, 3))
        price = security.status.ref // 2 if kind is ActionKind.RIGHTS else None
        action = CorporateAction(kind, before, after, record, price)
        return commands.AnnounceAction(security.symbol, action, by=OPERATIONS)

    def _agree_fee(self, venue, security):
        rate = self.random.choice([None, "0%", "0.1234%", "30%", "99%"])
        return commands.AgreeFee(self.random.choice(list(SHARES)), rate, by=OPERATIONS)
