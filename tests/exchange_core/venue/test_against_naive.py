"""The venue and a naive one take the same random commands, and must agree on everything."""

from collections import Counter
from itertools import groupby

import pytest

from exchange_core.messages import events
from exchange_core.venue.views import market_view
from tests.support.flows import Flow
from tests.support.naive_venue import NaiveVenue
from tests.support.profiles import NAIVE_PROFILES

_COMPARED = {
    events.Accepted: ("order_id",),
    events.Amended: ("order_id",),
    events.Rejected: ("reason",),
    events.Cancelled: ("order_id", "qty", "reason"),
    events.Expired: ("order_id", "qty"),
    events.Auction: ("price", "qty"),
    events.ClosingPrice: ("price",),
    events.Trade: ("buy_order_id", "sell_order_id", "qty", "price", "buy_fee", "sell_fee"),
}
_TO_REACH = {
    *("static breach", "dynamic breach", "extension 1", "extension 2", "breaker spent"),
    *("opening auction", "re-opening auction", "auction at the close", "carried beyond limits"),
    *("FOK filled", "minimum fill met", "iceberg refilled", "amendment traded", "self-trade"),
    *("unknown_order", "wrong_account", "duplicate_id", "not_tradable", "wrong_phase"),
    *("not_offered", "bad_expiry", "bad_quantity", "bad_display", "bad_tick", "outside_limits"),
    *("insufficient_shares", "insufficient_cash", "foreign_limit"),
}


def as_tuples(found):
    return [
        (event.__struct_config__.tag, *(getattr(event, name) for name in _COMPARED[type(event)]))
        for event in found
        if type(event) in _COMPARED
    ]


def comparable(tuples):
    """The rules fix no order among orders that end together."""
    runs = groupby(tuples, key=lambda event: event[0])
    return [sorted(run) if name in ("expired", "cancelled") else list(run) for name, run in runs]


def landmarks(venue, found):
    for event in found:
        match event:
            case events.Rejected():
                yield event.reason
            case events.Breach():
                yield f"{event.breaker} breach"
            case events.Auction():
                yield f"{event.kind} auction"
                if any(type(e) is events.ClosingPrice and e.at == event.at for e in found):
                    yield "auction at the close"
            case events.Expired(note="priced beyond today's limits"):
                yield "carried beyond limits"
            case events.StandingChanged(standing=status):
                if status.call:
                    yield f"extension {status.call.extensions}"
                if status.lower_breaker_spent or status.upper_breaker_spent:
                    yield "breaker spent"
            case events.Trade() if event.aggressor:
                buy, sell = venue.orders[event.buy_order_id], venue.orders[event.sell_order_id]
                incoming, resting = (buy, sell) if event.aggressor == "buy" else (sell, buy)
                marks = {
                    "FOK filled": incoming.terms.tif == "FOK",
                    "minimum fill met": incoming.terms.min_qty,
                    "iceberg refilled": resting.filled > (resting.terms.display or resting.filled),
                    "amendment traded": type(found[0]) is events.Amended,
                    "self-trade": buy.firm == sell.firm,
                }
                yield from (name for name, holds in marks.items() if holds)


@pytest.mark.parametrize("profile", NAIVE_PROFILES, ids=lambda profile: profile.name)
def test_events_queues_and_prices_agree(profile):
    reached = Counter()
    for seed in range(12):
        flow = Flow(profile, seed)
        naive, venue = NaiveVenue(profile, flow.last), flow.exchange.venue
        security = venue.securities["ABC"]
        for step, (command, found) in enumerate(flow.play(1000)):
            where = f"seed {seed}, step {step}: {command}"
            assert comparable(as_tuples(found)) == comparable(naive.apply(command)), where
            assert security.status.state == naive.state, where
            assert security.limits == (naive.book.lower, naive.book.upper), where
            queue = [*naive.book.ranked("buy"), *naive.book.ranked("sell")]
            assert [
                (o.order_id, o.leaves_qty, o.displayed_qty) for o in security.book.orders()
            ] == [(o.number, o.open, o.shown) for o in queue], where
            if naive.state == "AUCTION" and step % 5 == 0:
                view = market_view(security)
                expected = naive.book.indicative() or (None, None)
                assert (view.indicative_price, view.indicative_qty) == expected, where
            reached.update(landmarks(venue, found))
    assert not _TO_REACH - reached.keys()
