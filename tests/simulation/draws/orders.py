"""Draws that enter, amend and cancel orders."""

from datetime import timedelta

from msgspec.structs import replace

from exchange_core.messages import commands, oversight
from exchange_core.messages.parties import OPERATIONS, SelfTrade, Sender
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import MINUTE, SECOND, date_of, datetime_of
from exchange_core.venue.orders import all_or_none

SIDES = tuple(Side)


def enter(now):
    """An order of any type that the regular book offers, and now and then of one it does not."""
    dice, security = now.dice, now.tradable()
    offered, terms = security.rules.orders, _limit_order(now, security)
    kind, anyway = dice.randrange(20), dice.chance(0.03)
    if kind == 0 and (offered.market or anyway):
        terms = replace(terms, price=None, **_validity(now, offered.market or [Tif.DAY]))
    elif kind == 1 and (offered.iceberg or anyway):
        terms = replace(terms, display=max(1, terms.qty // offered.lot // 3) * offered.lot)
    elif kind == 2 and (offered.min_fill or anyway):
        terms = replace(terms, min_qty=dice.one(1, terms.qty // 2 + 1, terms.qty))
    elif kind == 3 and (offered.post_only or anyway):
        terms = replace(terms, post_only=True)
    elif kind in (4, 5) and (offered.stop or anyway):
        stop = security.rules.ticks.step(now.price(security), 2 if terms.side is Side.BUY else -2)
        terms = replace(terms, stop=stop, price=dice.maybe(0.7, terms.price))
    elif kind in (6, 7, 8) and (security.rules.odd_lots.enabled or anyway):
        terms = replace(terms, book=BookName.ODD, qty=dice.randint(1, offered.lot))
    return _sent(now, terms)


def cross(now):
    """Two orders that meet, often at an edge."""
    security = now.tradable()
    price = now.edge_price(security) if now.dice.chance(0.5) else now.price(security)
    return _pair(now, security, price)


def push_to_the_limit(now):
    """Orders that make the first security trade at its upper limit, day after day."""
    security = next(iter(now.venue.securities.values()))
    sell, buy = _pair(now, security, security.status.upper or now.price(security))
    offered = sum(level.qty for level in security.book.asks.levels())
    return [sell, _sent(now, replace(buy.terms, account="A1", qty=buy.terms.qty + offered))]


def block(now):
    """The first side of a block, or the other side of one that waits."""
    dice, security = now.dice, now.tradable()
    if not (security.rules.block.enabled or dice.chance(0.02)):
        return None
    terms = replace(
        _limit_order(now, security, security.rules.block.validities),
        book=BookName.BLOCK,
        qty=security.rules.block.min_qty + dice.one(-1, 0, 0, 0, 100, 5000),
        contra=now.firm(),
        trade_id="T1",
    )
    waiting = security.books[BookName.BLOCK].orders()
    if waiting and dice.chance(0.7):
        other = dice.choice(waiting)
        if other.terms.trade_id != "T1":
            return commands.AmendOrder(other.order_id, trade_id="T1", by=OPERATIONS)
        terms = replace(
            terms,
            account=dice.choice(now.venue.depository.firms[other.terms.contra]).name,
            side=other.terms.side.other,
            qty=other.terms.qty,
            price=other.terms.price,
            contra=other.firm,
            trade_id=dice.one("T1", "T1", "mistyped"),
        )
    return _sent(now, terms, by_operations=security.rules.block.operations_only)


def all_or_none_order(now):
    """An order that starts an auction, or competes in the one that is running."""
    dice, security = now.dice, now.tradable()
    if not (security.rules.aon.enabled or dice.chance(0.02)):
        return None
    terms = replace(_limit_order(now, security, [Tif.GTC]), book=BookName.AON)
    (first, best), notice = all_or_none.orders(security), security.aon_notice
    if first:
        better = dice.one(0, 1, 1, 9) * (1 if first.terms.side is Side.SELL else -1)
        price = security.rules.ticks.step((best or first).terms.price, better)
        terms = replace(terms, side=first.terms.side.other, qty=first.leaves_qty, price=price)
    elif notice and dice.chance(0.9):
        account = dice.choice(now.venue.depository.firms[notice.firm]).name
        terms = replace(terms, account=account, side=notice.side, qty=notice.qty)
    elif dice.chance(0.5):
        terms = replace(terms, qty=20_000)
    return _sent(now, terms)


def announce_all_or_none(now):
    if not (now.venue.rules.aon.needs_notice or now.dice.chance(0.1)):
        return None
    qty = now.dice.one(None, 1, 10_000, 10_000, 20_000)
    return oversight.AnnounceAllOrNone(now.tradable().symbol, now.firm(), now.dice.one(*SIDES), qty)


def amend(now):
    if (order := now.recent_order()) is None:
        return None
    dice, terms = now.dice, order.terms
    security = now.venue.securities[terms.symbol]
    changes = {}
    if dice.chance(0.5):
        changes["price"] = now.price(security)
    if not changes or dice.chance(0.3):
        changes["qty"] = dice.one(order.filled, terms.qty) + dice.one(-1, 1) * now.qty(security)
    if dice.chance(0.15):
        validity = _validity(now, [terms.tif])
        changes |= {key: value for key, value in validity.items() if key != "tif"}
    if terms.stop and dice.chance(0.3):
        changes["stop"] = now.price(security)
    return commands.AmendOrder(order.order_id, **changes, by=_owner_or_another(now, order))


def cancel(now):
    order = now.recent_order()
    return order and commands.CancelOrder(order.order_id, by=_owner_or_another(now, order))


def cancel_many(now):
    orders = [order for _ in range(4) if (order := now.recent_order())]
    return orders and commands.CancelOrders(
        [order.order_id for order in orders], by=_owner_or_another(now, orders[0])
    )


def disconnect(now):
    return commands.CancelOnDisconnect(now.firm())


def mass_cancel(now):
    dice = now.dice
    wanted = oversight.OrderFilter(
        firm=dice.maybe(0.5, now.firm()),
        symbol=dice.maybe(0.7, now.security().symbol),
        side=dice.maybe(0.4, dice.one(*SIDES)),
        book=dice.maybe(0.2, dice.one(*BookName)),
    )
    return oversight.MassCancel(wanted)


def set_self_trade(now):
    return commands.SetSelfTrade(now.account(), now.dice.one(SelfTrade.ALLOW, *SelfTrade))


def _limit_order(now, security, validities=None):
    dice, side = now.dice, now.dice.one(*SIDES)
    if validities is None:
        validities = security.rules.orders.limit if dice.chance(0.4) else [Tif.DAY]
    return Terms(
        now.account_to(side, security.symbol),
        side,
        security.symbol,
        now.qty(security),
        now.price(security),
        f"o{now.serial() - dice.chance(0.01)}",  # now and then, the last order's id
        **_validity(now, validities),
    )


def _pair(now, security, price):
    qty = now.qty(security)
    return [
        _sent(
            now,
            Terms(
                now.account_to(side, security.symbol),
                side,
                security.symbol,
                qty,
                price,
                f"o{now.serial()}",
            ),
        )
        for side in (Side.SELL, Side.BUY)
    ]


def _validity(now, validities):
    dice, venue, tif = now.dice, now.venue, now.dice.one(*validities)
    validity = {"tif": tif, "expire_date": None, "expire_time": None}
    if tif is Tif.GTD:
        validity["expire_date"] = date_of(venue.now) + timedelta(dice.one(0, 1, 2, 3, 6, 30, 31))
    elif tif is Tif.GTT:
        moment = dice.one(venue.now + SECOND, venue.now + 20 * MINUTE, venue.session.ends)
        validity["expire_time"] = datetime_of(moment).time()
    return validity


def _sent(now, terms, by_operations=False):
    by_operations = by_operations or now.dice.chance(0.03)
    return commands.EnterOrder(
        terms, by=OPERATIONS if by_operations else now.trader_of(terms.account)
    )


def _owner_or_another(now, order):
    if now.dice.chance(0.8):
        return Sender.trader(order.firm)
    return now.dice.one(OPERATIONS, OPERATIONS, Sender.trader(now.firm()))
