"""Market data, the security list and status messages over FIX."""

import random

import pytest

from exchange_core.gateways.fix.application import router
from exchange_core.messages.units import SCALE
from tests.support.server import SETUP


def request(mode=1, depth=0, types="012", more="", symbol="ABC"):
    entries = " ".join(f"269={each}" for each in types)
    return f"262=m 263={mode} 264={depth} {more} 267={len(types)} {entries} 146=1 55={symbol}"


@pytest.fixture
def viewer(venue):
    return venue.log_on("viewer")


def test_a_snapshot_shows_levels_and_figures_and_nothing_hidden(venue, viewer):
    venue.enter("ALDER", "buy", 100, 990)
    venue.enter("ALDER", "buy", 50, 995)
    venue.enter("BIRCH", "buy", 20, 995)
    venue.enter("BIRCH", "sell", 1000, 1010, display=100)
    venue.enter("BIRCH", "sell", 50_000, 1000, book="block", contra="ALDER", trade_id="T")
    venue.enter("ALDER", "buy", 30, 1010)
    snapshot = viewer.ask("V", request(0, types="0127B")).check("35=W 262=m 55=ABC")
    assert snapshot.entries(269, 270, 271, 346) == [
        *("0 995 70 2", "0 990 100 1", "1 1010 70 1", "7 1010", "B 30", "2 1010 30")
    ]
    venue.enter("ALDER", "buy", 10, 985)
    assert viewer.settle() == []


def test_increments_keep_to_the_depth_until_unsubscribed(venue, viewer):
    def changes():
        return viewer.read().check("35=X 262=m 55=ABC").entries(279, 269, 270, 271)

    viewer.ask("V", request(depth=1)).check("35=W 268=0")
    venue.enter("ALDER", "buy", 100, 995)
    assert changes() == ["0 0 995 100"]
    venue.enter("ALDER", "buy", 10, 990)
    venue.enter("BIRCH", "sell", 40, 995)
    assert changes() == ["0 2 995 40", "1 0 995 60"]
    venue.enter("BIRCH", "sell", 60, 995)
    assert changes() == ["0 2 995 60", "2 0 995", "0 0 990 10"]
    venue.ask("cancel_trade", trade=2, reason="In error")
    assert changes() == ["2 2 995 60"]
    viewer.send("V", request(2))
    viewer.settle()
    venue.enter("ALDER", "buy", 100, 1000)
    assert viewer.settle() == []


def test_full_refreshes_and_the_expected_auction_price(open_venue):
    venue = open_venue(SETUP.replace("at 10:00", "at 09:45"))
    viewer = venue.log_on("viewer")
    venue.enter("ALDER", "buy", 100, 1005)
    viewer.ask("V", request(types="4", more="265=0")).check("268=0")
    venue.enter("BIRCH", "sell", 60, 1005)
    viewer.read().check("35=W 269=4 270=1005 271=60 286=5")
    viewer.ask("g", "335=t 263=0").check("35=h 340=4 625=AUCTION 345=20260907-02:00:00.000")


@pytest.mark.parametrize("kept", [5000, 1])
def test_increments_add_up_to_the_book_even_when_the_feed_overruns(open_venue, monkeypatch, kept):
    monkeypatch.setattr(router, "MAX_UPDATES", kept)
    venue, rng, levels = open_venue(), random.Random(3), {}
    viewer = venue.log_on("viewer")
    viewer.ask("V", request(types="01"))
    for _ in range(150):
        side, price = rng.choice(["buy", "sell"]), rng.randrange(985, 1020, 5)
        venue.enter("ALDER", side, rng.randint(1, 90), price)
    (book,) = venue.ask("book", symbol="ABC")
    sides = {"0": book.bids, "1": book.asks}
    expected = {(k, each.price // SCALE): each.qty for k, side in sides.items() for each in side}
    while levels != expected:
        for action, kind, price, *qty in map(str.split, viewer.read().entries(279, 269, 270, 271)):
            assert (levels.pop((kind, int(price)), None) is None) == (action == "0")
            levels |= {(kind, int(price)): int(each) for each in qty}


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        (request(symbol="NOPE"), 0),
        (request(depth=-1), 5),
        (request(more="266=N"), 7),
        (request(types="C"), 8),
        (f"{request()} 386=1 336=DARK", 9),
    ],
)
def test_a_request_that_cannot_be_served_is_rejected(viewer, fields, reason):
    viewer.ask("V", fields).check(f"35=Y 262=m 281={reason}")


def test_a_subscriptions_id_is_used_once(viewer):
    viewer.ask("V", request(2)).check("35=j 380=1 379=m")
    viewer.ask("V", request())
    viewer.ask("V", request()).check("35=Y 281=1")


def test_the_security_list(viewer):
    listed = viewer.ask("x", "320=l 559=4").check("35=y 320=l 560=0 393=2 893=Y")
    assert listed.entries(55, 460, 15, 561) == ["ABC 5 MNT 1", "XYZ 5 MNT 1"]
    assert viewer.ask("x", "320=l 559=0 55=XYZ").all(55) == ["XYZ"]
    viewer.ask("x", "320=l 559=0 55=NOPE").check("560=2 146=")
    viewer.ask("x", "320=l 559=1").check("560=1")


def test_the_session_is_in_a_call_until_the_auction_after_a_market_halt(venue, viewer):
    venue.ask("halt")
    viewer.ask("g", "335=t 263=1").check("35=h 340=1")
    venue.ask("resume")  # at 10:00 in Ulaanbaatar, which is 02:00 UTC
    viewer.read().check("35=h 340=4 625=AUCTION 345=20260907-02:05:00.000")
    venue.ask("move_call", minutes=0)
    viewer.read().check("35=h 340=2 625=CONTINUOUS 345=20260907-05:00:00.000")


def test_statuses_follow_a_halt(venue, viewer):
    viewer.ask("e", "324=s 55=ABC 263=1").check("35=f 324=s 326=17 332=1150 333=850")
    viewer.ask("g", "335=t 263=1").check("35=h 335=t 336=REGULAR 340=2")
    viewer.ask("e", "324=u 55=NOPE 263=0").check("326=20")
    viewer.ask("g", "335=u 336=DARK 263=0").check("340=6 567=1")
    venue.ask("halt", reason="Storm")
    viewer.read().check("35=f 326=2 625=HALT 325=Y")
    viewer.read().check("35=h 340=1 58=Storm")
