"""Alerts are on record, survive a restart, and are for market operations alone."""

import pytest

from exchange_core.codec.decode import read_request
from exchange_core.feeds.publisher import Subscription
from exchange_core.inputs import InputError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import alerts
from exchange_core.messages.alerts import AlertStatus, ReviewAlert, SetThresholds, Thresholds
from exchange_core.messages.events import Rejected
from exchange_core.messages.parties import OPERATIONS, Role, Sender
from exchange_core.messages.units import HOUR
from exchange_core.sequencer import recovery
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.surveillance.activity import MARKS_KEPT
from tests.support.markets import A, B, full_state, new_market, order, those

WASH = (order(A, "sell", 100, 1000), order(A, "buy", 100, 1000))


def wash(market, times):
    for command in WASH * times:
        market.apply(command)


def restart(market, path, how, monkeypatch):
    market.commit()
    before = full_state(market)
    (market.close if how == "shutdown" else market.journal.close)()
    if how == "new release":
        monkeypatch.setattr(recovery, "agree", lambda events, stored: False)
    market = JournaledExchange(SqliteJournal(path))
    assert full_state(market) == before
    return market


@pytest.mark.parametrize("how", ["shutdown", "crash", "new release"])
def test_a_restart_neither_loses_the_day_nor_repeats_an_alert(tmp_path, how, monkeypatch):
    path = tmp_path / "journal"
    market = new_market(path)
    market.apply(SetThresholds(Thresholds(wash_trades=4), "a busy class", by=OPERATIONS))
    wash(market, 3)
    market = restart(market, path, how, monkeypatch)
    assert market.venue.alerts.last == 0
    wash(market, 1)
    market.apply(ReviewAlert(1, True, "to the regulator", by=OPERATIONS))
    market = restart(market, path, how, monkeypatch)
    wash(market, 5)
    assert [each.status for each in market.venue.alerts.kept.values()] == [AlertStatus.ESCALATED]
    market.close()


def test_an_alert_from_a_group_has_the_moment_of_its_cause():
    market = new_market()
    moment = market.venue.now
    for command in WASH * 3:
        market.apply_now(command, command.by)
    market.advance(moment + HOUR)
    assert [each.raised.at for each in market.venue.alerts.kept.values()] == [moment]


def test_an_order_that_is_hit_again_and_again_leaves_little_evidence():
    market = new_market()
    market.apply(order(A, "sell", 1000, 1000))
    for _ in range(1000):
        market.apply(order(B, "buy", 1, 1000))
    seller = market.recent_history.watcher.tickers["ABC"].traders["ALDER"]
    assert seller.trades == 1000
    assert len(seller.marks) <= 2 * MARKS_KEPT


def test_refusals_name_their_cause():
    market = new_market()
    wash(market, 3)

    def refusal(command):
        command.by = OPERATIONS
        return "".join(each.text for each in those(Rejected, market.apply(command)))

    assert "No alert 2" in refusal(ReviewAlert(2, reason="seen"))
    assert "with a note" in refusal(ReviewAlert(1, reason=" "))
    assert not refusal(ReviewAlert(1, True, "seen"))
    assert "already escalated" in refusal(ReviewAlert(1, True, "seen"))
    assert not refusal(ReviewAlert(1, reason="fined"))
    assert "already closed" in refusal(ReviewAlert(1, True, "again"))
    assert "from 1 to 100, not 101" in refusal(SetThresholds(Thresholds(close_share=101), "why"))
    assert "needs a reason" in refusal(SetThresholds(Thresholds()))
    assert tuple(alerts.SETTINGS) == Thresholds.__struct_fields__


@pytest.mark.parametrize("sender", [A, Sender("guest", Role.VIEWER), OPERATIONS])
def test_only_market_operations_see_alerts(sender):
    sequencer, updates = Sequencer(new_market()), []
    reader = Subscription(sender, updates.append)
    try:
        sequencer.subscribe(reader).result()
        replies = [each for command in WASH * 3 for each in sequencer.submit(A, command).result()]
        sequencer.subscribe(reader).result()
        asked = sequencer.submit(sender, alerts.AlertsQuery(1)).result()
        reviewed = sequencer.submit(sender, ReviewAlert(1, reason="nothing")).result()
    finally:
        sequencer.close()

    def secrets(messages):
        return [each for each in messages if type(each).__module__ == alerts.__name__]

    fed = [each for update in updates for each in update.messages]
    assert not secrets(replies)
    assert [bool(secrets(each)) for each in (fed, asked, reviewed)] == [sender.operates] * 3


def test_no_client_can_raise_an_alert():
    with pytest.raises(InputError, match="raise_alert"):
        read_request("raise_alert", {})
