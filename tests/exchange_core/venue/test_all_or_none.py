"""An all-or-none auction whose first order is cancelled by the venue."""

from exchange_core.messages.commands import AgreeFee
from exchange_core.messages.events import Cancelled
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.terms import BookName, Tif
from tests.support.markets import A, B, new_market, order, those

AON = {"book": BookName.AON, "tif": Tif.GTC}


def test_the_auction_ends_when_its_first_order_loses_its_cover():
    """Otherwise the best answer would be left standing as an auction of its own."""
    market = new_market()
    market.apply(order(A, "buy", 800_000, 1000, **AON))  # 800 of its 900 million
    market.apply(order(B, "sell", 800_000, 990, **AON))
    found = market.apply(AgreeFee(A.firm, "20%", by=OPERATIONS))
    assert [each.order_id for each in those(Cancelled, found)] == [1, 2]
    assert not market.venue.open_orders()
