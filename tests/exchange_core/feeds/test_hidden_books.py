"""What each reader learns of blocks, stops and all-or-none auctions, by feed and by reply."""

from datetime import date

import msgspec
import pytest

from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.visibility import reply_to
from exchange_core.messages import views
from exchange_core.messages.commands import AmendOrder, CancelOrder, ListSecurity
from exchange_core.messages.events import Accepted, IndexClosed, Triggered
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import NOBODY, OPERATIONS, Sender
from exchange_core.messages.terms import BookName, Side, Tif
from exchange_core.messages.units import SCALE
from tests.support.markets import A, B, at, new_market, order, those

C = Sender.trader("CEDAR")
READERS = (A, B, C, NOBODY, OPERATIONS)
SETUP = """
venue mse date=2026-09-07 orders.stop=yes
list ABC ref=1000 last=1000 tick=5
list XYZ ref=1000 tick=5
account ALDER holds=ABC:1000000
account BIRCH holds=ABC:1000000
account CEDAR holds=ABC:1000000
at 10:00
"""
AON = {"book": BookName.AON, "tif": Tif.GTC}


def block(sender, side, contra):
    return order(sender, side, 20_000, 1200, book=BookName.BLOCK, contra=contra.firm, trade_id="T")


class WatchedMarket:
    """A market that every kind of reader is watching."""

    def __init__(self):
        self.market = new_market(setup=SETUP)
        self.feeds = FeedPublisher(self.market)
        self.market.on_commit = self.feeds.publish
        self.updates = {reader: self._subscribe(reader) for reader in READERS}
        self.reply = []

    def _subscribe(self, reader):
        updates = []
        self.feeds.subscribe(Subscription(reader, updates.append), [])
        return updates

    def snapshot(self, reader):
        return self._subscribe(reader)[0].messages

    def send(self, *commands, until=0):
        """What each reader receives for these commands, and of the time that then passes."""
        for updates in self.updates.values():
            updates.clear()
        for command in commands:
            self.reply = reply_to(command.by, self.market.venue, self.market.apply(command))
        self.market.advance(until)
        self.market.commit()
        return {
            reader: [message for update in updates for message in update.messages]
            for reader, updates in self.updates.items()
        }


@pytest.fixture
def watched():
    return WatchedMarket()


def names(sender, messages):
    """Whether they name this firm, apart from the list of all members."""
    rest = [message for message in messages if not isinstance(message, views.MembersView)]
    return sender.firm.encode() in msgspec.json.encode(rest)


def test_a_pending_block_is_seen_by_its_parties_and_operations_alone(watched):
    before = {reader: watched.snapshot(reader) for reader in READERS}
    received = watched.send(block(A, "sell", B))
    offer = views.BlockOffer(1, A.firm, Side.SELL, "ABC", 20_000, 1200 * SCALE, "T", pending=True)
    assert received[B] == [offer]
    assert [each for each in watched.snapshot(B) if each not in before[B]] == [offer]
    for reader in (A, OPERATIONS):
        for messages in (received[reader], watched.snapshot(reader)):
            assert [each.order_id for each in those(views.OrderView, messages)] == [1]
    for reader in (C, NOBODY):
        assert received[reader] == []
        assert watched.snapshot(reader) == before[reader]


def test_a_contra_that_is_dropped_learns_nothing_of_the_new_terms(watched):
    watched.send(block(A, "sell", B))
    received = watched.send(AmendOrder(1, price=1300 * SCALE, contra=C.firm, by=A))
    assert [(offer.price, offer.pending) for offer in received[B]] == [(1200 * SCALE, False)]
    assert [(offer.price, offer.pending) for offer in received[C]] == [(1300 * SCALE, True)]
    assert not those(views.BlockOffer, watched.snapshot(B))
    assert [offer.pending for offer in watched.send(CancelOrder(1, by=A))[C]] == [False]


def test_a_block_trade_is_public_but_its_parties_are_not(watched):
    watched.send(block(A, "sell", B))
    received = watched.send(block(B, "buy", A))
    assert [(type(each), each.order_id) for each in watched.reply] == [
        (Accepted, 2),
        (views.Execution, 2),
    ]
    assert [offer.pending for offer in those(views.BlockOffer, received[B])] == [False]
    [seen], [quote] = those(views.Print, received[C]), those(views.MarketView, received[C])
    assert (seen.book, seen.qty, seen.price) == (BookName.BLOCK, 20_000, 1200 * SCALE)
    assert (quote.volume, quote.last, quote.open) == (20_000, 1000 * SCALE, None)
    assert not names(A, received[C])
    assert not names(B, received[C])


def test_a_stop_is_unseen_until_it_is_triggered(watched):
    before = watched.snapshot(B)
    received = watched.send(
        order(A, "buy", 70, 1005, stop=1015 * SCALE), AmendOrder(1, stop=1010 * SCALE, by=A)
    )
    assert received[B] == received[NOBODY] == []
    assert watched.snapshot(B) == before
    received = watched.send(order(C, "sell", 10, 1010), order(B, "buy", 10, 1010))
    assert {each.order_id for each in watched.reply} == {3}
    assert [reader for reader in READERS if those(Triggered, received[reader])] == [A]
    [change] = those(views.DepthChange, received[NOBODY])
    assert change.bids == [views.DepthLevel(1005 * SCALE, 70, 1)]


def test_an_aon_auction_shows_only_its_notice(watched):
    watched.send(order(A, "sell", 500, 700, **AON), order(B, "buy", 500, 705, **AON))
    received = watched.send(order(C, "buy", 500, 750, **AON))
    notice = views.AonView("ABC", Side.SELL, 500, 750 * SCALE, 700 * SCALE, date(2026, 9, 9), 3)
    assert [each.order_id for each in watched.reply] == [3]  # nothing of the order that it beat
    assert those(views.AonView, received[NOBODY]) == [notice]
    assert not those(views.DepthChange, received[NOBODY])
    assert notice in watched.snapshot(NOBODY)
    for reader in (A, B, NOBODY):
        assert not names(C, received[reader] + watched.snapshot(reader))
    for days, left in ((0, 2), (1, 1), (2, None)):
        notices = those(views.AonView, watched.send(until=at("13:00", days))[NOBODY])
        assert [each.days_left for each in notices if each.symbol == "ABC"][-1] == left


def test_the_index_leaves_block_and_aon_trades_out(watched):
    received = watched.send(
        *(block(A, "sell", B), block(B, "buy", A)),
        *(order(A, "sell", 500, 700, **AON), order(B, "buy", 500, 700, **AON)),
        until=at("10:00", days=3),
    )[NOBODY]
    assert [each.book for each in those(views.Print, received)] == [BookName.BLOCK, BookName.AON]
    assert {each.value for each in those((views.IndexView, IndexClosed), received)} == {
        1000 * SCALE
    }
    received = watched.send(order(A, "sell", 1, 1040), order(B, "buy", 1, 1040))[NOBODY]
    assert those(views.IndexView, received)[-1].value == 1020 * SCALE  # one of two rose by 4%


def test_a_listing_does_not_move_the_index(watched):
    watched.send(order(A, "sell", 1, 1040), order(B, "buy", 1, 1040))
    received = watched.send(ListSecurity(Listing("NEW", 500 * SCALE), by=OPERATIONS))[NOBODY]
    assert those(views.IndexView, received)[-1].value == 1020 * SCALE
