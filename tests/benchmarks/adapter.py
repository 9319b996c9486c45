"""Openbell as an order book with `add` and `cancel`, to be timed beside other engines."""

from datetime import date, time

from exchange_core.messages import commands
from exchange_core.messages.commands import CancelOrder, EnterOrder
from exchange_core.messages.events import Trade
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE, moment_of
from exchange_core.rules.library import read_rulebook
from exchange_core.venue.exchange import Exchange

MONDAY, REFERENCE = date(2026, 9, 7), 10_000
CHARTER = commands.VenueConfig(read_rulebook("mse"), MONDAY)
TRADER = Sender.trader("ALDER")
BUY, SELL = Side.BUY, Side.SELL


def set_up(symbols=("ABC",), clock=time(10)):
    """The commands for a market whose every buy is checked for cash, and every sale for shares."""
    for account in ("BUYER", "SELLER"):
        yield commands.OpenAccount(account, Owner(TRADER.firm), 10**12 * SCALE, by=OPERATIONS)
    for symbol in symbols:
        price, tick = REFERENCE * SCALE, {"ticks.table": "[{ tick = 1 }]"}
        listing = Listing(symbol, price, last=price, shares=10**9, overrides=tick)
        yield commands.ListSecurity(listing, by=OPERATIONS)
        yield commands.Deposit("SELLER", symbol, 10**9, by=OPERATIONS)
    yield commands.Advance(at=moment_of(MONDAY, clock))


def exchange_with(*market):
    exchange = Exchange(CHARTER)
    for command in set_up(*market):
        exchange.apply(command)
    return exchange


def order_book(apply, fills, symbol="ABC"):
    """Each fill's price and quantity go into `fills`."""
    order_ids = {}

    def add(key, buy, price, qty):
        if buy:
            terms = Terms("BUYER", BUY, symbol, qty, price * SCALE)
        else:
            terms = Terms("SELLER", SELL, symbol, qty, price * SCALE)
        events = apply(EnterOrder(terms, by=TRADER))
        order_ids[key] = events[0].order_id
        if len(events) > 1:
            for event in events:
                if type(event) is Trade:
                    fills.append((event.price // SCALE, event.qty))

    def cancel(key):
        apply(CancelOrder(order_ids.pop(key), by=TRADER))

    return add, cancel


def openbell(fills):
    return order_book(exchange_with().apply, fills)
