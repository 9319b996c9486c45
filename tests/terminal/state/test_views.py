"""What a terminal works out from a real venue's feed."""

from contextlib import closing

import pytest
from msgspec.structs import replace

from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.events import Accepted
from exchange_core.messages.requests import Update
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import SCALE
from terminal.connection.markets import Markets
from terminal.presentation import narration, preview
from terminal.state.depth_rows import centre_of, depth_rows

CALL = """
venue mse date=2026-09-07
list ABC ref=1000 tick=5
account A B holds=ABC:10000
at 09:45
sell 300 ABC @ 995 account=A
sell 100 ABC @ 1010 account=A
buy 50 ABC @ market account=B
"""


def bid(price=995, qty=200, **more):
    return Terms("YOU", Side.BUY, "ABC", qty, price and price * SCALE, **more)


@pytest.fixture
def trader(tmp_path):
    (tmp_path / "call.scenario").write_text(CALL)
    with closing(Markets(tmp_path).play(tmp_path / "call.scenario")) as user_session:
        reply = user_session.trader.send(EnterOrder(bid())).result()
        assert narration.summary(reply) == "Order 4 accepted: buy 200 ABC @ 995."
        user_session.trader.pump()
        yield user_session.trader


def test_a_call_shares_rows_and_totals_both_sides(trader):
    rows = depth_rows(trader.state, trader.state.securities["ABC"])
    assert [(row.price, row.bid, row.ask, row.demand, row.supply, row.my_bid) for row in rows] == [
        (None, 50, 0, 50, 400, 0),
        (1010 * SCALE, 0, 100, 50, 400, 0),
        (995 * SCALE, 200, 300, 250, 300, 200),
    ]
    assert centre_of(rows, 995 * SCALE) == 2


def test_an_estimate_follows_the_fee_scale(trader):
    assert preview.estimate(trader.state, bid(1000, 100)) == (100_000 * SCALE, 400 * SCALE, True)
    assert preview.estimate(trader.state, bid(1000, 100_000)).fee == 380_000 * SCALE
    assert preview.estimate(trader.state, bid(None, 100)) == (99_500 * SCALE, 398 * SCALE, False)


def test_the_preview_says_why_an_order_is_blocked_or_likely_to_be_refused(trader):
    state = trader.state
    assert preview.blocked_reason(state, bid()) is None
    assert preview.likely_refusal(state, bid()) is None
    assert "IOC" in preview.blocked_reason(state, bid(tif=Tif.IOC))
    assert "1,150" in preview.likely_refusal(state, bid(1155))
    state.mark_stale("The link is down")
    assert preview.blocked_reason(state, bid()) == "The link is down"


def test_one_updates_news_is_put_in_time_order(trader):
    state = trader.state
    accepted = next(item.message for item in state.news.values() if type(item.message) is Accepted)
    late, early = (replace(accepted, at=state.now + offset) for offset in (2, 1))
    state.apply(Update(number=0, at=late.at, messages=[late, early]))
    assert [item.message for item in state.news.values()][-2:] == [early, late]


def test_a_data_folder_under_an_unknown_home_is_taken_as_written():
    assert Markets("~no-such-user/data").settings_file.parent.name == "data"
