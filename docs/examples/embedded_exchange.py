"""Runs an exchange inside this program, with no server, window or data folder."""

from datetime import date, time

from exchange_core.messages import (
    OPERATIONS,
    Accepted,
    Deposit,
    EnterOrder,
    Listing,
    ListSecurity,
    OpenAccount,
    Owner,
    Rejected,
    Sender,
    Side,
    Terms,
    Trade,
    VenueConfig,
    moment_of,
    money_text,
    parse_money,
)
from exchange_core.rules.library import read_rulebook
from exchange_core.venue.exchange import Exchange

day = date(2026, 9, 7)
exchange = Exchange(VenueConfig(read_rulebook("mse"), day))

# Only market operations may list securities, open accounts and deposit shares.
exchange.apply(ListSecurity(Listing("ABC", ref=parse_money("1000")), by=OPERATIONS))
for firm in ("ALDER", "BIRCH"):
    exchange.apply(OpenAccount(firm, Owner(firm), by=OPERATIONS))
exchange.apply(Deposit("BIRCH", "ABC", 10_000, by=OPERATIONS))

# The exchange has no clock of its own: each command says when it happens.
now = moment_of(day, time(10, 30))
orders = [
    Terms("BIRCH", Side.SELL, "ABC", 500, parse_money("1000")),
    Terms("ALDER", Side.BUY, "ABC", 100, parse_money("1005")),
    Terms("ALDER", Side.BUY, "ABC", 100, parse_money("1200")),
]
for terms in orders:
    for event in exchange.apply(EnterOrder(terms, at=now, by=Sender.trader(terms.account))):
        match event:
            case Accepted():
                print(f"Accepted order {event.order_id}: {terms.side} {terms.qty} {terms.symbol}")
            case Trade():
                print(f"Traded {event.qty} {event.symbol} at {money_text(event.price)}")
            case Rejected():
                print(f"Refused: {event.text}")
