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


class Floor:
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
        """What each reader is told of these commands, and of the time that then passes."""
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
def floor():
    return Floor()


def names(sender, messages):
    """Whether they name this firm, apart from the list of all members."""
    rest = [message for message in messages if not isinstance(message, views.MembersView)]
    return sender.firm.encode() in msgspec.json.encode(rest)


def test_a_pending_block_is_seen_by_its_parties_and_operations_alone(floor):
    before = {reader: floor.snapshot(reader) for reader in READERS}
    told = floor.send(block(A, "sell", B))
    offer = views.BlockOffer(1, A.firm, Side.SELL, "ABC", 20_000, 1200 * SCALE, "T", pending=True)
    assert told[B] == [offer]
    assert [each for each in floor.snapshot(B) if each not in before[B]] == [offer]
    for reader in (A, OPERATIONS):
        for messages in (told[reader], floor.snapshot(reader)):
            assert [each.order_id for each in those(views.OrderView, messages)] == [1]
    for reader in (C, NOBODY):
        assert told[reader] == []
        assert floor.snapshot(reader) == before[reader]


def test_a_contra_that_is_dropped_learns_nothing_of_the_new_terms(floor):
    floor.send(block(A, "sell", B))
    told = floor.send(AmendOrder(1, price=1300 * SCALE, contra=C.firm, by=A))
    assert [(offer.price, offer.pending) for offer in told[B]] == [(1200 * SCALE, False)]
    assert [(offer.price, offer.pending) for offer in told[C]] == [(1300 * SCALE, True)]
    assert not those(views.BlockOffer, floor.snapshot(B))
    assert [offer.pending for offer in floor.send(CancelOrder(1, by=A))[C]] == [False]


def test_a_block_trade_is_public_but_its_parties_are_not(floor):
    floor.send(block(A, "sell", B))
    told = floor.send(block(B, "buy", A))
    assert [(type(each), each.order_id) for each in floor.reply] == [
        (Accepted, 2),
        (views.Execution, 2),
    ]
    assert [offer.pending for offer in those(views.BlockOffer, told[B])] == [False]
    [seen], [quote] = those(views.Print, told[C]), those(views.MarketView, told[C])
    assert (seen.book, seen.qty, seen.price) == (BookName.BLOCK, 20_000, 1200 * SCALE)
    assert (quote.volume, quote.last, quote.open) == (20_000, 1000 * SCALE, None)
    assert not names(A, told[C])
    assert not names(B, told[C])


def test_a_stop_is_unseen_until_it_is_set_off(floor):
    before = floor.snapshot(B)
    told = floor.send(
        order(A, "buy", 70, 1005, stop=1015 * SCALE), AmendOrder(1, stop=1010 * SCALE, by=A)
    )
    assert told[B] == told[NOBODY] == []
    assert floor.snapshot(B) == before
    told = floor.send(order(C, "sell", 10, 1010), order(B, "buy", 10, 1010))
    assert {each.order_id for each in floor.reply} == {3}
    assert [reader for reader in READERS if those(Triggered, told[reader])] == [A]
    [change] = those(views.DepthChange, told[NOBODY])
    assert change.bids == [views.DepthLevel(1005 * SCALE, 70, 1)]


def test_an_aon_auction_shows_only_its_notice(floor):
    floor.send(order(A, "sell", 500, 700, **AON), order(B, "buy", 500, 705, **AON))
    told = floor.send(order(C, "buy", 500, 750, **AON))
    notice = views.AonView("ABC", Side.SELL, 500, 750 * SCALE, 700 * SCALE, date(2026, 9, 9), 3)
    assert [each.order_id for each in floor.reply] == [3]  # nothing of the order that it beat
    assert those(views.AonView, told[NOBODY]) == [notice]
    assert not those(views.DepthChange, told[NOBODY])
    assert notice in floor.snapshot(NOBODY)
    for reader in (A, B, NOBODY):
        assert not names(C, told[reader] + floor.snapshot(reader))
    for days, left in ((0, 2), (1, 1), (2, None)):
        notices = those(views.AonView, floor.send(until=at("13:00", days))[NOBODY])
        assert [each.days_left for each in notices if each.symbol == "ABC"][-1] == left


def test_the_index_leaves_block_and_aon_trades_out(floor):
    told = floor.send(
        *(block(A, "sell", B), block(B, "buy", A)),
        *(order(A, "sell", 500, 700, **AON), order(B, "buy", 500, 700, **AON)),
        until=at("10:00", days=3),
    )[NOBODY]
    assert [each.book for each in those(views.Print, told)] == [BookName.BLOCK, BookName.AON]
    assert {each.value for each in those((views.IndexView, IndexClosed), told)} == {1000 * SCALE}
    told = floor.send(order(A, "sell", 1, 1040), order(B, "buy", 1, 1040))[NOBODY]
    assert those(views.IndexView, told)[-1].value == 1020 * SCALE  # one of two rose by 4%


def test_a_listing_does_not_move_the_index(floor):
    floor.send(order(A, "sell", 1, 1040), order(B, "buy", 1, 1040))
    told = floor.send(ListSecurity(Listing("NEW", 500 * SCALE), by=OPERATIONS))[NOBODY]
    assert those(views.IndexView, told)[-1].value == 1020 * SCALE
