"""The state that the venue displays around a market halt (MSE art. 25.9, 51.3 and 51.4.1)."""

from contextlib import closing

from exchange_core.messages.commands import Halt, Resume
from exchange_core.messages.parties import OPERATIONS
from tests.support.markets import at, new_market


def test_the_venue_reads_auction_from_a_lifted_halt_until_the_reopening_auction():
    with closing(new_market()) as market:
        market.apply(Halt(by=OPERATIONS))
        assert market.venue.session.label == "HALT"
        market.apply(Resume(by=OPERATIONS))
        market.advance(at("10:04:59"))
        assert market.venue.session.label == "AUCTION"
        market.advance(at("10:05"))
        assert market.venue.session.label == "Regular Trading"
