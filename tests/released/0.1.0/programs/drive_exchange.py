"""A program written against release 0.1.0, which runs a venue by itself. It is never edited."""

import sys
from datetime import date, time

from exchange_core.messages import commands, events
from exchange_core.messages.corrections import CancelTrade, TradeCancelled
from exchange_core.messages.listing import Listing
from exchange_core.messages.oversight import KillSwitchSet, Party, SetKillSwitch
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.refusals import Why
from exchange_core.messages.states import Standing
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import moment_of, money_text, parse_money
from exchange_core.rules.library import read_rulebook
from exchange_core.venue.exchange import Exchange

DAY = date(2026, 9, 7)
exchange = Exchange(charter=commands.Charter(rulebook=read_rulebook(sys.argv[1]), day=DAY))


def apply(command):
    for event in exchange.apply(command):
        match event:
            case events.Accepted(order_id=order_id, terms=terms):
                print("accepted", order_id, terms.side.value, terms.qty, event.owner.firm)
            case events.Trade():
                print("trade", event.number, event.qty, money_text(event.price))
            case events.Rejected():
                print("rejected", event.reason.value, Why[event.sentence.upper()].name)
            case events.Cancelled():
                print("cancelled", event.order_id, event.qty, event.reason.value)
            case TradeCancelled() | KillSwitchSet():
                print(event.__struct_config__.tag)
            case _ if isinstance(getattr(event, "standing", None), Standing):
                print("state", event.symbol, event.standing.state.value)


def enter(clock, firm, side, qty, price, **more):
    terms = Terms(firm, side, "ABC", qty, parse_money(price), **more)
    apply(commands.EnterOrder(terms, at=moment_of(DAY, clock), by=Sender.trader(firm)))


apply(commands.ListSecurity(Listing(symbol="ABC", ref=parse_money("1000")), by=OPERATIONS))
for firm in ("NORTH", "SOUTH"):
    apply(commands.OpenAccount(firm, Owner(firm), by=OPERATIONS))
    apply(commands.Deposit(firm, "ABC", 1000, by=OPERATIONS))
enter(time(9, 45), "NORTH", Side.BUY, 500, "1000", id="bid", tif=Tif.GTC)
enter(time(9, 46), "SOUTH", Side.SELL, 200, "1000")
enter(time(10, 5), "SOUTH", Side.SELL, 100, "995", tif=Tif.IOC)
enter(time(10, 6), "SOUTH", Side.SELL, 5000, "1000")
apply(commands.AmendOrder(id="bid", qty=400, by=Sender.trader("NORTH")))
apply(CancelTrade(2, "Entered twice", by=OPERATIONS))
apply(SetKillSwitch(Party.FIRM, "NORTH", reason="Drill", by=OPERATIONS))
apply(commands.Halt("ABC", "Pending news", by=OPERATIONS))
