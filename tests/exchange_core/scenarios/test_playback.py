"""A scenario played against the clock, with a guest trading beside it."""

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.parties import Sender
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.playback import Playback
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from tests.support.markets import at, order

SCENARIO = """
venue mse date=2026-09-07
list ABC ref=1000 lot=10
account A holds=ABC:1000
at 10:00
at 10:01
sell 100 ABC @ 1000 account=A
sell 100 ABC @ 1010 account=A
at 10:02
cancel order_id=2
cancel order_id=3 by=ops
"""


def playing(text):
    (script,) = parse_scenario(text)
    market = JournaledExchange(SqliteJournal(None, script.config))
    playback = Playback(script, market.venue, market.apply)
    playback.set_up()
    return market, playback


def test_the_clock_starts_at_the_first_at_line_and_the_guest_has_shares():
    market, playback = playing(SCENARIO)
    assert (market.venue.now, playback.due()) == (at("10:00"), at("10:01"))
    assert market.venue.depository.accounts["YOU"].available("ABC") == 100_000 * 10


def test_a_guest_trades_into_the_script_without_shifting_its_order_ids():
    market, playback = playing(SCENARIO)
    market.apply(order(playback.guest, "buy", 40, 1000))
    market.run([playback], at("10:01:30"), fast_forward=False)
    market.apply(order(playback.guest, "buy", 10, 900))
    market.run([playback], at("10:03"), fast_forward=False)
    assert [(each.firm, each.status, each.filled) for each in market.venue.orders.values()] == [
        ("YOU", "filled", 40),
        ("A", "open", 40),
        ("A", "cancelled", 0),
        ("YOU", "open", 0),
    ]
    assert playback.due() is None


def test_the_guest_never_takes_a_name_of_the_script():
    _, playback = playing("venue mse date=2026-09-07\naccount YOU firm=YOU2")
    assert playback.guest == Sender.trader("YOU3")
