"""Two days whose reports can be worked out by hand. MSE charges each side 0.4% of a small trade."""

from datetime import date, time

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands, corrections
from exchange_core.messages.events import Rejected
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner, Sender
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE, moment_of
from exchange_core.rules.library import read_rulebook
from exchange_core.sequencer.journaled_exchange import JournaledExchange

MONDAY, TUESDAY = date(2026, 9, 7), date(2026, 9, 8)
NAME, REASON = "=1+1 Алтан Өгөөж {nb} <b>x</b>", "=HYPERLINK(1) алдаатай үнэ"


def send(market, command, by=OPERATIONS):
    command.by = by
    happened = market.apply(command)
    assert not isinstance(happened[0], Rejected), happened[0].text


def trade(market, qty, price):
    """A buys from B."""
    for firm, side in (("B", Side.SELL), ("A", Side.BUY)):
        terms = Terms(firm, side, "ABC", qty, price * SCALE)
        send(market, commands.EnterOrder(terms), Sender.trader(firm))


def two_days(path=None):
    """A buys 100 at 1,000, 200 at 1,010 and 50 at 1,005 from B on Monday.

    On Tuesday the second trade is cancelled, and A takes the first into its own account.
    """
    market = JournaledExchange(
        SqliteJournal(path, commands.VenueConfig(read_rulebook("mse"), MONDAY))
    )
    send(market, commands.ListSecurity(Listing("ABC", 1000 * SCALE, NAME)))
    send(market, commands.OpenAccount("A", Owner("A")))
    send(market, commands.OpenAccount("HOUSE", Owner("A", AccountKind.OWN)))
    send(market, commands.OpenAccount("B", Owner("B")))
    send(market, commands.Deposit("B", "ABC", 10**6))
    market.advance(moment_of(MONDAY, time(11)))
    for qty, price in ((100, 1000), (200, 1010), (50, 1005)):
        trade(market, qty, price)
    market.advance(moment_of(TUESDAY, time(11)))
    send(market, corrections.CancelTrade(2, REASON))
    send(market, corrections.ClaimError(1, Side.BUY, "HOUSE", "wrong client"), Sender.trader("A"))
    send(market, corrections.DecideClaim(1, Side.BUY, True, "checked the tape"))
    market.commit()
    return market
